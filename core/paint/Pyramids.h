#pragma once

#include "core/map/Grid.h"
#include "core/map/Map.h"
#include "core/search/CellRecord.h"

namespace pathsmith {

// From far away a grid is drawn from halved copies of itself, so that a frame reads about one
// value for each pixel whatever the size of the map. Level n has a texel for 2ⁿ by 2ⁿ cells.

/// The number of levels above the cells themselves.
int levelCount(const Grid &grid);

inline QSize levelSize(const Grid &grid, int level)
{
    return {((grid.width() - 1) >> level) + 1, ((grid.height() - 1) >> level) + 1};
}

/// The terrain's colours. Walls weigh more than ground, so that thin ones stay visible.
class TerrainPyramid {
public:
    TerrainPyramid() = default;
    /// Without the memory for its levels it has none, and drawing from afar is merely slow.
    explicit TerrainPyramid(const Map &map);

    static TerrainPyramid withoutLevels(const Map &map);
    /// Catches up with a change to some cells.
    void update(const Map &map, const Region &changed);

    /// Each terrain's colour. In these and in the texels, the alpha is how much it matters: 255 for
    /// a wall, `priced` for a cost other than 1, and 0 for plain ground.
    static constexpr unsigned priced = 32;
    const std::array<QRgb, 256> &colors() const { return m_colors; }
    int levelCount() const { return int(m_levels.size()); }
    /// The texels of a level from 1, row by row.
    const QRgb *level(int level) const { return m_levels[level - 1].data(); }

private:
    void updateArea(const Map &map, QRect area);

    std::array<QRgb, 256> m_colors = {};
    std::vector<LazyArray<QRgb>> m_levels;
};

/// A search's stamps. A texel is found with its first cell and closed with its last, so the
/// frontier stays at least a texel thick.
class StampPyramid {
public:
    StampPyramid() = default;
    StampPyramid(const CellRecord &trace, const Progress &progress);

    const CellStamps *level(int level) const
    {
        return level == 0 ? m_cells : m_levels[level - 1].data();
    }

private:
    const CellStamps *m_cells = nullptr; ///< The trace's own.
    std::vector<LazyArray<CellStamps>> m_levels;
};

} // namespace pathsmith
