#include "tests/support/Driver.h"
#include "tests/support/Registry.h"

#include <QDir>
#include <QTest>

namespace pathsmith {

namespace {

/// Saves the window into the folder PATHSMITH_PICTURES, where that is set.
void photograph(Driver &user, const QString &name)
{
    user.settle();
    const QString folder = qEnvironmentVariable("PATHSMITH_PICTURES");
    if (!folder.isEmpty())
        QVERIFY(user.window().grab().save(QDir(folder).filePath(name + ".png"), nullptr, 0));
}

void playLesson(Driver &user, const QString &key)
{
    user.trigger("lesson-" + key);
    user.settle();
    user.key(Qt::Key_End);
}

const SearchResult &resultOf(Driver &user, Side side)
{
    user.settle();
    return user.live().session(side).search()->solution.result;
}

} // namespace

/// Walks through what the manual shows, and holds it to what the manual says.
class TourTest : public QObject {
    Q_OBJECT

private slots:
    void firstStart()
    {
        Driver user(QSize(1440, 900));
        QTest::mouseClick(&user.find("whyThisWay"), Qt::LeftButton);
        QCOMPARE(user.text("headline"), "56.5");
        photograph(user, "window");
    }

    void aLevel()
    {
        Driver user(QSize(1440, 900));
        user.trigger("mill-village");
        QCOMPARE(user.text("headline"), "15.54");
        QVERIFY(user.find("rulePanel").isVisible());
        user.canvas().repaint();
        user.settle();
        photograph(user, "level");
    }

    void aWorld()
    {
        Driver user(QSize(1440, 900));
        user.trigger("harbour-town");
        QTRY_COMPARE(user.text("targetSummary"), "1 broken door, 1 level not reached");
        QVERIFY(user.solution().result.hasPath());
        user.canvas().repaint();
        user.settle();
        photograph(user, "world");
    }

    void readingTheNumbers()
    {
        Driver user;
        user.trigger("first-steps");
        user.trigger("timesTen");
        user.settle();
        user.player().seek(9);
        user.click(34, Qt::LeftButton, Qt::ControlModifier);
        QCOMPARE(user.text("gValue"), "14");
        QTRY_COMPARE(user.scene().secondaryPaths.size(), 1);
        photograph(user, "numbers");
    }

    void theFirstLesson()
    {
        Driver user(QSize(1440, 720));
        user.trigger("lesson-numbers");
        user.settle();
        user.player().seek(4);
        photograph(user, "first-lesson");
        user.key(Qt::Key_End);
        QCOMPARE(user.text("headline"), "8");
        for (const CellId cell : user.solution().result.path)
            QCOMPARE(user.map().cells[cell], standard::grass);
    }

    void dijkstraAgainstAStar()
    {
        Driver user(QSize(1440, 720));
        playLesson(user, "dijkstra");
        QCOMPARE(resultOf(user, Side::B).cost, resultOf(user, Side::A).cost);
        QVERIFY(resultOf(user, Side::B).expanded > 2 * resultOf(user, Side::A).expanded);
        VERIFY_CONTAINS(user.text("headingB"), "B: Dijkstra\ncost 41.63");
        photograph(user, "dijkstra");
        user.key(Qt::Key_B);
        user.drag(user.cellAt(0.8, 0.02), user.cellAt(0.8, 0.9));
        QVERIFY(resultOf(user, Side::B).cost > 42);
        QCOMPARE(resultOf(user, Side::B).cost, resultOf(user, Side::A).cost);
    }

    void aLittleWeight()
    {
        Driver user(QSize(1440, 720));
        playLesson(user, "weight");
        photograph(user, "weight");
        QVERIFY(resultOf(user, Side::B).expanded < resultOf(user, Side::A).expanded);
        QCOMPARE(user.text("guarantee"), "Within 10%");
        VERIFY_CONTAINS(user.text("resultNotes"), "more than the cheapest, which costs 41.63");
    }

