#include "core/geometry/Seams.h"

#include "core/base/DisjointSets.h"

#include <map>
#include <numeric>
#include <set>

namespace pathsmith {
namespace {

/// An edge that only one triangle has. The triangle lies on its clockwise side.
struct BorderEdge {
    VertexId from;
    VertexId to;
    CellId cell;
};

std::vector<BorderEdge> bordersOf(const MeshData &data)
{
    std::vector<BorderEdge> all;
    for (CellId cell = 0; cell < data.triangles.size(); ++cell) {
        Triangle corners = data.triangles[cell];
        if (data.turn(corners) < 0)
            std::swap(corners[1], corners[2]);
        for (int edge = 0; edge < 3; ++edge)
            all.push_back({corners[edge], corners[(edge + 1) % 3], cell});
    }
    const auto edgeOf = [](const BorderEdge &border) { return meshEdge(border.from, border.to); };
    std::ranges::sort(all, {}, edgeOf);
    std::vector<BorderEdge> borders;
    for (std::size_t index = 0; index < all.size(); ++index) {
        if ((index == 0 || edgeOf(all[index - 1]) != edgeOf(all[index]))
            && (index + 1 == all.size() || edgeOf(all[index + 1]) != edgeOf(all[index])))
            borders.push_back(all[index]);
    }
    return borders;
}

class SeamJoiner {
public:
    SeamJoiner(MeshData &data, Cells &cells, JoinDistance reach, const Progress &progress)
        : m_data(data), m_cells(cells), m_reach(reach), m_progress(progress),
          m_islandOf(data.vertices.size())
    {
        DisjointSets islands(data.vertices.size());
        for (const auto &[a, b, c] : data.triangles) {
            islands.unite(a, b);
            islands.unite(a, c);
        }
        for (VertexId vertex = 0; vertex < m_islandOf.size(); ++vertex)
            m_islandOf[vertex] = reach.betweenIslands ? islands.find(vertex) : vertex;
    }

    void run()
    {
        findBorders();
        const std::vector<BorderEdge> before = m_borders;
        const std::vector<VertexId> merged = mergeVertices();
        findBorders();
        for (const BorderEdge &border : m_borders)
            cutAtVertices(border);
        findBorders();
        std::set<MeshEdge> left;
        for (const BorderEdge &border : m_borders)
            left.insert(meshEdge(border.from, border.to));
        std::set<MeshEdge> seams = m_pieces;
        for (const BorderEdge &border : before)
            seams.insert(meshEdge(merged[border.from], merged[border.to]));
        for (const auto &[a, b] : seams) {
            if (!left.contains({a, b}) && !m_cut.contains({a, b}))
                m_data.seams.emplace_back(m_data.vertices[a], m_data.vertices[b]);
        }
    }

private:
    double heightOf(VertexId vertex) const
    {
        return m_data.heights.empty() ? 0 : m_data.heights[vertex];
    }

    HeightRange heightsOf(const BorderEdge &border, double margin) const
    {
        const auto [low, high] = std::minmax({heightOf(border.from), heightOf(border.to)});
        return {low - margin, high + margin};
    }

    void findBorders()
    {
        m_borders = bordersOf(m_data);
        std::vector<QRectF> boxes;
        boxes.reserve(m_borders.size());
        std::vector<HeightRange> heights;
        heights.reserve(m_borders.size());
        for (const BorderEdge &border : m_borders) {
            boxes.push_back(
                grown(QRectF(m_data.vertices[border.from], m_data.vertices[border.to]).normalized(),
                      m_reach.across));
            heights.push_back(heightsOf(border, 0));
        }
        m_index = BoxIndex(boxes, heights);
    }

    bool isWithinReach(VertexId vertex, QPointF point, double height) const
    {
        const QPointF gap = m_data.vertices[vertex] - point;
        return std::max(std::abs(gap.x()), std::abs(gap.y())) <= m_reach.across
               && std::abs(heightOf(vertex) - height) <= m_reach.height;
    }

    /// Whether a triangle keeps its area and its winding with one vertex in place of another.
    bool survives(CellId cell, VertexId from, VertexId to) const
    {
        Triangle moved = m_data.triangles[cell];
        std::ranges::replace(moved, from, to);
        return !m_data.isDegenerate(moved)
               && m_data.turn(moved) * m_data.turn(m_data.triangles[cell]) > 0;
    }

    /// Whether one border runs back along another, as those of two tiles do, and those of two
    /// storeys do not.
    bool faces(const BorderEdge &border, const BorderEdge &other) const
    {
        const QPointF along = m_data.vertices[border.to] - m_data.vertices[border.from];
        const QPointF back = m_data.vertices[other.to] - m_data.vertices[other.from];
        // Over the shorter of the two, they must not part by more than the reach.
        return m_islandOf[border.from] != m_islandOf[other.from]
               && QPointF::dotProduct(along, back) < 0
               && std::abs(cross(along, back))
                      <= 3 * m_reach.across * std::max(norm(along), norm(back));
    }

    DisjointSets findTwins() const
    {
        DisjointSets twins(m_data.vertices.size());
        for (const BorderEdge &border : m_borders) {
            m_progress.check();
            const QPointF point = m_data.vertices[border.from];
            m_index.forEachNear(
                {point, point},
                [&](CellId index) {
                    if (const BorderEdge &other = m_borders[index];
                        faces(border, other)
                        && isWithinReach(other.to, point, heightOf(border.from)))
                        twins.unite(border.from, other.to);
                },
                heightsOf(border, 2 * m_reach.height));
        }
        return twins;
    }

