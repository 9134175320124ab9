#pragma once

#include "core/anyangle/ConvexPolygons.h"

#include <array>
#include <limits>

namespace pathsmith {

/// The lines that touch two corners without cutting into either, of which the middle of every
/// shortest line is made: the reduced visibility graph. It is searched by A* with landmarks.
class CornerGraph {
public:
    /// A corner that a point sees, and the cost of the straight line to it.
    struct Sighting {
        int corner;
        double cost;
    };
    struct Way {
        std::vector<int> corners; ///< Empty where there is no way.
        double cost;
        std::uint64_t expanded = 0;
    };

    /// A pair of corners may be given either way round, or both. `cost` is for a unit of length.
    CornerGraph(const ConvexPolygons &map, double cost, std::vector<std::pair<int, int>> pairs,
                const Progress &progress);

    /// Memory is reused from query to query.
    Way cheapest(std::span<const Sighting> fromStart, std::span<const Sighting> fromGoal,
                 QPointF goal);

private:
    static constexpr std::size_t landmarkCount = 8;
    static constexpr double unseen = std::numeric_limits<double>::infinity();
    using Costs = std::array<double, landmarkCount>;

    struct Edge {
        QPointF direction; ///< Of length 1.
        double cost;
        int corner;
    };
    struct Node {
        double g = unseen;
        double h = 0;
        double toGoal = unseen; ///< Straight, where it sees the goal.
        int parent = -1;
    };

    /// In a row of corners along an axis, each needs an edge only to the next. `pairs` are sorted.
    void dropEdgesPastCorners(const std::vector<std::pair<int, int>> &pairs);
    /// Leaves the costs in the nodes, and returns the last corner of the way, or -1.
    template <class Bound>
    int search(std::span<const Sighting> origins, const Bound &bound, bool onlyTaut, Way &way);
    std::vector<double> costsFrom(int corner);

    const ConvexPolygons &m_map;
    double m_cost;
    std::vector<int> m_firstEdge; ///< For each corner, and one past the last.
    std::vector<Edge> m_edges;
    std::vector<Costs> m_landmarks; ///< For each corner.
    std::vector<Node> m_nodes;
    std::vector<int> m_touched;
    std::vector<std::pair<double, int>> m_open;
};

} // namespace pathsmith
