#pragma once

#include "core/map/Terrain.h"

class QWidget;

namespace pathsmith {

/// What the cells of a removed terrain should become. Nothing if the user cancels.
std::optional<TerrainId> askForReplacement(QWidget *parent, const Terrains &terrains,
                                           TerrainId removed);

} // namespace pathsmith
