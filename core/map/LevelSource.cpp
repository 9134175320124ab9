#include "core/map/LevelSource.h"

#include <algorithm>

namespace pathsmith {

Region LevelSource::painted(const Cells &cells) const
{
    Region differing;
    const TerrainId *first = cells.constData();
    const TerrainId *end = first + cells.size();
    for (const TerrainId *at = first; at != end;) {
        at = std::mismatch(at, end, reading.constData() + (at - first)).first;
        if (at != end)
            differing.append(CellId(at++ - first));
    }
    return differing.united(agreed);
}

} // namespace pathsmith
