#include "core/io/Files.h"
#include "core/level/Rules.h"
#include "tests/support/Driver.h"
#include "tests/support/Levels.h"
#include "tests/support/Maps.h"
#include "tests/support/Registry.h"
#include "widgets/parts/RuleList.h"

#include <QCheckBox>
#include <QFileDialog>
#include <QLineEdit>
#include <QListWidget>
#include <QMessageBox>
#include <QSlider>
#include <QtTest>

namespace pathsmith {
namespace {

constexpr const char *oneWall = "0,0,2,0,0,0,0,0,0,0,0,0,0,0,0";
constexpr const char *fullWall = "0,0,2,0,0,0,0,2,0,0,0,0,2,0,0";

void importLevel(Driver &user, const QString &path)
{
    user.expectDialog([](QDialog &dialog) { dialog.accept(); });
    user.open(path);
    user.settle();
    user.trigger("brush");
}

/// Walks the open menu of new rules to a selector and a terrain, with the keys.
void chooseRule(const QString &selector, const QString &terrain)
{
    for (const QString &text : {selector, terrain}) {
        auto *menu = qobject_cast<QMenu *>(QApplication::activePopupWidget());
        QVERIFY(menu);
        for (int tries = 0;
             tries < 30 && !(menu->activeAction() && menu->activeAction()->text().startsWith(text));
             ++tries)
            QTest::keyClick(menu, Qt::Key_Down);
        QVERIFY2(menu->activeAction()->text().startsWith(text), qPrintable(text));
        QTest::keyClick(menu, Qt::Key_Return);
    }
}

QColor colorOnCanvas(Driver &user, CellId cell)
{
    user.settle();
    user.canvas().grab();
    user.settle();
    return user.canvas().grab().toImage().pixelColor(
        user.screenOf(user.shape().centre(cell) + QPointF(0.2, 0.3)));
}

/// A window on a level that has just been imported, with a route from Spawn to Exit.
struct OpenLevel {
    OpenLevel() { importLevel(user, save(walledLevel(oneWall))); }

    void addForest()
    {
        user.document().edit("Add terrain", [](Project &project) {
            addTerrain(project.map.terrains, defaultTerrains()[standard::forest]);
        });
    }

    QString save(const QByteArray &level) const { return folder.write("a.tmx", level); }
    QString rows() { return costsOf(user.map()).remove(u' '); }

    Folder folder;
    Driver user;
};

} // namespace

class LevelWindowTest : public QObject {
    Q_OBJECT

private slots:
    void aCommandComesAfterTheRuleThatIsBeingTyped_data()
    {
        QTest::addColumn<QString>("command");
        for (const char *command : {"save", "closeWindow", "undo", "clear"})
            QTest::newRow(command) << command;
    }

    void aCommandComesAfterTheRuleThatIsBeingTyped()
    {
        QFETCH(QString, command);
        OpenLevel level;
        Driver &user = level.user;
        const QString path = level.folder.filePath("a.pathsmith");
        user.click(12);
        user.saveAs(path);
        user.window().activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&user.window()));
        user.makeJobsLate(1);
        user.trigger("editRule");
        QWidget *field = QApplication::focusWidget();
        QVERIFY(qobject_cast<QLineEdit *>(field));
        QTest::keyClick(field, Qt::Key_A, Qt::ControlModifier);
        QTest::keyClicks(field, "layer:Ground");
        if (command == u"closeWindow")
            user.expectQuestion("Save");
        user.trigger(command);
        user.settle();

