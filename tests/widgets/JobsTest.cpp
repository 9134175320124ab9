#include "core/formats/project/ProjectFile.h"
#include "core/io/Files.h"
#include "tests/support/Driver.h"
#include "tests/support/Registry.h"

#include <QLabel>
#include <QProgressDialog>
#include <QtTest>

namespace pathsmith {

namespace {

void runUntilCancelled(const Progress &progress)
{
    for (;;) {
        progress.check();
        QThread::yieldCurrentThread();
    }
}

Project guardedCorridor()
{
    Project project = Project::of(mapOf("square", {"....", "...."}));
    project.routes = {Route::between({0, 0}, {3, 0}, "Through")};
    project.routes[0].expect.reachable = project.guardRoutes = true;
    return project;
}

void cancelTheJob()
{
    QTRY_VERIFY(qobject_cast<QProgressDialog *>(QApplication::activeModalWidget()));
    Driver::clickButton(*qobject_cast<QDialog *>(QApplication::activeModalWidget()), "Cancel");
}

} // namespace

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
            "Working", runUntilCancelled, [&] { outcome = "done"; },
            [&] { outcome = "cancelled"; });
        user.press(user.screenOf(0));
        QCOMPARE(user.count(standard::wall), 0);
        QVERIFY(!user.window().close());
        cancelTheJob();
        QTRY_COMPARE(outcome, "cancelled");
        QVERIFY(!QApplication::activeModalWidget());
    }

    void aLongJobLeavesOtherWindowsAlone()
    {
        Driver busy("square");
        Driver other("square");
        busy.jobs().run("Working", runUntilCancelled, [] {});
        QTRY_VERIFY(QApplication::activeModalWidget());
        QCOMPARE(QApplication::activeModalWidget()->windowModality(), Qt::WindowModal);
        other.click(0);
        QCOMPARE(other.count(standard::wall), 1);
        other.trigger("undo");
        QCOMPARE(other.count(standard::wall), 0);
        QVERIFY(busy.jobs().isOccupied() && !other.jobs().isOccupied());
    }

    void anEditIsMadeAgainIfTheDocumentHasMovedOn()
    {
        Driver user("square");
        user.makeJobsLate(1);
        user.trigger("addRoute");
        Edit(user.document(), "Paint").paint(Region::of({0}), standard::wall).commit();
        user.settle();
        QCOMPARE(user.project().routes.size(), 2);
        QCOMPARE(user.count(standard::wall), 1);
    }

    void anEditOfOneProjectNeverReachesTheNext()
    {
        Driver user("square");
        user.makeJobsLate(1);
        user.trigger("addRoute");
        user.load(guardedCorridor());
        QCOMPARE(user.project().routes.size(), 1);
    }

    void commandsRunInTheOrderInWhichTheyWereGiven()
    {
        Driver user("square");
        user.click(0);
        user.makeJobsLate(1);
        for (const char *command : {"addRoute", "addRoute", "undo", "addRoute", "clear"})
            user.trigger(command);
        QCOMPARE(user.undoSteps(), 1);
        user.settle();
        QCOMPARE(user.project().routes.size(), 3);
        QCOMPARE(user.document().history().undoText(), "Clear");
    }

    void aStrokeDuringASaveIsKeptAndIsNotCalledSaved()
    {
        const Folder folder;
        const QString path = folder.filePath("a.pathsmith");
        Driver user("square");
        user.saveAs(path);
        user.click(0);
        user.makeJobsLate(1);
        user.trigger("save");
        user.click(1);
        QVERIFY(user.jobs().isBusy());
        user.settle();
        QCOMPARE(user.count(standard::wall), 2);
        QCOMPARE(imported(path).project.map.cells.count(standard::wall), 1);
        QVERIFY(user.window().isWindowModified());
        user.trigger("undo");
        QVERIFY(!user.window().isWindowModified());
    }

    void quittingDuringASaveQuitsOnceItIsDone()
    {
        const Folder folder;
        const QString path = folder.filePath("a.pathsmith");
        Driver user("square");
        user.saveAs(path);
        user.click(0);
        user.makeJobsLate(1);
        user.trigger("save");
        user.trigger("quit");
        QVERIFY(user.window().isVisible());
        user.settle();
        QVERIFY(!user.window().isVisible());
        QCOMPARE(readFile(path), projectBytes(user.project()));
    }

    void theGuardRefusesOnlyAStrokeThatCuts()
    {
        Driver user;
        user.load(guardedCorridor());
        const QSignalSpy notes(&user.messages(), &Messages::noted);
        const auto paint = [&](CellId cell) {
            Edit(user.document(), "Paint").paint(Region::of({cell}), standard::wall).commit();
        };
        paint(1);
        user.settle();
        paint(5);
        QTRY_COMPARE(notes.size(), 1);
        VERIFY_CONTAINS(notes[0][0].toString(), "\"Through\"");
        QCOMPARE(rowsOf(user.map()), QStringList({".#..", "...."}));
        QCOMPARE(user.undoSteps(), 1);

        // A cut cannot slip through by following a harmless stroke closely, nor take that one with
        // it.
        paint(7);
        paint(5);
        QTRY_COMPARE(notes.size(), 2);
        QCOMPARE(rowsOf(user.map()), QStringList({".#..", "...#"}));
    }

    void cancellingTheGuardTakesTheEditBack()
    {
        Project project = guardedCorridor();
        Driver user;
        user.load(project);
        user.makeJobsLate(1);
        Edit(user.document(), "Paint").paint(Region::of({1}), standard::wall).commit();
        cancelTheJob();
        user.settle();
        QCOMPARE(user.count(standard::wall), 0);
        VERIFY_CONTAINS(user.find<QLabel>("bannerText").text(), "taken back");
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
