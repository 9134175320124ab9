#include "core/map/Shape.h"

#include "core/map/Grid.h"

namespace pathsmith {

std::vector<CellId> Shape::cellsToPaint(const QRectF &rect) const
{
    std::vector<CellId> cells;
    cellsNear(rect).forEach([&](CellId cell) { cells.push_back(cell); });
    return cells;
}

QRectF Shape::boundsOf(const Region &region) const
{
    QRectF bounds;
    const auto include = [&](CellId cell) { bounds |= pathsmith::boundsOf(outline(cell)); };
    if (const Grid *rows = grid()) {
        // Two cells at each end of a row are enough, however its cells alternate.
        rows->forEachRowRun(region, [&](int y, int begin, int end) {
            for (const int x : {begin, std::min(begin + 1, end - 1), end - 1})
                include(rows->cellId(x, y));
        });
    } else {
        region.forEach(include);
    }
    return bounds;
}

} // namespace pathsmith
