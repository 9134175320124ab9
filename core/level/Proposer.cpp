#include "core/level/Proposer.h"

#include "core/base/Limits.h"
#include "core/level/CostLayerRules.h"
#include "core/level/Coverage.h"
#include "core/level/GridEngine.h"
#include "core/level/RuleEngine.h"
#include "core/level/SideRules.h"
#include "core/level/WallExceptions.h"
#include "core/level/WallObjects.h"

#include <QSet>

#include <map>

namespace pathsmith {
namespace {

void propose(std::vector<ProposedRule> &list, const QString &selector, const Terrain &terrain)
{
    if (std::ranges::none_of(
            list, [&](const ProposedRule &each) { return isSameName(each.selector, selector); }))
        list.push_back({selector, terrain});
}

QStringList selectorsOf(const std::vector<ProposedRule> &list)
{
    QStringList selectors;
    for (const ProposedRule &proposal : list)
        selectors << proposal.selector;
    return selectors;
}

Terrain terrainCosting(double cost)
{
    if (cost <= 0)
        return proposedWall();
    return cost == 1 ? proposedGround()
                     : Terrain::open(0, tr("Cost %1").arg(exactNumber(cost)), cost);
}

class Proposer {
public:
    Proposer(Level &level, const Progress &progress) : m_level(level), m_progress(progress) {}

    void run()
    {
        for (LevelTile &tile : m_level.tiles) {
            if (m_meanings.ofTile
                    .emplace_back(readProperties(tile.traits, PropertyOwner::TileOrLayer))
                    .blocks
                == false)
                tile.shapes.clear();
        }
        checkCoverage(m_level);
        for (const LevelLayer &layer : m_level.layers) {
            m_meanings.ofLayer.push_back(readProperties(layer.traits, PropertyOwner::TileOrLayer));
            std::vector<PropertyMeaning> &meanings = m_meanings.ofObject.emplace_back();
            for (const LevelObject &object : layer.objects)
                meanings.push_back(readProperties(object.traits, PropertyOwner::Object));
        }
        for (std::size_t index = 0; index < m_level.layers.size(); ++index)
            addObjects(m_level.layers[index], m_meanings.ofObject[index]);
        addTiles();
        addValues();
        addLayers();
        addCosts();
        assemble();
        m_level.notes += gridEngineNotes(m_level);
    }

private:
    /// A cost, and what selects the things that have it.
    struct ProposedCost {
        ProposedRule proposal;
        bool greatestCounts = false;
        std::size_t topLayer = 0;
    };

    PropertyMeaning readProperties(const ClassesAndProperties &traits, PropertyOwner owner)
    {
        m_progress.check();
        PropertyMeaning meaning = meaningOf(traits, owner);
        if (m_level.notes.size() < 100)
            m_level.notes += meaning.notes;
        if (meaning.blocks == false || (meaning.cost && owner == PropertyOwner::TileOrLayer)) {
            for (const QString &name : traits.classes)
                m_classesSaidOpen << name.toLower();
        }
        // A name stands for a terrain only if all that bear it walk alike.
        for (const QString &name : traits.classes + QStringList(traits.title())) {
            const Verdict verdict = {meaning.blocks.value_or(false), meaning.cost};
            const auto [entry, isNew] = m_verdictOfName.try_emplace(name.toLower(), verdict);
            if (entry->second != verdict)
                entry->second.reset();
        }
        return meaning;
    }

    /// What makes a thing a wall: a property, or failing any, its class. Where others of that class
    /// say that they are open, it is selected by itself, as `own`.
    QString wallSelector(const ClassesAndProperties &traits, const PropertyMeaning &meaning,
                         const QString &own) const
    {
        const auto name = std::ranges::find_if(traits.classes, isBlockingName);
        if (meaning.blocks || meaning.cost || name == traits.classes.end())
            return meaning.blockSelector;
        return m_classesSaidOpen.contains(name->toLower()) ? own : QStringLiteral("class:") + *name;
    }

