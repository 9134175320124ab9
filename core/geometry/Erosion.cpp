#include "core/geometry/Erosion.h"

#include "core/geometry/Carrying.h"
#include "core/geometry/Outlines.h"
#include "core/geometry/Seams.h"

#include <unordered_set>

namespace pathsmith {
namespace {

/// A triangle's least height.
double widthOf(const Corners &corners)
{
    const auto &[a, b, c] = corners;
    return std::abs(cross(b - a, c - a)) / std::max({norm(b - a), norm(c - b), norm(a - c)});
}

/// More than the error of any point that is computed on a mesh.
double roundingOf(const Mesh &mesh)
{
    const QRectF bounds = mesh.bounds();
    return 1e-12 * (bounds.width() + bounds.height()) + 1e-15 * bounds.center().manhattanLength();
}

/// Outlines are flat. So a mesh whose floors overlap is worked on one triangle at a time, each with
/// the walls that can be reached from it, and these sheets are sewn together.
class Eroder {
public:
    Eroder(const Map &map, double radius, const Progress &progress)
        : m_map(map), m_mesh(*map.shape->editableMesh()), m_radius(radius), m_progress(progress),
          m_sheetOf(m_mesh.cellCount())
    {}

    std::optional<Map> run()
    {
        int sheets = 0;
        for (CellId seed = 0; seed < m_mesh.cellCount(); ++seed) {
            if (m_sheetOf[seed] == 0 && !m_map.isBlocked(seed))
                addSheet(growSheet(seed, ++sheets));
        }
        if (m_data.triangles.empty())
            return std::nullopt;
        if (sheets > 1) {
            // Only rounding parts the two sides of a seam, and a long reach would fold thin
            // triangles. So the reach starts there, and grows for the gaps that splinters have
            // left.
            for (const double times : {1.0, 1e1, 1e2, 1e3, 1e4})
                joinSeams(m_data, m_cells,
                          {std::min(times * m_rounding, m_radius / 200), m_radius / 20},
                          m_progress);
        }
        Map result = {std::make_shared<Mesh>(std::move(m_data)), m_map.terrains, m_cells};
        Traffic traffic = Traffic::of(m_map, m_mesh.allCells());
        traffic.spans.clear();
        traffic.layOn(result, m_progress);
        return result;
    }

private:
    bool isWall(Passage passage) const
    {
        return passage.target(m_mesh) == noCell || m_map.isBlocked(passage.target(m_mesh));
    }

    /// Whether a point lies past an edge where a cell's sheet meets another, however slightly.
    bool isPastSeam(CellId cell, QPointF point) const
    {
        return std::ranges::any_of(std::array{0, 1, 2}, [&](int edge) {
            const Passage passage(cell, edge);
            const QLineF line = passage.line(m_mesh);
            return !isWall(passage) && m_sheetOf[passage.target(m_mesh)] != m_sheetOf[cell]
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
    void addWallsBeyond(Passage seam, Segments &walls) const
    {
        const QLineF line = seam.line(m_mesh);
        std::vector<CellId> cells = {seam.target(m_mesh)};
        std::unordered_set<CellId> seen = {cells[0]};
        for (std::size_t index = 0; index < cells.size(); ++index) {
            for (int edge = 0; edge < 3; ++edge) {
                const Passage passage(cells[index], edge);
                const QLineF other = passage.line(m_mesh);
                if (distanceBetweenSegments(line.p1(), line.p2(), other.p1(), other.p2())
                    > m_radius * (1 + erosionSlack))
                    continue;
                if (isWall(passage))
                    walls.push_back(other);
                else if (m_sheetOf[passage.target(m_mesh)] != m_sheetOf[seam.cell()]
                         && seen.insert(passage.target(m_mesh)).second)
                    cells.push_back(passage.target(m_mesh));
            }
        }
    }

    void addSheet(const std::vector<CellId> &cells)
    {
        constexpr int pieces = 24;
        const int sheet = m_sheetOf[cells[0]];
        Segments walls;
        Segments lines;
        for (const CellId cell : cells) {
            for (int edge = 0; edge < 3; ++edge) {
                const Passage passage(cell, edge);
                if (isWall(passage)) {
                    walls.push_back(passage.line(m_mesh));
                } else if (m_sheetOf[passage.target(m_mesh)] != sheet) {
                    lines.push_back(passage.line(m_mesh));
                    addWallsBeyond(passage, walls);
                } else if (cell < passage.target(m_mesh) && isFeature(m_map, passage)) {
                    lines.push_back(passage.line(m_mesh));
                }
            }
        }
        TriangleAdder adder(m_data, m_cells);
        if (walls.empty() && cells.size() == 1) {
            const Outline own = m_mesh.outline(cells[0]);
            adder.add({own[0], own[1], own[2]}, m_map.cells[cells[0]],
                      [&](QPointF point) { return m_mesh.heightAt(cells[0], point); });
            return;
        }
        const Area margin(outlineAround(walls, m_radius * (1 + erosionSlack), pieces));
        lines.insert(lines.end(), margin.border().begin(), margin.border().end());

        for (const Corners &corners : triangulateBetween(noded(lines))) {
            m_progress.check();
            if (margin.winding(middleOf(corners)) % 2 != 0)
                continue;
            // Rounding bends a seam where it is cut, and a splinter in that bend would keep it from
            // being sewn.
            if (m_mesh.hasFloors() && widthOf(corners) < m_rounding)
                continue;
            const std::vector<CellId> under = m_mesh.cellsAt(middleOf(corners));
            const auto source = std::ranges::find_if(under, [&](CellId cell) {
                return m_sheetOf[cell] == sheet && !isPastSeam(cell, middleOf(corners));
            });
            if (source != under.end())
                adder.add(corners, m_map.cells[*source],
                          [&](QPointF point) { return m_mesh.heightAt(*source, point); });
        }
    }

    const Map &m_map;
    const Mesh &m_mesh;
    double m_radius;
    double m_rounding = std::min(roundingOf(m_mesh), m_radius / 2000);
    const Progress &m_progress;
    std::vector<int> m_sheetOf; ///< From 1.
    MeshData m_data;
    Cells m_cells;
};

} // namespace

std::optional<Map> eroded(const Map &map, double radius, const Progress &progress)
{
    return Eroder(map, radius, progress).run();
}

} // namespace pathsmith
