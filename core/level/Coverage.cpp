#include "core/level/Coverage.h"

#include "core/base/Error.h"

#include <unordered_map>

namespace pathsmith {
namespace {

/// A centre that lies on a contour is inside at its top and left, so that neighbours do not
/// overlap.
constexpr double nudge = 1e-6;

/// Where a level line crosses a polygon, from the left.
void findCrossings(const QPolygonF &points, double y, std::vector<double> &crossings)
{
    crossings.clear();
    for (QPointF from = points.back(); const QPointF &to : points) {
        if ((from.y() <= y) != (to.y() <= y))
            crossings.push_back(from.x()
                                + (to.x() - from.x()) * (y - from.y()) / (to.y() - from.y()));
        from = to;
    }
    std::ranges::sort(crossings);
}

/// What a vector of the level comes to on the map.
QPointF vectorOnMap(const Level &level, QPointF vector)
{
    return level.toMap.map(vector) - level.toMap.map(QPointF());
}

/// A column and row of each of a grid's patterns.
QPoint sampleOfPattern(const Grid &grid, int pattern)
{
    return grid.patternAt({1, 0}) == 1 ? QPoint(pattern, 0) : QPoint(0, pattern);
}

/// The cells under the shapes of a tile at `at`, as offsets from there.
std::vector<QPoint> offsetsUnderShapes(const Level &level, const LevelLayer &layer, QPoint at,
                                       TileRef tile)
{
    constexpr int reach = 256;
    const QPointF centre = level.toMap.inverted().map(level.grid().centreAt(at)) + layer.offset;
    const QTransform toMap = level.placementInCell(tile)
                             * QTransform::fromTranslate(centre.x(), centre.y()) * level.toMap;
    const QPoint shifted = at + shiftsOf(level, layer)[level.grid().patternAt(at)];
    std::vector<QPoint> offsets;
    for (const Contour &shape : level.tiles[indexOf(tile)].shapes) {
        // A point in a tile marks where something attaches, and collides with nothing.
        if (shape.kind == Contour::Kind::Area)
            forEachCovered(level.grid(), shape.mapped(toMap),
                           QRect(shifted, shifted).adjusted(-reach, -reach, reach, reach),
                           [&](QPoint covered) { offsets.push_back(covered - at); });
    }
    return offsets;
}

} // namespace

void forEachCovered(const Grid &grid, const Contour &contour, const QRect &range,
                    const std::function<void(QPoint)> &visit)
{
    if (contour.kind == Contour::Kind::Point && range.contains(grid.positionAt(contour.points[0])))
        visit(grid.positionAt(contour.points[0]));
    if (contour.kind != Contour::Kind::Area || contour.points.size() < 3)
        return;
    const QRectF bounds = contour.points.boundingRect();
    const int top = std::max(range.top(), grid.positionAt(bounds.topLeft()).y() - 2);
    const int bottom = std::min(range.bottom(), grid.positionAt(bounds.bottomRight()).y() + 2);
    // Odd and even columns may lie at different heights.
    const int stride = grid.patternAt({1, 0}) + 1;
    const double pitch = stride * grid.pitch().width();
    std::vector<double> crossings;
    for (int y = top; y <= bottom; ++y) {
        for (int first = range.left(); first < range.left() + stride; ++first) {
            const QPointF centre = grid.centreAt({first, y}) + QPointF(nudge, nudge);
            findCrossings(contour.points, centre.y(), crossings);
            const auto columnFrom = [&](double x) {
                return first + stride * std::max(0, -floorToInt((centre.x() - x) / pitch));
            };
            for (std::size_t span = 0; span + 1 < crossings.size(); span += 2) {
                const int end = std::min(columnFrom(crossings[span + 1]), range.right() + 1);
                for (int x = columnFrom(crossings[span]); x < end; x += stride)
                    visit({x, y});
            }
        }
    }
}

void forEachCovered(const Level &level, const Contour &contour,
                    const std::function<void(CellId)> &visit)
{
    const Grid &grid = level.grid();
    forEachCovered(grid, contour.mapped(level.toMap), {QPoint(), grid.size()},
                   [&](QPoint at) { visit(grid.cellId(at.x(), at.y())); });
}

Region cellsOfObject(const Level &level, const LevelObject &object)
{
    std::vector<CellId> cells;
    forEachCovered(level, object.contour, [&](CellId cell) { cells.push_back(cell); });
    const QPointF middle =
        object.contour.points.isEmpty() ? object.anchor : boundsOf(object.contour.points).center();
    if (const CellId cell = level.shape->cellAt(level.toMap.map(middle));
        cells.empty() && cell != noCell)
        cells.push_back(cell);
    return Region::of(std::move(cells));
}

std::array<QPoint, 2> shiftsOf(const Level &level, const LevelLayer &layer)
{
    const Grid &grid = level.grid();
    // A tile that is moved by exactly half a cell stays in its own.
    const QPointF offset = vectorOnMap(level, layer.offset) * (1 - nudge);
    const auto shiftOf = [&](QPoint at) {
        return grid.positionAt(grid.centreAt(at) + offset) - at;
    };
    return {shiftOf(sampleOfPattern(grid, 0)), shiftOf(sampleOfPattern(grid, 1))};
}

void forEachUnderShapes(const Level &level, const LevelLayer &layer, const Selector &selector,
                        const std::function<void(CellId)> &visit)
{
    const Grid &grid = level.grid();
    std::array<std::unordered_map<TileRef, std::vector<QPoint>>, 2> known;
    forEachInChunks(layer, [&](QPoint at, TileRef tile) {
        if (level.tiles[indexOf(tile)].shapes.empty())
            return;
        const auto [entry, isNew] = known[grid.patternAt(at)].try_emplace(tile);
        if (isNew && !selector.spares(layer, level.tiles[indexOf(tile)]))
            entry->second = offsetsUnderShapes(level, layer, at, tile);
        for (const QPoint &offset : entry->second) {
            if (const CellId cell = grid.cellIdOrNone(at + offset); cell != noCell)
                visit(cell);
        }
    });
    for (const LevelObject &object : layer.objects) {
        const LevelTile &tile = level.tiles[indexOf(object.tile)];
        for (const Contour &shape : tile.shapes) {
            if (shape.kind == Contour::Kind::Area && !selector.spares(layer, object, tile))
                forEachCovered(level, shape.mapped(object.placement), visit);
        }
    }
}

std::vector<std::uint32_t> topTiles(const Level &level)
{
    std::vector<std::uint32_t> tops(level.shape->cellCount());
    for (const LevelLayer &layer : level.layers)
        forEachTile(level, layer,
                    [&](CellId cell, std::size_t tile) { tops[cell] = std::uint32_t(tile); });
    return tops;
}

void checkCoverage(const Level &level)
{
    const QSizeF whole = level.shape->bounds().size();
    const auto cellsUnder = [&](const QPolygonF &points, const QTransform &placement) {
        const QSizeF size =
            (placement * level.toMap).mapRect(points.boundingRect()).size().boundedTo(whole);
        return size.width() * size.height();
    };
    std::vector<double> ofTile(level.tiles.size());
    for (std::size_t tile = 1; tile < ofTile.size(); ++tile) {
        for (const Contour &shape : level.tiles[tile].shapes)
            ofTile[tile] += cellsUnder(shape.points, level.placementInCell(TileRef(tile)));
    }
    double covered = 0;
    for (const bool hasShapes = std::ranges::max(ofTile) > 0;
         const LevelLayer &layer : level.layers) {
        if (hasShapes)
            forEachInChunks(layer,
                            [&](QPoint /*at*/, TileRef tile) { covered += ofTile[indexOf(tile)]; });
        for (const LevelObject &object : layer.objects) {
            covered += cellsUnder(object.contour.points, {});
            for (const Contour &shape : level.tiles[indexOf(object.tile)].shapes)
                covered += cellsUnder(shape.points, object.placement);
        }
    }
    if (covered > 5e8)
        throw Error(tr("The level's objects and collision shapes are past the limit of 500,000,000 "
                       "cells, counting a cell once for each that lies on it."));
}

} // namespace pathsmith
