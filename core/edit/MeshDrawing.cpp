#include "core/edit/MeshDrawing.h"

#include "core/base/Error.h"
#include "core/edit/MeshEdits.h"
#include "core/edit/Strokes.h"

#include <ranges>
#include <set>

namespace pathsmith {
namespace {

enum class Edges : std::uint8_t { Fixed, WithOutlines };

Area withBothDirections(const Segments &lines)
{
    Segments both = lines;
    for (const QLineF &line : lines)
        both.emplace_back(line.p2(), line.p1());
    return Area(std::move(both));
}

/// The triangles that some strokes or cuts touch, while they are being replaced.
class MeshRedraw {
public:
    MeshRedraw(const Map &map, const std::vector<MeshStroke> &strokes, const Segments &cuts,
               CellId seed, const HeightRange &heights)
        : m_map(map), m_mesh(*map.shape->editableMesh()), m_strokes(strokes), m_cuts(cuts)
    {
        // Lines that run there and back enclose nothing, so only what they cross is touched.
        const Area cut = withBothDirections(cuts);
        QRectF bounds = cut.bounds();
        for (const MeshStroke &stroke : strokes)
            bounds |= stroke.area.bounds();
        m_touched = m_mesh.cellsNear(grown(bounds, m_tolerance)).filtered([&](CellId cell) {
            return m_mesh.isShown(cell, heights)
                   && (cut.touches(m_mesh.outline(cell), m_tolerance)
                       || std::ranges::any_of(strokes, [&](const MeshStroke &stroke) {
                              return stroke.area.touches(m_mesh.outline(cell), m_tolerance);
                          }));
        });
        if (m_mesh.hasFloors() && !m_touched.isEmpty())
            keepOneFloor(seed);
    }

    Map run()
    {
        Segments lines = keptEdges(Edges::WithOutlines);
        for (const MeshStroke &stroke : m_strokes)
            lines.insert(lines.end(), stroke.area.border().begin(), stroke.area.border().end());
        // The first cut shows which lines still part anything. The second has only those.
        const std::vector<Face> draft = groundBetween(lines);
        const std::vector<Face> faces =
            groundBetween(straightened(outlinesOf(draft), m_tolerance, [&](QPointF point) {
                return m_fixed.contains(keyOfPoint(point));
            }));
        checkArea(draft, faces);
        checkConnections(faces);
        return replacedBy(faces);
    }

private:
    void keepOneFloor(CellId seed)
    {
        if (!m_touched.contains(seed))
            m_touched.forEach([&](CellId cell) {
                seed = !m_touched.contains(seed) || m_mesh.heightOf(cell) > m_mesh.heightOf(seed)
                           ? cell
                           : seed;
            });
        std::vector<CellId> floor = {seed};
        std::set<CellId> seen = {seed};
        for (std::size_t index = 0; index < floor.size(); ++index) {
            m_mesh.forEachBeside(floor[index], [&](CellId next) {
                if (m_touched.contains(next) && seen.insert(next).second)
                    floor.push_back(next);
            });
        }
        m_touched = Region::of(floor);
        for (const CellId cell : floor) {
            if (sourceAt(m_mesh.centre(cell)) != cell)
                throw Error(tr("That would reach two floors at once. Draw it in smaller parts."));
        }
    }

    CellId sourceAt(QPointF point) const
    {
        const std::vector<CellId> cells = m_mesh.cellsAt(point);
        const auto found =
            std::ranges::find_if(cells, [&](CellId cell) { return m_touched.contains(cell); });
        return found == cells.end() ? noCell : *found;
    }

    TerrainId terrainAt(QPointF point) const
    {
        for (const auto &stroke : std::views::reverse(m_strokes)) {
            if (const int winding = stroke.area.winding(point); winding != 0)
                return winding < 0 ? stroke.otherWay.value_or(stroke.terrain) : stroke.terrain;
        }
        const CellId source = sourceAt(point);
        return source == noCell ? noTerrain : m_map.cells[source];
    }

