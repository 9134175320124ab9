#include "core/level/LevelShift.h"

#include "core/base/Random.h"
#include "core/level/Coverage.h"

namespace pathsmith {
namespace {

// Open ground and straight walls look the same after many shifts, so only corners are evidence. A
// corner is a square of two by two cells whose rows differ and whose columns differ. A lone block
// has four.

struct TerrainCorner {
    QPoint at;
    std::array<TerrainId, 4> square;
};

/// How well a shift accounts for a sample of the old corners. Those that leave the map are left
/// out.
struct ShiftFit {
    CellShift shift;
    int found = 0;
    int missed = 0;
    int arrived = 0; ///< Those that were found where there was no such corner before.
    QRect area = {}; ///< Around those that were found.
};

template <class Number> Number wrappedWithin(Number value, int length)
{
    if (value < 0)
        return value + length;
    return value >= length ? value - length : value;
}

/// The columns and rows that hold tiles; the whole map for a level that has none.
QRect tiledArea(const Level &level)
{
    const Grid &grid = level.grid();
    QRect area;
    for (const LevelLayer &layer : level.layers)
        forEachTile(level, layer, [&](CellId cell, std::size_t /*tile*/) {
            area |= QRect(grid.position(cell), QSize(1, 1));
        });
    return area.isEmpty() ? QRect(QPoint(), grid.size()) : area;
}

class ShiftFinder {
public:
    ShiftFinder(const Level &level, const Cells &before, const Cells &after, QPoint unmoved,
                const Progress &progress)
        : m_level(level), m_grid(level.grid()), m_before(before), m_after(after),
          m_unmoved(unmoved), m_progress(progress), m_squares(QPoint(), m_grid.size() - QSize(1, 1))
    {}

    std::optional<FoundShift> run()
    {
        sampleCorners();
        const auto stayed = std::ranges::count_if(m_sample, [&](const TerrainCorner &corner) {
            return isAt(m_after, corner.at + m_unmoved, corner);
        });
        if (4 * stayed >= 3 * std::ssize(m_sample))
            return std::nullopt;
        const std::vector<ShiftFit> fits = fittingShifts();
        if (fits.empty())
            return std::nullopt;

        const ShiftFit &best = *std::ranges::max_element(fits, {}, &ShiftFit::found);
        const QPoint by = best.shift.by;
        const ShiftFit fit = fitOf({by, wrapOf(by)});
        const bool hasRival = std::ranges::any_of(fits, [&](const ShiftFit &other) {
            const QPoint apart = other.shift.by - by;
            return (apart.x() % m_grid.width() != 0 || apart.y() % m_grid.height() != 0)
                   && 3 * other.found > 2 * best.found;
        });
        // One or two things that move together, or many in one part of the level, may be an edit.
        constexpr int cornersOfThreeBlocks = 12;
        const bool isMuch = fit.arrived >= cornersOfThreeBlocks;
        const QSize half = tiledArea(m_level).size() / 2;
        if (isMuch && !hasRival && fits.size() < mostFits && fit.area.width() >= half.width()
            && fit.area.height() >= half.height() && accountsForNewCorners(by))
            return FoundShift{.shift = fit.shift, .isPlain = true};

        constexpr int spanOfSmallThing = 8;
        if ((isMuch || 2 * fit.found > std::ssize(m_sample))
            && fit.area.width() + fit.area.height() > spanOfSmallThing)
            return FoundShift{.shift = fit.shift};
        return std::nullopt;
    }

private:
    /// A pattern that repeats fits very many shifts, and the search ends at this number.
    static constexpr std::size_t mostFits = 64;

    std::array<TerrainId, 4> squareAt(const Cells &cells, QPoint at) const
    {
        const TerrainId *top = cells.constData() + m_grid.cellId(at.x(), at.y());
        const TerrainId *bottom = top + m_grid.width();
        return {top[0], top[1], bottom[0], bottom[1]};
    }

    bool isAt(const Cells &cells, QPoint at, const TerrainCorner &corner) const
    {
        return m_squares.contains(at) && squareAt(cells, at) == corner.square;
    }

    template <class Visit> void forEachCorner(const Cells &cells, const Visit &visit) const
    {
        for (int y = 0; y < m_squares.height(); ++y) {
            m_progress.check();
            for (int x = 0; x < m_squares.width(); ++x) {
                const auto [a, b, c, d] = squareAt(cells, {x, y});
                if ((a != c || b != d) && (a != b || c != d))
                    visit(TerrainCorner{{x, y}, {a, b, c, d}});
            }
        }
    }

