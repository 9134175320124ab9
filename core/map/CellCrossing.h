#pragma once

#include "core/map/Shape.h"

namespace pathsmith {

/// The part of a segment that lies in one cell, in fractions of the segment.
struct CellCrossing {
    CellId cell;
    double enter;
    double leave;
};

/// Follows the segment from `from` to `to`, starting in `cell` at the fraction `enter`, from cell
/// to cell across edges. Stops at the end, off the map, or when `visit(crossing)` returns false.
/// Returns the fraction reached.
template <class Visit>
double traceSegment(const Shape &shape, CellId cell, QPointF from, QPointF to, double enter,
                    const Visit &visit)
{
    const QPointF direction = to - from;
    // A straight line meets no convex cell twice; the count guards against folded meshes.
    for (CellId left = shape.cellCount(); cell != noCell && left > 0; --left) {
        const Outline outline = shape.outline(cell);
        double leave = 1;
        int exit = -1;
        for (int edge = 0; edge < outline.size(); ++edge) {
            const QPointF along = outline[(edge + 1) % outline.size()] - outline[edge];
            const double outwards = cross(direction, along);
            const double meets = outwards > 1e-12 * squaredNorm(along)
                                     ? cross(outline[edge] - from, along) / outwards
                                     : 1;
            if (meets < leave) {
                leave = meets;
                exit = edge;
            }
        }
        leave = std::max(leave, enter);
        if (!visit(CellCrossing{cell, enter, leave}))
            return enter;
        enter = leave;
        cell = exit < 0 ? noCell : shape.neighbour(cell, exit);
    }
    return enter;
}

} // namespace pathsmith
