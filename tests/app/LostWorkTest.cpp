#include "core/formats/project/ProjectFile.h"
#include "core/io/Files.h"
#include "tests/support/Driver.h"
#include "tests/support/Maps.h"
#include "tests/support/Registry.h"
#include "widgets/parts/TerrainList.h"

#include <QClipboard>
#include <QFileDialog>
#include <QLineEdit>
#include <QMessageBox>
#include <QPushButton>
#include <QtTest>

namespace pathsmith {

namespace {

/// Checks what a question says and which answer Enter gives, and then answers it.
void expectQuestion(Driver &user, const QString &words, const QString &usual, const QString &answer)
{
    user.expectDialog([=](QDialog &dialog) {
        const auto *box = qobject_cast<QMessageBox *>(&dialog);
        QVERIFY(box);
        VERIFY_CONTAINS(box->text(), words);
        QCOMPARE(box->defaultButton()->text().remove(u'&'), usual);
        Driver::clickButton(dialog, answer);
    });
}

} // namespace

/// Each test starts with a project of three cells, open from its file.
class LostWorkTest : public QObject {
    Q_OBJECT

private slots:
    void init()
    {
        m_folder = std::make_unique<Folder>();
        m_path = m_folder->filePath("a.pathsmith");
        writeElsewhere("...");
        m_user = std::make_unique<Driver>();
        m_user->open(m_path);
    }

    void cleanup() { m_user.reset(); }

    void unsavedWorkIsNeverDroppedUnasked()
    {
        Driver &user = *m_user;
        user.click(0);
        expectQuestion(user, "Save the changes", "Save", "Cancel");
        QVERIFY(!user.window().close());
        user.expectQuestion("Discard");
        user.open(m_folder->write("bad.pathsmith", "{\n  \"format\": }"));
        VERIFY_CONTAINS(user.message(), "bad.pathsmith: line 2, column");
        QCOMPARE(shown(), "#..");

        QVERIFY(m_folder->remove());
        user.expectQuestion("Save");
        QVERIFY(!user.window().close());
        user.finishJobs();
        QVERIFY(user.window().isVisible() && user.window().isWindowModified());
        user.trigger("save");
        VERIFY_CONTAINS(user.message(), "It cannot be written");
        user.expectQuestion("Discard");
        QVERIFY(user.window().close());
    }

    void saveInTheQuestionSavesAndGoesOn()
    {
        Driver &user = *m_user;
        user.click(0);
        user.expectQuestion("Save");
        user.trigger("first-steps");
        QCOMPARE(stored(), "#..");
        QCOMPARE(user.document().title(), "First Steps");

        user.open(m_path);
        user.click(1);
        Driver other;
        user.expectQuestion("Save");
        user.trigger("quit");
        QCOMPARE(stored(), "##.");
        QVERIFY(!user.window().isVisible() && !other.window().isVisible());
    }

    void aNameWithNoExtensionAsksBeforeItReplaces()
    {
        Driver &user = *m_user;
        const QString other = m_folder->write("b.pathsmith", "old");
        user.expectFileDialog(m_folder->filePath("b"));
        expectQuestion(user, "Replace", "Cancel", "Cancel");
        user.trigger("saveAs");
        QCOMPARE(readFile(other), "old");
    }

    void savingLooksAtTheDiskFirst()
    {
        Driver &user = *m_user;
        user.click(0);
        // As on a network share, the watch has said nothing.
        const QSignalBlocker deaf(&watch());
        writeElsewhere("~~~");
        expectQuestion(user, "Another program has changed", "Save As…", "Cancel");
        user.key(Qt::Key_S, Qt::ControlModifier);
        QCOMPARE(stored(), "~~~");
        QVERIFY(user.window().isWindowModified());

        user.expectQuestion("Overwrite");
        user.key(Qt::Key_S, Qt::ControlModifier);
        QCOMPARE(stored(), "#..");
        user.click(1);
        user.key(Qt::Key_S, Qt::ControlModifier);
        QCOMPARE(stored(), "##.");

        writeElsewhere("fff");
        user.expectQuestion("Save As…");
        user.expectFileDialog(m_folder->filePath("mine"));
        user.key(Qt::Key_S, Qt::ControlModifier);
        QCOMPARE(stored(), "fff");
        QCOMPARE(rowsOf(imported(m_folder->filePath("mine.pathsmith")).project.map),
                 QStringList{"##."});
    }

    void closingLooksAtTheDiskToo()
    {
        const QSignalBlocker deaf(&watch());
        writeElsewhere("~~~");
        expectQuestion(*m_user, "Save \"a.pathsmith\"", "Save", "Cancel");
        QVERIFY(!m_user->window().close());
    }