    void theSquaredHeuristic()
    {
        Driver user(QSize(1440, 720));
        playLesson(user, "squared");
        photograph(user, "squared");
        user.trigger("overlay-error");
        QCOMPARE(user.text("guarantee"), "No guarantee");
        const Overlay &overlay = *user.live().session().overlay();
        const Solution &solution = user.solution();
        user.shape().allCells().forEach([&](CellId cell) {
            const double away =
                norm(user.shape().centre(cell) - user.shape().centre(solution.goal));
            QVERIFY(away < 4 || user.map().isBlocked(cell) || overlay.values[cell] > 0);
        });
        QVERIFY(overlay.values[solution.goal] <= 0);
        for (const TerrainId terrain : {standard::forest, standard::water})
            QVERIFY(std::ranges::count(solution.result.path, terrain,
                                       [&](CellId cell) { return user.map().cells[cell]; })
                    > 0);
        QCOMPARE(user.text("headline"), "103.4");
        VERIFY_CONTAINS(user.text("resultNotes"), "the cheapest, which costs 41.47");
    }

    void tiesOnOpenGround()
    {
        Driver user(QSize(1440, 720));
        playLesson(user, "ties");
        QCOMPARE(resultOf(user, Side::A).expanded, 30);
        QCOMPARE(resultOf(user, Side::B).expanded, 240);
        photograph(user, "ties");
    }

    void theSwitchesLoseTheOptimum()
    {
        for (const QString lesson : {"stop", "reopen"}) {
            Driver user(QSize(1440, 720));
            playLesson(user, lesson);
            QVERIFY(resultOf(user, Side::B).cost > resultOf(user, Side::A).cost + 0.5);
            QCOMPARE(resultOf(user, Side::A).cost, user.live().routeMonitor().entry(0)->check.cost);
            QCOMPARE(resultOf(user, Side::A).reopened > 0, lesson == u"reopen");
            QCOMPARE(user.text("guarantee"), lesson == u"stop" ? "No guarantee" : "Within 100%");
            photograph(user, lesson);
        }
    }

    void findingABug()
    {
        Driver user(QSize(1440, 820));
        playLesson(user, "answer");
        VERIFY_CONTAINS(user.text("answerFinding"),
                        "Step 4 cuts the corner of the wall at 3,1. Your code seems to allow "
                        "diagonal moves past walls.");
        photograph(user, "answer");
    }

    void aPresentation()
    {
        Driver user(QSize(1440, 900));
        user.trigger("first-steps");
        user.trigger("present");
        user.trigger("show-inspectPanel");
        user.window().showNormal();
        user.window().resize(1440, 900);
        user.settle();
        user.player().seekPart(9, 3);
        VERIFY_CONTAINS(user.text("stepSentence"), "Neighbour 2 of");
        photograph(user, "presentation");
    }

    void towerDefence()
    {
        Driver user;
        user.trigger("theme-dark");
        user.trigger("tower-defence");
        user.trigger("layout-design");
        user.trigger("overlay-choke-points");
        user.key(Qt::Key_A);
        user.key(Qt::Key_W);
        user.settle();
        for (int tick = 0; tick < 130; ++tick)
            user.live().walkers().advance(0.05);
        const CellId gate = user.shape().cellOf({7, 4});
        QCOMPARE(std::ranges::count(user.live().session().overlay()->marks, gate), 1);
        user.click(gate);
        VERIFY_CONTAINS(user.message(), "it would cut the route \"North gate to base\"");
        QVERIFY(!user.document().isModified());
        photograph(user, "tower-defence");
    }

    void aDungeon()
    {
        Driver user;
        user.trigger("dungeon");
        user.trigger("layout-design");
        QCOMPARE(user.solution().result.links.size(), 1U);
        photograph(user, "dungeon");
    }

    void aMesh()
    {
        Driver user;
        user.trigger("courtyard");
        user.settle();
        user.player().seek(user.player().stepCount() * 4 / 5);
        VERIFY_CONTAINS(user.text("resultNotes"), "The line is");
        photograph(user, "mesh");
    }
};

PATHSMITH_TEST(TourTest)

} // namespace pathsmith

#include "TourTest.moc"
