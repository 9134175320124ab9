#include "tests/support/Maps.h"
#include "tests/support/Reference.h"
#include "tests/support/Registry.h"

namespace pathsmith {

class ShapeTest : public QObject {
    Q_OBJECT

private slots:
    void geometryIsAsDocumented_data() { addKindRows(allKinds()); }
    void geometryIsAsDocumented()
    {
        QFETCH(QString, kind);
        const Map map = Map::blank(makeShape(kind, {7, 6}));
        const Shape &shape = *map.shape;
        const Reference reference(map, {});
        for (CellId cell = 0; cell < shape.cellCount(); ++cell) {
            QVERIFY(norm(shape.centre(cell) - reference.centre(cell)) < 1e-9);
            QCOMPARE(shape.cellOf(shape.placeOf(cell)), cell);
            const Outline outline = shape.outline(cell);
            for (int edge = 0; edge < outline.size(); ++edge) {
                const QPointF middle = (outline[edge] + outline[(edge + 1) % outline.size()]) / 2;
                QCOMPARE(shape.cellAt(outline[edge] + (shape.centre(cell) - outline[edge]) * 0.01),
                         cell);
                QCOMPARE(shape.cellAt(middle + (middle - shape.centre(cell)) * 0.01),
                         shape.neighbour(cell, edge));
                QVERIFY(shape.cellsNear(grown({middle, middle}, 1e-3)).contains(cell));
            }
        }
        QCOMPARE(shape.cellAt({-0.01, 0.5}), noCell);
        QCOMPARE(shape.cellAt({1e300, -1e300}), noCell);
    }

    void movesFollowTheRules_data() { addKindRows(allKinds()); }
    void movesFollowTheRules()
    {
        QFETCH(QString, kind);
        Random random(1);
        for (int round = 0; round < 60; ++round) {
            const Map map = randomMap(kind, random, round % 2 == 0 ? 0.25 : 0.03);
            Movement movement = randomMovement(random);
            movement.agentRadius =
                round % 2 == 0 || kind == u"mesh"
                    ? 0
                    : std::array{0.9, 1.0,   std::numbers::sqrt2, std::numbers::sqrt3, 2.0,
                                 3.7, 1000.0}[random.below(7)];
            const Graph graph(map, movement, {});
            const Reference reference(map, movement);
            for (CellId cell = 0; cell < map.shape->cellCount(); ++cell) {
                QCOMPARE(graph.isOpen(cell), reference.isOpen(cell));
                std::map<CellId, double> moves;
                graph.forEachStep(cell, Direction::Forward,
                                  [&](CellId next, double cost) { moves[next] = cost; });
                QCOMPARE(moves.size(), reference.movesFrom(cell).size());
                for (const auto &[next, cost] : reference.movesFrom(cell))
                    VERIFY_NEAR(moves[next], cost, 1e-9);
            }
        }
    }

    void openDistanceIsExact_data() { addKindRows(gridKinds()); }
    void openDistanceIsExact()
    {
        QFETCH(QString, kind);
        const Map map = Map::blank(makeShape(kind, {21, 13}));
        const Grid &grid = *map.shape->grid();
        for (const Diagonal rule : {Diagonal::Never, Diagonal::Always}) {
            for (const CellId from : {grid.cellId(10, 6), grid.cellId(9, 6), grid.cellId(10, 5)}) {
                const std::vector<double> costs = Reference(map, {rule, 1.3}).costsFrom(from);
                for (const CellId to : grid.cellsToPaint(grown(grid.bounds(), -3)))
                    VERIFY_NEAR(grid.openDistance(from, to, rule != Diagonal::Never, 1.3),
                                costs[to], 1e-9);
            }
        }
    }

    void positionsAreExactAtTheLimits()
    {
        for (const QSize size :
             {QSize(16384, 4096), QSize(16383, 4096), QSize(4097, 16380), QSize(1, 16384)}) {
            const SquareGrid grid(size);
            for (int y = 0; y < size.height(); ++y) {
                QCOMPARE(grid.position(grid.cellId(0, y)), QPoint(0, y));
                QCOMPARE(grid.position(grid.cellId(size.width() - 1, y)),
                         QPoint(size.width() - 1, y));
            }
        }
    }

    void regionsActAsSets()
    {
        Random random(2);
        const auto some = [&] {
            return SquareGrid({40, 1}).allCells().filtered(
                [&](CellId) { return random.below(3) > 0; });
        };
        for (int round = 0; round < 50; ++round) {
            const Region a = some();
            const Region b = some();
            for (CellId cell = 0; cell < 41; ++cell) {
                QCOMPARE(a.united(b).contains(cell), a.contains(cell) || b.contains(cell));
                QCOMPARE(a.without(b).contains(cell), a.contains(cell) && !b.contains(cell));
            }
        }
    }
};

PATHSMITH_TEST(ShapeTest)

} // namespace pathsmith

#include "ShapeTest.moc"
