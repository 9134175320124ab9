#include "core/search/GraphChange.h"

#include <cmath>

namespace pathsmith {

std::optional<GraphChange> GraphChange::between(const Graph &before, const Graph &after)
{
    const std::optional<Region> changed = after.changedSince(before);
    if (!changed)
        return std::nullopt;
    GraphChange change;
    for (const TerrainId terrain : after.openTerrains()) {
        if (terrain < before.map().terrains.size())
            change.share = std::min(change.share, after.map().terrains[terrain].cost
                                                      / before.map().terrains[terrain].cost);
    }
    changed->forEach([&](CellId cell) {
        bool isCheaper = false;
        after.forEachStep(cell, Direction::Forward, [&](CellId next, double cost) {
            isCheaper = isCheaper || cost < before.stepBetween(cell, next).cost;
        });
        if (!isCheaper)
            return;
        change.cheaper.push_back(cell);
        change.spread =
            std::max(change.spread,
                     after.shape().openDistance(change.cheaper[0], cell, after.hasCornerMoves(),
                                                after.movement().diagonalCost));
    });
    return change;
}

bool GraphChange::spares(const SearchResult &result, std::span<const CellId> stops,
                         const Graph &after) const
{
    // A link that is taken may have another number now.
    if (share < 1 || !result.links.empty()
        || !std::ranges::all_of(stops, [&](CellId stop) { return after.isOpen(stop); }))
        return false;
    if (!result.hasPath())
        return cheaper.empty() && result.status == Status::NoPath;
    double cost = 0;
    for (std::size_t index = 1; index < result.path.size(); ++index)
        cost += after.stepBetween(result.path[index - 1], result.path[index]).cost;
    if (std::abs(cost - result.cost) > 1e-12 * result.cost)
        return false;
    if (cheaper.empty())
        return true;

    // A better path would have to pass what is cheaper, on one of its legs.
    const auto distance = [&](CellId from, CellId to) {
        return after.shape().openDistance(from, to, after.hasCornerMoves(),
                                          after.movement().diagonalCost);
    };
    for (std::size_t leg = 1; leg < stops.size(); ++leg) {
        if (after.cheapest()
                * (distance(stops[leg - 1], cheaper[0]) + distance(cheaper[0], stops[leg])
                   - 2 * spread)
            < cost)
            return false;
    }
    return after.links().isEmpty();
}

} // namespace pathsmith
