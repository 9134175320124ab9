#pragma once

#include "core/anyangle/MeshGoals.h"

namespace pathsmith {

/// A cheap line over terrains of different costs, which bends at their borders as light does.
///
/// It is the weighted region problem, solved with the Steiner points of Lanthier, Maheshwari and
/// Sack (1997). A* over points spaced along every edge chooses the edges to cross. Where to cross
/// those is a convex problem, and is then solved to the last digits. No bound is proved for the
/// choice of edges, nor for the corridor to which A* keeps on a large mesh. `trace` may be null; it
/// gets a step for each edge, as the search first reaches that.
AnyAngleResult weightedAnyAnglePath(const NavMesh &navMesh, const MeshPoint &start,
                                    const MeshGoals &goals, Algorithm algorithm,
                                    AnyAngleRecord *trace, const Progress &progress);

} // namespace pathsmith
