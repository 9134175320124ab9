#include "core/formats/project/SourceJson.h"

#include "core/base/Limits.h"
#include "core/io/Files.h"
#include "core/io/JsonOutput.h"
#include "core/level/Rules.h"
#include "core/level/Selector.h"
#include "core/map/Comparison.h"

#include <QDir>
#include <QJsonArray>

namespace pathsmith {
namespace {

TerrainId terrainWith(const Terrains &terrains, char32_t symbol)
{
    const auto found = std::ranges::find(terrains, symbol, &Terrain::symbol);
    return found == terrains.end() ? noTerrain : TerrainId(found - terrains.begin());
}

/// With the symbolic links among its folders followed, so that ".." means the same by any way in.
QString inTrueFolder(const QString &path)
{
    const QFileInfo file(path);
    const QString folder = file.absoluteDir().canonicalPath();
    return folder.isEmpty() ? file.absoluteFilePath() : QDir(folder).filePath(file.fileName());
}

// A release that knows no links keeps "source" as it is while it removes terrains or resizes the
// map. What no longer fits is therefore left out, and is no error.

void readRules(const QJsonArray &rules, const Terrains &terrains, LevelSource &source,
               QStringList &notes)
{
    limits::checkRules(rules.size());
    for (qsizetype index = 0; index < rules.size(); ++index) {
        const QJsonValue rule = rules[index];
        const QString selector = rule["select"].toString();
        withErrorContext(QStringLiteral("source.rules[%1].select").arg(index),
                         [&] { Selector::parse(selector); });
        const std::u32string symbol = rule["terrain"].toString().toStdU32String();
        if (const Rule linking =
                ruleOf(selector, 0, std::clamp(rule["cost"].toDouble(1), 0.0, limits::maxCost));
            linking.linkCost)
            source.rules.push_back(
                {linking.selector, 0, rule["proposed"].toString(), linking.linkCost});
        else if (const TerrainId id =
                     symbol.size() == 1 ? terrainWith(terrains, symbol[0]) : noTerrain;
                 id != noTerrain)
            source.rules.push_back({selector, id, rule["proposed"].toString()});
        else
            notes << tr("source.rules[%1]: No terrain has the symbol %2, so the rule is left out.")
                         .arg(index)
                         .arg(quoted(rule["terrain"].toString()));
    }
}

/// Each run is a column, a row, and the symbols that the level has under the paint from there on.
void readPaint(const QJsonArray &runs, const Map &map, LevelSource &source)
{
    source.reading = map.cells;
    std::vector<CellId> agreed;
    for (const QJsonValue run : runs) {
        QPoint at(std::min(run[0].toInt(-1), limits::side), run[1].toInt(-1));
        for (const char32_t symbol : run[2].toString().toStdU32String()) {
            const CellId cell = map.shape->grid()->cellIdOrNone(at);
            const TerrainId under = terrainWith(map.terrains, symbol);
            if (cell != noCell && under == map.cells[cell])
                agreed.push_back(cell);
            else if (cell != noCell && under != noTerrain)
                source.reading[cell] = under;
            ++at.rx();
        }
    }
    source.agreed = Region::of(std::move(agreed));
}

/// Each is the column, the row and the edge of a crossing on which the user and the level disagree.
void readOwnFences(const QJsonArray &list, const Map &map, LevelSource &source)
{
    std::vector<DirectedEdge> barred;
    for (const QJsonValue item : list) {
        const CellId cell = map.shape->grid()->cellIdOrNone({item[0].toInt(-1), item[1].toInt(-1)});
        const int edge = item[2].toInt(-1);
        if (cell != noCell && edge >= 0 && edge < map.shape->edgeCount()
            && map.shape->neighbour(cell, edge) != noCell)
            barred.emplace_back(cell, edge);
    }
    source.fences = symmetricDifference(Fences::of(std::move(barred)), map.fences);
}

/// Each is a name, a rectangle of the map, and perhaps the editor's column and row of its corner.
/// Those that do not lie on the map, or that repeat a name, are left out.
ShapePtr withSavedLevels(const QJsonArray &list, const Grid &grid)
{
    limits::checkLevels(list.size());
    std::vector<LevelArea> areas;
    QSet<QString> names;
    for (const QJsonValue item : list) {
        const auto number = [&](const char *key, int index) {
            return std::clamp(item[key][index].toInt(), -(1 << 29), 1 << 29);
        };
        const LevelArea area = {
            item["name"].toString(),
            {number("cells", 0), number("cells", 1), number("cells", 2), number("cells", 3)},
            {number("origin", 0), number("origin", 1)}};
        if (area.cells.isValid() && QRect(QPoint(), grid.size()).contains(area.cells)
            && !names.contains(area.name.toCaseFolded()))
            areas.push_back(area);
        names << area.name.toCaseFolded();
    }
    return grid.withLevels(std::move(areas));
}

QByteArray levelsText(const LevelAreas &levels)
{
    QByteArrayList lines;
    for (const auto &[name, cells, origin] : levels.all()) {
        QJsonObject json = {
            {"name", name},
            {"cells", QJsonArray{cells.x(), cells.y(), cells.width(), cells.height()}}};
        if (!origin.isNull())
            json["origin"] = QJsonArray{origin.x(), origin.y()};
        lines << inlineJson(json, {"name", "cells"});
    }
    return jsonBlock("[]", lines, 2);
}

void readWorld(QJsonObject &json, Project &project, LevelSource &source)
{
    if (json.value("world") != QJsonValue(true))
        return;
    json.remove("world");
    source.isWorld = true;
    if (const QJsonValue borders = json.take("borders"); !borders.isUndefined())
        source.borders = withErrorContext("source.borders",
                                          [&] { return parseChoice<Borders>(borders.toString()); });
    project.map.shape = withSavedLevels(json.take("levels").toArray(), *project.map.shape->grid());
}

void readTies(Route &route)
{
    const QJsonArray names = route.unknown.take("tiedTo").toArray();
    if (names.size() != std::ssize(route.stops))
        return;
    for (qsizetype stop = 0; stop < names.size(); ++stop)
        route.stops[std::size_t(stop)].tiedTo = names[stop].toString();
}

} // namespace

QStringList readSource(Project &project, const QString &path)
{
    QJsonObject source = project.unknown.value("source").toObject();
    const QJsonValue file = source.take("file");
    const QJsonValue rules = source.take("rules");
    const QJsonArray list = rules.toArray();
    if (!file.isString() || !rules.isArray() || !project.map.shape->grid()
        || (!list.isEmpty() && !list[0]["select"].isString()))
        return {};
    project.unknown.remove("source");

    LevelSource levelSource = {
        QFileInfo(besideFile(inTrueFolder(path), file.toString())).absoluteFilePath(),
        source.take("level").toString(),
        std::clamp(source.take("cellSize").toInt(1), 1, limits::side)};
    const QJsonValue origin = source.take("origin");
    levelSource.origin = {floorToInt(origin[0].toDouble()), floorToInt(origin[1].toDouble())};
    levelSource.declined = source.take("declined").toVariant().toStringList();
    levelSource.writesCostsOnSave = source.take("writeCosts").toBool();
    readWorld(source, project, levelSource);
    QStringList notes;
    readRules(list, project.map.terrains, levelSource, notes);
    readPaint(source.take("painted").toArray(), project.map, levelSource);
    readOwnFences(source.take("fenced").toArray(), project.map, levelSource);
    levelSource.unknown = source;
    project.source = std::move(levelSource);
    for (Route &route : project.routes)
        readTies(route);
    return notes;
}

QByteArray sourceText(const Project &project, const QString &path)
{
    const LevelSource &source = *project.source;
    const Terrains &terrains = project.map.terrains;
    // A sample's level is built into the program, and is found there from any folder.
    const bool isBuiltIn = source.file.startsWith(u':') && !path.startsWith(u':');
    QJsonObject json = source.unknown;
    json["file"] =
        path.isEmpty() || isBuiltIn
            ? source.file
            : QFileInfo(inTrueFolder(path)).dir().relativeFilePath(inTrueFolder(source.file));
    if (!source.levelName.isEmpty())
        json["level"] = source.levelName;
    if (source.cellSize > 1)
        json["cellSize"] = source.cellSize;
    if (!source.origin.isNull())
        json["origin"] = QJsonArray{source.origin.x(), source.origin.y()};
    if (!source.declined.isEmpty())
        json["declined"] = QJsonArray::fromStringList(source.declined);
    if (source.writesCostsOnSave)
        json["writeCosts"] = true;
    if (source.isWorld)
        json["world"] = true;
    if (source.isWorld && source.borders)
        json["borders"] = keyOf(*source.borders);
    QByteArrayList members =
        jsonMembers(json, {"file", "level", "world", "borders", "cellSize", "origin", "declined"});
    if (const LevelAreas *levels = project.map.shape->levels())
        members << "\"levels\": " + levelsText(*levels);

    QByteArrayList rules;
    for (const Rule &rule : source.rules) {
        QJsonObject item = {{"select", rule.selector},
                            {"terrain", terrains[rule.terrain].symbolText()}};
        if (rule.linkCost)
            item = {{"select", rule.selector}, {"cost", *rule.linkCost}};
        if (!rule.proposedAs.isEmpty())
            item["proposed"] = rule.proposedAs;
        rules << inlineJson(item, {"select", "terrain", "proposed"});
    }
    members << "\"rules\": " + jsonBlock("[]", rules, 2);

    QByteArrayList runs;
    const Grid &grid = requireGrid(*project.map.shape);
    grid.forEachRowRun(source.painted(project.map.cells), [&](int y, int begin, int end) {
        std::u32string under;
        for (int x = begin; x < end; ++x)
            under += terrains[source.reading[grid.cellId(x, y)]].symbol;
        runs << inlineJson(QJsonArray{begin, y, QString::fromStdU32String(under)});
    });
    if (!runs.isEmpty())
        members << "\"painted\": " + jsonBlock("[]", runs, 2);
    QByteArrayList crossings;
    for (const Fences own = symmetricDifference(project.map.fences, source.fences);
         const DirectedEdge crossing : own.all())
        crossings << inlineJson(QJsonArray{grid.position(crossing.cell()).x(),
                                           grid.position(crossing.cell()).y(), crossing.edge()});
    if (!crossings.isEmpty())
        members << "\"fenced\": " + jsonBlock("[]", crossings, 2);
    return jsonBlock("{}", members, 1);
}

int sourceVersion(const Project &project)
{
    int version = project.source && project.source->isWorld ? 3 : 1;
    for (std::size_t index = 0; project.source && index < project.source->rules.size(); ++index)
        version =
            std::max(version, Selector::parse(project.source->rules[index].selector).fileVersion());
    return version;
}

QJsonValue tiesJson(const Route &route)
{
    if (std::ranges::all_of(route.stops, &QString::isEmpty, &Place::tiedTo))
        return QJsonValue::Undefined;
    QJsonArray names;
    for (const Place &stop : route.stops)
        names.append(stop.tiedTo.isEmpty() ? QJsonValue() : stop.tiedTo);
    return names;
}

} // namespace pathsmith
