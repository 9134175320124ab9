#include "app/files/Samples.h"
#include "tests/support/Driver.h"
#include "tests/support/Maps.h"
#include "tests/support/Program.h"
#include "tests/support/Registry.h"

#include <QCheckBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QTableView>
#include <QtTest>

#include <set>

namespace pathsmith {
namespace {

void doubleClick(Driver &user, QPoint at)
{
    QTest::mouseClick(&user.canvas(), Qt::LeftButton, {}, at);
    QTest::mouseDClick(&user.canvas(), Qt::LeftButton, {}, at);
    QTest::mouseRelease(&user.canvas(), Qt::LeftButton, {}, at);
}

} // namespace

class FenceLinkWindowTest : public QObject {
    Q_OBJECT

private slots:
    void aClickTurnsAFence_data()
    {
        addKindRows({"square", "triangle", "odd-rows", "diamond odd-rows", "mesh"});
    }
    void aClickTurnsAFence()
    {
        QFETCH(QString, kind);
        Driver user(kind);
        user.key(Qt::Key_N);
        const DirectedEdge there(user.cellAt(0.5, 0.4), 0);
        const DirectedEdge back = there.reversed(user.shape());
        std::set<std::pair<bool, bool>> seen;
        for (const int barred : {2, 1, 1, 0}) {
            user.press(user.screenOf(there.line(user.shape()).center()));
            user.release();
            QCOMPARE(std::ssize(user.map().fences.all()), barred);
            seen.emplace(user.map().fences.bars(there), user.map().fences.bars(back));
        }
        QCOMPARE(seen.size(), 4U);
        user.trigger("undo");
        QCOMPARE(user.map().fences.all().size(), 1U);
    }

    void aFenceCutsAndALinkJoins_data() { aClickTurnsAFence_data(); }
    void aFenceCutsAndALinkJoins()
    {
        QFETCH(QString, kind);
        Driver user(kind);
        const QRectF bounds = user.shape().bounds();
        user.key(Qt::Key_N);
        user.press(user.screenOf(QPointF(bounds.center().x(), bounds.top())));
        user.move(user.screenOf(QPointF(bounds.center().x(), bounds.bottom())));
        user.release();
        QCOMPARE(user.undoSteps(), 1);
        QCOMPARE(user.solution().result.status, Status::NoPath);

        user.key(Qt::Key_J);
        user.drag(user.cellAt(0.3, 0.4), user.cellAt(0.7, 0.4));
        QCOMPARE(user.solution().result.links.size(), 1U);
        QVERIFY(std::ranges::any_of(user.scene().search->polyline(), isGap));
        user.trigger("walk");
        user.settle();
        for (int frame = 0; frame < 600; ++frame)
            user.live().walkers().advance(0.1);
        QVERIFY(user.live().walkers().arrivals() > 0);
        user.trigger("walk");

        user.key(Qt::Key_Escape);
        QVERIFY(!user.find<QAction>("editLink").isEnabled());
        user.expectDialog(
            [](QDialog &dialog) { Driver::type(*dialog.findChild<QWidget *>("cost"), "7"); });
        doubleClick(user, user.screenOf(LinkArc::of(user.shape(), user.map().links[0]).at(0.5)));
        QTRY_COMPARE(user.map().links[0].cost, 7);
        user.key(Qt::Key_Delete);
        QCOMPARE(user.solution().result.status, Status::NoPath);
    }

    void unitsAreColumns()
    {
        Driver user(QStringLiteral("square"));
        const double plain = user.solution().result.cost;
        user.expectDialog(
            [](QDialog &dialog) { Driver::type(*dialog.findChild<QWidget *>("name"), "Horse"); });
        user.trigger("addUnit");
        auto &table = user.find<QTableView>("terrainList");
        table.edit(table.model()->index(standard::grass, 2));
        Driver::type(*table.findChild<QLineEdit *>(), "0.5");
        QTRY_COMPARE(user.solution().result.cost, plain / 2);
        QCOMPARE(user.live().routeMonitor().entry(0)->check.cost, plain);
        user.trigger("giveUnit");
        user.settle();
        QCOMPARE(user.live().routeMonitor().entry(0)->check.cost, plain / 2);

        user.expectDialog(
            [](QDialog &dialog) { Driver::type(*dialog.findChild<QWidget *>("name"), "Pony"); });
        user.trigger("editUnit");
        QCOMPARE(user.project().routes[0].unit, "Pony");
        user.trigger("compare");
        user.settle();
        VERIFY_CONTAINS(user.text("headingA"), "Pony");
        VERIFY_CONTAINS(user.text("headingB"), "No unit");
        QTest::mouseClick(table.horizontalHeader()->viewport(), Qt::LeftButton, {},
                          {table.columnViewportPosition(2) + 9, 9});
        QCOMPARE(user.setup().unit(Side::B), "Pony");
        user.trigger("nextUnit");
        QCOMPARE(user.solution().result.cost, plain);
        user.trigger("compare");
        user.expectQuestion("Go On");
        user.trigger("removeUnit");
        QCOMPARE(user.project().routes[0].unit, "");
    }

    void aLossIsAskedAboutFirst()
    {
        Driver user;
        user.load(loadSample("dungeon"));
        user.document().select(user.shape().cellsWithin(Figure::Rectangle, {0, 0}, {8, 8}));
        user.expectQuestion("Cancel");
        user.trigger("crop");
        QCOMPARE(user.undoSteps(), 0);
        user.expectQuestion("Go On");
        user.trigger("crop");
        QVERIFY(user.map().links.isEmpty());
    }

    void theVerbsTakeAUnit()
    {
        const QString dungeon = QStringLiteral(PROJECT_ROOT "/resources/samples/dungeon.pathsmith");
        QCOMPARE(program({"check", dungeon}).status, 0);
        QCOMPARE(program({"solve", dungeon, "--json"}).json()["links"].toArray(), QJsonArray{0});
        QCOMPARE(program({"solve", dungeon, "--unit=boat"}).status, 1);
        QCOMPARE(program({"solve", dungeon, "--route=Nobody swims", "--unit=Boat"}).status, 0);
        VERIFY_CONTAINS(program({"solve", dungeon, "--unit=Cart"}).errors,
                        "No unit is called \"Cart\"");
    }
};

PATHSMITH_TEST(FenceLinkWindowTest)

} // namespace pathsmith

#include "FenceLinkWindowTest.moc"
