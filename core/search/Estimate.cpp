#include "core/search/Estimate.h"

namespace pathsmith {

Estimate::Estimate(const Graph &graph, const Strategy &strategy, CellId start, CellId goal)
    : m_heuristic(strategy.usesHeuristic() ? strategy.heuristic : Heuristic::Zero),
      m_corners(graph.hasCornerMoves()), m_start(start), m_goal(goal), m_scale(graph.cheapest()),
      m_diagonalCost(assumedDiagonal(graph.shape(), graph.movement()))
{}

Estimate::Estimate(const Graph &graph, const Strategy &strategy, CellId start, CellId goal,
                   Direction direction, std::shared_ptr<const Landmarks> landmarks)
    : Estimate(graph, strategy, start, goal)
{
    choosePotentials(std::move(landmarks));
    const auto shortcutsAt = [&](CellId end, Direction way) {
        return shortcutsFor(graph, way, [&](CellId cell) {
            return graph.shape().openDistance(cell, end, m_corners, m_diagonalCost);
        });
    };
    m_shortcutsToGoal = shortcutsAt(goal, Direction::Forward);
    if (strategy.algorithm == Algorithm::Bidirectional)
        m_shortcutsFromStart = shortcutsAt(start, Direction::Backward);
    m_span = between(graph.shape(), start, goal, m_shortcutsToGoal, start);
    if (strategy.algorithm == Algorithm::Bidirectional)
        m_balance = direction == Direction::Forward ? 0.5 : -0.5;
    m_isPlain = m_heuristic == Heuristic::Auto && m_shortcutsToGoal.empty() && m_balance == 0;
}

Estimate::Estimate(const Graph &graph, const Strategy &strategy, CellId start,
                   std::span<const CellId> goals, std::shared_ptr<const Landmarks> landmarks)
    : Estimate(graph, strategy, start, goals.empty() ? start : goals.front())
{
    if (goals.empty())
        m_heuristic = Heuristic::Zero;
    if (m_heuristic == Heuristic::Zero)
        return;
    const Shape &shape = graph.shape();
    m_nearestGoal.emplace(goals, start,
                          [&](CellId from, CellId to) { return distance(shape, from, to); });
    m_goal = m_nearestGoal->nearest();
    choosePotentials(std::move(landmarks));
    for (const double *potential : m_potentials)
        m_potentialsAtGoals.push_back(
            potential[std::ranges::max(goals, {}, [&](CellId goal) { return potential[goal]; })]);
    if (!isGeometric())
        m_shortcutsToGoal = shortcutsFor(graph, Direction::Forward,
                                         [&](CellId cell) { return nearestDistance(shape, cell); });
}

void Estimate::choosePotentials(std::shared_ptr<const Landmarks> landmarks)
{
    if (m_heuristic != Heuristic::Landmarks)
        return;
    // Each further table tightens the bound less, and costs one more cache line for each cell.
    constexpr std::size_t tablesInUse = 8;
    m_landmarks = std::move(landmarks);
    m_potentials = m_landmarks->bestFor(m_start, m_goal, tablesInUse);
}

/// Dijkstra over the clusters, as if all the ground between them were open and of the cheapest
/// terrain.
std::vector<Estimate::Shortcut>
Estimate::shortcutsFor(const Graph &graph, Direction direction,
                       const std::function<double(CellId)> &toEnd) const
{
    const LinkTable &links = graph.links();
    const std::vector<LinkTable::LinkCluster> &clusters = links.clusters();
    const auto walk = [&](const LinkTable::LinkCluster &a, const LinkTable::LinkCluster &b) {
        return m_scale
               * std::max(0.0, graph.shape().openDistance(a.cell, b.cell, m_corners, m_diagonalCost)
                                   - a.radius - b.radius);
    };
    struct Node {
        std::size_t cluster;
        double rest;
        bool directedLinks = false; ///< Its best way begins with a link.
    };
    std::vector<Node> waiting;
    waiting.reserve(clusters.size());
    for (std::size_t cluster = 0; cluster < clusters.size(); ++cluster)
        waiting.push_back(
            {cluster,
             m_scale * std::max(0.0, toEnd(clusters[cluster].cell) - clusters[cluster].radius)});
    std::vector<Shortcut> shortcuts;
    while (!waiting.empty()) {
        std::swap(*std::ranges::min_element(waiting, {}, &Node::rest), waiting.back());
        const Node taken = waiting.back();
        waiting.pop_back();
        if (taken.directedLinks || clusters[taken.cluster].radius > 0)
            shortcuts.push_back({clusters[taken.cluster], taken.rest});
        for (Node &node : waiting) {
            const double walked = walk(clusters[node.cluster], clusters[taken.cluster]);
            const double linked = direction == Direction::Forward
                                      ? links.costBetweenClusters(node.cluster, taken.cluster)
                                      : links.costBetweenClusters(taken.cluster, node.cluster);
            if (taken.rest + std::min(walked, linked) < node.rest)
                node = {node.cluster, taken.rest + std::min(walked, linked), linked < walked};
        }
    }
    return shortcuts;
}

} // namespace pathsmith
