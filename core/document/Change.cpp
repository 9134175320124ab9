#include "core/document/Change.h"

namespace pathsmith {

void Change::add(const Change &other)
{
    cells = cells.united(other.cells);
    map = map || other.map;
    terrains = terrains || other.terrains;
    settings = settings || other.settings;
    routes = routes || other.routes;
}

Change differences(const Project &a, const Project &b)
{
    const bool sameCells = a.map.shape == b.map.shape && a.map.cells == b.map.cells;
    return {{},
            !sameCells,
            a.map.terrains != b.map.terrains,
            a.settings != b.settings || a.world != b.world,
            a.routes != b.routes || a.guardRoutes != b.guardRoutes};
}

Swap::Swap(Project next, const Project &current)
{
    // Holding on to shared cells would turn the next stroke into a copy that is never freed.
    if (next.map.sharesCellsWith(current.map))
        next.map.cells = {};
    m_other = std::move(next);
}

bool Swap::isLight() const
{
    return std::holds_alternative<Project>(m_other)
           && std::get<Project>(m_other).map.cells.isEmpty();
}

bool Swap::isSameAs(const Project &project) const
{
    Change change = differences(std::get<Project>(m_other), project);
    change.map = false;
    return change.isEmpty();
}

Change Swap::swapInto(Project &project)
{
    if (Patch *patch = std::get_if<Patch>(&m_other)) {
        TerrainId *cells = project.map.ownCells();
        TerrainId *other = patch->terrains.data();
        for (const Region::Run &run : patch->region.runs())
            other = std::swap_ranges(cells + run.begin, cells + run.end, other);
        return {patch->region};
    }
    auto &other = std::get<Project>(m_other);
    const bool light = isLight();
    std::swap(project, other);
    if (light)
        project.map.cells.swap(other.map.cells);
    Change change = differences(project, other);
    change.map = !light;
    return change;
}

} // namespace pathsmith
