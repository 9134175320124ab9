#include "core/edit/Generators.h"
#include "core/edit/Strokes.h"
#include "tests/support/Driver.h"
#include "tests/support/Registry.h"
#include "widgets/controls/Controls.h"
#include "widgets/panels/OpenListModel.h"
#include "widgets/panels/RouteModel.h"
#include "widgets/parts/TerrainList.h"

#include <QAbstractItemModelTester>
#include <QComboBox>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QListView>
#include <QScrollArea>
#include <QScrollBar>

namespace pathsmith {

namespace {

Project ford()
{
    Project project = Project::of(mapOf("square", {"..~..", ".###.", "....."}));
    project.settings.movement.diagonal = Diagonal::Never;
    project.routes = {Route::between({0, 0}, {4, 0}, "<b>Ford</b>")};
    return project;
}

} // namespace

class PanelTest : public QObject {
    Q_OBJECT

private slots:
    void aWrappedLabelsHeightFollowsItsTextAndFont()
    {
        const std::unique_ptr<QLabel> label(wrappingLabel("Short"));
        const int oneLine = label->heightForWidth(100);
        label->setText("Long enough to need more than one line");
        const int wrapped = label->heightForWidth(100);
        QVERIFY(wrapped > oneLine);
        QCOMPARE(label->heightForWidth(2000), oneLine);
        QFont font = label->font();
        font.setPointSize(30);
        label->setFont(font);
        QVERIFY(label->heightForWidth(100) > wrapped);
    }

    void theChosenTerrainIsMarkedByARoundedRowOfFullWidth()
    {
        Driver user;
        user.settle();
        const auto &list = user.find<TerrainList>("terrainList");
        QCOMPARE(list.horizontalHeader()->length(), list.width());
        const QImage picture = user.window().grab().toImage();
        const QPoint corner =
            list.mapTo(&user.window(), list.visualRect(list.currentIndex()).topLeft());
        const QRgb panel = picture.pixel(corner - QPoint(2, 0));
        QCOMPARE(picture.pixel(corner + QPoint(0, 1)), panel);
        QVERIFY(picture.pixel(corner + QPoint(1, 10)) != panel);
    }

    void threeRoutesShowWholeBesideTheOverview()
    {
        Driver user(QSize(1440, 876));
        user.trigger("layout-design");
        user.trigger("zoomIn");
        QTRY_VERIFY(user.find("overview").isVisible());
        user.settle();
        const auto &list = user.find<QListView>("routeList");
        QVERIFY(list.viewport()->rect().contains(list.visualRect(list.model()->index(2, 0))));
        QCOMPARE(user.find<QScrollArea>("leftSidebar").verticalScrollBar()->maximum(), 0);
    }

    void draggingACostReroutesLiveInOneStep()
    {
        Driver user;
        user.load(ford());
        auto &list = user.find<TerrainList>("terrainList");
        const QAbstractItemModelTester tester(list.model());
        VERIFY_CONTAINS(user.find("costBreakdown").accessibleDescription(), "Water 0 cost < 5");
        const QPoint cost = list.visualRect(list.model()->index(standard::water, 1)).center();
        QTest::mousePress(list.viewport(), Qt::LeftButton, {}, cost);
        for (const auto &[distance, headline] : {std::pair(-20, "8"), {-50, "7"}, {-100, "5"}}) {
            QTest::mouseMove(list.viewport(), cost + QPoint(distance, 0));
            QCOMPARE(user.text("headline"), headline);
        }
        QTest::mouseRelease(list.viewport(), Qt::LeftButton, {}, cost);
        QCOMPARE(user.undoSteps(), 1);

        QLocale::setDefault(QLocale::German);
        const auto restore = qScopeGuard([] { QLocale::setDefault(QLocale::c()); });
        const auto typeCost = [&](const QString &text) {
            user.trigger("terrainCost");
            Driver::type(*list.viewport()->focusWidget(), text);
        };
        typeCost("1,5");
        QCOMPARE(user.text("headline"), "4,5");
        typeCost("0");
        VERIFY_CONTAINS(user.message(), "is not a cost");
        typeCost("blocked");
        QCOMPARE(user.text("headline"), "8");
    }

    void whyThisWayNamesWhatIsAvoided()
    {
        Driver user;
        QCOMPARE(user.text("avoided"), "");
        QTest::mouseClick(&user.find("whyThisWay"), Qt::LeftButton);
        VERIFY_CONTAINS(user.text("avoided"),
                        "goes round Forest (cost 3), Swamp (cost 5), and Water");
    }

    void aRouteIsDuplicated()
    {
        Driver user;
        user.load(ford());
        user.trigger("duplicateRoute");
        QCOMPARE(user.setup().route()->name, "<b>Ford</b> (copy)");
        QCOMPARE(user.setup().route()->stops, ford().routes[0].stops);
        QCOMPARE(user.project().routes.size(), 2U);
    }