    /// Returns what each vertex became.
    std::vector<VertexId> mergeVertices()
    {
        std::vector<VertexId> merged(m_data.vertices.size());
        std::iota(merged.begin(), merged.end(), 0);
        std::map<VertexId, std::vector<CellId>> around;
        for (const BorderEdge &border : m_borders)
            around.insert({{border.from, {}}, {border.to, {}}});
        for (CellId cell = 0; cell < m_data.triangles.size(); ++cell) {
            for (const VertexId vertex : m_data.triangles[cell]) {
                if (const auto found = around.find(vertex); found != around.end())
                    found->second.push_back(cell);
            }
        }
        DisjointSets twins = findTwins();
        for (const auto &entry : around) {
            const VertexId vertex = entry.first;
            const VertexId other = twins.find(vertex);
            if (!std::ranges::all_of(entry.second,
                                     [&](CellId cell) { return survives(cell, vertex, other); }))
                continue;
            merged[vertex] = other;
            for (const CellId cell : entry.second)
                std::ranges::replace(m_data.triangles[cell], vertex, other);
        }
        return merged;
    }

    /// The vertices of borders that run back along this one, by how far along it they lie.
    std::map<double, VertexId> verticesOn(const BorderEdge &border) const
    {
        const QPointF from = m_data.vertices[border.from];
        const QPointF along = m_data.vertices[border.to] - from;
        std::map<double, VertexId> found;
        m_index.forEachNear(
            QRectF(from, from + along).normalized(),
            [&](CellId index) {
                const BorderEdge &other = m_borders[index];
                if (!faces(border, other))
                    return;
                for (const VertexId vertex : {other.from, other.to}) {
                    const double share = QPointF::dotProduct(m_data.vertices[vertex] - from, along)
                                         / squaredNorm(along);
                    if (share > 0 && share < 1 && vertex != border.from && vertex != border.to
                        && isWithinReach(
                            vertex, from + along * share,
                            std::lerp(heightOf(border.from), heightOf(border.to), share)))
                        found[share] = vertex;
                }
            },
            heightsOf(border, 2 * m_reach.height));
        return found;
    }

    void cutAtVertices(const BorderEdge &border)
    {
        m_progress.check();
        // An earlier cut may have handed this edge on to a new triangle.
        const auto moved = m_holders.find(meshEdge(border.from, border.to));
        CellId cell = moved == m_holders.end() ? border.cell : moved->second;
        VertexId from = border.from;
        for (const auto &[share, vertex] : verticesOn(border)) {
            if (!survives(cell, from, vertex) || !survives(cell, border.to, vertex))
                continue;
            Triangle rest = m_data.triangles[cell];
            std::ranges::replace(rest, from, vertex);
            std::ranges::replace(m_data.triangles[cell], border.to, vertex);
            m_cut.insert(meshEdge(from, border.to));
            m_pieces.insert({meshEdge(from, vertex), meshEdge(vertex, border.to)});
            m_cells.push_back(m_cells.at(cell));
            cell = CellId(m_data.triangles.size());
            m_data.triangles.push_back(rest);
            m_holders[meshEdge(border.to, rest[0] + rest[1] + rest[2] - vertex - border.to)] = cell;
            from = vertex;
        }
    }

    MeshData &m_data;
    Cells &m_cells;
    JoinDistance m_reach;
    const Progress &m_progress;
    std::vector<VertexId> m_islandOf; ///< Each vertex has its own, where islands do not matter.
    std::vector<BorderEdge> m_borders;
    BoxIndex m_index;
    std::map<MeshEdge, CellId> m_holders;
    std::set<MeshEdge> m_cut;    ///< Edges that are no more.
    std::set<MeshEdge> m_pieces; ///< What they were cut into.
};

} // namespace

JoinDistance JoinDistance::usualFor(const MeshData &data)
{
    std::vector<double> lengths;
    for (const BorderEdge &border : bordersOf(data))
        lengths.push_back(norm(data.vertices[border.to] - data.vertices[border.from]));
    if (lengths.empty())
        return {0, 0};
    const auto median = lengths.begin() + std::ssize(lengths) / 2;
    std::ranges::nth_element(lengths, median);
    const QRectF bounds = boundsOf(data.vertices);
    const double across =
        std::min(std::hypot(bounds.width(), bounds.height()) / 1000, *median / 50);
    // Tiles of one floor sample its height apart, and so agree less in that. Half a metre
    // or more is a ledge, in the units that most engines have.
    return {across, std::clamp(0.45, across, 8 * across)};
}

void joinSeams(MeshData &data, Cells &cells, JoinDistance reach, const Progress &progress)
{
    if (reach.across > 0)
        SeamJoiner(data, cells, reach, progress).run();
}

void joinUsualSeams(MeshData &data, Cells &cells, const Progress &progress)
{
    const JoinDistance reach = JoinDistance::usualFor(data);
    joinSeams(data, cells, {reach.across / 10, reach.height}, progress);
    joinSeams(data, cells, {reach.across, reach.height, true}, progress);
}

} // namespace pathsmith
