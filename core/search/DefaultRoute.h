#pragma once

#include "core/base/Progress.h"
#include "core/map/Project.h"

namespace pathsmith {

/// A route between far-apart cells that can be walked; nothing if no cell is open. It begins at
/// `from` if that is open.
std::optional<Route> farApartRoute(const Map &map, const Movement &movement,
                                   const Progress &progress, CellId from = noCell);

/// The same, but clear of the walls where the map has room. The very farthest cells of a scanned
/// building lie in some crack, or outside it.
std::optional<Route> roomyRoute(const Map &map, const Movement &movement, const Progress &progress);

} // namespace pathsmith
