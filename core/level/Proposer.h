#pragma once

#include "core/base/Progress.h"
#include "core/level/Level.h"

namespace pathsmith {

/// The layer, and the tileset, in which a project's costs are written onto a Tiled level.
constexpr QLatin1String costLayerName("Pathsmith costs");

/// Fills the proposals of a level of layers, from the usual words in it, and adds to its notes.
/// A layer of costs that Pathsmith wrote speaks alone.
void proposeRules(Level &level, const Progress &progress);

/// Such as "Tile 3", by the id that Tiled shows for it in its tileset.
QString numberedName(const LevelTile &tile);

// The terrains that proposals share.
Terrain proposedGround();
Terrain proposedWall();

} // namespace pathsmith
