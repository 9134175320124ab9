#pragma once

#include "core/formats/Format.h"

namespace pathsmith {

Format tmxFormat();
Format tiledJsonFormat();

Level readTiledLevel(const InputFile &source, LevelFiles &files);

/// One tile for each terrain, in a row.
QImage tilesetImage(const Terrains &terrains, const Grid &grid, QSize tile);

} // namespace pathsmith
