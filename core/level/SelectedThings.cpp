#include "core/level/SelectedThings.h"

#include "core/level/Coverage.h"
#include "core/level/SideRules.h"

namespace pathsmith {
namespace {

void forEachSelectedInLayer(const Level &level, const LevelLayer &layer, const Selector &selector,
                            const std::function<void(CellId)> &visit)
{
    if (selector.kind == Selector::Kind::Shapes) {
        forEachUnderShapes(level, layer, selector, visit);
        return;
    }
    const bool whole = selector.selects(layer);
    const auto hasSides = [&](const ClassesAndProperties &traits) {
        return selector.kind == Selector::Kind::SideRules && SideRules::of(traits).closesAny();
    };
    if (!layer.chunks.empty() || !layer.sprites.empty()) {
        std::vector<std::uint8_t> isSelected(level.tiles.size());
        for (std::size_t index = 1; index < isSelected.size(); ++index) {
            const LevelTile &tile = level.tiles[index];
            isSelected[index] =
                std::uint8_t((whole || selector.selects(tile) || hasSides(tile.traits))
                             && !selector.spares(layer, tile));
        }
        if (std::ranges::max(isSelected) != 0)
            forEachTile(level, layer, [&](CellId cell, std::size_t tile) {
                if (isSelected[tile] != 0)
                    visit(cell);
            });
    }
    for (const LevelObject &object : layer.objects) {
        const LevelTile &tile = level.tiles[indexOf(object.tile)];
        if ((whole || selector.selects(object, tile) || hasSides(object.traits))
            && !selector.spares(layer, object, tile))
            forEachCovered(level, object.contour, visit);
    }
}

} // namespace

void forEachSelected(const Level &level, const Selector &selector, const CellInLayerVisit &visit)
{
    const Cover cover(level, selector.exceptions);
    for (std::size_t index = 0; index < level.layers.size(); ++index) {
        if (selector.reaches(level.layers[index]))
            forEachSelectedInLayer(level, level.layers[index], selector, [&](CellId cell) {
                if (!cover.hides(cell, index))
                    visit(cell, index);
            });
    }
}

Cover::Cover(const Level &level, const std::vector<Selector> &exceptions)
{
    for (const Selector &exception : exceptions) {
        if (!exception.isUnder)
            continue;
        m_topLayers.resize(level.shape->cellCount());
        forEachSelected(level, exception, [this](CellId cell, std::size_t layer) {
            m_topLayers[cell] = std::max(m_topLayers[cell], std::uint16_t(layer));
        });
    }
}

} // namespace pathsmith
