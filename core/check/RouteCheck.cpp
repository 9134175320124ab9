#include "core/check/RouteCheck.h"

#include "core/check/TargetCheck.h"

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

/// For each route that is guarded, what is wrong with it.
std::vector<RouteHarm> harmsOf(const Project &project, PreparedData &prepared, Progress &progress)
{
    std::map<QString, std::vector<std::size_t>> byUnit;
    for (std::size_t index = 0; index < project.routes.size(); ++index) {
        if (isGuarded(project.routes[index]))
            byUnit[project.routes[index].unit].push_back(index);
    }
    std::vector<RouteHarm> harms(project.routes.size());
    for (const auto &[unit, indices] : byUnit) {
        const GraphPtr graph = graphFor(project, unit, progress, prepared.graph.get());
        const std::unique_ptr<Solver> solver = makeSolver(graph, {}, progress, prepared);
        prepared = solver->prepared();
        std::vector<std::size_t> plain;
        std::vector<std::vector<Place>> stops;
        for (const std::size_t index : indices) {
            const Route &route = project.routes[index];
            if (needsTargetCheck(route)) {
                harms[index] = RouteHarm::of(project, route, *solver, progress);
            } else {
                plain.push_back(index);
                stops.push_back(route.stops);
            }
        }
        for (std::size_t next = 0; const bool connects : solver->connects(stops, progress))
            harms[plain[next++]].missed = connects ? 0 : 1;
    }
    return harms;
}

/// An earlier project, asked what a later one asks. Asking for more does no harm to a map.
Project askedAs(Project before, const Project &after)
{
    before.intended = after.intended;
    for (std::size_t index = 0; index < std::min(before.routes.size(), after.routes.size());
         ++index) {
        Route &route = before.routes[index];
        const Route &later = after.routes[index];
        route.expect = later.expect;
        if (route.goals != later.goals && before.map.shape == after.map.shape)
            route = later;
    }
    return before;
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
    if (expect.traps) {
        Expectation rest = expect;
        rest.traps.reset();
        const QString traps = *expect.traps ? tr("one can get stuck") : tr("nobody gets stuck");
        return rest.isEmpty() ? traps
                              : describe(rest, digits, scale) + QStringLiteral(", ") + traps;
    }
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

std::optional<CutRoute> firstCutRoute(const Project &before, const Project &after,
                                      PreparedData &prepared, Progress &progress)
{
    const std::vector<RouteHarm> later = harmsOf(after, prepared, progress);
    std::optional<std::vector<RouteHarm>> earlier;
    for (std::size_t index = 0; index < std::min(before.routes.size(), later.size()); ++index) {
        if (!later[index].isWorseThan({}))
            continue;
        if (!earlier)
            earlier = harmsOf(askedAs(before, after), prepared, progress);
        if (later[index].isWorseThan((*earlier)[index]))
            return CutRoute{index, later[index].missed <= (*earlier)[index].missed};
    }
    return std::nullopt;
}

} // namespace pathsmith
