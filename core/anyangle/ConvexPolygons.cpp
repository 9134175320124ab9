#include "core/anyangle/ConvexPolygons.h"

#include <numbers>
#include <numeric>

namespace pathsmith {
namespace {

/// Each triangle's edges as rings, which grow as the edges between them are taken out.
class TriangleMerger {
public:
    explicit TriangleMerger(const Graph &graph)
        : m_graph(graph), m_mesh(*graph.shape().editableMesh()), m_owner(m_mesh.cellCount()),
          m_size(m_mesh.cellCount(), 3)
    {
        std::iota(m_owner.begin(), m_owner.end(), 0);
        edges.resize(3 * std::size_t(m_mesh.cellCount()));
        for (CellId cell = 0; cell < m_mesh.cellCount(); ++cell) {
            const Triangle corners = m_mesh.corners(cell);
            for (int edge = 0, first = 3 * int(cell); edge < 3; ++edge) {
                Edge &own = edges[first + edge] = {m_mesh.data().vertices[corners[edge]],
                                                   first + (edge + 1) % 3, first + (edge + 2) % 3};
                if ((graph.legalMoves()[cell] >> edge & 1) == 0)
                    continue;
                // A triangle that is folded back under its neighbour is no way on.
                const CellId next = m_mesh.neighbour(cell, edge);
                const Triangle others = m_mesh.corners(next);
                for (int back = 0; back < 3; ++back) {
                    if (others[back] == corners[(edge + 1) % 3]
                        && others[(back + 1) % 3] == corners[edge])
                        own.twin = 3 * int(next) + back;
                }
            }
        }
    }

    /// The longest edges go first, which leaves the shortest to be crossed.
    void merge(const Progress &progress)
    {
        const auto costAt = [&](int edge) {
            return m_graph.map().terrainAt(CellId(edge / 3)).cost;
        };
        std::vector<std::pair<double, int>> order;
        for (int edge = 0; edge < std::ssize(edges); ++edge) {
            if (const int twin = edges[edge].twin;
                twin > edge && edges[twin].twin == edge && costAt(edge) == costAt(twin))
                order.emplace_back(-squaredNorm(edges[twin].from - edges[edge].from), edge);
        }
        std::ranges::sort(order);
        for (const auto &[length, edge] : order) {
            progress.check();
            remove(edge, edges[edge].twin);
        }
    }

    int ownerOf(int cell)
    {
        while (m_owner[cell] != cell)
            cell = m_owner[cell] = m_owner[m_owner[cell]];
        return cell;
    }

    struct Edge {
        QPointF from;
        int next = 0;
        int previous = 0;
        int twin = ConvexPolygons::none;
        bool isGone = false;
    };
    std::vector<Edge> edges;

private:
    bool staysConvex(int edge, int twin) const
    {
        const QPointF in = edges[edge].from - edges[edges[edge].previous].from;
        const QPointF out = edges[edges[edges[twin].next].next].from - edges[edge].from;
        return cross(in, out) > 0 || (cross(in, out) == 0 && QPointF::dotProduct(in, out) > 0);
    }

    void remove(int edge, int twin)
    {
        constexpr int mostSides = 24;
        const int own = ownerOf(edge / 3);
        const int other = ownerOf(twin / 3);
        if (own == other || m_size[own] + m_size[other] - 2 > mostSides || !staysConvex(edge, twin)
            || !staysConvex(twin, edge))
            return;
        for (const auto &[a, b] : {std::pair(edge, twin), {twin, edge}}) {
            edges[edges[a].previous].next = edges[b].next;
            edges[edges[b].next].previous = edges[a].previous;
            edges[a].isGone = true;
        }
        m_owner[other] = own;
        m_size[own] += m_size[other] - 2;
    }

