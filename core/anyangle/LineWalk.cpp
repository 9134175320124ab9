#include "core/anyangle/LineWalk.h"

#include "core/map/Mesh.h"

#include <unordered_map>

namespace pathsmith {
namespace {

/// A triangle that a segment touches, and the shares of the segment between which it does.
struct TouchedTriangle {
    CellId cell;
    int parent;
    double enter;
    double leave;
};

TouchedTriangle touchOf(const Outline &outline, QPointF from, QPointF to, double slack)
{
    TouchedTriangle touch = {noCell, -1, 0, 1};
    for (int edge = 0; edge < 3; ++edge) {
        const QPointF along = outline[(edge + 1) % 3] - outline[edge];
        const double inside = cross(along, from - outline[edge]) + slack * along.manhattanLength();
        const double rate = cross(along, to - from);
        if (rate > 0)
            touch.enter = std::max(touch.enter, -inside / rate);
        else if (rate < 0)
            touch.leave = std::min(touch.leave, -inside / rate);
        else if (inside < 0)
            touch.leave = -1;
    }
    return touch;
}

/// Gives each stretch of a segment to the cheapest terrain that touches it.
void charge(const Map &map, std::span<const TouchedTriangle> touches, double length, LineWalk &walk)
{
    if (std::ranges::all_of(touches, [&](const TouchedTriangle &touch) {
            return map.cells[touch.cell] == map.cells[touches[0].cell];
        })) {
        walk.lengths[map.cells[touches[0].cell]] += length;
        return;
    }
    std::vector<std::tuple<double, int, TerrainId>> events;
    for (const TouchedTriangle &touch : touches)
        events.insert(events.end(), {{touch.enter, -1, map.cells[touch.cell]},
                                     {touch.leave, 1, map.cells[touch.cell]}});
    std::ranges::sort(events);
    std::map<std::pair<double, TerrainId>, int> present;
    TerrainId cheapest = map.cells[touches[0].cell];
    for (double paid = 0; const auto &[share, change, terrain] : events) {
        walk.lengths[cheapest] += (share - std::exchange(paid, share)) * length;
        const std::pair key(map.terrains[terrain].cost, terrain);
        present[key] -= change;
        if (present[key] == 0)
            present.erase(key);
        cheapest = present.empty() ? cheapest : present.begin()->first.second;
    }
}

} // namespace

/// A search over the triangles that the line touches. Following one edge at a time would have to
/// guess at every vertex, and the line runs from vertex to vertex.
std::optional<LineWalk> walkLine(const Graph &graph, std::span<const QPointF> points,
                                 std::span<const CellId> from, std::span<const CellId> to)
{
    const Mesh &mesh = *graph.shape().editableMesh();
    const double slack = 8 * mesh.noise();
    LineWalk walk;
    std::vector<TouchedTriangle> touches;
    std::vector<std::size_t> firstOfSegment;
    std::unordered_map<CellId, std::size_t> seenAt; // The last segment that touched each triangle.
    std::vector<std::pair<CellId, int>> arrivals;
    for (const CellId cell : from)
        arrivals.emplace_back(cell, -1);
    for (std::size_t point = 1; point < points.size() && !arrivals.empty(); ++point) {
        const QPointF a = points[point - 1];
        const QPointF b = points[point];
        const std::size_t first = firstOfSegment.emplace_back(touches.size());
        const auto add = [&](CellId cell, int parent) {
            if (seenAt[cell] == point)
                return;
            // Triangles on the two sides of an obstacle may both touch the segment, and each other.
            const TouchedTriangle touch = touchOf(mesh.outline(cell), a, b, slack);
            const TouchedTriangle last = parent < int(first) ? touch : touches[parent];
            if (std::max(touch.enter, last.enter) > std::min(touch.leave, last.leave))
                return;
            seenAt[cell] = point;
            touches.push_back({cell, parent, touch.enter, touch.leave});
        };
        for (const auto &[cell, parent] : std::exchange(arrivals, {}))
            add(cell, parent);
        for (std::size_t index = first; index < touches.size(); ++index) {
            const CellId cell = touches[index].cell;
            forEachMove(graph.legalMoves()[cell] & ~linkBit,
                        [&](int edge) { add(mesh.neighbour(cell, edge), int(index)); });
            if (touches[index].leave == 1)
                arrivals.emplace_back(cell, int(index));
        }
        if (!arrivals.empty())
            charge(graph.map(), std::span(touches).subspan(first), norm(b - a), walk);
    }
    const auto last = std::ranges::find_first_of(arrivals, to, {}, &std::pair<CellId, int>::first);
    if (last == arrivals.end())
        return std::nullopt;
    walk.atPoints = {last->first};
    for (int index = last->second; index >= 0; index = touches[index].parent) {
        if (walk.path.empty() || walk.path.back() != touches[index].cell)
            walk.path.push_back(touches[index].cell);
        if (touches[index].parent < int(firstOfSegment.back())) {
            walk.atPoints.push_back(touches[index].cell);
            firstOfSegment.pop_back();
        }
    }
    std::ranges::reverse(walk.path);
    std::ranges::reverse(walk.atPoints);
    for (const auto &[terrain, length] : walk.lengths)
        walk.cost += length * graph.map().terrains[terrain].cost;
    return walk;
}

std::vector<QPointF> withoutNeedlessBends(const Graph &graph, const std::vector<QPointF> &points,
                                          const LineWalk &walk)
{
    const auto costBetween = [&](std::size_t from, std::size_t to) {
        const std::optional<LineWalk> part =
            walkLine(graph, std::array{points[from], points[to]}, {&walk.atPoints[from], 1},
                     {&walk.atPoints[to], 1});
        return part ? part->cost : std::numeric_limits<double>::infinity();
    };
    std::vector<QPointF> kept = {points[0]};
    std::size_t anchor = 0;
    double sinceAnchor = costBetween(0, 1);
    for (std::size_t point = 1; point + 1 < points.size(); ++point) {
        const double next = costBetween(point, point + 1);
        if (const double direct = costBetween(anchor, point + 1);
            std::isfinite(direct) && direct <= (sinceAnchor + next) * (1 + 1e-10)) {
            sinceAnchor = direct;
        } else {
            kept.push_back(points[anchor = point]);
            sinceAnchor = next;
        }
    }
    kept.push_back(points.back());
    return kept;
}

} // namespace pathsmith
