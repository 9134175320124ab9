#include "core/check/RouteCheck.h"

#include "core/solution/Solution.h"

#include <map>

namespace pathsmith {

namespace {

QString failureOf(const Expectation &expect, Status status, std::optional<double> cost)
{
    if (expect.reachable == false && status == Status::StartBlocked)
        return tr("its start is blocked, so nothing at all can be reached from it");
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
std::vector<bool> joinedRoutes(const Project &project, PreparedData &prepared, Progress &progress)
{
    std::map<QString, std::vector<std::size_t>> byUnit;
    for (std::size_t index = 0; index < project.routes.size(); ++index) {
        if (project.routes[index].expect.needsPath())
            byUnit[project.routes[index].unit].push_back(index);
    }
    std::vector<bool> joined(project.routes.size());
    for (const auto &[unit, indices] : byUnit) {
        const GraphPtr graph = graphFor(project, unit, progress, prepared.graph.get());
        std::vector<std::vector<Place>> routes;
        for (const std::size_t index : indices)
            routes.push_back(project.routes[index].stops);
        const std::unique_ptr<Solver> solver = makeSolver(graph, {}, progress, prepared);
        prepared = solver->prepared();
        for (std::size_t next = 0; const bool connects : solver->connects(routes, progress))
            joined[indices[next++]] = connects;
    }
    return joined;
}

} // namespace

RouteCheck RouteCheck::of(const Expectation &expect, SearchResult optimum,
                          std::optional<PathLine> line)
{
    const std::optional<double> cost =
        optimum.hasPath() ? std::optional(optimum.cost) : std::nullopt;
    return {cost, failureOf(expect, optimum.status, cost), std::move(optimum), std::move(line)};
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
                                         PreparedData &prepared, Progress &progress)
{
    const std::vector<bool> later = joinedRoutes(after, prepared, progress);
    std::optional<std::vector<bool>> earlier;
    for (std::size_t index = 0; index < std::min(before.routes.size(), later.size()); ++index) {
        if (later[index] || !after.routes[index].expect.needsPath())
            continue;
        if (!earlier) {
            Project judged = before;
            for (std::size_t route = 0; route < std::min(judged.routes.size(), later.size());
                 ++route)
                judged.routes[route].expect = after.routes[route].expect;
            earlier = joinedRoutes(judged, prepared, progress);
        }
        if ((*earlier)[index])
            return index;
    }
    return std::nullopt;
}

} // namespace pathsmith
