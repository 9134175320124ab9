#include "core/edit/MeshDrawing.h"
#include "core/edit/Reshape.h"
#include "core/formats/movingai/MovingAi.h"
#include "core/io/Files.h"
#include "core/solve/Solver.h"
#include "tests/bench/Benchmarks.h"
#include "tests/support/Maps.h"

#include <QDirIterator>

#include "core/solve/AnyAngleSolver.h"
#include <DetourNavMesh.h>
#include <DetourNavMeshBuilder.h>
#include <DetourNavMeshQuery.h>

namespace pathsmith {

namespace {

/// A map's open triangles as one tile of Detour's.
class DetourMesh {
public:
    explicit DetourMesh(const Map &map)
    {
        const Mesh &mesh = *map.shape->editableMesh();
        const QRectF bounds = mesh.bounds();
        // A power of two, so that whole coordinates stay exact.
        const double grain =
            std::exp2(std::ceil(std::log2(std::max(bounds.width(), bounds.height()) / 65'000)));
        std::vector<std::uint16_t> vertices;
        for (const QPointF &vertex : mesh.data().vertices) {
            const QPoint at = ((vertex - bounds.topLeft()) / grain).toPoint();
            vertices.insert(vertices.end(), {std::uint16_t(at.x()), 0, std::uint16_t(at.y())});
        }
        std::vector<std::uint16_t> polygons;
        std::vector<std::uint16_t> flags;
        for (CellId cell = 0; cell < mesh.cellCount(); ++cell) {
            const auto [a, b, c] = mesh.corners(cell);
            for (const CellId each : {a, c, b, mesh.neighbour(cell, 2), mesh.neighbour(cell, 1),
                                      mesh.neighbour(cell, 0)})
                polygons.push_back(std::uint16_t(each));
            flags.push_back(map.isBlocked(cell) ? 0 : 1);
        }
        const std::vector<std::uint8_t> areas(flags.size());
        dtNavMeshCreateParams tile = {};
        tile.verts = vertices.data();
        tile.vertCount = int(vertices.size() / 3);
        tile.polys = polygons.data();
        tile.polyFlags = flags.data();
        tile.polyAreas = areas.data();
        tile.polyCount = int(flags.size());
        tile.nvp = 3;
        std::ranges::copy(pointOf(bounds.topLeft()), tile.bmin);
        std::ranges::copy(pointOf(bounds.bottomRight()), tile.bmax);
        tile.cs = tile.ch = float(grain);
        tile.walkableClimb = 1;
        tile.buildBvTree = true;
        unsigned char *data = nullptr;
        int size = 0;
        if (!dtCreateNavMeshData(&tile, &data, &size)
            || dtStatusFailed(m_mesh.init(data, size, DT_TILE_FREE_DATA))
            || dtStatusFailed(m_query.init(&m_mesh, 65'535)))
            qFatal("Detour does not take the mesh.");
    }

    double length(QPointF from, QPointF to)
    {
        const std::array ends = {pointOf(from), pointOf(to)};
        constexpr std::array reach = {0.01F, 1.0F, 0.01F};
        std::array<dtPolyRef, 2> polygons = {};
        for (const int end : {0, 1})
            m_query.findNearestPoly(ends[end].data(), reach.data(), &m_filter, &polygons[end],
                                    nullptr);
        int count = 0;
        int points = 0;
        m_query.findPath(polygons[0], polygons[1], ends[0].data(), ends[1].data(), &m_filter,
                         m_path.data(), &count, int(m_path.size()));
        m_query.findStraightPath(ends[0].data(), ends[1].data(), m_path.data(), count,
                                 m_line.data(), nullptr, nullptr, &points, int(m_path.size()));
        double sum = 0;
        for (int at = 3; at < 3 * points; at += 3)
            sum += std::hypot(m_line[at] - m_line[at - 3], m_line[at + 2] - m_line[at - 1]);
        return sum;
    }

private:
    static std::array<float, 3> pointOf(QPointF point)
    {
        return {float(point.x()), 0, float(point.y())};
    }

    dtNavMesh m_mesh;
    dtNavMeshQuery m_query;
    dtQueryFilter m_filter;
    std::vector<dtPolyRef> m_path = std::vector<dtPolyRef>(20'000);
    std::vector<float> m_line = std::vector<float>(60'000);
};

void benchScenario(const QString &path)
{
    Progress progress;
    const std::vector<ScenarioQuery> all = readScenario({path, readFile(path), progress});
    const Project source = imported(findScenarioMap(path, all[0].map)).project;
    const Map map =
        source.map.shape->editableMesh() ? source.map : meshed(source, progress).project.map;
    // Detour's tiles count in 16 bits.
    if (map.shape->cellCount() > 32'000 || path.contains(u"variants"))
        return;
    std::vector<std::array<QPointF, 2>> queries;
    for (std::size_t index = 0; index < all.size(); index += all.size() / 2001 + 1)
        queries.push_back({source.map.shape->pointOf(all[index].start),
                           source.map.shape->pointOf(all[index].goal)});

    std::optional<AnyAngleSolver> finder;
    std::optional<DetourMesh> detour;
    const double preparing = bestMillisecondsOf(3, [&] {
        finder.emplace(std::make_shared<const Graph>(map, Movement(), progress), Strategy(),
                       progress);
        finder->prepareFor(queries.size(), progress);
    });
    const double theirPreparing = bestMillisecondsOf(3, [&] { detour.emplace(map); });
    std::vector<double> exact(queries.size());
    std::vector<double> theirs(queries.size());
    const double ours = bestMillisecondsOf(3, [&] {
        std::ranges::transform(queries, exact.begin(), [&](const auto &ends) {
            return finder->measure({ends[0].x(), ends[0].y()}, {ends[1].x(), ends[1].y()}, progress)
                .length.value_or(0);
        });
    });
    const double theirTime = bestMillisecondsOf(3, [&] {
        std::ranges::transform(queries, theirs.begin(),
                               [&](const auto &ends) { return detour->length(ends[0], ends[1]); });
    });
    double excess = 0;
    for (std::size_t index = 0; index < queries.size(); ++index)
        excess +=
            exact[index] > 0 ? (theirs[index] / exact[index] - 1) / double(queries.size()) : 0;
    printRow({QFileInfo(path).baseName(), QString::number(map.shape->cellCount()),
              figure(theirTime / ours), figure(100 * excess) + u'%',
              figure(preparing) + " (" + figure(theirPreparing) + ")"});
}

} // namespace

void benchMeshes()
{
    printHeading({"Mesh", "Triangles", "Times as fast as Detour", "Detour's lines are longer by",
                  "Preparing, ms (Detour's)"});
    QStringList paths;
    for (QDirIterator files(publicFile({}), {"*.scen"}, QDir::Files, QDirIterator::Subdirectories);
         files.hasNext();)
        paths << files.next();
    paths.sort();
    std::ranges::for_each(paths, benchScenario);

    const Map map = coveringProject("mesh", 317).map;
    Map drawn;
    const double time = bestMillisecondsOf(3, [&] {
        drawn =
            drawnOn(map, {{Area::of(QPolygonF({{300, 300}, {310, 302}, {304, 311}})), noTerrain}});
    });
    const Region changed = drawn.shape->allCells().filtered([&](CellId cell) {
        return cell >= map.shape->cellCount()
               || drawn.shape->outline(cell) != map.shape->outline(cell);
    });
    printHeading({map.shape->description(), "Triangles that change", "ms"});
    printRow({"Cutting a hole", QString::number(changed.count()), figure(time)});
}

} // namespace pathsmith
