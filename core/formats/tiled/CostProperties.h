#pragma once

#include "core/level/Level.h"

#include <QJsonArray>

#include <functional>

namespace pathsmith::tiled {

// The tileset of costs has properties for what its layer cannot show: the terrains of cells that
// get no tile, the fences, and a digest of the level that it was written for.

/// For each cell, whether a layer other than that of costs has a tile in its column and row.
std::vector<std::uint8_t> tiledCells(const Level &level);

/// The commonest terrain among the cells with no tile; noTerrain where all have one.
TerrainId emptyTerrain(const Map &map, const std::vector<std::uint8_t> &hasTile);

/// The name, type and value of each property.
QJsonArray costTilesetProperties(const Map &map, const Level &level,
                                 const std::vector<std::uint8_t> &hasTile);

/// Completes a level's layer of costs by those properties, and adds a note if the level has changed
/// since. `tileWithId` gives a tile of that tileset.
void applyCostProperties(const QList<Property> &properties, Level &level, LevelLayer &layer,
                         const std::function<TileRef(TerrainId)> &tileWithId);

} // namespace pathsmith::tiled
