#include "app/commands/Verb.h"
#include "app/commands/Watch.h"
#include "core/check/Findings.h"
#include "core/check/RouteChecker.h"
#include "core/level/TiedEnds.h"

#include <QElapsedTimer>
#include <QJsonArray>

#include <numeric>

namespace pathsmith {

namespace {

QString reportLine(const Route &route, const QString &title, const RouteCheck &check)
{
    if (!check.passed())
        return (QStringList(tr("  FAIL  %1: %2").arg(title, check.failure)) + check.details)
            .join(u"\n          ");
    const QString outcome =
        check.cost ? tr("costs %1").arg(shortNumber(*check.cost, 8)) : tr("no path");
    return tr("  pass  %1: %2 (%3)")
        .arg(title, outcome,
             route.expect.isEmpty() ? tr("nothing expected") : describe(route.expect, 8));
}

/// In the order of the routes, and without their paths.
std::vector<RouteCheck> checksOf(const Project &project, RouteChecker &checker)
{
    checker.setProject(project);
    std::deque<std::size_t> pending(project.routes.size());
    std::iota(pending.begin(), pending.end(), 0);
    std::ranges::stable_sort(pending, {},
                             [&](std::size_t route) { return project.routes[route].unit; });
    std::vector<RouteCheck> checks(pending.size());
    for (Progress progress; !pending.empty();) {
        for (const auto &[route, check] : checker.checkSome(pending, progress, QDeadlineTimer(200)))
            checks[route] = {check.cost, check.failure, {}, {}, check.details};
    }
    return checks;
}

/// A watch keeps `checkers`, one for each file.
ExitStatus checkOnce(const Invocation &invocation, const Loader &load,
                     std::map<QString, RouteChecker> &checkers)
{
    double milliseconds = 0;
    QJsonArray routes;
    QStringList report;
    qint64 failed = 0;
    std::vector<Finding> findings;
    bool hasWorld = false;
    for (const QString &path : invocation.arguments()) {
        const Project project = load(path).project;
        hasWorld = hasWorld || project.map.shape->levels();
        if (project.routes.empty() && !project.map.shape->levels())
            Invocation::note(tr("%1: The map has no routes to check.").arg(path));
        report << path;
        for (const Finding &finding : findingsOf(project))
            report << (finding.fails() ? tr("  FAIL  %1") : tr("  pass  %1"))
                          .arg(findings.emplace_back(finding).sentence);
        withErrorContext(path, [&] {
            QElapsedTimer timer;
            timer.start();
            const std::vector<RouteCheck> checks = checksOf(
                project, checkers
                             .try_emplace(path, invocation.has("watch") ? RouteChecker::Repairs::Yes
                                                                        : RouteChecker::Repairs::No)
                             .first->second);
            milliseconds += double(timer.nsecsElapsed()) / 1e6;
            if (!invocation.has("watch"))
                checkers.clear();
            for (std::size_t index = 0; index < project.routes.size(); ++index) {
                const Route &route = project.routes[index];
                RouteCheck check = checks[index];
                if (const QString broken = missingObjectNote(project, route); !broken.isEmpty())
                    check.failure = broken;
                failed += check.passed() ? 0 : 1;
                routes.append(
                    QJsonObject{{"file", path},
                                {"name", route.title(index)},
                                {"passed", check.passed()},
                                {"cost", check.cost ? QJsonValue(*check.cost) : QJsonValue()}});
                report << reportLine(
                    route,
                    (route.title(index)
                     + (route.unit.isEmpty() ? QString() : tr(", as %1").arg(route.unit)))
                        .simplified(),
                    check);
            }
        });
    }
    const qint64 passed = routes.size() - failed;
    QJsonObject json = {
        {"passed", passed}, {"failed", failed}, {"routes", routes}, {"milliseconds", milliseconds}};
    QString summary = tr("%1 passed, %2 failed").arg(passed).arg(failed);
    if (hasWorld) {
        json["brokenDoors"] =
            qint64(std::ranges::count(findings, Finding::Kind::BrokenDoor, &Finding::kind));
        json["unreadableLevels"] =
            qint64(std::ranges::count(findings, Finding::Kind::Unreadable, &Finding::kind));
        const QString found = findingsSummary(findings);
        summary = (found.isEmpty() ? tr("No door is broken") : found)
                  + (routes.isEmpty() ? QString() : tr("; of the routes, %1").arg(summary));
    }
    if (invocation.has("json"))
        Invocation::print(json);
    else
        Invocation::print((report << summary).join(u'\n'));
    return failed == 0 && std::ranges::none_of(findings, &Finding::fails) ? ExitStatus::Yes
                                                                          : ExitStatus::No;
}

ExitStatus runCheck(const Invocation &invocation)
{
    std::map<QString, RouteChecker> checkers;
    return answerOrWatch(invocation,
                         [&](const Loader &load) { return checkOnce(invocation, load, checkers); });
}

} // namespace

Verb checkVerb()
{
    return {"check",
            "PROJECT...",
            tr("Test every route's expectations against the true optimum."),
            1,
            std::numeric_limits<qsizetype>::max(),
            QList{jsonOption(), watchOption()} + levelOptions() + settingOptions(),
            runCheck};
}

} // namespace pathsmith
