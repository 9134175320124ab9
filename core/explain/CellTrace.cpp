#include "core/explain/CellTrace.h"

namespace pathsmith {

std::vector<NeighbourCheck> CellTrace::checksAt(Step step) const
{
    using Kind = NeighbourCheck::Kind;
    const Graph &graph = m_solution.graph();
    const CellEvent taken = takenAt(step);
    std::vector<NeighbourCheck> checks;
    if (!isTwoWay() && taken.cell == m_solution.stops[legOf(taken.search) + 1])
        return checks;

    const bool countsMoves = m_solution.strategy.countsMoves();
    const std::vector<CellEvent> changes = changesAt(step);
    const auto look = [&](CellId cell, double length, double cost) {
        const std::optional<CellEvent> before = stateAt(cell, step - 1, taken.search);
        NeighbourCheck result = {Kind::NotCheaper, cell, countsMoves ? 1 : length,
                                 countsMoves ? 1 : cost,
                                 before ? std::optional(before->g) : std::nullopt};
        const auto change = std::ranges::find(changes, cell, &CellEvent::cell);
        if (change != changes.end()
            && (!before || !isDearer(taken.g + result.length * result.cost, change->g)))
            result.kind = !before ? Kind::New : (before->isOpen() ? Kind::Cheaper : Kind::Reopened);
        else if (before && !before->isOpen() && !m_solution.strategy.reopens())
            result.kind = Kind::Closed;
        checks.push_back(result);
    };

    if (hasJumped()) {
        for (const CellEvent &change : changes)
            look(change.cell, (change.g - taken.g) / graph.cheapest(), graph.cheapest());
        return checks;
    }
    const Direction direction = directionOf(taken.search);
    for (int move = 0; move < graph.shape().movesUnder(graph.diagonal()); ++move) {
        const CellId next = graph.shape().neighbour(taken.cell, move);
        if (next == noCell)
            continue;
        if ((graph.legalMoves(direction)[taken.cell] >> move & 1) == 0)
            checks.push_back({graph.isOpen(next) ? Kind::Barred : Kind::Wall, next});
        else
            look(next, graph.movesOf(taken.cell)[move].length,
                 direction == Direction::Forward ? graph.moveCost(taken.cell, next, 1)
                                                 : graph.moveCost(next, taken.cell, 1));
    }
    for (const DirectedLink &directed : graph.links().from(taken.cell, direction))
        look(directed.to, directed.cost, 1);
    return checks;
}

std::vector<OpenItem> CellTrace::openList(Step step, Progress &progress) const
{
    return Pathfinder(m_solution.prepared.graph, m_solution.strategy, progress,
                      m_solution.prepared.landmarks, m_solution.goals)
        .openListAt(m_solution.stops, step, progress);
}

void CellTrace::forEachEvent(const std::function<void(const TraceEvent &)> &visit,
                             Progress &progress) const
{
    using enum TraceEvent::Kind;
    const Shape &shape = graph().shape();
    // A node has one parent, so the search from the goal has ids of its own.
    const auto idOf = [&](CellId cell, Direction direction = Direction::Forward) {
        return cell == noCell
                   ? 0
                   : qint64(cell) + 1 + (direction == Direction::Forward ? 0 : shape.cellCount());
    };
    const auto tell = [&](TraceEvent::Kind kind, const CellEvent &state) {
        const Direction direction = directionOf(state.search);
        visit({kind, idOf(state.cell, direction), shape.centre(state.cell),
               idOf(state.parent, direction), state.g, h(state.cell, state.search), f(state)});
    };

    const std::vector<CellId> &stops = m_solution.stops;
    visit({Source, idOf(stops.front()), shape.centre(stops.front())});
    visit({Destination, idOf(stops.back()), shape.centre(stops.back())});
    for (Step step = 1; step <= stepCount(); ++step) {
        progress.report(step, stepCount());
        tell(Expanding, stateAt(cellAt(step), step, searchAt(step)).value());
        for (const CellEvent &change : changesAt(step))
            tell(Generating, change);
    }

    // A viewer draws the chain of parents from the last event. No tree holds a whole path that
    // was found from both ends or in legs, so that path is told once more, a cell at a time.
    const std::vector<CellId> &path = m_solution.result.path;
    const CellId last = path.empty() ? stops.back() : path.back();
    if (!path.empty() && (isTwoWay() || stops.size() > 2)) {
        const qint64 first = 2 * qint64(shape.cellCount()) + 1;
        for (qint64 index = 0; index < std::ssize(path); ++index)
            visit({index + 1 < std::ssize(path) ? Path : End, first + index,
                   shape.centre(path[std::size_t(index)]), index == 0 ? 0 : first + index - 1});
    } else if (const std::optional<CellEvent> arrival = stateAt(last, stepCount());
               arrival && !path.empty()) {
        tell(End, *arrival);
    } else {
        visit({End, idOf(last), shape.centre(last), 0});
    }
}

} // namespace pathsmith
