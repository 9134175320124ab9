#include "core/search/DefaultRoute.h"

#include "core/search/Components.h"

namespace pathsmith {

std::optional<Route> farApartRoute(const Map &map, const Movement &movement,
                                   const Progress &progress, CellId from)
{
    const auto [start, goal] = farApartCells(Graph(map, movement, progress), progress, from);
    if (start == noCell)
        return std::nullopt;
    return Route::between(map.shape->placeOf(start), map.shape->placeOf(goal));
}

std::optional<Route> roomyRoute(const Map &map, const Movement &movement, const Progress &progress)
{
    const CellId open = Graph(map, movement, progress).openCount();
    const double widest =
        map.shape->supports(Setting::AgentRadius) ? std::min(std::sqrt(open) / 40, 12.0) : 0;
    for (const double radius : {widest, widest / 3}) {
        if (radius < std::max(1.0, movement.agentRadius))
            break;
        Movement bulky = movement;
        bulky.agentRadius = radius;
        const Graph graph(map, bulky, progress);
        if (const Components components = findComponents(graph, progress);
            components.sizeOfLargest > open / 3)
            return farApartRoute(map, bulky, progress);
    }
    return farApartRoute(map, movement, progress);
}

} // namespace pathsmith