    /// The edges that must stay whatever lies on their two sides: those towards untouched
    /// triangles, cuts, fences, closed edges, and creases in the height. With outlines, those of
    /// terrains too.
    Segments keptEdges(Edges which)
    {
        const bool outlines = which == Edges::WithOutlines;
        Segments lines = m_cuts;
        for (const QLineF &line : m_cuts)
            m_fixed.insert({keyOfPoint(line.p1()), keyOfPoint(line.p2())});
        m_touched.forEach([&](CellId cell) {
            const Triangle corners = m_mesh.corners(cell);
            for (int edge = 0; edge < 3; ++edge) {
                const DirectedEdge crossing(cell, edge);
                const CellId next = crossing.target(m_mesh);
                const QLineF line = crossing.line(m_mesh);
                const bool isClosed = std::ranges::binary_search(
                    m_mesh.data().closedEdges, meshEdge(corners[edge], corners[(edge + 1) % 3]));
                const bool isKept = isClosed
                                    || (next != noCell
                                        && (!m_touched.contains(next) || m_map.fences.bars(crossing)
                                            || std::abs(m_mesh.heightAt(cell, m_mesh.centre(next))
                                                        - m_mesh.heightOf(next))
                                                   > 1000 * m_tolerance));
                if (isKept || (outlines && isFeature(m_map, crossing)))
                    lines.push_back(line);
                if (isKept)
                    m_fixed.insert({keyOfPoint(line.p1()), keyOfPoint(line.p2())});
                if (isClosed)
                    m_closed.push_back(line);
            }
        });
        return lines;
    }

    bool liesOn(const Segments &lines, QPointF a, QPointF b) const
    {
        return std::ranges::any_of(lines, [&](const QLineF &line) {
            return distanceToSegment(a, line.p1(), line.p2()) <= m_tolerance
                   && distanceToSegment(b, line.p1(), line.p2()) <= m_tolerance;
        });
    }

    std::vector<Face> groundBetween(const Segments &lines) const
    {
        std::vector<Face> faces = facesBetween(lines, {});
        std::erase_if(faces, [&](const Face &face) { return terrainAt(face.inside) == noTerrain; });
        return faces;
    }

    /// Taking out the needless lines must have left the same ground.
    void checkArea(const std::vector<Face> &draft, const std::vector<Face> &faces) const
    {
        AreaCheck before;
        double after = 0;
        for (const Face &face : draft)
            before.add(face);
        for (const Face &face : faces)
            after += face.area;
        before.require(after, 2 * m_tolerance + snapDistance(m_mesh.bounds()));
    }

    /// Every edge towards a triangle that stays must still be there, in one piece.
    void checkConnections(const std::vector<Face> &faces) const
    {
        const auto sides = terrainsAtEdges(faces);
        m_touched.forEach([&](CellId cell) {
            for (int edge = 0; edge < 3; ++edge) {
                const CellId next = m_mesh.neighbour(cell, edge);
                const QLineF line = DirectedEdge(cell, edge).line(m_mesh);
                if (next != noCell && !m_touched.contains(next)
                    && terrainAt(line.center()) != noTerrain
                    && !sides.contains(std::minmax({keyOfPoint(line.p1()), keyOfPoint(line.p2())})))
                    failToCut(line.center());
            }
        });
    }

    /// The terrain on each side of each edge.
    std::map<std::pair<PointKey, PointKey>, std::vector<TerrainId>>
    terrainsAtEdges(const std::vector<Face> &faces) const
    {
        std::map<std::pair<PointKey, PointKey>, std::vector<TerrainId>> sides;
        for (const Face &face : faces) {
            const TerrainId terrain = terrainAt(face.inside);
            for (const Corners &corners : face.triangles) {
                for (std::size_t edge = 0; edge < 3; ++edge)
                    sides[std::minmax(
                              {keyOfPoint(corners[edge]), keyOfPoint(corners[(edge + 1) % 3])})]
                        .push_back(terrain);
            }
        }
        return sides;
    }

    Segments outlinesOf(const std::vector<Face> &faces)
    {
        const Segments kept = keptEdges(Edges::Fixed);
        Segments outlines;
        for (const auto &[edge, terrains] : terrainsAtEdges(faces)) {
            const QLineF line(edge.first.first, edge.first.second, edge.second.first,
                              edge.second.second);
            if (terrains.size() != 2 || terrains[0] != terrains[1]
                || liesOn(kept, line.p1(), line.p2()))
                outlines.push_back(line);
        }
        return outlines;
    }

