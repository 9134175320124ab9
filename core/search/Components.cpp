#include "core/search/Components.h"

namespace pathsmith {
namespace {

/// The cell that is most moves from `origin`, among those of its own component.
CellId lastReached(const Graph &graph, const Components &components, CellId origin,
                   const Progress &progress)
{
    std::vector<bool> seen(graph.shape().cellCount());
    CellId last = origin;
    flood(graph, origin, Direction::Forward, progress, [&](CellId cell, CellId /*from*/) {
        if (seen[cell] || components.labels[cell] != components.labels[origin])
            return false;
        seen[cell] = true;
        last = cell;
        return true;
    });
    return last;
}

/// The open cells in the order in which a depth-first search is done with them. Taken from the
/// last, each can be reached only from its own component or from one that came before (Kosaraju).
std::vector<CellId> finishingOrder(const Graph &graph, const Progress &progress)
{
    constexpr CellId done = CellId(1) << 31;
    const unsigned allowed = connectingMoves(graph);
    std::vector<bool> seen(graph.shape().cellCount());
    std::vector<CellId> order;
    std::vector<CellId> stack;
    for (CellId origin = 0; origin < seen.size(); ++origin) {
        if (graph.isOpen(origin))
            stack.push_back(origin);
        while (!stack.empty()) {
            progress.check();
            const CellId cell = stack.back();
            stack.pop_back();
            if ((cell & done) != 0) {
                order.push_back(cell & ~done);
            } else if (!seen[cell]) {
                seen[cell] = true;
                stack.push_back(cell | done);
                graph.forEachStep(
                    cell, Direction::Forward,
                    [&](CellId next) {
                        if (!seen[next])
                            stack.push_back(next);
                    },
                    allowed);
            }
        }
    }
    return order;
}

} // namespace

Components findComponents(const Graph &graph, const Progress &progress)
{
    Components components;
    components.labels.resize(graph.shape().cellCount());
    const auto label = [&](CellId origin) {
        if (components.labels[origin] != 0 || !graph.isOpen(origin))
            return;
        ++components.count;
        CellId size = 0;
        flood(graph, origin, Direction::Backward, progress, [&](CellId cell, CellId /*from*/) {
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
    };
    if (graph.isDirected()) {
        const std::vector<CellId> order = finishingOrder(graph, progress);
        std::for_each(order.rbegin(), order.rend(), label);
    } else {
        graph.shape().allCells().forEach(label);
    }
    return components;
}

std::vector<bool> reachable(const Graph &graph, CellId origin, Direction direction,
                            const Progress &progress)
{
    return reachable(graph, std::array{origin}, direction, progress);
}

std::vector<bool> reachable(const Graph &graph, std::span<const CellId> origins,
                            Direction direction, const Progress &progress)
{
    std::vector<bool> seen(graph.shape().cellCount());
    for (const CellId origin : origins) {
        flood(graph, origin, direction, progress, [&](CellId cell, CellId /*from*/) {
            if (seen[cell] || !graph.isOpen(cell))
                return false;
            seen[cell] = true;
            return true;
        });
    }
    return seen;
}

std::pair<CellId, CellId> farApartCells(const Graph &graph, const Progress &progress, CellId start)
{
    const Components components = findComponents(graph, progress);
    if (start != noCell && graph.isOpen(start))
        return {start, lastReached(graph, components, start, progress)};
    if (components.cellOfLargest == noCell)
        return {noCell, noCell};
    const CellId goal = lastReached(graph, components, components.cellOfLargest, progress);
    return {lastReached(graph, components, goal, progress), goal};
}

} // namespace pathsmith
