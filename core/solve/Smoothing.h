#pragma once

#include "core/solution/PathLine.h"

namespace pathsmith {

// The paths that these take have no links.

/// Straightens a path on a grid by string pulling. The line crosses no closed cell and no fence,
/// obeys the corner rule, and is never dearer than the line through every centre.
PathLine smoothedLine(const Graph &graph, std::span<const CellId> path, const Progress &progress);

/// The shortest line from `start` to `goal` that stays within a path's cells, which must follow
/// each other across edges: the funnel algorithm of Lee and Preparata (1984).
PathLine tautLine(const Graph &graph, std::span<const CellId> path, QPointF start, QPointF goal);

} // namespace pathsmith
