#include "core/paint/Cones.h"

#include "core/anyangle/AnyAngleRecord.h"
#include "core/anyangle/NavMesh.h"
#include "core/paint/Batches.h"
#include "core/paint/LevelOfDetail.h"
#include "core/paint/PolygonRaster.h"
#include "core/paint/Routes.h"

#include <QPainterPath>

#include <ranges>

namespace pathsmith {
namespace {

/// Neighbouring roots get different shades, so that each turn shows as a fan of its own.
QRgb shadeOfRoot(int root)
{
    static const std::array shades = {
        perceptualColor(0.56, 0.19, 285), perceptualColor(0.72, 0.14, 290),
        perceptualColor(0.46, 0.18, 290), perceptualColor(0.66, 0.17, 300),
        perceptualColor(0.6, 0.17, 277)};
    return shades[std::size_t(root) % shades.size()];
}

Outline outlineOfBeam(const AnyAngleRecord &trace, const AnyAngleRecord::SeenInterval &interval,
                      const Viewport &view)
{
    return {view.toScreen(trace.roots[interval.root].point), view.toScreen(interval.left),
            view.toScreen(interval.right)};
}

/// The beams are laid on one sheet, so that where they overlap the terrain still shows. The
/// earliest goes on last, since it is the shortest way there.
void paintSeen(QPainter &painter, const AnyAngleRecord &trace,
               std::span<const AnyAngleRecord::SeenInterval> intervals, Step step,
               const Viewport &view)
{
    QImage sheet((view.size() * view.ratio()).toSize(), QImage::Format_ARGB32_Premultiplied);
    if (sheet.isNull())
        return;
    sheet.fill(Qt::transparent);
    sheet.setDevicePixelRatio(view.ratio());
    constexpr std::size_t mostSmooth = 400;
    const auto forEachBeam = [&](const auto &draw) {
        for (const auto &interval : std::views::reverse(intervals)) {
            if (!interval.goesOn || interval.taken > step)
                draw(outlineOfBeam(trace, interval, view), shadeOfRoot(interval.root));
        }
    };
    ScanConverter converter(sheet);
    forEachBeam([&](const Outline &outline, QRgb color) {
        converter.fill(outline[0] * view.ratio(), outline[1] * view.ratio(),
                       outline[2] * view.ratio(), color);
    });
    painter.setOpacity(0.45);
    painter.drawImage(QPointF(), sheet);
    painter.setOpacity(1);
    QList<QLineF> rays;
    if (intervals.size() <= mostSmooth)
        forEachBeam([&](const Outline &outline, QRgb /*color*/) {
            rays << QLineF(outline[0], outline[1]) << QLineF(outline[0], outline[2]);
        });
    drawHairlines(painter, rays, 0x30ffffff, view);
}

std::vector<AnyAngleRecord::SeenInterval>
beamsOnShow(const Scene &scene, std::span<const AnyAngleRecord::SeenInterval> intervals)
{
    const NavMesh &navMesh = *scene.search->solution.prepared.navMesh;
    std::vector<bool> isShown(navMesh.polygons().polygons.size());
    for (CellId cell = 0; const int polygon : navMesh.polygons().polygonOf) {
        if (navMesh.graph().shape().isShown(cell++, scene.options.heights)
            && polygon != ConvexPolygons::none)
            isShown[polygon] = true;
    }
    std::vector<AnyAngleRecord::SeenInterval> shown;
    std::ranges::copy_if(
        intervals, std::back_inserter(shown),
        [&](const AnyAngleRecord::SeenInterval &interval) { return isShown[interval.polygon]; });
    return shown;
}

void paintRoots(QPainter &painter, const AnyAngleRecord &trace, Step step, const Viewport &view)
{
    constexpr std::size_t most = 600;
    const QRectF screen = grown({QPointF(), view.size()}, 8);
    QList<QLineF> tree;
    std::vector<QPointF> points;
    for (const AnyAngleRecord::Root &root : trace.roots) {
        if (points.size() == most)
            break;
        if (root.taken > step || root.parent < 0 || !screen.contains(view.toScreen(root.point)))
            continue;
        tree.emplace_back(points.emplace_back(view.toScreen(root.point)),
                          view.toScreen(trace.roots[root.parent].point));
    }
    drawHairlines(painter, tree, 0xd0ffffff, view);
    drawDiscs(painter, points, points.size() > 150 ? 2 : 4, ink::explored, ink::paper, 1.2, view);
}

} // namespace

void paintCones(QPainter &painter, const Scene &scene, const Viewport &view)
{
    const AnyAngleRecord &trace = *scene.search->cones();
    std::span<const AnyAngleRecord::SeenInterval> intervals(
        trace.intervals.begin(), std::ranges::upper_bound(trace.intervals, scene.step, {},
                                                          &AnyAngleRecord::SeenInterval::step));
    const bool hidesFloors = scene.options.heights != HeightRange();
    const std::vector<AnyAngleRecord::SeenInterval> shown =
        hidesFloors ? beamsOnShow(scene, intervals) : std::vector<AnyAngleRecord::SeenInterval>();
    if (hidesFloors)
        intervals = shown;
    if (scene.step == 0)
        return;
    if (scene.search->seenAt.empty())
        paintSeen(painter, trace, intervals, scene.step, view);
    if (!hidesFloors)
        paintRoots(painter, trace, scene.step, view);
    // On a huge mesh, only the latest stand for the open list.
    constexpr std::size_t mostLookedAt = 30'000;
    QList<QLineF> open;
    for (const AnyAngleRecord::SeenInterval &interval :
         intervals.last(std::min(intervals.size(), mostLookedAt))) {
        if (interval.taken > scene.step)
            open.emplace_back(view.toScreen(interval.left), view.toScreen(interval.right));
    }
    if (open.size() > 600)
        drawHairlines(painter, std::exchange(open, {}), ink::open, view);
    for (const auto &[color, width] : {std::pair(ink::openRim, 4.5), {ink::open, 3.0}}) {
        painter.setPen(
            QPen(QColor(color), open.size() > 300 ? width - 2 : width, Qt::SolidLine, Qt::FlatCap));
        painter.drawLines(open);
    }
    if (scene.isSearchOver())
        return;

    QPainterPath lit;
    lit.setFillRule(Qt::WindingFill);
    for (const AnyAngleRecord::SeenInterval &interval : trace.intervalsAt(scene.step)) {
        const Outline outline = outlineOfBeam(trace, interval, view);
        lit.addPolygon(QPolygonF({outline[0], outline[1], outline[2], outline[0]}));
    }
    painter.fillPath(lit, QColor::fromRgba(0xb0fff0b8));
    const std::vector<QPointF> line = trace.lineTo(trace.expansions[scene.step - 1].root);
    drawPolyline(painter, line, view, QColor(ink::current), 2.5, 1.2);
    drawDiscs(painter, std::array{view.toScreen(line.back())}, 6, ink::paper, ink::current, 2.5,
              view);
}

void paintMargin(QPainter &painter, const Scene &scene, const Viewport &view)
{
    if (!scene.search || !scene.search->solution.graph().isAnyAngle()
        || scene.search->solution.graph().movement().agentRadius == 0)
        return;
    const Graph &room = scene.search->solution.prepared.navMesh->graph();
    QList<QLineF> lines;
    room.shape().cellsNear(view.visible()).forEach([&](CellId cell) {
        for (int edge = 0; edge < 3 && room.isOpen(cell); ++edge) {
            if (room.shape().neighbour(cell, edge) == noCell
                && room.shape().isShown(cell, scene.options.heights))
                lines << view.transform().map(DirectedEdge(cell, edge).line(room.shape()));
        }
    });
    drawHairlines(painter, lines, mix(ink::paper, ink::margin, 190), view);
}

} // namespace pathsmith
