#include "core/base/LazyArray.h"
#include "core/base/Limits.h"
#include "core/formats/project/FenceLinkJson.h"
#include "core/formats/project/GoalsJson.h"
#include "core/formats/project/JsonFields.h"
#include "core/formats/project/ProjectFile.h"
#include "core/formats/project/SourceJson.h"
#include "core/io/JsonInput.h"
#include "core/io/TextInput.h"
#include "core/map/Shapes.h"

#include <QJsonArray>

namespace pathsmith {

namespace {

void keepRest(Project &project, const QString &section, const QJsonObject &rest)
{
    if (!rest.isEmpty())
        project.unknown[section] = rest;
}

/// Returns the version.
int readHeader(JsonFields &top)
{
    if (top.take("format") != "pathsmith")
        top.fail("format", tr("Expected \"pathsmith\". This is not a Pathsmith project."));
    const double version = top.require("version", QJsonValue::Double).toDouble();
    if (version > projectVersion) {
        top.fail("version", tr("The file is of version %1, and this Pathsmith reads up to version "
                               "%2. Use a newer Pathsmith.")
                                .arg(exactNumber(version))
                                .arg(projectVersion));
    }
    if (version < 1 || version != std::floor(version))
        top.fail("version", tr("There is no version %1.").arg(exactNumber(version)));
    return int(version);
}

void readShape(JsonFields &top, Project &project)
{
    QJsonObject grid = top.require("grid", QJsonValue::Object).toObject();
    const QString key = JsonFields(grid, "grid").require("shape", QJsonValue::String).toString();
    project.map.shape = withErrorContext("grid", [&] { return shapeKind(key).fromJson(grid); });
    for (const QString &known : project.map.shape->jsonKeys())
        grid.remove(known);
    keepRest(project, "grid", grid);
}

Terrain readTerrain(JsonFields fields, const Terrains &earlier)
{
    const QString symbol = fields.require("symbol", QJsonValue::String).toString();
    const std::u32string characters = symbol.toStdU32String();
    if (characters.size() != 1 || !symbol.isValidUtf16())
        fields.fail("symbol", tr("%1 is not one character.").arg(quoted(symbol)));
    if (std::ranges::find(earlier, characters[0], &Terrain::symbol) != earlier.end())
        fields.fail("symbol", tr("An earlier terrain also has the symbol %1.").arg(quoted(symbol)));
    const QString name = fields.take("name", QJsonValue::String).toString();
    const bool blocked = fields.take("blocked", QJsonValue::Bool).toBool();
    const double cost = (blocked ? fields.take("cost", QJsonValue::Double)
                                 : fields.require("cost", QJsonValue::Double))
                            .toDouble(1);
    withErrorContext(fields.placeOf("cost"), [&] { limits::checkCost(cost); });

    Terrain terrain =
        blocked ? Terrain::wall(characters[0], name) : Terrain::open(characters[0], name, cost);
    terrain.cost = cost;
    if (const QColor color = fields.color(); color.isValid())
        terrain.color = color;
    terrain.unknown = fields.rest();
    return terrain;
}

/// Refuses lists that are past their limits, before anything is built of them.
void checkLengths(const QHash<QString, JsonSpan> &members)
{
    withErrorContext("grid", [&] {
        limits::checkMeshTriangles(
            double(members["grid"].members().value("triangles").itemCount()));
    });
    withErrorContext("terrains", [&] { limits::checkTerrains(members["terrains"].itemCount()); });
    withErrorContext("routes", [&] { limits::checkRoutes(members["routes"].itemCount()); });
    if (members["version"].scalar().toDouble() < 2)
        return;
    withErrorContext("units", [&] { limits::checkUnits(members["units"].itemCount()); });
    withErrorContext("links", [&] { limits::checkLinks(members["links"].itemCount()); });
    const QHash<QString, JsonSpan> grid = members["grid"].members();
    const double cells = grid["width"].scalar().toDouble() * grid["height"].scalar().toDouble()
                         + double(grid["triangles"].itemCount());
    if (cells > 0 && double(members["fences"].itemCount()) > 6 * cells)
        throw Error(tr("fences: There are more than the limit of one each way on every edge."));
}

/// The document with every row emptied. Rows are nearly all of a large file, and are read one at
/// a time instead.
QJsonObject parseWithoutRows(const QByteArray &text, const std::vector<JsonSpan> &rows)
{
    if (rows.empty())
        return parseJsonObject(text);
    QByteArray rest;
    const char *from = text.constData();
    for (const JsonSpan &row : rows) {
        if (row.isString()) {
            rest.append(QByteArrayView(from, &row.text().front() + 1));
            from = &row.text().back();
        }
    }
    rest.append(QByteArrayView(from, text.constEnd()));
    try {
        return parseJsonObject(rest);
    } catch (const Error &) {
        // Only the whole text gives the fault its true column.
        return parseJsonObject(text);
    }
}

void readRows(const std::vector<JsonSpan> &rows, Map &map, Progress &progress)
{
    const Grid *grid = map.shape->grid();
    if (grid && std::ssize(rows) != grid->height())
        throw Error(tr("rows: There are %1 rows, but the height is %2.")
                        .arg(rows.size())
                        .arg(grid->height()));
    std::vector<TerrainId> idOf(std::ranges::max(map.terrains, {}, &Terrain::symbol).symbol + 1,
                                noTerrain);
    for (std::size_t id = 0; id < map.terrains.size(); ++id)
        idOf[map.terrains[id].symbol] = TerrainId(id);

    reserveLarge(map.cells, map.shape->cellCount());
    for (std::size_t y = 0; y < rows.size(); ++y) {
        progress.report(double(y), double(rows.size()));
        const QJsonValue text = rows[y].scalar();
        if (!text.isString())
            throw Error(tr("rows[%1]: Expected text in quotes.").arg(y));
        const std::u32string row = text.toString().toStdU32String();
        if (grid && std::ssize(row) != grid->width())
            throw Error(tr("rows[%1]: The row has %2, but the width is %3.")
                            .arg(y)
                            .arg(cellsText(std::ssize(row)))
                            .arg(grid->width()));

        map.cells.resize(map.cells.size() + std::ssize(row));
        TerrainId *cells = map.cells.data() + map.cells.size() - row.size();
        for (std::size_t x = 0; x < row.size(); ++x) {
            cells[x] = row[x] < idOf.size() ? idOf[row[x]] : noTerrain;
            if (cells[x] == noTerrain)
                throw Error(tr("rows[%1], column %2: No terrain has the symbol %3.")
                                .arg(y)
                                .arg(x)
                                .arg(quoted(QString::fromUcs4(&row[x], 1))));
        }
    }
    if (map.cells.size() != map.shape->cellCount())
        throw Error(tr("rows: There are %1 symbols for %2 triangles.")
                        .arg(map.cells.size())
                        .arg(map.shape->cellCount()));
}

void readSettings(JsonFields &top, const QString &section, int version, Project &project)
{
    JsonFields fields(top.take(section), section);
    for (const SettingInfo &info : settingInfos()) {
        if (section != info.section || version < info.version)
            continue;
        const QJsonValue value =
            fields.take(info.key, info.choices.empty() ? QJsonValue::Double : QJsonValue::String);
        if (!value.isUndefined())
            withErrorContext(fields.placeOf(info.key), [&] {
                assignSetting(project.settings, info.setting,
                              value.isString() ? value.toString() : exactNumber(value.toDouble()));
            });
    }
    keepRest(project, section, fields.rest());
}

Expectation readExpectation(JsonFields fields, int version)
{
    Expectation expect;
    if (const QJsonValue reachable = fields.take("reachable", QJsonValue::Bool); reachable.isBool())
        expect.reachable = reachable.toBool();
    expect.minCost = fields.number("minCost");
    expect.maxCost = fields.number("maxCost");
    if (version >= goalsVersion) {
        if (const QJsonValue traps = fields.take("traps", QJsonValue::Bool); traps.isBool())
            expect.traps = traps.toBool();
    }
    expect.unknown = fields.rest();
    return expect;
}

Route readRoute(JsonFields fields, int version, const Shape &shape)
{
    Route route;
    route.name = fields.take("name", QJsonValue::String).toString();
    route.stops = {readPlace(fields.take("start"), fields.placeOf("start"), shape)};
    const QJsonArray via = fields.take("via", QJsonValue::Array).toArray();
    for (qsizetype index = 0; index < via.size(); ++index)
        route.stops.push_back(
            readPlace(via[index], itemPlace(fields.placeOf("via"), index), shape));
    if (version >= goalsVersion)
        route.goals = readGoals(fields, shape);
    else if (fields.rest().contains(u"goals") && !fields.rest().contains(u"goal"))
        fields.fail("goals", tr("Version %1 has no such key. Set the version to 3.").arg(version));
    if (route.hasGoalStop())
        route.stops.push_back(readPlace(fields.take("goal"), fields.placeOf("goal"), shape));
    route.color = fields.color();
    route.expect = readExpectation({fields.take("expect"), fields.placeOf("expect")}, version);
    route.unknown = fields.rest();
    return route;
}

/// A "world" of any other form is somebody else's key, and is kept as it is.
void readWorld(Project &project)
{
    QJsonObject frame = project.unknown.value("world").toObject();
    const double resolution = frame.take("resolution").toDouble();
    const QJsonArray origin = frame.take("origin").toArray();
    if (resolution <= 0 || origin.size() != 3)
        return;
    project.frame =
        RobotFrame{resolution, {origin[0].toDouble(), origin[1].toDouble()}, origin[2].toDouble()};
    project.unknown.remove("world");
    keepRest(project, "world", frame);
}

} // namespace

Import readProject(const InputFile &source)
{
    const QByteArray text = decodeText(source.bytes);
    const QHash<QString, JsonSpan> members = JsonSpan(viewOf(text)).members();
    // A later version may have other limits, and is refused by its number.
    if (members["version"].scalar().toDouble() <= projectVersion)
        checkLengths(members);
    std::vector<JsonSpan> rows;
    members["rows"].forEachItem([&](JsonSpan row) { rows.push_back(row); });

    JsonFields top(parseWithoutRows(text, rows), {});
    const int version = readHeader(top);
    Project project;
    readShape(top, project);

    const QJsonArray terrains = top.require("terrains", QJsonValue::Array).toArray();

    if (terrains.isEmpty())
        top.fail("terrains", tr("A map needs at least one terrain."));
    for (qsizetype index = 0; index < terrains.size(); ++index)
        project.map.terrains.push_back(
            readTerrain({terrains[index], itemPlace("terrains", index)}, project.map.terrains));

    top.require("rows", QJsonValue::Array);
    readRows(rows, project.map, source.progress);
    readSettings(top, "movement", version, project);
    readSettings(top, "search", version, project);

    const QJsonArray routes = top.take("routes", QJsonValue::Array).toArray();

    for (qsizetype index = 0; index < routes.size(); ++index)
        project.routes.push_back(
            readRoute({routes[index], itemPlace("routes", index)}, version, *project.map.shape));

    QStringList notes = readFencesAndLinks(top, version, project);
    notes += readIntended(top, version, project);
    project.guardRoutes = top.take("guardRoutes", QJsonValue::Bool).toBool();
    for (auto entry = top.rest().begin(); entry != top.rest().end(); ++entry)
        project.unknown[entry.key()] = entry.value();
    readWorld(project);
    notes += readSource(project, source.path);
    return {.project = std::move(project), .notes = notes, .isNative = true};
}

} // namespace pathsmith
