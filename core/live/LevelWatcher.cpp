#include "core/live/LevelWatcher.h"

#include "core/document/Edit.h"
#include "core/document/ProjectIo.h"
#include "core/level/LevelUpdate.h"
#include "core/level/world/Doors.h"

#include <QFileInfo>
#include <QSet>

namespace pathsmith {
namespace {

/// A file that cannot be read is taken to be half written for this many tries, over 1.5 seconds.
constexpr int patientTries = 6;

/// Whether a level goes without a file, such as an image, that the earlier reading had.
bool lacksMore(const Level &level, const std::vector<LevelFile> &earlier)
{
    QSet<QString> usable;
    for (const LevelFile &file : earlier)
        usable << (file.isUsable ? file.path : QString());
    return std::ranges::any_of(level.files, [&](const LevelFile &file) {
        return !file.isUsable && usable.contains(file.path);
    });
}

/// A file that comes into a folder matters only if it is read.
bool hasSameFiles(std::vector<LevelFile> a, std::vector<LevelFile> b)
{
    for (std::vector<LevelFile> *files : {&a, &b})
        std::erase_if(*files, std::mem_fn(&LevelFile::isFolder));
    return std::ranges::equal(a, b, [](const LevelFile &one, const LevelFile &other) {
        return one.path == other.path && one.digest == other.digest;
    });
}

QStringList changedNames(const std::vector<LevelFile> &before, const std::vector<LevelFile> &after)
{
    QHash<QString, QByteArray> digests;
    for (const LevelFile &file : before)
        digests[file.path] = file.digest;
    QStringList names;
    for (const LevelFile &file : after) {
        if (!before.empty() && !file.isFolder && digests.value(file.path) != file.digest)
            names << QFileInfo(file.path).fileName();
    }
    return names;
}

} // namespace

LevelWatcher::LevelWatcher(Document &document, std::function<bool()> isOccupied)
    : m_document(document), m_isOccupied(std::move(isOccupied))
{
    m_retry.setSingleShot(true);
    connect(&m_retry, &QTimer::timeout, this, &LevelWatcher::check);
    connect(&m_watch, &FileWatch::changed, this, &LevelWatcher::check);
    connect(&document, &Document::changed, this, &LevelWatcher::onDocumentChanged);
}

void LevelWatcher::onDocumentChanged(const Change &change)
{
    if (!change.source)
        return;
    const LevelSource source = m_document.project().source.value_or(LevelSource());
    const std::tuple subject(source.file, source.levelName, source.cellSize, source.borders,
                             doorPropertiesOf(source.rules));
    // Undoing a reload leaves the older reading in place until the level next changes.
    if (std::exchange(m_subject, subject) == subject && !change.replaced && source.level)
        return;
    m_worker.cancel();
    m_latest = source.level;
    m_known = source.level ? source.level->files : std::vector<LevelFile>();
    m_failures = source.level ? 0 : patientTries;
    m_watch.watch(source.level ? pathsOf(m_known) : QStringList(source.file));
    if (source.level || source.file.isEmpty() || change.replaced)
        setProblem({});
    // The files may have changed between the reading and the watch.
    m_retry.start(0);
}

void LevelWatcher::reload()
{
    m_known.clear();
    m_failures = patientTries;
    check();
}

void LevelWatcher::check()
{
    if (!m_document.project().source)
        return;
    if (m_isOccupied() || m_document.isEditing()) {
        m_retry.start(100);
        return;
    }
    m_document.workOnSnapshot(
        [this](auto job, auto deliver) { m_worker.run(std::move(job), std::move(deliver)); },
        [known = m_known, waits = m_failures < patientTries](
            const Project &project, Progress &progress) -> std::optional<Found> {
            if (!known.empty() && areUnchanged(known))
                return std::nullopt;
            const LevelPtr level = readLevelOf(project, progress);
            if (waits && lacksMore(*level, known))
                throw Error(tr("A file of the level is being written."));
            // Reading the same files again is no edit, and leaves a saved project saved.
            if (project.source->level
                && (hasSameFiles(project.source->level->files, level->files)
                    || (!known.empty() && hasSameFiles(known, level->files))))
                return Found{project, {}, level->files};
            Found found = {project, level->notes, level->files};
            if (project.source->level)
                found.notes.removeIf([&](const QString &note) {
                    return project.source->level->notes.contains(note);
                });
            found.notes += withErrorContext(project.source->file, [&] {
                return updateToLevel(found.project, level, EndsOffMap::MoveInside, progress);
            });
            return found;
        },
        [this](std::optional<Found> found) {
            if (found && m_isOccupied())
                m_retry.start(100);
            else
                take(std::move(found));
        },
        [this] { m_retry.start(100); });
}

void LevelWatcher::take(std::optional<Found> found)
{
    m_failures = 0;
    setProblem({});
    if (!found)
        return;
    const LevelPtr level = found->project.source->level;
    const QStringList changed = changedNames(m_known, found->files);
    const bool isEdit = m_document.project().source->level != level;
    const bool isAsked = m_known.empty();
    if (isEdit)
        Edit(m_document, tr("Reload level"), Edit::Guarding::Exempt)
            .replace(std::move(found->project))
            .commit();
    if (m_document.project().source->level != level)
        return;
    m_latest = isEdit || isAsked ? level : m_latest;
    m_known = std::move(found->files);
    m_watch.watch(pathsOf(m_known));
    m_retry.start(0);
    if (isEdit || isAsked)
        emit reloaded(level->world && !changed.isEmpty()
                          ? changed
                          : QStringList(QFileInfo(level->files.front().path).fileName()),
                      found->notes);
}

void LevelWatcher::onUnreadable(const QString &cause)
{
    const bool isLastWord = m_failures++ >= patientTries;
    if (isLastWord)
        setProblem(cause);
    // What is missing may be a file that is not being watched.
    m_retry.start(isLastWord ? 2000 : 250);
}

void LevelWatcher::setProblem(const QString &problem)
{
    if (std::exchange(m_problem, problem) != problem)
        emit problemChanged();
}

std::vector<LevelFile> LevelWatcher::filesAsRead() const
{
    const LevelPtr &level = m_document.project().source->level;
    return level == m_latest && !m_known.empty() ? m_known : level->files;
}

void LevelWatcher::markWritten(const std::vector<LevelFile> &files)
{
    m_known = filesAsRead();
    for (const LevelFile &file : files) {
        if (const auto known = std::ranges::find(m_known, file.path, &LevelFile::path);
            known != m_known.end())
            known->digest = file.digest;
    }
    m_latest = m_document.project().source->level;
}

} // namespace pathsmith
