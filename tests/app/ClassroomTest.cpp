#include "app/Lessons.h"
#include "tests/support/Driver.h"
#include "tests/support/Maps.h"
#include "tests/support/Registry.h"
#include "widgets/panels/OpenListModel.h"

#include <QAbstractItemView>
#include <QLabel>
#include <QMenuBar>
#include <QtTest>

namespace pathsmith {

namespace {

QString litLine(Driver &user)
{
    for (const QLabel *label : user.find("pseudocode").findChildren<QLabel *>()) {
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
        user.key(Qt::Key_F9);
        user.key(Qt::Key_Q);
        user.settle();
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

    void theOpenListDoesNotGiveAPredictionAway()
    {
        Driver user;
        user.trigger("first-steps");
        user.settle();
        user.key(Qt::Key_F9);
        user.find("inspectTabs").setFocus();
        QTest::keyClick(&user.find("inspectTabs"), Qt::Key_Right);
        user.key(Qt::Key_Q);
        const auto &list =
            *static_cast<OpenListModel *>(user.find<QAbstractItemView>("openList").model());
        QTRY_COMPARE(list.step(), std::optional<Step>(1));
        const CellId next = user.solution().trace->cells()->cellAt(2);
        QVERIFY(list.cellAt(0) != next);
        user.key(Qt::Key_B);
        QTRY_VERIFY(list.rowCount() > 0 && list.cellAt(0) == next);
    }

    void aLessonAsksFirstAndAnswersAtTheEnd()
    {
        Driver user;
        user.trigger("lesson-numbers");
        QVERIFY(!user.find("lessonBack").isEnabled());
        for (const Lesson &lesson : lessons()) {
            QCOMPARE(user.text("lessonText"), lesson.question);
            QCOMPARE(user.player().step(), 0U);
            QCOMPARE(user.text("headline"), "Play to find out");
            user.key(Qt::Key_Right);
            QVERIFY(user.scene().isDimmed());
            QCOMPARE(user.text("headingA").endsWith("1 explored so far"), lesson.rival.has_value());
            user.click(user.cellAt(0.5, 0.1));
            QCOMPARE(user.inspection().pinned(), user.cellAt(0.5, 0.1));
            QCOMPARE(user.player().step(), 1U);
            QCOMPARE(user.undoSteps(), 0);
            user.key(Qt::Key_End);
            VERIFY_CONTAINS(user.text("lessonText"), lesson.answer);
            QTest::mouseClick(&user.find("lessonNext"), Qt::LeftButton);
        }
        QTest::mouseClick(&user.find("lessonBack"), Qt::LeftButton);
        QCOMPARE(user.text("lessonText"), lessons()[lessons().size() - 2].question);
        user.trigger("valley-road");
        QCOMPARE(user.text("lessonText"), "");
        QCOMPARE(user.toolbox().current().action().name, "brush");
    }

    void aLessonThatIsLeftOrPaintedLetsTheSearchGo()
    {
        Driver user;
        user.trigger("lesson-numbers");
        user.key(Qt::Key_B);
        user.settle();
        user.click(2);
        VERIFY_CONTAINS(user.text("lessonText"), "may no longer hold");
        QVERIFY(user.scene().isSearchOver());
        user.trigger("undo");
        user.trigger("lesson-ties");
        user.settle();
        user.find("lessonBar").findChild<QAction *>("close")->trigger();
        QVERIFY(user.player().step() > 0 && user.scene().isSearchOver());
    }

    void aClickInspectsUntilAPaintingToolIsPicked()
    {
        for (const char *command : {"compare", "present", "mill-village"}) {
            Driver user;
            user.trigger(command);
            user.settle();
            user.click(user.cellAt(0.4, 0.3));
            QCOMPARE(user.undoSteps(), 0);
            QVERIFY(user.find("inspectPanel").isVisible());
            user.key(Qt::Key_5);
            user.settle();
            user.click(user.cellAt(0.4, 0.3));
            QCOMPARE(user.undoSteps(), 1);
        }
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
        QVERIFY(!user.find("pseudocode").isVisible());
        user.key(Qt::Key_F9);
        QVERIFY(user.find("pseudocode").isVisible() && user.find("openList").isVisible());
        user.key(Qt::Key_Escape);
        QVERIFY(user.find("leftSidebar").isVisible() && !user.find("inspectPanel").isVisible());
        user.key(Qt::Key_PageDown);
        QCOMPARE(user.player().step(), 2U);
    }

    void playbackKeysOutliveAnyClick()
    {
        Driver user;
        user.key(Qt::Key_F9);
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
