#pragma once

#include "core/base/Progress.h"
#include "core/map/Grid.h"

namespace pathsmith {

/// Closes every cell whose centre is within `radius` of a closed cell's centre. `open` holds 1 for
/// each open cell. The time does not depend on the radius.
void closeMargin(const Grid &grid, double radius, std::vector<std::uint8_t> &open,
                 const Progress &progress);

} // namespace pathsmith
