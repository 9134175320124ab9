#include "core/edit/Reshape.h"

#include "core/base/LazyArray.h"
#include "core/base/Limits.h"
#include "core/base/Parallel.h"
#include "core/geometry/DetachedFencesAndLinks.h"
#include "core/geometry/Outlines.h"
#include "core/level/TargetMarks.h"
#include "core/map/Grid.h"
#include "core/map/Mesh.h"

#include <QTransform>

#include <numeric>
#include <unordered_map>

namespace pathsmith {

namespace {

CellId nearestCell(const Shape &shape, QPointF point)
{
    const QRectF bounds = shape.bounds();
    point = {std::clamp(point.x(), bounds.left(), bounds.right()),
             std::clamp(point.y(), bounds.top(), bounds.bottom())};
    Region nearby;
    for (double reach = shape.cellSize(); nearby.isEmpty(); reach *= 2)
        nearby = shape.cellsNear(grown(QRectF(point, point), reach));
    CellId best = nearby.runs().front().begin;
    nearby.forEach([&](CellId cell) {
        if (squaredNorm(shape.centre(cell) - point) < squaredNorm(shape.centre(best) - point))
            best = cell;
    });
    return best;
}

/// Gives up, and returns `cell`, where nothing within a few cells of it is open.
CellId nearestOpenCell(const Map &map, CellId cell)
{
    const QPointF point = map.shape->centre(cell);
    CellId best = cell;
    double least = map.isBlocked(cell) ? 12 * map.shape->cellSize() : 0;
    map.shape->cellsNear(grown(QRectF(point, point), least)).forEach([&](CellId nearby) {
        if (const double distance = norm(map.shape->centre(nearby) - point);
            distance < least && !map.isBlocked(nearby)) {
            least = distance;
            best = nearby;
        }
    });
    return best;
}

QString carryFencesAndLinks(const Map &old, Map &map, const QTransform &transform)
{
    DetachedFencesAndLinks fencesAndLinks =
        DetachedFencesAndLinks::of(old, old.shape->allCells()).mapped(transform);
    // Where only vertices have moved, each fence moves with its edge.
    const bool sameCells = old.shape->editableMesh() && map.shape->editableMesh()
                           && old.shape->editableMesh()->data().triangles
                                  == map.shape->editableMesh()->data().triangles;
    map.fences = sameCells ? old.fences : Fences();
    map.links.clear();
    if (sameCells)
        fencesAndLinks.bars.clear();
    return fencesAndLinks.layOn(map, {});
}

/// Carries the routes over to `map`. `transform` takes an old point to its new place.
EditResult carryOver(const Project &old, Map map, const QTransform &transform)
{
    EditResult result = {old, {}};
    result.project.map = std::move(map);
    const Shape &shape = *result.project.map.shape;
    if (!shape.supports(Setting::Travel))
        result.project.settings.movement.travel = Travel::Centres;
    result.loss = carryFencesAndLinks(old.map, result.project.map, transform);
    unlinkLevel(result.project);
    moveMarkedPlaces(result.project, *old.map.shape, [&](const Place &place) {
        return shape.carried(place, transform.map(old.map.shape->pointOf(place)));
    });
    QStringList moved;
    for (std::size_t index = 0; index < old.routes.size(); ++index) {
        bool fellOff = false;
        for (Place &stop : result.project.routes[index].places()) {
            const QPointF point = transform.map(old.map.shape->pointOf(stop));
            stop = shape.carried(stop, point);
            if (shape.cellOf(stop) == noCell) {
                stop =
                    shape.placeOf(nearestOpenCell(result.project.map, nearestCell(shape, point)));
                fellOff = true;
            }
        }
        if (fellOff)
            moved << quoted(old.routes[index].title(index));
    }
    if (!moved.isEmpty()) {
        const QString which =
            moved.size() <= 3 ? moved.join(u", ") : tr("%1 routes").arg(moved.size());
        result.note =
            tr("Ends of %1 fell outside the map, and moved to the nearest cell.").arg(which);
    }
    if (old.source)
        result.note = (tr("The map is no longer linked to its level. ") + result.note).trimmed();
    if (old.frame) {
        const QTransform back = transform.inverted();
        result.project.frame = RobotFrame{
            old.frame->resolution * back.m11(),
            old.frame->toMetres(back.map(QPointF(0, shape.bounds().bottom())), *old.map.shape),
            old.frame->yaw};
    }
    return result;
}

/// What cells become that lie outside the old map.
enum class Outside : std::uint8_t { Open, Blocked };

EditResult sampled(const Project &old, ShapePtr shape, const QTransform &transform, Outside outside,
                   Progress &progress)
{
    Map map = Map::blank(std::move(shape), old.map.terrains);
    const auto wall = [&] {
        const auto found = std::ranges::find(map.terrains, true, &Terrain::blocked);
        return found == map.terrains.end()
                   ? addTerrain(map.terrains, Terrain::wall(U'#', tr("Wall")))
                   : TerrainId(found - map.terrains.begin());
    };
    const QTransform back = transform.inverted();
    TerrainId *cells = map.cells.data();
    const CellId count = map.shape->cellCount();
    for (CellId cell = 0; cell < count; ++cell) {
        if (cell % 65536 == 0)
            progress.report(cell, count);
        const QPointF point = back.map(map.shape->centre(cell));
        const CellId source = old.map.shape->cellAt(point);
        if (source != noCell)
            cells[cell] = old.map.cells[source];
        else if (outside == Outside::Blocked)
            cells[cell] = old.map.shape->isRegular()
                              ? old.map.cells[nearestCell(*old.map.shape, point)]
                              : wall();
    }
    return carryOver(old, std::move(map), transform);
}

double areaOfOutline(const Outline &outline)
{
    double twice = 0;
    for (qsizetype corner = 2; corner < outline.size(); ++corner)
        twice += cross(outline[corner - 1] - outline[0], outline[corner] - outline[0]);
    return twice / 2;
}

} // namespace

EditResult resized(const Project &project, QSize size, QPoint anchor, Progress &progress)
{
    const Grid &grid = requireGrid(*project.map.shape);
    const QSize growth = size - grid.size();
    const QPoint shift =
        grid.alignedShift({growth.width() * anchor.x() / 2, growth.height() * anchor.y() / 2});
    const QPointF offset = grid.centreAt(shift) - grid.centreAt({0, 0});
    return sampled(project, grid.resized(size), QTransform::fromTranslate(offset.x(), offset.y()),
                   Outside::Open, progress);
}

EditResult cropped(const Project &project, const Region &region, Progress &progress)
{
    const CroppedShape cutout = project.map.shape->cutout(region);
    Map map = {cutout.shape, project.map.terrains, {}};
    for (const Region::Run &run : cutout.cells.runs()) {
        progress.check();
        map.cells += project.map.cells.sliced(run.begin, run.end - run.begin);
    }
    return carryOver(project, std::move(map),
                     QTransform::fromTranslate(cutout.shift.x(), cutout.shift.y()));
}

EditResult resampled(const Project &project, ShapePtr shape, Progress &progress)
{
    const QRectF from = project.map.shape->bounds();
    const QRectF to = shape->bounds();
    QTransform transform = QTransform::fromTranslate(to.left(), to.top());
    transform.scale(to.width() / from.width(), to.height() / from.height())
        .translate(-from.left(), -from.top());
    return sampled(project, std::move(shape), transform, Outside::Blocked, progress);
}

EditResult meshed(const Project &project, Progress &progress)
{
    const Map &map = project.map;
    const Shape &shape = *map.shape;
    std::array<bool, 256> isKept = {};
    for (std::size_t id = 0; const Terrain &terrain : map.terrains)
        isKept[id++] =
            !terrain.blocked || std::ranges::any_of(project.units, [&](const Unit &unit) {
                return !seenBy(&unit, terrain).blocked;
            });
    const auto isGround = [&](CellId cell) { return cell != noCell && isKept[map.cells[cell]]; };
    // Neighbours work out a corner differently in its last bits. The first of them decides.
    std::unordered_map<std::int64_t, QPointF> corners;
    const auto tidy = [&](QPointF point) {
        return corners
            .try_emplace(std::llround(point.x() * 64 + 0.013) << 32
                             | std::llround(point.y() * 64 + 0.013),
                         std::round(point.x() * 1e6) / 1e6, std::round(point.y() * 1e6) / 1e6)
            .first->second;
    };
    Segments outlines;
    double groundArea = 0;
    for (CellId cell = 0; cell < shape.cellCount(); ++cell) {
        progress.report(cell, 2.0 * shape.cellCount());
        groundArea += isGround(cell) ? areaOfOutline(shape.outline(cell)) : 0;
        for (int edge = 0; edge < shape.edgeCount() && isGround(cell); ++edge) {
            const DirectedEdge crossing(cell, edge);
            if (isFeature(map, crossing)
                && (!isGround(crossing.target(shape)) || cell < crossing.target(shape)))
                outlines.emplace_back(tidy(crossing.line(shape).p1()),
                                      tidy(crossing.line(shape).p2()));
        }
        limits::checkMeshTriangles(double(outlines.size()) / 2);
    }
    MeshData data;
    Cells cells;
    TriangleAdder adder(data, cells);
    constexpr double straightness = 1e-5;
    AreaCheck ground;
    for (const Face &face :
         facesBetween(straightened(outlines, straightness, [](QPointF /*point*/) { return false; }),
                      progress)) {
        const CellId cell = shape.cellAt(face.inside);
        if (!isGround(cell))
            continue;
        ground.add(face);
        for (const Corners &triangle : face.triangles)
            adder.add(triangle, map.cells[cell]);
    }
    ground.require(groundArea, straightness);
    if (data.triangles.empty())
        throw Error(tr("Every cell is blocked, so the mesh would have no triangles."));
    EditResult result =
        withMap(project, {std::make_shared<Mesh>(std::move(data)), map.terrains, cells});
    result.project.settings.movement.travel = Travel::AnyAngle;
    return result;
}

EditResult withMap(const Project &project, Map map)
{
    return carryOver(project, std::move(map), {});
}

QSize matchingSize(const Shape &shape, const Grid &tiling)
{
    // A mesh has few, uneven cells, and needs the most to keep its form.
    const double own = shape.cellCount();
    const double cells =
        std::max(own, std::min(shape.isRegular() ? 6 * own : std::max(16 * own, 4096.0), 2e6));
    const double columns = shape.bounds().width() / tiling.pitch().width();
    const double rows = shape.bounds().height() / tiling.pitch().height();
    const double scale = std::sqrt(cells / (columns * rows));
    const auto side = [&](double count) {
        return std::clamp(floorToInt(count * scale + 0.5), 1, limits::side);
    };
    return {side(columns), side(rows)};
}

} // namespace pathsmith
