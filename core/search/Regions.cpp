#include "core/search/Regions.h"

namespace pathsmith {

namespace {

CellId lastReached(const Graph &graph, CellId origin, const Progress &progress)
{
    std::vector<bool> seen(graph.shape().cellCount());
    CellId last = origin;
    flood(graph, origin, connectingMoves(graph), progress, [&](CellId cell, CellId /*from*/) {
        if (seen[cell])
            return false;
        seen[cell] = true;
        last = cell;
        return true;
    });
    return last;
}

} // namespace

Regions findRegions(const Graph &graph, const Progress &progress)
{
    Regions regions;
    regions.labels.resize(graph.shape().cellCount());
    CellId largest = 0;
    for (CellId origin = 0; origin < regions.labels.size(); ++origin) {
        if (regions.labels[origin] != 0 || !graph.isOpen(origin))
            continue;
        ++regions.count;
        CellId size = 0;
        flood(graph, origin, connectingMoves(graph), progress, [&](CellId cell, CellId /*from*/) {
            if (regions.labels[cell] != 0)
                return false;
            regions.labels[cell] = regions.count;
            ++size;
            return true;
        });
        if (size > largest) {
            largest = size;
            regions.cellOfLargest = origin;
        }
    }
    return regions;
}

std::pair<CellId, CellId> farApartCells(const Graph &graph, const Progress &progress)
{
    const CellId seed = findRegions(graph, progress).cellOfLargest;
    if (seed == noCell)
        return {noCell, noCell};
    const CellId goal = lastReached(graph, seed, progress);
    return {lastReached(graph, goal, progress), goal};
}

} // namespace pathsmith
