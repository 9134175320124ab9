#include "widgets/editor/Brush.h"

namespace pathsmith {

Brush::Brush(const Document &document) : m_document(document)
{
    connect(&document, &Document::changed, this, [this](const Change &change) {
        const Terrains &terrains = m_document.map().terrains;
        const auto wall = std::ranges::find(terrains, true, &Terrain::blocked);
        // A terrain that changes its place in the list keeps its symbol.
        const auto same = std::ranges::find(terrains, m_symbol, &Terrain::symbol);
        if (change.replaced)
            setTerrain(wall == terrains.end() ? 0 : int(wall - terrains.begin()));
        else if (change.terrains)
            setTerrain(same == terrains.end() ? terrain() : int(same - terrains.begin()));
    });
}

TerrainId Brush::terrain() const
{
    return TerrainId(std::min<std::size_t>(m_terrain, m_document.map().terrains.size() - 1));
}

void Brush::setTerrain(int terrain)
{
    if (terrain < 0 || terrain >= std::ssize(m_document.map().terrains))
        return;
    m_terrain = TerrainId(terrain);
    m_symbol = m_document.map().terrains[m_terrain].symbol;
    emit changed();
}

void Brush::setSize(int size)
{
    m_size = std::clamp(size, 1, largest);
    emit changed();
}

void Brush::setSparesBlocked(bool spares)
{
    m_sparesBlocked = spares;
    emit changed();
}

} // namespace pathsmith
