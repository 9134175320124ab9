#pragma once

#include "core/level/Selector.h"

#include <functional>

namespace pathsmith {

/// Is called with a cell, and the index of the layer in which something lies on it.
using CellInLayerVisit = std::function<void(CellId cell, std::size_t layer)>;

/// Visits the cells of each tile and object that a selector selects, from the lowest layer up.
/// Here, "sides" selects the things that close a side.
void forEachSelected(const Level &level, const Selector &selector, const CellInLayerVisit &visit);

/// Where a selector's exceptions of the form "under SELECTOR" hide the layers below.
class Cover {
public:
    Cover(const Level &level, const std::vector<Selector> &exceptions);

    bool hides(CellId cell, std::size_t layer) const
    {
        return !m_topLayers.empty() && m_topLayers[cell] > layer;
    }

private:
    std::vector<std::uint16_t> m_topLayers; ///< Empty where there is no such exception.
};

} // namespace pathsmith
