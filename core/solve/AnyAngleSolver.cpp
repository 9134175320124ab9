#include "core/solve/AnyAngleSolver.h"

#include "core/anyangle/LineWalk.h"
#include "core/anyangle/WeightedAnyAngle.h"
#include "core/base/Error.h"
#include "core/explain/AnyAngleTrace.h"
#include "core/search/Components.h"

#include <QElapsedTimer>

#include <chrono>

namespace pathsmith {
namespace {

GuaranteeWithReason anyAngleGuarantee(const Graph &graph)
{
    if (!graph.isUniform())
        return {Guarantee::None, tr("The terrains differ in cost, so the line is an approximation. "
                                    "It is usually within 1% of the cheapest.")};
    if (graph.movement().agentRadius > 0)
        return {Guarantee::Optimal,
                tr("No line that keeps this far from the walls is shorter. Corners are rounded "
                   "with straight pieces, to 0.13% of the radius.")};
    return {Guarantee::Optimal, tr("No line is shorter.")};
}

/// The triangles at a point that can be reached from one of them, where a fence or a gap of no
/// width runs through it.
MeshPoint sideOfPoint(const Graph &graph, const MeshPoint &located, CellId arrival)
{
    MeshPoint side = {located.point, {arrival}};
    for (std::size_t index = 0; index < side.cells.size(); ++index) {
        for (const CellId cell : located.cells) {
            if (std::ranges::count(side.cells, cell) == 0
                && graph.mayCross(side.cells[index], cell))
                side.cells.push_back(cell);
        }
    }
    return side;
}

/// Each triangle of a NavMesh with each triangle of its source that it stands for: either holds the
/// middle of the other.
std::vector<std::pair<CellId, CellId>> overlapsOf(const NavMesh &navMesh, const Progress &progress)
{
    std::vector<std::pair<CellId, CellId>> pairs;
    const Shape &source = navMesh.source().shape();
    for (CellId cell = 0; cell < navMesh.graph().shape().cellCount(); ++cell) {
        progress.check();
        if (navMesh.graph().isOpen(cell) && navMesh.sourceCellOf(cell) != noCell)
            pairs.emplace_back(cell, navMesh.sourceCellOf(cell));
    }
    for (CellId cell = 0; navMesh.isShrunk() && cell < source.cellCount(); ++cell) {
        progress.check();
        for (const CellId own : navMesh.meshPointOf(source.placeOf(cell)).cells)
            pairs.emplace_back(own, cell);
    }
    return pairs;
}

/// Adds the middle of each triangle of the map as a target, after the others.
void addMiddles(const NavMesh &navMesh, MeshGoals &goals, const Progress &progress)
{
    const Shape &source = navMesh.source().shape();
    goals.firstRough = std::uint32_t(goals.tally.size());
    for (CellId cell = 0; cell < source.cellCount(); ++cell) {
        progress.check();
        if (MeshPoint middle = navMesh.meshPointOf(source.placeOf(cell)); !middle.cells.empty())
            goals.goals.push_back({std::move(middle), {}, goals.firstRough + cell});
    }
    goals.tally = TargetTally(goals.firstRough + source.cellCount());
}

} // namespace

AnyAngleSolver::AnyAngleSolver(GraphPtr graph, const Strategy &strategy, Progress &progress,
                               const PreparedData &earlier)
    : m_graph(std::move(graph)),
      m_strategy{strategy.algorithm == Algorithm::Dijkstra ? Algorithm::Dijkstra
                                                           : Algorithm::AStar},
      m_navMesh(earlier.navMesh && earlier.navMesh->fits(*m_graph)
                    ? earlier.navMesh
                    : std::make_shared<const NavMesh>(m_graph, progress)),
      m_search(*m_navMesh)
{
    if (strategy.algorithm != m_strategy.algorithm || strategy.reopen != Reopen::Yes
        || strategy.stop != Stop::Taken
        || (strategy.usesHeuristic()
            && (strategy.weight != 1 || strategy.heuristic != Heuristic::Auto)))
        m_note = tr("Plain A* ran, since any-angle travel has only that and Dijkstra.");
}

AnyAngleResult AnyAngleSolver::findLine(const MeshPoint &start, const MeshGoals &goals,
                                        AnyAngleRecord *trace, const Progress &progress)
{
    if (start.cells.empty() || (goals.onlyPoint() && goals.onlyPoint()->cells.empty()))
        return {};
    return m_graph->isUniform() ? m_search.find(start, goals, m_strategy.algorithm, trace, progress)
                                : weightedAnyAnglePath(*m_navMesh, start, goals,
                                                       m_strategy.algorithm, trace, progress);
}

Place AnyAngleSolver::placeOf(const Target &target, const MeshGoal &goal, QPointF point) const
{
    const bool isOwnPoint = target.place && goal.corners.isEmpty()
                            && !m_navMesh->meshPointOf(*target.place).cells.empty();
    return isOwnPoint ? *target.place : m_navMesh->placeOf({point, goal.middle.cells});
}

AnyAnglePath AnyAngleSolver::findLineToTargets(const MeshPoint &start, AnyAngleRecord *trace,
                                               Solution &solution, const Progress &progress)
{
    const MeshGoals goals = MeshGoals::ofTargets(*m_navMesh, *solution.targets, progress);
    AnyAngleResult found = findLine(start, goals, trace, progress);
    solution.result.target = found.target;
    if (found.target) {
        const MeshArrival &arrival = found.arrivals[*found.target];
        solution.end = placeOf(*solution.target(), goals.goals[arrival.goal], arrival.point);
    } else {
        solution.result.missedTargets = goals.tally.awaited();
        std::erase_if(solution.result.missedTargets,
                      [&](std::uint32_t target) { return found.arrivals[target].isFinal; });
    }
    return std::move(found.path);
}

void AnyAngleSolver::addRun(std::vector<QPointF> points, const Place &from, const Place &to,
                            Solution &solution) const
{
    const MeshPoint first = meshPointOn(*m_graph, from);
    const MeshPoint last = meshPointOn(*m_graph, to);
    points.front() = first.point;
    points.back() = last.point;
    const Graph &room = m_navMesh->graph();
    if (const auto rough = m_graph->isUniform()
                               ? std::nullopt
                               : walkLine(room, points, m_navMesh->meshPointOf(from).cells,
                                          m_navMesh->meshPointOf(to).cells))
        points = withoutNeedlessBends(room, points, *rough);
    const std::optional<LineWalk> walk = walkLine(*m_graph, points, first.cells, last.cells);
    if (!walk)
        throw Error(tr("The line from %1 could not be followed over the triangles. The mesh may be "
                       "folded there.")
                        .arg(placeText(from)));
    PathLine line = {{points[0]}, 0, walk->cost, {}, walk->lengths};
    for (const QPointF &point : points) {
        if (const double length = norm(point - line.points.back()); length > 0) {
            line.length += length;
            line.points.push_back(point);
        }
    }
    solution.line->append(line);
    std::vector<CellId> &path = solution.result.path;
    const bool continues =
        !path.empty() && path.back() == walk->path[0]
        && (solution.result.links.empty() || solution.result.links.back().arrival < path.size());
    path.insert(path.end(), walk->path.begin() + (continues ? 1 : 0), walk->path.end());
}

void AnyAngleSolver::addLine(const AnyAnglePath &line, Place from, const Place &to,
                             Solution &solution) const
{
    SearchResult &result = solution.result;
    for (std::size_t run = 0; run + 1 < line.runs.size(); ++run) {
        const NavMesh::OffMeshLink &offMeshLink = m_navMesh->offMeshLinks()[line.offMeshLinks[run]];
        addRun(line.runs[run], from, m_navMesh->placeOf(offMeshLink.entry), solution);
        solution.line->append({{offMeshLink.entry.point, offMeshLink.exit.point},
                               0,
                               offMeshLink.cost,
                               {{1, offMeshLink.link}}});
        result.links.push_back({result.path.size(), offMeshLink.link});
        from = m_navMesh->placeOf(offMeshLink.exit);
    }
    addRun(line.runs.back(), from, to, solution);
}

Status AnyAngleSolver::searchLegs(const Query &query, AnyAngleRecord *trace, Solution &solution,
                                  const Progress &progress)
{
    SearchResult &result = solution.result;
    const Shape &shape = m_graph->shape();
    const Graph &room = m_navMesh->graph();
    Place from = query.stops.front();
    MeshPoint start = m_navMesh->meshPointOf(from);
    if (start.cells.empty() && query.nearest
        && (shape.cellOf(from) == noCell || !meshPointOn(*m_graph, from).cells.empty())) {
        start = nearestMeshPoint(room.shape(), from,
                                 {room.openCells().begin(), room.openCells().end()});
        from = start.cells.empty() ? from : m_navMesh->placeOf(start);
    }
    if (start.cells.empty())
        return Status::StartBlocked;
    if (!query.nearest && !solution.targets
        && m_navMesh->meshPointOf(query.stops.back()).cells.empty()) {
        result.failedStop = query.stops.size() - 1;
        return Status::GoalBlocked;
    }
    result.stopIndices = {0};
    for (std::size_t &stop = result.failedStop = 1; stop < query.stops.size(); ++stop) {
        Place to = query.stops[stop];
        MeshPoint goal = m_navMesh->meshPointOf(to);
        const std::vector<bool> reached =
            query.nearest ? m_navMesh->reachedFrom(start, progress) : std::vector<bool>();
        const bool fallsShort = query.nearest && std::ranges::none_of(goal.cells, [&](CellId cell) {
                                    return reached[cell];
                                });
        if (fallsShort)
            to = m_navMesh->placeOf(goal = nearestMeshPoint(room.shape(), to, reached));
        const bool isToTargets = solution.targets && stop + 1 == query.stops.size();
        const AnyAnglePath found =
            isToTargets ? findLineToTargets(start, trace, solution, progress)
                        : findLine(start, MeshGoals::ofPoint(goal), trace, progress).path;
        result.expanded += found.expanded;
        if (found.runs.empty())
            return Status::NoPath;
        addLine(found, from, isToTargets ? solution.end : to, solution);
        result.stopIndices.push_back(result.path.size() - 1);
        if (fallsShort)
            return Status::Partial;
        from = to;
        start = &room == m_graph.get() ? sideOfPoint(room, goal, result.path.back()) : goal;
    }
    return Status::Found;
}

Solution AnyAngleSolver::findPath(const Query &query, const TargetsPtr &targets, Progress &progress)
{
    const auto began = std::chrono::steady_clock::now();
    Solution solution = {.prepared = prepared(), .strategy = m_strategy};
    solution.guarantee = anyAngleGuarantee(*m_graph);
    solution.note = m_note;
    solution.stops = stopCells(m_graph->shape(), query);
    solution.goal = solution.stops.back();
    if (targets) {
        solution.targets = targets;
        solution.goals = std::make_shared<const GoalCells>(*m_graph, targets, progress);
        if (targets->need == Need::All)
            solution.strategy.algorithm = Algorithm::Dijkstra;
    }
    AnyAngleRecord record;
    SearchResult &result = solution.result;
    solution.line.emplace();
    result.status = searchLegs(query, query.recorded ? &record : nullptr, solution, progress);
    if (result.status == Status::Found || result.status == Status::Partial) {
        result.cost = solution.line->cost;
        result.length = solution.line->length;
        solution.stops.clear();
        for (const std::size_t index : result.stopIndices)
            solution.stops.push_back(result.path[index]);
        if (targets)
            solution.goal = solution.stops.back();
    } else {
        result.path.clear();
        result.links.clear();
        solution.line.reset();
        if (targets)
            solution.endAtMissedTarget();
    }
    result.milliseconds =
        std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - began).count();
    if (query.recorded)
        solution.trace = std::make_shared<const AnyAngleTrace>(std::move(record), solution);
    return solution;
}