    /// Where a tile's name can stand for `terrain`, the rule that gives it that name and colour.
    std::optional<ProposedRule> named(std::size_t index, Terrain terrain) const
    {
        const LevelTile &tile = m_level.tiles[index];
        const QString name = tile.traits.title();
        if (name.trimmed().isEmpty() || m_verdictOfName.size() > limits::terrains + 1
            || !m_verdictOfName.at(name.toLower()))
            return std::nullopt;
        const QColor color = tile.meanColor();
        terrain.name = name;
        terrain.color = color.isValid() ? color : terrain.color;
        return ProposedRule{(tile.traits.classes.contains(name) ? QStringLiteral("class:")
                                                                : QStringLiteral("property:name="))
                                + name,
                            terrain};
    }

    void addObjects(const LevelLayer &layer, std::vector<PropertyMeaning> &meanings)
    {
        for (std::size_t index = 0; const LevelObject &object : layer.objects) {
            PropertyMeaning &meaning = meanings[index++];
            m_hasSides = m_hasSides || SideRules::of(object.traits).closesAny();
            // The cost of a thing that lies on the ground is its price in a shop.
            if (object.tile != 0 || m_level.editor == Level::Editor::Ldtk
                || object.contour.kind != Contour::Kind::Area)
                meaning.cost.reset();
            if (const QString selector = wallSelector(object.traits, meaning, selectorOf(object));
                !selector.isEmpty())
                propose(m_walls, selector, proposedWall());
            else if (!meaning.blocks && object.contour.kind != Contour::Kind::Point
                     && isNamedAsWall(object) && m_walls.size() < 1000)
                propose(m_walls, QStringLiteral("object:") + object.name.trimmed(), proposedWall());
        }
    }

    void addTiles()
    {
        std::vector<ProposedRule> namedWalls;
        for (std::size_t index = 1; index < m_level.tiles.size(); ++index) {
            const LevelTile &tile = m_level.tiles[index];
            m_tilesSpeak =
                m_tilesSpeak || m_meanings.ofTile[index].blocks || m_meanings.ofTile[index].cost;
            m_hasSides = m_hasSides || SideRules::of(tile.traits).closesAny();
            if (!tile.shapes.empty())
                propose(m_walls, QStringLiteral("shapes"), proposedWall());
            const QString selector =
                wallSelector(tile.traits, m_meanings.ofTile[index], selectorOf(tile));
            if (selector.isEmpty())
                continue;
            if (const std::optional<ProposedRule> own =
                    m_meanings.ofTile[index].blocks ? named(index, proposedWall()) : std::nullopt)
                propose(namedWalls, own->selector, own->terrain);
            else
                propose(m_walls, selector, proposedWall());
        }
        m_walls.insert(m_walls.end(), namedWalls.begin(), namedWalls.end());
    }

    /// Each value of a grid of numbers is a terrain. Its own name, or its layer's, says if it
    /// blocks.
    void addValues()
    {
        std::vector<const LevelTile *> values;
        for (const LevelTile &tile : m_level.tiles) {
            if (tile.isValue)
                values.push_back(&tile);
        }
        const auto isWall = [](const LevelTile *value) {
            return isBlockingName(value->valueName)
                   || (isBlockingLayerName(value->set) && !isPassableName(value->valueName));
        };
        // A level with a single nameless value has drawn its walls with it.
        const bool isLone = values.size() == 1 && values[0]->valueName.isEmpty() && m_walls.empty();
        for (const LevelTile *value : values) {
            const QString name =
                value->valueName.isEmpty()
                    ? QStringLiteral("%1 %2").arg(value->set, QString::number(value->id))
                    : value->valueName;
            if (isLone || isWall(value))
                propose(m_walls, selectorOf(*value), Terrain::wall(U'#', name));
            else if (m_checks.size() < 64)
                propose(m_checks, selectorOf(*value), Terrain::open(0, name, 1, value->color));
        }
        m_hasValues = !values.empty();
    }

