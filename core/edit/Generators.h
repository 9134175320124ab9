#pragma once

#include "core/base/Progress.h"
#include "core/map/Project.h"

namespace pathsmith {

enum class MapKind : std::uint8_t { Empty, Walls, Maze, Caves, Rooms, Terrain };
template <> std::span<const Choice> choices<MapKind>();

struct GeneratorSettings {
    MapKind kind = MapKind::Empty;
    std::uint64_t seed = 1;
    double density = 0.25; ///< The share of cells that scattered walls block.
};

/// A map in the default terrains, with one route that can be walked. The same settings give
/// the same project on every platform.
Project generate(ShapePtr shape, const GeneratorSettings &settings, Progress &progress);

/// A mesh to draw on: a rectangle of ground in two triangles, with one route.
Project emptyMesh(QSizeF size);

} // namespace pathsmith
