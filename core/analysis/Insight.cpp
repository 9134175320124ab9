#include "core/analysis/Insight.h"

namespace pathsmith {

Insight findInsight(const Solution &solution, bool withRanges, Progress &progress)
{
    const GraphPtr &graph = solution.prepared.graph;
    Insight insight;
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
    if (withRanges) {
        std::vector<TerrainShare> cheapest =
            insight.better ? terrainShares(*graph, insight.better->path) : insight.shares;
        findStableRanges(*graph, solution.stops, cheapest, progress);
        for (std::size_t index = 0; index < cheapest.size(); ++index) {
            insight.shares[index].stableFrom = cheapest[index].stableFrom;
            insight.shares[index].stableTo = cheapest[index].stableTo;
        }
        insight.hasRanges = true;
    }
    return insight;
}

} // namespace pathsmith
