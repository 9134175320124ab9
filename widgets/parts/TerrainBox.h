#pragma once

#include "widgets/editor/Brush.h"

#include <QComboBox>

namespace pathsmith {

/// A box that chooses the brush's terrain, for when the list of terrains is out of sight.
QComboBox *terrainBox(const Document &document, Brush &brush);

} // namespace pathsmith
