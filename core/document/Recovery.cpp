#include "core/document/Recovery.h"

#include "core/formats/project/ProjectFile.h"

#include <QDir>
#include <QUuid>

namespace pathsmith {

namespace {

constexpr const char *originKey = "recoveryOf";

QString lockPathOf(const QString &path)
{
    return path + QStringLiteral(".lock");
}

} // namespace

Recovery::Recovery(Document &document, const QString &folder)
    : m_document(document), m_folder(folder),
      m_path(QDir(folder).filePath(QUuid::createUuid().toString(QUuid::Id128)
                                   + QStringLiteral(".pathsmith"))),
      m_lock(lockPathOf(m_path))
{
    m_timer.setSingleShot(true);
    m_timer.setInterval(1500);
    connect(&m_timer, &QTimer::timeout, this, &Recovery::write);
    connect(&document, &Document::changed, this, [this](const Change &change) {
        if (!m_document.isModified()) {
            if (change.status)
                remove();
        } else if (change.touchesProject() || !QFile::exists(m_path))
            schedule();
    });
}

Recovery::~Recovery()
{
    remove();
}

void Recovery::schedule()
{
    // Not restarted, or steady painting would put the copy off for ever.
    if (!m_timer.isActive())
        m_timer.start();
}

void Recovery::write()
{
    if (!m_document.isModified())
        return;
    if (m_worker.isBusy()) {
        schedule();
        return;
    }
    QDir().mkpath(m_folder);
    if (!m_lock.isLocked())
        m_lock.tryLock();
    Project project = m_document.project();
    const ProjectOrigin &origin = m_document.origin();
    project.unknown[originKey] = QJsonObject{{"path", origin.path},
                                             {"source", origin.source},
                                             {"title", origin.title},
                                             {"digest", QString::fromLatin1(origin.digest)}};
    m_worker.run(
        [project = std::move(project), path = m_path](Progress &progress) {
            writeProject(project, path, progress);
            return true;
        },
        [](bool /*written*/) {});
}

void Recovery::remove()
{
    m_timer.stop();
    if (m_worker.isBusy())
        m_worker.cancelAndWait();
    QFile::remove(m_path);
    m_lock.unlock();
}

std::vector<Recovery::Orphan> Recovery::claimOrphans() const
{
    std::vector<Orphan> orphans;
    for (const QFileInfo &file :
         QDir(m_folder).entryInfoList({"*.pathsmith"}, QDir::Files, QDir::Time)) {
        auto lock = std::make_shared<QLockFile>(lockPathOf(file.filePath()));
        // Only a dead owner makes a lock stale, never its age.
        lock->setStaleLockTime(0);
        if (lock->tryLock())
            orphans.push_back({file.filePath(), file.lastModified(), std::move(lock)});
    }
    return orphans;
}

Recovery::Contents Recovery::read(const Orphan &orphan, Progress &progress)
{
    Project project = importFile(orphan.path, progress).project;
    const QJsonValue origin = project.unknown.take(originKey);
    return {std::move(project),
            {origin["path"].toString(), origin["source"].toString(), origin["title"].toString(),
             origin["digest"].toString().toLatin1(), true}};
}

void Recovery::adopt(const Orphan &orphan)
{
    remove();
    m_lock.tryLock();
    QFile::rename(orphan.path, m_path);
}

void Recovery::discard(const Orphan &orphan)
{
    QFile::remove(orphan.path);
}

} // namespace pathsmith
