#include "app/commands/Verb.h"
#include "app/commands/Watch.h"
#include "core/analysis/RouteCheck.h"
#include "core/level/Ties.h"

#include <QJsonArray>

namespace pathsmith {

namespace {

QString reportLine(const Route &route, const QString &title, const RouteCheck &check)
{
    if (!check.passed())
        return tr("  FAIL  %1: %2").arg(title, check.failure);
    const QString outcome =
        check.cost ? tr("costs %1").arg(shortNumber(*check.cost, 8)) : tr("no path");
    return tr("  pass  %1: %2 (%3)")
        .arg(title, outcome,
             route.expect.isEmpty() ? tr("nothing expected") : describe(route.expect, 8));
}

ExitStatus checkOnce(const Invocation &invocation, const Loader &load)
{
    QJsonArray routes;
    QStringList report;
    qint64 failed = 0;
    for (const QString &path : invocation.arguments()) {
        const Project project = load(path).project;
        if (project.routes.empty())
            Invocation::note(tr("%1: The map has no routes to check.").arg(path));
        report << path;
        withPlace(path, [&] {
            Progress progress;
            RouteChecker checker(project);
            for (std::size_t index = 0; index < project.routes.size(); ++index) {
                const Route &route = project.routes[index];
                const auto stray = std::ranges::find(route.stops, noCell, [&](const Place &stop) {
                    return project.map.shape->cellOf(stop);
                });
                RouteCheck check = stray == route.stops.end()
                                       ? checker.check(route, progress)
                                       : RouteCheck{{}, project.map.shape->whyOutside(*stray), {}};
                if (const QString broken = brokenTie(project, route); !broken.isEmpty())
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
    if (invocation.has("json"))
        Invocation::print(QJsonObject{{"passed", passed}, {"failed", failed}, {"routes", routes}});
    else
        Invocation::print(
            (report << tr("%1 passed, %2 failed").arg(passed).arg(failed)).join(u'\n'));
    return failed == 0 ? ExitStatus::Yes : ExitStatus::No;
}

ExitStatus runCheck(const Invocation &invocation)
{
    return answerOrWatch(invocation, std::bind_front(checkOnce, std::cref(invocation)));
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
