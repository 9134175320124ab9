#include "app/commands/Invocation.h"

#include "core/base/Limits.h"
#include "core/document/ProjectIo.h"
#include "core/edit/Reshape.h"
#include "core/formats/LevelBackup.h"
#include "core/formats/tiled/CostLayer.h"
#include "core/level/AvailableSelectors.h"
#include "core/level/LevelUpdate.h"
#include "core/level/Rules.h"
#include "core/level/Selector.h"
#include "core/level/TiedEnds.h"
#include "core/map/Metres.h"
#include "core/map/TerrainEdits.h"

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
        throw OutputError(tr("Standard output cannot be written: %1.").arg(qt_error_string(errno)));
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

UpAxis parseUpAxis(const QString &text)
{
    if (text.toLower() != u"y" && text.toLower() != u"z")
        throw Error(tr("--up: %1 is neither y nor z.").arg(quoted(text)));
    return text.toLower() == u"z" ? UpAxis::Z : UpAxis::Y;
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
    options.emplace_back("unit", tr("Walk every route as this unit. An empty name is no unit."),
                         "name");
    options.emplace_back("cost",
                         tr("Set a terrain's cost to a number, or to \"blocked\". The terrain is a "
                            "symbol, a name, or a token of the file. May be repeated."),
                         "terrain=cost");
    return options;
}

QList<QCommandLineOption> levelOptions()
{
    return {
        {"rule",
         tr("Give the cells of a level that a selector selects a cost, or \"blocked\", as in "
            "layer:Water=5. May be repeated; the last that selects a cell wins."),
         "selector=cost"},
        {"level", tr("Take this level of an LDtk project, not its first."), "name"},
        {"cell-size", tr("How many pixels of a picture make one cell; 1 unless given."), "pixels"},
        {"metres", tr("On a ROS map, take places and --agent-radius in metres, in its frame.")},
        {"up",
         tr("A mesh file's vertical axis: y, unless the ground plainly lies the other way, or z."),
         "axis"},
        {"join",
         tr("Join a mesh's borders that lie within this distance; 0 for none. Unless given, it "
            "suits the mesh's size."),
         "distance"},
    };
}

QCommandLineOption goalsOption()
{
    return {"goals",
            tr("A place, an object's name, a selector such as class:Chest, terrain:NAME, or "
               "\"objects\" for all but the walls. May be repeated."),
            "entry"};
}

QCommandLineOption besideOption()
{
    return {"beside", tr("A target is also reached from a cell next to it.")};
}

QList<QCommandLineOption> stopOptions()
{
    return {
        {"from", tr("Start here, or at the level's object of this name."), "x,y"},
        {"via", tr("Pass through here. May be repeated."), "x,y"},
        {"to", tr("End here."), "x,y"},
        goalsOption(),
        {"need", tr("Go to the cheapest target with \"any\", or try each with \"all\"."), "name"},
        besideOption(),
    };
}

QList<QCommandLineOption> routeOptions()
{
    const QCommandLineOption route("route", tr("Take this route of the project, not its first."),
                                   "name");
    return QList{route} + stopOptions()
           + QList<QCommandLineOption>{
               {"nearest", tr("If the goal cannot be reached, go to the nearest cell that can.")},
               {"smooth", tr("Straighten the path into a line.")},
           };
}

QCommandLineOption jsonOption()
{
    return {"json", tr("Print the result as one JSON object.")};
}

void requireTargets(const Targets &targets, const Project &project, const QString &path)
{
    if (targets.fault.isEmpty())
        return;
    const Level *level = project.source ? project.source->level.get() : nullptr;
    throw Error(path + QStringLiteral(": ") + targets.fault
                + (level ? u' ' + offerText(*level) : QString()));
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
        overrides.push_back(withErrorContext("--cost", [&] { return CostOverride::parse(text); }));
    return overrides;
}

std::vector<CostOverride> Invocation::ruleOverrides() const
{
    std::vector<CostOverride> overrides;
    for (const QString &text : m_parser.values("rule")) {
        withErrorContext("--rule", [&] {
            overrides.push_back(CostOverride::parse(text, QStringLiteral("SELECTOR")));
            Selector::parse(overrides.back().terrain);
        });
    }
    return overrides;
}

LevelRequest Invocation::levelRequest() const
{
    return {.name = value("level"),
            .cellSize = has("cell-size")
                            ? std::optional(int(integer("cell-size", 1, limits::side, 1)))
                            : std::nullopt,
            .join = has("join") ? std::optional(number("join", 0, limits::meshCoordinate, 0))
                                : std::nullopt,
            .up = has("up") ? std::optional(parseUpAxis(value("up"))) : std::nullopt};
}

QString Invocation::withUnit(const QString &text) const
{
    return has("metres") && isNumberPair(text) ? text + QStringLiteral(" m") : text;
}

void Invocation::applyMetres(Project &project) const
{
    const RobotFrame frame = withErrorContext("--metres", [&] { return requireFrame(project); });
    if (!has("agent-radius"))
        return;
    const double cells = cellsOfMetres(frame, project.settings.movement.agentRadius);
    withErrorContext(tr("--agent-radius, in cells"), [&] {
        assignSetting(project.settings, Setting::AgentRadius, exactNumber(cells));
    });
}

