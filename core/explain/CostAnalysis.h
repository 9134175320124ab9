#pragma once

#include "core/explain/TerrainShares.h"
#include "core/solution/Solution.h"

namespace pathsmith {

/// What further searches tell about a path that has been found.
struct CostAnalysis {
    /// A cheapest path, where the one found is dearer.
    std::optional<SearchResult> better;
    /// The optimum with no via points, where the route has some.
    std::optional<double> freeCost;
    /// The split of the path found. The ranges are those of a cheapest path: this one, or `better`.
    std::vector<TerrainShare> shares;
    double linkCost = 0; ///< The part of its cost that is in no terrain.
    bool hasRanges = false;
};

enum class Ranges : std::uint8_t { Skip, Find };

/// `solution` must have a path. The ranges take a few searches for each terrain.
CostAnalysis analyseCost(const Solution &solution, Ranges ranges, Progress &progress);

} // namespace pathsmith
