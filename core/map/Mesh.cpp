#include "core/map/Mesh.h"

#include "core/base/Assert.h"
#include "core/base/Limits.h"
#include "core/base/Random.h"

#include <numeric>
#include <utility>

namespace pathsmith {

bool MeshData::isDegenerate(const Triangle &triangle) const
{
    const QPointF first = vertices[triangle[0]];
    const double span =
        squaredNorm(vertices[triangle[1]] - first) + squaredNorm(vertices[triangle[2]] - first);
    return std::abs(turn(triangle)) <= 1e-12 * span || span < 1e-18;
}

void MeshData::dropUnusedVertices()
{
    std::vector<VertexId> renumbered(vertices.size(), noCell);
    for (const Triangle &triangle : triangles) {
        for (const VertexId vertex : triangle)
            renumbered[vertex] = 0;
    }
    VertexId kept = 0;
    for (VertexId vertex = 0; vertex < vertices.size(); ++vertex) {
        if (renumbered[vertex] == noCell)
            continue;
        vertices[kept] = vertices[vertex];
        if (!heights.empty())
            heights[kept] = heights[vertex];
        renumbered[vertex] = kept++;
    }
    renumber(renumbered, kept);
}

void MeshData::renumber(const std::vector<VertexId> &renumbered, VertexId kept)
{
    vertices.resize(kept);
    heights.resize(heights.empty() ? 0 : kept);
    for (Triangle &triangle : triangles) {
        for (VertexId &vertex : triangle)
            vertex = renumbered[vertex];
    }
    for (MeshEdge &edge : closedEdges)
        edge = meshEdge(renumbered[edge.first], renumbered[edge.second]);
    std::erase_if(closedEdges, [](const MeshEdge &edge) { return edge.second == noCell; });
}

void MeshData::fillUnusedVertices()
{
    std::vector<VertexId> renumbered(vertices.size(), noCell);
    for (const Triangle &triangle : triangles) {
        for (const VertexId vertex : triangle)
            renumbered[vertex] = vertex;
    }
    const auto kept = VertexId(std::ssize(renumbered) - std::ranges::count(renumbered, noCell));
    for (VertexId gap = 0, last = kept; last < vertices.size(); ++last) {
        if (renumbered[last] == noCell)
            continue;
        while (renumbered[gap] != noCell)
            ++gap;
        vertices[gap] = vertices[last];
        if (!heights.empty())
            heights[gap] = heights[last];
        renumbered[last] = gap++;
    }
    renumber(renumbered, kept);
}

Mesh::Mesh(MeshData data) : m_data(std::move(data))
{
    validate();
    std::ranges::sort(m_data.closedEdges);
    std::vector<QRectF> boxes;
    boxes.reserve(m_data.triangles.size());
    m_centres.reserve(m_data.triangles.size());
    double logAreas = 0;
    for (CellId cell = 0; cell < m_data.triangles.size(); ++cell) {
        const Outline corners = outline(cell);
        m_centres.push_back((corners[0] + corners[1] + corners[2]) / 3);
        const QRectF &box = boxes.emplace_back(pathsmith::boundsOf(corners));
        m_bounds |= box;
        m_largestCell = std::max({m_largestCell, box.width(), box.height()});
        logAreas += std::logb(m_data.turn(m_data.triangles[cell]));
    }
    m_cellSize = std::exp2(logAreas / double(boxes.size()) / 2) * 0.75;
    m_noise = 1e-9 * m_cellSize
              + 1e-15
                    * std::max(m_bounds.topLeft().manhattanLength(),
                               m_bounds.bottomRight().manhattanLength());
    m_index = BoxIndex(boxes);
    m_bottomUp.resize(cellCount());
    std::iota(m_bottomUp.begin(), m_bottomUp.end(), 0);
    if (!m_data.heights.empty())
        std::ranges::stable_sort(m_bottomUp, {}, [this](CellId cell) { return heightOf(cell); });
    joinNeighbours();
}

void Mesh::validate() const
{
    limits::checkMeshTriangles(double(m_data.triangles.size()));
    if (m_data.triangles.empty())
        throw Error(tr("A mesh needs at least one triangle."));
    const std::size_t count = m_data.vertices.size();
    if (!m_data.heights.empty() && m_data.heights.size() != count)
        throw Error(
            tr("There are %1 heights for %2 vertices.").arg(m_data.heights.size()).arg(count));
    for (std::size_t index = 0; index < count; ++index) {
        const QPointF vertex = m_data.vertices[index];
        if (std::max(std::abs(vertex.x()), std::abs(vertex.y())) > limits::meshCoordinate)
            throw Error(tr("Vertex %1 is past the limit of 1,000,000,000 units from the origin.")
                            .arg(index));
    }
    for (std::size_t index = 0; index < m_data.triangles.size(); ++index) {
        const Triangle &triangle = m_data.triangles[index];
        if (std::ranges::max(triangle) >= count)
            throw Error(tr("Triangle %1 names a vertex that does not exist.").arg(index));
        if (m_data.isDegenerate(triangle))
            throw Error(tr("Triangle %1 has no area.").arg(index));
    }
    if (std::ranges::any_of(m_data.closedEdges,
                            [&](const MeshEdge &edge) { return edge.second >= count; }))
        throw Error(tr("A closed edge names a vertex that does not exist."));
}

void Mesh::joinNeighbours()
{
    struct Side {
        MeshEdge edge;
        CellId cell;
        int move;
    };
    // A counting sort by the lower vertex leaves only a few sides to be sorted by the higher.
    std::vector<std::uint32_t> ends(m_data.vertices.size() + 1);
    for (const Triangle &triangle : m_data.triangles) {
        for (int move = 0; move < 3; ++move)
            ++ends[std::min(triangle[move], triangle[(move + 1) % 3]) + 1];
    }
    std::partial_sum(ends.begin(), ends.end(), ends.begin());
    std::vector<Side> sides(ends.back());
    for (CellId cell = 0; cell < cellCount(); ++cell) {
        const Triangle triangle = corners(cell);
        for (int move = 0; move < 3; ++move) {
            const MeshEdge edge = meshEdge(triangle[move], triangle[(move + 1) % 3]);
            sides[ends[edge.first]++] = {edge, cell, move};
        }
    }
    for (std::uint32_t begin = 0; const std::uint32_t end : ends)
        std::ranges::sort(sides.begin() + std::exchange(begin, end), sides.begin() + end, {},
                          [](const Side &side) { return side.edge.second; });

    m_neighbours.assign(cellCount(), {noCell, noCell, noCell});
    for (auto first = sides.begin(); first != sides.end();) {
        const auto last = std::find_if(first, sides.end(),
                                       [&](const Side &side) { return side.edge != first->edge; });
        if (last - first > 2) {
            ++m_crowdedEdges;
        } else if (last - first == 2
                   && !std::ranges::binary_search(m_data.closedEdges, first->edge)) {
            // Being neighbours is mutual, and an edge leads to one triangle at most.
            PATHSMITH_ASSERT(first[0].cell != first[1].cell
                             && m_neighbours[first[0].cell][first[0].move] == noCell
                             && m_neighbours[first[1].cell][first[1].move] == noCell);
            m_neighbours[first[0].cell][first[0].move] = first[1].cell;
            m_neighbours[first[1].cell][first[1].move] = first[0].cell;
        }
        first = last;
    }
}

ShapePtr Mesh::create(QSize size, const QJsonObject & /*options*/)
{
    limits::checkGridSize(size.width(), size.height());
    limits::checkMeshTriangles(2.0 * size.width() * size.height());
    Random random(1);
    const auto scatter = [&](int at, int last) {
        const int thousandths = at == 0 || at == last ? 0 : random.below(481) - 240;
        return (at * 1000 + thousandths) * 2 / 1000.0;
    };
    MeshData data;
    for (int y = 0; y <= size.height(); ++y) {
        for (int x = 0; x <= size.width(); ++x)
            data.vertices.push_back({scatter(x, size.width()), scatter(y, size.height())});
    }
    const auto stride = VertexId(size.width() + 1);
    for (VertexId a = 0; a < stride * VertexId(size.height()); ++a) {
        if ((a + 1) % stride == 0)
            continue;
        const VertexId b = a + 1;
        const VertexId c = b + stride;
        const VertexId d = a + stride;
        const auto &at = data.vertices;
        const bool falling = squaredNorm(at[c] - at[a]) < squaredNorm(at[d] - at[b]);
        data.triangles.push_back({a, b, falling ? c : d});
        data.triangles.push_back({falling ? a : b, c, d});
    }
    return std::make_shared<Mesh>(std::move(data));
}

QString Mesh::description() const
{
    return countText(cellCount(), tr("Mesh of %1 triangle"), tr("Mesh of %1 triangles"));
}

Triangle Mesh::corners(CellId cell) const
{
    const Triangle &given = m_data.triangles[cell];
    return m_data.turn(given) > 0 ? given : Triangle{given[0], given[2], given[1]};
}

Outline Mesh::outline(CellId cell) const
{
    const Triangle triangle = corners(cell);
    return {m_data.vertices[triangle[0]], m_data.vertices[triangle[1]],
            m_data.vertices[triangle[2]]};
}

double Mesh::heightOf(CellId cell) const
{
    if (m_data.heights.empty())
        return 0;
    const auto &[a, b, c] = m_data.triangles[cell];
    return (m_data.heights[a] + m_data.heights[b] + m_data.heights[c]) / 3;
}

bool Mesh::covers(CellId cell, QPointF point) const
{
    const Outline corners = outline(cell);
    for (int edge = 0; edge < 3; ++edge) {
        const QPointF along = corners[(edge + 1) % 3] - corners[edge];
        if (cross(along, point - corners[edge]) < -m_noise * along.manhattanLength())
            return false;
    }
    return true;
}

CellId Mesh::shownCellAt(QPointF point, const HeightRange &range) const
{
    CellId best = noCell;
    m_index.forEachNear(grown({point, point}, m_noise), [&](CellId cell) {
        if (covers(cell, point) && isShown(cell, range)
            && (best == noCell
                || std::pair(heightOf(cell), cell) > std::pair(heightOf(best), best)))
            best = cell;
    });
    return best;
}

std::vector<CellId> Mesh::cellsAt(QPointF point) const
{
    std::vector<CellId> cells;
    m_index.forEachNear(grown({point, point}, m_noise), [&](CellId cell) {
        if (covers(cell, point))
            cells.push_back(cell);
    });
    return cells;
}

QPointF Mesh::nearestIn(CellId cell, QPointF point) const
{
    const Outline corners = outline(cell);
    const std::array onEdges = {nearestOnSegment(point, corners[0], corners[1]),
                                nearestOnSegment(point, corners[1], corners[2]),
                                nearestOnSegment(point, corners[2], corners[0])};
    return covers(cell, point)
               ? point
               : std::ranges::min(onEdges, {}, [&](QPointF at) { return squaredNorm(at - point); });
}

CellId Mesh::cellOf(Place place) const
{
    const QPointF point = pointOf(place);
    if (!place.height)
        return cellAt(point);
    const std::vector<CellId> cells = cellsAt(point);
    return cells.empty() ? noCell : std::ranges::min(cells, {}, [&](CellId cell) {
        return std::pair(std::abs(heightAt(cell, point) - *place.height), ~cell);
    });
}

Place Mesh::placeOn(CellId cell, QPointF point) const
{
    double scale = 1;
    while (m_cellSize * scale < 100)
        scale *= 10;
    const auto rounded = [&](double value) { return std::round(value * scale) / scale; };
    Place exact = {point.x(), point.y()};
    Place tidy = {rounded(point.x()), rounded(point.y())};
    if (cellOf(tidy) == cell)
        return tidy;
    if (cell == noCell || cellOf(exact) == cell || !hasFloors())
        return exact;
    const Place below = {tidy.x, tidy.y, {}, rounded(heightAt(cell, point))};
    return cellOf(below) == cell ? below : Place{exact.x, exact.y, {}, heightAt(cell, point)};
}

bool Mesh::hasFloors() const
{
    std::call_once(m_floorsSought, [this] {
        for (CellId cell = 0; cell < cellCount() && !m_hasFloors && !m_data.heights.empty(); ++cell)
            m_hasFloors = cellAt(m_centres[cell]) != cell;
    });
    return m_hasFloors;
}

double Mesh::heightAt(CellId cell, QPointF point) const
{
    if (m_data.heights.empty())
        return 0;
    const auto &[a, b, c] = m_data.triangles[cell];
    const QPointF first = m_data.vertices[a];
    const double rise =
        cross(point - first, m_data.vertices[c] - first) * (m_data.heights[b] - m_data.heights[a])
        + cross(m_data.vertices[b] - first, point - first)
              * (m_data.heights[c] - m_data.heights[a]);
    return m_data.heights[a] + rise / m_data.turn(m_data.triangles[cell]);
}

std::vector<std::uint8_t> Mesh::flagsNear(const QRectF &rect) const
{
    std::vector<std::uint8_t> flags(cellCount());
    m_index.forEachNear(rect, [&](CellId cell) { flags[cell] = 1; });
    return flags;
}

Region Mesh::cellsNear(const QRectF &rect) const
{
    // Many cells are quicker to flag than to sort.
    if (rect.width() * rect.height() > m_bounds.width() * m_bounds.height() / 64)
        return allCells().filtered(
            [flags = flagsNear(rect)](CellId cell) { return flags[cell] != 0; });
    std::vector<CellId> cells;
    m_index.forEachNear(rect, [&](CellId cell) { cells.push_back(cell); });
    return Region::of(std::move(cells));
}

std::vector<CellId> Mesh::cellsToPaint(const QRectF &rect) const
{
    if (rect.contains(m_bounds))
        return m_bottomUp;
    std::vector<CellId> cells;
    std::ranges::copy_if(m_bottomUp, std::back_inserter(cells),
                         [flags = flagsNear(rect)](CellId cell) { return flags[cell] != 0; });
    return cells;
}

Region Mesh::cellsWithin(Figure figure, QPointF corner, QPointF opposite) const
{
    const QRectF box = QRectF(corner, opposite).normalized();
    return cellsNear(box).filtered([&](CellId cell) {
        const QPointF offset = m_centres[cell] - box.center();
        return box.contains(m_centres[cell])
               && (figure == Figure::Rectangle
                   || norm({offset.x() / box.width(), offset.y() / box.height()}) <= 0.5);
    });
}

CroppedShape Mesh::cutout(const Region &region) const
{
    MeshData part = m_data;
    part.triangles.clear();
    region.forEach([&](CellId cell) { part.triangles.push_back(m_data.triangles[cell]); });
    part.dropUnusedVertices();
    return {std::make_shared<Mesh>(std::move(part)), region, {}};
}

std::vector<Move> Mesh::moveTable(const Movement & /*movement*/) const
{
    std::vector<Move> table;
    table.reserve(std::size_t(cellCount()) * 3);
    for (CellId cell = 0; cell < cellCount(); ++cell) {
        for (const CellId other : m_neighbours[cell]) {
            const CellId to = other == noCell ? cell : other;
            table.push_back({std::int32_t(to - cell), norm(m_centres[to] - m_centres[cell])});
        }
    }
    return table;
}

std::vector<MoveMask> Mesh::legalMoves(std::span<const std::uint8_t> open,
                                       std::span<const std::uint8_t> barred,
                                       Diagonal /*diagonal*/) const
{
    std::vector<MoveMask> masks(cellCount());
    for (CellId cell = 0; cell < cellCount(); ++cell) {
        for (int move = 0; move < 3; ++move) {
            const CellId other = m_neighbours[cell][move];
            if (open[cell] && other != noCell && open[other])
                masks[cell] |= MoveMask(1 << move);
        }
        if (!barred.empty())
            masks[cell] &= MoveMask(~barred[cell]);
    }
    return masks;
}

std::vector<QPointF> Mesh::moveVectors() const
{
    // Moves may point anywhere. These are the directions in which a heuristic overshoots most.
    constexpr double eighth = std::numbers::pi / 8;
    return {
        {1, 0}, {std::cos(eighth), std::sin(eighth)}, {std::cos(2 * eighth), std::sin(2 * eighth)}};
}

bool Mesh::supports(Setting setting) const
{
    return setting != Setting::Diagonal && setting != Setting::DiagonalCost
           && setting != Setting::AgentRadius;
}

} // namespace pathsmith
