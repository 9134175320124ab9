#include "core/anyangle/NavMesh.h"

#include "core/geometry/Erosion.h"

namespace pathsmith {

MeshPoint meshPointOn(const Graph &graph, const Place &place)
{
    const Mesh &mesh = *graph.shape().editableMesh();
    MeshPoint located = {mesh.pointOf(place), mesh.cellsAt(mesh.pointOf(place))};
    const CellId meant = located.cells.size() > 1 ? mesh.cellOf(place) : noCell;
    std::erase_if(located.cells, [&](CellId cell) {
        return !graph.isOpen(cell)
               || (meant != noCell
                   && std::abs(mesh.heightAt(cell, located.point)
                               - mesh.heightAt(meant, located.point))
                          > 1e-4 * mesh.cellSize());
    });
    return located;
}

MeshPoint nearestMeshPoint(const Shape &shape, const Place &place, const std::vector<bool> &allowed)
{
    const Mesh &mesh = *shape.editableMesh();
    const QPointF target = mesh.pointOf(place);
    const CellId meant = mesh.cellOf(place);
    const std::optional<double> height = place.height || meant == noCell || !mesh.hasFloors()
                                             ? place.height
                                             : mesh.heightAt(meant, target);
    MeshPoint best = {target};
    double least = std::numeric_limits<double>::infinity();
    for (CellId cell = 0; cell < mesh.cellCount(); ++cell) {
        if (!allowed[cell])
            continue;
        const QPointF point = mesh.nearestIn(cell, target);
        if (const double distance =
                std::hypot(norm(point - target), height ? mesh.heightAt(cell, point) - *height : 0);
            distance < least) {
            least = distance;
            best = {point, {cell}};
        }
    }
    for (const CellId cell :
         best.cells.empty() ? std::vector<CellId>() : mesh.cellsAt(best.point)) {
        if (cell != best.cells[0] && allowed[cell]
            && std::abs(mesh.heightAt(cell, best.point) - mesh.heightAt(best.cells[0], best.point))
                   <= 1e-4 * mesh.cellSize())
            best.cells.push_back(cell);
    }
    return best;
}

NavMesh::NavMesh(GraphPtr graph, const Progress &progress)
    : m_source(graph), m_graph(std::move(graph))
{
    const Map &map = m_source->map();
    if (const double radius = m_source->movement().agentRadius; radius > 0) {
        const Map walled = {map.shape, {Terrain::wall(U'#', {})}, Cells(map.cells.size(), 0)};
        m_graph = std::make_shared<const Graph>(eroded(map, radius, progress).value_or(walled),
                                                Movement(), progress);
    }
    std::vector<CellId> ends;
    for (int index = 0; index < map.links.size(); ++index) {
        const Link &link = map.links[index];
        // A link often ends at a ledge, so it is taken from as near as there is room.
        const MeshPoint from = meshPointOf(link.from, 2);
        const MeshPoint to = meshPointOf(link.to, 2);
        if (!link.admits(map.unit) || from.cells.empty() || to.cells.empty())
            continue;
        m_offMeshLinks.push_back({from, to, link.cost, index});
        if (!link.oneWay)
            m_offMeshLinks.push_back({to, from, link.cost, index});
    }
    for (const OffMeshLink &offMeshLink : m_offMeshLinks)
        ends.insert(ends.end(), offMeshLink.entry.cells.begin(), offMeshLink.entry.cells.end());
    m_polygons.emplace(*m_graph, ends, progress);
    for (int offMeshLink = 0; offMeshLink < std::ssize(m_offMeshLinks); ++offMeshLink) {
        for (const CellId cell : m_offMeshLinks[offMeshLink].entry.cells)
            m_entries.emplace_back(m_polygons->polygonOf[cell], offMeshLink);
    }
    std::ranges::sort(m_entries);
}

MeshPoint NavMesh::meshPointOf(const Place &place, double reach) const
{
    MeshPoint given = meshPointOn(*m_source, place);
    if (m_graph == m_source || given.cells.empty())
        return given;
    // A point that is just the radius from a wall lies a hair outside what is left.
    const Mesh &mesh = *graph().shape().editableMesh();
    const Shape &source = m_source->shape();
    const double radius = m_source->movement().agentRadius;
    const double height = source.heightAt(given.cells[0], given.point);
    MeshPoint located = {given.point};
    double least = (reach + 1.01 * erosionSlack) * radius;
    mesh.cellsNear(grown({given.point, given.point}, least)).forEach([&](CellId cell) {
        const QPointF point = mesh.nearestIn(cell, given.point);
        if (graph().isOpen(cell) && norm(point - given.point) < least
            && (!source.hasFloors()
                || std::abs(mesh.heightAt(cell, point) - height) < radius * (reach + 0.1))) {
            least = norm(point - given.point);
            located = {point, {cell}};
        }
    });
    return located.cells.empty() ? located : meshPointOn(graph(), placeOf(located));
}

Place NavMesh::placeOf(const MeshPoint &located) const
{
    return {
        located.point.x(),
        located.point.y(),
        {},
        // Even where no floors overlap, a point on a ledge is on the ground both above and below.
        graph().shape().editableMesh()->data().heights.empty()
            ? std::nullopt
            : std::optional(graph().shape().heightAt(located.cells[0], located.point))};
}

CellId NavMesh::sourceCellOf(CellId cell) const
{
    return isShrunk() ? m_source->shape().cellOf(placeOf({graph().shape().centre(cell), {cell}}))
                      : cell;
}

GraphPtr NavMesh::linkedGraph(const Progress &progress) const
{
    if (m_source->map().links.isEmpty())
        return m_graph;
    Map map = m_graph->map();
    map.links.clear();
    const auto middleOf = [&](CellId cell) { return placeOf({map.shape->centre(cell), {cell}}); };
    for (const OffMeshLink &offMeshLink : m_offMeshLinks) {
        for (const CellId from : offMeshLink.entry.cells) {
            for (const CellId to : offMeshLink.exit.cells)
                map.links << Link{.from = middleOf(from), .to = middleOf(to), .oneWay = true};
        }
    }
    return std::make_shared<const Graph>(std::move(map), Movement(), progress);
}

std::vector<bool> NavMesh::reachedFrom(const MeshPoint &located, const Progress &progress) const
{
    const ConvexPolygons &map = polygons();
    std::vector<bool> isReached(map.polygons.size());
    std::vector<int> pending;
    const auto enter = [&](int polygon) {
        if (!isReached[polygon]) {
            isReached[polygon] = true;
            pending.push_back(polygon);
        }
    };
    for (const CellId cell : located.cells)
        enter(map.polygonOf[cell]);
    while (!pending.empty()) {
        progress.check();
        const int polygon = pending.back();
        pending.pop_back();
        for (int side = map.polygons[polygon].first; side < map.polygons[polygon].end; ++side) {
            if (map.sides[side].twin != ConvexPolygons::none)
                enter(map.sides[map.sides[side].twin].polygon);
        }
        for (const auto &[where, offMeshLink] : linksIn(polygon)) {
            for (const CellId cell : m_offMeshLinks[offMeshLink].exit.cells)
                enter(map.polygonOf[cell]);
        }
    }
    std::vector<bool> cells;
    cells.reserve(map.polygonOf.size());
    for (const int polygon : map.polygonOf)
        cells.push_back(polygon != ConvexPolygons::none && isReached[polygon]);
    return cells;
}

DistanceBound::DistanceBound(const NavMesh &navMesh, std::span<const Disc> goals,
                             Algorithm algorithm)
    : m_scale(navMesh.graph().cheapest())
{
    if (algorithm == Algorithm::Dijkstra) {
        m_ceiling = 0;
        return;
    }
    for (const Disc &goal : goals)
        m_targets.emplace_back(goal.centre, -m_scale * goal.radius);
    constexpr std::size_t mostLinks = 128;
    const std::vector<NavMesh::OffMeshLink> &offMeshLinks = navMesh.offMeshLinks();
    if (offMeshLinks.size() > mostLinks) {
        m_ceiling = std::ranges::min(offMeshLinks, {}, &NavMesh::OffMeshLink::cost).cost;
        return;
    }
    // Dijkstra over the links, as if all between them were open.
    std::vector<std::pair<double, const NavMesh::OffMeshLink *>> waiting;
    waiting.reserve(offMeshLinks.size());
    for (const NavMesh::OffMeshLink &offMeshLink : offMeshLinks)
        waiting.emplace_back(offMeshLink.cost + from(offMeshLink.exit.point), &offMeshLink);
    while (!waiting.empty()) {
        std::swap(*std::ranges::min_element(waiting), waiting.back());
        const auto [rest, taken] = waiting.back();
        waiting.pop_back();
        if (rest < from(taken->entry.point))
            m_targets.emplace_back(taken->entry.point, rest);
        for (auto &[cost, offMeshLink] : waiting)
            cost = std::min(cost, offMeshLink->cost
                                      + m_scale * norm(offMeshLink->exit.point - taken->entry.point)
                                      + rest);
    }
}

} // namespace pathsmith