    /// Takes an even sample of the old corners, in random order.
    void sampleCorners()
    {
        constexpr std::size_t sampleSize = 256;
        Random random(1);
        int seen = 0;
        forEachCorner(m_before, [&](const TerrainCorner &corner) {
            const auto slot = std::size_t(random.below(++seen));
            if (m_sample.size() < sampleSize) {
                m_sample.push_back(corner);
                std::swap(m_sample[slot], m_sample.back());
            } else if (slot < sampleSize) {
                m_sample[slot] = corner;
            }
        });
    }

    ShiftFit fitOf(const CellShift &shift) const
    {
        ShiftFit fit = {shift};
        for (const TerrainCorner &corner : m_sample) {
            const QPoint target = shift.moved(corner.at);
            if (isAt(m_after, target, corner)) {
                ++fit.found;
                fit.arrived += isAt(m_before, target - m_unmoved, corner) ? 0 : 1;
                fit.area |= QRect(target, QSize(2, 2));
            } else if (m_squares.contains(target) && ++fit.missed > 3 + fit.found / 4) {
                // Nearly all shifts are wrong, and are given up after a few corners.
                break;
            }
        }
        return fit;
    }

    /// Tries each shift that takes one of a few old corners to a new one like it. A tenth of the
    /// corners may be missed, since the level may have been edited as well.
    std::vector<ShiftFit> fittingShifts() const
    {
        const auto anchors = std::span(m_sample).first(std::min<std::size_t>(m_sample.size(), 16));
        std::vector<ShiftFit> fits;
        forEachCorner(m_after, [&](const TerrainCorner &corner) {
            for (const TerrainCorner &anchor : anchors) {
                const QPoint by = corner.at - anchor.at;
                if (anchor.square != corner.square || fits.size() == mostFits
                    || std::ranges::any_of(fits,
                                           [&](const ShiftFit &fit) { return fit.shift.by == by; }))
                    continue;
                const ShiftFit fit = fitOf({by});
                if (10 * fit.missed <= fit.found && 8 * fit.found >= std::ssize(m_sample)
                    && fit.arrived >= std::max(4, fit.found / 3))
                    fits.push_back(fit);
            }
        });
        return fits;
    }

    bool accountsForNewCorners(QPoint by) const
    {
        qint64 found = 0;
        qint64 missed = 0;
        forEachCorner(m_after, [&](const TerrainCorner &corner) {
            if (m_squares.contains(corner.at - by))
                ++(isAt(m_before, corner.at - by, corner) ? found : missed);
        });
        return 10 * missed <= found;
    }

    QSize wrapOf(QPoint by) const
    {
        const int width = m_grid.width();
        const int height = m_grid.height();
        return {cameRound(by - QPoint(by.x() > 0 ? width : -width, 0)) ? width : 0,
                cameRound(by - QPoint(0, by.y() > 0 ? height : -height)) ? height : 0};
    }

    /// Whether the strip that left the map is found again, having moved by `by`. Where the strip
    /// that came in is all of one terrain, as it is without wrapping, every cell must agree.
    bool cameRound(QPoint by) const
    {
        const QRect map(QPoint(), m_grid.size());
        const QRect strip = map & map.translated(by);
        qint64 missed = 0;
        qint64 varied = 0;
        for (int y = strip.top(); y <= strip.bottom(); ++y) {
            for (int x = strip.left(); x <= strip.right(); ++x) {
                const TerrainId terrain = m_after[m_grid.cellId(x, y)];
                missed += terrain != m_before[m_grid.cellId(x - by.x(), y - by.y())] ? 1 : 0;
                varied += terrain != m_after[m_grid.cellId(strip.left(), strip.top())] ? 1 : 0;
            }
        }
        return !strip.isEmpty() && 10 * missed <= varied;
    }

    const Level &m_level;
    const Grid &m_grid;
    const Cells &m_before;
    const Cells &m_after;
    QPoint m_unmoved;
    const Progress &m_progress;
    QRect m_squares; ///< The top left cells of all squares.
    std::vector<TerrainCorner> m_sample;
};

} // namespace

QPoint CellShift::moved(QPoint position) const
{
    return {wrappedWithin(position.x() + by.x(), wrap.width()),
            wrappedWithin(position.y() + by.y(), wrap.height())};
}

std::optional<FoundShift> findShiftAtSameSize(const Level &level, const Cells &before,
                                              const Cells &after, QPoint unmoved,
                                              const Progress &progress)
{
    const QSize size = level.grid().size();
    if (size.width() < 2 || size.height() < 2 || (unmoved.isNull() && before == after))
        return std::nullopt;
    return ShiftFinder(level, before, after, unmoved, progress).run();
}

} // namespace pathsmith
