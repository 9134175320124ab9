#pragma once

#include "core/sight/Ground.h"
#include "core/sight/SightTrace.h"

namespace pathsmith {

/// A cheap line over terrains of different costs, which bends at their borders as light does.
///
/// A* over points spaced along every edge chooses the edges to cross. Where to cross those is a
/// convex problem, and is then solved to the last digits. No bound is proved for the choice of
/// edges. `trace` may be null; it gets a step for each edge, as the search first reaches that.
Course refractedCourse(const Ground &ground, const Site &start, const Site &goal, bool estimates,
                       SightTrace *trace, const Progress &progress);

} // namespace pathsmith
