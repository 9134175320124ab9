#pragma once

#include "core/search/Graph.h"
#include "core/search/NodeTable.h"

namespace pathsmith {

constexpr double unreachable = std::numeric_limits<double>::infinity();

/// The true cost from `origin` to every cell (Forward), or from every cell to it (Backward).
std::vector<double> costField(const Graph &graph, CellId origin, Direction direction,
                              Progress &progress);

/// The same for the nearest of several origins.
std::vector<double> costField(const Graph &graph, std::span<const CellId> origins,
                              Direction direction, Progress &progress);
/// The same as the search leaves it, which takes less memory to make. Costs above `limit` may be
/// too high or missing.
NodeTable dijkstraField(const Graph &graph, std::span<const CellId> origins, Direction direction,
                        Progress &progress, double limit = unreachable);

/// The next cell on a cheapest way down a Backward field; noCell at an origin or where cut off.
/// The origins are in order.
CellId downhill(const Graph &graph, const std::vector<double> &field,
                std::span<const CellId> origins, CellId cell);

} // namespace pathsmith
