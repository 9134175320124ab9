#include "core/level/CostLayerRules.h"

#include "core/level/Coverage.h"
#include "core/level/LevelFencesAndLinks.h"
#include "core/level/Proposer.h"
#include "core/level/Vocabulary.h"

#include <map>

namespace pathsmith {
namespace {

QColor ownColor(const LevelTile &tile)
{
    for (const Property &property : tile.traits.properties) {
        if (tile.set == costLayerName && property.name == u"color")
            return QColor::fromString(property.value);
    }
    return tile.meanColor();
}

/// The fences that the level would have without its layer of costs.
Fences proposedFences(Level level, const Progress &progress)
{
    std::erase_if(level.layers,
                  [](const LevelLayer &layer) { return layer.name == costLayerName; });
    proposeRules(level, progress);
    QStringList walls;
    for (const ProposedRule &proposal : level.proposals)
        walls << (proposal.terrain.blocked ? proposal.selector : QString());
    Fences all;
    for (const Fences &fences : fencesSelected(level, walls, progress))
        all = all.united(fences);
    return all;
}

} // namespace

void proposeFromCostLayer(Level &level, std::size_t index, const Progress &progress)
{
    if (!level.layers[index].fences)
        level.layers[index].fences = proposedFences(level, progress);
    const LevelLayer &layer = level.layers[index];
    std::map<qint64, const LevelTile *> used;
    forEachTile(level, layer, [&](CellId /*cell*/, std::size_t tile) {
        used[level.tiles[tile].number] = &level.tiles[tile];
    });
    Terrain wall = Terrain::wall(U'_', tr("Empty"));
    level.proposals = {{QStringLiteral("all"), wall}};
    for (const auto &[number, tile] : used) {
        const PropertyMeaning meaning = meaningOf(tile->traits, PropertyOwner::TileOrLayer);
        const QString name = tile->traits.title();
        const Terrain terrain =
            meaning.blocks == true || meaning.cost.value_or(1) <= 0
                ? Terrain::wall(U'#', name, ownColor(*tile))
                : Terrain::open(U'.', name, meaning.cost.value_or(1), ownColor(*tile));
        level.proposals.push_back({scopedTo(selectorOf(*tile), selectorOf(level, layer)), terrain});
        wall = terrain.blocked ? terrain : wall;
    }
    if (!layer.fences->isEmpty())
        level.proposals.push_back(
            {scopedTo(QStringLiteral("sides"), selectorOf(level, layer)), wall});
    level.notes
        << tr("The layer %1 alone says what each cell costs, as Pathsmith last wrote it. To "
              "follow later changes to the other layers, use a linked project.")
               .arg(quoted(layer.name));
}

} // namespace pathsmith
