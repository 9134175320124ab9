#pragma once

#include "core/level/Selector.h"

#include <functional>

namespace pathsmith {

// Which cells the things of a level lie on.

/// Calls `visit` with the column and row of each cell within `range` whose centre a contour of the
/// map covers. A point covers the cell that it is in, and a path none.
void forEachCovered(const Grid &grid, const Contour &contour, const QRect &range,
                    const std::function<void(QPoint)> &visit);

/// The same for a contour of the level, and for cells of its map.
void forEachCovered(const Level &level, const Contour &contour,
                    const std::function<void(CellId)> &visit);

/// The cells that an object covers or, if none, the one under its middle.
Region cellsOfObject(const Level &level, const LevelObject &object);

/// Calls `visit(position, tile)` for each tile of a layer's chunks, in its own column and row.
template <class Visit> void forEachInChunks(const LevelLayer &layer, const Visit &visit)
{
    for (const Chunk &chunk : layer.chunks) {
        const TileRef *tile = chunk.tiles.constData();
        for (int y = chunk.area.top(); y <= chunk.area.bottom(); ++y) {
            for (int x = chunk.area.left(); x <= chunk.area.right(); ++x, ++tile) {
                if (*tile != 0)
                    visit(QPoint(x, y), *tile);
            }
        }
    }
}

/// How many columns and rows a layer's offset moves its tiles, for each of the grid's patterns.
std::array<QPoint, 2> shiftsOf(const Level &level, const LevelLayer &layer);

/// Calls `visit(cell, index)` for each tile and value of a layer, objects apart, from the bottom
/// up.
template <class Visit>
void forEachTile(const Level &level, const LevelLayer &layer, const Visit &visit)
{
    if (layer.kind == LevelLayer::Kind::Picture)
        return;
    const Grid &grid = level.grid();
    const std::array<QPoint, 2> shifts = shiftsOf(level, layer);
    forEachInChunks(layer, [&](QPoint at, TileRef tile) {
        if (const CellId cell = grid.cellIdOrNone(at + shifts[grid.patternAt(at)]); cell != noCell)
            visit(cell, indexOf(tile));
    });
    for (const Sprite &sprite : layer.sprites)
        forEachCovered(level, {Contour::Kind::Area, sprite.area},
                       [&](CellId cell) { visit(cell, indexOf(sprite.tile)); });
}

/// Calls `visit` for each cell under a collision shape of a tile in a layer, unless `selector`
/// spares that tile or its object.
void forEachUnderShapes(const Level &level, const LevelLayer &layer, const Selector &selector,
                        const std::function<void(CellId)> &visit);

/// Throws an Error where objects and shapes lie so many deep that rules would take minutes.
void checkCoverage(const Level &level);

/// For each cell, the index of its topmost tile or value; 0 where it has none.
std::vector<std::uint32_t> topTiles(const Level &level);

} // namespace pathsmith
