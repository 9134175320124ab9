#include "core/search/CostField.h"

#include "core/map/Shapes.h"
#include "core/search/Sweep.h"

namespace pathsmith {

std::vector<double> costField(const Graph &graph, CellId origin, Direction direction,
                              Progress &progress)
{
    std::vector<double> costs(graph.shape().cellCount(), unreachable);
    if (!graph.isOpen(origin))
        return costs;
    visitShape(graph.shape(), [&](const auto &shape) PATHSMITH_FLATTEN {
        Scratch scratch;
        NoListener listener;
        const NeighbourExpander expander(graph, shape, direction, false);
        const Ranking ranking(graph, {.algorithm = Algorithm::Dijkstra}, {}, origin, origin);
        Sweep sweep(shape, expander, ranking, origin, direction, scratch, listener);
        for (std::uint32_t taken = 0; sweep.hasOpenCells(); ++taken) {
            if (taken % 8192 == 0)
                progress.report(taken, graph.openCount());
            const CellId cell = sweep.take();
            costs[cell] = sweep.nodes().g(cell);
            sweep.expand(cell);
        }
    });
    return costs;
}

CellId downhill(const Graph &graph, const std::vector<double> &field, CellId cell)
{
    CellId best = noCell;
    double least = unreachable;
    graph.forEachNeighbour(cell, [&](CellId next, double length) {
        const double total = graph.moveCost(cell, next, length) + field[next];
        if (field[next] < field[cell] && total < least) {
            least = total;
            best = next;
        }
    });
    return best;
}

} // namespace pathsmith
