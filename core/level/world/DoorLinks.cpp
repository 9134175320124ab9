#include "core/level/world/DoorLinks.h"

#include "core/base/Limits.h"
#include "core/map/LevelAreas.h"

#include <QHash>

namespace pathsmith {

namespace {

bool canStandOn(const Project &project, CellId cell)
{
    return !blocksEveryone(project, project.map.cells[cell]);
}

/// Its open cells or, if it has none, those beside it in its level.
std::vector<CellId> thresholdOf(const Project &project, const Door &door)
{
    const Shape &shape = *project.map.shape;
    std::vector<CellId> cells;
    door.cells.forEach([&](CellId cell) {
        if (canStandOn(project, cell))
            cells.push_back(cell);
    });
    if (!cells.empty())
        return cells;
    door.cells.forEach([&](CellId cell) {
        for (int edge = 0; edge < shape.edgeCount(); ++edge) {
            const CellId next = shape.neighbour(cell, edge);
            if (next != noCell && canStandOn(project, next)
                && shape.levelOf(next) == shape.levelOf(cell))
                cells.push_back(next);
        }
    });
    std::ranges::sort(cells);
    cells.erase(std::ranges::unique(cells).begin(), cells.end());
    return cells;
}

} // namespace

std::span<const Door> doorsOf(const Project &project)
{
    return project.source && project.source->doors ? *project.source->doors
                                                   : std::span<const Door>();
}

CellId arrivalOf(const Project &project, const Door &door)
{
    const auto open =
        std::ranges::find_if(door.arrivals, [&](CellId cell) { return canStandOn(project, cell); });
    return open == door.arrivals.end() ? noCell : *open;
}

std::optional<DoorFault> faultOf(const Project &project, const Door &door)
{
    return door.fault || arrivalOf(project, door) != noCell ? door.fault : DoorFault::InWall;
}

Links linksWithDoors(const Project &project)
{
    // A world that has not been read keeps the links that were saved.
    if (!project.source || !project.source->level)
        return project.map.links;
    Links links;
    QHash<QString, const Link *> earlier;
    for (const Link &link : project.map.links) {
        if (link.isDoor())
            earlier[link.madeBy] = &link;
        else
            links << link;
    }
    if (earlier.isEmpty() && doorsOf(project).empty())
        return project.map.links;
    const Shape &shape = *project.map.shape;
    for (const Door &door : doorsOf(project)) {
        const CellId arrival = arrivalOf(project, door);
        if (arrival == noCell)
            continue;
        const QString madeBy = QStringLiteral("door=%1 #%2@%3 to %4")
                                   .arg(exactNumber(door.cost), door.id, door.level, door.to);
        const Link *old = earlier.value(madeBy);
        Link link = old ? *old
                        : Link{.from = {},
                               .to = {},
                               .cost = door.cost,
                               .oneWay = true,
                               .name = door.to,
                               .madeBy = madeBy};
        link.to = shape.placeOf(arrival);
        for (const CellId cell : thresholdOf(project, door)) {
            link.from = shape.placeOf(cell);
            links << link;
            limits::checkLinks(links.size());
        }
    }
    return links;
}

} // namespace pathsmith
