#pragma once

#include "core/paint/CellColorizer.h"
#include "core/paint/WallHatching.h"

namespace pathsmith {

/// Fills convex outlines with hard edges and no seams. It works in pixels.
class ScanConverter {
public:
    explicit ScanConverter(QImage &image)
        : m_pixels(reinterpret_cast<QRgb *>(image.bits())), m_width(image.width()),
          m_height(image.height()),
          m_bounds{std::vector<int>(std::size_t(m_height)), std::vector<int>(std::size_t(m_height))}
    {}

    /// From now on, triangles are drawn only on the rows from `top` up to `end`.
    void keepTo(int top, int end)
    {
        m_top = top;
        m_height = end;
    }

    /// A triangle of either winding. `lineStrength`, out of 256, darkens its left edges.
    void fill(QPointF a, QPointF b, QPointF c, QRgb color, const WallHatching *hatch = nullptr,
              unsigned lineStrength = 0)
    {
        const auto order = [](QPointF &upper, QPointF &lower) {
            if (lower.y() < upper.y())
                std::swap(upper, lower);
        };
        order(a, b);
        order(b, c);
        order(a, b);
        const int top = std::max(m_top, pixelFrom(a.y(), m_height));
        const int middle = std::max(m_top, pixelFrom(b.y(), m_height));
        const int bottom = std::max(m_top, pixelFrom(c.y(), m_height));
        if (top == bottom)
            return;
        const auto slopeOf = [](QPointF upper, QPointF lower) {
            return (lower.x() - upper.x()) / (lower.y() - upper.y());
        };
        const double longSlope = slopeOf(a, c);
        const QRgb line = mix(color, ink::text, lineStrength);
        const auto fillRows = [&](int first, int end, QPointF upper, QPointF lower) {
            const double slope = first < end ? slopeOf(upper, lower) : 0;
            for (int y = first; y < end; ++y) {
                const auto [left, right] =
                    std::minmax({pixelFrom(a.x() + (y + 0.5 - a.y()) * longSlope, m_width),
                                 pixelFrom(upper.x() + (y + 0.5 - upper.y()) * slope, m_width)});
                QRgb *row = m_pixels + std::ptrdiff_t(y) * m_width;
                for (int x = left; x < right; ++x)
                    row[x] = color;
                if (hatch)
                    hatch->draw(row, y, left, right);
                if (lineStrength > 0 && left < right)
                    markEdges(y, left, right, y == top, line);
            }
        };
        fillRows(top, middle, a, b);
        fillRows(middle, bottom, b, c);
    }

    /// A clockwise outline. `hatch` may be null.
    void fill(const Outline &outline, QRgb color, const WallHatching *hatch)
    {
        int top = m_height;
        int bottom = 0;
        for (QPointF from = outline.back(); const QPointF &to : outline) {
            // Both cells at an edge work it out from its upper end, so they agree to the last bit.
            const bool falls = to.y() > from.y();
            const QPointF upper = falls ? from : to;
            const QPointF lower = falls ? to : from;
            const int first = pixelFrom(upper.y(), m_height);
            const int end = pixelFrom(lower.y(), m_height);
            const double slope =
                first < end ? (lower.x() - upper.x()) / (lower.y() - upper.y()) : 0;
            int *bound = m_bounds[falls ? 1 : 0].data();
            for (int y = first; y < end; ++y)
                bound[y] = pixelFrom(upper.x() + (y + 0.5 - upper.y()) * slope, m_width);
            top = std::min(top, first);
            bottom = std::max(bottom, end);
            from = to;
        }
        for (int y = top; y < bottom; ++y) {
            QRgb *row = m_pixels + std::ptrdiff_t(y) * m_width;
            for (int x = m_bounds[0][y], end = m_bounds[1][y]; x < end; ++x)
                row[x] = color;
            if (hatch)
                hatch->draw(row, y, m_bounds[0][y], m_bounds[1][y]);
        }
    }

private:
    /// Darkens the first pixel of a row, and those that have none of the triangle above them.
    void markEdges(int y, int left, int right, bool isTop, QRgb line)
    {
        QRgb *row = m_pixels + std::ptrdiff_t(y) * m_width;
        const auto [aboveLeft, aboveRight] = std::exchange(m_above, {left, right});
        std::fill(row + left, row + (isTop ? right : std::clamp(aboveLeft, left + 1, right)), line);
        std::fill(row + (isTop ? right : std::clamp(aboveRight + 1, left, right)), row + right,
                  line);
    }

    /// The first pixel whose centre is past `at`.
    static int pixelFrom(double at, int count)
    {
        return int(std::min(std::max(at + 0.5, 0.0), double(count)));
    }

    std::pair<int, int> m_above; ///< The last row that was marked.
    QRgb *m_pixels;
    int m_width;
    int m_height;
    int m_top = 0;
    std::array<std::vector<int>, 2> m_bounds; ///< Where the outline begins and ends in each row.
};

/// Draws cells of any convex outline over all of `image`, in the order given, with hard edges and
/// no seams. A mesh gets quick, unsmoothed lines at `lineStrength` out of 256.
void rasterisePolygons(QImage &image, const Scene &scene, const CellColorizer &colorizer,
                       const Viewport &view, const std::vector<CellId> &cells,
                       unsigned lineStrength);

} // namespace pathsmith
