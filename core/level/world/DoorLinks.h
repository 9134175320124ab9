#pragma once

#include "core/map/Project.h"

namespace pathsmith {

// What a world's doors come to on its map as that is now, paint included.

/// Empty except in a world that has been read.
std::span<const Door> doorsOf(const Project &project);

/// noCell for a door with a fault.
CellId arrivalOf(const Project &project, const Door &door);
std::optional<DoorFault> faultOf(const Project &project, const Door &door);

/// The map's links, with those of the doors made afresh. A door's link that the user has named,
/// priced or kept to some units stays so.
Links linksWithDoors(const Project &project);

} // namespace pathsmith
