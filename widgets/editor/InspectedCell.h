#pragma once

#include "core/live/LiveSearch.h"
#include "widgets/editor/Messages.h"

namespace pathsmith {

/// The cell that the user points at or has pinned, and the best way to it at the current step.
/// Both cells lapse when the map takes another shape.
class InspectedCell : public QObject {
    Q_OBJECT

public:
    InspectedCell(const Document &document, const LiveSearch &live, Player &player,
                  Messages &messages);

    CellId hovered() const { return cellOf(m_hovered); }
    void hover(CellId cell);
    CellId pinned() const { return cellOf(m_pinned); }
    void pin(CellId cell);
    /// The same without cellPinned(), where the user has not asked about the search.
    void pointOut(CellId cell);
    /// Pins a cell, or unpins it if it is the pinned one.
    void togglePin(CellId cell) { pin(cell == pinned() ? noCell : cell); }
    /// The pinned cell, or else the hovered one.
    CellId cell() const { return pinned() != noCell ? pinned() : hovered(); }

    /// The step at which the active side first explores the cell.
    std::optional<Step> stepOfCell() const;
    void runToCell();

    /// Whether the steps that are still to come are kept from a learner who is to guess them.
    bool hidesFuture() const { return m_hidesFuture; }
    void hideFuture(bool hidden)
    {
        if (std::exchange(m_hidesFuture, hidden) != hidden)
            emit cellChanged();
    }
    /// The way to the cell on the active side; null where there is none to draw.
    std::shared_ptr<const Polyline> path() const;

signals:
    void cellChanged();
    void cellPinned();
    void pathChanged();

private:
    struct CellOnShape {
        std::weak_ptr<const Shape> shape;
        CellId cell = noCell;
    };

    CellId cellOf(const CellOnShape &mark) const;
    void tracePath();

    const Document &m_document;
    const LiveSearch &m_live;
    Player &m_player;
    Messages &m_messages;
    CellOnShape m_hovered;
    CellOnShape m_pinned;
    bool m_hidesFuture = false;
    /// What the path is for, or is being worked out for.
    std::weak_ptr<const DrawableSearch> m_search;
    std::pair<CellId, Step> m_target = {noCell, 0};
    std::shared_ptr<const Polyline> m_path;
    Worker m_worker{std::bind_front(&Messages::fail, &m_messages)};
};

} // namespace pathsmith
