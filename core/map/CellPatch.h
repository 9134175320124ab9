#pragma once

#include "core/map/Region.h"

namespace pathsmith {

/// New terrains for some cells: one for each cell of the region, in order.
struct CellPatch {
    Region region;
    std::vector<TerrainId> terrains;
};

} // namespace pathsmith
