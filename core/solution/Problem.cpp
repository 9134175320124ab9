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
