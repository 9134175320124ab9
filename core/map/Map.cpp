#include "core/map/Map.h"

namespace pathsmith {

Map Map::blank(ShapePtr shape, Terrains terrains)
{
    Cells cells(shape->cellCount(), groundTerrain(terrains));
    return {std::move(shape), std::move(terrains), std::move(cells)};
}

std::array<bool, 256> Map::terrainsInUse() const
{
    std::array<bool, 256> used = {};
    for (const TerrainId terrain : cells)
        used[terrain] = true;
    return used;
}

void Map::fill(const Region &region, TerrainId terrain)
{
    TerrainId *data = cells.data();
    for (const Region::Run &run : region.runs())
        std::fill(data + run.begin, data + run.end, terrain);
}

} // namespace pathsmith
