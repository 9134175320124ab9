#include "widgets/editor/Inspection.h"

namespace pathsmith {

Inspection::Inspection(const Document &document, const Workspace &workspace, Player &player,
                       Messages &messages)
    : m_document(document), m_workspace(workspace), m_player(player), m_messages(messages)
{
    connect(&document, &Document::changed, this, [this](const Change &change) {
        if (change.map)
            emit cellChanged();
    });
    connect(&workspace, &Workspace::viewChanged, this, &Inspection::tracePath);
    connect(this, &Inspection::cellChanged, this, &Inspection::tracePath);
}

CellId Inspection::cellOf(const Mark &mark) const
{
    const ShapePtr &shape = m_document.map().shape;
    return mark.shape.lock() == shape && mark.cell < shape->cellCount() ? mark.cell : noCell;
}

void Inspection::hover(CellId cell)
{
    if (cell == hovered())
        return;
    m_hovered = {m_document.map().shape, cell};
    emit cellChanged();
}

void Inspection::pin(CellId cell)
{
    m_pinned = {m_document.map().shape, cell};
    emit cellChanged();
}

std::optional<Step> Inspection::stepOfCell() const
{
    const auto &search = m_workspace.session().search();
    if (!search || !search->hasCells() || cell() == noCell)
        return std::nullopt;
    const Stamp closed = search->trace().stamps()[cell()].closed;
    return closed.isSet() ? std::optional(closed.step()) : std::nullopt;
}

void Inspection::runToCell()
{
    if (const std::optional<Step> step = stepOfCell())
        m_player.runTo(*step);
    else
        m_messages.note(tr("The search never explores this cell."));
}

const Polyline *Inspection::path() const
{
    const auto &search = m_workspace.session().search();
    return search && search == m_search.lock() && !m_path.empty() ? &m_path : nullptr;
}

/// The way to a hovered cell is drawn only while stepping through a search, where it does not
/// distract from painting.
void Inspection::tracePath()
{
    const std::shared_ptr<const ShownSearch> &search = m_workspace.session().search();
    const Step step = m_workspace.step(m_workspace.activeSide());
    const bool wanted = search && search->hasCells() && cell() != noCell
                        && (pinned() != noCell || step < search->trace().stepCount());
    const std::pair target = wanted ? std::pair(cell(), step) : std::pair(noCell, Step(0));
    const bool sameSearch = std::exchange(m_search, search).lock() == search;
    if (std::exchange(m_target, target) == target && sameSearch)
        return;

    m_worker.cancel();
    if ((!wanted || !sameSearch) && !std::exchange(m_path, {}).empty())
        emit pathChanged();
    if (!wanted)
        return;
    m_worker.run(
        [search, target](Progress & /*progress*/) {
            return centresOf(search->solution.graph().shape(),
                             search->trace().pathTo(target.first, target.second));
        },
        [this](Polyline path) {
            m_path = std::move(path);
            emit pathChanged();
        });
}

} // namespace pathsmith
