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
#include "core/level/world/DoorLinks.h"
#include "core/level/world/Doors.h"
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

UpAxis parseUpAxis(const QString &text)
{
    if (text.toLower() != u"y" && text.toLower() != u"z")
        throw Error(tr("--up: %1 is neither y nor z.").arg(quoted(text)));
    return text.toLower() == u"z" ? UpAxis::Z : UpAxis::Y;
}

} // namespace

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
    for (QString text : m_parser.values("rule")) {
        // A door has a cost of its own.
        if (text.startsWith(u"door:", Qt::CaseInsensitive) && !text.contains(u'='))
            text += QStringLiteral("=1");
        withErrorContext("--rule", [&] {
            overrides.push_back(CostOverride::parse(text, QStringLiteral("SELECTOR")));
            Selector::parse(overrides.back().terrain);
        });
    }
    return overrides;
}

LevelRequest Invocation::levelRequest() const
{
    std::vector<Rule> rules;
    for (const CostOverride &rule : ruleOverrides())
        rules.push_back(ruleOf(rule.terrain, 0));
    return {
        .name = value("level"),
        .cellSize = has("cell-size") ? std::optional(int(integer("cell-size", 1, limits::side, 1)))
                                     : std::nullopt,
        .join = has("join") ? std::optional(number("join", 0, limits::meshCoordinate, 0))
                            : std::nullopt,
        .up = has("up") ? std::optional(parseUpAxis(value("up"))) : std::nullopt,
        .isWorld = has("world"),
        .borders = has("borders")
                       ? std::optional(withErrorContext(
                             "--borders", [&] { return parseChoice<Borders>(value("borders")); }))
                       : std::nullopt,
        .doorProperties = doorPropertiesOf(rules)};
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
        source.isWorld = source.isWorld || request.isWorld;
        source.borders = request.borders ? request.borders : source.borders;
        const LevelPtr level = withErrorContext(tr("its level"), [&] {
            return readLevelOf(project, progress, request.doorProperties);
        });
        import.notes += level->notes + updateToLevel(project, level, EndsOffMap::Leave, progress);
        if (const QString stale =
                level->hasCostLayer ? staleCostsNote(readCostLayer(project, progress), project.map)
                                    : QString();
            !stale.isEmpty())
            import.notes << stale + tr(" Converting this project onto the level writes it again.");
    }
    const Level *level = project.source ? project.source->level.get() : nullptr;
    if (has("rule") && !level)
        throw Error(tr("--rule is for a level of Tiled or LDtk, a picture, a ROS map, or a project "
                       "that is linked to one. Here, use --cost."));
    const bool isWorld = level && level->world;
    if (has("world") && !isWorld)
        throw Error(tr("--world is for a map of Tiled or a project of LDtk."));
    if (has("borders") && !isWorld)
        throw Error(
            tr("--borders is for a world. Give a folder or a .world file, or add --world."));
    if (has("level") && isWorld)
        throw Error(tr("--level takes one level, and this is a world. Give places as X,Y@LEVEL."));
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
    project.map.links = linksWithDoors(project);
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
