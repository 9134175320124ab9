#include "core/base/Limits.h"
#include "core/formats/project/FenceLinkJson.h"
#include "core/formats/project/GoalsJson.h"
#include "core/formats/project/ProjectFile.h"
#include "core/formats/project/SourceJson.h"
#include "core/io/Files.h"
#include "core/io/JsonOutput.h"

#include <QBuffer>
#include <QJsonArray>

namespace pathsmith {

namespace {

/// The lowest that holds the project.
int versionFor(const Project &project)
{
    const bool hasUnitsFencesOrLinks =
        !project.units.empty() || !project.map.fences.isEmpty() || !project.map.links.isEmpty();
    const bool hasHeights = std::ranges::any_of(project.routes, [](const Route &route) {
        return std::ranges::any_of(route.stops,
                                   [](const Place &stop) { return stop.height.has_value(); });
    });
    int version =
        std::max(project.map.shape->fileVersion(), hasUnitsFencesOrLinks || hasHeights ? 2 : 1);
    if (project.settings.search.algorithm == Algorithm::DepthFirst || needsGoalsVersion(project))
        version = goalsVersion;
    for (const SettingInfo &info : settingInfos()) {
        if (settingValue(project.settings, info.setting) != settingValue({}, info.setting))
            version = std::max(version, info.version);
    }
    return std::max(version, sourceVersion(project));
}

QString colorText(const QColor &color)
{
    return color.name(color.alpha() == 255 ? QColor::HexRgb : QColor::HexArgb);
}

/// On one line, unless it has lists; each of their items then gets a line.
QByteArray gridText(const Project &project)
{
    QJsonObject grid = project.map.shape->toJson();
    const QJsonObject unknown = project.unknown["grid"].toObject();
    QByteArrayList lists;
    for (const QString &key : grid.keys()) {
        if (!grid.value(key).isArray())
            continue;
        QByteArrayList items;
        for (const QJsonArray list = grid.take(key).toArray(); const auto &item : list)
            items << inlineJson(item);
        lists.prepend(inlineJson(key) + ": " + jsonBlock("[]", items, 2));
    }
    for (auto entry = unknown.begin(); entry != unknown.end(); ++entry) {
        if (!grid.contains(entry.key()))
            grid[entry.key()] = entry.value();
    }
    const QByteArrayList members = jsonMembers(grid, {"shape", "width", "height"});
    return lists.isEmpty() ? '{' + members.join(", ") + '}' : jsonBlock("{}", members + lists, 1);
}

QByteArray terrainText(const Terrain &terrain)
{
    QJsonObject json = terrain.unknown;
    json["symbol"] = terrain.symbolText();
    if (!terrain.name.isEmpty())
        json["name"] = terrain.name;
    if (!terrain.blocked || terrain.cost != 1)
        json["cost"] = terrain.cost;
    if (terrain.blocked)
        json["blocked"] = true;
    json["color"] = colorText(terrain.color);
    return inlineJson(json, {"symbol", "name", "cost", "blocked", "color"});
}

/// Rows go straight to the file, so that a large map is never held as text.
void writeRows(const Map &map, QIODevice &file, const Progress &progress)
{
    constexpr qsizetype meshRow = 80;
    const qsizetype width = map.shape->rowLength().value_or(meshRow);
    std::vector<std::string> spellings;
    for (const Terrain &terrain : map.terrains)
        spellings.push_back(inlineJson(terrain.symbolText()).chopped(1).sliced(1).toStdString());
    std::string row;
    for (qsizetype first = 0; first < map.cells.size(); first += width) {
        progress.check();
        row = first == 0 ? "\n    \"" : ",\n    \"";
        for (qsizetype cell = first; cell < std::min(first + width, map.cells.size()); ++cell) {
            for (const char byte : spellings[map.cells[cell]])
                row += byte;
        }
        row += '"';
        file.write(row.data(), std::ssize(row));
    }
}

QByteArray settingsText(const Project &project, const QString &section, int version)
{
    QJsonObject json = project.unknown[section].toObject();
    for (const SettingInfo &info : settingInfos()) {
        if (section == info.section && info.version > 1 && version >= info.version)
            setAside(json, info.key);
        const QVariant value = settingValue(project.settings, info.setting);
        const bool rarelySet = info.setting == Setting::DiagonalCost
                               || info.setting == Setting::AgentRadius
                               || info.setting == Setting::TieBreak || info.version > 1;
        if (section == info.section && value.isValid()
            && (!rarelySet || value != settingValue({}, info.setting)))
            json[info.key] = QJsonValue::fromVariant(value);
    }
    return inlineJson(json, {"diagonal", "diagonalCost", "stepCost", "agentRadius", "algorithm",
                             "heuristic", "weight", "tieBreak"});
}

QByteArray routeText(const Route &route, int version)
{
    QJsonObject json = route.unknown;
    if (version >= 2)
        setAside(json, "unit");

    if (!route.name.isEmpty())
        json["name"] = route.name;
    json["start"] = placeJson(route.stops.front());
    if (route.hasGoalStop())
        json["goal"] = placeJson(route.stops.back());
    if (version >= goalsVersion)
        writeGoals(route.goals, json);
    QJsonArray via;
    for (const Place &stop : route.via())
        via.append(placeJson(stop));
    if (!via.isEmpty())
        json["via"] = via;
    if (const QJsonValue ties = tiesJson(route); ties.isArray())
        json["tiedTo"] = ties;
    if (route.color.isValid())
        json["color"] = colorText(route.color);

    QJsonObject expect = route.expect.unknown;
    if (route.expect.reachable)
        expect["reachable"] = *route.expect.reachable;
    if (route.expect.minCost)
        expect["minCost"] = *route.expect.minCost;
    if (route.expect.maxCost)
        expect["maxCost"] = *route.expect.maxCost;
    if (version >= goalsVersion)
        setAside(expect, "traps", goalsVersion - 1);
    if (route.expect.traps)
        expect["traps"] = *route.expect.traps;
    QByteArrayList members = jsonMembers(json, {"name", "start", "via", "goal", "goals", "except",
                                                "need", "beside", "tiedTo", "color"});
    if (!route.unit.isEmpty())
        members.insert(route.name.isEmpty() ? 0 : 1, "\"unit\": " + inlineJson(route.unit));
    if (!expect.isEmpty())
        members << "\"expect\": "
                       + inlineJson(expect, {"reachable", "minCost", "maxCost", "traps"});
    return '{' + members.join(", ") + '}';
}

void writeText(const Project &project, const QString &path, QIODevice &file,
               const Progress &progress)
{
    const int version = versionFor(project);
    QByteArrayList terrains;
    for (const Terrain &terrain : project.map.terrains)
        terrains << terrainText(terrain);
    QByteArrayList routes;
    for (const Route &route : project.routes)
        routes << routeText(route, version);

    const QByteArray comma = ",\n  ";
    const QByteArrayList head = {
        R"("format": "pathsmith")",
        "\"version\": " + QByteArray::number(version),
        "\"grid\": " + gridText(project),
        "\"terrains\": " + jsonBlock("[]", terrains, 1),
        "\"rows\": [",
    };
    file.write("{\n  " + head.join(comma));
    writeRows(project.map, file, progress);

    QByteArrayList members = {
        "\n  ]",
        "\"movement\": " + settingsText(project, "movement", version),
        "\"search\": " + settingsText(project, "search", version),
    };
    members << fenceAndLinkMembers(project) << "\"routes\": " + jsonBlock("[]", routes, 1);
    QJsonObject unknown = project.unknown;
    for (const char *key : {"units", "fences", "links"}) {
        if (version >= 2)
            setAside(unknown, key);
    }
    if (version >= goalsVersion)
        setAside(unknown, "intended", goalsVersion - 1);
    if (!project.intended.isEmpty())
        unknown["intended"] = QJsonArray::fromStringList(project.intended);
    if (project.guardRoutes)
        unknown["guardRoutes"] = true;
    if (project.frame) {
        QJsonObject frame = unknown["world"].toObject();
        frame["resolution"] = project.frame->resolution;
        frame["origin"] =
            QJsonArray{project.frame->origin.x(), project.frame->origin.y(), project.frame->yaw};
        members << "\"world\": " + inlineJson(frame, {"resolution", "origin"});
        unknown.remove("world");
    }
    if (project.source) {
        members << "\"source\": " + sourceText(project, path);
        unknown.remove("source");
    }
    for (const char *section : {"grid", "movement", "search"})
        unknown.remove(section);
    file.write((members + jsonMembers(unknown, {})).join(comma) + "\n}\n");
    // It could never be opened again.
    limits::checkFileBytes(file.pos());
}

} // namespace

void writeProject(const Project &project, const QString &path, Progress &progress)
{
    writeFile(path, [&](QIODevice &file) { writeText(project, path, file, progress); });
}

QByteArray projectBytes(const Project &project, const Progress &progress, const QString &path)
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    writeText(project, path, buffer, progress);
    return buffer.data();
}

} // namespace pathsmith
