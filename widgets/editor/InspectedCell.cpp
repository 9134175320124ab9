#include "widgets/editor/InspectedCell.h"

namespace pathsmith {

InspectedCell::InspectedCell(const Document &document, const LiveSearch &live, Player &player,
                             Messages &messages)
    : m_document(document), m_live(live), m_player(player), m_messages(messages)
{
    connect(&document, &Document::changed, this, [this](const Change &change) {
        if (change.map)
            emit cellChanged();
    });
    connect(&live, &LiveSearch::viewChanged, this, &InspectedCell::tracePath);
    connect(this, &InspectedCell::cellChanged, this, &InspectedCell::tracePath);
}

CellId InspectedCell::cellOf(const CellOnShape &mark) const
{
    const ShapePtr &shape = m_document.map().shape;
    return mark.shape.lock() == shape && mark.cell < shape->cellCount() ? mark.cell : noCell;
}

void InspectedCell::hover(CellId cell)
{
    if (cell == hovered())
        return;
    m_hovered = {m_document.map().shape, cell};
    emit cellChanged();
}

void InspectedCell::pointOut(CellId cell)
{
    m_pinned = {m_document.map().shape, cell};
    emit cellChanged();
}

void InspectedCell::pin(CellId cell)
{
    pointOut(cell);
    if (cell != noCell)
        emit cellPinned();
}

std::optional<Step> InspectedCell::stepOfCell() const
{
    const auto &search = m_live.session().search();
    if (!search || !search->hasCells() || cell() == noCell)
        return std::nullopt;
    const StepStamp closed = search->trace().stamps()[cell()].closed;
    return closed.isSet() ? std::optional(closed.step()) : std::nullopt;
}

void InspectedCell::runToCell()
{
    if (const std::optional<Step> step = stepOfCell())
        m_player.runTo(*step);
    else
        m_messages.note(tr("The search never explores this cell."));
}

std::shared_ptr<const Polyline> InspectedCell::path() const
{
    const auto &search = m_live.session().search();
    return search && search == m_search.lock() && m_path && !m_path->empty() ? m_path : nullptr;
}

/// The way to a hovered cell is drawn only while stepping through a search, where it does not
/// distract from painting.
void InspectedCell::tracePath()
{
    const std::shared_ptr<const DrawableSearch> &search = m_live.session().search();
    const Step step = m_live.step();
    const bool wanted = search && search->hasCells() && cell() != noCell
                        && (pinned() != noCell || step < search->trace().stepCount());
    const std::pair target = wanted ? std::pair(cell(), step) : std::pair(noCell, Step(0));
    const bool sameSearch = std::exchange(m_search, search).lock() == search;
    if (std::exchange(m_target, target) == target && sameSearch)
        return;

    m_worker.cancel();
    if ((!wanted || !sameSearch) && std::exchange(m_path, {}))
        emit pathChanged();
    if (!wanted)
        return;
    m_worker.run(
        [search, target](Progress & /*progress*/) {
            return centresOf(search->solution.graph().shape(),
                             search->trace().pathTo(target.first, target.second));
        },
        [this](Polyline path) {
            m_path = std::make_shared<const Polyline>(std::move(path));
            emit pathChanged();
        });
}

} // namespace pathsmith