Reach AnyAngleSolver::reach(const Place &start, TargetsPtr targets, std::optional<double> budget,
                            Progress &progress)
{
    const Shape &shape = m_graph->shape();
    requireCell(shape, start);
    Reach reach = Reach::ofNothing(shape, targets);
    const MeshPoint origin = m_navMesh->meshPointOf(start);
    if (origin.cells.empty())
        return reach;
    MeshGoals goals = MeshGoals::ofTargets(*m_navMesh, *targets, progress);
    std::vector<CellId> goalCells;
    for (const MeshGoal &goal : goals.goals)
        goalCells.insert(goalCells.end(), goal.middle.cells.begin(), goal.middle.cells.end());
    goals.tally = TargetTally(targets->all.size());
    goals.isAimed = false;
    goals.limit = budget.value_or(goals.limit);
    if (budget)
        addMiddles(*m_navMesh, goals, progress);
    std::vector<MeshArrival> arrivals = findLine(origin, goals, nullptr, progress).arrivals;
    const auto isReached = [&](std::size_t target) {
        return arrivals[target].isFinal && !isDearer(arrivals[target].cost, goals.limit);
    };
    if (budget)
        arrivals[goals.firstRough + meshPointOn(*m_graph, start).cells.front()] = {.cost = 0,
                                                                                   .isFinal = true};

    const GraphPtr linked = m_navMesh->linkedGraph(progress);
    const std::vector<bool> out = reachable(*linked, origin.cells, Direction::Forward, progress);
    const std::vector<bool> back = reachable(*linked, origin.cells, Direction::Backward, progress);
    const std::vector<bool> onwards = reachable(*linked, goalCells, Direction::Backward, progress);
    std::vector<bool> returns(shape.cellCount());
    for (const auto &[own, cell] : overlapsOf(*m_navMesh, progress)) {
        returns[cell] = returns[cell] || back[own];
        if (out[own] && (!budget || isReached(goals.firstRough + cell)))
            reach.addCell(cell, back[own], onwards[own]);
    }
    for (CellId cell = 0; budget && cell < shape.cellCount(); ++cell) {
        if (reach.reached[cell])
            reach.range.emplace_back(cell, arrivals[goals.firstRough + cell].cost);
    }
    for (std::size_t target = 0; target < targets->all.size(); ++target) {
        Reach::Outcome &outcome = reach.outcomes[target];
        outcome.returns = outcome.cell != noCell && returns[outcome.cell];
        if (!isReached(target))
            continue;
        const MeshGoal &goal = goals.goals[arrivals[target].goal];
        const CellId own = goal.middle.cells.front();
        const Place place = placeOf(targets->all[target], goal, arrivals[target].point);
        outcome = {m_navMesh->isShrunk() ? shape.cellOf(place) : own, place, arrivals[target].cost,
                   back[own]};
    }
    return reach;
}

Solver::Measurement AnyAngleSolver::measure(const Place &start, const Place &goal,
                                            Progress &progress)
{
    QElapsedTimer timer;
    timer.start();
    const AnyAnglePath found =
        findLine(m_navMesh->meshPointOf(start), MeshGoals::ofPoint(m_navMesh->meshPointOf(goal)),
                 nullptr, progress)
            .path;
    return {found.runs.empty() ? std::nullopt : std::optional(found.length()), found.expanded,
            double(timer.nsecsElapsed()) / 1e6};
}

std::vector<bool> AnyAngleSolver::connects(const std::vector<std::vector<Place>> &routes,
                                           Progress &progress)
{
    std::vector<bool> connected;
    connected.reserve(routes.size());
    for (const std::vector<Place> &stops : routes)
        connected.push_back(solve({stops}, progress).result.hasPath());
    return connected;
}

void AnyAngleSolver::prepareFor(std::size_t queries, const Progress &progress)
{
    // Joining the corners takes about as long as a query for every twenty of them.
    if (queries >= std::max<std::size_t>(100, m_navMesh->polygons().corners.size() / 20)
        && m_graph->isUniform())
        m_search.joinCorners(progress);
}

} // namespace pathsmith
