#include "app/files/ProjectFiles.h"

#include "app/files/FileDialogs.h"
#include "app/files/Samples.h"
#include "core/formats/project/ProjectFile.h"
#include "core/formats/typed/TypedGrid.h"
#include "widgets/dialogs/Decision.h"
#include "widgets/dialogs/GeneratorDialog.h"
#include "widgets/dialogs/ImportDialog.h"
#include "widgets/editor/Waiting.h"

#include <QApplication>
#include <QClipboard>
#include <QDir>
#include <QSettings>
#include <QStandardPaths>

namespace pathsmith {

namespace {

constexpr const char *recentKey = "recentFiles";

/// An imported map gets a route to show, and the usual terrains to paint with.
void furnish(Project &project, const Import &import, const Progress &progress)
{
    if (project.routes.empty()) {
        if (std::optional<Route> route =
                roomyRoute(project.map, project.settings.movement, progress))
            project.routes = {Route::between(import.start.value_or(route->stops[0]),
                                             import.goal.value_or(route->stops[1]))};
    }
    Terrains &terrains = project.map.terrains;
    const bool hasRoom = terrains.size() <= 5;
    for (const Terrain &usual : defaultTerrains()) {
        const bool served = std::ranges::any_of(terrains, [&](const Terrain &own) {
            return own.name == usual.name
                   || (own.blocked == usual.blocked && own.cost == usual.cost);
        });
        if (!served && (hasRoom || (usual.blocked && terrains.size() < noTerrain)))
            addTerrain(terrains, usual);
    }
}

} // namespace

ProjectFiles::ProjectFiles(Editor &editor)
    : m_editor(editor), m_recovery(editor.document(),
                                   QStandardPaths::writableLocation(QStandardPaths::AppDataLocation)
                                       + QStringLiteral("/recovery"))
{
    connect(&m_recovery, &Recovery::failed, this, [this](const QString &message) {
        emit m_editor.failed(tr("No recovery copy could be made. %1").arg(message));
    });
    connect(&editor.document(), &Document::wasReset, this,
            [this] { m_watch.watch(m_editor.document().origin().path); });
    connect(&m_watch, &FileWatch::changed, this, &ProjectFiles::onChangedOnDisk);
}

void ProjectFiles::begin(const QString &path)
{
    const bool restored = offerRecovery();
    if (path.isEmpty())
        return;
    const Document::Origin &origin = m_editor.document().origin();
    if (!restored)
        open(path);
    else if (!QStringList{origin.path, origin.source}.contains(QFileInfo(path).absoluteFilePath()))
        emit anotherWindowWanted(path);
}

bool ProjectFiles::offerRecovery()
{
    const std::vector<Recovery::Orphan> orphans = m_recovery.claimOrphans();
    for (const Recovery::Orphan &orphan : orphans) {
        Recovery::Contents contents;
        if (!m_editor.runJob(tr("Reading a recovery copy…"), [&](Progress &progress) {
                contents = Recovery::read(orphan, progress);
            }))
            continue;
        const auto answer =
            decide(m_editor.window(),
                   tr("Restore the unsaved work on %1?").arg(quoted(contents.origin.displayName())),
                   tr("Pathsmith did not close properly. This copy was made on %1.")
                       .arg(QLocale().toString(orphan.written, QLocale::ShortFormat)),
                   {{tr("Restore"), QMessageBox::AcceptRole},
                    {tr("Discard"), QMessageBox::DestructiveRole},
                    {tr("Ask Next Time"), QMessageBox::RejectRole}});
        if (answer == QMessageBox::DestructiveRole)
            Recovery::discard(orphan);
        if (answer != QMessageBox::AcceptRole)
            continue;
        m_editor.document().reset(std::move(contents.project), contents.origin);
        m_recovery.adopt(orphan);
        // Each further copy is offered by a window of its own.
        if (&orphan != &orphans.back())
            emit anotherWindowWanted({});
        return true;
    }
    return false;
}

void ProjectFiles::createNew()
{
    GeneratorDialog dialog(nullptr, m_editor.window());
    if (dialog.exec() != QDialog::Accepted || !maybeDiscard())
        return;
    Project project;
    if (m_editor.runJob(
            tr("Making the map…"),
            [&project, make = dialog.maker()](Progress &progress) { project = make(progress); }))
        m_editor.document().reset(std::move(project), {});
}

void ProjectFiles::createFromClipboard()
{
    const QString text = QApplication::clipboard()->text();
    if (text.trimmed().isEmpty()) {
        emit m_editor.noted(tr("Copy a grid from a spreadsheet or a text first."));
        return;
    }
    std::optional<Project> project = importText(text);
    if (project && maybeDiscard())
        adoptImport(std::move(*project), {}, {.modified = true});
}

std::optional<Project> ProjectFiles::importText(const QString &text)
{
    Import import;
    const auto read = [&](Progress &progress) {
        import = withPlace(tr("The clipboard"),
                           [&] { return readTypedGrid({{}, text.toUtf8(), progress}); });
    };
    return m_editor.runJob(tr("Reading the clipboard…"), read) ? review(import, tr("the Clipboard"))
                                                               : std::nullopt;
}

std::optional<Project> ProjectFiles::review(const Import &import, const QString &name)
{
    ImportDialog dialog(import, name, m_editor.window());
    return dialog.exec() == QDialog::Accepted ? std::optional(dialog.project()) : std::nullopt;
}

void ProjectFiles::chooseAndOpen(bool alwaysReview)
{
    const QString path =
        askForMapToOpen(m_editor.window(), QFileInfo(suggestedPath("pathsmith")).path());
    if (!path.isEmpty())
        open(path, alwaysReview);
}

void ProjectFiles::open(const QString &path, bool alwaysReview)
{
    // Saving first matters where the file to be read is the document's own.
    if (!maybeDiscard())
        return;
    const QFileInfo file(path);
    Import import;
    if (!m_editor.runJob(tr("Opening %1…").arg(file.fileName()),
                         [&](Progress &progress) { import = importFile(path, progress); }))
        return;
    remember(file.absoluteFilePath());
    if (import.isNative) {
        // A project under another extension is not written over.
        const bool ownName = file.suffix().compare(u"pathsmith", Qt::CaseInsensitive) == 0;
        m_editor.document().reset(std::move(import.project),
                                  {ownName ? file.absoluteFilePath() : QString(),
                                   ownName ? QString() : file.absoluteFilePath()});
        return;
    }
    const bool plain = import.isStandard && import.notes.isEmpty() && !alwaysReview;
    if (std::optional<Project> project = plain ? import.project : review(import, file.fileName()))
        adoptImport(std::move(*project), import, {.source = file.absoluteFilePath()});
}

void ProjectFiles::adoptImport(Project project, const Import &import, Document::Origin origin)
{
    if (m_editor.runJob(tr("Finding a route…"),
                        [&](const Progress &progress) { furnish(project, import, progress); }))
        m_editor.document().reset(std::move(project), std::move(origin));
}

void ProjectFiles::openSample(const Sample &sample)
{
    if (!maybeDiscard())
        return;
    // A sample is a lesson, which the last one's comparison and overlay would hide.
    m_editor.workspace().changeOptions([](WorkspaceOptions &options) {
        options.compare = false;
        options.view.overlay = OverlayKind::Search;
    });
    m_editor.document().reset(loadSample(sample.key), {.title = sample.title});
}

bool ProjectFiles::save()
{
    const QString path = m_editor.document().origin().path;
    return path.isEmpty() ? saveAs() : saveTo(path);
}

bool ProjectFiles::saveAs()
{
    const QString path =
        askForFileToWrite(m_editor.window(), tr("Save As"), suggestedPath("pathsmith"),
                          {{projectFormat().name, "pathsmith"}});
    return !path.isEmpty() && saveTo(path);
}

bool ProjectFiles::saveTo(const QString &path)
{
    Document &document = m_editor.document();
    document.commit();
    const int steps = document.undoStack().index();
    m_watch.watch({});
    const bool saved =
        m_editor.runJob(tr("Saving…"), [&path, project = document.project()](Progress &progress) {
            writeProject(project, path, progress);
        });
    if (saved) {
        document.markSaved(QFileInfo(path).absoluteFilePath());
        // The guard may have taken a stroke back in the meantime.
        if (document.undoStack().index() != steps)
            document.undoStack().resetClean();
        remember(document.origin().path);
    }
    m_watch.watch(document.origin().path);
    return saved;
}

bool ProjectFiles::maybeDiscard()
{
    if (!m_editor.document().isModified())
        return true;
    const auto answer = decide(
        m_editor.window(), tr("Save the changes to %1?").arg(quoted(m_editor.document().title())),
        tr("If you do not, they will be lost."),
        {{tr("&Save"), QMessageBox::AcceptRole},
         {tr("&Discard"), QMessageBox::DestructiveRole},
         {tr("Cancel"), QMessageBox::RejectRole}});
    return answer == QMessageBox::DestructiveRole || (answer == QMessageBox::AcceptRole && save());
}

void ProjectFiles::onChangedOnDisk()
{
    if (isWaiting(m_editor.window()) || QApplication::activeModalWidget()) {
        QTimer::singleShot(300, this, &ProjectFiles::onChangedOnDisk);
        return;
    }
    Document &document = m_editor.document();
    const QString path = document.origin().path;
    if (path.isEmpty())
        return;
    if (document.isModified()
        && decide(m_editor.window(),
                  tr("Another program has changed %1.").arg(quoted(document.title())),
                  tr("Reloading it drops the changes that you have made here."),
                  {{tr("Keep Mine"), QMessageBox::RejectRole},
                   {tr("Reload"), QMessageBox::DestructiveRole}})
               != QMessageBox::DestructiveRole) {
        document.undoStack().resetClean();
        return;
    }
    Project project;
    if (m_editor.runJob(tr("Reloading…"), [&](Progress &progress) {
            project = importFile(path, progress).project;
        })) {
        document.reset(std::move(project), {.path = path});
        emit m_editor.noted(
            tr("Reloaded %1, which another program changed.").arg(quoted(document.title())));
    } else {
        // What is on show is now the only good copy.
        document.undoStack().resetClean();
    }
}

QString ProjectFiles::suggestedPath(const QString &extension) const
{
    const Document::Origin &origin = m_editor.document().origin();
    const QString own = origin.path + origin.source;
    const QString beside = own.isEmpty() ? recentFiles().value(0) : own;
    const QDir folder = beside.isEmpty() ? QDir::current() : QFileInfo(beside).dir();
    return folder.absoluteFilePath(QFileInfo(origin.displayName()).completeBaseName() + u'.'
                                   + extension);
}

QStringList ProjectFiles::recentFiles()
{
    return QSettings().value(recentKey).toStringList();
}

void ProjectFiles::clearRecentFiles()
{
    QSettings().remove(recentKey);
}

void ProjectFiles::remember(const QString &path)
{
    QStringList files = recentFiles();
    files.removeAll(path);
    files.prepend(path);
    QSettings().setValue(recentKey, files.mid(0, 10));
}

} // namespace pathsmith
