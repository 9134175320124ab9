#include "core/search/GoalCells.h"

namespace pathsmith {

GoalCells::GoalCells(const Graph &graph, TargetsPtr targets, const Progress &progress)
    : m_targets(std::move(targets)), m_isGoal(graph.shape().cellCount())
{
    for (std::uint32_t target = 0; target < m_targets->all.size(); ++target) {
        progress.check();
        const auto add = [&](CellId cell) {
            if (graph.isOpen(cell))
                m_arrivals.push_back({cell, target});
        };
        const Region &own = m_targets->all[target].cells;
        own.forEach(add);
        if (m_targets->beside)
            forEachEdgeInto(graph.shape(), own, [&](DirectedEdge crossing) {
                if (!graph.map().fences.bars(crossing))
                    add(crossing.cell());
            });
    }
    std::ranges::sort(m_arrivals);
    for (const Arrival &arrival : m_arrivals) {
        if (!m_isGoal[arrival.cell])
            m_cells.push_back(arrival.cell);
        m_isGoal[arrival.cell] = true;
    }
}

} // namespace pathsmith
