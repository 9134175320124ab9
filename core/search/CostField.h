#pragma once

#include "core/search/Graph.h"
#include "core/search/NodeTable.h"

namespace pathsmith {

constexpr double unreachable = std::numeric_limits<double>::infinity();

/// The true cost from `origin` to every cell (Forward), or from every cell to it (Backward).
std::vector<double> costField(const Graph &graph, CellId origin, Direction direction,
                              Progress &progress);

/// The same as the search leaves it, which takes less memory to make.
NodeTable dijkstraField(const Graph &graph, CellId origin, Direction direction, Progress &progress);

/// The next cell on a cheapest way down a Backward field; noCell at its origin or where cut off.
CellId downhill(const Graph &graph, const std::vector<double> &field, CellId origin, CellId cell);

} // namespace pathsmith
