#pragma once

#include "core/search/Pathfinder.h"

namespace pathsmith {

/// One terrain's part in a path.
struct TerrainShare {
    TerrainId terrain = 0;
    double length = 0; ///< The length that is charged at this terrain's cost.
    double cost = 0;
    /// The costs of this terrain between which the path stays the cheapest. Unset where no allowed
    /// cost in that direction would move it.
    std::optional<double> stableFrom;
    std::optional<double> stableTo;
};

/// A share's range in words, such as "0.8 to 2.8" or "up to 0.6".
QString describeRange(const TerrainShare &share, int digits);

/// Splits a path's cost among the open terrains on the map. The ranges are left unset.
std::vector<TerrainShare> terrainShares(const Graph &graph, std::span<const CellId> path);

/// Fills in the ranges of `shares`, which must be those of a cheapest path through `stops`.
void findStableRanges(const Graph &graph, std::span<const CellId> stops,
                      std::vector<TerrainShare> &shares, Progress &progress);

} // namespace pathsmith
