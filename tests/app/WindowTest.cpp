#include "app/files/RecentFiles.h"
#include "app/files/Samples.h"
#include "core/formats/project/ProjectFile.h"
#include "core/io/Files.h"
#include "tests/support/Driver.h"
#include "tests/support/Registry.h"

#include <QAbstractItemView>
#include <QClipboard>
#include <QComboBox>
#include <QLineEdit>
#include <QMimeData>
#include <QProcess>
#include <QPushButton>
#include <QSpinBox>
#include <QTextBrowser>

namespace pathsmith {

namespace {

void paintAndWaitToBeKilled()
{
    qputenv("XDG_DATA_HOME", qgetenv("PATHSMITH_VICTIM_DATA"));
    Driver user("triangle");
    user.saveAs(qEnvironmentVariable("PATHSMITH_VICTIM_FILE"));
    user.click(30);
    QTest::qWait(120'000);
    QFAIL("Nobody killed this process.");
}

QString recoveryFolder()
{
    return QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/recovery";
}

} // namespace

class WindowTest : public QObject {
    Q_OBJECT

private slots:
    void everySampleShowsAPath()
    {
        Driver user;
        for (const Sample &sample : samples()) {
            user.trigger(sample.key);
            QCOMPARE(user.text("guarantee"),
                     sample.key == u"second-look" ? "Within 100%" : "Optimal");
            VERIFY_CONTAINS(user.window().windowTitle(), sample.title);
        }
    }

    void paintSaveAndOpenGiveTheSameResult_data()
    {
        addKindRows({"square", "triangle", "hex", "mesh"});
    }
    void paintSaveAndOpenGiveTheSameResult()
    {
        QFETCH(QString, kind);
        const Folder folder;
        Driver user;
        user.expectDialog([&](QDialog &dialog) {
            auto *shapes = dialog.findChild<QComboBox *>("shape");
            shapes->setCurrentIndex(shapes->findData(kind));
            Driver::type(*dialog.findChild<QWidget *>("columns"), "30");
        });
        user.key(Qt::Key_N, Qt::ControlModifier);
        QCOMPARE(user.shape().key(), kind);
        const double before = user.solution().result.cost;
        user.key(Qt::Key_B);
        user.key(Qt::Key_4);
        user.drag(user.cellAt(0.5, 0.02), user.cellAt(0.5, 0.98));
        user.choose("stepCost", "average");
        const SearchResult result = user.solution().result;
        QVERIFY(result.cost > before);
        QVERIFY(user.window().isWindowModified());

        user.saveAs(folder.filePath("my level ü"));
        QVERIFY(!user.window().isWindowModified());
        user.trigger("first-steps");
        user.expectFileDialog(folder.filePath("my level ü.pathsmith"));
        user.key(Qt::Key_O, Qt::ControlModifier);
        QCOMPARE(user.solution().result.path, result.path);
        QCOMPARE(user.solution().result.cost, result.cost);
        QCOMPARE(recentFiles(), QStringList{folder.filePath("my level ü.pathsmith")});
    }

    /// It runs itself as the victim, in a process of its own.

