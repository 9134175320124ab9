#include "app/commands/Invocation.h"

#include <QJsonDocument>

#include <cerrno>
#include <cstdio>

namespace pathsmith {

namespace {

/// Text from a file must not steer the terminal.
QByteArray printable(QString line)
{
    for (QChar &character : line) {
        if (character.category() == QChar::Other_Control && character != u'\n')
            character = QChar::ReplacementCharacter;
    }
    return line.toUtf8();
}

void printLine(const QByteArray &line)
{
    if (std::puts(line.constData()) == EOF || std::fflush(stdout) != 0)
        throw Error(tr("Standard output cannot be written: %1.").arg(qt_error_string(errno)));
}

const Route &routeNamed(const std::vector<Route> &routes, const QString &name)
{
    QStringList titles;
    for (std::size_t index = 0; index < routes.size(); ++index)
        titles << routes[index].title(index);
    for (const Qt::CaseSensitivity sensitivity : {Qt::CaseSensitive, Qt::CaseInsensitive}) {
        const auto found = std::ranges::find_if(
            titles, [&](const QString &title) { return title.compare(name, sensitivity) == 0; });
        if (found != titles.end())
            return routes[std::size_t(found - titles.begin())];
    }
    if (titles.size() > 10)
        titles = titles.first(10) << QStringLiteral("…");
    throw Error(tr("--route: No route is called %1. The map has: %2.")
                    .arg(quoted(name), titles.isEmpty() ? tr("none") : titles.join(u", ")));
}

} // namespace

QList<QCommandLineOption> settingOptions()
{
    QList<QCommandLineOption> options;
    for (const SettingInfo &info : settingInfos()) {
        QStringList keys;
        for (const Choice &choice : info.choices)
            keys << choice.key;
        const QString values = keys.isEmpty()
                                   ? tr("From %1 to %2.").arg(info.minimum).arg(info.maximum)
                                   : tr("One of: %1.").arg(keys.join(u", "));
        options.emplace_back(info.flag, tr(info.explanation) + u' ' + values,
                             keys.isEmpty() ? "number" : "name");
    }
    options.emplace_back("cost",
                         tr("Set a terrain's cost to a number, or to \"blocked\". The terrain is a "
                            "symbol, a name, or a token of the file. May be repeated."),
                         "terrain=cost");
    return options;
}

QList<QCommandLineOption> routeOptions()
{
    return {
        {"route", tr("Take this route of the project, not its first."), "name"},
        {"from", tr("Start here."), "x,y"},
        {"via", tr("Pass through here. May be repeated."), "x,y"},
        {"to", tr("End here."), "x,y"},
        {"nearest", tr("If the goal cannot be reached, go to the nearest cell that can.")},
        {"smooth", tr("Straighten the path into a line.")},
    };
}

QCommandLineOption jsonOption()
{
    return {"json", tr("Print the result as one JSON object.")};
}

double Invocation::number(const QString &flag, double minimum, double maximum,
                          double fallback) const
{
    const std::optional<double> number = has(flag) ? parseNumber(value(flag)) : fallback;
    if (!number || *number < minimum || *number > maximum)
        throw Error(
            tr("--%1: %2 is not a number from %3 to %4.")
                .arg(flag, quoted(value(flag)), exactNumber(minimum), exactNumber(maximum)));
    return *number;
}

qint64 Invocation::integer(const QString &flag, qint64 minimum, qint64 maximum,
                           qint64 fallback) const
{
    bool valid = true;
    const qint64 number = has(flag) ? value(flag).toLongLong(&valid) : fallback;
    if (!valid || number < minimum || number > maximum)
        throw Error(tr("--%1: %2 is not a whole number from %3 to %4.")
                        .arg(flag, quoted(value(flag)), QString::number(minimum),
                             QString::number(maximum)));
    return number;
}

std::vector<CostOverride> Invocation::costOverrides() const
{
    std::vector<CostOverride> overrides;
    for (const QString &text : m_parser.values("cost"))
        overrides.push_back(withPlace("--cost", [&] { return CostOverride::parse(text); }));
    return overrides;
}

Import Invocation::load(const QString &path) const
{
    QStringList priced;
    for (const CostOverride &each : costOverrides())
        priced << each.terrain;
    Progress progress;
    Import import = importFile(path, progress, priced);
    applyOverrides(import, path);
    for (const QString &text : std::as_const(import.notes))
        note(path + QStringLiteral(": ") + text);
    return import;
}

void Invocation::applyOverrides(Import &import, const QString &path) const
{
    withPlace(path, [&] { applyCosts(import, costOverrides()); });
    Project &project = import.project;
    const Shape &shape = *project.map.shape;
    for (const SettingInfo &info : settingInfos()) {
        if (!has(info.flag))
            continue;
        const QString flag = QStringLiteral("--") + info.flag;
        withPlace(flag, [&] { assignSetting(project.settings, info.setting, value(info.flag)); });
        if (shape.supports(info.setting))
            continue;
        // One script may serve every kind of grid, so there a flag too many is only remarked on.
        if (!shape.isRegular())
            throw Error(tr("%1 does not apply to the shape \"%2\".").arg(flag, shape.key()));
        note(tr("%1 has no effect on the shape \"%2\".").arg(flag, shape.key()));
    }
}

std::optional<Problem> Invocation::problem(const Import &import, const QString &path) const
{
    return withPlace(path, [&]() -> std::optional<Problem> {
        const Project &project = import.project;
        const auto placeOf = [&](const QString &flag, const QString &text) {
            return withPlace(QStringLiteral("--") + flag, [&] {
                const Place place = parsePlace(text);
                requireCell(*project.map.shape, place);
                return place;
            });
        };
        std::optional<Place> start = import.start;
        std::optional<Place> goal = import.goal;
        std::vector<Place> stops;
        if (has("route") || !project.routes.empty()) {
            const Route &route =
                has("route") ? routeNamed(project.routes, value("route")) : project.routes.front();
            start = route.stops.front();
            goal = route.stops.back();
            // Two new ends make a new route, unless one was named.
            if (!has("via") && (has("route") || !has("from") || !has("to")))
                stops.assign(route.stops.begin() + 1, route.stops.end() - 1);
        }
        start = has("from") ? placeOf("from", value("from")) : start;
        goal = has("to") ? placeOf("to", value("to")) : goal;
        for (const QString &text : m_parser.values("via"))
            stops.push_back(placeOf("via", text));
        if (!start && !goal && stops.empty())
            return std::nullopt;
        if (!start || !goal)
            throw Error(start ? tr("The route has no goal. Give one with --to X,Y.")
                              : tr("The route has no start. Give one with --from X,Y."));
        stops.insert(stops.begin(), *start);
        stops.push_back(*goal);
        return Problem{project.map, project.settings, stops, has("nearest"), has("smooth")};
    });
}

void Invocation::store(const Project &project, const QString &path)
{
    const Format &format = formatForWriting(path);
    for (const QString &loss :
         withPlace(path, [&] { return format.losses ? format.losses(project) : QStringList(); }))
        note(path + QStringLiteral(": ") + loss);
    Progress progress;
    format.write(project, path, progress);
}

void Invocation::print(const QString &line)
{
    printLine(printable(line));
}

void Invocation::print(const QJsonObject &json)
{
    printLine(QJsonDocument(json).toJson(QJsonDocument::Compact));
}

void Invocation::note(const QString &line)
{
    std::fputs(("pathsmith: " + printable(line) + '\n').constData(), stderr);
}

} // namespace pathsmith
