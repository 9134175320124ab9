#include "core/solve/Solver.h"

#include "core/solve/AnyAngleSolver.h"
#include "core/solve/CellSolver.h"

namespace pathsmith {

std::unique_ptr<Solver> makeSolver(GraphPtr graph, const Strategy &strategy, Progress &progress,
                                   const PreparedData &earlier)
{
    if (graph->isAnyAngle())
        return std::make_unique<AnyAngleSolver>(std::move(graph), strategy, progress, earlier);
    return std::make_unique<CellSolver>(std::move(graph), strategy, progress, earlier);
}

Solution solve(const Problem &problem, Progress &progress, const PreparedData &earlier)
{
    const auto graph = std::make_shared<const Graph>(problem.map, problem.settings.movement,
                                                     progress, earlier.graph.get());
    return makeSolver(graph, problem.settings.search, progress, earlier)
        ->solve(problem.query, progress);
}

} // namespace pathsmith
