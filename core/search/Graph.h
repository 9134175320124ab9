#pragma once

#include "core/base/Progress.h"
#include "core/map/Map.h"

#include <bit>

namespace pathsmith {

/// Which way a search runs. Costs differ by direction, since a move pays for the cell it enters.
enum class Direction : std::uint8_t { Forward, Backward };

/// Calls `visit(i)` for each set bit i.
template <class Visit> void forEachMove(unsigned mask, const Visit &visit)
{
    for (; mask != 0; mask &= mask - 1)
        visit(std::countr_zero(mask));
}

/// An immutable snapshot of a map under rules of movement: the legal moves and their costs.
/// A move is legal one way exactly when it is legal the other.
class Graph {
public:
    /// Shares the moves of `earlier` where nothing but costs and colours has changed since.
    Graph(Map map, const Movement &movement, const Progress &progress,
          const Graph *earlier = nullptr);

    const Map &map() const { return m_map; }
    const Shape &shape() const { return *m_map.shape; }
    const Movement &movement() const { return m_movement; }
    Diagonal diagonal() const { return m_diagonal; }
    bool hasCornerMoves() const { return m_diagonal != Diagonal::Never; }

    /// Whether the agent may stand on a cell: it is neither blocked nor in the margin.
    bool isOpen(CellId cell) const { return m_topology->open[cell] != 0; }
    const std::vector<std::uint8_t> &openCells() const { return m_topology->open; }
    CellId openCount() const { return m_topology->openCount; }
    const std::vector<MoveMask> &legalMoves() const { return m_topology->legal; }
    /// The moves of every pattern in turn; see Shape::moveTable.
    const Move *moveTable() const { return m_topology->table.data(); }
    const Move *movesOf(CellId cell) const
    {
        return moveTable() + std::size_t(shape().pattern(cell)) * std::size_t(shape().moveCount());
    }

    /// Calls `visit(neighbour, length)` for each legal move.
    template <class Visit> void forEachNeighbour(CellId cell, const Visit &visit) const
    {
        const Move *moves = movesOf(cell);
        forEachMove(legalMoves()[cell], [&](int move) {
            visit(cell + CellId(moves[move].offset), moves[move].length);
        });
    }

    /// The share of a move's cost that the entered cell sets: 1 or a half.
    double enteredShare() const { return m_movement.stepCost == StepCost::Enter ? 1 : 0.5; }
    /// The length of the legal move between two cells.
    double moveLength(CellId from, CellId to) const;
    double moveCost(CellId from, CellId to, double length) const
    {
        return length
               * ((1 - enteredShare()) * m_map.terrainAt(from).cost
                  + enteredShare() * m_map.terrainAt(to).cost);
    }

    /// The open terrains that some cell has.
    const std::vector<TerrainId> &openTerrains() const { return m_topology->openTerrains; }
    double cheapest() const { return m_cheapest; }
    bool isUniform() const { return m_cheapest == m_dearest; }

    /// Whether every path is legal on both graphs, and costs the same.
    bool isEquivalentTo(const Graph &other) const;

private:
    struct Topology {
        std::vector<std::uint8_t> open;
        std::vector<MoveMask> legal;
        std::vector<Move> table;
        std::vector<TerrainId> openTerrains;
        CellId openCount = 0;
    };

    std::shared_ptr<const Topology> findTopology(const Progress &progress) const;

    Map m_map;
    Movement m_movement;
    Diagonal m_diagonal;
    std::shared_ptr<const Topology> m_topology;
    double m_cheapest = 1;
    double m_dearest = 1;
};

using GraphPtr = std::shared_ptr<const Graph>;

} // namespace pathsmith
