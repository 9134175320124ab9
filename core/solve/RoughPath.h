#pragma once

#include "core/base/Progress.h"
#include "core/search/SearchResult.h"
#include "core/solution/Problem.h"

namespace pathsmith {

/// A path that can be walked, found in a small part of the time of the cheapest. A search of the
/// map in blocks picks a corridor, and the real search keeps to that.
///
/// It is for large grids and plain goals. It has no path where the corridor has none, as in a maze.
SearchResult roughPath(const Problem &problem, Progress &progress);

} // namespace pathsmith