    void addLayers()
    {
        const auto blocksByName = [&](std::size_t index) {
            const LevelLayer &layer = m_level.layers[index];
            // Where values say what blocks, tiles only show it.
            if (layer.kind != LevelLayer::Kind::Drawn || m_meanings.ofLayer[index].blocks
                || (m_hasValues && layer.objects.empty()
                    && (!layer.chunks.empty() || !m_walls.empty())))
                return false;
            return isBlockingLayerName(layer.name)
                   || (!isHarmlessLayerName(layer.name)
                       && std::ranges::any_of(layer.groups, isBlockingLayerName));
        };
        for (std::size_t index = 0; index < m_level.layers.size(); ++index) {
            const LevelLayer &layer = m_level.layers[index];
            if (const QString selector = wallSelector(layer.traits, m_meanings.ofLayer[index],
                                                      selectorOf(m_level, layer));
                !selector.isEmpty())
                propose(m_walls, selector, proposedWall());
            else if (blocksByName(index))
                proposeLayer(layer, m_meanings.ofObject[index]);
        }
        if (m_hasSides)
            propose(m_walls, QStringLiteral("sides"), proposedWall());
    }

    /// Where a layer has few walls among other things, each is selected by itself.
    void proposeLayer(const LevelLayer &layer, const std::vector<PropertyMeaning> &meanings)
    {
        constexpr qsizetype mostObjects = 8;
        m_hasCollisionLayer = m_hasCollisionLayer || isCollisionName(layer.path());
        QStringList others = nonWallSelectors(layer, meanings);
        QStringList walls;
        for (std::size_t index = 0; index < meanings.size(); ++index) {
            if (others.at(qsizetype(index)).isEmpty()
                && !saysItIsWall(layer.objects[index], meanings[index]))
                walls << selectorOf(layer.objects[index]);
        }
        others.removeDuplicates();
        others.removeAll(QString());
        if (others.isEmpty() || walls.size() > mostObjects)
            walls = {withExceptions(selectorOf(m_level, layer), others)};
        for (const QString &selector : std::as_const(walls))
            propose(m_walls, selector, proposedWall());
    }

    /// 0 for a thing with no cost, or else its price's number from 1.
    RuleNumber priceOf(const PropertyMeaning &meaning, const std::optional<ProposedRule> &own = {})
    {
        if (!meaning.cost)
            return 0;
        if (*meaning.cost <= 0)
            m_level.notes << tr("A cost of 0 or less is read as blocked.");
        const ProposedRule proposal =
            own.value_or(ProposedRule{meaning.costSelector, terrainCosting(*meaning.cost)});
        const auto [entry, isNew] = m_priceOfSelector.try_emplace(proposal.selector.toLower(),
                                                                  RuleNumber(m_prices.size() + 1));
        if (isNew)
            m_prices.push_back({proposal, meaning.greatestCostCounts});
        limits::checkRules(std::ssize(m_prices));
        return entry->second;
    }

