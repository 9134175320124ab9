#pragma once

#include "core/formats/Format.h"

namespace pathsmith {

/// A .world file, or a folder.
Format tiledWorldFormat();

/// Reads either of those, or a map and all that its doors lead to.
LevelPtr readTiledWorld(const InputFile &source);

} // namespace pathsmith
