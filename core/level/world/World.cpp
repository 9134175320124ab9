#include "core/level/world/World.h"

#include <QFileInfo>

namespace pathsmith {

Region LevelPart::cellsOn(const Grid &map, const Region &own) const
{
    Region region;
    level->grid().forEachRowRun(own, [&](int y, int begin, int end) {
        region.append(map.cellId(at.x() + begin, at.y() + y), map.cellId(at.x() + end, at.y() + y));
    });
    return region;
}

void LevelPart::addFencesOn(const Grid &map, const Fences &own,
                            std::vector<DirectedEdge> &barred) const
{
    for (const DirectedEdge crossing : own.all())
        barred.emplace_back(cellOn(map, crossing.cell()), crossing.edge());
}

std::vector<LevelPart> partsOf(const Level &level)
{
    if (level.world)
        return level.world->parts;
    const QString file = level.files.empty() ? QString() : level.files.front().path;
    return {{LevelPtr(LevelPtr(), &level),
             level.name.isEmpty() ? QFileInfo(file).completeBaseName() : level.name, file}};
}

std::optional<LevelPart> partAt(const Level &level, CellId cell)
{
    if (!level.world)
        return partsOf(level).front();
    const LevelArea *area = level.shape->levelOf(cell);
    return area ? std::optional(level.world->parts[level.shape->levels()->indexOf(*area)])
                : std::nullopt;
}

std::pair<QString, std::vector<LevelPart>> splitAtLevel(const Level &level, const QString &text)
{
    const LevelAreas *areas = level.shape->levels();
    for (qsizetype mark = text.indexOf(u'@'); mark >= 0; mark = text.indexOf(u'@', mark + 1)) {
        const QString name = text.sliced(mark + 1).trimmed();
        if (const LevelArea *area = areas ? areas->named(name) : nullptr)
            return {text.first(mark).trimmed(),
                    std::vector{level.world->parts[areas->indexOf(*area)]}};
        if (!areas && isSameName(partsOf(level).front().name, name))
            return {text.first(mark).trimmed(), partsOf(level)};
    }
    return {text.trimmed(), partsOf(level)};
}

LevelPtr blankLevelLike(const Level &model, const LevelArea &area)
{
    Level blank;
    blank.editor = model.editor;
    blank.shape = model.grid().resized(area.cells.size());
    blank.origin = area.origin;
    blank.toMap = model.toMap;
    blank.tileSize = model.tileSize;
    return std::make_shared<const Level>(std::move(blank));
}

} // namespace pathsmith
