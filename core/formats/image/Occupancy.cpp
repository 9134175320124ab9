#include "core/formats/image/Occupancy.h"

#include "core/base/Text.h"

#include <algorithm>
#include <cmath>

namespace pathsmith {

Terrain terrainOfOccupancy(int value)
{
    if (value == occupancy::clear)
        return Terrain::open(U'.', tr("Free"), 1, QColor(0xf4f2ec));
    if (value == occupancy::occupied)
        return Terrain::wall(U'#', tr("Occupied"));
    if (value == occupancy::unknown)
        return Terrain::wall(U'?', tr("Unknown"), QColor(0x8e97a3));
    return Terrain::open(0, tr("Occupancy %1").arg(value), (10 + value) / 10.0);
}

int occupancyOfTerrain(const Terrain &terrain)
{
    if (terrain.name.compare(tr("Unknown"), Qt::CaseInsensitive) == 0)
        return occupancy::unknown;
    if (terrain.blocked)
        return occupancy::occupied;
    return terrain.cost <= 1 ? occupancy::clear
                             : std::clamp(int(std::lround(10 * terrain.cost - 10)), 1, 99);
}

} // namespace pathsmith
