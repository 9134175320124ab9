#include "core/formats/movingai/MovingAi.h"

#include "core/base/Limits.h"
#include "core/io/Files.h"
#include "core/io/TextInput.h"
#include "core/map/SquareGrid.h"
#include "core/search/Pathfinder.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace pathsmith {

namespace {

struct Header {
    QSize size;
    QString type;
};

/// Reads up to and including the line "map". Lines before the first known one are a title.
Header readHeader(LineReader &lines)
{
    QString type;
    std::optional<qint64> width;
    std::optional<qint64> height;
    bool begun = false;
    while (lines.next()) {
        const std::vector<std::string_view> words = wordsOf(lines.line());
        const QString key = words.empty() ? QString() : toString(words[0]).toLower();
        if (key == u"map" && words.size() == 1 && begun) {
            if (!width || !height)
                lines.fail(tr("The header must give the height and the width."));
            lines.here([&] { limits::checkGridSize(double(*width), double(*height)); });
            return {{int(*width), int(*height)}, type};
        }
        if (key == u"type" && words.size() > 1)
            type = toString(words[1]).toLower();
        if ((key == u"width" || key == u"height") && words.size() == 2)
            (key == u"width" ? width : height) = lines.integer(words[1]);
        else if (key != u"type" && !words.empty() && (begun || lines.lineNumber() > 8))
            break;
        begun = width || height || key == u"type";
    }
    lines.fail(
        tr("Expected a Moving AI header: \"type octile\", \"height\", \"width\" and \"map\"."));
}

Terrain terrainFor(char symbol, QStringList &notes)
{
    const auto character = char32_t(symbol);
    switch (symbol) {
    case '.':
    case 'G':
        return Terrain::open(character, tr("Ground"), 1);
    case 'S':
        return Terrain::open(character, tr("Shallows"), 1, QColor(0xc9d8b6));
    case '@':
    case 'O':
        return Terrain::wall(character, tr("Outside"));
    case 'T':
        return Terrain::wall(character, tr("Trees"), QColor(0x47664f));
    case 'W':
        return Terrain::wall(character, tr("Deep water"), QColor(0x45688c));
    case '#':
        return Terrain::wall(character, tr("Wall"));
    default:
        notes << tr("%1 is not a standard symbol, and is read as open ground of cost 1.")
                     .arg(quoted(QChar::fromLatin1(symbol)));
        return Terrain::open(character, {}, 1, distinctColor(symbol));
    }
}

QString scenarioPathFor(const QString &mapPath)
{
    return mapPath + QStringLiteral(".scen");
}

/// The lengths are those of the map as it is written: squares of cost 1, under the usual rules.
QByteArray scenarioBytes(const Project &project, const QString &mapPath, Progress &progress)
{
    const Grid &grid = requireGrid(*project.map.shape);
    Map plain = {std::make_shared<SquareGrid>(grid.size()), project.map.terrains,
                 project.map.cells};
    for (Terrain &terrain : plain.terrains)
        terrain.cost = 1;
    Pathfinder finder(std::make_shared<Graph>(plain, Movement(), progress),
                      {.algorithm = Algorithm::JumpPoint}, progress);
    QString text = QStringLiteral("version 1\n");
    for (const Route &route : project.routes) {
        if (!route.hasGoalStop())
            continue;
        const Place start = route.stops.front();
        const Place goal = route.stops.back();
        const double length =
            finder.find(std::array{grid.cellOf(start), grid.cellOf(goal)}, progress).length;
        QStringList fields = {QString::number(int(length / 4)), QFileInfo(mapPath).fileName()};
        for (const double number :
             {double(grid.width()), double(grid.height()), start.x, start.y, goal.x, goal.y})
            fields << exactNumber(number);
        text += fields.join(u'\t') + u'\t' + QString::number(length, 'f', 8) + u'\n';
    }
    return text.toUtf8();
}

void writeMap(const Project &project, const QString &path, Progress &progress)
{
    const Map &map = project.map;
    const Grid &grid = requireGrid(*map.shape);
    QByteArray symbols;
    for (const Terrain &terrain : map.terrains) {
        const std::u32string_view standard = terrain.blocked ? U"@OTW" : U".GS";
        symbols +=
            char(standard.find(terrain.symbol) == std::u32string_view::npos ? standard[0]
                                                                            : terrain.symbol);
    }
    QByteArray text = QStringLiteral("type octile\nheight %1\nwidth %2\nmap\n")
                          .arg(grid.height())
                          .arg(grid.width())
                          .toLatin1();
    for (int y = 0; y < grid.height(); ++y) {
        progress.check();
        for (int x = 0; x < grid.width(); ++x)
            text += symbols.at(map.cells[grid.cellId(x, y)]);
        text += '\n';
    }
    const QByteArray scenario =
        project.routes.empty() ? QByteArray() : scenarioBytes(project, path, progress);
    writeFile(path, text);
    if (!scenario.isEmpty())
        writeFile(scenarioPathFor(path), scenario);
}

QStringList mapLosses(const Project &project)
{
    QStringList losses =
        gridLosses(project, {.shape = project.map.shape->fitsSquareTiles(), .routes = true});
    const std::array<bool, 256> used = project.map.terrainsInUse();
    for (std::size_t id = 0; id < project.map.terrains.size(); ++id) {
        if (const Terrain &terrain = project.map.terrains[id];
            used[id] && !terrain.blocked && terrain.cost != 1) {
            losses.prepend(tr("This format cannot hold the weights: every open cell will cost 1."));
            break;
        }
    }
    if (std::ranges::any_of(project.routes, [](const Route &route) {
            return route.stops.size() > 2 || !route.name.isEmpty() || !route.expect.isEmpty();
        }))
        losses << tr("The scenario keeps each route's start and goal, but no names, via points or "
                     "expectations.");
    if (!std::ranges::all_of(project.routes, &Route::hasGoalStop))
        losses << tr("The scenario leaves out the routes that have many goals.");
    return losses;
}

QStringList mapCompanions(const Project &project, const QString &path)
{
    return project.routes.empty() ? QStringList() : QStringList(scenarioPathFor(path));
}

bool isMapAsText(const QString &extension, const QByteArray &bytes)
{
    static const QRegularExpression header(R"(^\s*(```.*\s*)?type octile)",
                                           QRegularExpression::CaseInsensitiveOption);
    return extension == u"txt" && QString::fromUtf8(decodeText(bytes.left(96))).contains(header);
}

Import readRows(LineReader &lines, QSize size, Progress &progress)
{
    Import import;
    Map &map = import.project.map;
    std::array<TerrainId, 256> idOf = {};
    idOf.fill(noTerrain);
    int y = 0;
    while (lines.next()) {
        const std::string_view row = trimmed(lines.line());
        if (row.empty())
            continue;
        progress.report(y, size.height());
        if (++y > size.height())
            lines.fail(tr("There are more rows than the height of %1.").arg(size.height()));
        const auto *const odd =
            std::ranges::find_if(row, [](char byte) { return byte <= ' ' || byte > '~'; });
        if (odd != row.end())
            lines.fail(tr("Column %1 holds no map symbol.").arg(odd - row.begin() + 1));
        if (std::ssize(row) != size.width())
            lines.fail(tr("The row has %1, but the width is %2.")
                           .arg(cellsText(std::ssize(row)))
                           .arg(size.width()));
        for (const char byte : row) {
            TerrainId &id = idOf[uchar(byte)];
            if (id == noTerrain) {
                const char symbol = char(QChar::toUpper(char32_t(byte)));
                TerrainId &upper = idOf[uchar(symbol)];
                if (upper == noTerrain)
                    upper = addTerrain(map.terrains, terrainFor(symbol, import.notes));
                id = upper;
                import.tokens.insert(QChar::fromLatin1(byte), id);
            }
            map.cells.push_back(id);
        }
    }
    if (y < size.height())
        lines.fail(tr("The file ends after %1 of %2 rows.").arg(y).arg(size.height()));
    map.shape = std::make_shared<SquareGrid>(size);
    if (idOf['S'] != noTerrain)
        import.tokens.insert("swamp", idOf['S']);
    import.isStandard = true;
    return import;
}

Import readMovingAiMap(const InputFile &source)
{
    LineReader lines = LineReader::unfenced(source.bytes);
    const Header header = readHeader(lines);
    try {
        return readRows(lines, header.size, source.progress);
    } catch (const Error &) {
        // A file that names another type, but has the usual rows, is read all the same.
        if (header.type.isEmpty() || header.type == u"octile")
            throw;
        throw Error(tr("Its type is %1, whose rows are not those of a plain map. Only \"type "
                       "octile\" can be read.")
                        .arg(quoted(header.type)));
    }
}

} // namespace

Format movingAiFormat()
{
    return {tr("Moving AI map"), {"map"},       readMovingAiMap, writeMap,
            mapLosses,           mapCompanions, isMapAsText};
}

} // namespace pathsmith
