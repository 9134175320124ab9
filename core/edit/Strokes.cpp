#include "core/edit/Strokes.h"

#include "core/map/CellCrossing.h"

namespace pathsmith {

namespace {

QPointF centreAt(const Shape &shape, QPointF point)
{
    return shape.placesArePoints() ? point : shape.pointOf(shape.placeAt(point));
}

/// Adds every cell that a segment passes through.
void addCrossed(const Shape &shape, QPointF from, QPointF to, std::vector<CellId> &cells)
{
    // A nudge keeps the segment off the vertices, where it could slip between two cells.
    const QPointF nudge = QPointF(1.1e-5, 1.7e-5) * shape.cellSize();
    const double stride =
        std::max(shape.cellSize() / 4 / (norm(to - from) + shape.cellSize()), 1e-5);
    const auto add = [&](const CellCrossing &crossing) {
        cells.push_back(crossing.cell);
        return true;
    };
    for (double along = 0; along < 1;) {
        const CellId cell = shape.cellAt(from + nudge + (to - from) * along);
        along = traceSegment(shape, cell, from + nudge, to + nudge, along, add) + stride;
    }
    if (const CellId last = shape.cellAt(to); last != noCell)
        cells.push_back(last);
}

bool hasNeighbourOutside(const Shape &shape, CellId cell, const Region &region)
{
    for (int move = 0; move < shape.moveCount(); ++move) {
        if (!region.contains(shape.neighbour(cell, move)))
            return true;
    }
    return false;
}

} // namespace

Region brushCells(const Shape &shape, QPointF point, int size)
{
    return lineCells(shape, point, point, size);
}

Region lineCells(const Shape &shape, QPointF from, QPointF to, int size)
{
    from = centreAt(shape, from);
    to = centreAt(shape, to);
    std::vector<CellId> cells;
    addCrossed(shape, from, to, cells);
    Region region = Region::of(std::move(cells));
    if (size == 1)
        return region;

    // In short pieces, so that a long diagonal does not test the whole box around it.
    const double radius = (size / 2.0 + 0.01) * shape.cellSize();
    const int pieces = std::min(int(norm(to - from) / (4 * radius)), 256) + 1;
    for (int piece = 0; piece < pieces; ++piece) {
        const QPointF a = from + (to - from) * piece / pieces;
        const QPointF b = from + (to - from) * (piece + 1) / pieces;
        const Region nearby = shape.cellsNear(grown(QRectF(a, b).normalized(), radius));
        region = region.united(nearby.filtered(
            [&](CellId cell) { return distanceToSegment(shape.centre(cell), a, b) <= radius; }));
    }
    return region;
}

Region figureCells(const Shape &shape, Figure figure, QPointF corner, QPointF opposite, bool filled)
{
    Region all = shape.cellsWithin(figure, corner, opposite);
    if (filled)
        return all;
    // Cells deep inside cannot be on the rim, so they are not tested. A narrow ellipse needs the
    // same share taken off both ways to stay inside.
    const QRectF box = QRectF(corner, opposite).normalized();
    const double share = 3 * shape.largestCell() / std::min(box.width(), box.height());
    Region candidates = all;
    if (share < 0.5) {
        const QPointF inset(box.width() * share, box.height() * share);
        const QRectF shore = grown(shape.bounds(), -2 * shape.largestCell());
        const Region inland =
            shore.isValid()
                ? shape.cellsWithin(Figure::Rectangle, shore.topLeft(), shore.bottomRight())
                : Region();
        const Region deep =
            shape.cellsWithin(figure, box.topLeft() + inset, box.bottomRight() - inset);
        candidates = all.without(deep.without(deep.without(inland)));
    }
    return candidates.filtered([&](CellId cell) { return hasNeighbourOutside(shape, cell, all); });
}

Region floodCells(const Map &map, CellId origin, Progress &progress)
{
    const Shape &shape = *map.shape;

    std::vector<std::uint8_t> taken(shape.cellCount());
    std::vector<CellId> pending = {origin};
    taken[origin] = 1;
    for (CellId count = 0; !pending.empty(); ++count) {
        if (count % 65536 == 0)
            progress.report(count, shape.cellCount());
        const CellId cell = pending.back();
        pending.pop_back();
        shape.forEachBeside(cell, [&](CellId next) {
            if (next != noCell && !taken[next] && map.cells[next] == map.cells[origin]) {
                taken[next] = 1;
                pending.push_back(next);
            }
        });
    }
    return shape.allCells().filtered([&](CellId cell) { return taken[cell] != 0; });
}

} // namespace pathsmith
