#include "core/check/TargetCheck.h"

#include "core/check/ReachText.h"

namespace pathsmith {

namespace {

/// Whether there is no path only because of targets that are meant to be out of reach.
bool missesOnlyIntended(const Solution &solution)
{
    const std::vector<std::uint32_t> &missed = solution.result.missedTargets;
    return !missed.empty() && std::ranges::all_of(missed, [&](std::uint32_t target) {
        return solution.targets->all[target].isIntended;
    });
}

Reach reachOf(const Query &query, const TargetsPtr &known, Solver &solver, Progress &progress)
{
    return solver.reach(query.stops.front(),
                        known ? known : query.targetsOn(solver.prepared().graph->map(), progress),
                        std::nullopt, progress);
}

QString trapFailure(const Project &project, const Reach &reach, bool expectsTraps)
{
    if (reach.reachedCount == 0)
        return tr("the start is blocked");
    if (expectsTraps == (reach.trapCount > 0))
        return {};
    if (expectsTraps)
        return tr("it must have a point of no return, but has none");
    const auto first =
        CellId(std::find(reach.traps.begin(), reach.traps.end(), true) - reach.traps.begin());
    return tr("one can get stuck on %1, as at %2")
        .arg(cellsText(reach.trapCount), placeInEditor(project, first));
}

} // namespace

RouteCheck checkTargets(const Project &project, const Route &route, Solver &solver,
                        Progress &progress)
{
    const Query query = Query::of(project, route);
    const Solution solution = solver.solve(query, progress);
    const TargetsPtr &targets = solution.targets;
    const std::vector<std::uint32_t> &missed = solution.result.missedTargets;
    RouteCheck check = RouteCheck::of(route.expect, solution.result, solution.line);
    if (targets && !targets->fault.isEmpty()) {
        // A failure is part of a sentence.
        check.failure = targets->fault.left(1).toLower() + targets->fault.sliced(1).chopped(1);
    } else if (missesOnlyIntended(solution)) {
        check.failure.clear();
    } else if (!check.passed() && !missed.empty()) {
        check.failure = missedTargetsText(std::ssize(missed), std::ssize(targets->all));
        check.details = unreachedLines(project, *targets, missed);
    }
    if (check.passed() && route.expect.traps)
        check.failure =
            trapFailure(project, reachOf(query, targets, solver, progress), *route.expect.traps);
    return check;
}

RouteHarm RouteHarm::of(const Project &project, const Route &route, Solver &solver,
                        Progress &progress)
{
    const Query query = Query::of(project, route);
    RouteHarm harm;
    TargetsPtr targets;
    if (route.expect.needsPath()) {
        const Solution solution = solver.solve(query, progress);
        const std::size_t missed = solution.result.missedTargets.size();
        targets = solution.targets;
        if (!solution.result.hasPath() && !missesOnlyIntended(solution))
            harm.missed =
                route.goals.need == Need::Any || !targets
                    ? 1
                    : (missed > 0 ? missed : std::max<std::size_t>(targets->all.size(), 1));
        harm.missed += targets && !targets->fault.isEmpty() && !targets->all.empty() ? 1 : 0;
    }
    if (route.expect.forbidsTraps()) {
        const Reach reach = reachOf(query, targets, solver, progress);
        harm.hasTraps = reach.trapCount > 0 || reach.reachedCount == 0;
    }
    return harm;
}

} // namespace pathsmith
