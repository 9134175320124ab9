#include "core/analysis/Solution.h"

#include "core/analysis/AnyAngle.h"
#include "core/search/Components.h"
#include "core/search/CostField.h"

namespace pathsmith {

namespace {

/// The cell that `origin` can reach whose centre is closest to `target`; the cheaper among equals.
CellId nearestReachable(const Graph &graph, CellId origin, const Place &place, Progress &progress)
{
    if (graph.shape().placesArePoints())
        return nearestSite(graph.shape(), place,
                           reachable(graph, origin, Direction::Forward, progress))
            .cells.at(0);
    const QPointF target = graph.shape().pointOf(place);
    const std::vector<double> costs = costField(graph, origin, Direction::Forward, progress);
    const double tolerance = 1e-9 * graph.shape().cellSize();
    CellId best = origin;
    double least = unreachable;
    for (CellId cell = 0; cell < costs.size(); ++cell) {
        if (std::isinf(costs[cell]))
            continue;
        const double distance = norm(graph.shape().centre(cell) - target);
        if (distance < least - tolerance
            || (distance <= least + tolerance && costs[cell] < costs[best])) {
            least = distance;
            best = cell;
        }
    }
    return best;
}

/// The first stop after the start that cannot be reached; there must be one.
std::size_t firstLostStop(Pathfinder &finder, std::span<const CellId> stops, Progress &progress)
{
    std::size_t stop = 1;
    while (stop + 1 < stops.size() && finder.find(stops.subspan(stop - 1, 2), progress).hasPath())
        ++stop;
    return stop;
}

Line lineOf(const Solution &solution, const std::vector<Place> &places, const Progress &progress)
{
    const Graph &graph = solution.graph();
    const SearchResult &result = solution.result;
    const auto pointOf = [&](std::size_t stop) {
        const Mesh *mesh = graph.shape().editableMesh();
        return mesh ? mesh->nearestIn(solution.stops[stop], mesh->pointOf(places[stop]))
                    : graph.shape().centre(solution.stops[stop]);
    };
    Line line;
    std::size_t first = 0;
    QPointF from = pointOf(0);
    const auto walkTo = [&](std::size_t last, QPointF to) {
        const auto cells = std::span(result.path).subspan(first, last - first + 1);
        line.append(graph.shape().placesArePoints() ? tautLine(graph, cells, from, to)
                                                    : smoothedLine(graph, cells, progress));
        first = last;
        from = to;
    };
    auto taken = result.links.begin();
    for (std::size_t stop = 1; stop < result.stopIndices.size(); ++stop) {
        for (; taken != result.links.end() && taken->arrival <= result.stopIndices[stop]; ++taken) {
            const Link &link = graph.map().links[taken->link];
            const bool onwards = graph.shape().cellOf(link.to) == result.path[taken->arrival];
            walkTo(taken->arrival - 1, graph.shape().pointOf(onwards ? link.from : link.to));
            const QPointF exit = graph.shape().pointOf(onwards ? link.to : link.from);
            line.append({{std::exchange(from, exit), exit}, 0, link.cost, {{1, taken->link}}});
            ++first;
        }
        walkTo(result.stopIndices[stop], pointOf(stop));
    }
    return line;
}

} // namespace

QString Solution::outcome() const
{
    if (result.status == Status::Found)
        return result.path.size() == 1 && !isAnyAngle()
                   ? tr("The start and the goal are the same cell.")
                   : QString();
    const CellId cell = stops[std::min(result.failedStop, stops.size() - 1)];
    QString text = tr(choiceOf(result.status).explanation);
    if (result.status == Status::NoPath && result.failedStop + 1 < stops.size()) {
        text = (graph().isOpen(cell) ? tr("There is no path: via point %1 cannot be reached.")
                                     : tr("There is no path: via point %1 is blocked."))
                   .arg(result.failedStop);
    }
    if (isAnyAngle() && result.status == Status::Partial)
        text = tr("The goal cannot be reached. The line ends at the nearest point.");
    const bool isBlockedEnd =
        result.status == Status::StartBlocked || result.status == Status::GoalBlocked;
    if ((isAnyAngle() ? isBlockedEnd : !graph().isOpen(cell)) && !graph().map().isBlocked(cell))
        text += u' ' + tr("It is too near a wall for the agent's radius.");
    return text;
}

std::vector<CellId> cellsOf(const Shape &shape, std::span<const Place> stops)
{
    std::vector<CellId> cells;
    for (const Place &stop : stops)
        cells.push_back(requireCell(shape, stop));
    return cells;
}

Problem Problem::of(const Project &project, const Settings &settings, std::vector<Place> stops,
                    const QString &unit)
{
    const Unit *walker = findUnit(project.units, unit);
    return {seenBy(walker, project.map),
            {seenBy(walker, settings.movement), settings.search},
            std::move(stops)};
}

Step Solution::stepCount() const
{
    return trace ? trace->stepCount() : (sights ? sights->stepCount() : 0);
}

std::vector<CellId> stopCells(const Problem &problem)
{
    const Shape &shape = *problem.map.shape;
    std::vector<CellId> cells;
    for (const Place &stop : problem.stops) {
        const bool isOff =
            problem.nearest && shape.placesArePoints() && shape.cellOf(stop) == noCell;
        cells.push_back(
            isOff ? nearestSite(shape, stop, std::vector<bool>(shape.cellCount(), true)).cells.at(0)
                  : requireCell(shape, stop));
    }
    return cells;
}

Solution solve(const Problem &problem, Progress &progress, const Prepared &earlier)
{
    const Shape &shape = *problem.map.shape;
    const auto graph = std::make_shared<const Graph>(problem.map, problem.settings.movement,
                                                     progress, earlier.graph.get());
    if (shape.isAnyAngle(problem.settings.movement))
        return LineFinder(graph, problem.settings.search, progress, earlier.ground)
            .solve(problem, progress);
    Pathfinder finder(graph, problem.settings.search, progress, earlier.landmarks);
    return solveWith(finder, problem, progress);
}

Solution solveWith(Pathfinder &finder, const Problem &problem, Progress &progress)
{
    const Shape &shape = *problem.map.shape;
    const GraphPtr graph = finder.sharedGraph();
    Solution solution;
    solution.stops = stopCells(problem);
    solution.goal = solution.stops.back();
    solution.prepared = {graph, finder.landmarks()};
    solution.strategy = finder.strategy();
    solution.promise = promiseOf(*graph, finder.strategy());
    solution.note = finder.note();
    if (const double radius = problem.settings.movement.agentRadius;
        radius > 0 && radius < 1 && shape.supports(Setting::AgentRadius))
        solution.note = (solution.note + u' '
                         + tr("The agent's radius is in cells, and below 1 it has no effect."))
                            .trimmed();

    progress.setStage(QT_TR_NOOP("Searching"));
    const auto search = [&] {
        solution.trace.reset();
        return problem.recorded ? finder.record(solution.stops, progress, solution.trace)
                                : finder.find(solution.stops, progress);
    };
    solution.result = search();
    if (problem.nearest && !solution.result.hasPath()
        && solution.result.status != Status::StartBlocked) {
        const std::size_t lost = firstLostStop(finder, solution.stops, progress);
        solution.stops.resize(lost + 1);
        solution.stops[lost] =
            nearestReachable(*graph, solution.stops[lost - 1], problem.stops[lost], progress);
        solution.result = search();
        solution.result.status = Status::Partial;
    }
    if (solution.result.reopened > std::max<std::uint64_t>(solution.result.expanded / 4, 10'000))
        solution.note =
            (solution.note + u' '
             + tr(
                 "Much of the time went on reopening cells. With reopen set to no, that is saved."))
                .trimmed();
    if (solution.result.hasPath() && shape.cellOf(problem.stops.back()) == noCell)
        solution.result.status = Status::Partial;
    if (solution.result.hasPath() && (problem.smooth || shape.placesArePoints()))
        solution.line = lineOf(solution, problem.stops, progress);
    return solution;
}

} // namespace pathsmith
