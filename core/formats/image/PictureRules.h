#pragma once

#include "core/base/Progress.h"
#include "core/level/Level.h"

namespace pathsmith {

/// Fills the palette and the proposals of a level that has its pixels, and adds to its notes.
///
/// A picture of dark walls on light ground gets a threshold. One of a few colours gets a terrain
/// for each, and any other is read in bands of lightness.
void proposePictureRules(Level &level, const Progress &progress);

} // namespace pathsmith
