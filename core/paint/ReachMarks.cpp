#include "core/paint/ReachMarks.h"

#include "core/paint/Batches.h"
#include "core/paint/CellFill.h"
#include "core/paint/NamePlates.h"
#include "core/paint/Routes.h"

#include <ranges>

namespace pathsmith {

namespace {

/// A few edges are drawn as a band with a light rim, and many as hairlines, which are far quicker.
void strokeEdges(QPainter &painter, std::span<const QLineF> edges, const Viewport &view, QRgb color,
                 double width)
{
    constexpr qsizetype mostStroked = 1500;
    const QRectF screen = grown(QRectF(QPointF(), view.size()), width);
    QList<QLineF> lines;
    for (const QLineF &edge : edges) {
        const QLineF line(view.toScreen(edge.p1()), view.toScreen(edge.p2()));
        if (screen.intersects(grown(QRectF(line.p1(), line.p2()).normalized(), 1)))
            lines << line;
    }
    if (lines.size() > mostStroked) {
        drawHairlines(painter, lines, color, view);
        return;
    }
    for (const auto &[own, thickness] : {std::pair(ink::paper, width + 2), {color, width}}) {
        painter.setPen(QPen(QColor(own), thickness, Qt::SolidLine, Qt::RoundCap));
        painter.drawLines(lines);
    }
}

void paintCostLines(QPainter &painter, const Scene &scene, const Viewport &view)
{
    const std::vector<DrawableReach::CostLine> &lines = scene.reach->costLines;
    for (const DrawableReach::CostLine &line : lines)
        strokeEdges(painter, line.edges, view, ink::range, &line == &lines.back() ? 2.5 : 1);
    NamePlates plates(painter);
    const QRectF screen = grown(QRectF(QPointF(), view.size()), -12);
    const QPointF start = view.toScreen(scene.map.shape->pointOf(scene.stops.front()));
    for (const DrawableReach::CostLine &line : std::views::reverse(lines)) {
        // Each is labelled on the edge in sight that lies furthest from the start.
        std::optional<QPointF> best;
        for (const QLineF &edge : line.edges) {
            const QPointF point = view.toScreen(edge.center());
            if (screen.contains(point)
                && squaredNorm(point - start) > squaredNorm(best.value_or(start) - start))
                best = point;
        }
        if (best)
            plates.add(*best, scene.options.numbers.total(line.cost), ink::range);
    }
}

void paintBarrier(QPainter &painter, const Barrier &barrier, const Shape &shape,
                  const Viewport &view)
{
    constexpr std::size_t mostShown = 2000;
    const bool isFar = LevelOfDetail(shape, view).cell < 8;
    std::vector<QLineF> edges;
    std::vector<QPointF> points;
    for (const CellId cell :
         std::span(barrier.cells).first(std::min(barrier.cells.size(), mostShown))) {
        const Outline outline = screenOutline(shape, cell, view);
        painter.setPen(Qt::NoPen);
        painter.setBrush(QColor::fromRgba((ink::barrier & 0xffffff) | 0x70000000));
        painter.drawConvexPolygon(outline.data(), int(outline.size()));
        for (int edge = 0; edge < shape.edgeCount(); ++edge)
            edges.push_back(DirectedEdge(cell, edge).line(shape));
        points.push_back(view.toScreen(shape.centre(cell)));
    }
    strokeEdges(painter, std::exchange(edges, {}), view, ink::barrier, 2.5);
    for (const DirectedEdge fence :
         std::span(barrier.fences).first(std::min(barrier.fences.size(), mostShown))) {
        edges.push_back(fence.line(shape));
        points.push_back(view.toScreen(edges.back().center()));
    }
    strokeEdges(painter, edges, view, ink::barrier, 6);
    if (isFar)
        drawDiscs(painter, points, 5, ink::barrier, ink::paper, 1.5, view);
}

} // namespace

TargetMark targetMarkOf(const DrawableReach &reach, std::size_t target)
{
    if (reach.reach.outcomes[target].cost)
        return TargetMark::Reached;
    // What lies beyond a budget is no fault.
    return reach.target(target).isIntended || reach.budget ? TargetMark::Intended
                                                           : TargetMark::Unreached;
}

double targetMarkRadius(const LevelOfDetail &detail)
{
    return std::clamp(detail.cell * 0.36, 5.5, 10.0);
}

void drawTargetMark(QPainter &painter, TargetMark mark, QPointF centre, double radius)
{
    const auto at = [&](double x, double y) { return centre + QPointF(x, y) * radius; };
    painter.setPen(QPen(QColor(ink::paper), std::max(1.2, radius / 5.5), Qt::SolidLine,
                        Qt::RoundCap, Qt::RoundJoin));
    switch (mark) {
    case TargetMark::Reached:
        painter.setBrush(QColor(ink::start));
        painter.drawEllipse(centre, radius, radius);
        painter.drawPolyline(QPolygonF({at(-0.42, 0.02), at(-0.1, 0.34), at(0.44, -0.3)}));
        break;
    case TargetMark::Unreached:
        painter.setBrush(QColor(ink::alarm));
        painter.drawPolygon(QPolygonF({at(0, -1.25), at(1.25, 0.95), at(-1.25, 0.95)}));
        painter.drawLine(at(0, -0.4), at(0, 0.15));
        painter.drawPoint(at(0, 0.56));
        break;
    case TargetMark::Intended:
        painter.setBrush(QColor(ink::closedLink));
        painter.drawPolygon(QPolygonF({at(0, -1.05), at(1.05, 0.8), at(-1.05, 0.8)}));
        break;
    case TargetMark::Broken:
        drawFailureMark(painter, centre, radius);
        break;
    case TargetMark::Sought:
        painter.setBrush(QColor(ink::goal));
        painter.drawRoundedRect(QRectF(at(-0.85, -0.85), at(0.85, 0.85)), radius * 0.35,
                                radius * 0.35);
    }
}

const Barrier *barrierShown(const Scene &scene)
{
    if (!scene.showsReach())
        return nullptr;
    const std::optional<ExplainedBarrier> &shown =
        scene.chosenTarget ? scene.chosenTarget->barrier : scene.reach->barrier;
    return shown && !shown->barrier.isEmpty() ? &shown->barrier : nullptr;
}

void paintReachLines(QPainter &painter, const Scene &scene, const Viewport &view)
{
    if (!scene.showsReach())
        return;
    strokeEdges(painter, scene.reach->noReturnEdges, view, ink::trapped, 1.5);
    if (scene.reach->budget)
        paintCostLines(painter, scene, view);
    if (scene.chosenTarget)
        strokeEdges(painter, scene.chosenTarget->outline, view, ink::focus, 2);
    if (const Barrier *barrier = barrierShown(scene))
        paintBarrier(painter, *barrier, *scene.map.shape, view);
}

void paintTargets(QPainter &painter, const Scene &scene, const Viewport &view)
{
    constexpr std::size_t mostMarks = 3000;
    if (!scene.reach || !scene.reach->hasTargets())
        return;
    const DrawableReach &reach = *scene.reach;
    const double radius = targetMarkRadius(LevelOfDetail(*scene.map.shape, view));
    const QRectF screen = grown(QRectF(QPointF(), view.size()), radius);
    const bool isTold = !scene.search || scene.isSearchOver();
    std::array<std::vector<QPointF>, 4> points;
    std::size_t count = 0;
    for (auto target = reach.order.begin(); target != reach.order.end() && count < mostMarks;
         ++target) {
        if (const QPointF point = view.toScreen(reach.points[*target]);
            !isGap(point) && screen.contains(point)) {
            points[std::size_t(isTold ? targetMarkOf(reach, *target) : TargetMark::Sought)]
                .push_back(point);
            ++count;
        }
    }
    for (const TargetMark mark :
         {TargetMark::Sought, TargetMark::Reached, TargetMark::Intended, TargetMark::Unreached})
        drawRepeated(painter, points[std::size_t(mark)], 1.25 * radius + 2, view,
                     [&](QPainter &own) { drawTargetMark(own, mark, {}, radius); });
}

} // namespace pathsmith
