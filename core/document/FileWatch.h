#pragma once

#include <QDateTime>
#include <QFileSystemWatcher>
#include <QTimer>

namespace pathsmith {

/// Tells when another program has changed a file.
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
    QFileSystemWatcher m_watcher;
    QTimer m_settle;
};

} // namespace pathsmith
