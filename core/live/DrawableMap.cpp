#include "core/live/DrawableMap.h"

#include <algorithm>

namespace pathsmith {

namespace {

bool lookAlike(const Terrains &a, const Terrains &b)
{
    return std::ranges::equal(a, b, [](const Terrain &x, const Terrain &y) {
        return x.color == y.color && x.blocked == y.blocked && (x.cost == 1) == (y.cost == 1);
    });
}

} // namespace

void DrawableMap::update(Map map, const Change &change)
{
    constexpr CellId fewCells = 1 << 20;
    const Map old = std::exchange(m_map, std::move(map));
    if (m_map.shape && old.shape && !change.map && lookAlike(m_map.terrains, old.terrains)
        && change.cells.count() < fewCells) {
        m_pyramid->update(m_map, change.cells);
        if (isBusy())
            m_missed = m_missed.united(change.cells);
        return;
    }
    m_worker.cancel();
    m_missed = {};
    const auto spent = std::make_shared<TerrainPyramid>(std::exchange(*m_pyramid, {}));
    if (!m_map.shape)
        return;
    if (m_map.shape->cellCount() <= fewCells) {
        *m_pyramid = TerrainPyramid(m_map);
        return;
    }
    *m_pyramid = TerrainPyramid::withoutLevels(m_map);
    m_worker.run(
        [map = m_map, spent](Progress & /*progress*/) {
            *spent = {};
            return TerrainPyramid(map);
        },
        [this](TerrainPyramid built) {
            *m_pyramid = std::move(built);
            m_pyramid->update(m_map, std::exchange(m_missed, {}));
            emit pyramidBuilt();
        });
}

} // namespace pathsmith
