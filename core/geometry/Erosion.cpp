#include "core/geometry/Erosion.h"

#include "core/base/DisjointSets.h"
#include "core/geometry/DetachedFencesAndLinks.h"
#include "core/geometry/Outlines.h"
#include "core/geometry/Seams.h"

#include <unordered_set>

namespace pathsmith {
namespace {

/// The area inside closed outlines whose holes run the other way round.
double enclosedArea(const Segments &border)
{
    double twice = 0;
    for (const QLineF &line : border)
        twice += cross(line.p1() - border[0].p1(), line.p2() - line.p1());
    return std::abs(twice) / 2;
}

/// The segments in groups, of which no two come within `distance` of each other.
std::vector<Segments> groupsApart(const Segments &segments, double distance)
{
    std::vector<QRectF> boxes;
    boxes.reserve(segments.size());
    for (const QLineF &line : segments)
        boxes.push_back(QRectF(line.p1(), line.p2()).normalized());
    const BoxIndex index(boxes);
    DisjointSets sets(segments.size());
    for (CellId own = 0; own < segments.size(); ++own) {
        index.forEachNear(grown(boxes[own], distance), [&](CellId other) {
            if (sets.find(own) != sets.find(other)
                && distanceBetweenSegments(segments[own].p1(), segments[own].p2(),
                                           segments[other].p1(), segments[other].p2())
                       <= distance)
                sets.unite(own, other);
        });
    }
    std::vector<Segments> groups(segments.size());
    for (CellId own = 0; own < segments.size(); ++own)
        groups[sets.find(own)].push_back(segments[own]);
    std::erase(groups, Segments());
    return groups;
}

/// Outlines are flat. So a mesh whose floors overlap is worked on one triangle at a time, each with
/// the walls that can be reached from it, and these sheets are sewn together.
class Eroder {
public:
    Eroder(const Map &map, double radius, const Progress &progress)
        : m_map(map), m_mesh(*map.shape->editableMesh()), m_snap(snapDistance(m_mesh.bounds())),
          m_radius(std::max(radius, 16 * m_snap)), m_progress(progress),
          m_sheetOf(m_mesh.cellCount())
    {}

    std::optional<Map> run()
    {
        int sheets = 0;
        for (CellId seed = 0; seed < m_mesh.cellCount(); ++seed) {
            if (m_sheetOf[seed] == 0 && !m_map.isBlocked(seed))
                addSheet(growSheet(seed, ++sheets));
            m_sheetOfTriangle.resize(m_data.triangles.size(), sheets);
        }
        if (m_data.triangles.empty())
            return std::nullopt;
        if (m_mesh.hasFloors()) {
            // Only rounding parts the two sides of a seam, and a long reach would fold thin
            // triangles. So the reach starts there, and grows for the gaps that splinters have
            // left.
            for (const double times : {1e-2, 1e-1, 1.0, 1e1, 1e2, 1e3})
                joinSeams(
                    m_data, m_cells,
                    {std::min(times * m_snap, std::max(m_radius / 200, 2 * m_snap)), m_radius / 20},
                    m_progress);
        }
        Map result = {std::make_shared<Mesh>(std::move(m_data)), m_map.terrains, m_cells};
        checkBorders(*result.shape->editableMesh());
        DetachedFencesAndLinks fencesAndLinks =
            DetachedFencesAndLinks::of(m_map, m_mesh.allCells());
        fencesAndLinks.spans.clear();
        fencesAndLinks.layOn(result, m_progress);
        return result;
    }

private:
    bool isWall(DirectedEdge crossing) const
    {
        return crossing.target(m_mesh) == noCell || m_map.isBlocked(crossing.target(m_mesh));
    }

    /// Whether a point lies past an edge where a cell's sheet meets another, however slightly.
    bool isPastSeam(CellId cell, QPointF point) const
    {
        return std::ranges::any_of(std::array{0, 1, 2}, [&](int edge) {
            const DirectedEdge crossing(cell, edge);
            const QLineF line = crossing.line(m_mesh);
            return !isWall(crossing) && m_sheetOf[crossing.target(m_mesh)] != m_sheetOf[cell]
                   && cross(line.p2() - line.p1(), point - line.p1()) < 0;
        });
    }

