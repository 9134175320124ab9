#pragma once

#include "core/search/Pathfinder.h"
#include "core/search/SearchResult.h"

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

/// The rest of a path's cost.
double costOfLinks(const Graph &graph, const SearchResult &result);

/// Fills in the ranges of `shares`, which are in the order of terrainShares().
void findStableRanges(const Graph &graph, std::span<const CellId> stops,
                      const SearchResult &cheapest, std::vector<TerrainShare> &shares,
                      Progress &progress, const GoalCellsPtr &goals = {});

} // namespace pathsmith
