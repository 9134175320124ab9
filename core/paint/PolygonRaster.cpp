#include "core/paint/PolygonRaster.h"

#include "core/paint/Hatch.h"

#include <QImage>

namespace pathsmith {

namespace {

class ScanConverter {
public:
    explicit ScanConverter(QImage &image)
        : m_pixels(reinterpret_cast<QRgb *>(image.bits())), m_width(image.width()),
          m_height(image.height()),
          m_bounds{std::vector<int>(std::size_t(m_height)), std::vector<int>(std::size_t(m_height))}
    {}

    /// The outline is in pixels. `hatch` may be null.
    void fill(const Outline &outline, QRgb color, const Hatch *hatch)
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
    /// The first pixel whose centre is past `at`.
    static int pixelFrom(double at, int count)
    {
        return int(std::min(std::max(at + 0.5, 0.0), double(count)));
    }

    QRgb *m_pixels;
    int m_width;
    int m_height;
    std::array<std::vector<int>, 2> m_bounds; ///< Where the outline begins and ends in each row.
};

} // namespace

void rasterisePolygons(QImage &image, const Scene &scene, const Shader &shader,
                       const Viewport &view, const std::vector<CellId> &cells)
{
    const Shape &shape = *scene.map.shape;
    // Shading all cells in one go is quicker than shading a good part of them one by one.
    std::vector<QRgb> colors(cells.size() > shape.cellCount() / 16 ? shape.cellCount() : 0);
    shader.shadeCells(0, colors);
    image.fill(shader.outside());
    ScanConverter converter(image);
    const Hatch hatch(view);
    const bool hatches = Detail(shape, view).hatches();

    for (const CellId cell : cells) {
        Outline outline = shape.outline(cell);
        for (QPointF &corner : outline)
            corner = view.toScreen(corner) * view.ratio();
        converter.fill(outline, colors.empty() ? shader.colorOf(cell) : colors[cell],
                       hatches && shader.isBlocked(cell) ? &hatch : nullptr);
    }
}

} // namespace pathsmith