    std::vector<CellId> growSheet(CellId seed, int sheet)
    {
        std::vector<CellId> cells = {seed};
        m_sheetOf[seed] = sheet;
        for (std::size_t index = 0; index < cells.size() && !m_mesh.hasFloors(); ++index) {
            m_progress.check();
            m_mesh.forEachBeside(cells[index], [&](CellId next) {
                if (next != noCell && m_sheetOf[next] == 0 && !m_map.isBlocked(next))
                    m_sheetOf[cells.emplace_back(next)] = sheet;
            });
        }
        return cells;
    }

    /// The walls of other sheets that are near an edge where this one ends.
    void addWallsBeyond(DirectedEdge seam, Segments &walls) const
    {
        const QLineF line = seam.line(m_mesh);
        std::vector<CellId> cells = {seam.target(m_mesh)};
        std::unordered_set<CellId> seen = {cells[0]};
        for (std::size_t index = 0; index < cells.size(); ++index) {
            for (int edge = 0; edge < 3; ++edge) {
                const DirectedEdge crossing(cells[index], edge);
                const QLineF other = crossing.line(m_mesh);
                if (distanceBetweenSegments(line.p1(), line.p2(), other.p1(), other.p2())
                    > m_radius * (1 + erosionSlack))
                    continue;
                if (isWall(crossing))
                    walls.push_back(other);
                else if (m_sheetOf[crossing.target(m_mesh)] != m_sheetOf[seam.cell()]
                         && seen.insert(crossing.target(m_mesh)).second)
                    cells.push_back(crossing.target(m_mesh));
            }
        }
    }

    /// The outlines of the margin round a sheet's walls. Without floors, the walls enclose the
    /// sheet, and the outlines behind them are left out: the rest then enclose the ground.
    Segments outlinesOn(int sheet, const Segments &walls) const
    {
        constexpr int pieces = 24;
        const double radius = m_radius * (1 + erosionSlack);
        Segments border;
        // GEOS takes time by the square of the number of outlines that it makes at once.
        for (const Segments &group : groupsApart(walls, 2.01 * radius)) {
            for (const Segments &outline : outlinesAround(group, radius, pieces, m_progress)) {
                if (m_mesh.hasFloors() || sourceAt(outline[0].p1(), sheet) != noCell)
                    border.insert(border.end(), outline.begin(), outline.end());
            }
        }
        return border;
    }

    void addSheet(const std::vector<CellId> &cells)
    {
        const int sheet = m_sheetOf[cells[0]];
        Segments walls;
        Segments lines;
        for (const CellId cell : cells) {
            for (int edge = 0; edge < 3; ++edge) {
                const DirectedEdge crossing(cell, edge);
                if (isWall(crossing)) {
                    walls.push_back(crossing.line(m_mesh));
                } else if (m_sheetOf[crossing.target(m_mesh)] != sheet) {
                    lines.push_back(crossing.line(m_mesh));
                    addWallsBeyond(crossing, walls);
                } else if (cell < crossing.target(m_mesh) && isFeature(m_map, crossing)) {
                    lines.push_back(crossing.line(m_mesh));
                }
            }
        }
        m_walls.insert(m_walls.end(), walls.begin(), walls.end());
        m_sheetOfWall.resize(m_walls.size(), sheet);
        TriangleAdder adder(m_data, m_cells);
        if (walls.empty() && cells.size() == 1) {
            const Outline own = m_mesh.outline(cells[0]);
            adder.add({own[0], own[1], own[2]}, m_map.cells[cells[0]],
                      [&](QPointF point) { return m_mesh.heightAt(cells[0], point); });
            return;
        }
        const Area area(outlinesOn(sheet, walls));
        lines.insert(lines.end(), area.border().begin(), area.border().end());
        AreaCheck enclosed;
        for (const Face &face : facesBetween(lines, m_progress)) {
            const bool isEnclosed = area.winding(face.inside) % 2 != 0;
            if (isEnclosed)
                enclosed.add(face);
            if (isEnclosed == m_mesh.hasFloors())
                continue;
            if (const CellId source = sourceAt(face.inside, sheet); source != noCell)
                addFace(face, source, adder);
        }
        enclosed.require(enclosedArea(area.border()),
                         2 * snapDistance(grown(m_mesh.bounds(), m_radius)));
    }

