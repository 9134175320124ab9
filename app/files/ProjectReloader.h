#pragma once

#include "core/document/Document.h"
#include "core/document/FileWatch.h"
#include "widgets/editor/Jobs.h"

namespace pathsmith {

/// Follows what other programs do to a document's file. A real change is loaded as one undo step;
/// over unsaved work, only after a question.
class ProjectReloader : public QObject {
    Q_OBJECT

public:
    ProjectReloader(QWidget &window, Document &document, const Jobs &jobs, Messages &messages);

signals:
    /// The file has been looked at, and whatever followed from that is done.
    void checked();

private:
    struct Found {
        QByteArray digest;
        std::optional<Project> project; ///< Only where the bytes are news.
    };

    void check();
    void consider(Found found);
    void reload(Project project, const QByteArray &digest);
    void onUnreadable(const QString &cause);

    QWidget &m_window;
    Document &m_document;
    const Jobs &m_jobs;
    Messages &m_messages;
    QString m_path;
    QString m_failure;     ///< What the user was last told of a file that could not be read.
    QByteArray m_declined; ///< The digest of a version that the user chose not to load.
    FileWatch m_watch;
    QTimer m_retry;
    Worker m_worker{std::bind_front(&ProjectReloader::onUnreadable, this)};
};

} // namespace pathsmith
