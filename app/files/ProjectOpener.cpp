#include "app/files/ProjectOpener.h"

#include "app/files/FileDialogs.h"
#include "app/files/Importing.h"
#include "app/files/RecentFiles.h"
#include "core/level/AvailableSelectors.h"
#include "widgets/dialogs/GeneratorDialog.h"

#include <QApplication>
#include <QClipboard>
#include <QDir>
#include <QFileDialog>
#include <QSettings>

namespace pathsmith {

namespace {

/// A project file's absolute path, or a sample's key.
constexpr const char *lastProjectKey = "lastProject";

} // namespace

ProjectOpener::ProjectOpener(QWidget &window, Document &document, ProjectSaver &saver, Jobs &jobs,
                             Messages &messages)
    : m_window(window), m_document(document), m_saver(saver), m_jobs(jobs), m_messages(messages)
{
    connect(&document, &Document::changed, this,
            [&document, known = QString()](const Change & /*change*/) mutable {
                const QString &path = document.origin().path;
                if (std::exchange(known, path) != path && !path.isEmpty())
                    QSettings().setValue(lastProjectKey, path);
            });
}

void ProjectOpener::createNew()
{
    GeneratorDialog dialog(nullptr, &m_window);
    if (dialog.exec() != QDialog::Accepted)
        return;
    m_saver.confirmDiscard([this, make = dialog.maker()] {
        m_jobs.run(tr("Making the map…"), make,
                   [this](Project project) { m_document.reset(std::move(project), {}); });
    });
}

void ProjectOpener::createFromClipboard()
{
    const QString text = QApplication::clipboard()->text();
    if (text.trimmed().isEmpty()) {
        m_messages.note(tr("Copy a grid from a spreadsheet or a text first."));
        return;
    }
    reviewText(m_window, m_jobs, text, [this](const Import &import) {
        m_saver.confirmDiscard([this, import] { adoptImport(import, {.unsaved = true}); });
    });
}

void ProjectOpener::chooseAndOpen(Review when)
{
    const QString path = askForMapToOpen(&m_window, folderNear(m_document.origin()));
    if (!path.isEmpty())
        open(path, when);
}

void ProjectOpener::chooseAndOpenFolder()
{
    const QString path = QFileDialog::getExistingDirectory(&m_window, tr("Open a Game's Folder"),
                                                           folderNear(m_document.origin()));
    if (!path.isEmpty())
        open(path);
}

void ProjectOpener::open(const QString &path, Review when)
{
    if (isTraceFile(path)) {
        emit traceChosen(path);
        return;
    }
    // Saving first matters where the file to be read is the document's own.
    m_saver.confirmDiscard([this, path, when] {
        const QFileInfo file(QDir::cleanPath(QFileInfo(path).absoluteFilePath()));
        m_jobs.run(
            tr("Opening %1…").arg(file.fileName()),
            [path](Progress &progress) { return readWithDigest(path, progress); },
            [this, file, when](ImportWithDigest reading) {
                adopt(file, std::move(reading), when);
            });
    });
}

void ProjectOpener::adopt(const QFileInfo &file, ImportWithDigest reading, Review when)
{
    const QString path = file.absoluteFilePath();
    Import &import = reading.import;
    rememberFile(path);
    if (import.isNative) {
        // A project under another extension is not written over.
        const bool ownName = file.suffix().compare(u"pathsmith", Qt::CaseInsensitive) == 0;
        m_document.reset(std::move(import.project),
                         ownName ? ProjectOrigin{.path = path, .digest = reading.digest}
                                 : ProjectOrigin{.source = path});
        m_messages.note(import.notes.mid(0, 3).join(u' '));
    } else if ((import.project.map.shape->levels() || (import.isStandard && import.notes.isEmpty()))
               && when != Review::Always) {
        adoptImport(import, {.source = path});
    } else if (const std::optional<ReviewedImport> reviewed =
                   review(m_window, import, file.fileName())) {
        adoptImport(reviewed->import, {.source = path, .unsaved = reviewed->isEdited});
    }
}

void ProjectOpener::adoptImport(const Import &import, const ProjectOrigin &origin)
{
    m_jobs.run(
        tr("Finding a route…"),
        [import](const Progress &progress) {
            return withDefaultRouteAndTerrains(import, progress);
        },
        [this, origin](Project project) {
            m_document.reset(std::move(project), origin);
            if (m_document.project().source)
                emit levelImported();
            if (const std::optional<LevelSource> &source = m_document.project().source;
                source && source->isWorld)
                m_messages.note(
                    (QStringList(describeWorld(m_document.project()))
                     + QStringList(
                         tr("Put the start where the game begins, to see which levels it reaches."))
                     + source->level->notes.mid(0, 1))
                        .join(u' '));
        });
}

void ProjectOpener::openSample(const Sample &sample, const std::function<void()> &then)
{
    m_saver.confirmDiscard([this, sample, then] {
        m_document.reset(loadSample(sample.key), {.title = sample.title});
        QSettings().setValue(lastProjectKey, sample.key);
        if (m_document.project().source)
            emit levelImported();
        emit sampleOpened();
        if (then)
            then();
    });
}

void ProjectOpener::reopenLast()
{
    const QString last = QSettings().value(lastProjectKey).toString();
    const std::vector<Sample> all = samples();
    if (const auto sample = std::ranges::find(all, last, &Sample::key);
        sample != all.end()) { // A window begins with the first.
        if (sample != all.begin())
            m_document.reset(loadSample(sample->key), {.title = sample->title});
    } else if (QFileInfo::exists(last)) {
        open(last);
    } else if (!last.isEmpty()) {
        QSettings().remove(lastProjectKey);
        m_messages.note(tr("The last project, %1, has been deleted or moved.")
                            .arg(quoted(QFileInfo(last).fileName())));
    }
}

} // namespace pathsmith
