#include "widgets/editor/Brush.h"

namespace pathsmith {

Brush::Brush(const Document &document) : m_document(document)
{
    connect(&document, &Document::changed, this, [this](const Change &change) {
        const Terrains &terrains = m_document.map().terrains;
        const auto wall = std::ranges::find(terrains, true, &Terrain::blocked);
        if (change.replaced)
            setTerrain(wall == terrains.end() ? 0 : int(wall - terrains.begin()));
        else if (change.terrains)
            setTerrain(terrain());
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
