#pragma once

#include "core/search/GraphChange.h"
#include "core/search/NodeTable.h"

namespace pathsmith {

/// The cost to one cell from everywhere, kept as a lower bound while the map is edited. A* that
/// takes it as its estimate is exact, and explores little more than the path. The idea is that of
/// Adaptive A* (Koenig and Likhachev, 2005) and of Generalized Adaptive A* (Sun, Koenig and Yeoh,
/// 2008).
///
/// The invariant is that at(a) - at(b) is at most the cost of every legal move from a to b. Summed
/// along any path, that makes at(a) - at(b) a lower bound between any two cells. Each kind of edit
/// keeps it:
///
/// - A new wall, a new fence or costlier ground only removes moves or raises their costs, so every
///   inequality still holds.
/// - A terrain whose cost falls to a share s of what it was lowers no move by more than that share.
///   The whole field is scaled by s.
/// - A cell that opens had no moves, so it may take any value. It gets the least of its neighbours'
///   values plus the move, which satisfies the moves that leave it. The moves into it are new, and
///   come under the next case.
/// - Where a new or cheaper move from a to b breaks the inequality, a is lowered to b's value plus
///   the move. That can only break moves into a, so those are lowered in turn, as in Dijkstra's
///   algorithm, until none is broken.
/// - If that would touch too many cells, the field is squeezed instead. Values between those of a
///   and b are drawn together by the share that the move needs. This mapping keeps the order of
///   values and never widens a difference, so it breaks no other move.
class CostToGoalField {
public:
    CostToGoalField(GraphPtr graph, CellId goal, Progress &progress);

    /// Makes it hold on another graph. False if that differs too widely; it then still holds on the
    /// last.
    bool update(GraphPtr graph);

    double at(CellId cell) const
    {
        const double cost = rawAt(cell);
        const auto index = std::size_t(cost * m_bandsPerCost);
        return cost
               - (m_bands[index].lost
                  + m_bands[index].squeeze * (cost - double(index) * m_bandWidth));
    }
    void prefetch(CellId cell) const { m_costs.prefetchG(cell); }

private:
    struct Band {
        double squeeze = 0; ///< The share of its width that is lost.
        double lost = 0;    ///< In all the bands below.
    };

    /// A cell that is cut off counts as the furthest.
    double rawAt(CellId cell) const { return m_costs.isReached(cell) ? m_costs.g(cell) : m_most; }
    double noiseAt(double cost) const
    {
        return 1e-7 * m_graph->cheapest() * m_graph->shape().cellSize() + 1e-14 * cost;
    }
    /// Lowers `cells`, and those behind them, for as long as they are `allowed`. If that would take
    /// more than `most`, it changes nothing and returns false.
    bool passOn(const std::vector<CellId> &cells, std::size_t most,
                const std::function<bool(CellId)> &allowed);
    void squeezeFor(const std::vector<CellId> &cells);
    void sumBands();
    /// The invariant, for the moves that leave one cell.
    bool holdsAt(CellId cell) const;

    GraphPtr m_graph;
    NodeTable m_costs;
    double m_most = 0;
    double m_bandWidth;
    double m_bandsPerCost;
    std::vector<Band> m_bands;
};

} // namespace pathsmith
