#include "core/document/Document.h"

#include "core/document/Swap.h"

#include <QScopedValueRollback>

namespace pathsmith {

/// It only holds a step. The document applies it, where a failure can be caught.
class Document::Step : public QUndoCommand {
public:
    Step(const QString &text, Swap contents) : QUndoCommand(text), swap(std::move(contents)) {}

    mutable Swap swap;
    /// Before and after, where the edit selected.
    std::optional<std::array<Region, 2>> selections;
};

Document::Document(Project project) : m_project(std::move(project))
{
    connect(&m_stack, &QUndoStack::indexChanged, this, &Document::followHistory);
}

Document::~Document()
{
    // The stack announces its own clearing as it is destroyed.
    m_stack.blockSignals(true);
}

Project Document::snapshot()
{
    settle();
    return m_project;
}

void Document::select(Region selection)
{
    if (selection == m_selection)
        return;
    m_selection = std::move(selection);
    emit changed({.selection = true});
}

void Document::dropSelectionUnlessOn(const ShapePtr &shape, Change &change)
{
    if (shape != m_project.map.shape) {
        m_selection = {};
        change.selection = true;
    }
}

void Document::edit(const QString &text, const std::function<void(Project &)> &change)
{
    Edit(*this, text).modify(change).commit();
}

std::uint64_t Document::open(const QString &text, Edit::Guarding guarding)
{
    settle();
    try {
        m_draft.emplace(Draft{text, guarding, m_project});
    } catch (const std::exception &) {
        refuse();
    }
    return ++m_edits;
}

void Document::apply(const std::function<Change(Project &)> &step)
{
    const ShapePtr shape = m_project.map.shape;
    Change change;
    try {
        change = step(m_project);
        change.status = !m_draft->change.touchesProject();
        m_draft->change.add(change);
    } catch (const std::exception &) {
        // There is no telling which cells were reached.
        m_draft->change.map = true;
        refuse();
        return;
    }
    if (change.map)
        m_spares.clear();
    dropSelectionUnlessOn(shape, change);
    if (change.touchesProject())
        emit changed(change);
}

void Document::selectInEdit(Region selection)
{
    if (!m_draft->selectionBefore)
        m_draft->selectionBefore = m_selection;
    select(std::move(selection));
}

void Document::commit()
{
    m_draft->isCommitted = true;
    const auto verdict = [this, number = m_edits](bool allowed) {
        if (number != m_edits || !m_draft)
            return;
        if (allowed)
            accept();
        else
            drop();
    };
    try {
        if (m_guard && m_draft->guarding == Edit::Guarding::Judged
            && m_draft->change.touchesProject()
            && m_guard->judge(m_draft->before, m_project, verdict))
            return;
    } catch (const std::exception &) {
        refuse();
        return;
    }
    accept();
}

void Document::accept()
{
    std::unique_ptr<Step> step;
    try {
        step = std::make_unique<Step>(m_draft->text,
                                      Swap(m_draft->before, m_project, m_draft->change));
        if (m_draft->selectionBefore)
            step->selections = {*m_draft->selectionBefore, m_selection};
    } catch (const std::exception &) {
        refuse();
        return;
    }
    m_draft.reset();
    if (!step->swap.isEmpty()) {
        const QScopedValueRollback steering(m_steering, true);
        m_stack.push(step.release());
        m_applied = m_stack.index();
    }
    emit changed({.status = true});
}

/// This needs no memory, so it cannot fail.
void Document::drop()
{
    Draft draft = std::move(*m_draft);
    if (draft.change.touchesGround())
        m_spares.clear();
    m_draft.reset();
    const ShapePtr shape = std::exchange(m_project, std::move(draft.before)).map.shape;
    dropSelectionUnlessOn(shape, draft.change);
    if (draft.selectionBefore) {
        m_selection = std::move(*draft.selectionBefore);
        draft.change.selection = true;
    }
    draft.change.status = true;
    emit changed(draft.change);
}

/// Call it only inside a catch block.
void Document::refuse()
{
    const QString cause = currentErrorMessage();
    if (m_draft)
        drop();
    emit failed(tr("The edit was not made. %1").arg(cause));
}

void Document::settle()
{
    if (m_draft && !m_draft->isCommitted)
        commit();
    if (m_draft && m_guard)
        m_guard->finish();
}

void Document::undo()
{
    // An edit that the guard takes back now was the one to undo.
    const bool wasEditing = m_draft && m_draft->change.touchesProject();
    const int steps = m_stack.index();
    settle();
    if (!wasEditing || m_stack.index() != steps)
        m_stack.undo();
}

void Document::redo()
{
    settle();
    m_stack.redo();
}

void Document::followHistory()
{
    if (m_steering)
        return;
    const QScopedValueRollback steering(m_steering, true);
    int wanted = m_stack.index();
    if (m_draft) {
        m_stack.setIndex(m_applied);
        settle();
        wanted = std::min(wanted, m_stack.count());
    }

    Change change = {.status = true};
    QString failure;
    try {
        while (m_applied != wanted) {
            const bool forwards = m_applied < wanted;
            const auto &step =
                *static_cast<const Step *>(m_stack.command(forwards ? m_applied : m_applied - 1));
            const ShapePtr shape = m_project.map.shape;
            const Change part = step.swap.swapInto(m_project, m_spares);
            m_applied += forwards ? 1 : -1;
            dropSelectionUnlessOn(shape, change);
            change.add(part);
            if (step.selections) {
                m_selection = (*step.selections)[forwards ? 1 : 0];
                change.selection = true;
            }
        }
    } catch (const std::exception &) {
        failure =
            tr("The history could not be followed any further. %1").arg(currentErrorMessage());
        change.map = change.terrains = change.traffic = change.settings = change.routes =
            change.link = true;
    }
    m_stack.setIndex(m_applied);
    emit changed(change);
    if (!failure.isEmpty())
        emit failed(failure);
}

void Document::reset(Project project, Origin origin)
{
    m_draft.reset();
    m_project = std::move(project);
    m_spares.clear();
    m_selection = {};
    m_origin = std::move(origin);
    m_fileIntact = true;
    m_applied = 0;
    {
        const QScopedValueRollback steering(m_steering, true);
        m_stack.clear();
    }
    emit changed(Change::everything());
}

void Document::markSaved(const QString &path, const QByteArray &digest)
{
    m_origin = {.path = path, .digest = digest};
    m_fileIntact = true;
    m_stack.setClean();
    emit changed({.status = true});
}

void Document::setFileIntact(bool intact)
{
    if (std::exchange(m_fileIntact, intact) != intact)
        emit changed({.status = true});
}

bool Document::hasUnsavedWork() const
{
    return m_origin.unsaved || !m_stack.isClean() || (m_draft && m_draft->change.touchesProject());
}

} // namespace pathsmith
