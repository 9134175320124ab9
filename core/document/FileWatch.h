#pragma once

#include <QDateTime>
#include <QFileSystemWatcher>
#include <QTimer>

namespace pathsmith {

/// Tells when any of some files may have been changed, replaced or deleted.
class FileWatch : public QObject {
    Q_OBJECT

public:
    FileWatch();

    /// Takes the files as they are now for our own. None ends the watch.
    void watch(QStringList paths);

signals:
    void changed();

private:
    using Signature = QList<std::pair<QDateTime, qint64>>;

    Signature signature() const;
    void compare();

    QStringList m_paths;
    Signature m_known;
    bool m_written = false; ///< The system named a file itself, not just its folder.
    QFileSystemWatcher m_watcher;
    QTimer m_settle;
};

} // namespace pathsmith
