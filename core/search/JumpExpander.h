#pragma once

#include "core/map/SquareGrid.h"
#include "core/search/BestFirstSearch.h"
#include "core/search/JumpTable.h"

namespace pathsmith {

/// Jump point search (Harabor and Grastien, 2011), with the pruning and the scans by blocks of bits
/// of their 2014 paper. It offers the jump points that can be seen from a cell. A jump runs
/// diagonally and then straight, and the cell where it bends never goes on the open list.
template <class Tiling> class JumpExpander {
public:
    JumpExpander(const Graph &graph, const Tiling &grid, const JumpTable &table, CellId goal)
        : m_grid(grid), m_table(table), m_legal(graph.legalMoves().data()), m_goal(goal),
          m_straightCost(graph.cheapest()),
          m_diagonalCost(graph.cheapest() * graph.movement().diagonalCost)
    {
        for (int heading = 0; heading < 4; ++heading)
            m_goalBits[heading] = table.view(heading).bitOf(grid.axial(goal));
    }

    template <class Offer>
    void expand(CellId cell, const NodeTable &nodes, double noise, const Offer &offer) const
    {
        const double g = nodes.g(cell);
        const auto land = [&](CellId point, double cost) {
            if (nodes.wouldImprove(point, cost + noise))
                offer(point, cost, jumpMove);
        };
        runFrom(cell, nodes.parent(cell), g, land);
    }

    /// The two ends of every run that expand() looks along, whether or not it leads anywhere.
    std::vector<std::array<CellId, 2>> scansFrom(CellId cell, CellId parent) const
    {
        ScanRecorder watcher;
        runFrom(cell, parent, 0, watcher);
        return watcher.scans;
    }

private:
    struct ScanRecorder {
        void operator()(CellId /*point*/, double /*cost*/) const {}
        mutable std::vector<std::array<CellId, 2>> scans;
    };

    template <class Land> void runFrom(CellId cell, CellId parent, double g, const Land &land) const
    {
        const QPoint at = m_grid.axial(cell);
        const unsigned moves = movesFrom(cell, parent);
        forEachMove(moves & edgeMoves, [&](int heading) {
            runStraight(cell, g, heading, m_table.view(heading).bitOf(at), land);
        });
        forEachMove(moves & ~edgeMoves, [&](int move) { runDiagonally(cell, g, move, land); });
    }

    static constexpr unsigned edgeMoves = 0xf;

    /// Corner move 4 + i lies between heading i and the one before it.
    static unsigned cornerBefore(int heading) { return 16U << (heading % 4); }

    /// Onwards, and round whichever side has just opened.
    unsigned movesFrom(CellId cell, CellId parent) const
    {
        if (parent == cell)
            return m_legal[cell];
        const QPoint delta = m_grid.axial(cell) - m_grid.axial(parent);
        const bool level = std::abs(delta.x()) > std::abs(delta.y());
        const int heading =
            level ? 2 - std::clamp(delta.x(), -1, 1) : 1 + std::clamp(delta.y(), -1, 1);
        const unsigned opened =
            m_legal[cell] & ~unsigned(m_legal[m_grid.moved(cell, -JumpTable::headings[heading])]);
        const unsigned left = 1U << ((heading + 3) % 4);
        const unsigned right = 1U << ((heading + 1) % 4);
        const unsigned wanted = 1U << heading | ((opened & left) ? left | cornerBefore(heading) : 0)
                                | ((opened & right) ? right | cornerBefore(heading + 1) : 0);
        return wanted & m_legal[cell];
    }

    template <class Land>
    void runStraight(CellId cell, double g, int heading, std::int64_t bit, const Land &land) const
    {
        const int distance = m_table.view(heading).scan(bit, m_goalBits[heading]);
        if (distance != 0)
            land(m_grid.moved(cell, distance * JumpTable::headings[heading]),
                 g + distance * m_straightCost);
        if constexpr (std::is_same_v<Land, ScanRecorder>) {
            CellId end = m_grid.moved(cell, distance * JumpTable::headings[heading]);
            while (distance == 0 && (m_legal[end] >> heading & 1) != 0)
                end = m_grid.moved(end, JumpTable::headings[heading]);
            land.scans.push_back({cell, end});
        }
    }

    template <class Land>
    void runDiagonally(CellId cell, double g, int move, const Land &land) const
    {
        const int first = (move + 3) % 4;
        const int second = move % 4;
        const QPoint step = JumpTable::headings[first] + JumpTable::headings[second];
        std::int64_t firstBit = m_table.view(first).bitOf(m_grid.axial(cell));
        std::int64_t secondBit = m_table.view(second).bitOf(m_grid.axial(cell));
        const std::int64_t firstStride = m_table.view(first).strideOf(step);
        const std::int64_t secondStride = m_table.view(second).strideOf(step);

        while (m_legal[cell] >> move & 1) {
            if constexpr (std::is_same_v<Land, ScanRecorder>)
                land.scans.push_back({cell, m_grid.moved(cell, step)});
            cell = m_grid.moved(cell, step);
            g += m_diagonalCost;
            if (cell == m_goal) {
                land(cell, g);
                return;
            }
            firstBit += firstStride;
            secondBit += secondStride;
            runStraight(cell, g, first, firstBit, land);
            runStraight(cell, g, second, secondBit, land);
        }
    }

    const Tiling &m_grid;
    const JumpTable &m_table;
    const MoveMask *m_legal;

    CellId m_goal;
    std::array<std::int64_t, 4> m_goalBits = {};
    double m_straightCost;
    double m_diagonalCost;
};

} // namespace pathsmith
