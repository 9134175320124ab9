#include "core/document/FileWatch.h"

#include <QFileInfo>

namespace pathsmith {

FileWatch::FileWatch()
{
    // A program may write in several goes.
    m_settle.setSingleShot(true);
    m_settle.setInterval(200);
    connect(&m_settle, &QTimer::timeout, this, &FileWatch::compare);
    connect(&m_watcher, &QFileSystemWatcher::fileChanged, &m_settle, qOverload<>(&QTimer::start));
    connect(&m_watcher, &QFileSystemWatcher::directoryChanged, this, [this] {
        if (!m_settle.isActive())
            m_settle.start();
    });
}

void FileWatch::watch(const QString &path)
{
    if (const QStringList watched = m_watcher.files() + m_watcher.directories(); !watched.isEmpty())
        m_watcher.removePaths(watched);
    m_path = path;
    m_known = signature();
    // Replacing a file drops its watch, so the folder is watched too.
    if (QFileInfo::exists(path))
        m_watcher.addPaths({path, QFileInfo(path).absolutePath()});
}

FileWatch::Signature FileWatch::signature() const
{
    const QFileInfo info(m_path);
    return {info.lastModified(), info.size()};
}

void FileWatch::compare()
{
    if (!QFileInfo::exists(m_path) || signature() == m_known)
        return;
    watch(m_path);
    emit changed();
}

} // namespace pathsmith
