#include "core/level/Rules.h"

#include "core/base/Limits.h"
#include "core/level/AvailableSelectors.h"
#include "core/level/LevelFencesAndLinks.h"
#include "core/level/Proposer.h"
#include "core/level/RuleEngine.h"
#include "core/level/world/Doors.h"

#include <QSet>

#include <map>
#include <ranges>

namespace pathsmith {
namespace {

QString costWord(const Terrain &terrain)
{
    return terrain.blocked ? QStringLiteral("blocked") : exactNumber(terrain.cost);
}

std::optional<TerrainId> twinOf(const Terrains &terrains, const Terrain &terrain)
{
    const auto twin = std::ranges::find_if(terrains, [&](const Terrain &other) {
        return other.name == terrain.name && costWord(other) == costWord(terrain);
    });
    return twin == terrains.end() ? std::nullopt
                                  : std::optional(TerrainId(twin - terrains.begin()));
}

/// Gives each rule that has none the terrain of its proposal. One that only a lapsed proposal had,
/// and that nobody has changed or painted with, is used again, so that a level that is tuned for
/// hours does not pile them up.
void assignTerrains(Project &project, std::vector<Rule> &rules,
                    const std::vector<const Terrain *> &wanted)
{
    Terrains &terrains = project.map.terrains;
    std::array<bool, 256> isSpare = {};
    for (const Rule &old : project.source->rules)
        isSpare[old.terrain] = old.proposedAs == costWord(terrains[old.terrain]);
    for (const Rule &old : project.source->rules)
        isSpare[old.terrain] = isSpare[old.terrain] && !old.proposedAs.isEmpty();
    project.source->painted(project.map.cells).forEach([&](CellId cell) {
        isSpare[project.map.cells.at(cell)] = false;
    });
    for (std::size_t index = 0; index < rules.size(); ++index) {
        if (rules[index].terrain == noTerrain)
            rules[index].terrain = twinOf(terrains, *wanted[index]).value_or(noTerrain);
        isSpare[rules[index].terrain] = false;
    }
    for (std::size_t index = 0; index < rules.size(); ++index) {
        Terrain terrain = *wanted[index];
        TerrainId &id = rules[index].terrain;
        id = id == noTerrain ? twinOf(terrains, terrain).value_or(noTerrain) : id;
        for (std::size_t spare = 0; spare < terrains.size() && id == noTerrain; ++spare) {
            if (terrains[spare].blocked || terrain.blocked || !std::exchange(isSpare[spare], false))
                continue;
            terrain.symbol = terrains[spare].symbol;
            terrains[spare] = terrain;
            id = TerrainId(spare);
        }
        id = id == noTerrain ? addTerrain(terrains, terrain) : id;
    }
}

QString declinedKey(const QString &selector)
{
    return withoutExceptions(selector).toCaseFolded();
}

/// A layer's walls may be proposed one by one or as a whole. Either way, those that the user has
/// declined stay out.
QString withDeclinedObjects(const Level &level, const ProposedRule &proposal,
                            const QSet<QString> &declined)
{
    if (declined.isEmpty() || !proposal.terrain.blocked)
        return proposal.selector;
    const Selector wall = Selector::parse(proposal.selector);
    QStringList exceptions;
    for (const LevelLayer &layer : level.layers) {
        if (wall.kind != Selector::Kind::Layer || !wall.selects(layer))
            continue;
        for (const LevelObject &object : layer.objects) {
            if (declined.contains(declinedKey(selectorOf(object)))
                && !wall.spares(layer, object, level.tiles[indexOf(object.tile)]))
                exceptions << selectorOf(object);
        }
    }
    return withExceptions(proposal.selector, exceptions);
}

} // namespace

bool isDeclined(const LevelSource &source, const QString &selector)
{
    return std::ranges::count(source.declined, declinedKey(selector), declinedKey) > 0;
}

void restoreProposals(Project &project)
{
    LevelSource &source = *project.source;
    QSet<QString> proposed;
    for (const ProposedRule &proposal : source.level->proposals)
        proposed << withoutExceptions(proposal.selector);
    std::erase_if(source.rules, [&](const Rule &rule) {
        return source.declined.contains(rule.selector)
               && proposed.contains(withoutExceptions(rule.selector));
    });
    source.declined.clear();
    adoptProposals(project);
}

void adoptProposals(Project &project)
{
    LevelSource &source = *project.source;
    QSet<QString> declined;
    for (const QString &selector : std::as_const(source.declined))
        declined << declinedKey(selector);
    std::map<std::pair<QString, QString>, TerrainId> oldTerrains;
    for (const Rule &old : source.rules)
        oldTerrains.try_emplace({withoutScope(old.selector), old.proposedAs}, old.terrain);

    std::vector<Rule> rules;
    std::vector<const Terrain *> wanted;
    QStringList plainSelectors; // Of `rules`, without exceptions.
    QSet<QString> unscoped;
    for (const ProposedRule &proposal : source.level->proposals) {
        if (declined.contains(declinedKey(proposal.selector)))
            continue;
        const QString said = costWord(proposal.terrain);
        const auto old = oldTerrains.find({withoutScope(proposal.selector), said});
        rules.push_back({withDeclinedObjects(*source.level, proposal, declined),
                         old == oldTerrains.end() ? noTerrain : old->second, said});
        rules.back().linkCost = ruleOf(proposal.selector, 0).linkCost;
        wanted.push_back(&proposal.terrain);
        plainSelectors << withoutExceptions(proposal.selector);
        unscoped << withoutScope(proposal.selector);
    }
    // A price that the user has set outlives the proposal that it was set on.
    for (Rule &old : source.rules) {
        if (!old.linkCost && old.proposedAs != costWord(project.map.terrains[old.terrain])
            && !unscoped.contains(withoutScope(old.selector)))
            old.proposedAs.clear();
    }
    assignTerrains(project, rules, wanted);

    // Each of the user's rules goes before the proposals that it came before.
    auto place = std::ssize(rules);
    for (const auto &old : std::views::reverse(source.rules)) {
        if (old.proposedAs.isEmpty())
            rules.insert(rules.begin() + place, old);
        else if (const qsizetype same = plainSelectors.indexOf(withoutExceptions(old.selector));
                 same >= 0 && same < place)
            place = same;
    }
    source.rules = std::move(rules);
}

Region litCells(const Level &level, const QString &selector, const Progress &progress)
{
    std::vector<CellId> cells;
    const Selector::Kind kind = Selector::parse(selector).kind;
    for (const Link &link : kind == Selector::Kind::Link ? linksSelected(level, selector) : Links())
        cells.insert(cells.end(), {level.shape->cellOf(link.from), level.shape->cellOf(link.to)});
    if (kind == Selector::Kind::Door && level.world) {
        std::vector<qint64> made(1);
        for (const DoorsPtr doors =
                 findDoors(level, std::array{ruleOf(selector, 0)}, made, progress);
             const Door &door : *doors)
            door.cells.forEach([&](CellId cell) { cells.push_back(cell); });
    }
    for (const Fences fences = fencesSelected(level, {selector}, progress).front();
         const DirectedEdge crossing : fences.all())
        cells.push_back(crossing.target(*level.shape));
    return selectedCells(level, selector, progress).united(Region::of(std::move(cells)));
}

Region litCells(const Project &project, const QString &selector, const Progress &progress)
{
    const Level &level = *project.source->level;
    if (Selector::parse(selector).kind != Selector::Kind::Near)
        return litCells(level, selector, progress);
    return cellsNearWalls(level, selector, project.source->rules, project.map.terrains, progress);
}

Rule ruleOf(const QString &selector, TerrainId terrain, double linkCost)
{
    const bool links = Selector::parse(selector).makesLinks();
    return {selector.trimmed(), terrain, {}, links ? std::optional(linkCost) : std::nullopt};
}

void requireSelection(const Project &project, const QString &selector, const Progress &progress)
{
    const Level &level = *project.source->level;
    if (Selector::parse(selector).kind == Selector::Kind::Door && !level.world)
        throw Error(tr("Doors join the levels of a world, and this is a single level."));
    if (const std::optional<QString> only = LevelScope::of(selector).only; only && level.world)
        level.shape->levels()->require(*only);
    if (!selectsAny(project, selector, progress))
        throw Error(
            tr("%1 selects no cell. %2").arg(quoted(selector), offerText(*project.source->level)));
}

void addRule(Project &project, const QString &selector, TerrainId terrain, const Progress &progress)
{
    limits::checkRules(std::ssize(project.source->rules) + 1);
    requireSelection(project, selector, progress);
    project.source->rules.push_back(ruleOf(selector, terrain));
}

void addPricedRule(Project &project, const QString &selector, std::optional<double> cost,
                   const Progress &progress)
{
    const bool links = Selector::parse(selector).makesLinks();
    addRule(project, selector,
            links ? TerrainId(0) : terrainForRule(project.map.terrains, selector, cost), progress);
    if (links && cost)
        project.source->rules.back().linkCost = cost;
    for (std::size_t index = project.source->rules.size(); links && !cost && index-- > 0;) {
        if (isSameName(project.source->rules[index].selector, selector.trimmed()))
            removeRule(*project.source, index);
    }
}

void ownRule(LevelSource &source, std::size_t index)
{
    if (Rule &rule = source.rules[index]; !std::exchange(rule.proposedAs, {}).isEmpty())
        source.declined << rule.selector;
}

void removeRule(LevelSource &source, std::size_t index)
{
    ownRule(source, index);
    source.rules.erase(source.rules.begin() + std::ptrdiff_t(index));
}

void moveRule(LevelSource &source, std::size_t from, std::size_t to)
{
    ownRule(source, from);
    const Rule rule = source.rules[from];
    source.rules.erase(source.rules.begin() + std::ptrdiff_t(from));
    source.rules.insert(source.rules.begin() + std::ptrdiff_t(to), rule);
}

TerrainId terrainForRule(Terrains &terrains, const QString &selector, std::optional<double> cost)
{
    const Selector parsed = Selector::parse(selector);

    Terrain terrain = proposedWall();
    if (cost)
        terrain = *cost == 1 && parsed.kind <= Selector::Kind::Empty
                      ? proposedGround()
                      : Terrain::open(0, titleOfSelector(selector), *cost);
    const std::optional<TerrainId> twin = twinOf(terrains, terrain);
    return twin ? *twin : addTerrain(terrains, terrain);
}

} // namespace pathsmith
