#pragma once

#include "core/base/Limits.h"
#include "core/base/Progress.h"
#include "core/document/Edit.h"
#include "core/document/ProjectOrigin.h"
#include "core/document/SpareCells.h"

#include <QObject>
#include <QUndoStack>

namespace pathsmith {

/// May refuse a commit. It answers later, so that it can think in the background.
class EditGuard {
public:
    EditGuard() = default;
    EditGuard(const EditGuard &) = delete;
    EditGuard &operator=(const EditGuard &) = delete;
    virtual ~EditGuard() = default;

    /// False if it has no interest in the edit. Otherwise it calls `verdict` once, unless it is
    /// given another edit first.
    virtual bool judge(const Project &before, const Project &after,
                       std::function<void(bool allowed)> verdict) = 0;
    /// Returns once the verdict has been given.
    virtual void finish() = 0;
};

/// A project, its selection, its undo history and its file. Only an Edit changes the project.
///
/// Whatever happens is announced by one signal, after it is complete. Listeners may be called in
/// any order.
class Document : public QObject {
    Q_OBJECT

public:
    /// Counts the changes to a project.
    using Revision = std::uint64_t;
    /// Names a place in the undo history. Unlike a revision, it comes back with an undo.
    enum class HistoryId : std::uint64_t {};

    /// Once the undo steps take more than `undoBytes`, the oldest are dropped.
    explicit Document(Project project, std::size_t undoBytes = limits::undoBytes);
    ~Document() override;

    const Project &project() const { return m_project; }
    const Map &map() const { return m_project.map; }
    const Shape &shape() const { return *m_project.map.shape; }
    /// The project for a job to work on, once no edit is left that could be taken back.
    Project snapshot();
    /// It grows with every change to the project, also with an undo or an edit taken back.
    Revision revision() const { return m_revision; }

    /// The one way from background work to an edit. `start(job, deliver)` must run the job, as
    /// Worker::run() does. `work(project, progress)` gets a snapshot, and `then` gets its result.
    /// If the document has moved on by then, the result is dropped and `again` is called instead.
    template <class Start, class Work, class Then>
    void workOnSnapshot(const Start &start, Work work, Then then, std::function<void()> again)
    {
        auto job = [work = std::move(work), project = snapshot()](Progress &progress) mutable {
            return work(std::move(project), progress);
        };
        start(std::move(job), [this, revision = m_revision, then = std::move(then),
                               again = std::move(again)](auto &&result) {
            if (revision == m_revision && !isEditing())
                then(std::forward<decltype(result)>(result));
            else
                again();
        });
    }

    /// Another shape empties it.
    const Region &selection() const { return m_selection; }
    /// This is no undo step.
    void select(Region selection);

    /// One whole undo step.
    void edit(const QString &text, const std::function<void(Project &)> &change);
    /// Whether an edit is open or awaits the guard's verdict.
    bool isEditing() const { return m_openEdit.has_value(); }
    /// Commits any open edit. The guard may give its verdict later.
    void commitOpenEdit();
    /// Commits any open edit, and waits for the guard's verdict.
    void settle();
    /// Null takes the guard away.
    void setGuard(EditGuard *guard) { m_guard = guard; }

    void undo();
    void redo();
    /// The steps' names. Setting its index undoes or redoes.
    QUndoStack &history() { return m_stack; }
    HistoryId historyId() const;
    /// Whether the oldest steps have been dropped, so that Undo no longer reaches the start.
    bool isHistoryCut() const { return m_oldest != HistoryId(); }

    /// Starts afresh, with no history.
    void reset(Project project, ProjectOrigin origin);
    const ProjectOrigin &origin() const { return m_origin; }
    QString title() const { return m_origin.displayName(); }
    /// Says that `path` now holds the project as it was at `written`, in bytes with this digest.
    void markSaved(const QString &path, const QByteArray &digest, HistoryId written);
    /// Says whether the origin's file still is as it was read or saved.
    void setFileIntact(bool intact);
    /// Whether the project differs from what was read or saved.
    bool hasUnsavedWork() const;
    /// Whether closing it would lose anything.
    bool isModified() const { return hasUnsavedWork() || !m_fileIntact; }

signals:
    void changed(const pathsmith::Change &change);
    /// An edit, an undo or a redo could not be done, and the project is as it was before.
    void failed(const QString &message);

private:
    friend class Edit;
    class UndoStep;

    /// The edit under way.
    struct OpenEdit {
        QString text;
        Edit::Guarding guarding;
        Project before;
        Change change = {};
        std::optional<Region> selectionBefore = {}; ///< Set once the edit selects.
        bool isCommitted = false;                   ///< It awaits the guard's verdict.
    };

    std::uint64_t open(const QString &text, Edit::Guarding guarding);
    bool isOpen(std::uint64_t number) const
    {
        return number == m_edits && m_openEdit && !m_openEdit->isCommitted;
    }
    void apply(const std::function<Change(Project &)> &step);
    void selectInEdit(Region selection);
    void commit();
    void accept();
    void drop();
    void refuse();
    void syncWithHistory();
    const UndoStep &stepAt(int index) const;
    void trimHistory();
    void announce(const Change &change);
    void dropSelectionUnlessOn(const ShapePtr &shape, Change &change);

    Project m_project;
    SpareCells m_spares;
    Region m_selection;
    ProjectOrigin m_origin;
    bool m_fileIntact = true;
    EditGuard *m_guard = nullptr;
    std::optional<OpenEdit> m_openEdit;
    std::uint64_t m_edits = 0; ///< How many were ever opened.
    Revision m_revision = 0;
    QUndoStack m_stack;
    std::size_t m_undoBytes;
    HistoryId m_oldest = {}; ///< The place before the stack's first step.
    HistoryId m_saved = {};
    int m_applied = 0;       ///< How many of the stack's steps the project has.
    bool m_steering = false; ///< The stack is being moved by this class, not by a view.
};

} // namespace pathsmith