    void openingAnotherMapLooksAtTheDiskToo()
    {
        const QSignalBlocker deaf(&watch());
        writeElsewhere("~~~");
        const QByteArray digest = m_user->document().origin().digest;
        expectQuestion(*m_user, "Save \"a.pathsmith\"", "Save", "Cancel");
        m_user->open(m_path);
        QCOMPARE(m_user->document().origin().digest, digest);
        QVERIFY(m_user->document().isModified());
    }

    void aConflictProposesAnotherName()
    {
        const QSignalBlocker deaf(&watch());
        writeElsewhere("~~~");
        m_user->expectFileDialog(m_path.chopped(10));
        m_user->expectQuestion("Replace");
        m_user->expectQuestion("Save As…");
        m_user->expectDialog([](QDialog &dialog) {
            VERIFY_CONTAINS(dynamic_cast<QFileDialog &>(dialog).selectedFiles().value(0),
                            "a-2.pathsmith");
            dialog.reject();
        });
        m_user->trigger("saveAs");
        QCOMPARE(stored(), "~~~");
    }

    void whatIsBeingTypedIsSaved()
    {
        Driver &user = *m_user;
        user.trigger("renameTerrain");
        QTest::keyClicks(QApplication::focusWidget(), "Hedge");
        user.trigger("save");
        QCOMPARE(imported(m_path).project.map.terrains[standard::wall].name, "Hedge");

        user.trigger("renameTerrain");
        QTest::keyClicks(QApplication::focusWidget(), "Rock");
        user.expectQuestion("Cancel");
        QVERIFY(!user.window().close());
    }

    void aFailureGoesWhenTheFileIsMended()
    {
        m_folder->write("a.pathsmith", "{ broken");
        QTRY_VERIFY(m_user->message().contains(u"cannot be reloaded"));
        writeElsewhere("...");
        QTRY_VERIFY(m_user->message().isEmpty());
    }

    void cellsMovedOffTheMapAreMentioned()
    {
        m_user->key(Qt::Key_M);
        m_user->document().select(Region::of({0, 1}));
        m_user->drag(1, 0);
        VERIFY_CONTAINS(m_user->message(), "1 cell fell off");
    }

    void aStrokeGoesOnAfterASave()
    {
        Driver &user = *m_user;
        user.press(user.screenOf(0));
        user.key(Qt::Key_S, Qt::ControlModifier);
        user.move(user.screenOf(1));
        user.release();
        QCOMPARE(stored(), "#..");
        QCOMPARE(shown(), "##.");
    }

    void aMoveLeavesOnlyWhatWasLifted()
    {
        Driver &user = *m_user;
        user.drag(0, 2);
        user.key(Qt::Key_M);
        user.document().select(Region::of({0}));
        user.press(user.screenOf(0));
        user.move(user.screenOf(1));
        user.key(Qt::Key_A, Qt::ControlModifier);
        user.release();
        QCOMPARE(shown(), ".##");
    }

    void theGuardJudgesRoutesAndSparesEarlierSteps()
    {
        Driver &user = *m_user;
        Project project = Project::of(mapOf("square", {"...#.", "...#."}));
        project.routes = {Route::between({0, 0}, {2, 0})};
        project.routes[0].expect.reachable = project.guardRoutes = true;
        user.load(project);
        user.drag(2, 4);
        user.settle();
        QCOMPARE(user.project().routes, project.routes);

        user.click(6);
        user.settle();
        user.press(user.screenOf(1));
        user.key(Qt::Key_Z, Qt::ControlModifier);
        user.release();
        QCOMPARE(rowsOf(user.map()), QStringList({"...#.", ".#.#."}));
    }

    void aDeletedFileLeavesWorkToSave()
    {
        Driver &user = *m_user;
        QVERIFY(QFile::remove(m_path));
        expectQuestion(user, "deleted or moved", "Save", "Cancel");
        QVERIFY(!user.window().close());
        QTRY_VERIFY(user.window().isWindowModified());
        user.trigger("save");
        QCOMPARE(stored(), "...");
        QVERIFY(user.window().close());
    }

    void theSameBytesAreNoChange()
    {
        Driver &user = *m_user;
        user.click(0);
        user.trigger("save");
        user.click(1);
        const QSignalSpy checks(&user.reloader(), &ProjectReloader::checked);
        writeFile(m_path, readFile(m_path));
        QTRY_VERIFY(!checks.isEmpty());
        QCOMPARE(shown(), "##.");
        user.trigger("undo");
        QVERIFY(!user.window().isWindowModified());
        QCOMPARE(user.undoSteps(), 2);
    }

