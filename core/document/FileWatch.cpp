#include "core/document/FileWatch.h"

#include <QFileInfo>

#ifdef Q_OS_UNIX
#include <sys/stat.h>
#endif

namespace pathsmith {

namespace {

/// Tells a file from another of the same size and time of change that has taken its place.
quint64 fileIdentity(const QFileInfo &info)
{
#ifdef Q_OS_UNIX
    struct stat status = {};
    return stat(QFile::encodeName(info.filePath()).constData(), &status) == 0 ? status.st_ino : 0;
#else
    return quint64(info.birthTime().toMSecsSinceEpoch());
#endif
}

} // namespace

FileWatch::FileWatch()
{
    // A program may write in several goes.
    m_settle.setSingleShot(true);
    m_settle.setInterval(200);
    connect(&m_settle, &QTimer::timeout, this, &FileWatch::compare);
    connect(&m_watcher, &QFileSystemWatcher::fileChanged, this, [this] {
        m_written = true;
        m_settle.start();
    });
    const auto compareSoon = [this] {
        if (!m_settle.isActive())
            m_settle.start();
    };
    connect(&m_watcher, &QFileSystemWatcher::directoryChanged, this, compareSoon);
    // The system's watch stays with a folder that is renamed, and says nothing of those above it.
    connect(&m_poll, &QTimer::timeout, this, compareSoon);
}

void FileWatch::watch(QStringList paths)
{
    if (const QStringList watched = m_watcher.files() + m_watcher.directories(); !watched.isEmpty())
        m_watcher.removePaths(watched);
    paths.removeAll(QString());
    m_paths = paths;
    m_written = false;
    m_known = signature();
    if (m_paths.isEmpty())
        m_poll.stop();
    else
        m_poll.start(std::max(500, int(m_paths.size())));

    // Replacing or deleting a file drops its watch, so the folder is watched too.
    // The system has only so many watches, so very many files are left to the poll.
    constexpr qsizetype mostWatched = 1000;
    if (paths.size() > mostWatched)
        paths.clear();
    for (const QString &path : std::as_const(m_paths))
        paths << QFileInfo(path).absolutePath();
    paths.removeDuplicates();
    paths.removeIf(
        [](const QString &path) { return path.startsWith(u':') || !QFileInfo::exists(path); });
    if (!paths.isEmpty())
        m_watcher.addPaths(paths);
}

FileWatch::Signature FileWatch::signature() const
{
    Signature all;
    for (const QString &path : m_paths) {
        const QFileInfo info(path);
        all.emplace_back(info.lastModified(), info.size(), fileIdentity(info));
    }
    return all;
}

void FileWatch::compare()
{
    if (m_paths.isEmpty() || (!m_written && signature() == m_known))
        return;
    watch(m_paths);
    emit changed();
}

} // namespace pathsmith
