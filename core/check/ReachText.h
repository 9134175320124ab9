#pragma once

#include "core/search/Barrier.h"
#include "core/solution/Solution.h"

namespace pathsmith {

// What cannot be reached and why, in words.

/// A cell as the level's own editor gives it, such as "6, 0" or "pixel 96, 0".
QString placeInEditor(const Project &project, CellId cell);
/// Its name, with the class and id of an object where the name does not tell them.
QString titleOf(const Target &target);
/// A line for each of some targets, which says where it is and that it cannot be reached.
QStringList unreachedLines(const Project &project, const Targets &targets,
                           std::span<const std::uint32_t> indices);

/// What stands in the way of a query that has no path. Nothing where no opening would give one.
std::optional<Barrier> barrierOf(const Query &query, const Solution &solution,
                                 const Progress &progress);
/// Such as "2 cells and 1 fence are in the way.", or why nothing is.
QString barrierSummary(const std::optional<Barrier> &barrier);
/// A line for each cell and then for each fence, which says where it is and what put it there.
QStringList barrierLines(const Project &project, const Barrier &barrier, const Progress &progress);

} // namespace pathsmith