    /// The triangle of a sheet that lies under a point, or noCell.
    CellId sourceAt(QPointF point, int sheet) const
    {
        const std::vector<CellId> under = m_mesh.cellsAt(point);
        const auto source = std::ranges::find_if(under, [&](CellId cell) {
            return m_sheetOf[cell] == sheet && !isPastSeam(cell, point);
        });
        return source == under.end() ? noCell : *source;
    }

    void addFace(const Face &face, CellId source, TriangleAdder &adder) const
    {
        const auto heightAt = [&](QPointF point) {
            const CellId under =
                m_mesh.data().heights.empty() ? noCell : sourceAt(point, m_sheetOf[source]);
            return m_mesh.heightAt(under == noCell ? source : under, point);
        };
        for (const Corners &corners : face.triangles) {
            m_progress.check();
            adder.add(corners, m_map.cells[source], heightAt);
        }
    }

    /// The sheet that a triangle of the result was cut from.
    int sheetUnder(const Mesh &result, CellId cell) const
    {
        if (!m_mesh.hasFloors())
            return m_sheetOfTriangle[cell];
        const QPointF middle = result.centre(cell);
        const CellId source = m_mesh.cellOf({middle.x(), middle.y(), {}, result.heightOf(cell)});
        return source == noCell ? 0 : m_sheetOf[source];
    }

    /// What is left may end only where a wall is the radius away. A border that is further from
    /// every wall of its floor is a crack, and a nearer one would let the agent touch a wall.
    void checkBorders(const Mesh &result) const
    {
        // GEOS smooths dents of up to a hundredth of the radius, at times twice over.
        const double furthest = 1.03 * m_radius + 4 * m_snap;
        const double nearest = (1 - erosionSlack) * m_radius - 4 * m_snap;
        std::vector<QRectF> boxes;
        boxes.reserve(m_walls.size());
        for (const QLineF &wall : m_walls)
            boxes.push_back(grown(QRectF(wall.p1(), wall.p2()).normalized(), furthest));
        const BoxIndex index(boxes);
        for (CellId cell = 0; cell < result.cellCount(); ++cell) {
            m_progress.check();
            for (int edge = 0; edge < 3; ++edge) {
                if (result.neighbour(cell, edge) != noCell)
                    continue;
                const QPointF point = DirectedEdge(cell, edge).line(result).center();
                const int sheet = sheetUnder(result, cell);
                double distance = std::numeric_limits<double>::infinity();
                index.forEachNear({point, point}, [&](CellId wall) {
                    if (m_sheetOfWall[wall] == sheet)
                        distance = std::min(distance, distanceToSegment(point, m_walls[wall].p1(),
                                                                        m_walls[wall].p2()));
                });
                if (distance < nearest || distance > furthest)
                    failToCut(point);
            }
        }
    }

    const Map &m_map;
    const Mesh &m_mesh;
    double m_snap;
    double m_radius; ///< Large enough that snapping cannot close the margin.
    const Progress &m_progress;
    std::vector<int> m_sheetOf; ///< From 1.
    Segments m_walls;           ///< Those that each sheet keeps clear of.
    std::vector<int> m_sheetOfWall;
    std::vector<int> m_sheetOfTriangle; ///< Of the result, before any seam is sewn.
    MeshData m_data;
    Cells m_cells;
};

} // namespace

std::optional<Map> eroded(const Map &map, double radius, const Progress &progress)
{
    return Eroder(map, radius, progress).run();
}

} // namespace pathsmith
