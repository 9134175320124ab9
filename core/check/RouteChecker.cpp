#include "core/check/RouteChecker.h"

#include "core/base/Parallel.h"
#include "core/check/TargetCheck.h"
#include "core/search/GraphChange.h"

#include <mutex>
#include <set>

namespace pathsmith {

namespace {

/// Graphs, searches under way and repairers are each kept to about this many cells in all.
constexpr std::size_t cellBudget = std::size_t(1) << 26;

/// Jump point search is the quickest where it applies, and A* stands in elsewhere.
constexpr Strategy quickestOptimal = {.algorithm = Algorithm::JumpPoint};

} // namespace

void RouteChecker::setProject(Project project, PreparedData hint)
{
    m_project = std::move(project);
    m_hint = std::move(hint);
    m_solvers.clear();
    for (auto &[unit, cache] : m_caches)
        cache.isCurrent = false;
    const std::size_t most =
        std::min<std::size_t>(cellBudget / m_project.map.shape->cellCount(), 4);
    const std::size_t wanted =
        m_repairs && Repairer::suits(m_project.map) ? std::min(m_project.routes.size(), most) : 0;
    while (m_repairers.size() > wanted)
        m_repairers.pop_back();
    while (m_repairers.size() < wanted)
        m_repairers.emplace_back();
}

RouteChecker::UnitCache &RouteChecker::cacheFor(const QString &unit, Progress &progress)
{
    if (!m_caches.contains(unit)
        && m_caches.size() * m_project.map.shape->cellCount() >= cellBudget)
        m_caches.clear();
    UnitCache &cache = m_caches[unit];
    if (cache.isCurrent)
        return cache;
    const PreparedData earlier =
        m_hint.graph && (!cache.prepared.graph || m_hint.graph->map().unit == unit)
            ? m_hint
            : cache.prepared;
    const GraphPtr graph = graphFor(m_project, unit, progress, earlier.graph.get());
    const std::optional<GraphChange> change =
        cache.optima.empty() ? std::nullopt : GraphChange::between(*cache.prepared.graph, *graph);
    std::set<std::vector<CellId>> wanted;
    for (const Route &route : m_project.routes) {
        if (change && route.unit == unit
            && std::ranges::none_of(route.stops, [&](const Place &stop) {
                   return graph->shape().cellOf(stop) == noCell;
               }))
            wanted.insert(cellsOf(graph->shape(), route.stops));
    }
    std::erase_if(cache.optima, [&](const auto &known) {
        return !wanted.contains(known.first) || !change->spares(known.second, known.first, *graph);
    });
    cache.cellsKept = 0;
    for (const auto &[stops, optimum] : cache.optima)
        cache.cellsKept += optimum.path.size();
    cache.prepared = earlier;
    cache.prepared.graph = graph;
    cache.isCurrent = true;
    return cache;
}

RouteCheck RouteChecker::check(std::size_t index, const UnitCache &cache, Solver &solver,
                               Progress &progress)
{
    const Route &route = m_project.routes[index];
    const Shape &shape = cache.prepared.graph->shape();
    for (const Place &stop : route.stops) {
        if (shape.cellOf(stop) == noCell)
            return {{}, shape.whyOutside(stop), {}};
    }
    if (needsTargetCheck(route)) {
        ++m_searches;
        return checkTargets(m_project, route, solver, progress);
    }
    const std::vector<CellId> stops = cellsOf(shape, route.stops);
    if (const auto known = cache.optima.find(stops); known != cache.optima.end())
        return RouteCheck::of(route.expect, known->second);
    ++m_searches;
    Solution solution =
        index < m_repairers.size()
            ? m_repairers[index].solve({cache.prepared.graph->map(),
                                        {cache.prepared.graph->movement(), quickestOptimal},
                                        {route.stops}},
                                       progress)
            : solver.solve({route.stops}, progress);
    return RouteCheck::of(route.expect, std::move(solution.result), std::move(solution.line));
}

RouteChecker::Checks RouteChecker::checkSome(std::deque<std::size_t> &pending, Progress &progress,
                                             QDeadlineTimer deadline)
{
    const QString unit = m_project.routes[pending.front()].unit;
    UnitCache &cache = cacheFor(unit, progress);
    if (!m_solvers.empty() && m_solvers[0]->prepared().graph != cache.prepared.graph)
        m_solvers.clear();
    const std::size_t threads = std::min(
        {coreCount(), pending.size(),
         std::max<std::size_t>(cellBudget / cache.prepared.graph->shape().cellCount(), 1)});
    while (m_solvers.size() < threads) {
        m_solvers.push_back(
            makeSolver(cache.prepared.graph, quickestOptimal, progress, cache.prepared));
        cache.prepared = m_solvers.back()->prepared();
        m_solvers.back()->prepareFor(m_project.routes.size() / (m_project.units.size() + 1),
                                     progress);
    }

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
    inParallel(threads, [&](std::size_t thread) {
        Progress part = progress.part();
        while (const std::optional<std::size_t> route = take()) {
            RouteCheck done = check(*route, cache, *m_solvers[thread], part);
            const std::lock_guard lock(mutex);
            checks.emplace_back(*route, std::move(done));
        }
    });

    for (const auto &[route, done] : checks) {
        const bool isSearched = done.passed() || done.cost || done.optimum.failedStop > 0;
        if (isSearched && !needsTargetCheck(m_project.routes[route])
            && !cache.prepared.graph->shape().placesArePoints() && cache.cellsKept < cellBudget / 4
            && cache.optima
                   .try_emplace(
                       cellsOf(cache.prepared.graph->shape(), m_project.routes[route].stops),
                       done.optimum)
                   .second)
            cache.cellsKept += done.optimum.path.size();
    }
    if (pending.empty())
        m_solvers.clear();
    return checks;
}

} // namespace pathsmith
