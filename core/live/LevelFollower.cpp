#include "core/live/LevelFollower.h"

#include "core/document/Edit.h"
#include "core/document/Stored.h"
#include "core/level/Following.h"

namespace pathsmith {
namespace {

/// A file that cannot be read is taken to be half written for this many tries, over 1.5 seconds.
constexpr int patientTries = 6;

/// Whether a level goes without a file, such as an image, that the earlier reading had.
bool lacksMore(const Level &level, const std::vector<LevelFile> &earlier)
{
    return std::ranges::any_of(level.files, [&](const LevelFile &file) {
        const auto before =
            file.isUsable ? earlier.end() : std::ranges::find(earlier, file.path, &LevelFile::path);
        return before != earlier.end() && before->isUsable;
    });
}

} // namespace

LevelFollower::LevelFollower(Document &document, std::function<bool()> isOccupied)
    : m_document(document), m_isOccupied(std::move(isOccupied))
{
    m_retry.setSingleShot(true);
    connect(&m_retry, &QTimer::timeout, this, &LevelFollower::check);
    connect(&m_watch, &FileWatch::changed, this, &LevelFollower::check);
    connect(&document, &Document::changed, this, &LevelFollower::followDocument);
}

void LevelFollower::followDocument(const Change &change)
{

    if (!change.link)
        return;
    const LevelLink link = m_document.project().link.value_or(LevelLink());
    const std::tuple subject(link.file, link.levelName, link.cellSize);
    // Undoing a reload leaves the older reading in place until the level next changes.
    if (std::exchange(m_subject, subject) == subject && !change.replaced && link.level)
        return;
    m_worker.cancel();
    m_latest = link.level;
    m_known = link.level ? link.level->files : std::vector<LevelFile>();
    m_failures = link.level ? 0 : patientTries;
    m_watch.watch(link.level ? pathsOf(m_known) : QStringList(link.file));
    if (link.level || link.file.isEmpty() || change.replaced)
        setProblem({});
    // The files may have changed between the reading and the watch.
    m_retry.start(0);
}

void LevelFollower::reload()
{
    m_known.clear();
    m_failures = patientTries;
    check();
}

void LevelFollower::check()
{
    if (!m_document.project().link)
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
            const LevelPtr level = readLinkedLevel(*project.link, progress);
            if (waits && lacksMore(*level, known))
                throw Error(tr("A file of the level is being written."));
            Found found = {project, level->notes};
            if (project.link->level)
                found.notes.removeIf(
                    [&](const QString &note) { return project.link->level->notes.contains(note); });
            found.notes += withPlace(project.link->file, [&] {
                return followLevel(found.project, level, Strays::MoveInside, progress);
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

void LevelFollower::take(std::optional<Found> found)
{
    m_failures = 0;
    setProblem({});
    if (!found)
        return;
    const LevelPtr level = found->project.link->level;
    Edit(m_document, tr("Reload level"), Edit::Guarding::Exempt)
        .replace(std::move(found->project))
        .commit();
    if (m_document.project().link->level != level)
        return;
    m_latest = level;
    m_known = level->files;
    m_watch.watch(pathsOf(m_known));
    m_retry.start(0);
    emit reloaded(found->notes);
}

void LevelFollower::onUnreadable(const QString &cause)
{
    const bool isLastWord = m_failures++ >= patientTries;
    if (isLastWord)
        setProblem(cause);
    // What is missing may be a file that is not being watched.
    m_retry.start(isLastWord ? 2000 : 250);
}

void LevelFollower::setProblem(const QString &problem)
{
    if (std::exchange(m_problem, problem) != problem)
        emit problemChanged();
}

std::vector<LevelFile> LevelFollower::filesAsRead() const
{
    const LevelPtr &level = m_document.project().link->level;
    return level == m_latest && !m_known.empty() ? m_known : level->files;
}

void LevelFollower::markWritten(const QByteArray &digest)
{
    m_known = filesAsRead();
    m_known.front().digest = digest;
    m_latest = m_document.project().link->level;
}

} // namespace pathsmith
