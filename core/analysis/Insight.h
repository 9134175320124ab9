#pragma once

#include "core/analysis/Solution.h"
#include "core/analysis/TerrainShares.h"

namespace pathsmith {

/// What further searches tell about a path that has been found.
struct Insight {
    /// A cheapest path, where the one found is dearer.
    std::optional<SearchResult> better;
    /// The optimum with no via points, where the route has some.
    std::optional<double> freeCost;
    /// The split of the path found. The ranges are those of a cheapest path: this one, or `better`.
    std::vector<TerrainShare> shares;
    double linkCost = 0; ///< The part of its cost that is in no terrain.
    bool hasRanges = false;
};

/// `solution` must have a path. The ranges take a few searches for each terrain.
Insight findInsight(const Solution &solution, bool withRanges, Progress &progress);

} // namespace pathsmith
