#include "core/document/Document.h"

#include "core/base/Assert.h"
#include "core/document/UndoDelta.h"
#include "core/level/world/DoorLinks.h"

#include <QScopedValueRollback>

namespace pathsmith {

/// It only holds a step. The document applies it, where a failure can be caught.
class Document::UndoStep : public QUndoCommand {
public:
    struct Contents {
        UndoDelta delta;
        HistoryId after;
        /// Before and after, where the edit selected.
        std::optional<std::array<Region, 2>> selections = {};
    };

    UndoStep(const QString &text, std::shared_ptr<Contents> held)
        : QUndoCommand(text), contents(std::move(held))
    {}

    std::shared_ptr<Contents> contents;
};

Document::Document(Project project, std::size_t undoBytes)
    : m_project(std::move(project)), m_undoBytes(undoBytes)
{
    connect(&m_stack, &QUndoStack::indexChanged, this, &Document::syncWithHistory);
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

void Document::announce(const Change &change)
{
    // Whatever an edit, an undo or a refusal has done, listeners see a whole project.
    PATHSMITH_ASSERT(map().cells.size() == shape().cellCount() && !map().terrains.empty());
    PATHSMITH_ASSERT(change.cells.isEmpty() || change.map
                     || change.cells.runs().back().end <= shape().cellCount());
    PATHSMITH_ASSERT(m_selection.isEmpty() || m_selection.runs().back().end <= shape().cellCount());
    m_revision += change.touchesProject() ? 1 : 0;
    emit changed(change);
}

void Document::select(Region selection)
{
    if (selection == m_selection)
        return;
    m_selection = std::move(selection);
    announce({.selection = true});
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
        m_openEdit.emplace(OpenEdit{text, guarding, m_project});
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
        change.status = !m_openEdit->change.touchesProject();
        m_openEdit->change.add(change);
    } catch (const std::exception &) {
        // There is no telling which cells were reached.
        m_openEdit->change.map = true;
        refuse();
        return;
    }
    if (change.map)
        m_spares.clear();
    // Undo brings back the selection along with the shape that it was on.
    if (shape != m_project.map.shape && !m_selection.isEmpty() && !m_openEdit->selectionBefore)
        m_openEdit->selectionBefore = m_selection;
    dropSelectionUnlessOn(shape, change);
    if (change.touchesProject())
        announce(change);
}

void Document::selectInEdit(Region selection)
{
    if (!m_openEdit->selectionBefore)
        m_openEdit->selectionBefore = m_selection;
    select(std::move(selection));
}

void Document::commit()
{
    // Paint may open or block a door.
    if (m_openEdit->change.touchesCells() && !doorsOf(m_project).empty())
        apply([](Project &project) {
            const Links before = std::exchange(project.map.links, linksWithDoors(project));
            return Change{.fencesAndLinks = before != project.map.links};
        });
    if (!m_openEdit)
        return;
    m_openEdit->isCommitted = true;
    const auto verdict = [this, number = m_edits](bool allowed) {
        if (number != m_edits || !m_openEdit)
            return;
        if (allowed)
            accept();
        else
            drop();
    };
    try {
        if (m_guard && m_openEdit->guarding == Edit::Guarding::Judged
            && m_openEdit->change.touchesProject()
            && m_guard->judge(m_openEdit->before, m_project, verdict))
            return;
    } catch (const std::exception &) {
        refuse();
        return;
    }
    accept();
}

void Document::accept()
{
    std::unique_ptr<UndoStep> step;
    try {
        step = std::make_unique<UndoStep>(
            m_openEdit->text,
            std::make_shared<UndoStep::Contents>(UndoStep::Contents{
                UndoDelta(m_openEdit->before, m_project, m_openEdit->change), HistoryId(m_edits)}));
        if (m_openEdit->selectionBefore)
            step->contents->selections = {*m_openEdit->selectionBefore, m_selection};
    } catch (const std::exception &) {
        refuse();
        return;
    }
    m_openEdit.reset();
    if (!step->contents->delta.isEmpty()) {
        const QScopedValueRollback steering(m_steering, true);
        m_stack.push(step.release());
        trimHistory();
        m_applied = m_stack.index();
    }
    announce({.status = true});
}

const Document::UndoStep &Document::stepAt(int index) const
{
    return *static_cast<const UndoStep *>(m_stack.command(index));
}

Document::HistoryId Document::historyId() const
{
    return m_applied == 0 ? m_oldest : stepAt(m_applied - 1).contents->after;
}

/// The newest step is always kept. A QUndoStack cannot drop its oldest, so it is filled afresh.
void Document::trimHistory()
{
    std::size_t bytes = 0;
    for (int index = 0; index < m_stack.count(); ++index)
        bytes += stepAt(index).contents->delta.bytes();
    if (bytes <= m_undoBytes || m_stack.count() == 1)
        return;
    int first = 0;
    for (; bytes > m_undoBytes && first + 1 < m_stack.count(); ++first)
        bytes -= stepAt(first).contents->delta.bytes();
    std::vector<std::unique_ptr<UndoStep>> kept;
    for (int index = first; index < m_stack.count(); ++index)
        kept.push_back(std::make_unique<UndoStep>(stepAt(index).text(), stepAt(index).contents));
    m_oldest = stepAt(first - 1).contents->after;
    {
        const QSignalBlocker quiet(m_stack);
        m_stack.clear();
        for (std::unique_ptr<UndoStep> &step : std::span(kept).first(kept.size() - 1))
            m_stack.push(step.release());
    }
    m_stack.push(kept.back().release());
}

/// This needs no memory, so it cannot fail.
void Document::drop()
{
    OpenEdit dropped = std::move(*m_openEdit);
    if (dropped.change.touchesCells())
        m_spares.clear();
    m_openEdit.reset();
    const ShapePtr shape = std::exchange(m_project, std::move(dropped.before)).map.shape;
    dropSelectionUnlessOn(shape, dropped.change);
    if (dropped.selectionBefore) {
        m_selection = std::move(*dropped.selectionBefore);
        dropped.change.selection = true;
    }
    dropped.change.status = true;
    announce(dropped.change);
}

/// Call it only inside a catch block.
void Document::refuse()
{
    const QString cause = currentErrorMessage();
    if (m_openEdit)
        drop();
    emit failed(tr("The edit was not made. %1").arg(cause));
}

void Document::commitOpenEdit()
{
    if (m_openEdit && !m_openEdit->isCommitted)
        commit();
}

void Document::settle()
{
    commitOpenEdit();
    if (m_openEdit && m_guard)
        m_guard->finish();
}

void Document::undo()
{
    // An edit that the guard takes back now was the one to undo.
    const bool wasEditing = m_openEdit && m_openEdit->change.touchesProject();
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

void Document::syncWithHistory()
{
    if (m_steering)
        return;
    const QScopedValueRollback steering(m_steering, true);
    int wanted = m_stack.index();
    if (m_openEdit) {
        m_stack.setIndex(m_applied);
        settle();
        wanted = std::min(wanted, m_stack.count());
    }

    Change change = {.status = true};
    QString failure;
    try {
        while (m_applied != wanted) {
            const bool forwards = m_applied < wanted;
            UndoStep::Contents &step = *stepAt(forwards ? m_applied : m_applied - 1).contents;
            const ShapePtr shape = m_project.map.shape;
            const Change part = step.delta.swapInto(m_project, m_spares);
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
        change.map = change.terrains = change.fencesAndLinks = change.settings = change.routes =
            change.source = true;
    }
    m_stack.setIndex(m_applied);
    announce(change);
    if (!failure.isEmpty())
        emit failed(failure);
}

void Document::reset(Project project, ProjectOrigin origin)
{
    m_openEdit.reset();
    m_project = std::move(project);
    m_spares.clear();
    m_selection = {};
    m_origin = std::move(origin);
    m_fileIntact = true;
    m_applied = 0;
    m_oldest = m_saved = {};
    {
        const QScopedValueRollback steering(m_steering, true);
        m_stack.clear();
    }
    announce(Change::everything());
}

void Document::markSaved(const QString &path, const QByteArray &digest, HistoryId written)
{
    m_origin = {.path = path, .digest = digest};
    m_fileIntact = true;
    m_saved = written;
    announce({.status = true});
}

void Document::setFileIntact(bool intact)
{
    if (std::exchange(m_fileIntact, intact) != intact)
        announce({.status = true});
}

bool Document::hasUnsavedWork() const
{
    return m_origin.unsaved || historyId() != m_saved
           || (m_openEdit && m_openEdit->change.touchesProject());
}

} // namespace pathsmith
