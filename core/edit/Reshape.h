#pragma once

#include "core/base/Progress.h"
#include "core/map/Project.h"

namespace pathsmith {

/// A project on another shape, and what the user should be told of its routes.
struct EditResult {
    Project project;
    QString note = {}; ///< Empty where every route end followed the map.
    QString loss = {}; ///< What is dropped, which they should hear of first.
};

/// A grid at another size. `anchor` is 0, 1 or 2 each way: the side that stays, or the middle.
EditResult resized(const Project &project, QSize size, QPoint anchor, Progress &progress);

/// The smallest part of the map that holds a region.
EditResult cropped(const Project &project, const Region &region, Progress &progress);

/// The same picture on another shape, stretched to fit: each cell takes the terrain at its centre.
EditResult resampled(const Project &project, ShapePtr shape, Progress &progress);

/// A grid as a mesh of as few triangles as its outlines need, for any-angle travel. Blocked cells
/// become holes, unless some unit can enter them.
EditResult meshed(const Project &project, Progress &progress);

/// Puts a map in a project's place. Route ends stay where they were, if that is still on the map.
EditResult withMap(const Project &project, Map map);

/// A size at which `tiling` has the proportions of `shape`. A small map gets several cells for each
/// of its own, so that walls and gaps one cell wide survive; a large one keeps its number.
QSize matchingSize(const Shape &shape, const Grid &tiling);

} // namespace pathsmith
