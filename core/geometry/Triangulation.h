#pragma once

#include "core/geometry/Noding.h"

namespace pathsmith {

/// The constrained Delaunay triangulation of a planar graph, inside a rectangular frame. Points and
/// edges are inserted by flipping, as Lawson (1977) and Sloan (1993) describe.
///
/// Triangle t has the half-edges 3t, 3t + 1 and 3t + 2, clockwise on the screen. Every decision
/// about which side of a line a point is on is exact, so the triangles never overlap or leave a
/// gap.
class Triangulation {
public:
    static constexpr int none = -1;

    struct HalfEdge {
        int from = none;
        int twin = none;           ///< The same edge in the next triangle. The frame has none.
        bool isConstraint = false; ///< It is an edge of the graph.
    };

    /// The graph has at least one point.
    Triangulation(const PlanarGraph &graph, const Progress &progress);

    const std::vector<HalfEdge> &halfEdges() const { return m_edges; }
    QPointF startOf(int edge) const { return m_points[m_edges[edge].from]; }

private:
    static int next(int edge) { return edge % 3 == 2 ? edge - 2 : edge + 1; }
    static int previous(int edge) { return next(next(edge)); }
    int endOf(int edge) const { return m_edges[next(edge)].from; }
    /// The next half-edge that leaves the same point.
    int rotated(int edge) const { return m_edges[previous(edge)].twin; }
    int findEdge(int from, int to) const;
    /// Stores a half-edge, and points its twin and its point at it.
    void place(int edge, HalfEdge value);

    int locate(QPointF point, int triangle) const;
    void insertPoint(int point, int triangle);
    std::vector<std::pair<int, int>> edgesAcross(int from, int to) const;
    void insertConstraint(int from, int to, const Progress &progress);

    /// Replaces an edge with the other diagonal of its two triangles.
    void flip(int edge);
    bool isDelaunay(int edge) const;
    void restoreDelaunay(std::vector<int> pending);

    std::vector<QPointF> m_points; ///< The graph's, and then the corners of the frame.
    std::vector<HalfEdge> m_edges;
    std::vector<int> m_leaving; ///< A half-edge that starts at each point.
};

} // namespace pathsmith