void Invocation::checkFlags() const
{
    costOverrides();
    ruleOverrides();
    levelRequest();
    if (has("need"))
        withErrorContext("--need", [&] { return parseChoice<Need>(value("need")); });
    Settings settings;
    for (const SettingInfo &info : settingInfos()) {
        if (has(info.flag))
            withErrorContext(QStringLiteral("--") + info.flag,
                             [&] { assignSetting(settings, info.setting, value(info.flag)); });
    }
}

Import Invocation::load(const QString &path, LevelLink link) const
{
    QStringList priced;
    for (const CostOverride &each : costOverrides())
        priced << each.terrain;
    LevelRequest request = levelRequest();
    request.isLinked = link == LevelLink::Kept;
    Progress progress;
    Import import = importFile(path, progress, priced, request);
    withErrorContext(path, [&] { applyLevelFlags(import, request); });
    applyOverrides(import, path);
    if (import.project.source)
        import.notes += describeRules(import.project);
    for (const QString &text : std::as_const(import.notes))
        note(path + QStringLiteral(": ") + text);
    return import;
}

void Invocation::applyLevelFlags(Import &import, const LevelRequest &request) const
{
    Project &project = import.project;
    Progress progress;
    if (project.source && !project.source->level) {
        LevelSource &source = *project.source;
        source.levelName = has("level") ? request.name : source.levelName;
        source.cellSize = request.cellSize.value_or(source.cellSize);
        const LevelPtr level =
            withErrorContext(tr("its level"), [&] { return readLevelOf(project, progress); });
        import.notes += level->notes + updateToLevel(project, level, EndsOffMap::Leave, progress);
        if (const QString stale =
                level->hasCostLayer
                    ? staleCostsNote(readCostLayer(source.file, progress), project.map)
                    : QString();
            !stale.isEmpty())
            import.notes << stale + tr(" Converting this project onto the level writes it again.");
    }
    const Level *level = project.source ? project.source->level.get() : nullptr;
    if (has("rule") && !level)
        throw Error(tr("--rule is for a level of Tiled or LDtk, a picture, a ROS map, or a project "
                       "that is linked to one. Here, use --cost."));
    if (has("level") && (!level || level->siblings.isEmpty()))
        throw Error(tr("--level is for an LDtk project."));
    if (request.cellSize > 1 && (!level || level->pixels.isNull()))
        throw Error(tr("--cell-size is for a picture."));
    for (const char *flag : {"join", "up"}) {
        if (has(flag) && (import.isNative || !project.map.shape->editableMesh()))
            import.notes
                << tr("--%1 has no effect, since this is not a mesh that is being imported.")
                       .arg(flag);
    }
    for (const CostOverride &rule : ruleOverrides())
        withErrorContext("--rule",
                         [&] { addPricedRule(project, rule.terrain, rule.cost, progress); });
    if (has("rule"))
        applyRules(project, progress);
}

void Invocation::applyOverrides(Import &import, const QString &path) const
{
    withErrorContext(path, [&] { applyCosts(import, costOverrides()); });
    Project &project = import.project;
    if (has("unit")) {
        const QString unit = unitIn(project, path);
        for (Route &route : project.routes)
            route.unit = unit;
    }
    for (const SettingInfo &info : settingInfos()) {
        if (has(info.flag))
            withErrorContext(QStringLiteral("--") + info.flag, [&] {
                assignSetting(project.settings, info.setting, value(info.flag));
            });
    }
    if (has("metres"))
        withErrorContext(path, [&] { applyMetres(project); });
    const Shape &shape = *project.map.shape;
    for (const SettingInfo &info : settingInfos()) {
        const QString flag = QStringLiteral("--") + info.flag;
        if (!has(info.flag) || shape.supports(info.setting)
            || shape.heeds(info.setting, project.settings.movement)
            || (info.setting == Setting::Travel && has("shape") && value("shape") == u"mesh"))
            continue;
        // One script may serve every kind of grid, so there a flag too many is only remarked on.
        if (!shape.isRegular())
            throw Error(tr("%1 does not apply to the shape \"%2\".").arg(flag, shape.key())
                        + (info.setting == Setting::AgentRadius
                               ? tr(" It does with --travel any-angle.")
                               : QString()));
        note(tr("%1 has no effect on the shape \"%2\".").arg(flag, shape.key()));
    }
    if (!shape.supports(Setting::Travel))
        project.settings.movement.travel = Travel::Centres;
}

void Invocation::mentionTravel(const Import &import) const
{
    if (!import.isNative && !has("travel") && import.project.map.shape->supports(Setting::Travel))
        note(tr("The search goes through the triangles' centres. Add --travel any-angle for the "
                "true shortest line."));
}

