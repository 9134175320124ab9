#include "core/edit/Generators.h"
#include "core/edit/Strokes.h"
#include "tests/support/Driver.h"
#include "tests/support/Maps.h"
#include "tests/support/Registry.h"

#include <QPushButton>
#include <QtTest>

namespace pathsmith {

namespace {

void loadLarge(Driver &user)
{
    Progress progress;
    user.load(generate(makeShape("square", {300, 260}), {MapKind::Terrain}, progress));
    user.brush().setSize(5);
}

CellId middleOfPath(Driver &user)
{
    const std::vector<CellId> &path = user.solution().result.path;
    return path[path.size() / 2];
}

void verifyCheapest(Driver &user)
{
    VERIFY_NEAR(user.solution().result.cost, solved(*user.setup().problem(Side::A)).result.cost,
                1e-9);
}

} // namespace

class LargeMapTest : public QObject {
    Q_OBJECT

private slots:
    void theOldPathStaysUntilItIsRepaired()
    {
        Driver user;
        user.trigger("layout-design");
        loadLarge(user);
        // The preparation runs in the background, and edits are answered meanwhile.
        for (int dab = 0; dab < 200 && !user.solution().isRepaired; ++dab) {
            user.click(middleOfPath(user));
            QCOMPARE(std::ranges::count(user.scene().secondaryPaths, SecondaryPath::Kind::Old,
                                        &SecondaryPath::kind),
                     1);
            verifyCheapest(user);
        }
        QVERIFY(user.solution().isRepaired && !user.solution().trace
                && user.scene().secondaryPaths.empty());

        user.press(user.screenOf(middleOfPath(user)));
        for (int move = 1; move < 9; ++move)
            user.move(user.screenOf(user.cellAt(0.1 * move, 0.5)));
        user.release();
        verifyCheapest(user);
        user.trigger("undo");
        verifyCheapest(user);

        user.key(Qt::Key_Space);
        QTRY_VERIFY(user.player().isPlaying());
        QCOMPARE(user.solution().result.expanded,
                 solved(*user.setup().problem(Side::A)).result.expanded);
    }

