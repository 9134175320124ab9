#pragma once

#include <QDateTime>
#include <QFileSystemWatcher>
#include <QTimer>

namespace pathsmith {

/// Tells when a file may have been changed, replaced or deleted.
class FileWatch : public QObject {
    Q_OBJECT

public:
    FileWatch();

    /// Takes the file as it is now for our own. An empty path ends the watch.
    void watch(const QString &path);

signals:
    void changed();

private:
    using Signature = std::pair<QDateTime, qint64>;

    Signature signature() const;
    void compare();

    QString m_path;
    Signature m_known;
    bool m_written = false; ///< The system named the file itself, not just its folder.
    QFileSystemWatcher m_watcher;
    QTimer m_settle;
};

} // namespace pathsmith
