#pragma once

#include "core/base/Progress.h"
#include "core/map/Map.h"
#include "core/search/LinkTable.h"
#include "core/search/Topology.h"

#include <bit>

namespace pathsmith {

/// One step of a path.
struct PathStep {
    double length = 0;
    double cost = 0;
    int link = -1; ///< The index of the link that it takes, if any.
};

/// Calls `visit(i)` for each set bit i.
template <class Visit> void forEachMove(unsigned mask, const Visit &visit)
{
    for (; mask != 0; mask &= mask - 1)
        visit(std::countr_zero(mask));
}

/// An immutable snapshot of a map under rules of movement: the legal moves and their costs.
class Graph {
public:
    /// With `earlier`, the time grows only with what has changed since, where that is little.
    Graph(Map map, const Movement &movement, const Progress &progress,
          const Graph *earlier = nullptr);

    const Map &map() const { return m_map; }
    const Shape &shape() const { return *m_map.shape; }
    const Movement &movement() const { return m_movement; }
    Diagonal diagonal() const { return m_diagonal; }
    /// Whether paths are straight lines between any points, and not moves between centres.
    bool isAnyAngle() const { return shape().isAnyAngle(m_movement); }
    bool hasCornerMoves() const { return m_diagonal != Diagonal::Never; }

    /// Whether the agent may stand on a cell: it is neither blocked nor in the margin.
    bool isOpen(CellId cell) const { return m_topology->tables.open[cell] != 0; }
    const std::vector<std::uint8_t> &openCells() const { return m_topology->tables.open; }
    CellId openCount() const { return m_topology->openCount; }
    /// Backward, a move's bit says that the move from that neighbour to the cell is legal.
    const std::vector<MoveMask> &legalMoves(Direction direction = Direction::Forward) const
    {
        return direction == Direction::Backward && isDirected() ? m_topology->tables.legalBack
                                                                : m_topology->tables.legal;
    }
    /// Whether some move may be legal only one way.
    bool isDirected() const { return !m_topology->tables.legalBack.empty(); }
    bool hasOneWayFences() const { return m_topology->hasOneWayFences; }
    const LinkTable &links() const { return m_topology->links; }
    /// The moves of every pattern in turn; see Shape::moveTable.
    const Move *moveTable() const { return m_topology->moves.data(); }
    const Move *movesOf(CellId cell) const
    {
        return moveTable() + std::size_t(shape().pattern(cell)) * std::size_t(shape().moveCount());
    }

    /// Calls `visit(next, cost)` for each legal move and link among `allowed`: those from the cell
    /// or, backward, those into it.
    template <class Visit>
    void forEachStep(CellId cell, Direction direction, const Visit &visit,
                     unsigned allowed = ~0U) const
    {
        const Move *moves = movesOf(cell);
        const unsigned legal = legalMoves(direction)[cell] & allowed;
        forEachMove(legal & ~linkBit, [&](int move) {
            const CellId next = cell + CellId(moves[move].offset);
            // Most callers only want to know what is connected.
            if constexpr (std::is_invocable_v<Visit, CellId>)
                visit(next);
            else if (direction == Direction::Forward)
                visit(next, moveCost(cell, next, moves[move].length));
            else
                visit(next, moveCost(next, cell, moves[move].length));
        });
        if ((legal & linkBit) == 0)
            return;
        for (const DirectedLink &directed : links().from(cell, direction)) {
            if constexpr (std::is_invocable_v<Visit, CellId>)
                visit(directed.to);
            else
                visit(directed.to, directed.cost);
        }
    }
    /// Whether the edge between two cells may be crossed from the first.
    bool mayCross(CellId from, CellId to) const
    {
        const int edge = shape().edgeBetween(from, to);
        return edge >= 0 && (legalMoves()[from] >> edge & 1) != 0;
    }

    /// The share of a move's cost that the entered cell sets: 1 or a half.
    double enteredShare() const { return m_movement.stepCost == StepCost::Enter ? 1 : 0.5; }
    /// The cheapest legal step between two cells. A move wins a tie with a link. Its cost is
    /// infinite where there is none.
    PathStep stepBetween(CellId from, CellId to) const;
    double moveCost(CellId from, CellId to, double length) const
    {
        return length
               * ((1 - enteredShare()) * m_map.terrainAt(from).cost
                  + enteredShare() * m_map.terrainAt(to).cost);
    }

    /// The open terrains that some cell has.
    const std::vector<TerrainId> &openTerrains() const { return m_openTerrains; }
    double cheapest() const { return m_cheapest; }
    bool isUniform() const { return m_cheapest == m_dearest; }

    /// Whether every path is legal on both graphs, and costs the same.
    bool isEquivalentTo(const Graph &other) const;

    /// The cells whose moves, or the terrains that those pay for, may differ from an earlier
    /// graph's. Nothing where that could be any.
    std::optional<Region> changedSince(const Graph &earlier) const;

private:
    std::shared_ptr<const Topology> topologyAfter(const Graph &earlier) const;

    Map m_map;
    Movement m_movement;
    Diagonal m_diagonal;
    std::shared_ptr<const Topology> m_topology;
    std::vector<TerrainId> m_openTerrains;
    double m_cheapest = 1;
    double m_dearest = 1;
};

using GraphPtr = std::shared_ptr<const Graph>;

} // namespace pathsmith
