#pragma once

#include "core/search/Graph.h"

namespace pathsmith {

/// True costs to and from a few far-flung cells, which bound every other cost from below by the
/// triangle inequality.
class Landmarks {
public:
    /// For any cells a and b, the cost from a to b is at least potential[a] - potential[b].
    using Table = std::vector<double>;

    Landmarks(GraphPtr graph, Progress &progress);

    /// Whether these bounds were made for `graph`. No others may be used with it.
    bool fit(const Graph &graph) const { return m_graph->isEquivalentTo(graph); }

    const std::vector<CellId> &cells() const { return m_cells; }
    /// The `count` potentials that bound the cost from `start` to `goal` most tightly.
    std::vector<const double *> bestFor(CellId start, CellId goal, std::size_t count) const;

private:
    GraphPtr m_graph;
    std::vector<CellId> m_cells;
    std::vector<Table> m_potentials;
};

} // namespace pathsmith
