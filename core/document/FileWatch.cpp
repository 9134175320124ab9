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

void FileWatch::watch(const QString &path)
{
    if (const QStringList watched = m_watcher.files() + m_watcher.directories(); !watched.isEmpty())
        m_watcher.removePaths(watched);
    m_path = path;
    m_written = false;
    m_known = signature();
    // Replacing or deleting a file drops its watch, so the folder is watched too.

    for (const QString &each : {path, QFileInfo(path).absolutePath()}) {
        if (!path.isEmpty() && QFileInfo::exists(each))
            m_watcher.addPath(each);
    }
}

FileWatch::Signature FileWatch::signature() const
{
    const QFileInfo info(m_path);
    return {info.lastModified(), info.size()};
}

void FileWatch::compare()
{
    if (m_path.isEmpty() || (!m_written && signature() == m_known))
        return;
    watch(QString(m_path));
    emit changed();
}

} // namespace pathsmith
