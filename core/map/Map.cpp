#include "core/map/Map.h"

#include "core/base/LazyArray.h"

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

TerrainId *Map::ownCells()
{
    if (!cells.isDetached()) {
        Cells copy;
        reserveLarge(copy, std::size_t(cells.size()));
        copy.resize(cells.size());
        std::ranges::copy(std::as_const(cells), copy.data());
        cells = std::move(copy);
    }
    return cells.data();
}

void Map::fill(const Region &region, TerrainId terrain)
{
    TerrainId *data = ownCells();
    for (const Region::Run &run : region.runs())
        std::fill(data + run.begin, data + run.end, terrain);
}

std::optional<Region> Map::cellsUnlike(const Map &other, CellId most) const
{
    constexpr CellId block = 1024;
    const TerrainId *own = cells.constData();
    const TerrainId *others = other.cells.constData();
    Region unlike;
    for (CellId first = 0, count = CellId(cells.size()); first < count && own != others;
         first += block) {
        const CellId end = std::min(first + block, count);
        if (std::equal(own + first, own + end, others + first))
            continue;
        for (CellId cell = first; cell < end; ++cell) {
            if (own[cell] == others[cell])
                continue;
            if (most-- == 0)
                return std::nullopt;
            unlike.append(cell);
        }
    }
    return unlike;
}

} // namespace pathsmith
