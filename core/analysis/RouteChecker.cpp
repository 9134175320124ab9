#include "core/analysis/RouteChecker.h"

#include "core/base/Parallel.h"
#include "core/search/GraphChange.h"

#include <mutex>
#include <set>

namespace pathsmith {

namespace {

/// Graphs, searches under way and repairers are each kept to about this many cells in all.
constexpr std::size_t cellBudget = std::size_t(1) << 26;

} // namespace

void RouteChecker::setProject(Project project, GraphPtr hint)
{
    m_project = std::move(project);
    m_hint = std::move(hint);
    m_lanes.clear();
    m_laneGraph.reset();
    for (auto &[unit, walk] : m_walks)
        walk.isCurrent = false;
    const std::size_t most =
        std::min<std::size_t>(cellBudget / m_project.map.shape->cellCount(), 4);
    const std::size_t wanted =
        m_repairs && Repairer::suits(m_project.map) ? std::min(m_project.routes.size(), most) : 0;
    while (m_repairers.size() > wanted)
        m_repairers.pop_back();
    while (m_repairers.size() < wanted)
        m_repairers.emplace_back();
}

RouteChecker::Walk &RouteChecker::walkOf(const QString &unit, Progress &progress)
{
    if (!m_walks.contains(unit) && m_walks.size() * m_project.map.shape->cellCount() >= cellBudget)
        m_walks.clear();
    Walk &walk = m_walks[unit];
    if (walk.isCurrent)
        return walk;
    const GraphPtr earlier =
        m_hint && (!walk.graph || m_hint->map().unit == unit) ? m_hint : walk.graph;
    const GraphPtr graph = graphFor(m_project, unit, progress, earlier.get());
    const std::optional<GraphChange> change =
        walk.optima.empty() ? std::nullopt : GraphChange::between(*walk.graph, *graph);
    std::set<std::vector<CellId>> wanted;
    for (const Route &route : m_project.routes) {
        if (change && route.unit == unit
            && std::ranges::none_of(route.stops, [&](const Place &stop) {
                   return graph->shape().cellOf(stop) == noCell;
               }))
            wanted.insert(cellsOf(graph->shape(), route.stops));
    }
    std::erase_if(walk.optima, [&](const auto &known) {
        return !wanted.contains(known.first) || !change->spares(known.second, known.first, *graph);
    });
    walk.cellsKept = 0;
    for (const auto &[stops, optimum] : walk.optima)
        walk.cellsKept += optimum.path.size();
    walk.graph = graph;
    walk.isCurrent = true;
    return walk;
}

RouteCheck RouteChecker::check(std::size_t index, const Walk &walk, Lane &lane, Progress &progress)
{
    const Route &route = m_project.routes[index];
    const Shape &shape = walk.graph->shape();
    for (const Place &stop : route.stops) {
        if (shape.cellOf(stop) == noCell)
            return {{}, shape.whyOutside(stop), {}};
    }
    if (shape.isAnyAngle(m_project.settings.movement)) {
        if (!lane.lines)
            lane.lines.emplace(walk.graph, Strategy(), progress)
                .expect(m_project.routes.size() / (m_project.units.size() + 1), progress);
        ++m_searches;
        Solution solution = lane.lines->solve({walk.graph->map(), {}, route.stops}, progress);
        RouteCheck check = RouteCheck::of(route.expect, std::move(solution.result));
        check.line = std::move(solution.line);
        return check;
    }
    const std::vector<CellId> stops = cellsOf(shape, route.stops);
    if (const auto known = walk.optima.find(stops); known != walk.optima.end())
        return RouteCheck::of(route.expect, known->second);
    ++m_searches;
    // Jump point search is the quickest where it applies, and A* stands in elsewhere.
    const Strategy strategy = {.algorithm = Algorithm::JumpPoint};
    if (index < m_repairers.size())
        return RouteCheck::of(
            route.expect,
            m_repairers[index]
                .solve({walk.graph->map(), {walk.graph->movement(), strategy}, route.stops},
                       progress)
                .result);
    if (!lane.cells)
        lane.cells.emplace(walk.graph, strategy, progress);
    return RouteCheck::of(route.expect, lane.cells->find(stops, progress));
}

RouteChecker::Checks RouteChecker::checkSome(std::deque<std::size_t> &pending, Progress &progress,
                                             QDeadlineTimer deadline)
{
    const QString unit = m_project.routes[pending.front()].unit;
    Walk &walk = walkOf(unit, progress);
    if (std::exchange(m_laneGraph, walk.graph) != walk.graph)
        m_lanes.clear();
    const std::size_t lanes =
        std::min({coreCount(), pending.size(),
                  std::max<std::size_t>(cellBudget / walk.graph->shape().cellCount(), 1)});
    while (m_lanes.size() < lanes)
        m_lanes.emplace_back();

    Checks checks;
    std::mutex mutex;
    const auto take = [&]() -> std::optional<std::size_t> {
        const std::lock_guard lock(mutex);
        if (pending.empty() || m_project.routes[pending.front()].unit != unit
            || (!checks.empty() && deadline.hasExpired()))
            return std::nullopt;
        const std::size_t route = pending.front();
        pending.pop_front();
        return route;
    };
    inParallel(lanes, [&](std::size_t lane) {
        Progress part = progress.part();
        while (const std::optional<std::size_t> route = take()) {
            RouteCheck done = check(*route, walk, m_lanes[lane], part);
            const std::lock_guard lock(mutex);
            checks.emplace_back(*route, std::move(done));
        }
    });

    for (const auto &[route, done] : checks) {
        const bool isSearched = done.passed() || done.cost || done.optimum.failedStop > 0;
        if (isSearched && walk.graph->shape().grid() && walk.cellsKept < cellBudget / 4
            && walk.optima
                   .try_emplace(cellsOf(walk.graph->shape(), m_project.routes[route].stops),
                                done.optimum)
                   .second)
            walk.cellsKept += done.optimum.path.size();
    }
    if (pending.empty())
        m_lanes.clear();
    return checks;
}

} // namespace pathsmith
