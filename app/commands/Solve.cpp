#include "app/commands/Verb.h"
#include "app/commands/Watch.h"
#include "core/check/ReachText.h"
#include "core/explain/CostAnalysis.h"
#include "core/export/Reports.h"
#include "core/fields/ChokePoints.h"
#include "core/solve/Repairer.h"

namespace pathsmith {

namespace {

QString figure(double value)
{
    return shortNumber(value, 8);
}

void printField(const QString &name, const QString &value)
{
    Invocation::print(QStringLiteral("%1 %2").arg(name + u':', -11).arg(value));
}

QString cellList(const Shape &shape, std::span<const CellId> cells)
{
    QStringList names;
    for (const CellId cell : cells)
        names << (shape.levelOf(cell) ? shape.cellName(cell) : shape.cellName(cell).remove(u' '));
    return names.isEmpty() ? tr("none") : names.join(u' ');
}

void printSolution(const Solution &solution, const Project &project)
{
    const SearchResult &result = solution.result;
    const std::optional<RobotFrame> &frame = project.frame;
    if (!result.missedTargets.empty())
        Invocation::print(
            unreachedLines(project, *solution.targets, result.missedTargets).join(u'\n'));
    if (!solution.outcome().isEmpty())
        Invocation::print(solution.outcome());
    if (const QString &unit = solution.graph().map().unit; !unit.isEmpty())
        printField(tr("Unit"), unit.simplified());
    if (const Target *target = solution.target())
        printField(tr("Target"), titleOf(*target));
    if (result.hasPath()) {
        printField(tr("Cost"), figure(result.cost));
        printField(tr("Length"),
                   figure(result.length)
                       + (frame ? tr(" (%1 m)").arg(figure(result.length * frame->resolution))
                                : QString()));
        if (!solution.graph().isAnyAngle())
            printField(tr("Moves"), QString::number(result.path.size() - 1));
        printField(tr("Guarantee"), keyOf(solution.guarantee.level) + QStringLiteral(". ")
                                        + solution.guarantee.reason);
    }
    printField(tr("Explored"),
               (solution.graph().isAnyAngle()
                    ? countText(qint64(result.expanded), tr("%1 step"), tr("%1 steps"))
                    : cellsText(qint64(result.expanded - result.reopened)))
                   + (result.reopened > 0
                          ? tr(", and %1 reopened,").arg(countText(qint64(result.reopened)))
                          : QString())
                   + tr(" in %1 ms").arg(shortNumber(result.milliseconds, 2))
                   + (result.prepareMilliseconds >= 1
                          ? tr(", after %1 ms of preparing")
                                .arg(shortNumber(result.prepareMilliseconds, 2))
                          : QString()));
    if (result.hasPath())
        printField(tr("Path"), cellList(solution.graph().shape(), result.path));
    QStringList links;
    for (const TakenLink &taken : result.links)
        links << solution.graph().map().links[taken.link].title(taken.link);
    if (!links.isEmpty())
        printField(tr("Links"), links.join(u", "));
    if (solution.line) {
        QStringList points;
        for (const QPointF &point : solution.line->points)
            points << shortNumber(point.x(), 6) + u',' + shortNumber(point.y(), 6);
        printField(tr("Line"), tr("length %1, cost %2: %3")
                                   .arg(figure(solution.line->length), figure(solution.line->cost),
                                        points.join(u' ')));
    }
}

void printExplanation(const Solution &solution, const CostAnalysis &analysis,
                      const std::vector<CellId> &chokes)
{
    printField(tr("Chokes"), cellList(solution.graph().shape(), chokes));
    const auto printRow = [](const QStringList &cells) {
        Invocation::print(cells[0].leftJustified(18) + cells[1].rightJustified(12)
                          + cells[2].rightJustified(12) + QStringLiteral("   ") + cells[3]);
    };
    Invocation::print(QString());
    printRow({tr("Terrain"), tr("Length"), tr("Cost"), tr("Same route while its cost is")});
    for (const TerrainShare &share : analysis.shares)
        printRow({solution.graph().map().terrains[share.terrain].title(), figure(share.length),
                  figure(share.cost), describeRange(share, 6)});
    if (analysis.linkCost > 0)
        printRow({tr("Links"), figure(0), figure(analysis.linkCost), {}});
}

void printBarrier(const Project &project, const std::optional<Barrier> &barrier,
                  const Progress &progress)
{
    Invocation::print(barrierSummary(barrier));
    for (const QString &line : barrier ? barrierLines(project, *barrier, progress) : QStringList())
        Invocation::print(QStringLiteral("  ") + line.simplified());
}

ExitStatus solveOnce(const Invocation &invocation, const Loader &load, Repairer &repairer)
{
    const QString path = invocation.arguments().constFirst();
    const Import import = load(path);
    const std::optional<Problem> problem = invocation.problem(import, path);
    if (!problem)
        throw Error(
            tr("%1: The map has no route. Give one with --from X,Y and --to X,Y.").arg(path));
    Progress progress;
    const Solution solution = withErrorContext(path, [&] {
        return invocation.has("watch") ? repairer.solve(*problem, progress)
                                       : solve(*problem, progress);
    });
    if (solution.targets)
        requireTargets(*solution.targets, import.project, path);
    if (!solution.note.isEmpty())
        Invocation::note(solution.note);

    const bool explains = invocation.has("explain") && solution.result.hasPath();
    const CostAnalysis analysis =
        explains ? analyseCost(solution, Ranges::Find, progress) : CostAnalysis();
    const std::vector<CellId> chokes = explains ? chokePoints(solution.graph(), solution.stops,
                                                              progress, solution.rivalGoals().get())
                                                : std::vector<CellId>();
    const bool explainsBarrier =
        invocation.has("explain") && solution.result.status != Status::Found;
    const std::optional<Barrier> barrier =
        explainsBarrier ? barrierOf(problem->query, solution, progress) : std::nullopt;
    if (analysis.better)
        Invocation::note(
            tr("This path is not the cheapest, which costs %1. The ranges are that one's.")
                .arg(figure(analysis.better->cost)));

    if (invocation.has("json")) {
        QJsonObject json = solutionJson(solution, import.project.frame);
        if (invocation.has("smooth") && !solution.line) {
            json["line"] = QJsonArray();
            json["lineLength"] = QJsonValue();
            json["lineCost"] = QJsonValue();
        }
        if (invocation.has("explain")) {
            json["chokePoints"] = cellsJson(solution.graph().shape(), chokes);
            json["terrains"] = sharesJson(import.project.map.terrains, analysis.shares);
        }
        if (explainsBarrier)
            json["barrier"] = barrierJson(solution.graph().shape(), barrier);
        Invocation::print(json);
    } else {
        printSolution(solution, import.project);
        if (explains)
            printExplanation(solution, analysis, chokes);
        if (explainsBarrier)
            printBarrier(import.project, barrier, progress);
    }
    return solution.result.status == Status::Found ? ExitStatus::Yes : ExitStatus::No;
}

ExitStatus runSolve(const Invocation &invocation)
{
    Repairer repairer;
    return answerOrWatch(invocation,
                         [&](const Loader &load) { return solveOnce(invocation, load, repairer); });
}

} // namespace

Verb solveVerb()
{
    const QCommandLineOption explain(
        "explain", tr("Add the choke points, and each terrain's share of the cost and its stable "
                      "range. With no path, add what is in the way."));
    return {"solve",
            "MAP",
            tr("Find a path; by default the first route's."),
            1,
            1,
            routeOptions() << explain << jsonOption() << watchOption() << levelOptions()
                           << settingOptions(),
            runSolve};
}

} // namespace pathsmith
