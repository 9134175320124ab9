#pragma once

#include "core/base/Progress.h"
#include "core/map/Project.h"
#include "core/verify/Mistakes.h"

namespace pathsmith {

constexpr int largestTrapSide = 12;

/// A small map whose route comes out at another cost under a mistake, with every way of breaking
/// ties. `settings` are the right ones, and the project gets them. Throws an Error if no such map
/// turns up.
Project generateTrap(const ShapePtr &shape, Settings settings, const Mistake &mistake,
                     std::uint64_t seed, Progress &progress);

/// So many such maps for each of the common mistakes, as plain grids in JSON with their right
/// costs: a test for one's own code.
QByteArray trapSetJson(const Movement &movement, int mapsEach, Progress &progress);

} // namespace pathsmith