    /// The topmost cost counts. One order of plain rules nearly always says so; where none is
    /// found, each layer gets rules of its own. In Grid Engine, the greatest counts.
    void addCosts()
    {
        std::vector<RuleNumber> ofTile;
        ofTile.reserve(m_meanings.ofTile.size());
        for (std::size_t tile = 0; tile < m_meanings.ofTile.size(); ++tile)
            ofTile.push_back(
                priceOf(m_meanings.ofTile[tile],
                        m_meanings.ofTile[tile].cost && m_meanings.ofTile[tile].blocks != true
                            ? named(tile, terrainCosting(*m_meanings.ofTile[tile].cost))
                            : std::nullopt));
        std::vector<RuleNumber> topmost(m_level.shape->cellCount());
        std::vector<ProposedRule> byLayer;
        for (std::size_t index = 0; index < m_level.layers.size(); ++index) {
            for (const RuleNumber number : layPrices(index, ofTile, topmost)) {
                ProposedCost &price = m_prices[number - 1];
                price.topLayer = index + 1;
                byLayer.push_back(
                    {scopedTo(price.proposal.selector, selectorOf(m_level, m_level.layers[index])),
                     price.proposal.terrain});
            }
        }
        std::multimap<std::size_t, ProposedRule> ordered;
        for (const ProposedCost &price : m_prices) {
            if (price.topLayer > 0)
                ordered.emplace(price.topLayer, price.proposal);
        }
        for (const auto &[layer, proposal] : ordered)
            m_costs.push_back(proposal);
        if (std::ranges::all_of(m_prices, &ProposedCost::greatestCounts)) {
            std::ranges::stable_sort(m_costs, {},
                                     [](const ProposedRule &each) { return each.terrain.cost; });
            return;
        }
        const auto agrees = [&](RuleNumber wanted, RuleNumber got) {
            if (wanted == 0 || got == 0)
                return got == 0;
            const Terrain &a = m_prices[wanted - 1].proposal.terrain;
            const Terrain &b = m_costs[got - 1].terrain;
            return a.cost == b.cost && a.blocked == b.blocked;
        };
        if (!std::ranges::equal(topmost, lastSelecting(m_level, selectorsOf(m_costs), m_progress),
                                agrees))
            m_costs = std::move(byLayer);
    }

    /// Lays a layer's prices over `topmost`, and returns those that it has: its own first.
    std::vector<RuleNumber> layPrices(std::size_t index, const std::vector<RuleNumber> &ofTile,
                                      std::vector<RuleNumber> &topmost)
    {
        const LevelLayer &layer = m_level.layers[index];
        const RuleNumber own = priceOf(m_meanings.ofLayer[index]);
        std::vector<RuleNumber> found;
        std::vector<std::uint8_t> isFound(limits::rules + 2);
        const auto lay = [&](CellId cell, RuleNumber price) {
            price = price == 0 ? own : price;
            if (price == 0)
                return;
            topmost[cell] = price;
            if (std::exchange(isFound[price], 1) == 0)
                found.insert(price == own ? found.begin() : found.end(), price);
        };
        if (!m_prices.empty())
            forEachTile(m_level, layer,
                        [&](CellId cell, std::size_t tile) { lay(cell, ofTile[tile]); });
        for (std::size_t object = 0; object < layer.objects.size(); ++object) {
            if (const RuleNumber price = priceOf(m_meanings.ofObject[index][object]);
                price != 0 || own != 0)
                forEachCovered(m_level, layer.objects[object].contour,
                               [&](CellId cell) { lay(cell, price); });
        }
        return found;
    }

    /// Cells with no tile are outside the level, unless its tiles are walls and hardly anything
    /// else.
    bool isEmptyOutside(qint64 empty, qint64 open, qint64 walled) const
    {
        const bool hasBackdrop = std::ranges::any_of(m_level.layers, [](const LevelLayer &layer) {
            return layer.kind == LevelLayer::Kind::Picture && layer.visible;
        });
        const bool isDecor = (hasBackdrop || 4 * open < walled) && 10 * open < empty;
        return m_level.editor == Level::Editor::Tiled && empty > 0 && open > 0 && !isDecor;
    }

    /// Where tiles say nothing and are few, each is a terrain, ready to be given a cost.
    void addLooks(const std::vector<qint64> &openUnder)
    {
        constexpr std::size_t most = 16;
        std::map<qint64, const LevelTile *> tiles;
        for (std::size_t tile = 1; tile < openUnder.size(); ++tile) {
            if (openUnder[tile] > 0 && m_level.tiles[tile].number > 0)
                tiles[m_level.tiles[tile].number] = &m_level.tiles[tile];
        }
        if (m_tilesSpeak || !m_costs.empty() || tiles.size() < 2 || tiles.size() > most)
            return;
        const bool isOneSet = tiles.begin()->second->set == tiles.rbegin()->second->set;
        for (const auto &[number, tile] : tiles) {
            QString name = tile->traits.title();
            if (name.isEmpty())
                name = isOneSet ? numberedName(*tile)
                                : tr("%1 of %2").arg(numberedName(*tile), tile->set);
            const QColor color = tile->meanColor();
            m_checks.push_back(
                {topSelectorOf(*tile),
                 Terrain::open(U'.', name, 1,
                               color.isValid() ? color : distinctColor(int(number % 1000)))});
        }
    }

