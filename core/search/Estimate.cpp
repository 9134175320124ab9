#include "core/search/Estimate.h"

namespace pathsmith {

Estimate::Estimate(const Graph &graph, const Strategy &strategy, CellId start, CellId goal,
                   Direction direction, std::shared_ptr<const Landmarks> landmarks)
    : m_heuristic(strategy.usesHeuristic() ? strategy.heuristic : Heuristic::Zero),
      m_corners(graph.hasCornerMoves()), m_start(start), m_goal(goal), m_scale(graph.cheapest()),
      m_diagonalCost(assumedDiagonal(graph.shape(), graph.movement()))
{
    if (m_heuristic == Heuristic::Landmarks) {
        // Each further table tightens the bound less, and costs one more cache line for each cell.
        constexpr std::size_t tablesInUse = 8;
        m_landmarks = std::move(landmarks);
        m_potentials = m_landmarks->bestFor(start, goal, tablesInUse);
    }
    m_gatesToGoal = shortcutsFor(graph, goal, Direction::Forward);
    if (strategy.algorithm == Algorithm::Bidirectional)
        m_gatesFromStart = shortcutsFor(graph, start, Direction::Backward);
    m_span = between(graph.shape(), start, goal, m_gatesToGoal, start);
    if (strategy.algorithm == Algorithm::Bidirectional)
        m_balance = direction == Direction::Forward ? 0.5 : -0.5;
    m_isPlain = m_heuristic == Heuristic::Auto && m_gatesToGoal.empty() && m_balance == 0;
}

/// Dijkstra over the gates, as if all the ground between them were open and of the cheapest
/// terrain.
std::vector<Estimate::Shortcut> Estimate::shortcutsFor(const Graph &graph, CellId end,
                                                       Direction direction) const
{
    const LinkTable &links = graph.links();
    const std::vector<LinkTable::Gate> &gates = links.gates();
    const auto walk = [&](const LinkTable::Gate &a, const LinkTable::Gate &b) {
        return m_scale
               * std::max(0.0, graph.shape().openDistance(a.cell, b.cell, m_corners, m_diagonalCost)
                                   - a.radius - b.radius);
    };
    struct Node {
        std::size_t gate;
        double rest;
        bool leaps = false; ///< Its best way begins with a link.
    };
    std::vector<Node> waiting;
    waiting.reserve(gates.size());
    for (std::size_t gate = 0; gate < gates.size(); ++gate)
        waiting.push_back({gate, walk(gates[gate], {end})});
    std::vector<Shortcut> shortcuts;
    while (!waiting.empty()) {
        std::swap(*std::ranges::min_element(waiting, {}, &Node::rest), waiting.back());
        const Node taken = waiting.back();
        waiting.pop_back();
        if (taken.leaps || gates[taken.gate].radius > 0)
            shortcuts.push_back({gates[taken.gate], taken.rest});
        for (Node &node : waiting) {
            const double walked = walk(gates[node.gate], gates[taken.gate]);
            const double leapt = direction == Direction::Forward
                                     ? links.costBetweenGates(node.gate, taken.gate)
                                     : links.costBetweenGates(taken.gate, node.gate);
            if (taken.rest + std::min(walked, leapt) < node.rest)
                node = {node.gate, taken.rest + std::min(walked, leapt), leapt < walked};
        }
    }
    return shortcuts;
}

} // namespace pathsmith
