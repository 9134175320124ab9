#include "core/fields/Field.h"

#include "core/explain/CellTrace.h"
#include "core/fields/ChokePoints.h"
#include "core/search/Components.h"
#include "core/search/CostField.h"

namespace pathsmith {
namespace {

template <class Value>
void setValues(Field &field, const Graph &graph, Progress &progress, const Value &valueOf)
{
    field.values.assign(graph.shape().cellCount(), Field::noValue);
    for (CellId cell = 0; cell < field.values.size(); ++cell) {
        if (cell % 65536 == 0)
            progress.report(cell, graph.shape().cellCount());
        if (graph.isOpen(cell))
            field.values[cell] = float(valueOf(cell));
    }
}

/// The cells at which the route may end, in order.
std::vector<CellId> endsOf(const Solution &solution)
{
    return solution.rivalGoals() ? solution.goals->cells() : std::vector{solution.stops.back()};
}

/// The heuristic as a lone forward search on the last leg would use it.
Estimate estimateOf(const Solution &solution)
{
    Strategy strategy = solution.strategy;
    if (strategy.algorithm == Algorithm::Bidirectional)
        strategy.algorithm = Algorithm::AStar;
    if (solution.goals)
        return {solution.graph(), strategy, solution.stops[solution.stops.size() - 2],
                solution.goals->cells(), solution.prepared.landmarks};
    return {solution.graph(),      strategy,           solution.stops[solution.stops.size() - 2],
            solution.stops.back(), Direction::Forward, solution.prepared.landmarks};
}

void addSearchHeat(Field &field, const Solution &solution, Progress &progress)
{
    const CellTrace &trace = *solution.trace->cells();
    setValues(field, solution.graph(), progress, [&](CellId cell) {
        const StepStamp closed = trace.stamps()[cell].closed;
        if (!closed.isSet())
            return unreachable;
        const CellEvent event = trace.takenAt(closed.step());
        return field.kind == OverlayKind::G ? event.g : trace.f(event);
    });
    field.title =
        field.kind == OverlayKind::G ? tr("g when first explored") : tr("f when first explored");
    field.isRevealedBySearch = true;
}

void addTrueCost(Field &field, const Solution &solution, Progress &progress)
{
    const Graph &graph = solution.graph();
    const std::vector<CellId> ends = endsOf(solution);
    const std::vector<double> costs = costField(graph, ends, Direction::Backward, progress);
    field.flow.assign(costs.size(), Field::noFlow);
    setValues(field, graph, progress, [&](CellId cell) {
        const CellId next = downhill(graph, costs, ends, cell);
        forEachMove(graph.legalMoves()[cell] & ~linkBit, [&](int move) {
            if (cell + CellId(graph.movesOf(cell)[move].offset) == next)
                field.flow[cell] = std::uint8_t(move);
        });
        return costs[cell];
    });
    field.title = solution.graph().isAnyAngle() ? tr("Cost to the goal through centres")
                                                : tr("True cost to the goal");
}

void addError(Field &field, const Solution &solution, Progress &progress)
{
    const std::vector<double> costs =
        costField(solution.graph(), endsOf(solution), Direction::Backward, progress);
    const Estimate estimate = estimateOf(solution);
    setValues(field, solution.graph(), progress, [&](CellId cell) {
        const double h = estimate.at(solution.graph().shape(), cell);
        return isDearer(h, costs[cell]) || isDearer(costs[cell], h) ? h - costs[cell] : 0;
    });
    field.scale = Field::Scale::Error;
    if (std::ranges::none_of(field.values,
                             [](float error) { return std::isfinite(error) && error > 0; }))
        field.summary = tr("Never too high");
}

void addRegions(Field &field, const Graph &graph, Progress &progress)
{
    const Components components = findComponents(graph, progress);
    setValues(field, graph, progress,
              [&](CellId cell) { return (components.labels[cell] - 1) % 255 + 1; });
    field.scale = Field::Scale::Category;
    field.lines = graph.shape().seams();
    field.summary = countText(components.count, tr("%1 connected region"),
                              tr("%1 connected regions, a colour each"));
}

void addNoReturn(Field &field, const Solution &solution, Progress &progress)
{
    const std::vector<bool> reached =
        reachable(solution.graph(), solution.stops.front(), Direction::Forward, progress);
    const std::vector<bool> safe = reachable(
        solution.graph(), solution.goals ? solution.goals->cells() : std::vector{solution.goal},
        Direction::Backward, progress);
    setValues(field, solution.graph(), progress,
              [&](CellId cell) { return reached[cell] && !safe[cell] ? 1 : unreachable; });
    field.scale = Field::Scale::Alarm;
    field.summary = countText(std::ranges::count(field.values, 1.0F), tr("%1 cell of no return"),
                              tr("%1 cells of no return"));
}

} // namespace

template <> std::span<const Choice> choices<OverlayKind>()
{
    static constexpr auto all = std::to_array<Choice>({
        {"search", "Search", "The explored cells, the open frontier and the path."},
        {"path", "Path only", "The terrain and the path, with nothing over them."},
        {"g", "Cost so far (g)", "A heat map of g, over the explored cells."},
        {"h", "Estimate (h)", "A heat map of the heuristic, everywhere."},
        {"f", "Total (f)", "A heat map of f, over the explored cells."},
        {"true-cost", "True cost to goal",
         "The cheapest cost to the goal from everywhere, and the way there."},
        {"error", "Heuristic's error",
         "How far the heuristic is from the true cost, and where it is too high."},
        {"regions", "Connected regions",
         "The areas within which every cell can reach every other."},
        {"choke-points", "Choke points", "The cells whose blocking alone would cut the route."},
        {"no-return", "Points of no return",
         "The cells that the start can reach, but from which the goal cannot be reached."},
    });
    return all;
}

Field makeField(const FieldParameters &parameters, const Solution &solution, Progress &progress)
{
    const OverlayKind kind = parameters.kind;
    Field field = {kind};
    const Graph &graph = solution.graph();
    if (solution.graph().isAnyAngle() && kind >= OverlayKind::G && kind <= OverlayKind::Error
        && kind != OverlayKind::TrueCost) {
        field.summary = tr("This overlay is for travel through centres");
        return field;
    }
    switch (kind) {
    case OverlayKind::Search:
    case OverlayKind::PathOnly:
        break;
    case OverlayKind::G:
    case OverlayKind::F:
        addSearchHeat(field, solution, progress);
        break;
    case OverlayKind::H:
        setValues(field, graph, progress, [&, estimate = estimateOf(solution)](CellId cell) {
            return estimate.at(graph.shape(), cell);
        });
        field.title = tr("h, the estimate to go");
        break;
    case OverlayKind::TrueCost:
        addTrueCost(field, solution, progress);
        break;
    case OverlayKind::Error:
        addError(field, solution, progress);
        break;
    case OverlayKind::Regions:
        addRegions(field, graph, progress);
        break;
    case OverlayKind::NoReturn:
        addNoReturn(field, solution, progress);
        break;
    case OverlayKind::ChokePoints:
        field.marks = chokePoints(graph, solution.stops, progress, solution.rivalGoals().get());
        field.summary =
            countText(std::ssize(field.marks), tr("%1 choke point"), tr("%1 choke points"));
        break;
    }
    return field;
}

} // namespace pathsmith
