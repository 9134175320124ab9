#pragma once

#include "core/map/Project.h"

namespace pathsmith {

/// Takes a terrain out of the list, and gives its cells and rules to `replacement`.
void removeTerrain(Project &project, TerrainId terrain, TerrainId replacement);

/// Moves a terrain to another place in the list.
void moveTerrain(Project &project, TerrainId from, TerrainId to);

/// Makes a one-time copy of a linked level: with no link, and only the terrains that cells have.
void keepMapAlone(Project &project);

} // namespace pathsmith
