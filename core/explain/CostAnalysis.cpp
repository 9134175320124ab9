#include "core/explain/CostAnalysis.h"

namespace pathsmith {

CostAnalysis analyseCost(const Solution &solution, Ranges ranges, Progress &progress)
{
    const GraphPtr &graph = solution.prepared.graph;
    CostAnalysis analysis;
    analysis.linkCost = costOfLinks(*graph, solution.result);
    if (solution.graph().isAnyAngle()) {
        // Where it has anything to choose between, the line moves a little with any cost.
        const std::map<TerrainId, double> &lengths = solution.line->terrainLengths;
        const bool bends = graph->openTerrains().size() > 1 || !graph->map().links.isEmpty();
        for (const TerrainId terrain : graph->openTerrains()) {
            const double cost = graph->map().terrains[terrain].cost;
            const double length = lengths.contains(terrain) ? lengths.at(terrain) : 0;
            const std::optional<double> bound = bends ? std::optional(cost) : std::nullopt;
            analysis.shares.push_back(
                {terrain, length, length * cost, bound, length > 0 ? bound : std::nullopt});
        }
        analysis.hasRanges = true;
        return analysis;
    }
    if (solution.guarantee.level != Guarantee::Optimal) {
        SearchResult optimum = findOptimum(graph, solution.stops, progress, solution.rivalGoals());
        if (isDearer(solution.result.cost, optimum.cost))
            analysis.better = std::move(optimum);
    }
    if (solution.stops.size() > 2)
        analysis.freeCost =
            findOptimum(graph, std::array{solution.stops.front(), solution.stops.back()}, progress,
                        solution.rivalGoals())
                .cost;

    analysis.shares = terrainShares(*graph, solution.result.path);
    analysis.hasRanges = ranges == Ranges::Find;
    if (analysis.hasRanges)
        findStableRanges(*graph, solution.stops, analysis.better.value_or(solution.result),
                         analysis.shares, progress, solution.rivalGoals());
    return analysis;
}

} // namespace pathsmith
