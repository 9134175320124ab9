#pragma once

#include "core/search/Graph.h"

namespace pathsmith {

/// True costs to and from a few far-flung cells, which bound every other cost from below by the
/// triangle inequality. This is the ALT heuristic of Goldberg and Harrelson (2005).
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

/// Chooses `count` landmarks, each the node that is furthest from all those before it. The first is
/// the furthest by `fromSeed`. `measure(node)` must return the costs from a node to all nodes.
void chooseLandmarks(const std::vector<double> &fromSeed, std::size_t count,
                     const std::function<std::vector<double>(std::size_t node)> &measure);

} // namespace pathsmith
