#include "core/solution/Problem.h"

#include "core/anyangle/NavMesh.h"

namespace pathsmith {

std::vector<CellId> cellsOf(const Shape &shape, std::span<const Place> stops)
{
    std::vector<CellId> cells;
    for (const Place &stop : stops)
        cells.push_back(requireCell(shape, stop));
    return cells;
}

Problem Problem::of(const Project &project, const Settings &settings, std::vector<Place> stops,
                    const QString &unit)
{
    const Unit *walker = findUnit(project.units, unit);
    return {seenBy(walker, project.map),
            {seenBy(walker, settings.movement), settings.search},
            {std::move(stops)}};
}

Problem Problem::ofRoute(const Project &project, const Settings &settings, const Route &route,
                         const QString &unit)
{
    Problem problem = of(project, settings, {}, unit);
    problem.query = Query::of(project, route);
    return problem;
}

Query Query::of(const Project &project, const Route &route)
{
    return {.stops = route.stops,
            .goals = route.goals,
            .source = route.goals.isPlain() ? TargetSource() : TargetSource::of(project)};
}

TargetsPtr Query::targetsOn(const Map &map, const Progress &progress) const
{
    Goals own = goals;
    if (own.entries.empty())
        own.entries = {stops.back()};
    return findTargets(map, own, source, progress);
}

Query Query::endingAt(const Place &goal) const
{
    Query plain = {{stopsBeforeGoal().begin(), stopsBeforeGoal().end()}, nearest, smooth, recorded};
    plain.stops.push_back(goal);
    return plain;
}

std::vector<CellId> stopCells(const Shape &shape, const Query &query)
{
    std::vector<CellId> cells;
    for (const Place &stop : query.stops) {
        const bool isOff = query.nearest && shape.placesArePoints() && shape.cellOf(stop) == noCell;
        cells.push_back(
            isOff ? nearestMeshPoint(shape, stop, std::vector<bool>(shape.cellCount(), true))
                        .cells.at(0)
                  : requireCell(shape, stop));
    }
    return cells;
}

} // namespace pathsmith
