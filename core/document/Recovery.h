#pragma once

#include "core/base/Worker.h"
#include "core/document/Document.h"

#include <QDateTime>
#include <QLockFile>
#include <QTimer>

namespace pathsmith {

/// Keeps a copy of a modified document in a folder of the application's, and removes it when the
/// document is saved or closed. A lock beside each copy tells whether its owner still runs.
class Recovery : public QObject {
    Q_OBJECT

public:
    /// A copy whose owner has died. Holding this keeps other programs from taking it too.
    struct Orphan {
        QString path;
        QDateTime written;
        std::shared_ptr<QLockFile> lock;
    };

    struct Contents {
        Project project;
        ProjectOrigin origin;
    };

    Recovery(Document &document, const QString &folder);
    ~Recovery() override;

    /// The newest first.
    std::vector<Orphan> claimOrphans() const;
    static Contents read(const Orphan &orphan, Progress &progress);
    /// Makes the orphan this document's copy, so that there is never a moment with none.
    void adopt(const Orphan &orphan);
    static void discard(const Orphan &orphan);

signals:
    void failed(const QString &message);

private:
    void schedule();
    void write();
    void remove();

    Document &m_document;
    QString m_folder;
    QString m_path;
    QLockFile m_lock;
    QTimer m_timer;
    Worker m_worker{std::bind_front(&Recovery::failed, this)};
};

} // namespace pathsmith
