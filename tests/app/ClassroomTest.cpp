#include "tests/support/Driver.h"
#include "tests/support/Maps.h"
#include "tests/support/Registry.h"

#include <QAbstractItemView>
#include <QLabel>
#include <QMenuBar>
#include <QtTest>

namespace pathsmith {

namespace {

QString litLine(Driver &user)
{
    for (const QLabel *label : user.find("codePanel").findChildren<QLabel *>()) {
        if (label->isVisible() && label->property("role") == "litCode")
            return label->text();
    }
    return {};
}

/// To whatever has the focus, as a keyboard does.
void pressKey(Qt::Key key)
{
    QCoreApplication::processEvents();
    QTest::keyClick(QApplication::focusWidget(), key);
}

} // namespace

class ClassroomTest : public QObject {
    Q_OBJECT

private slots:
    void aFinerStepLightsItsLine()
    {
        Driver user;
        user.trigger("first-steps");
        user.settle();
        user.key(Qt::Key_Home);
        user.key(Qt::Key_Right, Qt::ShiftModifier);
        QCOMPARE(litLine(user), "c = open cell of least g + h");
        user.key(Qt::Key_Right, Qt::ShiftModifier);
        QCOMPARE(litLine(user), "g(n) = sum, and open n");
        VERIFY_CONTAINS(user.text("stepSentence"), "Neighbour 1 of 8");
        user.key(Qt::Key_Right);
        QCOMPARE(user.player().step(), 1U);
        user.key(Qt::Key_Left, Qt::ShiftModifier);
        VERIFY_CONTAINS(user.text("stepSentence"), "Neighbour 8 of 8");
    }

    void predictingMovesOnOnlyWhenRight()
    {
        Driver user;
        user.trigger("first-steps");
        user.settle();
        user.key(Qt::Key_Q);
        user.click(user.solution().stops.back());
        VERIFY_CONTAINS(user.message(), "has not been found yet");
        QCOMPARE(user.player().step(), 1U);
        user.move(user.screenOf(user.solution().trace->cells()->cellAt(2)));
        VERIFY_CONTAINS(user.text("cellHistory"), "Found from");
        QVERIFY(!user.text("cellHistory").contains("Explored"));
        user.click(user.solution().trace->cells()->cellAt(2));
        VERIFY_CONTAINS(user.message(), "Right.");
        QCOMPARE(user.player().step(), 2U);
        QCOMPARE(user.undoSteps(), 0);
    }

    void aPresentationTakesAClickersKeys()
    {
        Driver user;
        user.trigger("layout-design");
        user.key(Qt::Key_F11);
        QVERIFY(!user.window().menuBar()->isVisible() && !user.find("leftSidebar").isVisible());
        QVERIFY(user.find("stepSentence").isVisible()
                && user.find("stepSentence").font().pointSize() >= 20);
        user.key(Qt::Key_Home);
        for (const Qt::Key key : {Qt::Key_PageDown, Qt::Key_Down, Qt::Key_PageDown, Qt::Key_PageUp})
            user.key(key);
        QCOMPARE(user.player().step(), 2U);
        user.key(Qt::Key_Escape);
        QVERIFY(user.find("leftSidebar").isVisible() && !user.find("inspectPanel").isVisible());
        user.key(Qt::Key_PageDown);
        QCOMPARE(user.player().step(), 2U);
    }

    void playbackKeysOutliveAnyClick()
    {
        Driver user;
        user.key(Qt::Key_Home);
        QWidget &size = user.find("brushSize");
        Step step = 0;
        for (QWidget *target :
             {&user.find("headline"), &user.find("inspectTabs"), &user.find("explainButton"),
              &user.find("moreRules"), &user.find("stepText"), &size}) {
            size.setFocus();
            QTest::mouseClick(target, Qt::LeftButton, {}, {target->width() - 8, 6});
            pressKey(Qt::Key_Right);
            QCOMPARE(user.player().step(), ++step);
        }
        user.find("weight").setFocus();
        user.choose("algorithm", "dijkstra");
        user.settle();
        pressKey(Qt::Key_Home);
        QCOMPARE(user.player().step(), 0U);
    }

    void aDoubleClickPlacesTheMissingEnd()
    {
        Driver user;
        user.load(Project::of(Map::blank(makeShape("square", {12, 8}))));
        user.key(Qt::Key_S);
        for (const CellId cell : {14, 70}) {
            QTest::mouseClick(&user.canvas(), Qt::LeftButton, {}, user.screenOf(cell));
            QTest::mouseDClick(&user.canvas(), Qt::LeftButton, {}, user.screenOf(cell));
            QTest::mouseRelease(&user.canvas(), Qt::LeftButton, {}, user.screenOf(cell));
        }
        QCOMPARE(user.solution().stops, (std::vector<CellId>{14, 70}));
    }

    void timesTenReachesEveryCost()
    {
        Driver user;
        user.trigger("first-steps");
        user.trigger("timesTen");
        const QString cost = QString::number(qRound(user.solution().result.cost * 10));
        QCOMPARE(user.text("headline"), cost);
        QCOMPARE(user.find<QAbstractItemView>("routeList")
                     .model()
                     ->index(0, 0)
                     .data(Qt::AccessibleDescriptionRole),
                 cost);
    }
};

PATHSMITH_TEST(ClassroomTest)

} // namespace pathsmith

#include "ClassroomTest.moc"