        const QUndoStack &history = user.document().history();
        QCOMPARE(history.text(1), "Change rule");
        QCOMPARE(history.index(), command == u"undo" ? 1 : command == u"clear" ? 3 : 2);
        QCOMPARE(readFile(path).contains("layer:Ground"),
                 command == u"save" || command == u"closeWindow");
        QCOMPARE(user.window().isWindowModified(), command == u"clear");
        QCOMPARE(user.window().isVisible(), command != u"closeWindow");
    }

    void aSaveInTheEditorIsOneUndoStep()
    {
        OpenLevel level;
        Driver &user = level.user;
        QCOMPARE(user.project().routes.at(0).stops,
                 std::vector<Place>({{0, 0, "Spawn"}, {4, 0, "Exit"}}));
        user.click(10);
        user.wheel(user.screenOf(7), 1);
        user.settle();
        const QTransform view = user.camera().viewport().transform();

        level.save(walledLevel(fullWall, 3));
        QTRY_COMPARE(level.rows(), "11#11/11#11/#1#11");
        QTRY_VERIFY(user.message().contains(u"That broke \"Route 1\""));
        QCOMPARE(user.project().routes[0].stops[1].x, 3);
        QCOMPARE(user.camera().viewport().transform(), view);
        QCOMPARE(user.undoSteps(), 2);
        user.trigger("undo");
        user.settle();
        QCOMPARE(level.rows(), "11#11/11111/#1111");
        user.trigger("writeCosts");
        VERIFY_CONTAINS(user.message(), "has changed since it was read");
        user.trigger("reloadLevel");
        QTRY_COMPARE(level.rows(), "11#11/11#11/#1#11");
    }

    void aChangedImageIsDrawn()
    {
        const Folder folder;
        const auto paintSheet = [&](Qt::GlobalColor color) {
            QImage sheet(64, 16, QImage::Format_RGB32);
            sheet.fill(color);
            folder.write("s.png", encodePng(sheet));
        };
        paintSheet(Qt::red);
        Driver user;
        importLevel(user, folder.write("a.tmx", walledLevel(oneWall).replace(
                                                    fixture("faults/yard.png").toUtf8(), "s.png")));
        auto &slider = user.find<QSlider>("artShare");
        QTest::keyClick(&slider, Qt::Key_Home);
        QVERIFY(colorOnCanvas(user, 10).red() > 250 && colorOnCanvas(user, 10).green() < 5);
        paintSheet(Qt::blue);
        QTRY_VERIFY(colorOnCanvas(user, 10).blue() > 250);
        QTest::keyClick(&slider, Qt::Key_End);
        QCOMPARE(colorOnCanvas(user, 10), user.map().terrainAt(10).color);
    }

    void aHalfWrittenLevelIsWaitedForAndAMissingOneIsFound()
    {
        OpenLevel level;
        Driver &user = level.user;
        const QSignalSpy failures(&user.messages(), &Messages::failed);
        level.save(walledLevel(fullWall).left(300));

        QTRY_VERIFY(user.watcher().failures() > 0);
        level.save(walledLevel(fullWall));
        QTRY_COMPARE(level.rows(), "11#11/11#11/11#11");
        QVERIFY(failures.isEmpty());

        user.saveAs(level.folder.filePath("a.pathsmith"));
        QVERIFY(QFile::remove(level.folder.filePath("a.tmx")));
        user.open(level.folder.filePath("a.pathsmith"));
        QTRY_VERIFY(user.find("levelMark").isVisible());
        VERIFY_CONTAINS(user.text("levelProblem"), "missing");
        QCOMPARE(level.rows(), "11#11/11#11/11#11");
        user.expectFileDialog(level.folder.write("moved.tmx", walledLevel(oneWall)));
        QTest::mouseClick(&user.find("findLevelButton"), Qt::LeftButton);
        QTRY_COMPARE(level.rows(), "11#11/11111/11111");
        QVERIFY(!user.find("levelMark").isVisible());
    }

    void aSwappedFolderIsFollowed()
    {
        const Folder folder;
        QDir root(folder.path());
        QVERIFY(root.mkpath("a/levels") && root.mkpath("b/levels"));
        folder.write("b/levels/a.tmx", walledLevel(fullWall));
        Driver user;
        importLevel(user, folder.write("a/levels/a.tmx", walledLevel(oneWall)));
        QVERIFY(!user.map().isBlocked(7));
        QVERIFY(root.rename("a", "old") && root.rename("b", "a"));
        QTRY_VERIFY(user.map().isBlocked(7));
        folder.write("a/levels/a.tmx", walledLevel(oneWall));
        QTRY_VERIFY(!user.map().isBlocked(7));
    }

    void anExportSaysWhatItDestroysAndKeepsABackup_data()
    {
        QTest::addColumn<QString>("action");
        QTest::addColumn<QString>("name");
        QTest::addColumn<QByteArray>("old");
        QTest::addColumn<QString>("loss");
        QTest::newRow("map") << "exportMap" << "b.tmx" << walledLevel(fullWall)
                             << "destroys 3 layers (\"Ground\", \"Walls\", \"Marks\"), 2 objects";
        QTest::newRow("path") << "exportPath" << "b.json" << QByteArray("{\"layers\": \"cut short")
                              << "destroys all that it holds";
    }
    void anExportSaysWhatItDestroysAndKeepsABackup()
    {
        QFETCH(QString, action);
        QFETCH(QString, name);
        QFETCH(QByteArray, old);
        QFETCH(QString, loss);
        OpenLevel level;
        Driver &user = level.user;
        const Folder &folder = level.folder;
        const QString path = folder.filePath(name);
        const auto exportAnd = [&](const QString &answer) {
            // The file comes after the file dialog has looked, which spares that its own question.
            QFile::remove(path);
            user.expectDialog([&](QDialog &dialog) {
                dialog.findChild<QLineEdit *>("fileNameEdit")->setText(path);
                dialog.accept();
                folder.write(name, old);
            });
            user.expectDialog([&](QDialog &dialog) {
                VERIFY_CONTAINS(static_cast<QMessageBox &>(dialog).text(), loss);
                Driver::clickButton(dialog, answer);
            });
            user.trigger(action);
        };
        exportAnd("Cancel");
        QCOMPARE(readFile(path), old);
        QVERIFY(!QFileInfo::exists(path + ".bak"));
        exportAnd("Export");
        QVERIFY(readFile(path) != old);
        QCOMPARE(readFile(path + ".bak"), old);
        VERIFY_CONTAINS(user.message(), "kept as the backup " + path + ".bak");
    }

    void paintIsAnOverlay()
    {
        OpenLevel level;
        Driver &user = level.user;
        QCOMPARE(user.map().terrains.size(), 2);
        level.addForest();
        user.brush().setTerrain(int(std::ranges::find(user.map().terrains, 3, &Terrain::cost)
                                    - user.map().terrains.begin()));
        user.drag(1, 2);
        QCOMPARE(level.rows(), "13311/11111/11111");
        const QColor plain = colorOnCanvas(user, 1);
        user.trigger("paintedCells");
        QVERIFY(colorOnCanvas(user, 1) != plain);
        user.click(2, Qt::RightButton);
        QCOMPARE(level.rows(), "13#11/11111/11111");
        user.trigger("spareBlocked");
        user.drag(2, 12);
        QCOMPARE(level.rows(), "13#11/11311/11311");
        user.trigger("erasePaint");
        QCOMPARE(level.rows(), "11#11/11111/11111");
    }

    void rulesAreMadeByClicking()
    {
        OpenLevel level;
        Driver &user = level.user;
        auto &list = user.find<RuleList>("ruleList");
        QVERIFY(list.isVisible());
        QCOMPARE(list.currentIndex().data(RuleModel::summaryRole), "Wall · 1 cell");
        QMouseEvent hover(QEvent::MouseMove, list.visualRect(list.currentIndex()).center(), {},
                          Qt::NoButton, {}, {});
        QApplication::sendEvent(list.viewport(), &hover);
        QTRY_VERIFY(user.scene().preview);
        QCOMPARE(user.scene().preview->region, Region::of({2}));

        level.addForest();
        user.key(Qt::Key_U);
        user.click(7);
        chooseRule("layer:Ground", "Forest");
        QTRY_COMPARE(level.rows(), "33333/33333/33333");
        user.trigger("ruleUp");
        QCOMPARE(level.rows(), "33#33/33333/33333");
        user.trigger("ruleDown");
        user.trigger("editRule");
        Driver::type(*list.findChild<QLineEdit *>(), "object:Exit");
        QTRY_COMPARE(level.rows(), "11#13/11111/11111");
        user.trigger("removeRule");
        user.trigger("removeRule");
        QCOMPARE(level.rows(), "11111/11111/11111");
        user.trigger("restoreRules");
        QCOMPARE(level.rows(), "11#11/11111/11111");
        user.trigger("addRule");
        chooseRule("layer:Marks", "&New Terrain");
        QTRY_COMPARE(level.rows(), "21#12/11111/11111");

        user.trigger("unlinkLevel");
        QVERIFY(!list.isVisible() && !user.find<QAction>("rule").isVisible());
        QCOMPARE(level.rows(), "21#12/11111/11111");
    }

    void whatNoRuleUsesIsBlockedOrDismissedByAClick()
    {
        const Folder folder;
        Driver user;
        importLevel(user, fixture("faults/houses.tmx"));
        auto &list = user.find<QListWidget>("unusedList");
        const auto clickFirst = [&](int x) {
            QTest::mouseClick(list.viewport(), Qt::LeftButton, {}, {x, 10});
            user.settle();
        };
        QTRY_VERIFY(list.isVisible() && list.count() == 2);
        QCOMPARE(list.item(0)->text(), "layer:Buildings");
        clickFirst(40);
        QCOMPARE(costsOf(user.map()), "1 1 # 1 1/1 1 # 1 1/# 1 1 1 1");
        QTRY_COMPARE(list.count(), 1);
        clickFirst(list.viewport()->width() - 10);
        QTRY_VERIFY(!list.isVisible());
        QCOMPARE(costsOf(user.map()), "1 1 # 1 1/1 1 # 1 1/# 1 1 1 1");
        user.saveAs(folder.filePath("a.pathsmith"));
        QCOMPARE(imported(folder.filePath("a.pathsmith")).project.source->declined,
                 QStringList("layer:Ground"));
        user.trigger("restoreRules");
        QTRY_VERIFY(list.isVisible());
    }

    void pointingAtACellNamesItsRules()
    {
        OpenLevel level;
        Driver &user = level.user;
        user.move(user.screenOf(2));
        QTRY_COMPARE(user.text("ruleTrail"), "Decided by layer:Walls\nOverrides the rule all");
        user.click(7);
        QTRY_COMPARE(user.text("ruleTrail"), "Decided by your painting\nOverrides the rule all");
    }

    void aStaleCostLayerIsShownAndCanBeWrittenAtEachSave()
    {
        OpenLevel level;
        Driver &user = level.user;
        const auto written = [path = level.folder.filePath("a.tmx")] {
            return costsOf(imported(path).project.map);
        };
        user.trigger("writeCosts");
        user.click(7);
        QTRY_VERIFY(user.find("staleCosts").isVisible());
        user.saveAs(level.folder.filePath("a.pathsmith"));
        VERIFY_CONTAINS(user.message(), "no longer matches: 1 cell differs");
        QVERIFY(written() != costsOf(user.map()));

        QTest::mouseClick(&user.find("writeCostsOnSaveButton"), Qt::LeftButton);
        QTRY_VERIFY(!user.find("staleCosts").isVisible());
        QCOMPARE(written(), costsOf(user.map()));
        user.click(11);
        user.expectQuestion("Save");
        user.trigger("closeWindow");
        QTRY_VERIFY(!user.window().isVisible());
        QCOMPARE(written(), "1 1 # 1 1/1 1 # 1 1/1 # 1 1 1");
        QVERIFY(imported(level.folder.filePath("a.pathsmith")).project.source->writesCostsOnSave);
    }

    void costsAreWrittenBeforeASampleTakesTheProjectsPlace()
    {
        OpenLevel level;
        Driver &user = level.user;
        user.saveAs(level.folder.filePath("a.pathsmith"));
        user.trigger("writeCostsOnSave");
        user.click(7);
        user.expectQuestion("Save");
        user.trigger("first-steps");
        QTRY_VERIFY(!user.project().source);
        user.settle();
        QCOMPARE(costsOf(imported(level.folder.filePath("a.tmx")).project.map),
                 "1 1 # 1 1/1 1 # 1 1/1 1 1 1 1");
    }

    void reloadingTheSameLevelLeavesTheProjectSaved()
    {
        OpenLevel level;
        Driver &user = level.user;
        user.saveAs(level.folder.filePath("a.pathsmith"));
        user.trigger("reloadLevel");
        QTRY_VERIFY(user.message().contains(u"Reloaded"));
        QVERIFY(!user.window().isWindowModified());
        QCOMPARE(user.undoSteps(), 0);
    }

    void aNewWallGoesBeforeNear()
    {
        const Folder folder;
        Driver user;
        importLevel(user,
                    folder.write("a.tmx", tmx({5, 1}, tileset() + tileLayer("Ground", "1,1,1,1,1")
                                                          + tileLayer("Walls", "2,0,0,0,0")
                                                          + tileLayer("Buildings", "0,0,0,0,3"))));
        user.trigger("layout-design");
        user.document().edit("Add rule", [](Project &project) {
            addPricedRule(project, "near:1", 5, {});
            applyRules(project, {});
        });
        auto &list = user.find<QListWidget>("unusedList");
        QTRY_VERIFY(list.count() > 0 && list.item(0)->text() == u"layer:Buildings");
        QTest::mouseClick(list.viewport(), Qt::LeftButton, {}, {40, 10});
        QTRY_COMPARE(costsOf(user.map()), "# 5 1 5 #");
    }

    void anotherLevelIsNotWrittenAtEachSave()
    {
        OpenLevel level;
        Driver &user = level.user;
        user.trigger("writeCostsOnSave");
        QVERIFY(user.project().source->writesCostsOnSave);
        const QString other = level.folder.write("b.tmx", walledLevel(fullWall));
        user.expectFileDialog(other);
        user.trigger("findLevel");
        user.saveAs(level.folder.filePath("a.pathsmith"));
        QCOMPARE(level.rows(), "11#11/11#11/11#11");
        QCOMPARE(readFile(other), walledLevel(fullWall));
    }

    void thePreviewMakesRulesAndChoosesTheLevel()
    {
        Driver user;
        user.expectDialog([](QDialog &dialog) {
            QTest::keyClick(dialog.findChild<QWidget *>("levelName"), Qt::Key_Down);
            auto *preview = dialog.findChild<QWidget *>("levelPreview");
            QTRY_COMPARE(dialog.findChild<RuleList *>()->model()->rowCount(), 2);
            QTest::mouseClick(preview, Qt::LeftButton, {},
                              preview->rect().center() - QPoint(40, 0));
            chooseRule("value:Collisions/stone", "&New Terrain");
            dialog.accept();
            QTRY_VERIFY(!dialog.isVisible());
        });
        user.open(fixture("yard.ldtk"));
        QCOMPARE(costsOf(user.map()), "2 1");
        QVERIFY(user.window().isWindowModified());

        user.expectQuestion("Discard");
        user.expectDialog([](QDialog &dialog) {
            dialog.findChild<QCheckBox *>("staysLinked")->click();
            dialog.accept();
            QTRY_VERIFY(!dialog.isVisible());
        });
        user.open(fixture("faults/dark-walls.png"));
        QCOMPARE(costsOf(user.map()), "1 1 # 1 1/1 1 # 1 1/1 1 1 1 1");
        QVERIFY(!user.project().source);
    }

    void clicksLandWhereTheEditorHasTheCell_data()
    {
        QTest::addColumn<QByteArray>("header");
        QTest::addColumn<QPointF>("step");
        QTest::newRow("isometric")
            << QByteArray("orientation='isometric' tilewidth='32' tileheight='16'")
            << QPointF(-2, 1);
        QTest::newRow("staggered")
            << QByteArray("orientation='staggered' staggeraxis='y' tilewidth='32' tileheight='16'")
            << QPointF(2, 1);
        QTest::newRow("hexagonal") << QByteArray("orientation='hexagonal' staggeraxis='y' "
                                                 "hexsidelength='8' tilewidth='48' tileheight='16'")
                                   << QPointF(2, 1);
    }
    /// `step` is the way from cell 0,0 to cell 0,1 in the editor.
    void clicksLandWhereTheEditorHasTheCell()
    {
        QFETCH(QByteArray, header);
        QFETCH(QPointF, step);
        const Folder folder;
        Driver user;
        importLevel(user,
                    folder.write(
                        "a.tmx",
                        tmx({5, 5}, tileset() + tileLayer("L", QByteArray("1,").repeated(24) + '1'),
                            header)));
        const QPointF seen = user.screenOf(5) - user.screenOf(0);
        QVERIFY(norm(seen / norm(seen) - step / norm(step)) < 0.03);
        QTest::keyClick(&user.find("artShare"), Qt::Key_End);
        user.document().edit("Add terrain", [](Project &project) {
            addTerrain(project.map.terrains, defaultTerrains()[standard::wall]);
        });
        user.brush().setTerrain(1);
        user.click(7);
        QVERIFY(user.map().isBlocked(7));
        QVERIFY(colorOnCanvas(user, 7).lightness() < 128
                && colorOnCanvas(user, 11).lightness() > 128);
    }

    void draggingAnEndOntoAnObjectTiesIt()
    {
        OpenLevel level;
        Driver &user = level.user;
        user.drag(4, 9);
        QCOMPARE(user.project().routes[0].stops[1], Place({4, 1}));
        user.drag(9, 4);
        QCOMPARE(user.project().routes[0].stops[1].tiedTo, "Exit");
        const QImage marked = user.canvas().grab().toImage();
        user.trigger("spots");
        QVERIFY(user.canvas().grab().toImage() != marked);
    }

    void theSampleGoesTheWholeWayRound()
    {
        const Folder folder;
        Driver user;
        QVERIFY(!user.find("rulePanel").isVisible()
                && !user.find<QMenu>("levelMenu").menuAction()->isVisible());
        user.trigger("mill-village");
        QVERIFY(!user.find<QAction>("writeCosts").isEnabled());
        user.expectFileDialog(folder.path());
        user.trigger("copyLevel");
        user.click(user.cellAt(0.3, 0.8));
        const int steps = user.undoSteps();
        user.trigger("writeCosts");
        QCOMPARE(costsOf(imported(folder.filePath("mill-village.tmx")).project.map),
                 costsOf(user.map()));
        user.trigger("writeCosts");
        VERIFY_CONTAINS(user.message(), "The costs are in the hidden layer");
        QCOMPARE(user.undoSteps(), steps);
    }
};

PATHSMITH_TEST(LevelWindowTest)

} // namespace pathsmith

#include "LevelWindowTest.moc"
