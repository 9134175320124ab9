#pragma once

#include "core/formats/Format.h"

namespace pathsmith {

/// A Wavefront navigation mesh in the XZ plane. Its materials are terrains.
Format objFormat();

/// The convex polygons of the Polyanya benchmarks, versions 2 and 3.
Format polygonMeshFormat();

} // namespace pathsmith