    void cancellingARepeatKeepsTheAnswer()
    {
        Driver user;
        user.load(ford());
        user.live().session().searchAgain();
        user.live().session().cancel();
        QCOMPARE(user.text("headline"), "8");
        QVERIFY(user.scene().search && user.scene().secondaryPaths.empty());
    }

    void terrainsAreAddedMovedAndRemoved()
    {
        Driver user;
        user.load(ford());
        auto &list = user.find<TerrainList>("terrainList");
        const QAbstractItemModelTester tester(list.model());
        user.trigger("addTerrain");
        Driver::type(*list.viewport()->focusWidget(), "Lava");
        user.click(1);
        user.trigger("terrainUp");
        QCOMPARE(user.map().terrains[5].name, "Lava");
        QCOMPARE(user.brush().terrain(), 5);
        user.trigger("undo");
        QCOMPARE(user.brush().terrain(), 6);
        user.trigger("redo");
        QCOMPARE(rowsOf(user.map())[0], ".a~..");
        user.expectDialog([](QDialog &dialog) {
            dialog.findChild<QComboBox *>()->setCurrentText("Swamp");
            Driver::clickButton(dialog, "Remove");
        });
        user.trigger("removeTerrain");
        QCOMPARE(rowsOf(user.map()), QStringList({".s~..", ".###.", "....."}));
    }

    void aRouteFailsAsSoonAsAnEditBreaksIt()
    {
        Driver user;
        user.load(ford());
        auto &list = user.find<QListView>("routeList");
        const QAbstractItemModelTester tester(list.model());
        user.expectDialog([](QDialog &dialog) {
            Driver::type(*dialog.findChild<QLineEdit *>("goal"), "9,9", Qt::Key_Tab);
            VERIFY_CONTAINS(dialog.findChild<QLabel *>("remark")->text(), "outside the map");
            Driver::type(*dialog.findChild<QLineEdit *>("goal"), "4,0", Qt::Key_Tab);
            Driver::type(*dialog.findChild<QLineEdit *>("greatest"), "9");
        });
        user.trigger("editRoute");
        user.trigger("addRoute");
        const auto first = [&](int role) {
            user.settle();
            return list.model()->index(0, 0).data(role);
        };
        QCOMPARE(user.setup().routeIndex(), 1);
        QCOMPARE(first(RouteModel::SummaryRole), "8 · at most 9");
        QCOMPARE(first(RouteModel::VerdictRole), int(RouteModel::Verdict::Passed));
        user.click(13);
        QCOMPARE(first(RouteModel::VerdictRole), int(RouteModel::Verdict::Failed));
        VERIFY_CONTAINS(first(Qt::ToolTipRole).toString(), "&lt;b&gt;Ford");
        user.trigger("removeRoute");
        QCOMPARE(user.text("headline"), "11");
    }

    void theInspectorLinksCellsStepsAndTheOpenList()
    {
        Driver user;
        user.load(ford());
        auto &table = user.find<QTableView>("openList");
        const QAbstractItemModelTester tester(table.model());
        user.click(10, Qt::LeftButton, Qt::ControlModifier);
        QCOMPARE(QStringList({user.text("gValue"), user.text("hValue"), user.text("fValue")}),
                 QStringList({"2", "6", "8"}));
        user.trigger("timesTen");
        QCOMPARE(user.text("fValue"), "80");
        VERIFY_CONTAINS(user.text("cellHistory"), "Found from 0, 1: g 20");
        QTest::mouseClick(&user.find("cellHistory"), Qt::LeftButton, {}, {12, 8});
        QCOMPARE(user.player().step(), 3);
        QTRY_COMPARE(user.scene().secondaryPaths.size(), 1);

        user.find("inspectTabs").setFocus();
        QTest::keyClick(&user.find("inspectTabs"), Qt::Key_Right);
        QTRY_COMPARE(table.model()->rowCount(), 2);
        QCOMPARE(table.model()->index(0, 0).data(), "0, 2");
        QTest::mouseClick(table.viewport(), Qt::LeftButton, {},
                          table.visualRect(table.model()->index(1, 0)).center());
        QCOMPARE(user.inspection().pinned(), 2);
        user.inspection().pin(11);
        user.key(Qt::Key_T);
        QTRY_VERIFY(!user.player().isPlaying());
        QCOMPARE(user.solution().trace->cells()->cellAt(user.player().step()), 11);
    }

    void aLongSearchCanBeCancelledOrClosed()
    {
        Progress progress;
        Project project = generate(makeShape("square", {700, 700}), {MapKind::Terrain}, progress);
        // Landmarks take a while to build, and this weight then reopens cells over and over.
        project.settings.search = {.heuristic = Heuristic::Landmarks, .weight = 100};
        project.map.fill(brushCells(*project.map.shape,
                                    project.map.shape->pointOf(project.routes[0].stops[1]), 9),
                         standard::wall);
        project.map.cells[project.map.shape->cellOf(project.routes[0].stops[1])] = standard::grass;
        Driver user;
        user.document().reset(project, {});
        QTRY_VERIFY(user.find("searchProgress").isVisible());
        QTest::mouseClick(&user.find("resultButton"), Qt::LeftButton);
        QCOMPARE(user.text("headline"), "Cancelled");
        QTest::mouseClick(&user.find("resultButton"), Qt::LeftButton);
        QVERIFY(user.live().isBusy());
        QVERIFY(user.window().close());
    }

