#pragma once

#include "core/solution/Solution.h"

namespace pathsmith {

/// Records a search that takes the cells of `problem.query.order` first, for as long as they are
/// open. The route must have two stops, on a grid.
Solution solveInGivenOrder(const Problem &problem, const GraphPtr &graph, Progress &progress);

} // namespace pathsmith