    void workIsRestoredAfterAKill()
    {
#ifndef Q_OS_LINUX
        QSKIP("It shares its data folder through XDG_DATA_HOME.");
#endif
        if (qEnvironmentVariableIsSet("PATHSMITH_VICTIM_FILE")) {
            paintAndWaitToBeKilled();
            return;
        }
        const Folder folder;
        const QString path = folder.filePath("a.pathsmith");
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("PATHSMITH_VICTIM_FILE", path);
        environment.insert("PATHSMITH_VICTIM_DATA", qEnvironmentVariable("XDG_DATA_HOME"));
        QProcess victim;
        victim.setProcessEnvironment(environment);
        victim.start(QCoreApplication::applicationFilePath(),
                     {"WindowTest", "workIsRestoredAfterAKill"});
        QTRY_COMPARE_WITH_TIMEOUT(QDir(recoveryFolder()).entryList({"*.pathsmith"}).size(), 1,
                                  60'000);

        Driver user;
        user.expectDialog(
            [](QDialog &dialog) { QTest::keyClick(dialog.focusWidget(), Qt::Key_Return); });
        user.window().begin({}, MainWindow::LastProject::Ignore);
        user.finishJobs();
        QVERIFY2(!user.dialogsCame(), "The copy of a living process was offered.");
        victim.kill();
        victim.waitForFinished();
        user.window().begin({}, MainWindow::LastProject::Ignore);
        user.finishJobs();
        QVERIFY(user.map().isBlocked(30));
        QVERIFY(user.window().isWindowModified());
        QVERIFY(!imported(path).project.map.isBlocked(30));
        user.key(Qt::Key_S, Qt::ControlModifier);
        QVERIFY(imported(path).project.map.isBlocked(30));
        QVERIFY(!readFile(path).contains("recovery"));
        QCOMPARE(QDir(recoveryFolder()).entryList(QDir::Files), QStringList());
    }

    void aDroppedGridIsReviewedAndItsSourceLeftAlone()
    {
        const Folder folder;
        const QString source = folder.write("bits.csv", "S,1,0\n0,1,G\n0,0,0\n");
        Driver user;
        user.expectDialog([](QDialog &dialog) {
            QVERIFY(!dialog.findChild<QPushButton *>("accept")->isEnabled());
            Driver::clickButton(dialog, "1 is the wall");
            Driver::clickButton(dialog, "Import");
        });
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(source)});
        // Newer Qt versions take a QPointF, and deprecate the QPoint that older ones need.
        using Position = std::conditional_t<
            std::is_constructible_v<QDragEnterEvent, QPointF, Qt::DropActions, QMimeData *,
                                    Qt::MouseButtons, Qt::KeyboardModifiers>,
            QPointF, QPoint>;
        QDragEnterEvent enter(Position(400, 300), Qt::CopyAction, &data, Qt::LeftButton, {});
        QDropEvent drop(QPointF(400, 300), Qt::CopyAction, &data, Qt::LeftButton, {});
        QApplication::sendEvent(&user.window(), &enter);
        QApplication::sendEvent(&user.window(), &drop);
        QTRY_COMPARE(user.document().title(), "bits.csv");
        QCOMPARE(user.text("headline"), "5");
        user.expectDialog([](QDialog &dialog) { dialog.accept(); });
        user.trigger("save");
        QCOMPARE(readFile(source), "S,1,0\n0,1,G\n0,0,0\n");
        QCOMPARE(costsOf(imported(folder.filePath("bits.pathsmith")).project.map),
                 "1 # 1/1 # 1/1 1 1");
    }

    void spreadsheetCellsArePasted()
    {
        Driver user("triangle");
        QApplication::clipboard()->setText("7\t7\n#\t7\n");
        user.expectQuestion("Import");
        user.key(Qt::Key_V, Qt::ControlModifier);
        user.click(user.cellAt(0.5, 0.5));
        QCOMPARE(user.map().terrains.back().cost, 7.0);
        QCOMPARE(user.count(6), 3);
        QCOMPARE(user.count(standard::wall), 1);
    }

    void exportsSayWhatIsLostFirst()
    {
        const Folder folder;
        Driver user;
        user.expectFileDialog(folder.filePath("a.map"));
        user.expectQuestion("Cancel");
        user.trigger("exportMap");
        QVERIFY(user.dialogsCame() && QDir(folder.path()).isEmpty());
        user.expectQuestion("Export…");
        user.expectFileDialog(folder.filePath("a.png"));
        user.trigger("exportPicture");
        QCOMPARE(QImage(folder.filePath("a.png")).width(), 1200);
        user.trigger("copyPath");
        VERIFY_CONTAINS(QApplication::clipboard()->text(),
                        "step\tx\ty\tterrain\tcost\n0\t8\t18\tGrass\t0\n");
    }