std::optional<Problem> Invocation::problem(const Import &import, const QString &path) const
{
    const std::optional<Route> asked = route(import, path);
    if (!asked)
        return std::nullopt;
    Problem problem = Problem::ofRoute(import.project, import.project.settings, *asked,
                                       unitIn(import.project, path));
    mentionTravel(import);
    if (const Strategy &search = problem.settings.search;
        problem.map.cells.size() > 1'000'000 && search.reopen == Reopen::Yes
        && (search.algorithm == Algorithm::Greedy || (search.usesWeight() && search.weight > 1)))
        note(tr("On a map this large, such a search may reopen cells for a very long time. Add "
                "--reopen no to prevent that."));
    for (const CostOverride &given : costOverrides()) {
        const Unit *unit = findUnit(import.project.units, problem.map.unit);
        if (unit && std::ranges::any_of(problem.map.terrains, [&](const Terrain &terrain) {
                return unit->costs.contains(terrain.symbol)
                       && (terrain.symbolText() == given.terrain
                           || terrain.name.compare(given.terrain, Qt::CaseInsensitive) == 0);
            }))
            note(tr("--cost %1 has no effect, since the unit %2 has its own cost for it.")
                     .arg(given.terrain, quoted(unit->name)));
    }
    problem.query.nearest = has("nearest");
    problem.query.smooth = has("smooth");
    return problem;
}

QString Invocation::unitIn(const Project &project, const QString &path) const
{
    if (has("unit"))
        return value("unit").isEmpty() ? QString()
                                       : withErrorContext(path + QStringLiteral(": --unit"), [&] {
                                             return requireUnit(project.units, value("unit")).name;
                                         });
    if (has("route"))
        return routeNamed(project.routes, value("route")).unit;
    return project.routes.empty() || givesNewRoute() ? QString() : project.routes.front().unit;
}

void Invocation::applyGoalFlags(const Project &project, RouteEnds &ends) const
{
    if (has("goals") && has("to"))
        throw Error(tr("--goals stands in place of --to. Give only one of them."));
    if (has("goals") || has("to"))
        ends.goals = {};
    if (has("goals")) {
        ends.goal.reset();
        for (const QString &text : m_parser.values("goals"))
            ends.goals.entries.push_back(withErrorContext("--goals", [&] {
                const std::optional<Place> place = placeInMetres(project, withUnit(text));
                return place ? GoalEntry(*place) : parseGoalEntry(*project.map.shape, text);
            }));
    }
    if (has("need"))
        ends.goals.need =
            withErrorContext("--need", [&] { return parseChoice<Need>(value("need")); });
    ends.goals.beside = ends.goals.beside || has("beside");
}

RouteEnds Invocation::ends(const Import &import, const QString &path) const
{
    return withErrorContext(path, [&] {
        const Project &project = import.project;
        const auto placeOf = [&](const QString &flag, const QString &text) {
            return withErrorContext(QStringLiteral("--") + flag, [&] {
                return placeCalled(project, withUnit(text),
                                   has("nearest") ? PointOffMap::Allowed : PointOffMap::Refused);
            });
        };
        RouteEnds given = {import.start, {}, import.goal, {}};
        if (has("route") || !project.routes.empty()) {
            const Route own =
                has("route") ? routeNamed(project.routes, value("route")) : project.routes.front();
            given = {own.stops.front(),
                     {},
                     own.hasGoalStop() ? std::optional(own.stops.back()) : std::nullopt,
                     own.goals};
            if (!has("via") && !givesNewRoute())
                given.via.assign(own.via().begin(), own.via().end());
        }
        if (has("from"))
            given.start = placeOf("from", value("from"));
        if (has("to"))
            given.goal = placeOf("to", value("to"));
        for (const QString &text : has("via") ? m_parser.values("via") : QStringList())
            given.via.push_back(placeOf("via", text));
        applyGoalFlags(project, given);
        return given;
    });
}

std::optional<Route> Invocation::route(const Import &import, const QString &path) const
{
    const auto [start, via, goal, goals] = ends(import, path);
    const bool hasGoal = goal || !goals.entries.empty();
    if (!start && !hasGoal && via.empty())
        return std::nullopt;
    if (!start || !hasGoal)
        throw Error((start ? tr("%1: The route has no goal. Give one with --to X,Y.")
                           : tr("%1: The route has no start. Give one with --from X,Y."))
                        .arg(path));
    Route made;
    made.stops = via;
    made.stops.insert(made.stops.begin(), *start);
    if (goal)
        made.stops.push_back(*goal);
    made.goals = goals;
    return made;
}

void Invocation::store(Project project, const QString &path, LevelLink link)
{
    const Format &format = formatForWriting(path);
    for (const QString &loss : withErrorContext(
             path, [&] { return format.losses ? format.losses(project) : QStringList(); }))
        note(path + QStringLiteral(": ") + loss);
    for (const Route &route : project.routes)
        withErrorContext(path, [&] { cellsOf(*project.map.shape, route.stops); });
    if (project.source && link == LevelLink::Dropped)
        keepMapAlone(project);
    Progress progress;
    for (const QString &backup : writeWithBackups(filesWritten(format, project, path),
                                                  [&] { format.write(project, path, progress); }))
        note(backup);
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
