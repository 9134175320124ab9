#include "core/analysis/Repairer.h"

#include "core/base/Parallel.h"

#include <QElapsedTimer>

namespace pathsmith {

void Repairer::prepare(const GraphPtr &graph, CellId goal)
{
    if (m_coming.valid() || !graph->shape().grid() || !graph->isOpen(goal))
        return;
    m_coming = std::async(std::launch::async | std::launch::deferred,
                          [this, graph = GraphPtr(graph), goal]() mutable {
                              giveWayToWindow();
                              Progress progress = m_stop.part();
                              Potential potential(std::move(graph), goal, progress);
                              m_isPrepared = true;
                              return potential;
                          });
}

bool Repairer::finishPreparing()
{
    if (m_coming.valid())
        m_coming.wait();
    return m_coming.valid();
}

void Repairer::catchUp(const GraphPtr &graph)
{
    // It is out of the member while it changes, so that a failure leaves none.
    std::optional<Potential> potential = std::exchange(m_potential, std::nullopt);
    try {
        if (m_coming.valid()
            && m_coming.wait_for(std::chrono::seconds(0)) == std::future_status::ready)
            potential = m_coming.get();
        if (potential && potential->follow(graph))
            m_potential = std::move(potential);
    } catch (const std::bad_alloc &) {
        // A plain search needs less memory, and may still succeed.
        m_isPrepared = false;
        return;
    }
    m_isPrepared = m_potential.has_value();
}

Solution Repairer::repair(const GraphPtr &graph, const Problem &problem, Progress &progress)
{
    if (!m_finder)
        m_finder.emplace(graph, Strategy(), progress);
    m_finder->moveTo(graph, &*m_potential);
    Solution solution = solveWith(*m_finder, problem, progress);
    solution.strategy = problem.settings.search;
    solution.isRepaired = true;
    // A search that has spread gives its memory back.
    if (solution.result.expanded > graph->shape().cellCount() / 16)
        m_finder.reset();
    if (solution.result.hasPath()
        && solution.result.expanded
               > graph->shape().cellCount() / 500 + 4 * solution.result.path.size())
        prepare(graph, solution.stops.back());
    return solution;
}

Solution Repairer::solve(const Problem &problem, Progress &progress)
{
    QElapsedTimer timer;
    timer.start();
    const auto graph = std::make_shared<const Graph>(problem.map, problem.settings.movement,
                                                     progress, m_prepared.graph.get());
    m_prepared.graph = graph;
    const bool isOptimal =
        graph->shape().grid()
        && promiseOf(*graph, problem.settings.search).guarantee == Guarantee::Optimal;
    catchUp(graph);
    if (!m_potential)
        m_finder.reset();

    // A recorded search takes memory enough, so the preparation waits for its end.
    const bool prepares = isOptimal && !m_potential;
    if (prepares && !problem.recorded)
        prepare(graph, stopCells(problem).back());
    Solution solution = isOptimal && m_potential && !problem.recorded
                            ? repair(graph, problem, progress)
                            : pathsmith::solve(problem, progress, m_prepared);
    if (prepares)
        prepare(graph, solution.goal);
    m_prepared = solution.prepared;
    if (!problem.recorded)
        solution.result.milliseconds = double(timer.nsecsElapsed()) / 1e6;
    return solution;
}

} // namespace pathsmith