    void aReloadIsOneUndoStep()
    {
        Driver &user = *m_user;
        user.click(0);
        user.trigger("save");
        writeElsewhere("ff");
        QTRY_COMPARE(shown(), "ff");
        QVERIFY(!user.window().isWindowModified());
        user.trigger("undo");
        QCOMPARE(shown(), "#..");
        QVERIFY(user.window().isWindowModified());
        user.trigger("undo");
        QCOMPARE(shown(), "...");
    }

    void aReloadOverUnsavedWorkAsks()
    {
        Driver &user = *m_user;
        user.click(0);
        expectQuestion(user, "Another program has changed", "Keep Mine", "Keep Mine");
        writeElsewhere("~~~");
        QTRY_VERIFY(user.dialogsCame());
        QCOMPARE(shown(), "#..");
        user.expectDialog([](QDialog &dialog) { QTest::keyClick(&dialog, Qt::Key_Escape); });
        writeElsewhere("~~~~");
        QTRY_VERIFY(user.dialogsCame());
        QCOMPARE(shown(), "#..");
        // Keeping one's own is no leave to write over the other.
        expectQuestion(user, "Overwriting", "Save As…", "Cancel");
        user.trigger("save");

        user.expectQuestion("Reload");
        writeElsewhere("ss");
        QTRY_COMPARE(shown(), "ss");
        user.trigger("undo");
        QCOMPARE(shown(), "#..");
    }

    void aDamagedFileLeavesWorkToSave()
    {
        Driver &user = *m_user;
        writeFile(m_path, "<<<<<<< HEAD");
        QTRY_VERIFY(user.window().isWindowModified());
        VERIFY_CONTAINS(user.message(), "cannot be reloaded");
        QCOMPARE(shown(), "...");
    }

    void whatIsSetInTheImportPreviewIsUnsavedWork()
    {
        Driver &user = *m_user;
        const QString source = m_folder->write("costs.csv", "2,3\n4,#\n");
        user.expectQuestion("Import");
        user.open(source);
        QVERIFY(!user.window().isWindowModified());
        user.expectDialog([](QDialog &dialog) {
            QAbstractItemModel *model = dialog.findChild<TerrainList *>()->model();
            model->setData(model->index(0, TerrainModel::Cost), "9");
            dialog.accept();
        });
        user.open(source);
        user.expectQuestion("Cancel");
        QVERIFY(!user.window().close());
    }

    void theModifiedMarkGoesWithItsProject()
    {
        Driver &user = *m_user;
        QApplication::clipboard()->setText("2,3\n4,#\n");
        user.expectQuestion("Import");
        user.trigger("newFromClipboard");
        QVERIFY(user.window().isWindowModified());
        user.expectQuestion("Discard");
        user.trigger("first-steps");
        QVERIFY(!user.window().isWindowModified());
    }

    void anExportProposesANewFileInTheLastFolder()
    {
        Driver &user = *m_user;
        user.expectQuestion("Import");
        user.open(m_folder->write("level.csv", "S,3\n4,G\n"));
        user.settle();
        for (const char *name : {"level.png", "level-export.svg"})
            m_folder->write(name, "old");
        const auto proposal = [&](const QString &action) {
            QString path;
            user.expectDialog([&](QDialog &dialog) {
                path = static_cast<QFileDialog &>(dialog).selectedFiles().value(0);
            });
            user.trigger(action);
            return path;
        };
        QCOMPARE(proposal("exportPath"), m_folder->filePath("level-export.csv"));
        VERIFY_CONTAINS(proposal("exportMap"), "level-export.");
        user.expectQuestion("Export…");
        QCOMPARE(proposal("exportPicture"), m_folder->filePath("level-export-2.png"));

        const Folder elsewhere;
        user.expectFileDialog(elsewhere.filePath("path.csv"));
        user.trigger("exportPath");
        QCOMPARE(proposal("exportTrace"), elsewhere.filePath("level.trace.json"));
    }

private:
    void writeElsewhere(const QString &row) const
    {
        writeFile(m_path, projectBytes(Project::of(mapOf("square", {row}))));
    }
    QString shown() const { return rowsOf(m_user->map()).join(u'/'); }
    QString stored() const { return rowsOf(imported(m_path).project.map).join(u'/'); }
    FileWatch &watch() const { return *m_user->reloader().findChild<FileWatch *>(); }

    std::unique_ptr<Folder> m_folder;
    QString m_path;
    std::unique_ptr<Driver> m_user;
};

PATHSMITH_TEST(LostWorkTest)

} // namespace pathsmith

#include "LostWorkTest.moc"
