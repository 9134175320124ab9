#include "core/search/CostField.h"

#include "core/map/Shapes.h"
#include "core/search/BestFirstSearch.h"

#include <unordered_set>

namespace pathsmith {

NodeTable dijkstraField(const Graph &graph, std::span<const CellId> origins, Direction direction,
                        Progress &progress, double limit)
{
    const CellId origin = origins.front();
    SearchMemory memory;
    visitShape(graph.shape(), [&](const auto &shape) PATHSMITH_FLATTEN {
        NoListener listener;
        const NeighbourExpander expander(graph, shape, direction, Algorithm::Dijkstra);
        const Priority priority(graph, {.algorithm = Algorithm::Dijkstra}, {}, origin, origin);
        BestFirstSearch search(shape, expander, priority, origin, direction, memory, listener);
        for (const CellId other : origins)
            search.addOrigin(other);
        const double lastF = limit + priority.noiseAt(limit);
        for (std::uint32_t taken = 0; search.hasOpenCells() && search.lowestF() <= lastF; ++taken) {
            if (taken % 8192 == 0)
                progress.report(taken, graph.openCount());
            search.expand(search.take());
        }
    });
    memory.nodes.keepOnlyCosts();
    return std::move(memory.nodes);
}

std::vector<double> costField(const Graph &graph, CellId origin, Direction direction,
                              Progress &progress)
{
    return costField(graph, std::array{origin}, direction, progress);
}

std::vector<double> costField(const Graph &graph, std::span<const CellId> origins,
                              Direction direction, Progress &progress)
{
    std::vector<double> costs(graph.shape().cellCount(), unreachable);
    std::vector<CellId> open(origins.begin(), origins.end());
    std::erase_if(open, [&](CellId origin) { return !graph.isOpen(origin); });
    if (open.empty())
        return costs;
    const NodeTable field = dijkstraField(graph, open, direction, progress);
    for (CellId cell = 0; cell < costs.size(); ++cell)
        costs[cell] = field.isReached(cell) ? field.g(cell) : unreachable;
    return costs;
}

CellId downhill(const Graph &graph, const std::vector<double> &field,
                std::span<const CellId> origins, CellId cell)
{
    const auto isOrigin = [&](CellId each) { return std::ranges::binary_search(origins, each); };
    if (isOrigin(cell) || std::isinf(field[cell]))
        return noCell;
    // Free links make level ground. It is crossed by the fewest of them, so that nobody goes in
    // circles.
    struct Reached {
        CellId cell;
        CellId first;
    };
    QVarLengthArray<Reached, 4> level = {{cell, noCell}};
    std::unordered_set<CellId> seen;
    Reached best = {cell, noCell};
    double least = unreachable;
    const double noise = 1e-6 * graph.cheapest() * graph.shape().cellSize();
    for (qsizetype index = 0; index < level.size() && least > field[cell] + noise; ++index) {
        const Reached at = level[index];
        graph.forEachStep(at.cell, Direction::Forward, [&](CellId next, double cost) {
            const Reached onwards = {next, index == 0 ? next : at.first};
            if ((field[next] < field[cell] || isOrigin(next)) && cost + field[next] < least) {
                least = cost + field[next];
                best = onwards;
            } else if (cost <= noise && next != cell && field[next] == field[cell]
                       && seen.insert(next).second) {
                level.push_back(onwards);
            }
        });
    }
    return best.first;
}

} // namespace pathsmith
