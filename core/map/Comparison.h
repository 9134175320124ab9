#pragma once

#include "core/map/Fences.h"
#include "core/map/Terrain.h"

namespace pathsmith {

/// Whether both block, or both are open at the same cost.
inline bool walkAlike(const Terrain &a, const Terrain &b)
{
    return a.blocked == b.blocked && (a.blocked || a.cost == b.cost);
}

/// The crossings that one bars and the other does not.
inline Fences symmetricDifference(const Fences &a, const Fences &b)
{
    return a.without(b).united(b.without(a));
}

} // namespace pathsmith
