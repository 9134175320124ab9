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
    insight.linkCost = costOfLinks(*graph, solution.result);
    if (withRanges)
        findStableRanges(*graph, solution.stops, insight.better.value_or(solution.result),
                         insight.shares, progress);
    insight.hasRanges = withRanges;
    return insight;
}

} // namespace pathsmith
