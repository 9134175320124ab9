#pragma once

#include "core/search/GoalCells.h"

namespace pathsmith {

/// The cells, other than the start and goal, whose loss alone would cut a route. Empty where there
/// is no path. The time is linear in the map, for each leg.
/// With `goals`, the last leg may end at any of those.
std::vector<CellId> chokePoints(const Graph &graph, std::span<const CellId> stops,
                                const Progress &progress, const GoalCells *goals = nullptr);

} // namespace pathsmith
