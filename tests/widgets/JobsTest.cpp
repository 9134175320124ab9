#include "tests/support/Driver.h"
#include "tests/support/Registry.h"

#include <QProgressDialog>
#include <QtTest>

namespace pathsmith {

class JobsTest : public QObject {
    Q_OBJECT

private slots:
    void aKeyActsOnWhatTheJobBeforeItMade()
    {
        Driver user("square");
        user.jobs().run(
            "Working", [](const Progress & /*progress*/) { return 2.0; },
            [&](double weight) {
                user.document().edit(
                    "Weight", [&](Project &project) { project.settings.search.weight = weight; });
            });
        QCOMPARE(user.undoSteps(), 0);
        user.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(user.undoSteps(), 1);
        QCOMPARE(user.project().settings.search.weight, 1.0);
    }

    void aLongJobTakesTheInputAndCanBeCancelled()
    {
        Driver user("square");
        QString outcome;
        user.jobs().run(
            "Working",
            [](const Progress &progress) {
                for (;;) {
                    progress.check();
                    QThread::yieldCurrentThread();
                }
            },
            [&] { outcome = "done"; }, [&] { outcome = "cancelled"; });
        user.press(user.screenOf(0));
        QCOMPARE(user.count(standard::wall), 0);
        QVERIFY(!user.window().close());
        auto *dialog = qobject_cast<QProgressDialog *>(QApplication::activeModalWidget());
        QVERIFY(dialog);
        Driver::clickButton(*dialog, "Cancel");
        QTRY_COMPARE(outcome, "cancelled");
        QVERIFY(!QApplication::activeModalWidget());
    }

    void aFailureIsReported()
    {
        Driver user("square");
        const auto fail = [] { throw Error("It went wrong."); };
        bool gaveUp = false;
        user.jobs().run(
            "Working", [&](const Progress & /*progress*/) { fail(); }, [] { QFAIL("It went on."); },
            [&] { gaveUp = true; });
        QCOMPARE(user.message(), "It went wrong.");
        QVERIFY(gaveUp);
        user.jobs().run(
            "Working", [](const Progress & /*progress*/) {}, [] { throw std::bad_alloc(); });
        VERIFY_CONTAINS(user.message(), "not enough memory");
    }
};

PATHSMITH_TEST(JobsTest)

} // namespace pathsmith

#include "JobsTest.moc"
