#include "core/level/LevelReading.h"

#include "core/base/LazyArray.h"
#include "core/base/Parallel.h"
#include "core/level/LevelFencesAndLinks.h"
#include "core/level/Proposer.h"
#include "core/level/world/DoorLinks.h"
#include "core/level/world/Doors.h"
#include "core/level/world/RulesByLevel.h"

namespace pathsmith {

namespace {

std::shared_ptr<const PartReading> readPart(const LevelPart &part, const std::vector<Rule> &rules,
                                            const Project &project, const Progress &progress)
{
    const auto read = [&] {
        PartReading reading = {decidingRules(*part.level, rules, project.map.terrains, progress),
                               {}};
        reading.fences = standingFences(*part.level, rules, project, reading.last, progress);
        return reading;
    };
    if (!part.memos)
        return std::make_shared<const PartReading>(read());
    // Of the terrains, a reading depends only on whom they stop.
    QStringList key;
    for (const Rule &rule : rules) {
        key << rule.selector;
        if (project.map.terrains[rule.terrain].blocked)
            key << (blocksEveryone(project, rule.terrain) ? QStringLiteral("#")
                                                          : QStringLiteral("+"));
    }
    return part.memos->reading.get(key, read);
}

/// All cells as they are before any level is laid on them.
Cells bareCells(const Level &level, Terrains &terrains)
{
    if (terrains.empty())
        terrains = {proposedGround()};
    Cells cells;
    reserveLarge(cells, level.shape->cellCount());
    cells.resize(level.shape->cellCount());
    if (level.world) {
        const TerrainId gap = findGapTerrain(terrains);
        cells.fill(gap == noTerrain ? addTerrain(terrains, gapTerrain()) : gap);
    }
    return cells;
}

} // namespace

Cells readByRules(Project &project, const Progress &progress)
{
    LevelSource &source = *project.source;
    const Level &level = *source.level;
    Cells cells = bareCells(level, project.map.terrains);
    const RulesByLevel byLevel(source.rules);
    const std::vector<LevelPart> parts = partsOf(level);
    std::vector<std::shared_ptr<const PartReading>> readings(parts.size());
    forEachInParallel(parts.size(), [&](std::size_t index) {
        readings[index] = readPart(parts[index], byLevel.of(parts[index]).rules, project, progress);
    });

    source.counts.assign(source.rules.size(), 0);
    source.made.assign(source.rules.size(), 0);
    std::vector<DirectedEdge> barred;
    for (std::size_t index = 0; index < parts.size(); ++index) {
        const LevelPart &part = parts[index];
        const PartReading &reading = *readings[index];
        if (!part.failure.isEmpty())
            continue;
        const RulesByLevel::Own own = byLevel.of(part);
        std::vector<TerrainId> terrainOf = {groundTerrain(project.map.terrains)};
        for (const Rule &rule : own.rules)
            terrainOf.push_back(rule.terrain);
        std::vector<CellId> counts(terrainOf.size());
        part.forEachRow(level.grid(),
                        [&, first = cells.data()](CellId from, CellId to, CellId count) {
                            std::ranges::transform(std::span(reading.last).subspan(from, count),
                                                   first + to, [&](RuleNumber rule) {
                                                       ++counts[rule];
                                                       return terrainOf[rule];
                                                   });
                        });
        for (std::size_t rule = 0; rule < own.rules.size(); ++rule) {
            source.counts[own.numbers[rule + 1] - 1] += counts[rule + 1];
            source.made[own.numbers[rule + 1] - 1] +=
                reading.fences[rule].count(*part.level->shape);
            part.addFencesOn(level.grid(), reading.fences[rule], barred);
        }
    }
    source.fences =
        Fences::of(std::move(barred)).united(level.world ? level.world->borders : Fences());
    renewLinks(project);
    source.doors = level.world ? findDoors(level, source.rules, source.made, progress) : nullptr;
    return cells;
}

void applyRules(Project &project, const Progress &progress)
{
    LevelSource &source = *project.source;
    const Region painted = source.painted(project.map.cells);
    const Fences built = project.map.fences.without(source.fences);
    const Fences opened = source.fences.without(project.map.fences);
    source.reading = readByRules(project, progress);
    project.map.fences = built.united(source.fences.without(opened));
    const Cells before = std::exchange(project.map.cells, source.reading);
    if (!painted.isEmpty())
        painted.forEach(
            [&, cells = project.map.ownCells()](CellId cell) { cells[cell] = before[cell]; });
    source.agreed =
        painted.filtered([&](CellId cell) { return before[cell] == source.reading.at(cell); });
    project.map.links = linksWithDoors(project);
}

} // namespace pathsmith
