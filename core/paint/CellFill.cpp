#include "core/paint/CellFill.h"

#include "core/paint/Batches.h"
#include "core/paint/Cones.h"
#include "core/paint/GridRaster.h"
#include "core/paint/PolygonRaster.h"
#include "core/paint/WallHatching.h"

namespace pathsmith {

namespace {

void hatchOutline(QPainter &painter, const Outline &outline, QRgb color)
{
    // Each line is where x + y is a multiple of the spacing, and crosses the outline twice.
    std::map<int, QList<QPointF>> crossings;
    for (QPointF from = outline.back(); const QPointF &to : outline) {
        const double a = (from.x() + from.y()) / WallHatching::spacing;
        const double b = (to.x() + to.y()) / WallHatching::spacing;
        for (int line = floorToInt(std::min(a, b)) + 1; line <= std::max(a, b); ++line)
            crossings[line] << from + (to - from) * (line - a) / (b - a);
        from = to;
    }
    QList<QLineF> lines;
    for (const auto &[line, points] : crossings)
        lines.emplace_back(points.front(), points.back());
    const QPen before = painter.pen();
    painter.setPen(QPen(QColor(color), 1, Qt::SolidLine, Qt::FlatCap));
    painter.drawLines(lines);
    painter.setPen(before);
}

/// For a drawing. A hairline of each cell's own colour closes the seams that a viewer would leave.
void drawPolygons(QPainter &painter, const Scene &scene, const CellColorizer &colorizer,
                  const Viewport &view, const std::vector<CellId> &cells)
{
    painter.fillRect(QRectF(QPointF(), view.size()), QColor(scene.backdrop.fill));
    const bool hatches = LevelOfDetail(*scene.map.shape, view).hatches();
    for (const CellId cell : cells) {
        const QColor color(colorizer.colorOf(cell));
        if (color != painter.brush().color() || cell == cells.front()) {
            painter.setPen(QPen(color, 1, Qt::SolidLine, Qt::FlatCap, Qt::BevelJoin));
            painter.setBrush(color);
        }
        const Outline outline = screenOutline(*scene.map.shape, cell, view);
        painter.drawConvexPolygon(outline.data(), int(outline.size()));
        if (hatches && colorizer.isBlocked(cell))
            hatchOutline(painter, outline, WallHatching::inkOn(color.rgb()));
    }
}

/// Calls `visit(cell, neighbour, line)` once for each edge of the cells.
template <class Visit>
void forEachEdge(const Shape &shape, const Viewport &view, const std::vector<CellId> &cells,
                 const Visit &visit)
{
    for (const CellId cell : cells) {
        const Outline outline = screenOutline(shape, cell, view);
        for (int edge = 0; edge < outline.size(); ++edge) {
            if (const CellId neighbour = shape.neighbour(cell, edge); neighbour > cell)
                visit(cell, neighbour, QLineF(outline[edge], outline[(edge + 1) % outline.size()]));
        }
    }
}

/// Hides the steps of hard edges under smooth lines of the colour between their two sides.
void softenEdges(QPainter &painter, const Scene &scene, const CellColorizer &colorizer,
                 const Viewport &view, const std::vector<CellId> &cells)
{
    std::map<QRgb, QList<QLineF>> lines;
    forEachEdge(*scene.map.shape, view, cells,
                [&](CellId cell, CellId neighbour, const QLineF &line) {
                    const QRgb own = colorizer.colorOf(cell);
                    // A border is dark, so that a hole is not taken for floor.
                    if (neighbour == noCell)
                        lines[scene.backdrop.text] << line;
                    else if (const QRgb other = colorizer.colorOf(neighbour); own != other)
                        lines[mix(own, other, 128)] << line;
                });
    for (const auto &[color, ofColor] : lines)
        drawHairlines(painter, ofColor, color, view);
}

} // namespace

Outline screenOutline(const Shape &shape, CellId cell, const Viewport &view)
{
    Outline outline = shape.outline(cell);
    for (QPointF &corner : outline)
        corner = view.toScreen(corner);
    return outline;
}

void fillCells(QPainter &painter, const Scene &scene, const Viewport &view, QImage &canvas)
{
    const Shape &shape = *scene.map.shape;
    const LevelOfDetail detail(shape, view);
    const CellColorizer colorizer(scene, detail);
    const bool hasCones = isLitByCones(scene) && scene.isDimmed();
    // A drawing keeps cells as polygons for as long as a viewer can bear them.
    const bool asDrawing =
        !isRaster(painter) && shape.cellCount() <= 70'000 && !scene.showsArt() && !hasCones;
    const bool asPolygons =
        asDrawing || (shape.grid() && !hasExactRaster(*shape.grid(), view) && detail.links());
    const Grid *byRows = asPolygons ? nullptr : shape.grid();
    std::vector<CellId> cells = byRows ? std::vector<CellId>() : shape.cellsToPaint(view.visible());
    if (scene.options.heights != HeightRange())
        std::erase_if(cells,
                      [&](CellId cell) { return !shape.isShown(cell, scene.options.heights); });
    // A mesh's cells differ in size, so it is their number that tells whether their edges can be
    // seen.
    const bool edgesShow = shape.isRegular() ? detail.gridLines() : cells.size() <= 20'000;
    const bool isCrowded = !shape.isRegular() && !asDrawing && cells.size() > 1500;
    const unsigned lineStrength = scene.options.gridLines && edgesShow
                                      ? unsigned(std::clamp(detail.cell * 2, 16.0, 34.0))
                                      : 0;

    if (asDrawing) {
        drawPolygons(painter, scene, colorizer, view, cells);
    } else {
        const QSize size(int(std::ceil(view.size().width() * view.ratio())),
                         int(std::ceil(view.size().height() * view.ratio())));
        const QImage::Format format =
            scene.showsArt() ? QImage::Format_ARGB32_Premultiplied : QImage::Format_RGB32;
        if (canvas.size() != size || canvas.format() != format)
            canvas = QImage(size, format);
        if (canvas.isNull())
            return;
        canvas.setDevicePixelRatio(view.ratio());
        if (byRows)
            rasteriseGrid(canvas, *byRows, colorizer, view, colorizer.outside(), lineStrength);
        else
            rasterisePolygons(canvas, scene, colorizer, view, cells, isCrowded ? lineStrength : 0);
        if (edgesShow && !scene.showsArt() && !cells.empty()
            && (!isCrowded || cells.size() <= 5000)) {
            QPainter onCanvas(&canvas);
            onCanvas.setRenderHint(QPainter::Antialiasing);
            softenEdges(onCanvas, scene, colorizer, view, cells);
        }
        if (hasCones)
            lightByCones(canvas, scene, view);
        painter.drawImage(QPointF(), canvas);
    }
    if (lineStrength > 0 && !isCrowded) {
        QList<QLineF> lines;
        forEachEdge(
            shape, view, cells,
            [&](CellId /*cell*/, CellId /*neighbour*/, const QLineF &line) { lines << line; });
        drawHairlines(painter, lines, (ink::text & 0xffffff) | lineStrength << 24, view);
    }
}

} // namespace pathsmith
