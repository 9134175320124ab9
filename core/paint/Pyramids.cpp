#include "core/paint/Pyramids.h"

namespace pathsmith {

namespace {

/// Fills the texels `area` of a level, each from up to four of the level below.
template <class Below, class Texel, class Combine>
void halve(const Below *below, QSize belowSize, Texel *texels, const QRect &area,
           const Combine &combine)
{
    const std::ptrdiff_t width = (belowSize.width() + 1) / 2;
    for (int y = area.top(); y <= area.bottom(); ++y) {
        const Below *upper = below + std::ptrdiff_t(2) * y * belowSize.width();
        const Below *lower = 2 * y + 1 < belowSize.height() ? upper + belowSize.width() : upper;
        for (int x = area.left(); x <= area.right(); ++x) {
            const int left = 2 * x;
            const int right = std::min(left + 1, belowSize.width() - 1);
            combine(texels[y * width + x], upper[left], upper[right], lower[left], lower[right]);
        }
    }
}

QRect halved(const QRect &area)
{
    return {QPoint(area.left() / 2, area.top() / 2), QPoint(area.right() / 2, area.bottom() / 2)};
}

template <class Texel> std::vector<LazyArray<Texel>> allocateLevels(const Grid *grid)
{
    std::vector<LazyArray<Texel>> levels;
    for (int level = 1; grid && level <= levelCount(*grid); ++level) {
        const QSize size = levelSize(*grid, level);
        levels.emplace_back(std::size_t(size.width()) * std::size_t(size.height()));
    }
    return levels;
}

/// Leans a quarter of the way to whichever has more wall.
QRgb blendPair(QRgb a, QRgb b)
{
    const auto mean = [](QRgb x, QRgb y) { return (x & y) + ((x ^ y) >> 1 & 0x7f7f7f7f); };
    const QRgb middle = mean(a, b);
    const int lead = qAlpha(a) - qAlpha(b);
    const QRgb leaning = mean(middle, mean(middle, lead > 0 ? a : b));
    return std::abs(lead) > 48 ? leaning : middle;
}

void blendColors(QRgb &texel, QRgb a, QRgb b, QRgb c, QRgb d)
{
    texel = a == b && c == d && a == c ? a : blendPair(blendPair(a, b), blendPair(c, d));
}

void blendStamps(CellStamps &texel, CellStamps a, CellStamps b, CellStamps c, CellStamps d)
{
    const std::uint32_t found =
        std::min({a.found.order(), b.found.order(), c.found.order(), d.found.order()}) + 2;
    // Leaving zeros unwritten keeps the pages of unexplored ground unmapped.
    if (found == 0)
        return;
    const auto closing = [](CellStamps cell) {
        return cell.found.isSet() ? cell.closed.order() : 0;
    };
    texel = {{found}, {std::max({closing(a), closing(b), closing(c), closing(d)}) + 2}};
}

} // namespace

int levelCount(const Grid &grid)
{
    // The top level fits a small overview.
    constexpr int topSide = 64;
    int levels = 0;
    while (std::max(grid.width(), grid.height()) >> levels > topSide)
        ++levels;
    return levels;
}

TerrainPyramid TerrainPyramid::withoutLevels(const Map &map)
{
    TerrainPyramid pyramid;
    for (std::size_t id = 0; id < map.terrains.size(); ++id)
        pyramid.m_colors[id] =
            (map.terrains[id].color.rgb() & 0xffffff)
            | (map.terrains[id].blocked ? 255 : (map.terrains[id].cost == 1 ? 0 : priced)) << 24;
    return pyramid;
}

TerrainPyramid::TerrainPyramid(const Map &map) : TerrainPyramid(withoutLevels(map))
{
    try {
        m_levels = allocateLevels<QRgb>(map.shape->grid());
    } catch (const std::bad_alloc &) {
        m_levels.clear();
    }
    update(map, map.shape->allCells());
}

void TerrainPyramid::update(const Map &map, const Region &changed)
{
    if (m_levels.empty() || changed.isEmpty())
        return;
    const Grid &grid = requireGrid(*map.shape);
    // In tiles, so that a slanting stroke or an outline does not cost the whole box round it.
    constexpr QSize tile(256, 64);
    const int across = (grid.width() - 1) / tile.width() + 1;
    std::vector<QRect> areas(std::size_t(across) * ((grid.height() - 1) / tile.height() + 1));
    grid.forEachRowRun(changed, [&](int y, int begin, int end) {
        for (int column = begin / tile.width(); column * tile.width() < end; ++column)
            areas[y / tile.height() * across + column] |=
                QRect(begin, y, end - begin, 1) & QRect(column * tile.width(), y, tile.width(), 1);
    });
    for (const QRect &area : areas) {
        if (!area.isEmpty())
            updateArea(map, area);
    }
}

void TerrainPyramid::updateArea(const Map &map, QRect area)
{
    const Grid &grid = requireGrid(*map.shape);
    area = halved(area);
    halve(map.cells.constData(), grid.size(), m_levels[0].data(), area,
          [this](QRgb &texel, TerrainId a, TerrainId b, TerrainId c, TerrainId d) {
              blendColors(texel, m_colors[a], m_colors[b], m_colors[c], m_colors[d]);
          });
    for (std::size_t below = 1; below < m_levels.size(); ++below) {
        area = halved(area);
        halve(m_levels[below - 1].data(), levelSize(grid, int(below)), m_levels[below].data(), area,
              [](auto &&...texels) { blendColors(texels...); });
    }
}

StampPyramid::StampPyramid(const CellRecord &trace, const Progress &progress)
    : m_cells(trace.stamps().data()),
      m_levels(allocateLevels<CellStamps>(trace.graph().shape().grid()))
{
    for (int below = 0; below < std::ssize(m_levels); ++below) {
        progress.check();
        const Grid &grid = requireGrid(trace.graph().shape());
        halve(level(below), levelSize(grid, below), m_levels[below].data(),
              QRect(QPoint(), levelSize(grid, below + 1)),
              [](auto &&...texels) { blendStamps(texels...); });
    }
}

} // namespace pathsmith
