#include "core/verify/ReplayedSearch.h"

namespace pathsmith {

ReplayedSearch::ReplayedSearch(const Graph &graph, const Strategy &strategy, CellId start,
                               CellId goal, std::shared_ptr<const Landmarks> landmarks,
                               Stacking stacking, TieOf tieOf)
    : m_graph(graph), m_strategy(strategy),
      m_priority(graph, strategy,
                 Estimate(graph, strategy, start, goal, Direction::Forward, std::move(landmarks)),
                 start, goal),
      m_stacking(stacking), m_tieOf(std::move(tieOf)), m_nodes(graph.shape().cellCount())
{
    open(start, start, 0);
}

double ReplayedSearch::f(CellId cell) const
{
    return m_strategy.algorithm == Algorithm::DepthFirst ? -double(m_nodes[cell].foundAt)
                                                         : m_priority.f(g(cell), h(cell));
}

double ReplayedSearch::roundingAt(double value) const
{
    // Each of the moves that were summed may be off by half of the last of 24 bits.
    return m_strategy.countsMoves()
               ? 0
               : value * 0x1p-24 * std::min(16 + value / m_priority.step(), 2000.0);
}

CellId ReplayedSearch::best()
{
    while (!m_open.empty()
           && (!isOpen(m_open.top().cell)
               || m_open.top().foundAt != m_nodes[m_open.top().cell].foundAt))
        m_open.pop();
    return m_open.empty() ? noCell : m_open.top().cell;
}

void ReplayedSearch::expand(CellId cell)
{
    ++m_step;
    m_nodes[cell].state = Closed;
    m_graph.forEachStep(cell, Direction::Forward, [&](CellId next, double cost) {
        offer(next, cell, g(cell) + (m_strategy.countsMoves() ? 1 : cost));
    });
}

void ReplayedSearch::offer(CellId cell, CellId parent, double g)
{
    Node &node = m_nodes[cell];
    const double noise = m_priority.noiseAt(g);
    const bool mayOpen = isOpen(cell) || m_priority.reopens();
    if (!isFound(cell) || (mayOpen && g < node.g - noise)
        || (isOpen(cell) && m_stacking == Stacking::EachTime)) {
        open(cell, parent, g);
    } else if (g <= node.g + noise) {
        // Whole numbers and halves are exact, even in float.
        if (!isOpen(cell) && mayOpen && g * 64 != std::floor(g * 64))
            node.state = Rivalled;
        if (isOpen(cell) && m_tieOf && m_tieOf(cell, parent) < m_tieOf(cell, node.parent))
            node.parent = parent;
    }
}

void ReplayedSearch::open(CellId cell, CellId parent, double g)
{
    constexpr std::uint32_t stepMask = (1U << 30) - 1;
    Node &node = m_nodes[cell];
    node.g = g;
    node.parent = parent;
    node.foundAt = m_step & stepMask;
    node.state = Open;
    m_open.push({m_tieOf ? m_priority.rounded(f(cell)) : f(cell),
                 m_tieOf ? m_tieOf(cell, parent) : 0, cell, node.foundAt});
}

} // namespace pathsmith
