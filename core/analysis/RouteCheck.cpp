#include "core/analysis/RouteCheck.h"

#include "core/analysis/Solution.h"
#include "core/search/Components.h"

#include <map>

namespace pathsmith {

namespace {

QString failureOf(const Expectation &expect, std::optional<double> cost)
{
    if (!cost)
        return expect.needsPath() ? tr("there is no path") : QString();
    const QString costText = shortNumber(*cost, 8);
    if (expect.reachable == false)
        return tr("it must be unreachable, but a path costs %1").arg(costText);
    if (expect.minCost && isDearer(*expect.minCost, *cost))
        return tr("it costs %1, below the least of %2")
            .arg(costText, shortNumber(*expect.minCost, 8));
    if (expect.maxCost && isDearer(*cost, *expect.maxCost))
        return tr("it costs %1, above the greatest of %2")
            .arg(costText, shortNumber(*expect.maxCost, 8));
    return {};
}

/// For each route that needs a path, whether it has one.
std::vector<bool> joinedRoutes(const Project &project, GraphPtr &graph, Progress &progress)
{
    std::map<QString, std::vector<std::size_t>> byUnit;
    for (std::size_t index = 0; index < project.routes.size(); ++index) {
        if (project.routes[index].expect.needsPath())
            byUnit[project.routes[index].unit].push_back(index);
    }
    std::vector<bool> joined(project.routes.size());
    for (const auto &[unit, indices] : byUnit) {
        graph = graphFor(project, unit, progress, graph.get());
        if (project.map.shape->isAnyAngle(project.settings.movement)) {
            LineFinder finder(graph, {}, progress);
            for (const std::size_t index : indices)
                joined[index] =
                    finder.solve({graph->map(), {}, project.routes[index].stops}, progress)
                        .result.hasPath();
            continue;
        }
        // Any path will do, and a greedy search finds one in about as many steps as it is long.
        if (constexpr std::size_t few = 8; indices.size() <= few) {
            Pathfinder finder(graph, {.algorithm = Algorithm::Greedy, .reopen = Reopen::No},
                              progress);
            finder.moveTo(graph, nullptr);
            for (const std::size_t index : indices)
                joined[index] =
                    finder.find(cellsOf(graph->shape(), project.routes[index].stops), progress)
                        .hasPath();
            continue;
        }
        const std::vector<std::uint32_t> labels = findComponents(*graph, progress).labels;
        for (const std::size_t index : indices) {
            const std::vector<CellId> stops = cellsOf(graph->shape(), project.routes[index].stops);
            joined[index] =
                std::ranges::all_of(stops,
                                    [&](CellId cell) {
                                        return labels[cell] != 0
                                               && labels[cell] == labels[stops[0]];
                                    })
                || (graph->isDirected() && findOptimum(graph, stops, progress).hasPath());
        }
    }
    return joined;
}

} // namespace

RouteCheck RouteCheck::of(const Expectation &expect, SearchResult optimum)
{
    const std::optional<double> cost =
        optimum.hasPath() ? std::optional(optimum.cost) : std::nullopt;
    return {cost, failureOf(expect, cost), std::move(optimum)};
}

GraphPtr graphFor(const Project &project, const QString &unit, const Progress &progress,
                  const Graph *earlier)
{
    const Problem problem = Problem::of(project, project.settings, {}, unit);
    return std::make_shared<const Graph>(problem.map, problem.settings.movement, progress, earlier);
}

QString describe(const Expectation &expect, int digits, double scale)
{
    if (expect.reachable == false)
        return tr("unreachable");
    if (expect.minCost && expect.maxCost)
        return tr("%1 to %2")
            .arg(shortNumber(scale * *expect.minCost, digits),
                 shortNumber(scale * *expect.maxCost, digits));
    if (expect.minCost)
        return tr("at least %1").arg(shortNumber(scale * *expect.minCost, digits));
    if (expect.maxCost)
        return tr("at most %1").arg(shortNumber(scale * *expect.maxCost, digits));
    return expect.reachable ? tr("reachable") : QString();
}

std::optional<std::size_t> firstCutRoute(const Project &before, const Project &after,
                                         GraphPtr &graph, Progress &progress)
{
    const std::vector<bool> later = joinedRoutes(after, graph, progress);
    std::optional<std::vector<bool>> earlier;
    for (std::size_t index = 0; index < std::min(before.routes.size(), later.size()); ++index) {
        if (later[index] || !after.routes[index].expect.needsPath())
            continue;
        if (!earlier) {
            Project judged = before;
            for (std::size_t route = 0; route < std::min(judged.routes.size(), later.size());
                 ++route)
                judged.routes[route].expect = after.routes[route].expect;
            earlier = joinedRoutes(judged, graph, progress);
        }
        if ((*earlier)[index])
            return index;
    }
    return std::nullopt;
}

std::optional<Route> farApartRoute(const Map &map, const Movement &movement,
                                   const Progress &progress)
{
    const auto [start, goal] = farApartCells(Graph(map, movement, progress), progress);
    if (start == noCell)
        return std::nullopt;
    return Route::between(map.shape->placeOf(start), map.shape->placeOf(goal));
}

std::optional<Route> roomyRoute(const Map &map, const Movement &movement, const Progress &progress)
{
    const CellId open = Graph(map, movement, progress).openCount();
    const double widest =
        map.shape->supports(Setting::AgentRadius) ? std::min(std::sqrt(open) / 40, 12.0) : 0;
    for (const double radius : {widest, widest / 3}) {
        if (radius < std::max(1.0, movement.agentRadius))
            break;
        Movement bulky = movement;
        bulky.agentRadius = radius;
        const Graph graph(map, bulky, progress);
        if (const Components components = findComponents(graph, progress);
            components.sizeOfLargest > open / 3)
            return farApartRoute(map, bulky, progress);
    }
    return farApartRoute(map, movement, progress);
}

} // namespace pathsmith
