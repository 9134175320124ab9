#include "core/paint/Cones.h"

#include "core/anyangle/AnyAngleRecord.h"
#include "core/anyangle/NavMesh.h"
#include "core/paint/Batches.h"
#include "core/paint/LevelOfDetail.h"
#include "core/paint/Lighting.h"
#include "core/paint/PolygonRaster.h"
#include "core/paint/Routes.h"

namespace pathsmith {
namespace {

Outline outlineOfBeam(const AnyAngleRecord &trace, const AnyAngleRecord::SeenInterval &interval,
                      const Viewport &view)
{
    return {view.toScreen(trace.roots[interval.root].point), view.toScreen(interval.left),
            view.toScreen(interval.right)};
}

/// Calls `visit` for each cone that has been seen by the scene's step, on the floors on show, the
/// latest first. It stops after `most`.
template <class Visit> void forEachCone(const Scene &scene, std::ptrdiff_t most, const Visit &visit)
{
    const NavMesh &navMesh = *scene.search->solution.prepared.navMesh;
    const bool hidesFloors = scene.options.heights != HeightRange();
    std::vector<bool> isShown(hidesFloors ? navMesh.polygons().polygons.size() : 0);
    for (CellId cell = 0; hidesFloors && cell < navMesh.polygons().polygonOf.size(); ++cell) {
        if (const int polygon = navMesh.polygons().polygonOf[cell];
            polygon != ConvexPolygons::none
            && navMesh.graph().shape().isShown(cell, scene.options.heights))
            isShown[polygon] = true;
    }
    const std::vector<AnyAngleRecord::SeenInterval> &all = scene.search->cones()->intervals;
    auto cone = std::ranges::upper_bound(all, scene.step, {}, &AnyAngleRecord::SeenInterval::step);
    const auto first = cone - std::min(most, cone - all.begin());
    while (cone != first) {
        if (--cone; !hidesFloors || isShown[cone->polygon])
            visit(*cone);
    }
}

/// Whether no longer cone covers it yet.
bool isOutermost(const AnyAngleRecord::SeenInterval &cone, Step step)
{
    return !cone.goesOn || cone.taken > step;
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
    drawHairlines(painter, tree, ink::tree, view);
    drawDiscs(painter, points, points.size() > 150 ? 2 : 3.5, ink::tree, ink::paper, 1.2, view);
}

} // namespace

bool isLitByCones(const Scene &scene)
{
    return scene.showsCones() && scene.search->seenAt.empty();
}

void lightByCones(QImage &cells, const Scene &scene, const Viewport &view)
{
    // Each pixel is 0 where nothing has seen it, and otherwise one more than its glow.
    QImage seen(cells.size(), QImage::Format_RGB32);
    if (seen.isNull())
        return;
    auto *const first = reinterpret_cast<QRgb *>(seen.bits());
    const std::span glows(first, std::size_t(seen.width()) * std::size_t(seen.height()));
    std::ranges::fill(glows, 0);
    ScanConverter converter(seen);
    forEachCone(scene, std::ssize(scene.search->cones()->intervals),
                [&](const AnyAngleRecord::SeenInterval &cone) {
                    // A cone that is easing in grows from its root, so the one that it goes on from
                    // stays.
                    const bool isEasing = scene.stepShown < 1;
                    if (!isOutermost(cone, scene.step - (isEasing ? 1 : 0)))
                        return;
                    const Outline beam = outlineOfBeam(*scene.search->cones(), cone, view);
                    const double reach =
                        cone.step == scene.step ? 1 - std::pow(1 - scene.stepShown, 2) : 1;
                    const auto pixelOf = [&](QPointF end) {
                        return (beam[0] + (end - beam[0]) * reach) * view.ratio();
                    };
                    converter.fill(pixelOf(beam[0]), pixelOf(beam[1]), pixelOf(beam[2]),
                                   1 + scene.glowOf(cone.step) * 2 / 3);
                });
    const Lighting lighting(scene.backdrop);
    const QRgb outside = scene.backdrop.fill;
    // Neighbouring pixels are mostly alike.
    std::pair<QRgb, QRgb> last = {outside, 0};
    QRgb result = outside;
    for (auto *pixel = reinterpret_cast<QRgb *>(cells.bits()); const QRgb glow : glows) {
        if (last != std::pair(*pixel, glow)) {
            last = {*pixel, glow};
            result = glow == 0 ? lighting.dimmed(*pixel)
                               : mix(lighting.lit(*pixel), ink::open, glow - 1);
            result = *pixel == outside ? outside : result;
        }
        *pixel++ = result;
    }
}

void paintCones(QPainter &painter, const Scene &scene, const Viewport &view)
{
    if (scene.step == 0)
        return;
    const AnyAngleRecord &trace = *scene.search->cones();
    constexpr qsizetype mostSides = 800;
    QList<QLineF> sides;
    QList<QLineF> open;
    // On a huge mesh, only the latest stand for the open list.
    constexpr std::ptrdiff_t mostLookedAt = 30'000;
    forEachCone(scene, mostLookedAt, [&](const AnyAngleRecord::SeenInterval &cone) {
        if (cone.step == scene.step && scene.stepShown < 0.7)
            return;
        if (isLitByCones(scene) && sides.size() <= mostSides && isOutermost(cone, scene.step)) {
            const Outline beam = outlineOfBeam(trace, cone, view);
            sides << QLineF(beam[0], beam[1]) << QLineF(beam[0], beam[2]);
        }
        if (cone.taken > scene.step)
            open.emplace_back(view.toScreen(cone.left), view.toScreen(cone.right));
    });
    if (sides.size() <= mostSides)
        drawHairlines(painter, sides, (ink::tree & 0xffffff) | 0x24000000, view);
    if (scene.options.heights == HeightRange())
        paintRoots(painter, trace, scene.step, view);
    if (open.size() > 600)
        drawHairlines(painter, std::exchange(open, {}), ink::open, view);
    for (const auto &[color, width] : {std::pair(ink::openRim, 4.5), {ink::open, 3.0}}) {
        painter.setPen(
            QPen(QColor(color), open.size() > 300 ? width - 2 : width, Qt::SolidLine, Qt::FlatCap));
        painter.drawLines(open);
    }
    if (scene.isSearchOver())
        return;
    const std::vector<QPointF> way = trace.lineTo(trace.expansions[scene.step - 1].root);
    drawBestWay(painter, way, view, LevelOfDetail(*scene.map.shape, view));
    drawDiscs(painter, std::array{view.toScreen(way.back())}, 5.5, ink::paper, ink::path, 2, view);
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
