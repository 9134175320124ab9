#include "app/files/LinkedLevelCommands.h"

#include "app/files/FileDialogs.h"
#include "app/files/RecentFiles.h"
#include "core/document/Edit.h"
#include "core/document/ProjectIo.h"
#include "core/formats/Format.h"
#include "core/formats/tiled/CostLayer.h"
#include "core/io/Files.h"
#include "core/level/LevelUpdate.h"
#include "core/level/Proposer.h"

#include <QDir>
#include <QFileDialog>

namespace pathsmith {

LinkedLevelCommands::LinkedLevelCommands(QWidget &window, Document &document,
                                         const LiveSearch &live, Jobs &jobs, Messages &messages)
    : m_window(window), m_document(document), m_live(live), m_jobs(jobs), m_messages(messages),
      m_watcher(document, [&jobs] { return jobs.isOccupied(); })
{
    connect(&m_watcher, &LevelWatcher::problemChanged, this, &LinkedLevelCommands::showProblem);
    connect(&m_watcher, &LevelWatcher::reloaded, this,
            [this](const QStringList &fileNames, const QStringList &notes) {
                m_report = QStringList(tr("Reloaded %1.")
                                           .arg(fileNames.size() == 1 ? quoted(fileNames.first())
                                                                      : listText(fileNames, 3)))
                           + notes;
                noteVerdicts();
            });
    // Later, since the verdicts of a reload may come before the word that it was one.
    connect(&live, &LiveSearch::resultChanged, this, &LinkedLevelCommands::noteVerdicts,
            Qt::QueuedConnection);
}

void LinkedLevelCommands::showProblem()
{
    m_messages.withdraw(std::exchange(m_failure, {}));
    if (m_watcher.problem().isEmpty())
        return;
    m_failure = tr("The level cannot be read, so the map is its last reading. If it has moved, "
                   "choose Map > Level > Find the Level. %1")
                    .arg(m_watcher.problem());
    m_messages.fail(m_failure);
}

void LinkedLevelCommands::noteVerdicts()
{
    const Project &project = m_document.project();
    if (!project.source) {
        m_report.reset();
        return;
    }
    std::vector<bool> sound;
    QStringList broken;
    for (std::size_t index = 0; index < project.routes.size(); ++index) {
        const RouteMonitor::Entry *entry = m_live.routeMonitor().entry(index);
        if (!entry)
            return;
        sound.push_back(entry->check.passed()
                        && (entry->check.cost || project.routes[index].expect.reachable == false));
        if (!sound.back() && index < m_wereSound.size() && m_wereSound[index])
            broken << quoted(project.routes[index].title(index));
    }
    m_wereSound = std::move(sound);
    if (!m_report)
        return;
    QStringList lines = std::exchange(m_report, std::nullopt)->mid(0, 4);
    if (!broken.isEmpty())
        lines.insert(1, tr("That broke %1.").arg(listText(broken, 5)));
    m_messages.note(lines.join(u' '));
}

void LinkedLevelCommands::find()
{
    const QString folder = QFileInfo(m_document.project().source->file).path();
    const QString start =
        !isBuiltIn() && QFileInfo::exists(folder) ? folder : folderNear(m_document.origin());
    const LevelSource &source = *m_document.project().source;
    const QString path =
        source.isWorld && !levelExtensions().contains(QFileInfo(source.file).suffix().toLower())
            ? QFileDialog::getExistingDirectory(&m_window, tr("Find the Game's Folder"), start)
            : askForLevel(&m_window, start);
    if (!path.isEmpty())
        linkTo(path);
}

void LinkedLevelCommands::linkTo(const QString &path)
{
    m_jobs.edit(
        tr("Link to level"),
        [path](Project project, Progress &progress) {
            LevelSource &source = project.source.value();
            // The user has not yet agreed to our writing into another file.
            if (std::exchange(source.file, path) != path)
                source.writesCostsOnSave = false;
            QStringList notes = updateToLevel(project, readLevelOf(project, progress),
                                              EndsOffMap::MoveInside, progress);
            notes.prepend(tr("Linked to %1.").arg(QDir::toNativeSeparators(path)));
            return EditResult{std::move(project), notes.join(u' ')};
        },
        {}, Edit::Guarding::Exempt);
}

void LinkedLevelCommands::setBorders(Borders borders)
{
    m_jobs.edit(borders == Borders::Open ? tr("Open borders") : tr("Close borders"),
                [borders](Project project, Progress &progress) {
                    project.source.value().borders = borders;
                    const QStringList notes = updateToLevel(project, readLevelOf(project, progress),
                                                            EndsOffMap::MoveInside, progress);
                    return EditResult{std::move(project), notes.join(u' ')};
                });
}

bool LinkedLevelCommands::isBuiltIn() const
{
    const std::optional<LevelSource> &source = m_document.project().source;
    return source && source->level && source->file.startsWith(u':');
}

void LinkedLevelCommands::copyOut()
{
    const QString folder = QFileDialog::getExistingDirectory(
        &m_window, tr("Copy the Level to a Folder"), folderNear(m_document.origin()));
    if (folder.isEmpty())
        return;
    std::vector<LevelFile> files = m_document.project().source->level->files;
    std::erase_if(files, std::mem_fn(&LevelFile::isFolder));
    const auto copyOf = [folder](const LevelFile &file) {
        return QDir(folder).filePath(QFileInfo(file.path).fileName());
    };
    m_jobs.run(
        tr("Copying the level…"),
        [files, copyOf](Progress & /*progress*/) {
            for (const LevelFile &file : files) {
                if (QFileInfo::exists(copyOf(file)))
                    throw Error(
                        tr("%1 is there already, so nothing was copied.").arg(copyOf(file)));
            }
            for (const LevelFile &file : files)
                writeFile(copyOf(file), readFile(file.path));
        },
        [this, path = copyOf(files.front())] { linkTo(path); });
}

bool LinkedLevelCommands::canWriteCosts() const
{
    const Project &project = m_document.project();
    return project.source && isOwnTiledLevel(project, project.source->file) && !isBuiltIn();
}

void LinkedLevelCommands::writeCosts()
{
    m_jobs.run(
        tr("Writing the costs…"),
        [project = m_document.snapshot(), known = m_watcher.filesAsRead()](
            const Progress &progress) { return writeCostLayer(project, known, progress); },
        [this](const WrittenCosts &written) {
            m_watcher.markWritten(written.files);
            m_costLayer.markWritten();
            if (!written.failure.isEmpty()) {
                m_messages.fail(written.failure);
                return;
            }
            const QStringList done(
                tr("The costs are in the hidden layer %1 of %2.")
                    .arg(quoted(costLayerName),
                         written.files.size() == 1
                             ? quoted(QFileInfo(written.files.front().path).fileName())
                             : tr("each of %1 maps").arg(countText(std::ssize(written.files)))));
            m_messages.note((done + written.notes.mid(0, 3)).join(u' '));
        });
}

void LinkedLevelCommands::setWritesCostsOnSave(bool on)
{
    if (!canWriteCosts())
        return;
    m_document.edit(tr("Write costs at each save"),
                    [on](Project &project) { project.source->writesCostsOnSave = on; });
    if (on)
        writeCosts();
}

void LinkedLevelCommands::onProjectSaved()
{
    if (!canWriteCosts())
        return;
    if (m_document.project().source->writesCostsOnSave)
        writeCosts();
    else if (!m_costLayer.staleNote().isEmpty())
        m_messages.note(m_costLayer.staleNote()
                        + tr(" Map > Level can write it now, or at each save."));
}

} // namespace pathsmith