    double heightAt(QPointF point) const
    {
        CellId nearest = sourceAt(point);
        double least = nearest == noCell ? std::numeric_limits<double>::max() : 0;
        m_touched.forEach([&](CellId cell) {
            if (const double distance = least > 0 ? norm(m_mesh.nearestIn(cell, point) - point) : 0;
                distance < least) {
                least = distance;
                nearest = cell;
            }
        });
        return nearest == noCell ? 0 : m_mesh.heightAt(nearest, m_mesh.nearestIn(nearest, point));
    }

    Map replacedBy(const std::vector<Face> &faces) const
    {
        MeshData data = m_mesh.data();
        Map map = m_map;
        TriangleAdder adder(data, map.cells);
        m_touched.forEach([&](CellId cell) {
            for (const VertexId vertex : data.triangles[cell])
                adder.offer(vertex);
        });
        const std::function<double(QPointF)> height = [this](QPointF point) {
            return heightAt(point);
        };
        for (const Face &face : faces) {
            const TerrainId terrain = terrainAt(face.inside);
            for (const Corners &corners : face.triangles) {
                adder.add(corners, terrain, data.heights.empty() ? nullptr : height);
                for (std::size_t edge = 0; edge < 3; ++edge) {
                    if (liesOn(m_closed, corners[edge], corners[(edge + 1) % 3]))
                        data.closedEdges.push_back(
                            meshEdge(adder.vertexAt(corners[edge]),
                                     adder.vertexAt(corners[(edge + 1) % 3])));
                }
            }
        }
        // The last triangles fill the gaps, so that the others keep their numbers.
        for (const auto &run : std::views::reverse(m_touched.runs())) {
            for (CellId cell = run.end; cell-- > run.begin;) {
                data.triangles[cell] = data.triangles.back();
                data.triangles.pop_back();
                map.cells[cell] = map.cells.constLast();
                map.cells.removeLast();
            }
        }
        std::erase_if(data.closedEdges, [](const MeshEdge &edge) { return edge.second == noCell; });
        data.fillUnusedVertices();
        map.shape = std::make_shared<Mesh>(std::move(data));
        return map;
    }

