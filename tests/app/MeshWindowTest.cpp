#include "tests/support/Driver.h"
#include "tests/support/Maps.h"
#include "tests/support/Registry.h"

#include <QSlider>
#include <QtTest>

namespace pathsmith {

namespace {

void clickAt(Driver &user, QPointF point, Qt::MouseButton button = Qt::LeftButton)
{
    user.press(user.screenOf(point), button);
    user.release();
}

void dragBetween(Driver &user, QPointF from, QPointF to, Qt::MouseButton button = Qt::LeftButton)
{
    user.press(user.screenOf(from), button);
    user.move(user.screenOf(to));
    user.release();
}

TerrainId terrainUnder(Driver &user, QPointF point)
{
    const CellId cell = user.shape().cellAt(point);
    return cell == noCell ? noTerrain : user.map().cells[cell];
}

void openMesh(Driver &user, const QString &name)
{
    user.expectAnyDialogs([](QDialog &dialog) { dialog.accept(); });
    user.open(fixture("faults/" + name));
    user.settle();
}

} // namespace

class MeshWindowTest : public QObject {
    Q_OBJECT

private slots:
    void eachFormDrawsAndUndoes()
    {
        Driver user(QStringLiteral("mesh"));
        user.key(Qt::Key_D);
        user.key(Qt::Key_5);
        for (const QPointF &corner : {QPointF(2, 2), {7, 2}, {4, 7}, {2, 2}})
            clickAt(user, corner);
        QCOMPARE(terrainUnder(user, {4, 4}), standard::water);
        user.key(Qt::Key_D);
        dragBetween(user, {9, 2}, {13, 6}, Qt::RightButton);
        QCOMPARE(terrainUnder(user, {9.5, 2.5}), noTerrain);
        user.key(Qt::Key_D);
        dragBetween(user, {15, 1}, {23, 9});
        QCOMPARE(terrainUnder(user, {19, 2}), standard::water);
        QCOMPARE(terrainUnder(user, {15.6, 1.6}), standard::grass);
        user.key(Qt::Key_D);
        dragBetween(user, {3, 11}, {20, 11});
        QCOMPARE(terrainUnder(user, {12, 11}), standard::water);
        QCOMPARE(user.undoSteps(), 4);
        user.document().history().setIndex(0);
        QCOMPARE(user.count(standard::grass), 192);
    }

    void undoTakesBackACornerOfAPolygon()
    {
        Driver user(QStringLiteral("mesh"));
        user.key(Qt::Key_D);
        user.key(Qt::Key_5);
        for (const QPointF &corner : {QPointF(2, 2), {9, 2}, {20, 12}})
            clickAt(user, corner);
        user.key(Qt::Key_Z, Qt::ControlModifier);
        for (const QPointF &corner : {QPointF(4, 8), {2, 2}})
            clickAt(user, corner);
        QCOMPARE(terrainUnder(user, {4, 4}), standard::water);
        QCOMPARE(terrainUnder(user, {12, 8}), standard::grass);

        clickAt(user, {15, 5});
        user.key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(!user.toolbox().current().isPending());
        QCOMPARE(terrainUnder(user, {4, 4}), standard::water);
        user.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(terrainUnder(user, {4, 4}), standard::grass);
    }

    void anObstacleThatMovesOnUncoversWhatItLayOn()
    {
        Driver user(QStringLiteral("mesh"));
        user.key(Qt::Key_D);
        user.key(Qt::Key_D);
        user.key(Qt::Key_5);
        dragBetween(user, {9, 1}, {15, 7});
        dragBetween(user, {2, 2}, {6, 6}, Qt::RightButton);
        dragBetween(user, {18, 2}, {22, 6}, Qt::RightButton);
        user.key(Qt::Key_V);
        // It rests on the bank of the pond, and then against the other hole.
        dragBetween(user, {4, 4}, {9, 4});
        QCOMPARE(terrainUnder(user, {10, 4}), noTerrain);
        dragBetween(user, {9, 4}, {17, 4});
        dragBetween(user, {17, 4}, {17, 11});
        QCOMPARE(terrainUnder(user, {10, 4}), standard::water);
        for (const QPointF &point : {QPointF(4, 4), {8, 4}, {16, 4}})
            QCOMPARE(terrainUnder(user, point), standard::grass);
        for (const QPointF &point : {QPointF(18.5, 4), {21, 4}, {17, 11}})
            QCOMPARE(terrainUnder(user, point), noTerrain);
        QCOMPARE(user.undoSteps(), 6);
    }

    void theLineFollowsADraggedObstacle()
    {
        Driver user;
        openMesh(user, "pillar.obj");
        user.key(Qt::Key_S);
        clickAt(user, {5, 20});
        clickAt(user, {35, 20}, Qt::RightButton);
        QVERIFY(user.solution().graph().isAnyAngle());
        QCOMPARE(user.solution().line->points.size(), 4U);
        user.key(Qt::Key_V);
        user.press(user.screenOf(QPointF(20, 20)));
        user.move(user.screenOf(QPointF(20, 8)));
        QCOMPARE(user.solution().line->points.size(), 2U);
        user.key(Qt::Key_Escape);
        user.release();
        QCOMPARE(user.solution().line->points.size(), 4U);
        const QPointF corner = user.solution().line->points[1];
        dragBetween(user, corner, {12, 3});
        QCOMPARE(terrainUnder(user, (corner + QPointF(12, 3) + QPointF(20, 20)) / 3), noTerrain);
        QCOMPARE(user.undoSteps(), 3);

        user.key(Qt::Key_C);
        user.key(Qt::Key_W);
        user.settle();
        VERIFY_CONTAINS(user.text("headingB"), "Through centres");
        for (int frame = 0; frame < 200; ++frame)
            user.live().walkers().advance(0.1);
        QVERIFY(user.live().walkers().arrivals() > 0);
        user.setup().setActiveSide(Side::A);
        user.player().seek(1);
        VERIFY_CONTAINS(user.text("stepSentence"), "Looked all round from the start");
    }

    void aLowerFloorCanBeShownAndPainted()
    {
        Driver user;
        QVERIFY(!user.find("floorPanel").isVisible());
        openMesh(user, "two-floors.obj");
        QTest::keyClick(&user.find<QSlider>("highestShown"), Qt::Key_Home);
        user.key(Qt::Key_S);
        clickAt(user, {5, 3});
        QCOMPARE(user.project().routes[0].stops[0].height, 0);
        user.key(Qt::Key_B);
        clickAt(user, {2, 3});
        QVERIFY(user.map().isBlocked(user.shape().cellOf({2, 3, {}, 0})));
        QVERIFY(!user.map().isBlocked(user.shape().cellOf({2, 3, {}, 3})));
    }
};

PATHSMITH_TEST(MeshWindowTest)

} // namespace pathsmith

#include "MeshWindowTest.moc"
