#include "core/search/Components.h"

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

Components findComponents(const Graph &graph, const Progress &progress)
{
    Components components;
    components.labels.resize(graph.shape().cellCount());

    for (CellId origin = 0; origin < components.labels.size(); ++origin) {
        if (components.labels[origin] != 0 || !graph.isOpen(origin))
            continue;
        ++components.count;
        CellId size = 0;
        flood(graph, origin, connectingMoves(graph), progress, [&](CellId cell, CellId /*from*/) {
            if (components.labels[cell] != 0)
                return false;
            components.labels[cell] = components.count;
            ++size;
            return true;
        });
        if (size > components.sizeOfLargest) {
            components.sizeOfLargest = size;
            components.cellOfLargest = origin;
        }
    }
    return components;
}

std::pair<CellId, CellId> farApartCells(const Graph &graph, const Progress &progress)
{
    const CellId seed = findComponents(graph, progress).cellOfLargest;
    if (seed == noCell)
        return {noCell, noCell};
    const CellId goal = lastReached(graph, seed, progress);
    return {lastReached(graph, goal, progress), goal};
}

} // namespace pathsmith
