#include "tests/support/Maps.h"

#include "core/formats/CostOverride.h"
#include "core/io/Files.h"

#include <QTest>

namespace pathsmith {

ShapePtr makeShape(const QString &kind, QSize size)
{
    if (kind.startsWith(u"diamond "))
        return DiamondGrid::create(size, {{"stagger", kind.section(u' ', 1)}});
    return shapeKind(kind.contains(u'-') ? HexGrid::name : kind).create(size, {{"stagger", kind}});
}

QStringList gridKinds()
{
    QStringList kinds = QStringList{"square", "triangle"} + keysOf<Stagger>();
    for (const QString &stagger : keysOf<Stagger>())
        kinds << "diamond " + stagger;
    return kinds;
}

QStringList allKinds()
{
    return gridKinds() << "mesh";
}

void addKindRows(const QStringList &kinds)
{
    QTest::addColumn<QString>("kind");
    for (const QString &kind : kinds)
        QTest::newRow(qPrintable(kind)) << kind;
}

Map mapOf(const QString &kind, const QStringList &rows)
{
    Map map = Map::blank(makeShape(kind, {int(rows[0].size()), int(rows.size())}));
    for (qsizetype cell = 0; const QChar symbol : rows.join(QString()))
        map.cells[cell++] =
            TerrainId(std::ranges::find(map.terrains, char32_t(symbol.unicode()), &Terrain::symbol)
                      - map.terrains.begin());
    return map;
}

QStringList rowsOf(const Map &map)
{
    QStringList rows;
    for (CellId cell = 0; cell < map.shape->cellCount(); ++cell) {
        if (cell % CellId(map.shape->grid()->width()) == 0)
            rows.emplace_back();
        rows.back() += map.terrainAt(cell).symbolText();
    }
    return rows;
}

QString costsOf(const Map &map)
{
    QString text;
    for (CellId cell = 0; cell < map.shape->cellCount(); ++cell) {
        text += map.shape->grid() && cell % CellId(map.shape->grid()->width()) == 0 ? u'/' : u' ';
        text += map.isBlocked(cell) ? QStringLiteral("#") : exactNumber(map.terrainAt(cell).cost);
    }
    return text.mid(1);
}

Map randomMap(const QString &kind, Random &random, double walls, bool weighted)
{
    const int width = 1 + random.below(16);
    Map map = Map::blank(makeShape(kind, {width, 1 + random.below(12)}));
    for (TerrainId &cell : map.cells) {
        const auto open = weighted ? TerrainId(random.below(standard::wall)) : standard::grass;
        cell = random.unit() < walls ? standard::wall : open;
    }
    return map;
}

void addFencesAndLinks(Map &map, Random &random, int links)
{
    const Shape &shape = *map.shape;
    const auto anywhere = [&] { return CellId(random.below(int(shape.cellCount()))); };
    std::vector<DirectedEdge> barred;
    for (CellId count = shape.cellCount() / 4; count > 0; --count) {
        const CellId cell = anywhere();
        if (const DirectedEdge crossing(cell, random.below(shape.edgeCount()));
            crossing.target(shape) != noCell)
            barred.insert(barred.end(),
                          {crossing, random.below(2) == 0 ? crossing : crossing.reversed(shape)});
    }
    map.fences = Fences::of(std::move(barred));
    for (; links > 0; --links) {
        map.links << Link{shape.placeOf(anywhere()), shape.placeOf(anywhere()),
                          std::array{0.0, 1.0, 2.5, 30.0}[random.below(4)], random.below(2) == 0};
        if (random.below(4) == 0)
            map.links.back().units = QStringList("Boat");
    }
}

Movement randomMovement(Random &random)
{
    constexpr std::array diagonals = {std::numbers::sqrt2, 1.0, 1.4, 2.0};
    return {Diagonal(random.below(4)), diagonals[random.below(4)], StepCost(random.below(2)), 0};
}

Problem randomProblem(Map map, const Settings &settings, Random &random)
{
    const auto anywhere = [&] {
        return map.shape->placeOf(CellId(random.below(int(map.shape->cellCount()))));
    };
    std::vector<Place> stops = {anywhere(), anywhere()};
    return {std::move(map), settings, {std::move(stops), false, false, true}};
}

Solution solved(const Problem &problem)
{
    Progress progress;
    return solve(problem, progress);
}

QString Folder::write(const QString &name, const QByteArray &bytes) const
{
    writeFile(filePath(name), bytes);
    return filePath(name);
}

Import Folder::import(const QString &name, const QByteArray &bytes, const QStringList &costs) const
{
    std::vector<CostOverride> overrides;
    QStringList priced;
    for (const QString &cost : costs)
        priced << overrides.emplace_back(CostOverride::parse(cost)).terrain;
    Progress progress;
    Import result = importFile(write(name, bytes), progress, priced);
    applyCosts(result, overrides);
    return result;
}

Import imported(const QString &path)
{
    Progress progress;
    return importFile(path, progress);
}

QString fixture(const QString &name)
{
    return QStringLiteral(PROJECT_ROOT "/tests/fixtures/") + name;
}

QString publicFile(const QString &name)
{
    return QStringLiteral(PROJECT_ROOT "/../shared/data/") + name;
}

} // namespace pathsmith
