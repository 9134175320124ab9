#pragma once

#include "core/level/LevelShift.h"

namespace pathsmith {

/// Where the cells of a project have gone between two readings of its source. In a world, they go
/// with their levels.
class CellMoves {
public:
    /// Both have their readings. Adds a note where a move is not what the user would expect.
    CellMoves(const Project &old, const Project &project, QStringList &notes,
              const Progress &progress);

    /// It lies off the map for a cell that is gone.
    QPoint moved(QPoint position) const;
    Place moved(Place place) const;
    /// The same, but a cell that its level has shrunk away from goes to the nearest in that level.
    Place movedInside(Place place) const;

    /// The level that a place was in, if that is gone; otherwise empty.
    QString goneLevelOf(const Place &place) const;

    bool isNone() const { return m_isNone; }
    /// How far all have moved alike, where that is so.
    QPoint drift() const { return m_isWorld ? QPoint() : m_moves.front().shift.by; }

private:
    struct LevelMove {
        CellShift shift = {};
        std::optional<QRect> cells = {}; ///< Unset where the level is gone.
    };

    /// The level that a cell was in, if any, and where the cell would now be.
    std::pair<const LevelMove *, QPoint> follow(QPoint position) const;

    bool m_isWorld;
    bool m_isNone = true;
    LevelAreas m_from;
    std::vector<LevelMove> m_moves; ///< For each of those.
};

} // namespace pathsmith
