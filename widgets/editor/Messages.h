#pragma once

#include <QObject>

namespace pathsmith {

/// What a window has to tell its user.
class Messages : public QObject {
    Q_OBJECT

public:
    /// A remark that may fade. An empty one is dropped.
    void note(const QString &message)
    {
        if (!message.isEmpty())
            emit noted(message);
    }
    /// A failure, which stays until the user closes it.
    void fail(const QString &message) { emit failed(message); }

    /// Takes a failure back, since its cause has gone.
    void withdraw(const QString &message) { emit withdrawn(message); }

signals:
    void noted(const QString &message);
    void failed(const QString &message);
    void withdrawn(const QString &message);
};

} // namespace pathsmith
