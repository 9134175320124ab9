#include "core/paint/CellFill.h"

#include "core/paint/Batches.h"
#include "core/paint/GridRaster.h"

#include <QPainter>

namespace pathsmith {

namespace {

QRgb colorOf(const Shader &shader, CellId cell)
{
    QRgb color = 0;
    shader.shadeCells(cell, {&color, 1});
    return color;
}

/// A hairline of a cell's own colour closes the seams that smoothing would leave.
void drawPolygons(QPainter &painter, const Scene &scene, const Shader &shader, const Viewport &view,
                  const std::vector<CellId> &cells)
{
    painter.fillRect(QRectF(QPointF(), view.size), QColor(scene.backdrop.fill));
    for (const CellId cell : cells) {
        const QColor color(colorOf(shader, cell));
        if (color != painter.brush().color() || cell == cells.front()) {
            painter.setPen(QPen(color, 1 / view.ratio, Qt::SolidLine, Qt::FlatCap, Qt::BevelJoin));
            painter.setBrush(color);
        }
        const Outline outline = screenOutline(*scene.map.shape, cell, view);
        painter.drawConvexPolygon(outline.data(), int(outline.size()));
    }
}

void drawEdges(QPainter &painter, const Shape &shape, const Viewport &view,
               const std::vector<CellId> &cells, unsigned strength)
{
    QList<QLineF> lines;
    for (const CellId cell : cells) {
        const Outline outline = screenOutline(shape, cell, view);
        for (int edge = 0; edge < outline.size(); ++edge) {
            if (shape.neighbour(cell, edge) > cell)
                lines.emplace_back(outline[edge], outline[(edge + 1) % outline.size()]);
        }
    }
    drawHairlines(painter, lines, (ink::text & 0xffffff) | strength << 24, view);
}

/// Fills a convex outline, given in pixels. One that misses every pixel's centre still sets one.
void scanConvert(QImage &image, QRgb *pixels, const Outline &outline, QRgb color)
{
    const QRectF box = boundsOf(outline);
    const auto pixelFrom = [](double at, int count) {
        return int(std::clamp(at + 0.5, 0.0, double(count)));
    };
    if (box.width() < 1.5 && box.height() < 1.5 && box.left() >= 0 && box.top() >= 0
        && box.right() < image.width() && box.bottom() < image.height())
        pixels[std::ptrdiff_t(box.center().y()) * image.width() + int(box.center().x())] = color;
    for (int y = pixelFrom(box.top(), image.height()); y < pixelFrom(box.bottom(), image.height());
         ++y) {
        double left = box.right();
        double right = box.left();
        QPointF a = outline.back();
        for (const QPointF &b : outline) {
            if ((a.y() < y + 0.5) != (b.y() < y + 0.5)) {
                const double x = a.x() + (b.x() - a.x()) * (y + 0.5 - a.y()) / (b.y() - a.y());
                left = std::min(left, x);
                right = std::max(right, x);
            }
            a = b;
        }
        QRgb *row = pixels + std::ptrdiff_t(y) * image.width();
        std::fill(row + pixelFrom(left - 1e-6, image.width()),
                  row + pixelFrom(std::max(left, right) + 1e-6, image.width()), color);
    }
}

void rasterisePolygons(QImage &image, const Scene &scene, const Shader &shader,
                       const Viewport &view, const std::vector<CellId> &cells)
{
    const Shape &shape = *scene.map.shape;
    std::vector<QRgb> colors(shape.cellCount());
    shader.shadeCells(0, colors);
    image.fill(scene.backdrop.fill);
    auto *pixels = reinterpret_cast<QRgb *>(image.bits());
    const Viewport device = {view.size * view.ratio, view.origin, view.scale * view.ratio};
    for (const CellId cell : cells)
        scanConvert(image, pixels, screenOutline(shape, cell, device), colors[cell]);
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
    const Detail detail(shape, view);
    const Shader shader(scene, detail);
    const bool lined = scene.options.gridLines
                       && (detail.gridLines() || (!shape.grid() && shape.cellCount() < 30'000));
    const unsigned lineStrength = lined ? unsigned(std::clamp(detail.cell * 2, 16.0, 34.0)) : 0;

    // A drawing keeps cells as polygons for as long as a viewer can bear them.
    const std::size_t mostPolygons = isRaster(painter) ? 2'500 : 70'000;
    const bool byRows = shape.grid() && (isRaster(painter) || shape.cellCount() > mostPolygons);
    const std::vector<CellId> cells =
        byRows ? std::vector<CellId>() : shape.cellsToPaint(view.visible());
    if (!byRows && cells.size() <= mostPolygons) {
        drawPolygons(painter, scene, shader, view, cells);
    } else {
        const QSize size(int(std::ceil(view.size.width() * view.ratio)),
                         int(std::ceil(view.size.height() * view.ratio)));
        if (canvas.size() != size)
            canvas = QImage(size, QImage::Format_RGB32);
        if (canvas.isNull())
            return;
        canvas.setDevicePixelRatio(view.ratio);
        if (byRows)
            rasteriseGrid(canvas, scene, shader, view, lineStrength);
        else
            rasterisePolygons(canvas, scene, shader, view, cells);
        painter.drawImage(QPointF(), canvas);
    }
    if (lined && !byRows)
        drawEdges(painter, shape, view, cells, lineStrength);
}

} // namespace pathsmith
