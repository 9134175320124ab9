#include "core/map/TerrainEdits.h"

#include "core/base/LazyArray.h"
#include "core/base/Parallel.h"

#include <numeric>

namespace pathsmith {
namespace {

void renumber(Project &project, const std::array<TerrainId, 256> &newIds)
{
    const Cells old = project.map.cells;
    Cells next;
    reserveLarge(next, std::size_t(old.size()));
    next.resize(old.size());
    const std::size_t parts = old.size() > 1'000'000 ? coreCount() : 1;
    inParallel(parts, [&, cells = next.data()](std::size_t part) {
        const auto edge = [&](std::size_t index) {
            return old.size() * qsizetype(index) / qsizetype(parts);
        };
        std::transform(old.begin() + edge(part), old.begin() + edge(part + 1), cells + edge(part),
                       [newIds](TerrainId cell) { return newIds[cell]; });
    });
    project.map.cells = std::move(next);
    if (!project.source)
        return;
    for (TerrainId &cell : project.source->reading)
        cell = newIds[cell];
    for (Rule &rule : project.source->rules)
        rule.terrain = newIds[rule.terrain];
}

} // namespace

void removeTerrain(Project &project, TerrainId terrain, TerrainId replacement)
{
    Map &map = project.map;
    std::array<TerrainId, 256> newIds = {};
    for (std::size_t id = 0; id < newIds.size(); ++id)
        newIds[id] = TerrainId(id > terrain ? id - 1 : id);
    newIds[terrain] = newIds[replacement];
    renumber(project, newIds);
    for (Unit &unit : project.units)
        unit.costs.erase(map.terrains[terrain].symbol);
    map.terrains.erase(map.terrains.begin() + terrain);
}

void moveTerrain(Project &project, TerrainId from, TerrainId to)
{
    Map &map = project.map;
    std::vector<TerrainId> order(map.terrains.size());
    std::iota(order.begin(), order.end(), 0);
    order.erase(order.begin() + from);
    order.insert(order.begin() + to, from);
    std::array<TerrainId, 256> newIds = {};
    Terrains terrains;
    for (const TerrainId id : order) {
        newIds[id] = TerrainId(terrains.size());
        terrains.push_back(map.terrains[id]);
    }
    renumber(project, newIds);
    map.terrains = std::move(terrains);
}

void keepMapAlone(Project &project)
{
    unlinkLevel(project);
    const std::array<bool, 256> used = project.map.terrainsInUse();
    std::array<TerrainId, 256> newIds = {};
    Terrains kept;
    for (std::size_t id = 0; id < project.map.terrains.size(); ++id) {
        newIds[id] = TerrainId(kept.size());
        if (used[id]) {
            kept.push_back(project.map.terrains[id]);
            continue;
        }
        for (Unit &unit : project.units)
            unit.costs.erase(project.map.terrains[id].symbol);
    }
    renumber(project, newIds);
    project.map.terrains = std::move(kept);
}

} // namespace pathsmith
