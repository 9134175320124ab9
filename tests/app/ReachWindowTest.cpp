#include "core/io/Files.h"
#include "core/paint/ReachMarks.h"
#include "tests/support/Driver.h"
#include "tests/support/Registry.h"

#include <QAbstractItemModelTester>
#include <QAction>
#include <QCheckBox>
#include <QLineEdit>
#include <QListView>
#include <QScrollBar>
#include <QtTest>

namespace pathsmith {

namespace {

/// Each row of the list of targets, as "name: outcome".
QStringList listedTargets(Driver &user)
{
    user.settle();
    const QAbstractItemModel &model = *user.find<QListView>("targetList").model();
    QStringList rows;
    for (int row = 0; row < model.rowCount(); ++row)
        rows << model.index(row, 0).data().toString() + ": "
                    + model.index(row, 0).data(Qt::AccessibleDescriptionRole).toString();
    return rows;
}

void clickTarget(Driver &user, int row)
{
    auto &list = user.find<QListView>("targetList");
    const QModelIndex index = list.model()->index(row, 0);
    list.scrollTo(index);
    QTRY_VERIFY(list.visualRect(index).isValid());
    QTest::mouseClick(list.viewport(), Qt::LeftButton, {}, list.visualRect(index).center());
    user.settle();
}

bool routePasses(Driver &user)
{
    user.settle();
    return user.live().routeMonitor().entry(user.setup().routeIndex())->check.passed();
}

/// Opens a copy of the keep, and checks what can be reached in it.
void checkTheKeep(Driver &user, const Folder &folder)
{
    folder.write("yard.png", readFile(fixture("faults/yard.png")));
    user.expectDialog([](QDialog &dialog) { dialog.accept(); });
    user.open(folder.write("keep.tmx", readFile(fixture("faults/keep.tmx"))));
    user.trigger("checkReach");
    user.settle();
}

Project paintedProject(const QStringList &rows, const Place &start, const Place &goal)
{
    Project project = Project::of(mapOf("square", rows));
    project.settings.movement.diagonal = Diagonal::Never;
    project.routes = {Route::between(start, goal)};
    return project;
}

} // namespace

class ReachWindowTest : public QObject {
    Q_OBJECT

private slots:
    void oneCommandListsWhatCannotBeReached()
    {
        const Folder folder;
        Driver user;
        QVERIFY(!user.find<QAction>("checkReach").isVisible());
        const QAbstractItemModelTester tester(user.find<QListView>("targetList").model());
        checkTheKeep(user, folder);
        QVERIFY(user.find("targetList").isVisible());
        QCOMPARE(listedTargets(user).first(2), (QStringList{"Hoard: not reached", "Spawn: 0"}));
        VERIFY_CONTAINS(listedTargets(user).join(u'\n'), "no way back");
        VERIFY_CONTAINS(user.text("targetSummary"), "4 of 5 targets reached");
        QVERIFY(!routePasses(user));
        const std::size_t routes = user.project().routes.size();
        user.trigger("checkReach");
        QCOMPARE(user.project().routes.size(), routes);

        clickTarget(user, 0);
        VERIFY_CONTAINS(user.text("resultNotes"),
                        "In the way: 1 cell.\n5, 0: Wall, by the rule layer:Collision");
        QCOMPARE(barrierShown(user.scene())->cells, std::vector<CellId>{5});
        clickTarget(user, 2);
        QCOMPARE(user.scene().chosenTarget->path->back(), QPointF(2.5, 0.5));

        folder.write("keep.tmx",
                     readFile(fixture("faults/keep.tmx"))
                         .replace(R"(name="Hoard" type="Chest" x="96")", R"(type="Chest" x="16")"));
        QTRY_VERIFY_WITH_TIMEOUT(listedTargets(user).contains("Chest #3: 0"), 20'000);
        QVERIFY(routePasses(user));
    }

    void theProjectRemembersWhatIsIntendedOrLeftOut()
    {
        const Folder folder;
        Driver user;
        checkTheKeep(user, folder);
        clickTarget(user, 0);
        user.trigger("intendedTarget");
        QCOMPARE(user.project().intended, QStringList{"#3@keep"});
        QCOMPARE(listedTargets(user)[0], "Hoard: intended");
        QVERIFY(routePasses(user));
        user.trigger("intendedTarget");
        QVERIFY(!routePasses(user));
        user.trigger("leaveOutTargets");
        QCOMPARE(user.setup().route()->goals.except, QStringList{"class:Chest"});
        QCOMPARE(listedTargets(user).size(), 2);
        QVERIFY(routePasses(user));
    }

    void shiftAddsAndRemovesGoals()
    {
        Driver user;
        user.load(paintedProject({".......", ".......", "......."}, {0, 0}, {6, 0}));
        user.key(Qt::Key_S);
        user.click(3, Qt::LeftButton, Qt::ShiftModifier);
        QCOMPARE(listedTargets(user), (QStringList{"3,0: 3", "6,0: 6"}));
        QCOMPARE(user.solution().target()->name, "3,0");
        user.drag(0, 19);
        QCOMPARE(user.solution().target()->name, "6,0");
        user.click(6, Qt::LeftButton, Qt::ShiftModifier);
        QCOMPARE(*user.setup().route(), Route::between({5, 2}, {3, 0}));
        user.click(3, Qt::LeftButton, Qt::ShiftModifier);
        QCOMPARE(user.undoSteps(), 3);
    }

    void theDialogTakesATerrainAndForbidsTraps()
    {
        Driver user;
        Project project = paintedProject({"..~.~", "#.###"}, {0, 0}, {1, 0});
        project.guardRoutes = true;
        user.load(project);
        user.expectDialog([](QDialog &dialog) {
            dialog.findChild<QAction *>("terrain:Water")->trigger();
            QVERIFY(dialog.findChild<QWidget *>("need")->isVisible());
            QTest::keyClick(dialog.findChild<QWidget *>("need"), Qt::Key_Down);
            QTest::keyClick(dialog.findChild<QWidget *>("noTraps"), Qt::Key_Space);
            dialog.accept();
        });
        user.trigger("editRoute");
        QCOMPARE(user.setup().route()->goals, (Goals{{QString("terrain:Water")}, {}, Need::All}));
        QCOMPARE(listedTargets(user).size(), 2);
        QVERIFY(routePasses(user));
        user.document().edit("Ledge", [](Project &own) {
            own.map.fences = Fences::of({{6, own.map.shape->edgeBetween(6, 1)}});
        });
        user.settle();
        VERIFY_CONTAINS(user.message(), "one could get stuck");
        QVERIFY(user.map().fences.isEmpty());
    }

    void theRangeFollowsTheStartAndTheBudget()
    {
        Driver user;
        user.load(paintedProject({"...............", "...............", "..............."}, {0, 0},
                                 {14, 2}));
        const auto cellsInRange = [&] {
            user.settle();
            return user.scene().reach ? user.scene().reach->reach.reachedCount : 0;
        };
        user.trigger("range");
        QCOMPARE(cellsInRange(), 24);
        Driver::type(user.find("budget"), "2");
        QCOMPARE(cellsInRange(), 6);
        user.press(user.screenOf(CellId(0)));
        user.move(user.screenOf(CellId(22)));
        QCOMPARE(cellsInRange(), 11);
        user.release();
        QCOMPARE(user.scene().reach->costLines.size(), 2);
        const QImage picture = user.picture();
        const auto greyAt = [&](CellId cell) {
            return qGray(picture.pixel(user.screenOf(cell) * picture.devicePixelRatio()));
        };
        QVERIFY(greyAt(1) < greyAt(21) - 30);
        user.trigger("range");
        QCOMPARE(cellsInRange(), 0);
    }

    void noPathSaysWhy()
    {
        Driver user;
        user.load(paintedProject({"..##..", "...#..", "..##.."}, {0, 0}, {5, 0}));
        VERIFY_CONTAINS(user.text("resultNotes"), "In the way: 1 cell.\n3, 1: Wall");
        QCOMPARE(barrierShown(user.scene())->cells, std::vector<CellId>{9});
        QCOMPARE(user.scene().reach->reach.reachedCount, 7);
        user.key(Qt::Key_E);
        user.click(9);
        user.settle();
        QVERIFY(!user.scene().reach);
    }

    void aHundredThousandTargetsScroll()
    {
        Project project = Project::of(Map::blank(makeShape("square", {500, 400})));
        for (CellId cell = 0; cell < 200'000; ++cell)
            project.map.cells[cell] =
                (cell + cell / 500) % 2 == 0 ? standard::road : standard::grass;
        project.routes.emplace_back().stops = {{0, 0}};
        project.routes[0].goals.entries = {QString("terrain:Road")};
        Driver user;
        user.trigger("layout-design");
        user.load(project);
        auto &list = user.find<QListView>("targetList");
        QCOMPARE(list.model()->rowCount(), 100'000);
        QTRY_VERIFY(list.visualRect(list.model()->index(99'999, 0)).isValid());
        clickTarget(user, 99'999);
        QVERIFY(user.scene().chosenTarget->path->size() >= 499);
    }
};

PATHSMITH_TEST(ReachWindowTest)

} // namespace pathsmith

#include "ReachWindowTest.moc"
