#pragma once

#include <QDateTime>
#include <QFileSystemWatcher>
#include <QTimer>

#include <tuple>

namespace pathsmith {

/// Tells when any of some files may have been changed, replaced or deleted. It follows their paths,
/// also when a folder or a symbolic link on the way is swapped for another.
class FileWatch : public QObject {
    Q_OBJECT

public:
    FileWatch();

    /// Takes the files as they are now for our own. None ends the watch.
    void watch(QStringList paths);

signals:
    void changed();

private:
    /// Each file's time of change, size and identity.
    using Signature = QList<std::tuple<QDateTime, qint64, quint64>>;

    Signature signature() const;
    void compare();

    QStringList m_paths;
    Signature m_known;
    bool m_written = false; ///< The system named a file itself, not just its folder.
    QFileSystemWatcher m_watcher;
    QTimer m_settle;
    QTimer m_poll;
};

} // namespace pathsmith
