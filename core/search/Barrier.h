#pragma once

#include "core/level/Targets.h"
#include "core/search/Graph.h"

namespace pathsmith {

/// What stands in the way of a route.
struct Barrier {
    std::vector<CellId> cells;
    std::vector<DirectedEdge> fences; ///< Each as the route would cross it.

    bool isEmpty() const { return cells.empty() && fences.empty(); }
};

/// The blocked cells and the fences whose opening would give a path through `stops` and on to the
/// targets. Nothing where no opening would. It takes no notice of the agent's radius.
///
/// They are as few as can be for each leg, given the legs before it. Where all targets are needed,
/// they are as few as can be for each one.
std::optional<Barrier> findBarrier(const Graph &graph, std::span<const CellId> stops,
                                   const Targets &targets, const Progress &progress);

} // namespace pathsmith
