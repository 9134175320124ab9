#include "core/solve/GivenOrder.h"

#include "core/explain/CellTrace.h"

namespace pathsmith {

namespace {

Priority priorityOf(const Solution &solution)
{
    const CellId start = solution.stops.front();
    return {solution.graph(), solution.strategy,
            Estimate(solution.graph(), solution.strategy, start, solution.goal, Direction::Forward,
                     solution.prepared.landmarks),
            start, solution.goal};
}

/// Runs at most `limit` steps. Returns whether it has come to the goal.
template <class Listener>
bool runInOrder(const Solution &solution, const GivenOrder &order, Step limit, SearchMemory &memory,
                Listener &listener, const Progress &progress)
{
    const Shape &shape = solution.graph().shape();
    const NeighbourExpander expander(solution.graph(), shape, Direction::Forward,
                                     solution.strategy.algorithm);
    BestFirstSearch search(shape, expander, priorityOf(solution), solution.stops.front(),
                           Direction::Forward, memory, listener);
    for (Step step = 0; step < limit && search.hasOpenCells(); ++step) {
        if (step % 8192 == 0)
            progress.check();
        const CellId given = step < order.cells.size() ? order.cells[step] : noCell;
        if (given < shape.cellCount() && memory.nodes.isReached(given)
            && !memory.nodes.isClosed(given)) {
            // A second entry for the cell, which comes before all others.
            memory.open.push({0, 0, given});
            search.hasOpenCells();
        } else if (!order.fault.isEmpty()) {
            return false;
        }
        const CellId cell = search.take();
        if (cell == solution.goal)
            return true;
        search.expand(cell);
        if (solution.strategy.stop == Stop::Seen && memory.nodes.isReached(solution.goal))
            return true;
    }
    return false;
}

class GivenOrderTrace : public CellTrace {
public:
    GivenOrderTrace(CellRecord record, Solution solution, std::shared_ptr<const GivenOrder> order)
        : CellTrace(std::move(record), std::move(solution)), m_order(std::move(order))
    {}

    std::vector<OpenItem> openList(Step step, Progress &progress) const override
    {
        SearchMemory memory;
        NoListener listener;
        runInOrder(solution(), *m_order, step, memory, listener, progress);
        return drainOpenList(memory, priorityOf(solution()), graph().shape(), Direction::Forward,
                             progress);
    }

    QString story(PlaybackPosition position, NumberStyle number) const override
    {
        return position.step >= stepCount() && !m_order->fault.isEmpty()
                   ? m_order->fault
                   : CellTrace::story(position, number);
    }

private:
    std::shared_ptr<const GivenOrder> m_order;
};

} // namespace

Solution solveInGivenOrder(const Problem &problem, const GraphPtr &graph, Progress &progress)
{
    const GivenOrder &order = *problem.query.order;
    const Pathfinder finder(graph, problem.settings.search, progress);
    Solution solution = {
        {graph, finder.landmarks()}, finder.strategy(), stopCells(graph->shape(), problem.query)};
    solution.goal = solution.stops.back();
    solution.guarantee = finder.guarantee();

    CellRecord record(graph, solution.strategy.countsMoves(), nullptr);
    CellRecorder recorder(record, true);
    SearchMemory memory;
    const bool hasArrived = runInOrder(solution, order, ~Step(0), memory, recorder, progress);
    SearchResult &result = solution.result;
    result.expanded = record.stepCount();
    result.failedStop = 1;
    result.status = order.fault.isEmpty() ? Status::NoPath : Status::WrongStep;
    if (hasArrived && order.fault.isEmpty()) {
        result.status = Status::Found;
        result.path = {solution.stops.front()};
        appendChain(*graph, record.pathTo(solution.goal, record.stepCount()), result);
        result.stopIndices = {0, result.path.size() - 1};
    }
    solution.trace =
        std::make_shared<const GivenOrderTrace>(std::move(record), solution, problem.query.order);
    return solution;
}

} // namespace pathsmith
