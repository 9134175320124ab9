#pragma once

#include "core/search/Graph.h"

namespace pathsmith {

/// The cells, other than the start and goal, whose loss alone would cut a route. Empty where there
/// is no path. The time is linear in the map, for each leg.
std::vector<CellId> chokePoints(const Graph &graph, std::span<const CellId> stops,
                                const Progress &progress);

} // namespace pathsmith
