#include "core/analysis/Insight.h"

namespace pathsmith {

Insight findInsight(const Solution &solution, bool withRanges, Progress &progress)
{
    const GraphPtr &graph = solution.prepared.graph;
    Insight insight;
    insight.linkCost = costOfLinks(*graph, solution.result);
    if (solution.isAnyAngle()) {
        // Where it has anything to choose between, the line moves a little with any cost.
        const bool bends = graph->openTerrains().size() > 1 || !graph->map().links.isEmpty();
        for (const TerrainId terrain : graph->openTerrains()) {
            const double cost = graph->map().terrains[terrain].cost;
            const double length =
                solution.lengths.contains(terrain) ? solution.lengths.at(terrain) : 0;
            const std::optional<double> bound = bends ? std::optional(cost) : std::nullopt;
            insight.shares.push_back(
                {terrain, length, length * cost, bound, length > 0 ? bound : std::nullopt});
        }
        insight.hasRanges = true;
        return insight;
    }
    if (solution.promise.guarantee != Guarantee::Optimal) {
        SearchResult optimum = findOptimum(graph, solution.stops, progress);
        if (isDearer(solution.result.cost, optimum.cost))
            insight.better = std::move(optimum);
    }
    if (solution.stops.size() > 2)
        insight.freeCost =
            findOptimum(graph, std::array{solution.stops.front(), solution.stops.back()}, progress)
                .cost;

    insight.shares = terrainShares(*graph, solution.result.path);
    if (withRanges)
        findStableRanges(*graph, solution.stops, insight.better.value_or(solution.result),
                         insight.shares, progress);
    insight.hasRanges = withRanges;
    return insight;
}

} // namespace pathsmith
