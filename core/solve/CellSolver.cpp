#include "core/solve/CellSolver.h"

#include "core/anyangle/NavMesh.h"
#include "core/explain/CellTrace.h"
#include "core/search/Components.h"
#include "core/search/CostField.h"
#include "core/solve/Smoothing.h"

namespace pathsmith {
namespace {

/// The cell that `origin` can reach whose centre is closest to `target`; the cheaper among equals.
CellId nearestReachable(const Graph &graph, CellId origin, const Place &place, Progress &progress)
{
    if (graph.shape().placesArePoints())
        return nearestMeshPoint(graph.shape(), place,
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

/// Makes the last stop the cell at which the path ends or, without one, a cell that was not
/// reached.
void endAtTarget(Solution &solution)
{
    const Shape &shape = solution.graph().shape();
    if (const Target *target = solution.target()) {
        solution.stops.back() = solution.goal = solution.result.path.back();
        solution.end = target->place && shape.placesArePoints() ? *target->place
                                                                : shape.placeOf(solution.goal);
    } else {
        solution.endAtMissedTarget();
    }
}

PathLine lineOf(const Solution &solution, const std::vector<Place> &places,
                const Progress &progress)
{
    const Graph &graph = solution.graph();
    const SearchResult &result = solution.result;
    const auto pointOf = [&](std::size_t stop) {
        return graph.shape().nearestIn(solution.stops[stop], graph.shape().pointOf(places[stop]));
    };
    PathLine line;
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

Solution CellSolver::findPath(const Query &query, const TargetsPtr &targets, Progress &progress)
{
    const Shape &shape = m_finder.graph().shape();
    const GraphPtr graph = m_finder.sharedGraph();
    Solution solution;
    solution.stops = stopCells(shape, query);
    solution.goal = solution.stops.back();
    solution.prepared = prepared();
    std::optional<Pathfinder> goalFinder;
    if (targets) {
        solution.targets = targets;
        solution.goals = std::make_shared<const GoalCells>(*graph, targets, progress);
        goalFinder.emplace(graph, m_asked, progress, m_finder.landmarks(), solution.goals);
    }
    Pathfinder &finder = goalFinder ? *goalFinder : m_finder;
    solution.strategy = finder.strategy();
    solution.guarantee = finder.guarantee();
    solution.note = finder.note();
    if (const double radius = graph->movement().agentRadius;
        radius > 0 && radius < 1 && shape.supports(Setting::AgentRadius))
        solution.note = (solution.note + u' '
                         + tr("The agent's radius is in cells, and below 1 it has no effect."))
                            .trimmed();

    progress.setStage(QT_TR_NOOP("Searching"));
    std::optional<CellRecord> record;
    const auto search = [&] {
        record.reset();
        if (query.recorded)
            std::tie(solution.result, record) = finder.record(solution.stops, progress);
        else
            solution.result = finder.find(solution.stops, progress);
    };
    search();
    std::vector<Place> places = query.stops;
    if (targets) {
        endAtTarget(solution);
        places.back() = solution.end;
    }
    if (query.nearest && !solution.result.hasPath()
        && solution.result.status != Status::StartBlocked) {
        const std::size_t lost = firstLostStop(m_finder, solution.stops, progress);
        solution.stops.resize(lost + 1);
        solution.stops[lost] =
            nearestReachable(*graph, solution.stops[lost - 1], query.stops[lost], progress);
        search();
        solution.result.status = Status::Partial;
    }
    if (solution.result.reopened > std::max<std::uint64_t>(solution.result.expanded / 4, 10'000))
        solution.note =
            (solution.note + u' '
             + tr(
                 "Much of the time went on reopening cells. With reopen set to no, that is saved."))
                .trimmed();
    if (solution.result.hasPath() && shape.cellOf(query.stops.back()) == noCell)
        solution.result.status = Status::Partial;
    if (solution.result.hasPath() && (query.smooth || shape.placesArePoints()))
        solution.line = lineOf(solution, places, progress);
    if (record)
        solution.trace = std::make_shared<const CellTrace>(std::move(*record), solution);
    return solution;
}

Reach CellSolver::reach(const Place &start, TargetsPtr targets, std::optional<double> budget,
                        Progress &progress)
{
    const Graph &graph = m_finder.graph();
    const Shape &shape = graph.shape();
    const CellId origin = requireCell(shape, start);
    Reach reach = Reach::ofNothing(shape, targets);
    if (!graph.isOpen(origin))
        return reach;
    const double limit = budget.value_or(unreachable);
    const NodeTable costs =
        dijkstraField(graph, std::array{origin}, Direction::Forward, progress, limit);
    const auto isReached = [&](CellId cell) {
        return costs.isReached(cell) && !isDearer(costs.g(cell), limit);
    };
    // Where every move can be taken back, an unlimited flood has already shown what is connected.
    const bool isSymmetric = !graph.isDirected() && !budget;
    const std::vector<bool> back =
        isSymmetric ? std::vector<bool>() : reachable(graph, origin, Direction::Backward, progress);
    const auto returns = [&](CellId cell) {
        return isSymmetric ? costs.isReached(cell) : back[cell];
    };
    const GoalCells goals(graph, std::move(targets), progress);
    const std::vector<bool> onwards =
        graph.isDirected() ? reachable(graph, goals.cells(), Direction::Backward, progress)
                           : std::vector<bool>();
    const bool isAnyConnected = std::ranges::any_of(goals.cells(), returns);
    for (CellId cell = 0, count = shape.cellCount(); cell < count; ++cell) {
        if (!isReached(cell))
            continue;
        reach.addCell(cell, returns(cell), graph.isDirected() ? onwards[cell] : isAnyConnected);
        if (budget)
            reach.range.emplace_back(cell, costs.g(cell));
    }
    for (const auto &[cell, target] : goals.arrivals()) {
        if (Reach::Outcome &best = reach.outcomes[target];
            isReached(cell) && (!best.cost || isDearer(*best.cost, costs.g(cell))))
            best = {cell, cell == best.cell ? best.place : shape.placeOf(cell), costs.g(cell)};
    }
    for (Reach::Outcome &outcome : reach.outcomes)
        outcome.returns = outcome.cell != noCell && returns(outcome.cell);
    return reach;
}

Solver::Measurement CellSolver::measure(const Place &start, const Place &goal, Progress &progress)
{
    const Shape &shape = m_finder.graph().shape();
    const SearchResult result =
        m_finder.find(std::array{shape.cellOf(start), shape.cellOf(goal)}, progress);
    Measurement measured = {std::nullopt, result.expanded, result.milliseconds};
    if (result.hasPath())
        measured.length =
            shape.placesArePoints()
                ? tautLine(m_finder.graph(), result.path, shape.pointOf(start), shape.pointOf(goal))
                      .length
                : result.cost;
    return measured;
}

std::vector<bool> CellSolver::connects(const std::vector<std::vector<Place>> &routes,
                                       Progress &progress)
{
    // Any path will do, and a greedy search finds one in about as many steps as it is long. For
    // many routes, it is quicker to label the whole map once.
    constexpr std::size_t fewRoutes = 8;
    const GraphPtr &graph = m_finder.sharedGraph();
    Pathfinder greedy(graph, {.algorithm = Algorithm::Greedy, .reopen = Reopen::No}, progress);
    greedy.moveTo(graph, nullptr);
    const std::vector<std::uint32_t> labels = routes.size() > fewRoutes
                                                  ? findComponents(*graph, progress).labels
                                                  : std::vector<std::uint32_t>();

    std::vector<bool> connected;
    for (const std::vector<Place> &route : routes) {
        const std::vector<CellId> stops = cellsOf(graph->shape(), route);
        const bool isOneComponent = !labels.empty() && std::ranges::all_of(stops, [&](CellId cell) {
            return labels[cell] != 0 && labels[cell] == labels[stops[0]];
        });
        connected.push_back(
            isOneComponent
            || ((labels.empty() || graph->isDirected()) && greedy.find(stops, progress).hasPath()));
    }
    return connected;
}

} // namespace pathsmith
