#pragma once

#include "core/base/Worker.h"
#include "core/document/Document.h"
#include "core/document/FileWatch.h"
#include "core/level/Level.h"

namespace pathsmith {

/// Keeps a linked document in step with its level. A change to any of the level's files is read in
/// the background, and made one undo step.
class LevelWatcher : public QObject {
    Q_OBJECT

public:
    /// While `isOccupied` says so, a reload waits.
    LevelWatcher(Document &document, std::function<bool()> isOccupied);

    /// Reads the level again, though its files are the same, as after an undo.
    void reload();

    /// Why the level cannot be read; empty while it can.
    const QString &problem() const { return m_problem; }
    /// Whether a reload has been undone.
    bool isBehind() const
    {
        const std::optional<LevelSource> &source = m_document.project().source;
        return source && source->level != m_latest;
    }
    /// How many tries in a row could not read it.
    int failures() const { return m_failures; }
    bool isBusy() const { return m_worker.isBusy(); }

    /// The files as they must be for the document's reading to be current.
    std::vector<LevelFile> filesAsRead() const;
    /// Says that Pathsmith itself wrote these files, in a way that does not change the reading.
    void markWritten(const std::vector<LevelFile> &files);

signals:
    void reloaded(const QStringList &fileNames, const QStringList &notes);
    void problemChanged();

private:
    struct Found {
        Project project;
        QStringList notes;
        std::vector<LevelFile> files;
    };

    void onDocumentChanged(const Change &change);
    void check();
    void take(std::optional<Found> found);
    void onUnreadable(const QString &cause);
    void setProblem(const QString &problem);

    Document &m_document;
    std::function<bool()> m_isOccupied;
    /// What the source is read by: its file, level, cell size, borders and door properties.
    std::tuple<QString, QString, int, std::optional<Borders>, QStringList> m_subject;
    LevelPtr m_latest;
    std::vector<LevelFile> m_known; ///< Those of the latest reading. Empty where one is wanted.

    int m_failures = 0;
    QString m_problem;
    FileWatch m_watch;
    QTimer m_retry;
    Worker m_worker{std::bind_front(&LevelWatcher::onUnreadable, this)};
};

} // namespace pathsmith
