#include "core/anyangle/MeshGoals.h"

#include "core/geometry/Erosion.h"
#include "core/search/GoalCells.h"

namespace pathsmith {

namespace {

bool holds(const Outline &triangle, QPointF point)
{
    for (qsizetype edge = 0; edge < 3; ++edge) {
        if (cross(triangle[(edge + 1) % 3] - triangle[edge], point - triangle[edge]) < 0)
            return false;
    }
    return true;
}

/// The part of the segment from `a` to `b` that lies between two rays from the origin.
std::optional<QLineF> clippedBetween(QPointF a, QPointF b, QPointF first, QPointF last,
                                     double slack)
{
    double low = 0;
    double high = 1;
    for (const QPointF &ray : {first, -last}) {
        const double atA = cross(ray, a);
        const double atB = cross(ray, b);
        const bool isAOut = atA < -slack * ray.manhattanLength() * a.manhattanLength();
        const bool isBOut = atB < -slack * ray.manhattanLength() * b.manhattanLength();
        if (isAOut && isBOut)
            return std::nullopt;
        if (isAOut)
            low = std::max(low, atB <= 0 ? 1 : atA / (atA - atB));
        else if (isBOut)
            high = std::min(high, atA <= 0 ? 0 : atA / (atA - atB));
    }
    if (low > high)
        return std::nullopt;
    return QLineF(a + (b - a) * low, a + (b - a) * high);
}

/// The triangles of a NavMesh that lie in those of its map.
void addTriangles(const NavMesh &navMesh, const Region &cells, std::uint32_t target,
                  std::vector<MeshGoal> &goals)
{
    const Shape &room = navMesh.graph().shape();
    const Region candidates =
        navMesh.isShrunk() ? room.cellsNear(navMesh.source().shape().boundsOf(cells)) : cells;
    candidates.forEach([&](CellId cell) {
        if (navMesh.graph().isOpen(cell) && cells.contains(navMesh.sourceCellOf(cell)))
            goals.push_back({{room.centre(cell), {cell}}, room.outline(cell), target});
    });
}

/// The edges of a NavMesh from which a line could go on over `crossing`, but for the radius or a
/// blocked triangle beyond.
void addEdgesAlong(const NavMesh &navMesh, DirectedEdge crossing, std::uint32_t target,
                   std::vector<MeshGoal> &goals)
{
    const Graph &room = navMesh.graph();
    const Shape &source = navMesh.source().shape();
    const auto add = [&](DirectedEdge own) {
        const QLineF line = own.line(room.shape());
        goals.push_back({{line.center(), {own.cell()}}, {line.p1(), line.p2()}, target});
    };
    if (!navMesh.isShrunk()) {
        add(crossing);
        return;
    }
    const QLineF border = crossing.line(source);
    const double reach = navMesh.source().movement().agentRadius * (1 + 2 * erosionSlack);
    const QRectF around = grown(QRectF(border.p1(), border.p2()).normalized(), reach);
    room.shape().cellsNear(around).forEach([&](CellId cell) {
        for (int edge = 0; edge < 3 && room.isOpen(cell); ++edge) {
            const QLineF line = DirectedEdge(cell, edge).line(room.shape());
            const QPointF nearest = nearestOnSegment(border.center(), line.p1(), line.p2());
            const CellId beyond = room.shape().neighbour(cell, edge);
            const bool isSameFloor = !source.hasFloors()
                                     || std::abs(room.shape().heightAt(cell, nearest)
                                                 - source.heightAt(crossing.cell(), nearest))
                                            <= reach;
            if ((beyond != noCell && room.isOpen(beyond)) || !isSameFloor)
                continue;
            if (distanceToSegment(line.p1(), border.p1(), border.p2()) <= reach
                && distanceToSegment(line.p2(), border.p1(), border.p2()) <= reach) {
                add({cell, edge});
            } else if (norm(nearest - border.center()) <= reach) {
                // One long edge runs past the target, so only the stretch across from it counts.
                const QPointF from = nearestOnSegment(border.p1(), line.p1(), line.p2());
                const QPointF to = nearestOnSegment(border.p2(), line.p1(), line.p2());
                goals.push_back({{(from + to) / 2, {cell}}, {from, to}, target});
            }
        }
    });
}

} // namespace

QLineF MeshGoal::edgeNearest(QPointF point) const
{
    if (corners.size() == 3 && holds(corners, point))
        return {point, point};
    QLineF nearest(middle.point, middle.point);
    double least = std::numeric_limits<double>::infinity();
    for (qsizetype edge = 0; edge < corners.size(); ++edge) {
        const QLineF line(corners[edge], corners[(edge + 1) % corners.size()]);
        if (const double distance = distanceToSegment(point, line.p1(), line.p2());
            distance < least) {
            least = distance;
            nearest = line;
        }
    }
    return nearest;
}

std::optional<QPointF> MeshGoal::nearestBetween(QPointF root, QPointF first, QPointF last,
                                                double slack) const
{
    if (corners.isEmpty()) {
        const QPointF way = middle.point - root;
        return clippedBetween(way, way, first, last, slack) ? std::optional(middle.point)
                                                            : std::nullopt;
    }
    if (corners.size() == 3 && holds(corners, root))
        return root;
    std::optional<QPointF> nearest;
    for (qsizetype edge = 0; edge < corners.size(); ++edge) {
        const std::optional<QLineF> seen = clippedBetween(
            corners[edge] - root, corners[(edge + 1) % corners.size()] - root, first, last, slack);
        if (!seen)
            continue;
        const QPointF point = root + nearestOnSegment({}, seen->p1(), seen->p2());
        if (!nearest || squaredNorm(point - root) < squaredNorm(*nearest - root))
            nearest = point;
    }
    return nearest;
}

MeshGoals MeshGoals::ofTargets(const NavMesh &navMesh, const Targets &targets,
                               const Progress &progress)
{
    const Graph &source = navMesh.source();
    MeshGoals made = {{}, TargetTally(targets), targets.need == Need::Any};
    for (std::uint32_t index = 0; index < targets.all.size(); ++index) {
        progress.check();
        const Target &target = targets.all[index];
        if (target.place) {
            // A place that is too near a wall is reached from beside it.
            MeshPoint point = navMesh.meshPointOf(*target.place, targets.beside ? 2 : 0);
            if (!point.cells.empty()) {
                made.goals.push_back({std::move(point), {}, index});
                continue;
            }
        } else {
            addTriangles(navMesh, target.cells, index, made.goals);
        }
        if (targets.beside)
            forEachEdgeInto(source.shape(), target.cells, [&](DirectedEdge crossing) {
                if (source.isOpen(crossing.cell()) && !source.map().fences.bars(crossing))
                    addEdgesAlong(navMesh, crossing, index, made.goals);
            });
    }
    return made;
}

DistanceBound MeshGoals::bound(const NavMesh &navMesh, Algorithm algorithm) const
{
    // Each disc costs time at every step. Past this many, one disc holds them all.
    constexpr std::size_t mostDiscs = 64;
    std::vector<DistanceBound::Disc> discs;
    for (const MeshGoal &goal : goals) {
        if (discs.empty() || goals.size() <= mostDiscs)
            discs.push_back({goal.middle.point});
        DistanceBound::Disc &disc = discs.back();
        disc.radius = std::max(disc.radius, norm(goal.middle.point - disc.centre));
        for (const QPointF &corner : goal.corners)
            disc.radius = std::max(disc.radius, norm(corner - disc.centre));
    }
    return {navMesh, discs, isAimed && !discs.empty() ? algorithm : Algorithm::Dijkstra};
}

std::vector<std::pair<int, int>> MeshGoals::byPolygon(const ConvexPolygons &polygons) const
{
    std::vector<std::pair<int, int>> pairs;
    for (int goal = 0; goal < std::ssize(goals); ++goal) {
        for (const CellId cell : goals[goal].middle.cells)
            pairs.emplace_back(polygons.polygonOf[cell], goal);
    }
    std::ranges::sort(pairs);
    return pairs;
}

} // namespace pathsmith
