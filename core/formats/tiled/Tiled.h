#pragma once

#include "core/formats/Format.h"

namespace pathsmith {

Format tmxFormat();
Format tiledJsonFormat();

Level readTiledLevel(const InputFile &source, LevelFiles &files);

} // namespace pathsmith
