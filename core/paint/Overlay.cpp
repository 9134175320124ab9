#include "core/paint/Overlay.h"

#include "core/analysis/ChokePoints.h"
#include "core/map/Mesh.h"
#include "core/paint/Colors.h"
#include "core/search/Components.h"
#include "core/search/CostField.h"

namespace pathsmith {

namespace {

constexpr float noValue = std::numeric_limits<float>::infinity();

/// Spreads the shades `first` to `last` over the values that `selects`, and adds their ramp.
template <class Selects>
void shadeValues(Overlay &overlay, Ramp ramp, int first, int last, const Selects &selects)
{
    bool any = false;
    for (const float value : overlay.values) {
        if (std::isfinite(value) && selects(value)) {
            ramp.low = std::min<double>(ramp.low, std::abs(value));
            ramp.high = std::max<double>(ramp.high, std::abs(value));
            any = true;
        }
    }
    if (!any)
        return;
    const double perValue =
        ramp.high > ramp.low * (1 + 1e-6) ? (last - first) / (ramp.high - ramp.low) : 0;
    overlay.shades.resize(overlay.values.size());
    for (std::size_t cell = 0; cell < overlay.values.size(); ++cell) {
        if (const float value = overlay.values[cell]; std::isfinite(value) && selects(value))
            overlay.shades[cell] =
                std::uint8_t(first + int((std::abs(value) - ramp.low) * perValue));
    }
    for (int shade = first; shade <= last; ++shade)
        overlay.palette[shade] = ramp.color(double(shade - first) / (last - first));
    overlay.ramps.push_back(std::move(ramp));
}

void shadeAsHeat(Overlay &overlay, const QString &title)
{
    shadeValues(overlay, {title, heatColor, unreachable, 0}, 1, 255,
                [](float /*value*/) { return true; });
}

template <class Value>
void setValues(Overlay &overlay, const Graph &graph, Progress &progress, const Value &valueOf)
{
    overlay.values.assign(graph.shape().cellCount(), noValue);
    for (CellId cell = 0; cell < overlay.values.size(); ++cell) {
        if (cell % 65536 == 0)
            progress.report(cell, graph.shape().cellCount());
        if (graph.isOpen(cell))
            overlay.values[cell] = float(valueOf(cell));
    }
}

/// The heuristic as a lone forward search on the last leg would use it.
Estimate estimateOf(const Solution &solution)
{
    Strategy strategy = solution.strategy;
    if (strategy.algorithm == Algorithm::Bidirectional)
        strategy.algorithm = Algorithm::AStar;
    return {solution.graph(),      strategy,           solution.stops[solution.stops.size() - 2],
            solution.stops.back(), Direction::Forward, solution.prepared.landmarks};
}

void addSearchHeat(Overlay &overlay, const Solution &solution, Progress &progress)
{
    const Trace &trace = *solution.trace;
    setValues(overlay, solution.graph(), progress, [&](CellId cell) {
        const Stamp closed = trace.stamps()[cell].closed;
        if (!closed.isSet())
            return unreachable;
        const CellEvent event = trace.takenAt(closed.step());
        return overlay.kind == OverlayKind::G ? event.g : trace.f(event);
    });
    shadeAsHeat(overlay, overlay.kind == OverlayKind::G ? tr("g when first explored")
                                                        : tr("f when first explored"));
    overlay.followsSearch = true;
}

void addTrueCost(Overlay &overlay, const Solution &solution, Progress &progress)
{
    const Graph &graph = solution.graph();
    const std::vector<double> field =
        costField(graph, solution.stops.back(), Direction::Backward, progress);
    overlay.flow.assign(field.size(), Overlay::noFlow);
    setValues(overlay, graph, progress, [&](CellId cell) {
        const CellId next = downhill(graph, field, solution.stops.back(), cell);
        forEachMove(graph.legalMoves()[cell] & ~linkBit, [&](int move) {
            if (cell + CellId(graph.movesOf(cell)[move].offset) == next)
                overlay.flow[cell] = std::uint8_t(move);
        });
        return field[cell];
    });
    shadeAsHeat(overlay, solution.isAnyAngle() ? tr("Cost to the goal through centres")
                                               : tr("True cost to the goal"));
}

void addError(Overlay &overlay, const Solution &solution, Progress &progress)
{
    const std::vector<double> field =
        costField(solution.graph(), solution.stops.back(), Direction::Backward, progress);
    const Estimate estimate = estimateOf(solution);
    setValues(overlay, solution.graph(), progress, [&](CellId cell) {
        const double h = estimate.at(solution.graph().shape(), cell);
        return isDearer(h, field[cell]) || isDearer(field[cell], h) ? h - field[cell] : 0;
    });
    shadeValues(overlay, {tr("Too low by"), coolColor, 0, 0}, 1, Overlay::firstOverestimate - 1,
                [](float error) { return error <= 0; });
    const std::size_t ramps = overlay.ramps.size();
    shadeValues(overlay, {tr("× Too high by"), warmColor, 0, 0}, Overlay::firstOverestimate, 255,
                [](float error) { return error > 0; });
    if (overlay.ramps.size() == ramps)
        overlay.summary = tr("Never too high");
}

void addRegions(Overlay &overlay, const Graph &graph, Progress &progress)
{
    const Components components = findComponents(graph, progress);
    overlay.shades.reserve(components.labels.size());
    for (const std::uint32_t label : components.labels)
        overlay.shades.push_back(std::uint8_t(label == 0 ? 0 : (label - 1) % 255 + 1));
    for (unsigned shade = 1; shade < overlay.palette.size(); ++shade)
        overlay.palette[shade] = categoryColor(shade - 1);
    if (const Mesh *mesh = graph.shape().editableMesh())
        overlay.lines = mesh->data().seams;
    overlay.summary = countText(components.count, tr("%1 connected region"),
                                tr("%1 connected regions, a colour each"));
}

void addNoReturn(Overlay &overlay, const Solution &solution, Progress &progress)
{
    const std::vector<bool> reached =
        reachable(solution.graph(), solution.stops.front(), Direction::Forward, progress);
    const std::vector<bool> safe =
        reachable(solution.graph(), solution.goal, Direction::Backward, progress);
    overlay.shades.reserve(reached.size());
    for (std::size_t cell = 0; cell < reached.size(); ++cell)
        overlay.shades.push_back(reached[cell] && !safe[cell] ? 1 : 0);
    overlay.palette[1] = ink::trapped;
    overlay.summary = countText(std::ranges::count(overlay.shades, 1), tr("%1 cell of no return"),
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

Overlay makeOverlay(OverlayKind kind, const Solution &solution, Progress &progress)
{
    Overlay overlay;
    overlay.kind = kind;
    const Graph &graph = solution.graph();
    if (solution.isAnyAngle() && kind >= OverlayKind::G && kind <= OverlayKind::Error
        && kind != OverlayKind::TrueCost) {
        overlay.summary = tr("This overlay is for travel through centres");
        return overlay;
    }
    switch (kind) {
    case OverlayKind::Search:
    case OverlayKind::PathOnly:
        break;
    case OverlayKind::G:
    case OverlayKind::F:
        addSearchHeat(overlay, solution, progress);
        break;
    case OverlayKind::H:
        setValues(overlay, graph, progress, [&, estimate = estimateOf(solution)](CellId cell) {
            return estimate.at(graph.shape(), cell);
        });
        shadeAsHeat(overlay, tr("h, the estimate to go"));
        break;
    case OverlayKind::TrueCost:
        addTrueCost(overlay, solution, progress);
        break;
    case OverlayKind::Error:
        addError(overlay, solution, progress);
        break;
    case OverlayKind::Regions:
        addRegions(overlay, graph, progress);
        break;
    case OverlayKind::NoReturn:
        addNoReturn(overlay, solution, progress);
        break;
    case OverlayKind::ChokePoints:
        overlay.marks = chokePoints(graph, solution.stops, progress);
        overlay.summary =
            countText(std::ssize(overlay.marks), tr("%1 choke point"), tr("%1 choke points"));
        break;
    }
    return overlay;
}

} // namespace pathsmith
