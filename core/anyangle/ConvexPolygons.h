#pragma once

#include "core/map/Mesh.h"
#include "core/search/Graph.h"

namespace pathsmith {

/// The open triangles of a mesh, merged into convex polygons of one cost each. A line of sight
/// crosses far fewer of these.
struct ConvexPolygons {
    static constexpr int none = -1;

    /// A polygon's sides follow each other, clockwise.
    struct Side {
        QPointF from;
        int twin = none; ///< The same edge in the polygon beyond, if it may be crossed.
        int polygon = 0;
        int corner = none; ///< The one at `from`, if a shortest line may bend there.
        int next = 0;
    };
    struct Polygon {
        int first;
        int end;
        double cost;
        /// For one in a dead end, the polygon towards the way out. No line need enter it from
        /// there, unless the goal is inside.
        int exit = none;
    };
    /// A vertex, and the polygons round it from one wall to the next. Where ground touches only at
    /// a point, each side has its own, so that no line passes between them.
    struct Corner {
        QPointF point;
        QPointF firstWall; ///< Of length 1. The ground lies clockwise from it, up to the last.
        QPointF lastWall;
        int firstFan; ///< A range of `fans`.
        int endFan;
        /// A line may leave it in any direction: it is the end of a fence, or by a one-way one.
        bool isFree = false;
        std::array<int, 2> beyond = {none, none}; ///< The corners across one-way fences.
    };

    /// The polygons of the triangles in `kept` never count as dead ends.
    ConvexPolygons(const Graph &graph, const std::vector<CellId> &kept, const Progress &progress);

    int previous(int side) const
    {
        return side == polygons[sides[side].polygon].first ? polygons[sides[side].polygon].end - 1
                                                           : side - 1;
    }
    bool isTwoWay(int side) const
    {
        return sides[side].twin != none && sides[sides[side].twin].twin != none;
    }

    std::vector<Side> sides;
    std::vector<Polygon> polygons;
    std::vector<Corner> corners;
    std::vector<int> fans;      ///< Sides that begin at a corner, clockwise round it.
    std::vector<int> polygonOf; ///< For each triangle.

private:
    void findCorners();
    void findDeadEnds(const std::vector<CellId> &kept);
};

} // namespace pathsmith
