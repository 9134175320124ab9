#include "core/document/FileWatch.h"

#include <QFileInfo>

namespace pathsmith {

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
    connect(&m_watcher, &QFileSystemWatcher::directoryChanged, this, [this] {
        if (!m_settle.isActive())
            m_settle.start();
    });
}

void FileWatch::watch(QStringList paths)
{
    if (const QStringList watched = m_watcher.files() + m_watcher.directories(); !watched.isEmpty())
        m_watcher.removePaths(watched);
    paths.removeAll(QString());
    m_paths = paths;
    m_written = false;
    m_known = signature();
    // Replacing or deleting a file drops its watch, so the folder is watched too.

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
        all.emplace_back(info.lastModified(), info.size());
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
