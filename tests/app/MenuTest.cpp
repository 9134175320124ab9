#include "app/files/Samples.h"
#include "core/formats/project/ProjectFile.h"
#include "tests/support/Driver.h"
#include "tests/support/Registry.h"
#include "widgets/look/Theme.h"

#include <QClipboard>
#include <QDoubleSpinBox>
#include <QFileDialog>
#include <QLineEdit>
#include <QMenuBar>
#include <QMessageBox>
#include <QProgressDialog>
#include <QPushButton>

namespace pathsmith {

namespace {

void collectEntries(const QWidget &menu, QList<QAction *> &entries)
{
    for (QAction *action : menu.actions()) {
        if (action->menu())
            collectEntries(*action->menu(), entries);
        else if (!action->isSeparator())
            entries << action;
    }
}

/// Says yes to whichever dialog is up. Files are opened from `existing`, and written to `fresh`.
void agree(const QString &existing, const QString &fresh)
{
    auto *dialog = qobject_cast<QDialog *>(QApplication::activeModalWidget());
    if (!dialog || qobject_cast<QProgressDialog *>(dialog))
        return;
    if (const auto *box = qobject_cast<QMessageBox *>(dialog)) {
        box->defaultButton()->click();
        return;
    }
    if (const auto *files = qobject_cast<QFileDialog *>(dialog))
        files->findChild<QLineEdit *>("fileNameEdit")
            ->setText(files->acceptMode() == QFileDialog::AcceptOpen ? existing : fresh);
    // Small pictures, and a size that differs from the map's.
    for (QDoubleSpinBox *number : dialog->findChildren<QDoubleSpinBox *>())
        number->setValue(std::min(number->value(), 40.0) - 1);
    dialog->accept();
}

} // namespace

class MenuTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup() { saveTheme(Theme::System); }

    void everyEntryWorks_data()
    {
        QTest::addColumn<QString>("sample");
        QTest::addColumn<QString>("theme");
        for (const char *sample : {"first-steps", "triangle-field", "hex-islands", "courtyard"}) {
            for (const char *theme : {"theme-light", "theme-dark"})
                QTest::addRow("%s, %s", sample, theme) << sample << theme;
        }
    }

    /// Each entry is used on a fresh copy of the map. None may fail, leave a stale result, or
    /// change the project in a way that Undo does not take back.
    void everyEntryWorks()
    {
        QFETCH(QString, sample);
        QFETCH(QString, theme);
        const Project project = loadSample(sample);
        const Folder folder;
        const QString existing = folder.write("a.pathsmith", projectBytes(project));
        Driver user(QSize(1280, 720));
        user.trigger(theme);
        const QSignalSpy failures(&user.editor(), &Editor::failed);
        const QSignalSpy resets(&user.document(), &Document::wasReset);
        QList<QAction *> entries;
        collectEntries(*user.window().menuBar(), entries);
        static const QRegularExpression skipped(
            "^(quit|closeWindow|newWindow|theme-.*|resetLayout)$");
        entries.removeIf(
            [](const QAction *entry) { return entry->objectName().contains(skipped); });

        int used = 0;
        QTimer servant;
        servant.callOnTimeout([&] { agree(existing, folder.filePath(QString::number(used))); });
        servant.start(1);
        for (QAction *entry : std::as_const(entries)) {
            user.load(project);
            user.editor().setSelection(user.shape().cellsWithin(Figure::Rectangle,
                                                                user.shape().bounds().topLeft(),
                                                                user.shape().bounds().center()));
            user.editor().setPinnedCell(user.cellAt(0.3, 0.3));
            QApplication::clipboard()->setText("2,3\n4,#\n");
            const qsizetype opened = resets.size();
            used += entry->isEnabled() ? 1 : 0;
            entry->trigger();
            user.settle();

            const QByteArray name = entry->objectName().toUtf8();
            QVERIFY2(failures.isEmpty(), name);
            if (const std::optional<Problem> problem =
                    user.workspace().problem(user.workspace().activeSide()))
                QVERIFY2(user.solution().result.path == solved(*problem).result.path, name);
            user.document().undo();
            QVERIFY2(resets.size() > opened
                         || projectBytes(user.editor().project()) == projectBytes(project),
                     name);
        }
        QVERIFY(used > 100);
        // Save, Save As and the five exports, besides the file that was there.
        QVERIFY(QDir(folder.path()).entryList(QDir::Files).size() >= 8);
    }
};

PATHSMITH_TEST(MenuTest)

} // namespace pathsmith

#include "MenuTest.moc"
