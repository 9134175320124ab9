#include "core/explain/TerrainShares.h"

#include "core/base/Limits.h"

namespace pathsmith {

namespace {

/// A path's cost as a function of one terrain's cost.
struct CostLine {
    double fixed = 0;
    double slope = 0;

    CostLine(const Graph &graph, const SearchResult &result, TerrainId terrain)
        : fixed(costOfLinks(graph, result))
    {
        for (const TerrainShare &share : terrainShares(graph, result.path)) {
            if (share.terrain == terrain)
                slope = share.length;
            else
                fixed += share.cost;
        }
    }
};

/// Starts at `limit` and moves inwards. Each cheaper rival found there crosses our line nearer to
/// today's cost, and the last crossing is the bound.
std::optional<double> findBound(const Graph &graph, std::span<const CellId> stops,
                                const GoalCellsPtr &goals, const CostLine &ours, TerrainId terrain,
                                double limit, Progress &progress)
{
    const double today = graph.map().terrains[terrain].cost;
    std::optional<double> bound;
    while (bound != today) {
        const double trial = bound.value_or(limit);
        Map map = graph.map();
        map.terrains[terrain].cost = trial;
        const auto changed =
            std::make_shared<const Graph>(std::move(map), graph.movement(), progress, &graph);
        const CostLine rival(*changed, findOptimum(changed, stops, progress, goals), terrain);
        const double gainInSlope = ours.slope - rival.slope;
        if (std::abs(gainInSlope) <= 1e-9 * std::max(ours.slope, rival.slope))
            break;
        const double crossing = (rival.fixed - ours.fixed) / gainInSlope;
        const double inwards = limit > today ? trial - crossing : crossing - trial;
        if (inwards <= 1e-9 * trial || (gainInSlope > 0) != (limit > today))
            break;
        bound = std::clamp(crossing, std::min(today, limit), std::max(today, limit));
    }
    return bound;
}

} // namespace

QString describeRange(const TerrainShare &share, int digits)
{
    const QString from = shortNumber(share.stableFrom.value_or(0), digits);
    const QString to = shortNumber(share.stableTo.value_or(0), digits);
    if (share.stableFrom && share.stableTo)
        return from == to ? tr("%1 only").arg(from) : tr("%1 to %2").arg(from, to);
    if (share.stableFrom)
        return tr("%1 or more").arg(from);
    return share.stableTo ? tr("up to %1").arg(to) : tr("any cost");
}

std::vector<TerrainShare> terrainShares(const Graph &graph, std::span<const CellId> path)
{
    const Map &map = graph.map();
    std::array<double, 256> lengths = {};
    for (std::size_t index = 1; index < path.size(); ++index) {
        const double length = graph.stepBetween(path[index - 1], path[index]).length;
        lengths[map.cells[path[index - 1]]] += length * (1 - graph.enteredShare());
        lengths[map.cells[path[index]]] += length * graph.enteredShare();
    }
    std::vector<TerrainShare> shares;
    for (const TerrainId terrain : graph.openTerrains())
        shares.push_back(
            {terrain, lengths[terrain], lengths[terrain] * map.terrains[terrain].cost, {}, {}});
    return shares;
}

double costOfLinks(const Graph &graph, const SearchResult &result)
{
    double cost = 0;
    for (const TakenLink &taken : result.links)
        cost += graph.map().links[taken.link].cost;
    return cost;
}

void findStableRanges(const Graph &graph, std::span<const CellId> stops,
                      const SearchResult &cheapest, std::vector<TerrainShare> &shares,
                      Progress &progress, const GoalCellsPtr &goals)
{
    // With one terrain and no links, every path's cost scales alike.
    if (shares.size() < 2 && graph.links().isEmpty())
        return;
    Progress part = progress.part();
    for (std::size_t index = 0; index < shares.size(); ++index) {
        progress.report(double(index), double(shares.size()));
        TerrainShare &share = shares[index];
        const CostLine ours(graph, cheapest, share.terrain);
        share.stableFrom =
            findBound(graph, stops, goals, ours, share.terrain, limits::minCost, part);
        if (share.length > 0)
            share.stableTo =
                findBound(graph, stops, goals, ours, share.terrain, limits::maxCost, part);
    }
}

} // namespace pathsmith
