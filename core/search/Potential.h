#pragma once

#include "core/search/GraphChange.h"
#include "core/search/NodeTable.h"

namespace pathsmith {

/// The cost to one cell from everywhere, kept true as a lower bound while the map is edited: for
/// any cells a and b, the cost from a to b is at least at(a) - at(b). A* that is guided by it
/// strays from the path only as far as the edits since have made worthwhile.
///
/// Walls and dearer ground need no work, since a bound stays a bound. A move that has become
/// cheaper is passed on to the cells behind it, if those are few. If not, the field is squeezed
/// instead: across the band of costs that the move spans, it falls more gently everywhere.
class Potential {
public:
    Potential(GraphPtr graph, CellId goal, Progress &progress);

    /// Makes it hold on another graph. False if that differs too widely; it then still holds on the
    /// last.
    bool follow(GraphPtr graph);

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

    GraphPtr m_graph;
    NodeTable m_costs;
    double m_most = 0;
    double m_bandWidth;
    double m_bandsPerCost;
    std::vector<Band> m_bands;
};

} // namespace pathsmith
