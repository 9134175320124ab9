#include "core/formats/CostOverride.h"

#include "core/base/Limits.h"
#include "core/level/Proposer.h"
#include "core/level/RuleEngine.h"
#include "core/level/Rules.h"

#include <QRegularExpression>

namespace pathsmith {

namespace {

/// Exact matches come first, so that symbols that differ only in case stay apart.
QList<TerrainId> terrainsCalled(const Import &import, const QString &name)
{
    if (import.tokens.contains(name))
        return import.tokens.values(name);
    const Terrains &terrains = import.project.map.terrains;
    const auto matching = [&](const auto &matches) {
        QList<TerrainId> ids;
        for (std::size_t id = 0; id < terrains.size(); ++id) {
            if (matches(terrains[id], TerrainId(id)))
                ids << TerrainId(id);
        }
        return ids;
    };
    QList<TerrainId> ids =
        matching([&](const Terrain &terrain, TerrainId) { return terrain.symbolText() == name; });
    if (ids.isEmpty())
        ids = matching([&](const Terrain &terrain, TerrainId) { return terrain.name == name; });
    if (ids.isEmpty()) {
        const std::optional<double> number = parseNumber(name);
        const QString token = number ? exactNumber(*number) : name.toLower();
        ids = matching([&](const Terrain &terrain, TerrainId id) {
            return terrain.name.compare(name, Qt::CaseInsensitive) == 0
                   || import.tokens.contains(token, id);
        });
    }
    return ids;
}

/// The selectors for what a level's own file calls `token`: a tile's number or name, or a colour.
/// A tile is priced where it is the topmost.
QStringList selectorsOfToken(const Level &level, const QString &token, bool namesTerrain)
{
    static const QRegularExpression color("^#?[0-9a-fA-F]{6}$");
    if (!level.pixels.isNull())
        return !namesTerrain && token.contains(color) ? QStringList("color:" + token)
                                                      : QStringList();
    if ((token == u"0" || (isSameName(token, u"Empty") && !namesTerrain))
        && level.editor == Level::Editor::Tiled)
        return {"empty"};
    QStringList selectors;
    for (const LevelTile &tile : level.tiles) {
        const bool isNamed =
            isSameName(tile.traits.title(), token) || isSameName(numberedName(tile), token);
        if (tile.number > 0
            && (parseNumber(token) == double(tile.number) || (isNamed && !namesTerrain)))
            selectors << topSelectorOf(tile);
    }
    return selectors;
}

/// False where the override names nothing in a level's own file.
bool priceByRule(Import &import, const CostOverride &override, const Progress &progress)
{
    Project &project = import.project;
    if (!project.source || !project.source->level)
        return false;
    const Level &level = *project.source->level;
    const QStringList selectors = selectorsOfToken(
        level, override.terrain, !terrainsCalled(import, override.terrain).isEmpty());
    if (selectors.isEmpty() || std::ranges::all_of(selectors, [&](const QString &selector) {
            return selectedCells(level, selector, progress).isEmpty();
        }))
        return false;
    QString name = override.terrain;
    for (const LevelTile &tile : level.tiles) {
        if (parseNumber(override.terrain) == double(tile.number))
            name = tile.number == 0 ? tr("Empty") : numberedName(tile);
    }
    const TerrainId terrain =
        addTerrain(project.map.terrains,
                   override.cost ? Terrain::open(0, name, *override.cost) : Terrain::wall(0, name));
    for (const QString &selector : selectors)
        project.source->rules.push_back({selector, terrain});
    applyRules(project, progress);
    return true;
}

QString wallQuestion(const Import &import)
{
    QStringList names;
    QStringList flags;
    for (const TerrainId id : import.wallCandidates) {
        const QString name = import.project.map.terrains[id].name;
        names << quoted(name);
        // A shell would expand most symbols.
        flags << (name[0].isLetterOrNumber() ? QStringLiteral("--cost %1=blocked")
                                             : QStringLiteral("--cost \"%1=blocked\""))
                     .arg(name);
    }
    return tr("The wall may be %1. Say which, with %2.")
        .arg(names.join(tr(" or ")), flags.join(tr(" or ")));
}

} // namespace

CostOverride CostOverride::parse(const QString &text, const QString &what)
{
    const qsizetype equals = text.lastIndexOf(u'=');
    const QString value = text.mid(equals + 1).trimmed();
    const std::optional<double> cost = parseNumber(value);
    if (equals < 1 || (!cost && value.toLower() != u"blocked"))
        throw Error(tr("%1 is not %2=NUMBER or %2=blocked.").arg(quoted(text), what));
    if (cost)
        (text.startsWith(u"link:", Qt::CaseInsensitive)
                 || text.startsWith(u"door:", Qt::CaseInsensitive)
             ? limits::checkLinkCost
             : limits::checkCost)(*cost);
    return {text.left(equals), cost};
}

void applyCosts(Import &import, const std::vector<CostOverride> &overrides)
{
    Terrains &terrains = import.project.map.terrains;
    std::vector<TerrainId> &candidates = import.wallCandidates;
    QList<TerrainId> priced;
    for (const CostOverride &override : overrides) {
        if (priceByRule(import, override, {}))
            continue;
        const QList<TerrainId> ids = terrainsCalled(import, override.terrain);
        if (ids.isEmpty()) {
            QStringList known;
            for (const Terrain &terrain : terrains)
                known << quoted(terrain.title());
            throw Error(tr("--cost: No terrain is called %1. The map has %2.")
                            .arg(quoted(override.terrain), known.join(u", ")));
        }
        for (const TerrainId id : ids) {
            Terrain &terrain = terrains[id];
            const bool plainColor =
                terrain.color
                == (terrain.blocked ? Terrain::wall(U'#', {}).color : colorForCost(terrain.cost));
            terrain.blocked = !override.cost;
            terrain.cost = override.cost.value_or(terrain.cost);
            if (plainColor && !import.isNative)
                terrain.color =
                    terrain.blocked ? Terrain::wall(U'#', {}).color : colorForCost(terrain.cost);
        }
        priced += ids;
    }
    const bool wallChosen =
        std::ranges::any_of(candidates, [&](TerrainId id) { return terrains[id].blocked; });
    const bool allPriced =
        std::ranges::all_of(candidates, [&](TerrainId id) { return priced.contains(id); });
    if (!wallChosen && !allPriced)
        throw Error(wallQuestion(import));
    candidates.clear();
}

} // namespace pathsmith
