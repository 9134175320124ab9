#include "core/solve/Solver.h"

#include "core/solve/AnyAngleSolver.h"
#include "core/solve/CellSolver.h"
#include "core/solve/GivenOrder.h"

#include <QElapsedTimer>

namespace pathsmith {

Solution Solver::solve(const Query &query, Progress &progress)
{
    if (query.goals.isPlain())
        return findPath(query, nullptr, progress);
    const TargetsPtr targets = query.targetsOn(prepared().graph->map(), progress);
    Query direct = query.endingAt(query.stopsBeforeGoal().back());
    direct.nearest = false;
    Solution solution = findPath(direct, targets, progress);
    if (!query.nearest || solution.result.status != Status::NoPath)
        return solution;
    Solution partial = findPath(query.endingAt(solution.end), nullptr, progress);
    partial.targets = targets;
    partial.end = solution.end;
    partial.result.missedTargets = solution.result.missedTargets;
    if (partial.result.hasPath())
        partial.result.status = Status::Partial;
    return partial;
}

std::unique_ptr<Solver> makeSolver(GraphPtr graph, const Strategy &strategy, Progress &progress,
                                   const PreparedData &earlier)
{
    if (graph->isAnyAngle())
        return std::make_unique<AnyAngleSolver>(std::move(graph), strategy, progress, earlier);
    return std::make_unique<CellSolver>(std::move(graph), strategy, progress, earlier);
}

Solution solve(const Problem &problem, Progress &progress, const PreparedData &earlier)
{
    QElapsedTimer timer;
    timer.start();
    const auto graph = std::make_shared<const Graph>(problem.map, problem.settings.movement,
                                                     progress, earlier.graph.get());
    if (problem.query.order)
        return solveInGivenOrder(problem, graph, progress);
    const auto solver = makeSolver(graph, problem.settings.search, progress, earlier);
    const double preparing = double(timer.nsecsElapsed()) / 1e6;
    Solution solution = solver->solve(problem.query, progress);
    solution.result.prepareMilliseconds = preparing;
    return solution;
}

} // namespace pathsmith
