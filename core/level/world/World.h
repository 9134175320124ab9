#pragma once

#include "core/base/Memo.h"
#include "core/level/Level.h"

namespace pathsmith {

struct DoorTexts;
struct PartReading;

/// What has been worked out about one level of a world. It lasts as long as that reading of the
/// level does, so a reload works only on the levels that have changed.
struct PartMemos {
    Memo<QStringList, std::vector<bool>> selected; ///< Which of some selectors select anything.
    Memo<QStringList, PartReading> reading;
    Memo<QByteArray, DoorTexts> doorTexts;
};

/// One of a world's levels, and where it lies on the map.
struct LevelPart {
    LevelPtr level;
    QString name;
    QString file = {};
    /// Why it cannot be read. `level` then stands in for it, with nothing in it.
    QString failure = {};
    QByteArray digest = {}; ///< Of its own text, where one file holds many levels.
    std::shared_ptr<PartMemos> memos = {};
    QPoint at = {};     ///< The column and row of its first cell.
    QPointF shift = {}; ///< From a point of its own map to the same point of the world's.

    QRect cells() const { return {at, level->grid().size()}; }
    CellId cellOn(const Grid &map, CellId own) const
    {
        return map.cellIdOrNone(level->grid().position(own) + at);
    }
    Region cellsOn(const Grid &map, const Region &own) const;
    /// Adds its own fences, as they stand on the map, to a list.
    void addFencesOn(const Grid &map, const Fences &own, std::vector<DirectedEdge> &barred) const;

    /// Calls `visit(own, onMap, count)` with the first cells and the length of each of its rows.
    template <class Visit> void forEachRow(const Grid &map, const Visit &visit) const
    {
        const Grid &grid = level->grid();
        for (int y = 0; y < grid.height(); ++y)
            visit(grid.cellId(0, y), map.cellId(at.x(), at.y() + y), CellId(grid.width()));
    }
};

struct World {
    std::vector<LevelPart> parts; ///< In the order of the shape's LevelAreas.
    Fences borders;               ///< Where levels touch, and may not be walked between.
    bool hasOpenBorders = false;
    bool hasEditorPlaces = false; ///< Without them, no levels touch, whatever the borders.
    std::vector<std::shared_ptr<const DoorTexts>> doorTexts; ///< For each part.
};

/// A world's levels, or a single level as the only part of itself. They last as long as `level`.
std::vector<LevelPart> partsOf(const Level &level);
/// The one that holds a cell; nothing between levels.
std::optional<LevelPart> partAt(const Level &level, CellId cell);

/// Splits "NAME@LEVEL" into the name and the parts that it may be in: that level, or else all.
std::pair<QString, std::vector<LevelPart>> splitAtLevel(const Level &level, const QString &text);

/// An empty level with the tiling of `model`, which stands in for one that cannot be read.
LevelPtr blankLevelLike(const Level &model, const LevelArea &area);

} // namespace pathsmith
