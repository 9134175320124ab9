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
    m_span = between(graph.shape(), start, goal);
    if (strategy.algorithm == Algorithm::Bidirectional)
        m_balance = direction == Direction::Forward ? 0.5 : -0.5;
}

} // namespace pathsmith
