#include "app/commands/Verb.h"
#include "app/commands/Watch.h"
#include "core/check/ReachText.h"
#include "core/check/RouteCheck.h"
#include "core/export/Reports.h"

namespace pathsmith {

namespace {

/// The start and the goals that the flags mean. The goals may be none at all.
std::pair<Place, Goals> startAndGoals(const Invocation &invocation, const Import &import,
                                      const RouteEnds &ends, const QString &path)
{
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

/// Prints the findings of a world, or adds its keys to `json`. False if any of them fails.
bool reportWorld(const Invocation &invocation, const Project &project,
                 std::span<const LevelReach> levels, QJsonObject &json)
{
    if (!project.map.shape->levels())
        return true;
    const std::vector<Finding> findings = findingsOf(project, levels);
    if (invocation.has("json")) {
        const QJsonObject own = worldJson(project, levels);
        for (auto member = own.begin(); member != own.end(); ++member)
            json.insert(member.key(), member.value());
    } else {
        QStringList lines;
        for (const Finding &finding : findings)
            lines << finding.sentence;
        const QString summary = findingsSummary(findings);
        Invocation::print(
            (lines << (summary.isEmpty() ? tr("No door is broken.") : summary + u'.')).join(u'\n'));
    }
    return std::ranges::none_of(findings, &Finding::fails);
}

ExitStatus checkDoorsAlone(const Invocation &invocation, const Project &project)
{
    Invocation::note(
        tr("There is no start, so only the doors are checked. Give one with --from X,Y@LEVEL."));
    QJsonObject json = reachJson(*project.map.shape, {});
    const bool passes = reportWorld(invocation, project, {}, json);
    if (invocation.has("json"))
        Invocation::print(json);
    return passes ? ExitStatus::Yes : ExitStatus::No;
}

ExitStatus reachOnce(const Invocation &invocation, const Loader &load, std::optional<double> budget)
{
    const QString path = invocation.arguments().constFirst();
    const Import import = load(path);
    const Project &project = import.project;
    const RouteEnds ends = invocation.ends(import, path);
    if (!ends.start && project.map.shape->levels() && !invocation.has("goals"))
        return checkDoorsAlone(invocation, project);
    const std::pair<Place, Goals> asked = startAndGoals(invocation, import, ends, path);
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
    if (!invocation.has("json"))
        printReach(project, reach, budget);
    QJsonObject json =
        invocation.has("json") ? reachJson(*project.map.shape, reach) : QJsonObject();
    // A level that lies beyond a budget is no finding.
    const bool isSound =
        reportWorld(invocation, project,
                    budget && !invocation.has("json") ? std::vector<LevelReach>()
                                                      : reachOfLevels(*project.map.shape, reach),
                    json);
    if (invocation.has("json")) {
        if (budget)
            json["range"] = rangeJson(*project.map.shape, reach);
        if (reach.reachedCount == 0)
            Invocation::note(tr("The start is blocked."));
        Invocation::print(json);
    }
    const bool passes = isSound && reach.reachedCount > 0
                        && std::ranges::all_of(reach.unreached(), [&](std::uint32_t target) {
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
