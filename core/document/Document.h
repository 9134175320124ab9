#pragma once

#include "core/document/Edit.h"
#include "core/document/Origin.h"
#include "core/document/SpareCells.h"

#include <QObject>
#include <QUndoStack>

namespace pathsmith {

/// May refuse a commit. It answers later, so that it can think in the background.
class Guard {
public:
    Guard() = default;
    Guard(const Guard &) = delete;
    Guard &operator=(const Guard &) = delete;
    virtual ~Guard() = default;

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
    explicit Document(Project project);
    ~Document() override;

    const Project &project() const { return m_project; }
    const Map &map() const { return m_project.map; }
    const Shape &shape() const { return *m_project.map.shape; }
    /// The project for a job to work on, once no edit is left that could be taken back.
    Project snapshot();

    /// Another shape empties it.
    const Region &selection() const { return m_selection; }
    /// This is no undo step.
    void select(Region selection);

    /// One whole undo step.
    void edit(const QString &text, const std::function<void(Project &)> &change);
    /// Whether an edit is open or awaits the guard's verdict.
    bool isEditing() const { return m_draft.has_value(); }
    /// Commits any open edit, and waits for the guard's verdict.
    void settle();
    /// Null takes the guard away.
    void setGuard(Guard *guard) { m_guard = guard; }

    void undo();
    void redo();
    /// The steps' names. Setting its index undoes or redoes.
    QUndoStack &history() { return m_stack; }

    /// Starts afresh, with no history.
    void reset(Project project, Origin origin);
    const Origin &origin() const { return m_origin; }
    QString title() const { return m_origin.displayName(); }
    /// Says that `path` now holds the project as it is, in bytes with this digest.
    void markSaved(const QString &path, const QByteArray &digest);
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
    class Step;

    /// The edit under way.
    struct Draft {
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
        return number == m_edits && m_draft && !m_draft->isCommitted;
    }
    void apply(const std::function<Change(Project &)> &step);
    void selectInEdit(Region selection);
    void commit();
    void accept();
    void drop();
    void refuse();
    void followHistory();
    void dropSelectionUnlessOn(const ShapePtr &shape, Change &change);

    Project m_project;
    SpareCells m_spares;
    Region m_selection;
    Origin m_origin;
    bool m_fileIntact = true;
    Guard *m_guard = nullptr;
    std::optional<Draft> m_draft;
    std::uint64_t m_edits = 0; ///< How many were ever opened.
    QUndoStack m_stack;
    int m_applied = 0;       ///< How many of the stack's steps the project has.
    bool m_steering = false; ///< The stack is being moved by this class, not by a view.
};

} // namespace pathsmith