    void aRoughPathIsMarkedUntilTheCheapestComes()
    {
        Progress progress;
        const Project project =
            generate(makeShape("square", {1100, 1000}), {MapKind::Terrain}, progress);
        Driver user;
        user.makeJobsLate(1);
        const SearchSession &session = user.live().session();
        // The jobs end in a seeded order, in which the cheapest may well come first.
        const auto isRough = [&] {
            return session.interimPath() && session.interimPath()->isRough;
        };
        for (int attempt = 0; attempt < 20 && !isRough(); ++attempt) {
            user.document().reset(project, {});
            QVERIFY(QTest::qWaitFor(
                [&] {
                    user.endAJob();
                    return isRough() || session.search();
                },
                60'000));
        }
        QVERIFY(isRough());
        QVERIFY(!session.search());
        QCOMPARE(user.scene().secondaryPaths.at(0).kind, SecondaryPath::Kind::Rough);
        const double rough = session.interimPath()->cost;
        QVERIFY(user.solution().result.cost <= rough + 1e-9);
        QVERIFY(user.scene().secondaryPaths.empty());
    }

    void aLargeFileIsCheckedInTheBackgroundOnClosing()
    {
        const Folder folder;
        Driver user;
        user.load(Project::of(Map::blank(makeShape("square", {1100, 1000}))));
        user.saveAs(folder.filePath("large.pathsmith"));
        user.settle();
        QVERIFY(!user.window().close());
        QTRY_VERIFY(!user.window().isVisible());
    }

    void aVertexOfALargeMeshFollowsThePointer()
    {
        Progress progress;
        Driver user;
        user.load(generate(makeShape("mesh", {110, 110}), {}, progress));
        const QPointF vertex = user.shape().outline(user.cellAt(0.5, 0.5))[0];
        const auto isThere = [&] {
            return std::ranges::count(user.shape().editableMesh()->data().vertices, vertex) == 1;
        };
        user.camera().setZoom(4);
        user.camera().centreOn(vertex);
        user.key(Qt::Key_V);
        user.settle();
        for (const bool isKept : {false, true}) {
            user.press(user.screenOf(vertex));
            user.move(user.screenOf(vertex) + QPoint(12, 0));
            QTRY_VERIFY(!isThere());
            user.move(user.screenOf(vertex) + QPoint(14, 3));
            if (!isKept)
                user.key(Qt::Key_Escape);
            user.release();
            user.settle();
            QCOMPARE(isThere(), !isKept);
            QCOMPARE(user.undoSteps(), isKept ? 1 : 0);
        }
    }

    void theFarViewKeepsUpWithEdits()
    {
        Progress progress;
        Map map = generate(makeShape("square", {601, 203}), {MapKind::Terrain}, progress).map;
        TerrainPyramid kept(map);
        for (const Figure figure : {Figure::Rectangle, Figure::Ellipse}) {
            const Region rim = figureCells(*map.shape, figure, {3.5, 0.5}, {600.5, 191.5}, false);
            map.fill(rim, standard::wall);
            kept.update(map, rim);
        }
        const TerrainPyramid fresh(map);
        QCOMPARE(kept.levelCount(), 4);
        for (int level = 1; level <= kept.levelCount(); ++level) {
            const QSize size = levelSize(*map.shape->grid(), level);
            const int count = size.width() * size.height();
            QVERIFY(std::equal(kept.level(level), kept.level(level) + count, fresh.level(level)));
        }
    }

    void cancellingKeepsTheOldPath()
    {
        Driver user;
        loadLarge(user);
        const QString cost = user.text("headline");
        const QString effort = user.text("effort");
        user.live().session().searchAgain();
        user.live().session().cancel();
        QCOMPARE(user.text("effort"), effort);
        user.setup().change([](SearchOptions &options) { options.nearest = true; });
        user.live().session().cancel();
        QCOMPARE(user.text("headline"), cost);
        QCOMPARE(user.text("effort"), "Cancelled");
        QCOMPARE(std::ranges::count(user.scene().secondaryPaths, SecondaryPath::Kind::Old,
                                    &SecondaryPath::kind),
                 1);
        user.key(Qt::Key_Space);
        QTRY_VERIFY(user.player().isPlaying());
        QCOMPARE(user.text("headline"), cost);
        QVERIFY(user.scene().secondaryPaths.empty());
    }

    void theOldPathOutlastsAnEndOnAWall()
    {
        Driver user;
        loadLarge(user);
        const double cost = user.solution().result.cost;
        const auto moveGoal = [&](CellId cell) {
            user.document().edit("Move", [&](Project &project) {
                project.routes[0].stops[1] = user.shape().placeOf(cell);
            });
        };
        const CellId open = middleOfPath(user);
        moveGoal(CellId(user.map().cells.indexOf(standard::wall)));
        QCOMPARE(user.solution().result.status, Status::GoalBlocked);
        QVERIFY(!user.live().session().interimPath());
        moveGoal(open);
        QVERIFY(user.live().session().interimPath());
        QCOMPARE(user.live().session().interimPath()->cost, cost);
    }

    void findingTheRangesCanBeCancelled()
    {
        Driver user;
        Progress progress;
        user.load(generate(makeShape("square", {1400, 1400}), {MapKind::Terrain}, progress));
        QTest::mouseClick(&user.find("whyThisWay"), Qt::LeftButton);
        auto &button = user.find<QPushButton>("resultButton");
        QTRY_VERIFY(button.isVisible());
        QTest::mouseClick(&button, Qt::LeftButton);
        QVERIFY(user.find("searchProgress").isVisible());
        QCOMPARE(button.text(), "Cancel");
        QTest::mouseClick(&button, Qt::LeftButton);
        QTRY_COMPARE(button.text(), "Find When It Changes");
        QVERIFY(!user.live().session().isAnalysing());
    }

    void theSearchIsRecordedOnlyWhenItIsShown()
    {
        Driver user;
        loadLarge(user);
        user.press(user.screenOf(middleOfPath(user)));
        QVERIFY(!user.solution().trace);
        user.release();
        QVERIFY(!user.solution().trace);
        user.trigger("searchAgain");
        QVERIFY(user.solution().trace);
        user.choose("algorithm", "greedy");
        user.trigger("layout-design");
        user.click(middleOfPath(user));
        QCOMPARE(user.solution().result.path, solved(*user.setup().problem(Side::A)).result.path);
    }

    void walkersFollowThePathAsItMoves()
    {
        Driver user;
        user.trigger("layout-design");
        loadLarge(user);
        user.key(Qt::Key_W);
        user.settle();
        for (int frame = 0; frame < 300; ++frame) {
            user.live().walkers().advance(0.1);
            if (frame == 100)
                user.click(middleOfPath(user));
            user.settle();
        }
        QVERIFY(user.live().walkers().arrivals() > 20);
    }
};

PATHSMITH_TEST(LargeMapTest)

} // namespace pathsmith

#include "LargeMapTest.moc"
#include "core/map/Mesh.h"
