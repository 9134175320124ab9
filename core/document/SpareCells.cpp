#include "core/document/SpareCells.h"

#include <algorithm>

namespace pathsmith {

TerrainId *SpareCells::own(Map &map, const Region &region)
{
    constexpr std::size_t mostSpares = 8;
    constexpr std::size_t mostStaleRuns = 50'000;
    if (!map.cells.isDetached()) {
        Spare aside = {map.cells, {}};
        // The newest has the least to catch up with.
        const auto isFree = [](const Spare &spare) { return spare.cells.isDetached(); };
        if (const auto spare = std::find_if(m_spares.rbegin(), m_spares.rend(), isFree);
            spare != m_spares.rend()) {
            for (const Region::Run &run : spare->stale.runs())
                std::copy(aside.cells.constData() + run.begin, aside.cells.constData() + run.end,
                          spare->cells.data() + run.begin);
            map.cells = std::move(spare->cells);
            m_spares.erase(std::next(spare).base());
        } else if (m_spares.size() == mostSpares) {
            m_spares.erase(m_spares.begin());
        }
        m_spares.push_back(std::move(aside));
    }
    for (Spare &spare : m_spares)
        spare.stale = spare.stale.united(region);
    std::erase_if(m_spares,
                  [](const Spare &spare) { return spare.stale.runs().size() > mostStaleRuns; });
    return map.ownCells();
}

} // namespace pathsmith
