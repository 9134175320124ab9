#pragma once

#include "core/formats/Format.h"

namespace pathsmith {

/// A picture, by default one cell to a pixel.
Format imageFormat();

/// A ROS occupancy map: a YAML file that describes a picture.
Format rosFormat();

/// A level of squares whose art is a picture, `cellSize` pixels to a cell.
Level pictureLevel(const QImage &image, int cellSize);

/// A picture's level with the light that falls on it left in. Null where none was taken out.
LevelPtr withUnevenLight(const Level &level, const Progress &progress);

} // namespace pathsmith
