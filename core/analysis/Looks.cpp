#include "core/analysis/Looks.h"

#include <algorithm>

namespace pathsmith {

std::vector<Look> looksAt(const Solution &solution, Step step)
{
    using Kind = Look::Kind;
    const Trace &trace = *solution.trace;
    const Graph &graph = solution.graph();
    const CellEvent taken = trace.takenAt(step);
    std::vector<Look> looks;
    if (!trace.isTwoWay() && taken.cell == solution.stops[trace.legOf(taken.sweep) + 1])
        return looks;

    const bool countsMoves = solution.strategy.algorithm == Algorithm::BreadthFirst;
    const std::vector<CellEvent> changes = trace.changesAt(step);
    const auto look = [&](CellId cell, double length, double cost) {
        const std::optional<CellEvent> before = trace.stateAt(cell, step - 1, taken.sweep);
        Look result = {Kind::NotCheaper, cell, countsMoves ? 1 : length, countsMoves ? 1 : cost,
                       before ? std::optional(before->g) : std::nullopt};
        const auto change = std::ranges::find(changes, cell, &CellEvent::cell);
        if (change != changes.end()
            && (!before || !isDearer(taken.g + result.length * result.cost, change->g)))
            result.kind = !before ? Kind::New : (before->isOpen() ? Kind::Cheaper : Kind::Reopened);
        else if (before && !before->isOpen() && solution.strategy.reopen == Reopen::No)
            result.kind = Kind::Closed;
        looks.push_back(result);
    };

    if (trace.hasJumped()) {
        for (const CellEvent &change : changes)
            look(change.cell, (change.g - taken.g) / graph.cheapest(), graph.cheapest());
        return looks;
    }
    const Direction direction = trace.directionOf(taken.sweep);
    for (int move = 0; move < graph.shape().movesUnder(graph.diagonal()); ++move) {
        const CellId next = graph.shape().neighbour(taken.cell, move);
        if (next == noCell)
            continue;
        if ((graph.legalMoves(direction)[taken.cell] >> move & 1) == 0)
            looks.push_back({graph.isOpen(next) ? Kind::Barred : Kind::Wall, next});
        else
            look(next, graph.movesOf(taken.cell)[move].length,
                 direction == Direction::Forward ? graph.moveCost(taken.cell, next, 1)
                                                 : graph.moveCost(next, taken.cell, 1));
    }
    for (const Leap &leap : graph.links().from(taken.cell, direction))
        look(leap.to, leap.cost, 1);
    return looks;
}

int partsAfter(const Solution &solution, Step step)
{
    return solution.trace && step < solution.stepCount()
               ? 1 + int(looksAt(solution, step + 1).size())
               : 0;
}

} // namespace pathsmith
