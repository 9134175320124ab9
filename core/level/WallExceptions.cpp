#include "core/level/WallExceptions.h"

#include "core/level/Coverage.h"
#include "core/level/LevelFencesAndLinks.h"
#include "core/level/SelectedThings.h"
#include "core/level/SideRules.h"

namespace pathsmith {
namespace {

/// A tile or an object of a layer that says that it is open.
struct OpenThing {
    const LevelLayer *layer;
    const LevelTile *tile;
    const LevelObject *object; ///< Null for a tile of the layer itself.
    QString selector;

    bool isBlockedBy(const Selector &wall) const
    {
        // Shapes are drawn for the one tile, so its sides are no more specific than they are.
        if (wall.kind == Selector::Kind::Shapes)
            return !tile->shapes.empty() && selector != u"sides";
        return wall.reaches(*layer)
               && (wall.selects(*layer)
                   || (object ? wall.selects(*object, *tile) : wall.selects(*tile)));
    }
};

std::vector<OpenThing> openThingsOf(const Level &level, const LevelMeanings &meanings)
{
    QStringList ofTile;
    for (std::size_t tile = 0; tile < level.tiles.size(); ++tile)
        ofTile << openingSelector(level.tiles[tile].traits, meanings.ofTile[tile]);
    const bool anyTile = !std::ranges::all_of(ofTile, &QString::isEmpty);
    std::vector<OpenThing> things;
    for (std::size_t index = 0; index < level.layers.size(); ++index) {
        const LevelLayer &layer = level.layers[index];
        std::vector<std::uint8_t> isSeen(anyTile ? level.tiles.size() : 0);
        if (anyTile)
            forEachTile(level, layer, [&](CellId /*cell*/, std::size_t tile) {
                if (std::exchange(isSeen[tile], 1) == 0 && !ofTile.at(qsizetype(tile)).isEmpty())
                    things.push_back(
                        {&layer, &level.tiles[tile], nullptr, ofTile.at(qsizetype(tile))});
            });
        for (std::size_t at = 0; const LevelObject &object : layer.objects) {
            if (const QString selector =
                    openingSelector(object.traits, meanings.ofObject[index][at++]);
                !selector.isEmpty())
                things.push_back({&layer, &level.tiles[indexOf(object.tile)], &object, selector});
        }
    }
    return things;
}

QStringList walkableSelectorsOf(const LevelMeanings &meanings)
{
    QStringList selectors;
    const auto add = [&](const std::vector<PropertyMeaning> &list) {
        for (const PropertyMeaning &meaning : list) {
            if (meaning.blocks == false && !meaning.walkableSelector.isEmpty())
                selectors << meaning.walkableSelector;
        }
    };
    add(meanings.ofTile);
    add(meanings.ofLayer);
    std::ranges::for_each(meanings.ofObject, add);
    selectors.removeDuplicates();
    return selectors;
}

/// Adds the exception for what lies under `upper`, where that makes a difference.
void exceptUnder(const Level &level, const QString &upper, const Cover &cover, QString &text)
{
    const Selector wall = Selector::parse(text);
    // In Tuxemon, a tile's open sides replace the closed ones of the tiles under it.
    if (upper == u"sides"
        && (wall.kind != Selector::Kind::Property
            || !wall.name.startsWith(u"enter", Qt::CaseInsensitive)))
        return;
    qint64 hidden = 0;
    qint64 bare = 0;
    forEachSelected(level, wall, [&](CellId cell, std::size_t layer) {
        ++(cover.hides(cell, layer) ? hidden : bare);
    });
    // A collision layer is often put away under the whole floor.
    const bool isPutAway =
        bare == 0 && wall.kind == Selector::Kind::Layer && isCollisionName(wall.name);
    if (hidden > 0 && !isPutAway)
        text = withException(text, underOf(upper));
}

} // namespace

QString openingSelector(const ClassesAndProperties &traits, const PropertyMeaning &meaning)
{
    if (meaning.cost.value_or(1) <= 0)
        return {};
    if (meaning.blocks)
        return *meaning.blocks ? QString() : meaning.openSelector;
    return SideRules::of(traits).closesAny() ? QStringLiteral("sides") : QString();
}

void addWallExceptions(const Level &level, const LevelMeanings &meanings,
                       std::vector<ProposedRule> &proposals, const Progress &progress)
{
    const std::vector<OpenThing> things = openThingsOf(level, meanings);
    std::vector<QString *> walls;
    for (ProposedRule &proposal : proposals) {
        if (const Selector wall = Selector::parse(proposal.selector);
            proposal.terrain.blocked && wall.kind > Selector::Kind::Empty) {
            progress.check();
            walls.push_back(&proposal.selector);
            QStringList added;
            for (const OpenThing &thing : things) {
                if (!added.contains(thing.selector) && thing.isBlockedBy(wall)) {
                    added << thing.selector;
                    proposal.selector = withException(proposal.selector, thing.selector);
                }
            }
        }
    }
    QStringList uppers = walkableSelectorsOf(meanings);
    if (std::ranges::count(things, QStringLiteral("sides"), &OpenThing::selector) > 0)
        uppers << QStringLiteral("sides");
    for (const QString &upper : std::as_const(uppers)) {
        Selector exception = Selector::parse(upper);
        exception.isUnder = true;
        const Cover cover(level, {exception});
        for (QString *wall : walls) {
            progress.check();
            exceptUnder(level, upper, cover, *wall);
        }
    }
}

void dropIdleProposals(const Level &level, std::vector<ProposedRule> &proposals,
                       const Progress &progress)
{
    QStringList selectors;
    QStringList walls;
    for (const ProposedRule &proposal : proposals) {
        selectors << proposal.selector;
        walls << (proposal.terrain.blocked ? proposal.selector : QString());
    }
    std::vector<CellId> counts(proposals.size() + 1);
    for (const RuleNumber rule : lastSelecting(level, selectors, progress))
        ++counts[rule];
    // Where "all" decides no cell, plain ground that is in use spares it a terrain of its own.
    for (std::size_t index = proposals.size() - 1; counts[1] == 0 && index > 0; --index) {
        if (const Terrain &terrain = proposals[index].terrain;
            counts[index + 1] > 0 && !terrain.blocked && terrain.cost == 1)
            proposals.front().terrain = terrain;
    }
    std::vector<Fences> fences;
    std::vector<ProposedRule> kept;
    for (std::size_t index = 0; index < proposals.size(); ++index) {
        const Selector selector = Selector::parse(proposals[index].selector);
        bool selects = counts[index + 1] > 0 || selector.kind <= Selector::Kind::Empty;
        if (!selects && selector.kind != Selector::Kind::SideRules)
            forEachSelected(level, selector,
                            [&](CellId /*cell*/, std::size_t /*layer*/) { selects = true; });
        if (!selects && fences.empty())
            fences = fencesSelected(level, walls, progress);
        if (selects || !fences[index].isEmpty())
            kept.push_back(std::move(proposals[index]));
        progress.check();
    }
    proposals = std::move(kept);
}

} // namespace pathsmith
