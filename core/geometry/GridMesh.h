#pragma once

#include "core/base/Progress.h"
#include "core/map/Map.h"

namespace pathsmith {

/// A grid's very cells, cut into the triangles of a mesh. Fences and links are left out.
Map triangulated(const Map &map, Progress &progress);

} // namespace pathsmith
