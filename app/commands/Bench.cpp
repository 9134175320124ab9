#include "app/commands/Verb.h"
#include "core/formats/movingai/MovingAi.h"
#include "core/io/Files.h"
#include "core/solve/Solver.h"

#include <QElapsedTimer>

namespace pathsmith {

namespace {

struct Totals {
    qint64 queries = 0;
    qint64 mismatches = 0;
    qint64 expanded = 0;
    double prepareMilliseconds = 0;
    double searchMilliseconds = 0;
    /// Over the queries on a mesh: by what share the line is longer than the published one.
    double excess = 0;
    qint64 lines = 0;
};

/// `length` is unset where there is no path. With `mayExceed`, only a shorter one is a mismatch.
void compare(const ScenarioQuery &query, std::optional<double> length, bool mayExceed,
             const QString &path, Totals &totals)
{
    ++totals.queries;
    const bool matches = length ? *length >= query.length - query.tolerance()
                                      && (mayExceed || *length <= query.length + query.tolerance())
                                : !query.hasPath();
    constexpr qint64 mostReported = 10;
    if (!matches && totals.mismatches++ < mostReported)
        Invocation::note(tr("%1: line %2: Expected %3, but found %4.")
                             .arg(path, QString::number(query.line), shortNumber(query.length, 8),
                                  length ? shortNumber(*length, 8) : tr("no path")));
}

/// On a mesh the published length is that of the shortest line, which a path through centres may
/// only exceed.
void runOnMap(const Project &project, const std::vector<ScenarioQuery> &queries,
              const QString &path, Totals &totals)
{
    const Shape &shape = *project.map.shape;
    for (const ScenarioQuery &query : queries)
        query.requireFits(shape);
    Progress progress;
    QElapsedTimer timer;
    timer.start();
    const auto graph =
        std::make_shared<const Graph>(project.map, project.settings.movement, progress);
    const std::unique_ptr<Solver> solver = makeSolver(graph, project.settings.search, progress);
    solver->prepareFor(queries.size(), progress);
    totals.prepareMilliseconds += double(timer.nsecsElapsed()) / 1e6;
    if (!solver->note().isEmpty())
        Invocation::note(solver->note());
    for (const ScenarioQuery &query : queries) {
        const auto [length, expanded, milliseconds] =
            solver->measure(query.start, query.goal, progress);
        totals.expanded += qint64(expanded);
        totals.searchMilliseconds += milliseconds;
        if (length && shape.placesArePoints()) {
            totals.excess += query.length > 0 ? *length / query.length - 1 : 0;
            ++totals.lines;
        }
        const bool mayExceed = shape.placesArePoints() && !graph->isAnyAngle();
        compare(query, length, mayExceed, path, totals);
    }
}

void printTotals(const Totals &totals, bool asJson)
{
    const double meanExcess = totals.excess / double(std::max<qint64>(totals.lines, 1));
    if (asJson) {
        QJsonObject json = {{"queries", totals.queries},
                            {"mismatches", totals.mismatches},
                            {"expanded", totals.expanded},
                            {"prepareMilliseconds", totals.prepareMilliseconds},
                            {"searchMilliseconds", totals.searchMilliseconds}};
        if (totals.lines > 0)
            json["meanExcess"] = meanExcess;
        Invocation::print(json);
        return;
    }
    Invocation::print(countText(totals.queries, tr("%1 query, "), tr("%1 queries, "))
                      + countText(totals.mismatches, tr("%1 mismatch"), tr("%1 mismatches")));
    Invocation::print(tr("%1 cells explored in %2 ms, after %3 ms of preparing")
                          .arg(countText(totals.expanded),
                               shortNumber(totals.searchMilliseconds, 3),
                               shortNumber(totals.prepareMilliseconds, 3)));
    if (totals.lines > 0)
        Invocation::print(tr("Lines are on average %1% longer than the published ones")
                              .arg(shortNumber(std::round(meanExcess * 1e6) / 1e4 + 0.0, 3)));
}

ExitStatus runBench(const Invocation &invocation)
{
    const QString path = invocation.arguments().constFirst();
    Progress progress;
    std::map<QString, std::vector<ScenarioQuery>> byMap;
    for (const ScenarioQuery &query :
         withErrorContext(path, [&] { return readScenario({path, readFile(path), progress}); }))
        byMap[invocation.has("map") ? QString() : query.map].push_back(query);

    Totals totals;
    for (const auto &entry : byMap) {
        const QString mapPath =
            invocation.has("map")
                ? invocation.value("map")
                : withErrorContext(path, [&] { return findScenarioMap(path, entry.first); });
        const Import import = invocation.load(mapPath);
        invocation.mentionTravel(import);
        Project project = import.project;
        const Unit *unit =
            findUnit(project.units,
                     invocation.has("unit") ? invocation.unitIn(project, mapPath) : QString());
        project.map = seenBy(unit, project.map);
        project.settings.movement = seenBy(unit, project.settings.movement);
        withErrorContext(path, [&] { runOnMap(project, entry.second, path, totals); });
    }
    printTotals(totals, invocation.has("json"));
    return totals.mismatches == 0 ? ExitStatus::Yes : ExitStatus::No;
}

} // namespace

Verb benchVerb()
{
    const QList<QCommandLineOption> options = {
        {"map", tr("Use this map, not the one that the scenario names."), "map"}, jsonOption()};
    return {"bench", "FILE.scen", tr("Run a Moving AI scenario, and compare with its lengths."),
            1,       1,           options + levelOptions() + settingOptions(),
            runBench};
}

} // namespace pathsmith
