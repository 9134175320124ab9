#include "core/io/Files.h"
#include "core/level/TiedEnds.h"
#include "core/map/LevelAreas.h"
#include "tests/support/Driver.h"
#include "tests/support/Levels.h"
#include "tests/support/Program.h"
#include "tests/support/Registry.h"

#include <QAction>
#include <QLineEdit>
#include <QListView>
#include <QtTest>

namespace pathsmith {

/// A window on three rooms. The hall has a door to the yard, and one into the yard's wall.
struct OpenGame {
    OpenGame()
    {
        folder.write("hall.tmx",
                     room({"....", "...."}, objectAt(1, {3, 0}, {"to=yard.tmx,0,0"})
                                                + objectAt(2, {3, 1}, {"to=yard,1,1"})));
        folder.write("vault.tmx", room({".."}));
        saveYard({"...", ".#."});
        user.open(folder.path());
        user.settle();
    }

    void saveYard(const QStringList &rows) const
    {
        folder.write("yard.tmx", room(rows, objectAt(1, {2, 0}, {"to=hall.tmx,0,0"})));
    }

    CellId cell(const QString &place)
    {
        return user.shape().cellOf(placeCalled(user.project(), place));
    }

    QString levelInView()
    {
        user.settle();
        const Viewport view = user.camera().viewport();
        const LevelArea *level = user.shape().levelOf(
            user.shape().cellAt(view.transform().inverted().map(user.canvas().rect().center())));
        return level ? level->name : QString();
    }

    QString findings()
    {
        user.settle();
        return user.text("targetSummary");
    }

    Folder folder;
    Driver user;
};

class WorldWindowTest : public QObject {
    Q_OBJECT

private slots:
    void aFolderOpensWithItsFindingsAndAPathAcrossIt()
    {
        OpenGame game;
        Driver &user = game.user;
        QTRY_COMPARE(game.findings(), "1 broken door, 1 level not reached");
        const std::vector<CellId> path = user.solution().result.path;
        QVERIFY(!path.empty());
        QVERIFY(user.shape().levelOf(path.front()) != user.shape().levelOf(path.back()));

        auto &list = user.find<QListView>("targetList");
        QTest::mouseClick(list.viewport(), Qt::LeftButton, {},
                          list.visualRect(list.model()->index(0, 0)).center());
        QCOMPARE(game.levelInView(), "hall");
        VERIFY_CONTAINS(user.message(), "leads to 1,1@yard, which is blocked by Wall");

        const QString saved = game.folder.filePath("game.pathsmith");
        user.saveAs(saved);
        QCOMPARE(program({"check", saved}).status, 1);
        user.trigger("intendedTarget");
        QCOMPARE(user.project().intended, QStringList{"#2@hall"});
        QTRY_COMPARE(game.findings(), "1 level not reached");
        user.trigger("save");
        QCOMPARE(program({"check", saved}).status, 0);

        user.load(Project::of(mapOf("square", {".."})));
        QVERIFY(!list.isVisible());
        QVERIFY(!user.find<QAction>("openBorders").isVisible());
    }

    void doorsAndNamesLeadToLevels()
    {
        OpenGame game;
        Driver &user = game.user;
        const QPoint door = user.screenOf(game.cell("3,0@hall"));
        QTest::mouseDClick(&user.canvas(), Qt::LeftButton, {}, door);
        QTest::mouseRelease(&user.canvas(), Qt::LeftButton, {}, door);
        QCOMPARE(game.levelInView(), "yard");

        user.expectDialog(
            [](QDialog &dialog) { Driver::type(*dialog.findChild<QLineEdit *>(), "vault"); });
        user.trigger("findCommand");
        QCOMPARE(game.levelInView(), "vault");
    }

    void savingOneMapIsOneUndoStep()
    {
        OpenGame game;
        Driver &user = game.user;
        game.saveYard({"....", "....", "...."});
        QTRY_COMPARE(game.findings(), "1 level not reached");
        QCOMPARE(user.undoSteps(), 1);
        QCOMPARE(user.shape().levels()->require("yard").cells.size(), QSize(4, 3));
        user.trigger("undo");
        QTRY_COMPARE(game.findings(), "1 broken door, 1 level not reached");
    }

    void theGapsBetweenLevelsTakeNoPaint()
    {
        OpenGame game;
        Driver &user = game.user;
        const TerrainId gap = findGapTerrain(user.map().terrains);
        const qsizetype before = user.count(gap);
        user.trigger("brush");
        user.drag(game.cell("1,1@hall"), game.cell("0,1@yard"));
        QVERIFY(user.map().isBlocked(game.cell("0,1@yard")));
        QCOMPARE(user.count(gap), before);
    }

    void bordersCanBeClosed()
    {
        Driver user;
        user.open(fixture("faults/fields.world"));
        QVERIFY(user.solution().result.hasPath());
        user.trigger("openBorders");
        QVERIFY(!user.solution().result.hasPath());
    }
};

PATHSMITH_TEST(WorldWindowTest)

} // namespace pathsmith

#include "WorldWindowTest.moc"