    const Graph &m_graph;
    const Mesh &m_mesh;
    std::vector<int> m_owner;
    std::vector<int> m_size;
};

} // namespace

ConvexPolygons::ConvexPolygons(const Graph &graph, const std::vector<CellId> &kept,
                               const Progress &progress)
    : polygonOf(graph.shape().cellCount(), none)
{
    TriangleMerger merger(graph);
    merger.merge(progress);
    std::vector<int> sideOf(merger.edges.size(), none);
    for (int first = 0; first < std::ssize(sideOf); ++first) {
        if (sideOf[first] != none || merger.edges[first].isGone || !graph.isOpen(CellId(first / 3)))
            continue;
        const int begin = int(sides.size());
        for (int edge = first; sideOf[edge] == none; edge = merger.edges[edge].next) {
            sideOf[edge] = int(sides.size());
            sides.push_back({merger.edges[edge].from, merger.edges[edge].twin, int(polygons.size()),
                             none, sideOf[edge] + 1});
        }
        sides.back().next = begin;
        polygonOf[merger.ownerOf(first / 3)] = int(polygons.size());
        polygons.push_back(
            {begin, int(sides.size()), graph.map().terrainAt(CellId(first / 3)).cost});
    }
    for (Side &side : sides)
        side.twin = side.twin == none ? none : sideOf[side.twin];
    for (int cell = 0; cell < std::ssize(polygonOf); ++cell)
        polygonOf[cell] = polygonOf[merger.ownerOf(cell)];
    findCorners();
    findDeadEnds(kept);
}

void ConvexPolygons::findCorners()
{
    constexpr double slack = 1e-9;
    std::vector<bool> isEntered(sides.size());
    for (const Side &side : sides) {
        if (side.twin != none)
            isEntered[side.twin] = true;
    }
    for (int first = 0; first < std::ssize(sides); ++first) {
        if (isTwoWay(first))
            continue;
        const QPointF point = sides[first].from;
        const int begin = int(fans.size());
        double angle = 0;
        for (int side = first; side != none;
             side = isTwoWay(previous(side)) ? sides[previous(side)].twin : none) {
            const QPointF out = sides[sides[side].next].from - point;
            const QPointF back = sides[previous(side)].from - point;
            angle += std::atan2(std::abs(cross(out, back)), QPointF::dotProduct(out, back));
            fans.push_back(side);
        }
        const int last = previous(fans.back());
        const QPointF out = sides[sides[first].next].from - point;
        const QPointF back = sides[last].from - point;
        const bool isFree = angle > 2 * std::numbers::pi - slack || sides[first].twin != none
                            || sides[last].twin != none || isEntered[first] || isEntered[last];
        // A wall that is straight only to within rounding may hide its next vertex.
        if (!isFree && (angle < std::numbers::pi - slack || cross(out, back) == 0)) {
            fans.resize(std::size_t(begin));
            continue;
        }
        for (const int side : std::span(fans).subspan(std::size_t(begin)))
            sides[side].corner = int(corners.size());
        corners.push_back(
            {point, out / norm(out), back / norm(back), begin, int(fans.size()), isFree});
    }
    for (Corner &corner : corners) {
        if (const int twin = sides[fans[corner.firstFan]].twin; twin != none)
            corner.beyond[0] = sides[sides[twin].next].corner;
        if (const int twin = sides[previous(fans[corner.endFan - 1])].twin; twin != none)
            corner.beyond[1] = sides[twin].corner;
    }
}

/// Peels off polygons with one way out, until only loops and the ways between them are left.
void ConvexPolygons::findDeadEnds(const std::vector<CellId> &kept)
{
    constexpr int many = 1 << 10;
    std::vector<int> ways(polygons.size());
    for (int side = 0; side < std::ssize(sides); ++side) {
        if (isTwoWay(side))
            ++ways[sides[side].polygon];
        else if (sides[side].twin != none)
            ways[sides[side].polygon] = ways[sides[sides[side].twin].polygon] = many;
    }
    for (const CellId cell : kept)
        ways[polygonOf[cell]] = many;
    for (int leaf = 0; leaf < std::ssize(polygons); ++leaf) {
        for (int at = leaf; ways[at] == 1; at = polygons[at].exit) {
            ways[at] = 0;
            for (int side = polygons[at].first; side < polygons[at].end; ++side) {
                if (sides[side].twin != none && ways[sides[sides[side].twin].polygon] > 0)
                    polygons[at].exit = sides[sides[side].twin].polygon;
            }
            --ways[polygons[at].exit];
        }
    }
}

} // namespace pathsmith
