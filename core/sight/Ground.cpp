#include "core/sight/Ground.h"

#include "core/geometry/Erosion.h"

namespace pathsmith {

Site siteOn(const Graph &graph, const Place &place)
{
    const Mesh &mesh = *graph.shape().editableMesh();
    Site site = {mesh.pointOf(place), mesh.cellsAt(mesh.pointOf(place))};
    const CellId meant = site.cells.size() > 1 ? mesh.cellOf(place) : noCell;
    std::erase_if(site.cells, [&](CellId cell) {
        return !graph.isOpen(cell)
               || (meant != noCell
                   && std::abs(mesh.heightAt(cell, site.point) - mesh.heightAt(meant, site.point))
                          > 1e-4 * mesh.cellSize());
    });
    return site;
}

Site nearestSite(const Shape &shape, const Place &place, const std::vector<bool> &allowed)
{
    const Mesh &mesh = *shape.editableMesh();
    const QPointF target = mesh.pointOf(place);
    const CellId meant = mesh.cellOf(place);
    const std::optional<double> height = place.height || meant == noCell || !mesh.hasFloors()
                                             ? place.height
                                             : mesh.heightAt(meant, target);
    Site best = {target};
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

Ground::Ground(GraphPtr graph, const Progress &progress)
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
        const Site from = siteOf(link.from, 2);
        const Site to = siteOf(link.to, 2);
        if (!link.admits(map.unit) || from.cells.empty() || to.cells.empty())
            continue;
        m_portals.push_back({from, to, link.cost, index});
        if (!link.oneWay)
            m_portals.push_back({to, from, link.cost, index});
    }
    for (const Portal &portal : m_portals)
        ends.insert(ends.end(), portal.entry.cells.begin(), portal.entry.cells.end());
    m_polygons.emplace(*m_graph, ends, progress);
    for (int portal = 0; portal < std::ssize(m_portals); ++portal) {
        for (const CellId cell : m_portals[portal].entry.cells)
            m_entries.emplace_back(m_polygons->polygonOf[cell], portal);
    }
    std::ranges::sort(m_entries);
}

Site Ground::siteOf(const Place &place, double reach) const
{
    Site given = siteOn(*m_source, place);
    if (m_graph == m_source || given.cells.empty())
        return given;
    // A point that is just the radius from a wall lies a hair outside what is left.
    const Mesh &mesh = *graph().shape().editableMesh();
    const Shape &source = m_source->shape();
    const double radius = m_source->movement().agentRadius;
    const double height = source.heightAt(given.cells[0], given.point);
    Site site = {given.point};
    double least = (reach + 1.01 * erosionSlack) * radius;
    mesh.cellsNear(grown({given.point, given.point}, least)).forEach([&](CellId cell) {
        const QPointF point = mesh.nearestIn(cell, given.point);
        if (graph().isOpen(cell) && norm(point - given.point) < least
            && (!source.hasFloors()
                || std::abs(mesh.heightAt(cell, point) - height) < radius * (reach + 0.1))) {
            least = norm(point - given.point);
            site = {point, {cell}};
        }
    });
    return site.cells.empty() ? site : siteOn(graph(), placeOf(site));
}

Place Ground::placeOf(const Site &site) const
{
    return {
        site.point.x(),
        site.point.y(),
        {},
        // Even where no floors overlap, a point on a ledge is on the ground both above and below.
        graph().shape().editableMesh()->data().heights.empty()
            ? std::nullopt
            : std::optional(graph().shape().heightAt(site.cells[0], site.point))};
}

std::vector<bool> Ground::reachedFrom(const Site &site, const Progress &progress) const
{
    const Polygons &map = polygons();
    std::vector<bool> isReached(map.polygons.size());
    std::vector<int> pending;
    const auto enter = [&](int polygon) {
        if (!isReached[polygon]) {
            isReached[polygon] = true;
            pending.push_back(polygon);
        }
    };
    for (const CellId cell : site.cells)
        enter(map.polygonOf[cell]);
    while (!pending.empty()) {
        progress.check();
        const int polygon = pending.back();
        pending.pop_back();
        for (int side = map.polygons[polygon].first; side < map.polygons[polygon].end; ++side) {
            if (map.sides[side].twin != Polygons::none)
                enter(map.sides[map.sides[side].twin].polygon);
        }
        for (const auto &[where, portal] : portalsIn(polygon)) {
            for (const CellId cell : m_portals[portal].exit.cells)
                enter(map.polygonOf[cell]);
        }
    }
    std::vector<bool> cells;
    cells.reserve(map.polygonOf.size());
    for (const int polygon : map.polygonOf)
        cells.push_back(polygon != Polygons::none && isReached[polygon]);
    return cells;
}

Aim::Aim(const Ground &ground, QPointF goal, bool estimates)
    : m_scale(ground.graph().cheapest()), m_targets{{goal, 0}}
{
    constexpr std::size_t mostPortals = 128;
    const std::vector<Ground::Portal> &portals = ground.portals();
    if (!estimates || portals.size() > mostPortals) {
        m_ceiling = estimates ? std::ranges::min(portals, {}, &Ground::Portal::cost).cost : 0;
        return;
    }
    // Dijkstra over the links, as if all between them were open.
    std::vector<std::pair<double, const Ground::Portal *>> waiting;
    waiting.reserve(portals.size());
    for (const Ground::Portal &portal : portals)
        waiting.emplace_back(portal.cost + from(portal.exit.point), &portal);
    while (!waiting.empty()) {
        std::swap(*std::ranges::min_element(waiting), waiting.back());
        const auto [rest, taken] = waiting.back();
        waiting.pop_back();
        if (rest < from(taken->entry.point))
            m_targets.emplace_back(taken->entry.point, rest);
        for (auto &[cost, portal] : waiting)
            cost = std::min(cost, portal->cost
                                      + m_scale * norm(portal->exit.point - taken->entry.point)
                                      + rest);
    }
}

} // namespace pathsmith
