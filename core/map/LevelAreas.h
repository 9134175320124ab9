#pragma once

#include "core/map/BoxIndex.h"

#include <QHash>
#include <QRect>

namespace pathsmith {

/// Where one of a world's levels lies on the map.
struct LevelArea {
    QString name;
    QRect cells;
    QPoint origin = {}; ///< The column and row that the level's editor gives to its first cell.

    QPoint ownPosition(QPoint onMap) const { return onMap - cells.topLeft() + origin; }
    QPoint positionOnMap(QPoint own) const { return own - origin + cells.topLeft(); }
    bool operator==(const LevelArea &) const = default;
};

/// The levels that a grid is made of. They do not overlap, and their names differ.
class LevelAreas {
public:
    explicit LevelAreas(std::vector<LevelArea> areas);

    const std::vector<LevelArea> &all() const { return m_areas; }
    std::size_t indexOf(const LevelArea &area) const { return std::size_t(&area - m_areas.data()); }

    /// Null between levels.
    const LevelArea *at(QPoint position) const;
    /// In any letter case. Null where there is none.
    const LevelArea *named(const QString &name) const;
    /// The same, but throws an Error that lists the levels.
    const LevelArea &require(const QString &name) const;
    /// Those that have a cell among these columns and rows, in their own order.
    std::vector<const LevelArea *> within(const QRect &positions) const;

private:
    std::vector<LevelArea> m_areas;
    QHash<QString, std::size_t> m_indexOfName;
    BoxIndex m_index;
};

/// Such as "4,7@cellar" or "#12@cellar". With no level, the text stays as it is.
inline QString atLevel(const QString &text, const QString &level)
{
    return level.isEmpty() ? text : text + u'@' + level;
}

} // namespace pathsmith
