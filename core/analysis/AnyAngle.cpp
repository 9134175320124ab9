#include "core/analysis/AnyAngle.h"

#include "core/base/Error.h"
#include "core/sight/LineWalk.h"
#include "core/sight/Refraction.h"

#include <chrono>

namespace pathsmith {
namespace {

Promise promiseOnGround(const Graph &graph)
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

/// The part of a site that can be reached from one of its cells, where a fence or a gap of no width
/// runs through it.
Site sideOfSite(const Graph &graph, const Site &site, CellId arrival)
{
    Site side = {site.point, {arrival}};
    for (std::size_t index = 0; index < side.cells.size(); ++index) {
        for (const CellId cell : site.cells) {
            if (std::ranges::count(side.cells, cell) == 0
                && graph.mayCross(side.cells[index], cell))
                side.cells.push_back(cell);
        }
    }
    return side;
}

} // namespace

LineFinder::LineFinder(GraphPtr graph, const Strategy &strategy, Progress &progress,
                       std::shared_ptr<const Ground> ground)
    : m_graph(std::move(graph)),
      m_strategy{strategy.algorithm == Algorithm::Dijkstra ? Algorithm::Dijkstra
                                                           : Algorithm::AStar},
      m_ground(ground && ground->fits(*m_graph)
                   ? std::move(ground)
                   : std::make_shared<const Ground>(m_graph, progress)),
      m_search(*m_ground)
{
    if (strategy.algorithm != m_strategy.algorithm || strategy.reopen != Reopen::Yes
        || strategy.stop != Stop::Taken
        || (strategy.usesHeuristic()
            && (strategy.weight != 1 || strategy.heuristic != Heuristic::Auto)))
        m_note = tr("Plain A* ran, since any-angle travel has only that and Dijkstra.");
}

Course LineFinder::course(const Site &start, const Site &goal, SightTrace *trace,
                          const Progress &progress)
{
    if (start.cells.empty() || goal.cells.empty())
        return {};
    return m_graph->isUniform()
               ? m_search.find(start, goal, m_strategy.usesHeuristic(), trace, progress)
               : refractedCourse(*m_ground, start, goal, m_strategy.usesHeuristic(), trace,
                                 progress);
}

void LineFinder::addRun(std::vector<QPointF> points, const Place &from, const Place &to,
                        Solution &solution) const
{
    const Site first = siteOn(*m_graph, from);
    const Site last = siteOn(*m_graph, to);
    points.front() = first.point;
    points.back() = last.point;
    const Graph &room = m_ground->graph();
    if (const auto rough =
            m_graph->isUniform()
                ? std::nullopt
                : walkLine(room, points, m_ground->siteOf(from).cells, m_ground->siteOf(to).cells))
        points = withoutNeedlessBends(room, points, *rough);
    const std::optional<LineWalk> walk = walkLine(*m_graph, points, first.cells, last.cells);
    if (!walk)
        throw Error(tr("The line from %1 could not be followed over the triangles. The mesh may be "
                       "folded there.")
                        .arg(placeText(from)));
    Line line = {{points[0]}, 0, walk->cost};
    for (const QPointF &point : points) {
        if (const double length = norm(point - line.points.back()); length > 0) {
            line.length += length;
            line.points.push_back(point);
        }
    }
    solution.line->append(line);
    for (const auto &[terrain, length] : walk->lengths)
        solution.lengths[terrain] += length;
    std::vector<CellId> &path = solution.result.path;
    const bool continues =
        !path.empty() && path.back() == walk->path[0]
        && (solution.result.links.empty() || solution.result.links.back().arrival < path.size());
    path.insert(path.end(), walk->path.begin() + (continues ? 1 : 0), walk->path.end());
}

Status LineFinder::searchLegs(const Problem &problem, SightTrace *trace, Solution &solution,
                              const Progress &progress)
{
    SearchResult &result = solution.result;
    const Shape &shape = m_graph->shape();
    const Graph &room = m_ground->graph();
    Place from = problem.stops.front();
    Site start = m_ground->siteOf(from);
    if (start.cells.empty() && problem.nearest
        && (shape.cellOf(from) == noCell || !siteOn(*m_graph, from).cells.empty())) {
        start = nearestSite(room.shape(), from, {room.openCells().begin(), room.openCells().end()});
        from = start.cells.empty() ? from : m_ground->placeOf(start);
    }
    if (start.cells.empty())
        return Status::StartBlocked;
    if (!problem.nearest && m_ground->siteOf(problem.stops.back()).cells.empty()) {
        result.failedStop = problem.stops.size() - 1;
        return Status::GoalBlocked;
    }
    result.stopIndices = {0};
    for (std::size_t &stop = result.failedStop = 1; stop < problem.stops.size(); ++stop) {
        Place to = problem.stops[stop];
        Site goal = m_ground->siteOf(to);
        const std::vector<bool> reached =
            problem.nearest ? m_ground->reachedFrom(start, progress) : std::vector<bool>();
        const bool fallsShort =
            problem.nearest
            && std::ranges::none_of(goal.cells, [&](CellId cell) { return reached[cell]; });
        if (fallsShort)
            to = m_ground->placeOf(goal = nearestSite(room.shape(), to, reached));
        const Course found = course(start, goal, trace, progress);
        result.expanded += found.expanded;
        if (found.runs.empty())
            return Status::NoPath;
        for (std::size_t run = 0; run < found.portals.size(); ++run) {
            const Ground::Portal &portal = m_ground->portals()[found.portals[run]];
            addRun(found.runs[run], from, m_ground->placeOf(portal.entry), solution);
            solution.line->append(
                {{portal.entry.point, portal.exit.point}, 0, portal.cost, {{1, portal.link}}});
            result.links.push_back({result.path.size(), portal.link});
            from = m_ground->placeOf(portal.exit);
        }
        addRun(found.runs.back(), from, to, solution);
        result.stopIndices.push_back(result.path.size() - 1);
        if (fallsShort)
            return Status::Partial;
        from = to;
        start = &room == m_graph.get() ? sideOfSite(room, goal, result.path.back()) : goal;
    }
    return Status::Found;
}

Solution LineFinder::solve(const Problem &problem, Progress &progress)
{
    const auto began = std::chrono::steady_clock::now();
    Solution solution = {.prepared = {m_graph, {}, m_ground}, .strategy = m_strategy};
    solution.promise = promiseOnGround(*m_graph);
    solution.note = m_note;
    solution.stops = stopCells(problem);
    solution.goal = solution.stops.back();
    const auto trace = problem.recorded ? std::make_shared<SightTrace>() : nullptr;
    SearchResult &result = solution.result;
    solution.line.emplace();
    result.status = searchLegs(problem, trace.get(), solution, progress);
    if (result.status == Status::Found || result.status == Status::Partial) {
        result.cost = solution.line->cost;
        result.length = solution.line->length;
        solution.stops.clear();
        for (const std::size_t index : result.stopIndices)
            solution.stops.push_back(result.path[index]);
    } else {
        result.path.clear();
        result.links.clear();
        solution.line.reset();
    }
    solution.sights = trace;
    result.milliseconds =
        std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - began).count();
    return solution;
}

} // namespace pathsmith