    const Map &m_map;
    const Mesh &m_mesh;
    const std::vector<MeshStroke> &m_strokes;
    const Segments &m_cuts;
    double m_tolerance = 100 * m_mesh.noise();
    Region m_touched;
    std::set<PointKey> m_fixed;
    Segments m_closed;
};

/// Moves each corner that only just misses a vertex onto it. The gap would leave triangles too thin
/// to compute with.
Segments snappedToVertices(const Mesh &mesh, const Segments &lines)
{
    const auto snapped = [&](QPointF point) {
        QPointF nearest = point;
        double reach = 1e-4 * mesh.cellSize();
        mesh.cellsNear(grown({point, point}, reach)).forEach([&](CellId cell) {
            for (const QPointF &vertex : mesh.outline(cell)) {
                if (norm(vertex - point) < reach)
                    reach = norm((nearest = vertex) - point);
            }
        });
        return nearest;
    };
    Segments border;
    for (const QLineF &line : lines) {
        if (const QLineF moved(snapped(line.p1()), snapped(line.p2())); moved.length() > 0)
            border.push_back(moved);
    }
    return border;
}

/// The border of the hole at a point, in order. Empty if it is the outside.
std::vector<DirectedEdge> holeAt(const Mesh &mesh, QPointF point)
{
    std::vector<DirectedEdge> loop(1);
    double least = std::numeric_limits<double>::max();
    for (CellId cell = 0; cell < mesh.cellCount(); ++cell) {
        for (int edge = 0; edge < 3; ++edge) {
            if (mesh.neighbour(cell, edge) != noCell)
                continue;
            const QLineF line = DirectedEdge(cell, edge).line(mesh);
            if (const double distance = distanceToSegment(point, line.p1(), line.p2());
                distance < least) {
                least = distance;
                loop[0] = {cell, edge};
            }
        }
    }
    DirectedEdge next = loop[0];
    for (CellId left = 3 * mesh.cellCount(); left > 0; --left) {
        next = {next.cell(), (next.edge() + 1) % 3};
        if (next == loop[0])
            return loop;
        if (next.target(mesh) == noCell)
            loop.push_back(next);
        else
            next = next.reversed(mesh);
    }
    return {};
}

} // namespace

Map drawnOn(const Map &map, const std::vector<MeshStroke> &strokes, CellId seed,
            const HeightRange &heights)
{
    std::vector<MeshStroke> snapped = strokes;
    for (MeshStroke &stroke : snapped)
        stroke.area = Area(snappedToVertices(*map.shape->editableMesh(), stroke.area.border()));
    return MeshRedraw(map, snapped, {}, seed, heights).run();
}

Map cutAlong(const Map &map, const Segments &lines)
{
    return MeshRedraw(map, {}, snappedToVertices(*map.shape->editableMesh(), lines), noCell, {})
        .run();
}

std::optional<Obstacle> obstacleAt(const Map &map, CellId cell, QPointF point)
{
    const Mesh &mesh = *map.shape->editableMesh();
    Obstacle obstacle = {{}, cell == noCell ? noTerrain : map.cells[cell], noTerrain, cell};
    std::array<double, 256> lengthBeside = {};
    const auto add = [&](const QLineF &line, CellId beside) {
        obstacle.border.push_back(line);
        lengthBeside[beside == noCell ? noTerrain : map.cells[beside]] += line.length();
        obstacle.beside = beside == noCell ? obstacle.beside : beside;
    };
    if (cell == noCell) {
        for (const DirectedEdge crossing : holeAt(mesh, point))
            add({crossing.line(mesh).p2(), crossing.line(mesh).p1()}, crossing.cell());
    } else {
        Progress progress;
        floodCells(map, cell, progress).forEach([&](CellId part) {
            for (int edge = 0; edge < 3; ++edge) {
                if (const CellId next = mesh.neighbour(part, edge);
                    next == noCell || map.cells[next] != obstacle.terrain)
                    add(DirectedEdge(part, edge).line(mesh), next);
            }
        });
    }
    obstacle.around = TerrainId(std::ranges::max_element(lengthBeside) - lengthBeside.begin());
    const bool isEnclosed =
        obstacle.around != noTerrain && Area(obstacle.border).winding(point) > 0;
    return isEnclosed ? std::optional(obstacle) : std::nullopt;
}

Map moveObstacle(const Map &map, const Obstacle &obstacle, QPointF offset)
{
    Segments moved = obstacle.border;
    for (QLineF &line : moved)
        line.translate(offset);
    return drawnOn(map, {{Area(obstacle.border), obstacle.around}, {Area(moved), obstacle.terrain}},
                   obstacle.beside);
}

std::optional<Map> moveCorner(const Map &map, VertexId vertex, QPointF to)
{
    const Mesh &mesh = *map.shape->editableMesh();
    std::vector<DirectedEdge> leaving;
    std::set<VertexId> ends;
    for (const CellId cell : trianglesAround(mesh, vertex)) {
        const Triangle corners = mesh.corners(cell);
        const int edge = int(std::ranges::find(corners, vertex) - corners.begin());
        if (isFeature(map, {cell, edge}))
            ends.insert(corners[(leaving.emplace_back(cell, edge).edge() + 1) % 3]);
        if (isFeature(map, {cell, (edge + 2) % 3}))
            ends.insert(corners[(edge + 2) % 3]);
    }
    if (ends.size() != 2 || leaving.empty())
        return std::nullopt;
    const DirectedEdge out = leaving[0];
    const TerrainId beyond = out.target(mesh) == noCell ? noTerrain : map.cells[out.target(mesh)];
    if (beyond == map.cells[out.cell()])
        return std::nullopt;
    // What lies between the old outline and the new one changes sides.
    ends.erase(mesh.corners(out.cell())[(out.edge() + 1) % 3]);
    const QPolygonF between(
        {mesh.data().vertices[*ends.begin()], out.line(mesh).p1(), out.line(mesh).p2(), to});
    return drawnOn(map, {{Area::of(between), beyond, map.cells[out.cell()]}}, out.cell());
}

} // namespace pathsmith
