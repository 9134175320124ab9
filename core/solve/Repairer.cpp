#include "core/solve/Repairer.h"

#include "core/base/Parallel.h"

#include <QElapsedTimer>

namespace pathsmith {

void Repairer::prepare(const GraphPtr &graph, CellId goal)
{
    if (m_coming.valid() || !graph->shape().isRegular() || !graph->isOpen(goal))
        return;
    m_coming = std::async(std::launch::async | std::launch::deferred,
                          [this, graph = GraphPtr(graph), goal]() mutable {
                              giveWayToWindow();
                              Progress progress = m_stop.part();
                              CostToGoalField field(std::move(graph), goal, progress);
                              m_isPrepared = true;
                              return field;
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
    std::optional<CostToGoalField> field = std::exchange(m_field, std::nullopt);
    try {
        if (m_coming.valid()
            && m_coming.wait_for(std::chrono::seconds(0)) == std::future_status::ready)
            field = m_coming.get();
        if (field && field->update(graph))
            m_field = std::move(field);
    } catch (const std::bad_alloc &) {
        // A plain search needs less memory, and may still succeed.
        m_isPrepared = false;
        return;
    }
    m_isPrepared = m_field.has_value();
}

Solution Repairer::repair(const GraphPtr &graph, const Problem &problem, Progress &progress)
{
    if (!m_solver)
        m_solver.emplace(graph, Strategy(), progress);
    m_solver->moveTo(graph, &*m_field);
    Solution solution = m_solver->solve(problem.query, progress);
    solution.strategy = problem.settings.search;
    solution.isRepaired = true;
    // A search that has spread gives its memory back.
    if (solution.result.expanded > graph->shape().cellCount() / 16)
        m_solver.reset();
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
        graph->shape().isRegular() && problem.query.goals.isPlain()
        && guaranteeOf(*graph, problem.settings.search).level == Guarantee::Optimal;
    m_wasOptimal = isOptimal;
    catchUp(graph);
    if (!m_field)
        m_solver.reset();

    // A recorded search takes memory enough, so the preparation waits for its end.
    const bool prepares = isOptimal && !m_field;
    if (prepares && !problem.query.recorded)
        prepare(graph, stopCells(graph->shape(), problem.query).back());
    Solution solution = isOptimal && m_field && !problem.query.recorded
                            ? repair(graph, problem, progress)
                            : pathsmith::solve(problem, progress, m_prepared);
    if (prepares)
        prepare(graph, solution.goal);
    m_prepared = solution.prepared;
    SearchResult &result = solution.result;
    const double whole = double(timer.nsecsElapsed()) / 1e6;
    if (!problem.query.recorded)
        result.milliseconds = whole;
    result.prepareMilliseconds = whole - result.milliseconds;
    return solution;
}

} // namespace pathsmith
