#pragma once

#include "core/document/Document.h"
#include "widgets/editor/Jobs.h"

namespace pathsmith {

/// Saves one window's document, and asks before any work is lost: the user's, or another program's.
class ProjectSaver {
public:
    using Then = std::function<void()>;

    ProjectSaver(QWidget &window, Document &document, Jobs &jobs)
        : m_window(window), m_document(document), m_jobs(jobs)
    {}

    /// `listener` is called after each save, and any job that it starts comes before what follows.
    void whenSaved(Then listener) { m_onSaved = std::move(listener); }

    // Each of these calls `then` later, and only if the project was saved.

    void save(const Then &then = {});
    void saveAs(const Then &then = {});

    /// Whether the document may be dropped at once. If it is modified, this asks. Where it must
    /// first be saved, or its file is large and must be read, this returns false and calls
    /// `tryAgain` later. No job or edit may be under way.
    bool mayDiscard(const Then &tryAgain);
    /// Calls `then`, now or later, if the document may be dropped.
    void confirmDiscard(const Then &then);

private:
    /// Whether only the file keeps the document from being lost.
    bool reliesOnFile() const;
    /// Finds out in the background whether that file is still as it was saved.
    void checkFile(const Then &then);
    void noteDigest(const QByteArray &digest);
    /// As mayDiscard(), without reading the file.
    bool askIfAtRisk(const Then &onceSaved);
    /// Does nothing for an empty path.
    void saveUnder(const QString &chosen, const Then &then);
    /// With `expected`, a file that has another digest is written over only after a question.
    void write(const QString &path, const std::optional<QByteArray> &expected, const Then &then);
    void askAboutConflict(const Then &then);

    QWidget &m_window;
    Document &m_document;
    Jobs &m_jobs;
    Then m_onSaved;
    bool m_isChecked = false; ///< The file has just been read.
};

} // namespace pathsmith