    void assemble()
    {
        addWallExceptions(m_level, m_meanings, m_costs, m_progress);
        addWallExceptions(m_level, m_meanings, m_walls, m_progress);
        const std::vector<RuleNumber> walls =
            lastSelecting(m_level, selectorsOf(m_walls), m_progress);
        std::vector<qint64> openUnder(m_level.tiles.size());
        qint64 walled = 0;
        for (CellId cell = 0; const std::uint32_t tile : topTiles(m_level))
            ++(walls[cell++] == 0 ? openUnder[tile] : walled);
        const qint64 empty = openUnder[0];
        const bool mayBeOutside = isEmptyOutside(empty, std::ssize(walls) - walled - empty, walled);
        // A level with a collision layer has said what blocks.
        const bool outside =
            mayBeOutside && (!m_hasCollisionLayer || walled == 0 || isForGridEngine(m_level));
        addLooks(openUnder);

        const bool hasOwnGround = m_hasValues || m_checks.empty() || (empty > 0 && !outside);
        std::vector<ProposedRule> &all = m_level.proposals;
        all = {{QStringLiteral("all"), hasOwnGround ? proposedGround() : m_checks.front().terrain}};
        if (outside)
            all.push_back({QStringLiteral("empty"), Terrain::wall(m_walls.empty() ? U'#' : U'_',
                                                                  tr("Empty"), QColor(0x8e97a3))});
        else if (mayBeOutside)
            m_level.notes << tr(
                "Cells with no tile are read as floor, since a collision layer says what blocks.");
        else if (empty > 0 && walled > 0 && m_level.editor == Level::Editor::Tiled)
            m_level.notes << tr(
                "Cells with no tile are read as floor, since the level has hardly any other.");
        for (const std::vector<ProposedRule> *part : {&m_checks, &m_costs, &m_walls})
            all.insert(all.end(), part->begin(), part->end());
        dropIdleProposals(m_level, all, m_progress);
    }

    using Verdict = std::pair<bool, std::optional<double>>;

    Level &m_level;
    const Progress &m_progress;
    LevelMeanings m_meanings;
    std::map<QString, std::optional<Verdict>> m_verdictOfName; ///< Unset where they differ.
    std::vector<ProposedCost> m_prices;
    std::map<QString, RuleNumber> m_priceOfSelector;
    bool m_tilesSpeak = false;
    bool m_hasValues = false;
    bool m_hasSides = false;
    bool m_hasCollisionLayer = false;
    QSet<QString> m_classesSaidOpen;

    std::vector<ProposedRule> m_checks; ///< Of cost 1.
    std::vector<ProposedRule> m_costs;
    std::vector<ProposedRule> m_walls;
};

} // namespace

void proposeRules(Level &level, const Progress &progress)
{
    const auto written = std::ranges::find(level.layers, costLayerName, &LevelLayer::name);
    if (written == level.layers.end()) {
        Proposer(level, progress).run();
    } else {
        checkCoverage(level);
        proposeFromCostLayer(level, std::size_t(written - level.layers.begin()), progress);
    }
    level.notes.removeDuplicates();
}

QString numberedName(const LevelTile &tile)
{
    return tr("Tile %1").arg(tile.id);
}

Terrain proposedGround()
{
    return Terrain::open(U'.', tr("Ground"), 1);
}

Terrain proposedWall()
{
    return Terrain::wall(U'#', tr("Wall"));
}

} // namespace pathsmith
