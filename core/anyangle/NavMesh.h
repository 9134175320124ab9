#pragma once

#include "core/anyangle/ConvexPolygons.h"

namespace pathsmith {

/// A point on a mesh, and the open triangles that have it: several where it is on an edge or a
/// vertex, and none where the agent cannot stand there.
struct MeshPoint {
    QPointF point;
    std::vector<CellId> cells = {};
};

/// A place as a point on a graph's own triangles.
MeshPoint meshPointOn(const Graph &graph, const Place &place);

/// The point nearest to a place on the triangles that are `allowed`. It has no cells if none is.
MeshPoint nearestMeshPoint(const Shape &shape, const Place &place,
                           const std::vector<bool> &allowed);

/// A mesh made ready for any-angle searches: less the margin that the agent's radius takes, as
/// polygons, with the links that can be taken. It is immutable.
class NavMesh {
public:
    /// One way of taking a link.
    struct OffMeshLink {
        MeshPoint entry;
        MeshPoint exit;
        double cost;
        int link;
    };

    NavMesh(GraphPtr graph, const Progress &progress);

    bool fits(const Graph &graph) const { return m_source->isEquivalentTo(graph); }
    /// Where the agent's centre may be. The cells of points are this graph's.
    const Graph &graph() const { return *m_graph; }
    /// The mesh as it was before the margin was taken off.
    const Graph &source() const { return *m_source; }
    bool isShrunk() const { return m_graph != m_source; }
    /// The triangle of the source on which the middle of one of graph()'s lies.
    CellId sourceCellOf(CellId cell) const;
    /// The same as graph(), with the links that can be taken, for finding what is connected.
    GraphPtr linkedGraph(const Progress &progress) const;
    const ConvexPolygons &polygons() const { return *m_polygons; }
    const std::vector<OffMeshLink> &offMeshLinks() const { return m_offMeshLinks; }
    /// The links that are entered in a polygon, each with that polygon.
    std::span<const std::pair<int, int>> linksIn(int polygon) const
    {
        return std::ranges::equal_range(m_entries, polygon, {}, &std::pair<int, int>::first);
    }

    /// A place that is too near a wall moves by up to `reach` times the radius.
    MeshPoint meshPointOf(const Place &place, double reach = 0) const;
    /// A point's place, with its height where floors overlap.
    Place placeOf(const MeshPoint &located) const;
    /// For each cell, whether it can be reached from a point.
    std::vector<bool> reachedFrom(const MeshPoint &located, const Progress &progress) const;

private:
    GraphPtr m_source;
    GraphPtr m_graph;
    std::optional<ConvexPolygons> m_polygons;
    std::vector<OffMeshLink> m_offMeshLinks;
    std::vector<std::pair<int, int>> m_entries;
};

/// A lower bound on the cost from a point to the nearest goal: straight there, or straight to a
/// link.
class DistanceBound {
public:
    struct Disc {
        QPointF centre;
        double radius = 0;
    };

    /// Every goal lies in one of the discs. For Dijkstra, it is 0 everywhere.
    DistanceBound(const NavMesh &navMesh, std::span<const Disc> goals, Algorithm algorithm);

    double from(QPointF point) const
    {
        return least([&](QPointF target) { return norm(target - point); });
    }
    /// The same from `root`, by some point between `a` and `b`, which are relative to it. `b` is
    /// clockwise from `a`.
    double through(QPointF root, QPointF a, QPointF b) const
    {
        return least([&](QPointF target) {
            target -= root;
            // A target on the near side costs as much as its mirror image.
            const QPointF along = b - a;
            if (const double side = cross(along, target - a); side > 0)
                target -= QPointF(-along.y(), along.x()) * (2 * side / squaredNorm(along));
            if (cross(a, target) < 0)
                return norm(a) + norm(target - a);
            return cross(target, b) < 0 ? norm(b) + norm(target - b) : norm(target);
        });
    }

private:
    template <class Distance> double least(const Distance &distanceTo) const
    {
        double bound = m_ceiling;
        for (const auto &[point, rest] : m_targets) {
            if (rest < bound)
                bound = std::min(bound, rest + m_scale * distanceTo(point));
        }
        return std::max(bound, 0.0);
    }

    double m_scale;
    double m_ceiling = std::numeric_limits<double>::infinity();
    std::vector<std::pair<QPointF, double>>
        m_targets; ///< Each with the least that is left from there.
};

} // namespace pathsmith