    void moreRulesKeepsItsRoomAfterAMesh()
    {
        Driver user("mesh");
        QWidget &more = user.find("moreRules");
        QTest::mouseClick(&more, Qt::LeftButton);
        QCoreApplication::processEvents();
        QTest::mouseClick(&more, Qt::LeftButton);
        QCoreApplication::processEvents();
        user.trigger("valley-road");
        user.settle();
        QTRY_COMPARE(more.visibleRegion().boundingRect().height(), more.sizeHint().height());
    }

    void aNumberPastItsLimitStopsThere()
    {
        Driver user("square");
        QTest::mouseClick(&user.find("moreRules"), Qt::LeftButton);
        Driver::type(user.find("weight"), "500");
        QCOMPARE(user.solution().strategy.weight, 100.0);
        Driver::type(user.find("weight"), "-");
        QCOMPARE(user.solution().strategy.weight, 100.0);
        user.expectDialog([](QDialog &dialog) {
            Driver::type(*dialog.findChild<QWidget *>("columns"), "20000");
            const QString remark = dialog.findChild<QLabel *>("remark")->text();
            dialog.reject();
            VERIFY_CONTAINS(remark, "16,384 cells a side");
        });
        user.trigger("resize");
        QCOMPARE(user.shape().description(), "Squares 24 × 16");
    }

    void aFailureBesideTheSearchIsShown()
    {
        Driver user("square");
        emit user.live().failed("No memory.");
        user.click(0);
        QCOMPARE(user.message(), "No memory.");
        user.messages().note("A note.");
        user.click(1);
        QCOMPARE(user.message(), "");
    }

    void settingsThatDoNotApplyAreHidden()
    {
        Driver user("square");
        QTest::mouseClick(&user.find("moreRules"), Qt::LeftButton);
        QVERIFY(user.find("diagonalCost").isVisible());
        Driver::type(user.find("agentRadius"), "1.5");
        QCOMPARE(user.project().settings.movement.agentRadius, 1.5);
        QTest::mouseClick(&user.find("smoothBox"), Qt::LeftButton, {}, {6, 8});
        QVERIFY(user.solution().line);
        user.choose("algorithm", "dijkstra");
        QVERIFY(!user.find("heuristic").isEnabled());
        user.load(Project::of(Map::blank(makeShape("mesh", {2, 2}))));
        for (const char *name : {"diagonal", "diagonalCost", "agentRadius", "smoothBox"})
            QVERIFY(!user.find(name).isVisible());
        QVERIFY(user.find("stepCost").isVisible());
    }

    void aNewTerrainLooksLikeNoOther()
    {
        Driver user("square");
        for (int added = 0; added < 6; ++added) {
            user.trigger("addTerrain");
            const Terrains &terrains = user.map().terrains;
            for (const Terrain &other : std::span(terrains).first(terrains.size() - 1))
                QVERIFY(colorDistance(other.color.rgb(), terrains.back().color.rgb()) > 0.08);
        }
        QCOMPARE(user.map().terrains.size(), 12);
    }

    void routesAreCheckedThoughTheSearchIsCancelled()
    {
        Driver user;
        user.document().reset(ford(), {});
        user.live().session().cancel();
        QCOMPARE(user.text("headline"), "Cancelled");
        QCOMPARE(
            user.find<QListView>("routeList").model()->index(0, 0).data(RouteModel::SummaryRole),
            "8");
    }

    void drawAllRoutesShowsThoseWithNoPath()
    {
        Driver user;
        Project project = ford();
        user.load(project);
        user.key(Qt::Key_A);
        const QImage alone = user.picture();
        project.routes.push_back(Route::between({0, 2}, {2, 1}));
        project.routes[1].expect.reachable = true;
        user.load(project);
        QVERIFY(user.picture() != alone);
        QCOMPARE(user.scene().secondaryPaths.at(0).kind, SecondaryPath::Kind::CutRoute);
        QVERIFY(user.scene().secondaryPaths.at(0).fails);
    }

    void freeDiagonalsKeepAStraightPathStraight()
    {
        Driver user;
        Project project = Project::of(Map::blank(makeShape("square", {9, 3})));
        project.routes = {Route::between({0, 1}, {8, 1})};
        user.load(project);
        QTest::mouseClick(&user.find("moreRules"), Qt::LeftButton);
        Driver::type(user.find("diagonalCost"), "1");
        QCOMPARE(user.solution().result.path,
                 (std::vector<CellId>{9, 10, 11, 12, 13, 14, 15, 16, 17}));
        QCOMPARE(user.undoSteps(), 1);
        user.choose("tieBreak", "larger-g");
        QCOMPARE(user.solution().strategy.tieBreak, TieBreak::LargerG);
    }
};

PATHSMITH_TEST(PanelTest)

} // namespace pathsmith

#include "PanelTest.moc"
