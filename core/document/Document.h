#pragma once

#include "core/document/Change.h"

#include <QObject>
#include <QUndoStack>

namespace pathsmith {

/// A project, its undo history and its file. Every edit goes through here.
///
/// Edits gather in a draft, which shows at once and becomes one undo step on commit().
class Document : public QObject {
    Q_OBJECT

public:
    /// Where a project came from.
    struct Origin {
        QString path = {};   ///< The project file that Save writes; empty if there is none yet.
        QString source = {}; ///< The file that it was imported from; never written unasked.
        QString title = {};  ///< For one with neither.
        bool modified = false;

        QString displayName() const;
    };

    explicit Document(Project project);
    ~Document() override;

    const Project &project() const { return m_project; }
    const Map &map() const { return m_project.map; }
    const Shape &shape() const { return *m_project.map.shape; }
    QUndoStack &undoStack() { return m_stack; }

    const Origin &origin() const { return m_origin; }
    QString title() const { return m_origin.displayName(); }
    bool isModified() const { return !m_stack.isClean() || hasDraft(); }

    /// Starts afresh, with no history.
    void reset(Project project, Origin origin);
    void markSaved(const QString &path);

    // These add to the draft. `text` names the undo step, if the draft has no name yet.
    void paint(const QString &text, Patch patch);
    void paint(const QString &text, const Region &region, TerrainId terrain);
    void replace(const QString &text, Project next);
    template <class Edit> void modify(const QString &text, const Edit &edit)
    {
        Project next = m_project;
        edit(next);
        replace(text, std::move(next));
    }

    bool hasDraft() const { return !m_draft.empty(); }
    /// Makes the draft an undo step, unless it changes nothing.
    void commit();
    void rollBack();

    /// One whole undo step.
    template <class Edit> void edit(const QString &text, const Edit &change)
    {
        commit();
        modify(text, change);
        commit();
    }

    void undo();
    void redo();
    /// Undoes and forgets every step after the first `count`.
    void discardStepsAfter(int count);

signals:
    /// Comes just before changed(). It is for dropping cell and terrain ids that no longer hold,
    /// before anything can look them up.
    void aboutToAnnounce(const pathsmith::Change &change);
    void changed(const pathsmith::Change &change);
    /// Another project has taken this one's place. It comes after changed().
    void wasReset();
    /// The title, the file or the modified mark may have changed.
    void statusChanged();

private:
    class Command;

    void addToDraft(const QString &text, Swap swap);
    void announce(const Change &change);
    void swapAll(std::vector<Swap> &swaps);

    Project m_project;
    Origin m_origin;
    QUndoStack m_stack;
    std::vector<Swap> m_draft;
    QString m_draftText;
    bool m_discarding = false;
};

} // namespace pathsmith