    void thePathAndTheTraceAreExported()
    {
        const Folder folder;
        Driver user("square");
        const std::size_t cells = user.solution().result.path.size();
        user.expectFileDialog(folder.filePath("путь"));
        user.trigger("exportPath");
        QCOMPARE(readFile(folder.filePath("путь.csv")).count('\n'), qsizetype(cells) + 1);
        user.expectFileDialog(folder.filePath("a"));
        user.trigger("exportTrace");
        QCOMPARE(readFile(folder.filePath("a.trace.json")).count(R"("type":"expanding")"),
                 qsizetype(user.solution().result.expanded));
    }

    void aMapIsMadeFromTheClipboard()
    {
        Driver user;
        QApplication::clipboard()->setText("S\t5\t1\n1\t#\tG\n");
        user.expectQuestion("Import");
        user.trigger("newFromClipboard");
        QCOMPARE(costsOf(user.map()), "1 5 1/1 # 1");
        QCOMPARE(user.solution().result.cost, 7.0);
        QVERIFY(user.document().isModified());
    }

    void enterInABoxOnlyChoosesItsItem()
    {
        Driver user("square");
        auto &box = user.find<QComboBox>("algorithm");
        user.key(Qt::Key_Right, Qt::ControlModifier);
        QTest::mouseClick(&box, Qt::LeftButton);
        QWindow *list = box.view()->window()->windowHandle();
        QTest::keyClick(list, Qt::Key_Down);
        QTest::keyClick(list, Qt::Key_Return);
        QCOMPARE(user.solution().strategy.algorithm, Algorithm::Dijkstra);
        QCOMPARE(user.count(standard::wall), 0);
    }

    void theManualsLinksAndPicturesAreBuiltIn()
    {
        Driver user;
        user.trigger("manualTour");
        QTRY_VERIFY(qobject_cast<QTextBrowser *>(QApplication::focusWidget()));
        const auto *browser = static_cast<QTextBrowser *>(QApplication::focusWidget());
        VERIFY_CONTAINS(browser->toPlainText(), "Dijkstra against A*");
        static const QRegularExpression link(R"(\]\(([^)#]+))");
        int links = 0;
        for (const QFileInfo &page : QDir(":/docs").entryInfoList({"*.md"})) {
            for (const QRegularExpressionMatch &match :
                 link.globalMatch(QString(readFile(page.filePath())))) {
                QVERIFY2(QFile::exists(":/docs/" + match.captured(1)),
                         qPrintable(match.captured(1)));
                ++links;
            }
        }
        QVERIFY(links > 10);
    }

    void theMapMenuReshapesInOneStepEach()
    {
        Driver user("square");
        user.expectDialog(
            [](QDialog &dialog) { Driver::type(*dialog.findChild<QWidget *>("columns"), "12"); });
        user.trigger("resize");
        QCOMPARE(user.shape().description(), "Squares 12 × 16");
        VERIFY_CONTAINS(user.message(), "moved to the nearest cell");
        user.expectQuestion("Convert");
        user.trigger("convert");
        QCOMPARE(user.shape().key(), "triangle");
        user.expectQuestion("Replace the Map");
        user.trigger("generate");
        QVERIFY(user.solution().result.hasPath()
                && user.count(standard::grass) < user.map().cells.size());
        user.document().select(user.shape().grid()->cellsOf({2, 2, 5, 4}));
        user.trigger("crop");
        QCOMPARE(user.shape().description(), "Triangles 5 × 4");
        QCOMPARE(user.undoSteps(), 4);
    }

    void everyActionIsExplainedAndNoKeyIsShared()
    {
        Driver user(QSize(1280, 690));
        QCOMPARE(user.window().size(), QSize(1280, 690));
        QSet<QKeySequence> keys;
        for (const QAction *action :
             user.window().findChildren<QAction *>(QRegularExpression("^[a-z][a-zA-Z0-9-]+$"))) {
            QVERIFY2(!action->toolTip().isEmpty(), qPrintable(action->objectName()));
            for (const QKeySequence &key : action->shortcuts()) {
                QVERIFY2(!keys.contains(key), qPrintable(key.toString()));
                keys << key;
            }
        }
        QVERIFY(keys.size() > 50);
    }
};

PATHSMITH_TEST(WindowTest)

} // namespace pathsmith

#include "WindowTest.moc"
