#include "core/solve/RoughPath.h"
#include "core/map/Grid.h"
#include "tests/support/Maps.h"
#include "tests/support/Reference.h"
#include "tests/support/Registry.h"

#include <QtTest>

namespace pathsmith {

class RoughPathTest : public QObject {
    Q_OBJECT

private slots:
    void itCanBeWalkedAndGoesRoundALongWall_data() { addKindRows(gridKinds()); }
    void itCanBeWalkedAndGoesRoundALongWall()
    {
        QFETCH(QString, kind);
        Progress progress;
        Random random(5);
        Map map = Map::blank(makeShape(kind, {121, 70}));
        for (TerrainId &cell : map.cells)
            cell = TerrainId(random.below(standard::wall));
        map.fill(map.shape->grid()->cellsOf({0, 36, 90, 2}), standard::wall);
        const Problem problem = {map, {}, {{{2, 2}, {40, 3}, {3, 66}}}};
        const SearchResult rough = roughPath(problem, progress);
        const SearchResult best = solved(problem).result;
        QVERIFY(rough.hasPath());
        QCOMPARE(rough.path.front(), best.path.front());
        QCOMPARE(rough.path.back(), best.path.back());
        VERIFY_NEAR(rough.cost, Reference(map, {}).costOf(rough.path), 1e-6);
        QVERIFY(rough.cost >= best.cost - 1e-6 && rough.cost < 1.3 * best.cost);

        map.fill(map.shape->grid()->cellsOf({0, 36, 121, 2}), standard::wall);
        QVERIFY(!roughPath({map, {}, problem.query}, progress).hasPath());
    }
};

PATHSMITH_TEST(RoughPathTest)

} // namespace pathsmith

#include "RoughPathTest.moc"
