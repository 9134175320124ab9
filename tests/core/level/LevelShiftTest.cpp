#include "core/document/ProjectIo.h"
#include "core/level/LevelUpdate.h"
#include "tests/support/Levels.h"
#include "tests/support/Registry.h"

#include <QtTest>

namespace pathsmith {
namespace {

/// Gives each cell's tile: 0 for none, 1 for ground and 2 for a wall.
using TileAt = std::function<int(QPoint)>;

constexpr QRect wholeLevel(0, 0, 30, 20);

QByteArray tilesOf(const TileAt &tileAt)
{
    QByteArrayList tiles;
    for (int y = 0; y < wholeLevel.height(); ++y) {
        for (int x = 0; x < wholeLevel.width(); ++x)
            tiles << QByteArray::number(tileAt({x, y}));
    }
    return tiles.join(',');
}

QByteArray levelOfTiles(const TileAt &tileAt)
{
    return tmx(wholeLevel.size(),
               tileset(tileWith(1, "solid", "true")) + tileLayer("L", tilesOf(tileAt)));
}

TileAt scatteredWalls(int seed)
{
    return [seed](QPoint at) {
        return Random(std::uint64_t(seed * 10'000 + at.y() * 100 + at.x())).below(4) == 0 ? 2 : 1;
    };
}

TileAt wallBlocks(const QList<QRect> &blocks, const TileAt &under = {})
{
    return [=](QPoint at) {
        if (std::ranges::any_of(blocks, [&](const QRect &block) { return block.contains(at); }))
            return 2;
        return under ? under(at) : 1;
    };
}

TileAt fourBlocks()
{
    return wallBlocks({{4, 3, 3, 2}, {20, 4, 2, 5}, {6, 13, 5, 1}, {22, 14, 2, 2}});
}

/// What Tiled's Offset Map makes of a level.
TileAt offsetMap(const TileAt &tileAt, QPoint by, Qt::Orientations wraps = {})
{
    return [=](QPoint at) {
        at -= by;
        if (wraps & Qt::Horizontal)
            at.rx() = (at.x() + wholeLevel.width()) % wholeLevel.width();
        if (wraps & Qt::Vertical)
            at.ry() = (at.y() + wholeLevel.height()) % wholeLevel.height();
        return wholeLevel.contains(at) ? tileAt(at) : 0;
    };
}

/// A linked project with two painted cells, a route between them, and a link and a fence at the
/// first.
struct MarkedLevel {
    explicit MarkedLevel(const QByteArray &level) : project(folder.import("a.tmx", level).project)
    {
        const TerrainId mud = addTerrain(project.map.terrains, Terrain::open(U'x', "Mud", 4));
        project.map.cells[grid().cellId(10, 8)] = project.map.cells[grid().cellId(29, 19)] = mud;
        project.routes = {Route::between({10, 8}, {29, 19})};
        project.map.links = {{{10, 8}, {12, 8}}};
        const CellId cell = grid().cellId(10, 8);
        project.map.fences = Fences::of({DirectedEdge(cell, grid().edgeBetween(cell, cell + 1))});
    }

    const Grid &grid() const { return *project.map.shape->grid(); }

    QString follow(const QByteArray &level)
    {
        folder.write("a.tmx", level);
        Progress progress;
        return updateToLevel(project, readLevelOf(project, progress), EndsOffMap::MoveInside,
                             progress)
            .join(u' ');
    }

    QList<QPoint> painted() const
    {
        QList<QPoint> positions;
        project.source->painted(project.map.cells).forEach([&](CellId cell) {
            positions << grid().position(cell);
        });
        return positions;
    }

    Folder folder;
    Project project;
};

} // namespace

class LevelShiftTest : public QObject {
    Q_OBJECT

private slots:
    void paintAndRoutesGoAlong_data()
    {
        QTest::addColumn<QByteArray>("before");
        QTest::addColumn<QByteArray>("after");
        QTest::addColumn<QPoint>("by");
        QTest::addColumn<QList<QPoint>>("painted");
        const auto row = [](const char *name, const TileAt &tiles, QPoint by,
                            Qt::Orientations wraps, const QList<QPoint> &painted) {
            QTest::newRow(name) << levelOfTiles(tiles) << levelOfTiles(offsetMap(tiles, by, wraps))
                                << by << painted;
        };
        const Qt::Orientations both = Qt::Horizontal | Qt::Vertical;
        row("one column", scatteredWalls(1), {1, 0}, {}, {{11, 8}});
        row("up and left", scatteredWalls(2), {-3, -2}, {}, {{7, 6}, {26, 17}});
        row("far", scatteredWalls(3), {17, 0}, {}, {{27, 8}});
        row("wrapped", scatteredWalls(4), {3, 2}, both, {{2, 1}, {13, 10}});
        row("wrapped across", scatteredWalls(5), {3, -2}, Qt::Horizontal, {{13, 6}, {2, 17}});
        row("wrapped down only", scatteredWalls(6), {3, 2}, Qt::Vertical, {{13, 10}});
        row("few walls", fourBlocks(), {2, 1}, {}, {{12, 9}});
        row("few walls, wrapped", fourBlocks(), {2, 1}, both, {{1, 0}, {12, 9}});
        QTest::newRow("edited as well")
            << levelOfTiles(scatteredWalls(7))
            << levelOfTiles(wallBlocks({{20, 3, 3, 2}}, offsetMap(scatteredWalls(7), {0, 4})))
            << QPoint(0, 4) << QList<QPoint>{{10, 12}};
    }
    void paintAndRoutesGoAlong()
    {
        QFETCH(QByteArray, before);
        QFETCH(QByteArray, after);
        QFETCH(QPoint, by);
        QFETCH(QList<QPoint>, painted);
        MarkedLevel level(before);
        VERIFY_CONTAINS(level.follow(after),
                        QStringLiteral("have moved by %1, %2.").arg(by.x()).arg(by.y()));
        QCOMPARE(level.painted(), painted);
        const Place start = {10.0 + by.x(), 8.0 + by.y()};
        const std::vector<Place> &stops = level.project.routes[0].stops;
        QCOMPARE(stops[0], start);
        QCOMPARE(painted.contains(QPoint(int(stops[1].x), int(stops[1].y))), painted.size() == 2);
        QCOMPARE(level.project.map.links.at(0).from, start);
        const CellId cell = level.grid().cellOf(start);
        QVERIFY(level.project.map.fences
                == Fences::of({DirectedEdge(cell, level.grid().edgeBetween(cell, cell + 1))}));
    }

    void anInfiniteMapIsFollowedToo()
    {
        const auto chunkAt = [](const QByteArray &x) {
            return tmx({9, 9},
                       tileset(tileWith(1, "solid", "true"))
                           + "<layer name='L'><data encoding='csv'><chunk x='" + x
                           + "' y='0' width='30' height='20'>" + tilesOf(scatteredWalls(1))
                           + "</chunk></data></layer>",
                       "orientation='orthogonal' infinite='1'");
        };
        MarkedLevel level(chunkAt("0"));
        VERIFY_CONTAINS(level.follow(chunkAt("5")), "have moved by 5, 0.");
        QCOMPARE(level.painted(), QList<QPoint>({{10, 8}, {29, 19}}));
    }

    void anEditIsNoShift_data()
    {
        QTest::addColumn<QByteArray>("before");
        QTest::addColumn<QByteArray>("after");
        QTest::addColumn<QString>("note");
        const auto row = [](const char *name, const TileAt &before, const TileAt &after,
                            const QString &note = {}) {
            QTest::newRow(name) << levelOfTiles(before) << levelOfTiles(after) << note;
        };
        const TileAt walls = scatteredWalls(1);
        const TileAt pillars = [](QPoint at) { return at.x() % 3 == 1 && at.y() % 3 == 1 ? 2 : 1; };
        const auto leftOf = [](int column, const TileAt &left, const TileAt &right) -> TileAt {
            return [=](QPoint at) { return at.x() < column ? left(at) : right(at); };
        };
        row("a new wall", walls, wallBlocks({{3, 3, 9, 1}}, walls));
        row("the only crate moves", wallBlocks({{5, 5, 2, 2}}), wallBlocks({{8, 6, 2, 2}}));
        row("one of two blocks moves", wallBlocks({{2, 2, 6, 6}, {22, 12, 6, 6}}),
            wallBlocks({{12, 2, 6, 6}, {22, 12, 6, 6}}));
        row("a half moves", walls, leftOf(15, offsetMap(walls, {0, 2}), walls));
        row("some pillars go", pillars, leftOf(12, wallBlocks({}), pillars));
        for (int seed = 2; seed < 8; ++seed)
            row(qPrintable(QStringLiteral("drawn anew %1").arg(seed)), walls, scatteredWalls(seed));

        const TileAt house = wallBlocks({{3, 3, 8, 1}, {3, 5, 2, 2}, {8, 5, 3, 3}});
        row("the only house moves", house, offsetMap(house, {4, 0}, Qt::Horizontal),
            "The level's contents may have been shifted by 4, 0.");
        row("a pattern fits many shifts", pillars, offsetMap(pillars, {1, 0}, Qt::Horizontal),
            "The level's contents may have been shifted");
    }
    void anEditIsNoShift()
    {
        QFETCH(QByteArray, before);
        QFETCH(QByteArray, after);
        QFETCH(QString, note);
        MarkedLevel level(before);
        const QString said = level.follow(after);
        QCOMPARE(note.isEmpty() ? said : said.left(note.size()), note);
        QCOMPARE(level.painted(), QList<QPoint>({{10, 8}, {29, 19}}));
        QCOMPARE(level.project.routes[0].stops, std::vector<Place>({{10, 8}, {29, 19}}));
    }
};

PATHSMITH_TEST(LevelShiftTest)

} // namespace pathsmith

#include "LevelShiftTest.moc"
