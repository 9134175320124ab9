#include "core/level/Rules.h"

#include "core/base/LazyArray.h"
#include "core/base/Limits.h"
#include "core/level/LevelTraffic.h"
#include "core/level/Offers.h"
#include "core/level/Proposer.h"
#include "core/level/RuleEngine.h"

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
void furnishRules(Project &project, std::vector<Rule> &rules,
                  const std::vector<const Terrain *> &wanted)
{
    Terrains &terrains = project.map.terrains;
    std::array<bool, 256> isSpare = {};
    for (const Rule &old : project.link->rules)
        isSpare[old.terrain] = old.proposedAs == costWord(terrains[old.terrain]);
    for (const Rule &old : project.link->rules)
        isSpare[old.terrain] = isSpare[old.terrain] && !old.proposedAs.isEmpty();
    project.link->painted(project.map.cells).forEach([&](CellId cell) {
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

} // namespace

void adoptProposals(Project &project)
{
    LevelLink &link = *project.link;
    std::vector<Rule> rules;
    std::vector<const Terrain *> wanted;
    for (const Proposal &proposal : link.level->proposals) {
        const QString plain = withoutScope(proposal.selector);
        if (link.declined.contains(proposal.selector, Qt::CaseInsensitive))
            continue;
        const QString said = costWord(proposal.terrain);
        const auto old = std::ranges::find_if(link.rules, [&](const Rule &rule) {
            return rule.proposedAs == said && withoutScope(rule.selector) == plain;
        });
        rules.push_back(
            {proposal.selector, old == link.rules.end() ? noTerrain : old->terrain, said});
        wanted.push_back(&proposal.terrain);
    }
    // A price that the user has set outlives the proposal that it was set on.
    for (Rule &old : link.rules) {
        const auto isSame = [&](const Rule &rule) {
            return withoutScope(rule.selector) == withoutScope(old.selector);
        };
        if (old.proposedAs != costWord(project.map.terrains[old.terrain])
            && std::ranges::none_of(rules, isSame))
            old.proposedAs.clear();
    }
    furnishRules(project, rules, wanted);

    // Each of the user's rules goes before the proposals that it came before.
    auto place = std::ssize(rules);
    for (const auto &old : std::views::reverse(link.rules)) {
        if (old.proposedAs.isEmpty())
            rules.insert(rules.begin() + place, old);
        else
            place = std::ranges::find(rules.begin(), rules.begin() + place, old.selector,
                                      &Rule::selector)
                    - rules.begin();
    }
    link.rules = std::move(rules);
}

Region litCells(const Level &level, const QString &selector, const Progress &progress)
{
    std::vector<CellId> cells;
    if (const Selector parsed = Selector::parse(selector); parsed.kind == Selector::Kind::Link) {
        for (const Link &link : linksSelected(level, parsed.name))
            cells.insert(cells.end(),
                         {level.shape->cellOf(link.from), level.shape->cellOf(link.to)});
    }
    for (const Fences fences = fencesSelected(level, {selector}, progress).front();
         const Passage passage : fences.all())
        cells.push_back(passage.target(*level.shape));
    return selectedCells(level, selector, progress).united(Region::of(std::move(cells)));
}

Rule ruleOf(const QString &selector, TerrainId terrain, double linkCost)
{
    const bool links = Selector::parse(selector).kind == Selector::Kind::Link;
    return {selector.trimmed(), terrain, {}, links ? std::optional(linkCost) : std::nullopt};
}

void requireSelection(const Level &level, const QString &selector, const Progress &progress)
{
    if (!selectsAny(level, selector, progress))
        throw Error(tr("%1 selects no cell. %2").arg(quoted(selector), offerText(level)));
}

void addRule(Project &project, const QString &selector, TerrainId terrain, const Progress &progress)
{
    limits::checkRules(std::ssize(project.link->rules) + 1);
    requireSelection(*project.link->level, selector, progress);
    project.link->rules.push_back(ruleOf(selector, terrain));
}

void addPricedRule(Project &project, const QString &selector, std::optional<double> cost,
                   const Progress &progress)
{
    const bool links = Selector::parse(selector).kind == Selector::Kind::Link;
    addRule(project, selector,
            links ? TerrainId(0) : terrainForRule(project.map.terrains, selector, cost), progress);
    if (links && cost)
        project.link->rules.back().linkCost = cost;
    else if (links)
        std::erase_if(project.link->rules, [&](const Rule &rule) {
            return isSameName(rule.selector, selector.trimmed());
        });
}

void ownRule(LevelLink &link, std::size_t index)
{
    if (Rule &rule = link.rules[index]; !std::exchange(rule.proposedAs, {}).isEmpty())
        link.declined << rule.selector;
}

void removeRule(LevelLink &link, std::size_t index)
{
    ownRule(link, index);
    link.rules.erase(link.rules.begin() + std::ptrdiff_t(index));
}

void moveRule(LevelLink &link, std::size_t from, std::size_t to)
{
    ownRule(link, from);
    const Rule rule = link.rules[from];
    link.rules.erase(link.rules.begin() + std::ptrdiff_t(from));
    link.rules.insert(link.rules.begin() + std::ptrdiff_t(to), rule);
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

Cells readByRules(Project &project, const Progress &progress)
{
    LevelLink &link = *project.link;
    if (project.map.terrains.empty())
        project.map.terrains = {proposedGround()};
    QStringList selectors;
    std::vector<TerrainId> terrainOf = {groundTerrain(project.map.terrains)};
    for (const Rule &rule : link.rules) {
        selectors << rule.selector;
        terrainOf.push_back(rule.terrain);
    }
    const std::vector<RuleNumber> last = lastSelecting(*link.level, selectors, progress);
    std::vector<CellId> counts(terrainOf.size());
    Cells cells;
    reserveLarge(cells, last.size());
    cells.resize(std::ssize(last));
    std::ranges::transform(last, cells.data(), [&](RuleNumber rule) {
        ++counts[rule];
        return terrainOf[rule];
    });
    link.counts.assign(counts.begin() + 1, counts.end());
    readTraffic(project, last, progress);
    return cells;
}

void applyRules(Project &project, const Progress &progress)
{
    LevelLink &link = *project.link;
    const Region painted = link.painted(project.map.cells);
    const Fences built = project.map.fences.without(link.fences);
    const Fences opened = link.fences.without(project.map.fences);
    link.reading = readByRules(project, progress);
    project.map.fences = built.united(link.fences.without(opened));
    const Cells before = std::exchange(project.map.cells, link.reading);
    if (!painted.isEmpty())
        painted.forEach(
            [&, cells = project.map.ownCells()](CellId cell) { cells[cell] = before[cell]; });
    link.agreed =
        painted.filtered([&](CellId cell) { return before[cell] == link.reading.at(cell); });
}

} // namespace pathsmith
