#pragma once

#include "core/formats/Format.h"

namespace pathsmith {

/// A Wavefront navigation mesh. Its materials, or else its groups, are terrains.
Format objFormat();

/// The same in glTF 2.0, as text or as GLB.
Format gltfFormat();

/// The convex polygons of the Polyanya benchmarks, versions 2 and 3.
Format polygonMeshFormat();

} // namespace pathsmith
