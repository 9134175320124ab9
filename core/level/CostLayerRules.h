#pragma once

#include "core/base/Progress.h"
#include "core/level/Level.h"

namespace pathsmith {

/// Fills a level's proposals from its layer of costs alone, which is the layer at `index`.
void proposeFromCostLayer(Level &level, std::size_t index, const Progress &progress);

} // namespace pathsmith
