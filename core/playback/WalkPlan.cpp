#include "core/playback/WalkPlan.h"

#include "core/paint/Polyline.h"
#include "core/solve/Repairer.h"

#include <ranges>

namespace pathsmith {
namespace {

Waypoints waypointsOf(const Solution &solution, const Query &query, std::size_t firstLeg)
{
    const Graph &graph = solution.graph();
    const Shape &shape = graph.shape();
    const bool isLine = graph.isAnyAngle() && solution.line;
    const Polyline points = isLine ? solution.line->points : centresOf(shape, solution.result.path);
    const std::vector<TakenLink> &links = isLine ? solution.line->links : solution.result.links;

    Waypoints way;
    std::size_t leg = 0;
    for (std::size_t index = 0; index < points.size(); ++index) {
        if (const auto taken = std::ranges::find(links, index, &TakenLink::arrival);
            taken != links.end()) {
            const Link &link = graph.map().links[taken->link];
            const LinkArc arc = LinkArc::of(shape, link);
            Polyline curve = arc.points();
            if (norm(points[index] - arc.from) < norm(points[index] - arc.to))
                std::ranges::reverse(curve);
            // Even a free link takes a moment, so that the eye can follow.
            const double cost = std::max(link.cost, solution.result.cost / 30);
            for (const QPointF &point : curve)
                way.push_back({point, firstLeg + leg, cost / norm(arc.to - arc.from)});
        }
        way.push_back({points[index], firstLeg + leg});
        if (leg + 2 < solution.stops.size()
            && points[index]
                   == (isLine ? shape.pointOf(query.stops[leg + 1])
                              : shape.centre(solution.stops[leg + 1])))
            ++leg;
    }
    return way;
}

/// What is left of a way from a point on one of its legs. Empty if the point is not on it.
Waypoints restFrom(const Waypoints &way, QPointF point, std::size_t leg, double tolerance)
{
    const auto segment = std::ranges::adjacent_find(way, [&](const Waypoint &a, const Waypoint &b) {
        return b.leg == leg && b.linkCost == 0
               && distanceToSegment(point, a.point, b.point) < tolerance;
    });
    return {segment == way.end() ? segment : segment + 1, way.end()};
}

/// A walker that has been built over steps out to open ground beside it.
Waypoints wayFrom(Solver &solver, Query query, std::size_t leg, Progress &progress)
{
    const GraphPtr graph = solver.prepared().graph;
    const CellId cell = graph->shape().cellOf(query.stops[0]);
    const bool mayFallShort = query.nearest;
    query.nearest = query.nearest || graph->shape().placesArePoints();
    if (cell == noCell && !query.nearest)
        return {};
    if (cell != noCell && !graph->isOpen(cell) && !graph->isAnyAngle()) {
        graph->shape().forEachBeside(cell, [&](CellId beside) {
            if (beside != noCell && graph->isOpen(beside))
                query.stops[0] = graph->shape().placeOf(beside);
        });
    }
    const Solution solution = solver.solve(query, progress);
    return solution.result.status == Status::Found || mayFallShort
               ? waypointsOf(solution, query, leg)
               : Waypoints();
}

} // namespace

WalkPlan planWalk(const Query &asked, const Solution &solution, std::vector<Walker> walkers,
                  Progress &progress)
{
    const Shape &shape = solution.graph().shape();
    const Query query = solution.targets ? asked.endingAt(solution.end) : asked;
    const bool isLarge = Repairer::suits(solution.graph().map());
    std::vector<Waypoints> known = {waypointsOf(solution, query, 0)};
    const std::unique_ptr<Solver> solver =
        makeSolver(solution.prepared.graph, {}, progress, solution.prepared);

    // The last to leave go first, since those in front mostly stand on their ways.
    for (Walker &walker : std::views::reverse(walkers)) {
        // One that is on a link goes on to its end.
        walker.ahead.erase(std::ranges::find(walker.ahead, 0, &Waypoint::linkCost),
                           walker.ahead.end());
        const QPointF from = walker.ahead.empty() ? walker.point : walker.ahead.back().point;
        walker.leg = std::min(walker.leg, query.stops.size() - 2);
        Waypoints rest;
        for (auto way = known.begin(); way != known.end() && rest.empty(); ++way)
            rest = restFrom(*way, from, walker.leg, 1e-6 * shape.cellSize());

        if (rest.empty() && (!isLarge || !known[0].empty())) {
            const Place start = shape.placesArePoints()
                                    ? Place{from.x(), from.y(), {}, walker.height}
                                    : shape.placeAt(from);
            Query own = {{query.stops.begin() + std::ptrdiff_t(walker.leg), query.stops.end()},
                         query.nearest};
            const auto join = std::ranges::min_element(known[0], {}, [&](const Waypoint &each) {
                return std::pair(each.leg != walker.leg, squaredNorm(each.point - from));
            });
            if (isLarge)
                own.stops = {start, shape.placeAt(join->point)};
            own.stops[0] = start;
            rest = wayFrom(*solver, own, walker.leg, progress);
            if (isLarge && !rest.empty())
                rest.insert(rest.end(), join + 1, known[0].end());
            known.push_back(rest);
            if (rest.size() > 1
                && solution.graph().isOpen(std::min(shape.cellOf(start), shape.cellCount() - 1)))
                rest.pop_front();
        }
        walker.ahead.insert(walker.ahead.end(), rest.begin(), rest.end());
    }
    return {std::move(known[0]), std::move(walkers)};
}

} // namespace pathsmith
