#include "tests/support/Monkey.h"
#include "app/LessonBar.h"
#include "app/files/Samples.h"
#include "core/formats/project/ProjectFile.h"
#include "core/io/Files.h"
#include "tests/support/Driver.h"
#include "tests/support/Registry.h"

#include <QLabel>

namespace pathsmith {

class MonkeyTest : public QObject {
    Q_OBJECT

private slots:
    void noEditIsLostWhenJobsEndLate_data()
    {
        QTest::addColumn<QString>("sample");
        for (const char *sample : {"mill-village", "courtyard", "large enough to be repaired"})
            QTest::newRow(sample) << sample;
    }

    void noEditIsLostWhenJobsEndLate()
    {
        QFETCH(QString, sample);
        const auto seed = std::uint64_t(qEnvironmentVariableIntValue("PATHSMITH_SEED"));
        Driver user(QSize(1100, 700));
        Project start = Project::of(Map::blank(makeShape("square", {280, 260})));
        start.routes = {Route::between({5, 5}, {270, 250})};
        QVERIFY(Repairer::suits(start.map));
        if (!sample.contains(u' '))
            start = loadSample(sample);
        user.load(start);
        user.trigger("layout-design");
        Monkey monkey(user, seed, Monkey::Scope::OneProject);
        user.saveAs(monkey.path());
        user.makeJobsLate(seed);
        Random random(seed);
        const auto shown = [&] { return projectBytes(user.project(), {}, monkey.path()); };
        const QByteArray first = shown();
        for (int round = 0; round < 12; ++round) {
            for (int action = 0; action < 40; ++action) {
                monkey.act();
                if (random.below(3) == 0)
                    user.endAJob();
            }
            monkey.save();
            user.settle();
            QVERIFY(!user.window().isWindowModified());
            QCOMPARE(readFile(monkey.path()), shown());
        }
        QVERIFY(user.undoSteps() > 5 && user.jobsEndedLate() > 20);
        user.document().history().setIndex(0);
        QCOMPARE(shown(), first);
    }

    void theResultAtRestEqualsAFreshSearch()
    {
        Driver user;
        Monkey monkey(user, std::uint64_t(qEnvironmentVariableIntValue("PATHSMITH_SEED")),
                      Monkey::Scope::Anything);
        int compared = 0;
        const QSignalSpy checks(&user.reloader(), &ProjectReloader::checked);
        for (int round = 0; round < 100; ++round) {
            for (int action = 0; action < 50; ++action)
                monkey.act();
            user.settle();
            // The monkey may be too quick ever to leave a file alone for as long as a reload takes.
            if (checks.isEmpty() && monkey.changeTheOpenFile()) {
                QTRY_VERIFY(!checks.isEmpty());
                user.settle();
            }
            QVERIFY(monkey.keptTheOutsideChange());
            const std::optional<Problem> problem = user.setup().problem(user.setup().activeSide());
            if (!problem || user.live().session().state() == SearchSession::State::Cancelled)
                continue;
            QCOMPARE(user.live().session().failure(), QString());
            QCOMPARE(user.live().session().state(), SearchSession::State::Done);
            // No event is served from here on, or a reload could come between the two.
            const SearchResult &shown = user.live().session().search()->solution.result;
            const SearchResult fresh = solved(*problem).result;
            QCOMPARE(shown.path, fresh.path);
            QCOMPARE(shown.expanded, fresh.expanded);
            const QString outcome = fresh.hasPath()
                                        ? user.viewSettings().options().numbers.total(fresh.cost)
                                        : labelOf(fresh.status);
            QCOMPARE(user.find<QLabel>("headline").text(),
                     user.find<LessonBar>("lessonBar").isAsking() ? "Play to find out" : outcome);
            ++compared;
        }
        QVERIFY(compared > 50);
        QVERIFY(monkey.dialogs() > 100);
        QVERIFY(!checks.isEmpty());
    }
};

PATHSMITH_TEST(MonkeyTest)

} // namespace pathsmith

#include "MonkeyTest.moc"
