#include "app/commands/Verb.h"
#include "app/commands/Watch.h"
#include "core/check/ReachText.h"
#include "core/check/RouteCheck.h"
#include "core/export/Reports.h"

namespace pathsmith {

namespace {

/// The start and the goals that the flags mean. The goals may be none at all.
std::pair<Place, Goals> startAndGoals(const Invocation &invocation, const Import &import,
                                      const QString &path)
{
    const RouteEnds ends = invocation.ends(import, path);
    if (!ends.start)
        throw Error(
            tr("%1: There is no start. Give one with --from X,Y or --from NAME.").arg(path));
    Goals goals = ends.goals;
    if (!invocation.has("goals") && !invocation.has("route") && hasObjectTargets(import.project))
        goals = {.entries = {allObjectsEntry.toString()}, .beside = true};
    else if (ends.goal)
        goals.entries = {*ends.goal};
    return {*ends.start, goals};
}

QString reachSummary(const Reach &reach)
{
    const std::vector<std::uint32_t> unreached = reach.unreached();
    const auto count = std::ssize(reach.outcomes);
    if (unreached.empty())
        return count == 1 ? tr("The target can be reached")
                          : tr("All %1 targets can be reached").arg(countText(count));
    const auto intended = std::ranges::count_if(
        unreached, [&](std::uint32_t target) { return reach.targets->all[target].isIntended; });
    return missedTargetsText(std::ssize(unreached), count)
           + (intended > 0 ? tr(", %1 as intended").arg(countText(intended)) : QString());
}

void printReach(const Project &project, const Reach &reach, std::optional<double> budget)
{
    const std::vector<std::uint32_t> unreached = reach.unreached();
    QStringList lines = unreachedLines(project, *reach.targets, unreached);
    for (std::size_t index = 0; index < reach.outcomes.size(); ++index) {
        if (const Reach::Outcome &outcome = reach.outcomes[index]; outcome.cost && !outcome.returns)
            lines << tr("%1: %2 is reached, but there is no way back")
                         .arg(placeInEditor(project, outcome.cell),
                              titleOf(reach.targets->all[index]));
    }
    QString ground = budget ? tr("The start reaches %1 at a cost of at most %2.")
                                  .arg(cellsText(reach.reachedCount), shortNumber(*budget, 8))
                            : tr("The start reaches %1.").arg(cellsText(reach.reachedCount));
    if (reach.strandedCount > 0)
        ground += u' ' + tr("From %1 there is no way back.").arg(cellsText(reach.strandedCount));
    lines << (reach.reachedCount > 0 ? ground : tr("The start is blocked."));
    if (!reach.outcomes.empty())
        lines << reachSummary(reach) + u'.';
    Invocation::print(lines.join(u'\n'));
}

ExitStatus reachOnce(const Invocation &invocation, const Loader &load, std::optional<double> budget)
{
    const QString path = invocation.arguments().constFirst();
    const Import import = load(path);
    const Project &project = import.project;
    const std::pair<Place, Goals> asked = startAndGoals(invocation, import, path);
    const QString unit = invocation.unitIn(project, path);
    invocation.mentionTravel(import);
    Progress progress;
    const TargetsPtr targets = withErrorContext(path, [&] {
        return findTargets(project.map, asked.second, TargetSource::of(project), progress);
    });
    requireTargets(*targets, project, path);
    const Reach reach = withErrorContext(path, [&] {
        return makeSolver(graphFor(project, unit, progress), {}, progress)
            ->reach(asked.first, targets, budget, progress);
    });
    if (invocation.has("json")) {
        QJsonObject json = reachJson(*project.map.shape, reach);
        if (budget)
            json["range"] = rangeJson(*project.map.shape, reach);
        if (reach.reachedCount == 0)
            Invocation::note(tr("The start is blocked."));
        Invocation::print(json);
    } else {
        printReach(project, reach, budget);
    }
    const bool passes =
        reach.reachedCount > 0 && std::ranges::all_of(reach.unreached(), [&](std::uint32_t target) {
            return targets->all[target].isIntended;
        });
    return passes ? ExitStatus::Yes : ExitStatus::No;
}

ExitStatus runReach(const Invocation &invocation)
{
    constexpr double mostCost = 1e15;
    const std::optional<double> budget =
        invocation.has("within") ? std::optional(invocation.number("within", 0, mostCost, 0))
                                 : std::nullopt;
    return answerOrWatch(invocation,
                         [&](const Loader &load) { return reachOnce(invocation, load, budget); });
}

} // namespace

Verb reachVerb()
{
    const QList<QCommandLineOption> options = {
        {"route", tr("Take the start, the goals and the unit of this route."), "name"},
        {"from", tr("Start here, or at the level's object of this name."), "x,y"},
        goalsOption(),
        besideOption(),
        {"within", tr("Go only as far as this cost."), "cost"},
        jsonOption(),
        watchOption(),
    };
    return {
        "reach", "MAP", tr("List what the start cannot reach; by default of the level's objects."),
        1,       1,     options + levelOptions() + settingOptions(),
        runReach};
}

} // namespace pathsmith
