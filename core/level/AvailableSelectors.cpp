#include "core/level/AvailableSelectors.h"

#include "core/level/Coverage.h"
#include "core/level/Proposer.h"
#include "core/level/RuleEngine.h"
#include "core/level/SideRules.h"
#include "core/level/UnusedSelectors.h"
#include "core/level/world/Doors.h"
#include "core/level/world/World.h"

#include <QRegularExpression>

namespace pathsmith {
namespace {

void addOffers(QStringList &selectors, const ClassesAndProperties &traits)
{
    if (SideRules::of(traits).closesAny())
        selectors << QStringLiteral("sides");
    for (const QString &name : traits.classes)
        selectors << QStringLiteral("class:") + name;
    for (const Property &property : traits.properties) {
        if (isOffered(property))
            selectors << selectorOf(property);
    }
}

void addLayerOffers(QStringList &selectors, const Level &level, const LevelLayer &layer)
{
    selectors << selectorOf(level, layer);
    for (const QString &group : layer.groups) {
        if (!group.trimmed().isEmpty())
            selectors << QStringLiteral("layer:") + group.trimmed();
    }
    addOffers(selectors, layer.traits);
}

QString objectSelector(const LevelObject &object)
{
    return QStringLiteral("object:")
           + (object.name.trimmed().isEmpty() ? u'#' + object.id : object.name.trimmed());
}

QString darkerThan(int lightness)
{
    return QStringLiteral("darker:%1").arg(lightness);
}

/// The index of a tile that stands for a selector; 0 if none does.
std::size_t exampleTile(const Level &level, const Selector &selector)
{
    for (std::size_t index = 1; index < level.tiles.size(); ++index) {
        const LevelTile &tile = level.tiles[index];
        if (selector.kind == Selector::Kind::Shapes ? !tile.shapes.empty() : selector.selects(tile))
            return index;
    }
    for (const LevelLayer &layer : level.layers) {
        const bool whole = selector.reaches(layer) && selector.selects(layer);
        for (const LevelObject &object : layer.objects) {
            if (object.tile != 0
                && (whole || selector.selects(object, level.tiles[indexOf(object.tile)])))
                return indexOf(object.tile);
        }
        if (whole && !layer.sprites.empty())
            return indexOf(layer.sprites.front().tile);
        for (const Chunk &chunk : layer.chunks) {
            const auto tile =
                whole ? std::ranges::find_if(chunk.tiles, std::identity()) : chunk.tiles.end();
            if (tile != chunk.tiles.end())
                return indexOf(*tile);
        }
    }
    return 0;
}

/// Those that most levels offer come first.
QStringList offeredInWorld(const World &world)
{
    QStringList selectors;
    QHash<QString, int> uses;
    for (const LevelPart &part : world.parts) {
        for (const QStringList own = offeredSelectors(*part.level); const QString &selector : own) {
            if (uses[selector]++ == 0)
                selectors << selector;
        }
    }
    std::ranges::stable_sort(selectors, {}, [&](const QString &selector) {
        return std::pair(selector.startsWith(u"tile:"), -uses.value(selector));
    });
    return selectors;
}

/// Any property with words in it may be a door's.
QStringList doorSelectorsAt(const Level &level, QPoint at)
{
    QStringList selectors;
    for (const LevelLayer &layer : level.layers) {
        for (const LevelObject &object : layer.objects) {
            const Region cells = cellsOfObject(level, object);
            for (const Property &property : object.traits.properties) {
                if (!property.truth() && !property.number() && !property.name.isEmpty()
                    && cells.contains(level.grid().cellId(at.x(), at.y())))
                    selectors << doorSelector(property.name);
            }
        }
    }
    selectors.removeDuplicates();
    return selectors;
}

QImage patchOf(const QColor &color)
{
    QImage patch(1, 1, QImage::Format_ARGB32);
    patch.fill(color);
    return color.isValid() ? patch : QImage();
}

} // namespace

bool isOffered(const Property &property)
{
    constexpr qsizetype longestValue = 32;
    return !property.name.isEmpty() && !(property.isReference && property.value == u"0")
           && !property.value.isEmpty() && property.value.size() <= longestValue
           && !property.value.contains(u'\n');
}

QStringList offeredSelectors(const Level &level)
{
    if (level.world)
        return offeredInWorld(*level.world);
    QStringList selectors;
    QStringList tiles;
    for (const QRgb color : level.palette)
        selectors << colorSelector(color);
    if (!level.pixels.isNull())
        selectors << darkerThan(128);
    for (const LevelLayer &layer : level.layers) {
        const bool hasTiles = std::ranges::any_of(layer.chunks, [](const Chunk &chunk) {
            return std::ranges::any_of(chunk.tiles, std::identity());
        });
        if (layer.kind != LevelLayer::Kind::Picture
            && (hasTiles || !layer.sprites.empty() || !layer.objects.empty()))
            addLayerOffers(selectors, level, layer);
    }
    QStringList said;
    for (const LevelTile &tile : level.tiles) {
        addOffers(said, tile.traits);
        if (!tile.shapes.empty())
            selectors << QStringLiteral("shapes");
        if (!tile.set.isEmpty())
            (tile.isValue ? selectors : tiles) << selectorOf(tile);
    }
    for (const LevelLayer &layer : level.layers) {
        for (const LevelObject &object : layer.objects)
            addOffers(said, object.traits);
    }
    const QStringList plain = said.filter(QRegularExpression(QStringLiteral("^[^=]*$")));
    selectors += plain + QStringList{"all", "empty"} + said + tiles;
    selectors.removeDuplicates();
    return selectors;
}

QString offerText(const Level &level)
{
    // A few tiles show the form, and leave room for the rest.
    const QStringList all = offeredSelectors(level);
    const qsizetype tiles = all.filter(QRegularExpression(QStringLiteral("^tile:"))).size();
    return tr("The level offers: %1.")
        .arg(listText(all, std::min<qsizetype>(all.size() - tiles + 4, 40)));
}

QStringList selectorsAt(const Level &level, CellId cell)
{
    const Grid &grid = level.grid();
    const QPoint at = grid.position(cell);
    if (level.world) {
        const std::optional<LevelPart> part = partAt(level, cell);
        if (!part)
            return {};
        const QPoint own = at - part->at;
        return doorSelectorsAt(*part->level, own).mid(0, 4)
                   + selectorsAt(*part->level, part->level->grid().cellId(own.x(), own.y()))
                         .mid(0, 10)
               << selectorOfLevel(part->name);
    }
    QStringList selectors;
    if (!level.pixels.isNull()) {
        const QRgb pixel = level.pixels.pixel(at);
        if (isClear(pixel))
            return {"empty", "all"};
        return {colorSelector(level.palette[nearestColor(level.palette, pixel)]),
                darkerThan(std::min(qGray(pixel) + 16, 256)), "all"};
    }
    bool isEmpty = true;
    for (auto layer = level.layers.rbegin(); layer != level.layers.rend(); ++layer) {
        const qsizetype before = selectors.size();
        for (const LevelObject &object : layer->objects) {
            forEachCovered(grid, object.contour.mapped(level.toMap), {at, at},
                           [&](QPoint /*covered*/) {
                               selectors << objectSelector(object);
                               if (!level.tiles[indexOf(object.tile)].set.isEmpty())
                                   selectors << selectorOf(level.tiles[indexOf(object.tile)]);
                               addOffers(selectors, object.traits);
                           });
        }
        forEachTile(level, *layer, [&](CellId other, std::size_t index) {
            if (other != cell)
                return;
            isEmpty = false;
            selectors << selectorOf(level.tiles[index]);
            addOffers(selectors, level.tiles[index].traits);
            if (!level.tiles[index].shapes.empty())
                selectors << QStringLiteral("shapes");
        });
        if (selectors.size() > before)
            addLayerOffers(selectors, level, *layer);
    }
    if (isEmpty)
        selectors << QStringLiteral("empty");
    selectors.removeDuplicates();
    return selectors << QStringLiteral("all");
}

QImage thumbnailOf(const Level &level, const QString &selector)
{
    const Selector parsed = Selector::parse(selector);
    if (parsed.kind == Selector::Kind::Color)
        return patchOf(parsed.color);
    if (const int grey = int(parsed.lightness / 2); parsed.kind == Selector::Kind::Darker)
        return patchOf({grey, grey, grey});
    // A few levels are enough to try, since this is done while the user waits.
    constexpr int mostLevels = 30;
    const LevelScope scope = LevelScope::of(selector);
    for (int tried = 0; const LevelPart &part : partsOf(level)) {
        if (parsed.makesLinks() || !scope.covers(part.name) || ++tried > mostLevels)
            continue;
        if (const std::size_t index = exampleTile(*part.level, parsed); index > 0) {
            const LevelTile &tile = part.level->tiles[index];
            return tile.image.isNull() ? patchOf(tile.color)
                                       : tile.image.copy(tile.source & tile.image.rect());
        }
    }
    return {};
}

QString madeText(const Rule &rule, qint64 count)
{
    if (!rule.linkCost)
        return fencesText(count);
    return Selector::parse(rule.selector).kind == Selector::Kind::Door
               ? countText(count, tr("%1 door"), tr("%1 doors"))
               : linksText(count);
}

QString describeWorld(const Project &project)
{
    const LevelSource &source = *project.source;
    qint64 blocked = 0;
    for (std::size_t index = 0; index < source.counts.size(); ++index)
        blocked +=
            project.map.terrains[source.rules[index].terrain].blocked ? source.counts[index] : 0;
    return tr("The world has %1 and %2. Its rules block %3. %4")
        .arg(countText(std::ssize(source.level->world->parts), tr("%1 level"), tr("%1 levels")),
             countText(std::ssize(*source.doors), tr("%1 door"), tr("%1 doors")),
             cellsText(blocked),
             source.level->world->hasOpenBorders ? tr("Levels that touch can be walked between.")
                                                 : tr("Only doors join the levels."));
}

QStringList describeRules(const Project &project)
{
    const LevelSource &source = *project.source;
    QStringList notes;
    QStringList priced;
    if (source.isWorld)
        notes << describeWorld(project);
    for (std::size_t index = 0; !source.isWorld && index < source.counts.size(); ++index) {
        const Rule &rule = source.rules[index];
        const Terrain &terrain = project.map.terrains[rule.terrain];
        const QString name =
            rule.selector.contains(costLayerName) ? quoted(terrain.title()) : rule.selector;
        if (source.made[index] > 0)
            notes << tr("The rule %1 makes %2.").arg(name, madeText(rule, source.made[index]));
        if (source.counts[index] > 0 && terrain.blocked)
            notes << tr("The rule %1 blocks %2.").arg(name, cellsText(source.counts[index]));
        else if (source.counts[index] > 0 && terrain.cost != 1)
            priced << tr("%1 (%2 at %3)")
                          .arg(name, cellsText(source.counts[index]), exactNumber(terrain.cost));
    }
    if (notes.isEmpty())
        notes << tr("Nothing is blocked: no rule makes a wall. %1").arg(offerText(*source.level));
    if (!priced.isEmpty())
        notes << tr("Costs come from %1.").arg(listText(priced, 6));
    if (const QString unused = unusedNote(unusedSelectors(project, {})); !unused.isEmpty())
        notes << unused;
    return notes;
}

QString editorPlace(const Project &project, CellId cell)
{
    const Shape &shape = *project.map.shape;
    if (project.frame) {
        const QPointF metres = project.frame->toMetres(shape.centre(cell), shape);
        return tr("%L1 m, %L2 m").arg(metres.x(), 0, 'f', 2).arg(metres.y(), 0, 'f', 2);
    }
    if (!project.source)
        return {};
    const QPoint at =
        requireGrid(shape).position(cell) * project.source->cellSize + project.source->origin;
    if (project.source->cellSize > 1)
        return tr("pixel %1, %2").arg(at.x()).arg(at.y());
    return project.source->origin.isNull() ? QString()
                                           : tr("%1, %2 in Tiled").arg(at.x()).arg(at.y());
}

} // namespace pathsmith
