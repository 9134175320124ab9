#pragma once

#include "core/formats/Format.h"

namespace pathsmith {

Format tmxFormat();
Format tiledJsonFormat();

Import readTiledMap(const Source &source);

} // namespace pathsmith
