#include "core/paint/DrawableReach.h"

#include "core/map/LevelAreas.h"
#include "core/solve/Solver.h"

#include <numeric>

namespace pathsmith {

namespace {

using CellReach = DrawableReach::CellReach;

/// More edges than this in one outline would be too fine to see, and slow to draw.
constexpr std::size_t mostOutlineEdges = 100'000;

/// Adds the edges of a cell beyond which `isInside` is false.
template <class IsInside>
void addBorderOf(const Shape &shape, CellId cell, const IsInside &isInside,
                 std::vector<QLineF> &edges)
{
    for (int edge = 0; edge < shape.edgeCount() && edges.size() < mostOutlineEdges; ++edge) {
        if (const CellId next = shape.neighbour(cell, edge); next == noCell || !isInside(next))
            edges.push_back(DirectedEdge(cell, edge).line(shape));
    }
}

void addGround(DrawableReach &drawable, bool forbidsTraps, const Progress &progress)
{
    Reach &reach = drawable.reach;
    std::vector<CellReach> &ground = drawable.ground;
    ground.resize(reach.reached.size());
    for (CellId cell = 0; cell < ground.size(); ++cell) {
        if (forbidsTraps && reach.traps[cell])
            ground[cell] = CellReach::Trap;
        else if (reach.reached[cell])
            ground[cell] = reach.stranded[cell] ? CellReach::Stranded : CellReach::Reached;
    }
    reach.reached = reach.stranded = reach.traps = std::vector<bool>();
    for (CellId cell = 0; cell < ground.size(); ++cell) {
        if (ground[cell] < CellReach::Stranded)
            continue;
        progress.check();
        (ground[cell] == CellReach::Trap ? drawable.hasTraps : drawable.hasStranded) = true;
        addBorderOf(
            *drawable.shape, cell, [&](CellId next) { return ground[next] == ground[cell]; },
            drawable.noReturnEdges);
    }
}

/// A round step that cuts a budget into two to five parts.
double roundStepWithin(double budget)
{
    const double power = std::pow(10, std::floor(std::log10(budget / 2)));
    const double lead = budget / 2 / power;
    return power * (lead >= 5 ? 5 : (lead >= 2 ? 2 : 1));
}

void addCostLines(DrawableReach &drawable, const Progress &progress)
{
    const double budget = *drawable.budget;
    const double step = budget > 0 ? roundStepWithin(budget) : 1;
    std::vector<DrawableReach::CostLine> &lines = drawable.costLines;
    for (int index = 1; isDearer(budget, index * step); ++index)
        lines.push_back({index * step, {}});
    lines.push_back({budget, {}});
    const Shape &shape = *drawable.shape;
    const auto range = std::exchange(drawable.reach.range, {});
    std::vector<std::uint8_t> bands(shape.cellCount(), std::uint8_t(lines.size()));
    for (const auto &[cell, cost] : range)
        bands[cell] = std::uint8_t(std::count_if(
            lines.begin(), lines.end() - 1, [cost = cost](const DrawableReach::CostLine &line) {
                return isDearer(cost, line.cost);
            }));
    for (const auto &[cell, cost] : range) {
        progress.check();
        const std::uint8_t band = bands[cell];
        addBorderOf(
            shape, cell, [&](CellId next) { return bands[next] < lines.size(); },
            lines.back().edges);
        for (int edge = 0; edge < shape.edgeCount() && lines[band].edges.size() < mostOutlineEdges;
             ++edge) {
            if (const CellId next = shape.neighbour(cell, edge);
                next != noCell && bands[next] > band && bands[next] < lines.size())
                lines[band].edges.push_back(DirectedEdge(cell, edge).line(shape));
        }
    }
}

/// A target's own place, or else the centre of its cell that is nearest to its middle.
QPointF markPointOf(const Shape &shape, const Target &target)
{
    if (target.place)
        return shape.pointOf(*target.place);
    if (target.cells.isEmpty())
        return {std::numeric_limits<double>::quiet_NaN(), 0};
    const QPointF middle = shape.boundsOf(target.cells).center();
    QPointF nearest = shape.centre(target.firstCell());
    target.cells.forEach([&](CellId cell) {
        if (squaredNorm(shape.centre(cell) - middle) < squaredNorm(nearest - middle))
            nearest = shape.centre(cell);
    });
    return nearest;
}

void addTargets(DrawableReach &drawable, const Progress &progress)
{
    for (const Target &target : drawable.reach.targets->all) {
        progress.check();
        drawable.points.push_back(markPointOf(*drawable.shape, target));
        if (!target.objectId.isEmpty())
            drawable.objectIds.insert(atLevel(target.objectId, target.objectLevel));
    }
    drawable.order.resize(drawable.points.size());
    std::iota(drawable.order.begin(), drawable.order.end(), 0);
    std::ranges::stable_sort(drawable.order, {}, [&](std::uint32_t index) {
        return drawable.reach.outcomes[index].cost.value_or(drawable.target(index).isIntended ? -1
                                                                                              : -2);
    });
}

} // namespace

ExplainedBarrier ExplainedBarrier::of(const Project &project, std::optional<Barrier> found,
                                      const Progress &progress)
{
    constexpr std::size_t mostNamed = 3;
    QStringList lines = {barrierSummary(found)};
    Barrier barrier = std::move(found).value_or(Barrier());
    Barrier named = barrier;
    named.cells.resize(std::min(named.cells.size(), mostNamed));
    named.fences.resize(std::min(named.fences.size(), mostNamed - named.cells.size()));
    for (const QString &line : barrierLines(project, named, progress))
        lines << line.simplified();
    return {std::move(barrier), lines.join(u'\n')};
}

bool DrawableReach::isWanted(const Route &route, const Solution &solution,
                             std::optional<double> budget)
{
    // Past this, finding what is in the way would take too much memory to do unasked.
    constexpr CellId mostCellsUnasked = CellId(1) << 24;
    return budget || solution.graph().shape().levels() || !route.goals.isPlain()
           || route.expect.forbidsTraps()
           || (solution.result.status == Status::NoPath
               && solution.graph().shape().cellCount() <= mostCellsUnasked);
}

std::shared_ptr<const DrawableReach> DrawableReach::of(const Project &project, const Route &route,
                                                       const Solution &solution,
                                                       std::optional<double> budget,
                                                       Progress &progress)
{
    const Query query = Query::of(project, route);
    const Map &map = solution.graph().map();
    const TargetsPtr targets = solution.targets ? solution.targets : query.targetsOn(map, progress);
    DrawableReach drawable = {map.shape,
                              makeSolver(solution.prepared.graph, {}, progress, solution.prepared)
                                  ->reach(route.stops.front(), targets, budget, progress),
                              budget};
    if (!budget)
        drawable.levels = reachOfLevels(*map.shape, drawable.reach);
    addGround(drawable, route.expect.forbidsTraps(), progress);
    if (budget)
        addCostLines(drawable, progress);
    if (!route.hasGoalStop())
        addTargets(drawable, progress);
    // Where all are needed, the way to each is shown when the user asks for it.
    if (solution.result.status == Status::NoPath && !targets->all.empty()
        && (targets->need == Need::Any || targets->all.size() == 1))
        drawable.barrier =
            ExplainedBarrier::of(project, barrierOf(query, solution, progress), progress);
    return std::make_shared<const DrawableReach>(std::move(drawable));
}

ChosenTarget ChosenTarget::of(const Project &project, const Place &start,
                              const PreparedData &prepared, const DrawableReach &reach,
                              std::uint32_t index, Progress &progress)
{
    const Graph &graph = *prepared.graph;
    const Target &target = reach.target(index);
    ChosenTarget chosen = {index};
    if (!target.place || !graph.shape().placesArePoints())
        target.cells.forEach([&](CellId cell) {
            addBorderOf(
                graph.shape(), cell, [&](CellId next) { return target.cells.contains(next); },
                chosen.outline);
        });
    if (const Reach::Outcome &outcome = reach.reach.outcomes[index]; outcome.cost) {
        const Solution solution = makeSolver(prepared.graph, {}, progress, prepared)
                                      ->solve({{start, outcome.place}}, progress);
        chosen.path = std::make_shared<const Polyline>(
            solution.line ? polylineOf(graph.map(), *solution.line)
                          : polylineOf(graph.map(), solution.result));
    } else if (!reach.budget) {
        const Targets alone = {{target}, Need::Any, reach.reach.targets->beside};
        chosen.barrier = ExplainedBarrier::of(
            project,
            findBarrier(graph, std::array{requireCell(graph.shape(), start)}, alone, progress),
            progress);
    }
    return chosen;
}

} // namespace pathsmith
