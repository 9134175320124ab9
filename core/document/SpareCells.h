#pragma once

#include "core/map/Map.h"

namespace pathsmith {

/// Lets a map be painted in a time that grows with the stroke, though snapshots share its cells.
///
/// The cells that a snapshot holds are put aside, and remembered with all that is painted after
/// them. Once the snapshot has gone, they catch up with that and are the map's again.
class SpareCells {
public:
    /// Makes the map's cells its own, for a write to `region`.
    TerrainId *own(Map &map, const Region &region);

    /// For when the cells have been changed in any other way.
    void clear() { m_spares.clear(); }

private:
    struct Spare {
        Cells cells;
        Region stale;
    };

    std::vector<Spare> m_spares;
};

} // namespace pathsmith
