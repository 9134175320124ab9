#include "core/paint/GridRaster.h"

#include "core/base/Parallel.h"
#include "core/map/DiamondGrid.h"
#include "core/paint/WallHatching.h"

#include <QImage>
#include <QPainter>

namespace pathsmith {

namespace {

QRgb *rowOf(QImage &image, int y)
{
    return reinterpret_cast<QRgb *>(image.scanLine(y));
}

/// Rounds a number that is not negative, without the call that std::lround is.
int nearest(double value)
{
    return (int(2 * value) + 1) >> 1;
}

/// Across and down, for a view that is upright.
QPointF pixelsPerUnit(const Viewport &view)
{
    return QPointF(view.transform().m11(), view.transform().m22()) * view.ratio();
}

/// From afar, where a cell's outline cannot be seen: each texel is a rectangle.
void drawBlocks(QImage &image, const Grid &grid, const CellColorizer &colorizer,
                const Viewport &view, QRgb backdrop)
{
    const QPointF scale = pixelsPerUnit(view);
    // No texel is smaller than a pixel, so none is skipped.
    int level = 0;
    while (level < colorizer.levelCount()
           && std::min(grid.pitch().width() * scale.x(), grid.pitch().height() * scale.y())
                      * (1 << level)
                  < 1)
        ++level;
    const QPointF origin = view.toMap({}) - grid.blockOrigin();
    const auto columnAt = [&](int x) {
        return floorToInt((origin.x() + (x + 0.5) / scale.x()) / grid.pitch().width());
    };
    const auto rowAt = [&](int y) {
        return floorToInt((origin.y() + (y + 0.5) / scale.y()) / grid.pitch().height());
    };

    std::vector<int> texelOf;
    int left = 0;
    for (int x = 0; x < image.width() && columnAt(x) < grid.width(); ++x) {
        if (columnAt(x) < 0)
            left = x + 1;
        else
            texelOf.push_back(columnAt(x) >> level);
    }
    // It waits mostly on memory, so a second core halves it.
    const int parts = grid.cellCount() > 500'000 ? int(std::min<std::size_t>(coreCount(), 4)) : 1;
    inParallel(parts, [&, top = rowOf(image, 0)](std::size_t part) {
        std::vector<QRgb> texels(
            texelOf.empty() ? 0 : std::size_t(texelOf.back() - texelOf.front() + 1));
        int drawn = -1;
        for (int y = image.height() * int(part) / parts;
             y < image.height() * (int(part) + 1) / parts; ++y) {
            QRgb *pixels = top + std::ptrdiff_t(y) * image.width();
            const int row = rowAt(y);
            if (row < 0 || row >= grid.height() || texels.empty()) {
                std::fill_n(pixels, image.width(), backdrop);
            } else if (row >> level == drawn) {
                std::copy_n(pixels - image.width(), image.width(), pixels);
            } else {
                drawn = row >> level;
                colorizer.shadeRow(grid, level, {texelOf.front(), drawn}, texels);
                std::fill_n(pixels, left, backdrop);
                QRgb *rest = std::transform(
                    texelOf.begin(), texelOf.end(), pixels + left,
                    [&, first = texelOf.front()](int texel) { return texels[texel - first]; });
                std::fill(rest, pixels + image.width(), backdrop);
            }
        }
    });
}

/// Where a line of pixels enters a cell. The cell lasts until the next entry.
struct Entry {
    QPoint position;
    double x;         ///< In pixels.
    double steepness; ///< The cosine of the edge's angle from upright.
    bool onTopEdge;

    bool operator==(const Entry &) const = default;
};

/// Draws cells with their true outlines, a line of pixels at a time. Along any line the cells
/// repeat every two columns, so only the first two are worked out.
class SpanRaster {
public:
    SpanRaster(const Grid &grid, const Viewport &view, int width, QRgb backdrop,
               unsigned lineStrength)
        : m_grid(grid), m_origin(view.toMap({})), m_scale(pixelsPerUnit(view).x()),
          m_scaleDown(pixelsPerUnit(view).y()), m_width(width), m_backdrop(backdrop),
          m_lineStrength(lineStrength),
          m_margin(int(std::ceil(8 * grid.pitch().width() * m_scale)) + 32),
          m_line(std::size_t(width + 2 * m_margin)), m_hatch(view)
    {
        // Rows and columns beyond the map are there too, in the backdrop's colour.
        const QRectF visible = view.visible();
        m_area = QRect(grid.positionAt(visible.topLeft()) - QPoint(2, 2),
                       grid.positionAt(visible.bottomRight()) + QPoint(5, 2));
        m_colors.assign(std::size_t(m_area.width()) * std::size_t(m_area.height()), backdrop);
        if (LevelOfDetail(grid, view).hatches())
            m_blocked.resize(m_colors.size());
    }

    /// Takes the colours of the grid's own cells.
    void shade(const CellColorizer &colorizer)
    {
        const QRect inside = m_area & QRect(QPoint(), m_grid.size());
        for (int y = inside.top(); y <= inside.bottom(); ++y) {
            colorizer.shadeRow(m_grid, 0, {inside.left(), y},
                               {colorsAt({inside.left(), y}), std::size_t(inside.width())});
            const CellId first = m_grid.cellId(inside.left(), y);
            for (int x = 0; x < inside.width() && !m_blocked.empty(); ++x)
                m_blocked[std::size_t(indexOf({inside.left() + x, y}))] =
                    colorizer.isBlocked(first + CellId(x)) ? 1 : 0;
        }
    }

    /// The grid is diamonds, and takes the colours of the `squares` that they stand for. Those in
    /// `shown` are in sight.
    void shadeAsSquares(const CellColorizer &colorizer, const Grid &squares, const QRect &shown)
    {
        std::vector<QRgb> colors(std::size_t(shown.width()));
        for (int y = shown.top(); y <= shown.bottom(); ++y) {
            colorizer.shadeRow(squares, 0, {shown.left(), y}, colors);
            for (int x = shown.left(); x <= shown.right(); ++x) {
                const QPoint diamond((x - y) >> 1, x + y);
                if (!m_area.contains(diamond))
                    continue;
                *colorsAt(diamond) = colors[std::size_t(x - shown.left())];
                if (!m_blocked.empty())
                    m_blocked[std::size_t(indexOf(diamond))] =
                        colorizer.isBlocked(squares.cellId(x, y)) ? 1 : 0;
            }
        }
    }

    void draw(QImage &image)
    {
        Entries previous;
        for (int y = 0; y < image.height(); ++y) {
            const Entries entries = entriesAt(m_origin.y() + (y + 0.501) / m_scaleDown);
            if (entries != previous) {
                drawLine(entries);
                findWalls(entries);
            }
            previous = entries;
            std::copy_n(m_line.begin() + m_margin, m_width, rowOf(image, y));
            for (const auto &[begin, end] : m_walls)
                m_hatch.draw(rowOf(image, y), y, begin, end);
        }
    }

private:
    using Entries = QVarLengthArray<Entry, 6>;

    std::ptrdiff_t indexOf(QPoint position) const
    {
        return std::ptrdiff_t(position.y() - m_area.top()) * m_area.width()
               + (position.x() - m_area.left());
    }

    QRgb *colorsAt(QPoint position) { return m_colors.data() + indexOf(position); }

    void findWalls(const Entries &entries)
    {
        m_walls.clear();
        if (m_blocked.empty() || entries.isEmpty())
            return;
        const double period = 2 * m_grid.pitch().width() * m_scale;
        QVarLengthArray<const std::uint8_t *, 6> blocked;
        for (const Entry &entry : entries)
            blocked.push_back(m_blocked.data() + indexOf(entry.position));
        std::uint8_t inWall = 0;
        for (int column = 0; column + 2 <= m_area.width(); column += 2) {
            for (qsizetype index = 0; index < entries.size(); ++index) {
                if (blocked[index][column] == inWall)
                    continue;
                inWall ^= 1;
                const int x = nearest(
                    std::clamp<double>(entries[index].x + (column >> 1) * period, 0, m_width));
                if (inWall != 0)
                    m_walls.emplace_back(x, m_width);
                else
                    m_walls.back().second = x;
            }
        }
    }

    Entries entriesAt(double y) const
    {
        Entries entries;
        const int row = m_grid.positionAt({m_origin.x(), y}).y();
        for (int candidate = 0; candidate < 6; ++candidate) {
            const QPoint position(m_area.left() + candidate % 2, row - 1 + candidate / 2);
            const Outline outline = m_grid.outlineAt(position);
            // Clockwise, the edges on a cell's left side run upwards.
            for (qsizetype edge = 0; edge < outline.size(); ++edge) {
                const QPointF low = outline[edge];
                const QPointF rise = low - outline[(edge + 1) % outline.size()];
                if (y >= low.y() || y < low.y() - rise.y())
                    continue;
                const double x = low.x() + rise.x() * (y - low.y()) / rise.y();
                const bool onTopEdge =
                    m_lineStrength > 0 && (y - boundsOf(outline).top()) * m_scaleDown < 1;
                entries.push_back({position, (x - m_origin.x()) * m_scale,
                                   rise.y() / norm({rise.x() * m_scale / m_scaleDown, rise.y()}),
                                   onTopEdge});
            }
        }
        std::ranges::sort(entries, {}, &Entry::x);
        return entries;
    }

    QRgb lined(QRgb color, unsigned strength) const
    {
        return color == m_backdrop ? color : mix(color, ink::text, strength);
    }

    void drawLine(const Entries &entries)
    {
        const double period = 2 * m_grid.pitch().width() * m_scale;
        QRgb *pixels = m_line.data();
        QVarLengthArray<const QRgb *, 6> colors;
        for (const Entry &entry : entries)
            colors.push_back(colorsAt(entry.position));
        QRgb before = m_backdrop;
        for (int column = 0; column + 2 <= m_area.width(); column += 2) {
            const double shift = m_margin + (column >> 1) * period;
            for (qsizetype index = 0; index < entries.size(); ++index) {
                const Entry &entry = entries[index];
                const double x = entry.x + shift;
                if (x > m_margin + m_width + 4)
                    return;
                const double next =
                    shift
                    + (index + 1 < entries.size() ? entries[index + 1].x : entries[0].x + period);
                const QRgb color = entry.onTopEdge ? lined(colors[index][column], m_lineStrength)
                                                   : colors[index][column];
                // Whole blocks are quicker than an exact count, and the next cell covers the
                // excess.
                const int first = nearest(x);
                const int end = int(next + 1.5);
                for (int block = first; block < end; block += 8)
                    std::fill_n(pixels + block, 8, color);
                drawEdge(pixels, x, entry, before, color);
                before = color;
            }
        }
    }

    void drawEdge(QRgb *pixels, double x, const Entry &entry, QRgb before, QRgb after) const
    {
        if (entry.steepness > 0.999) {
            // An upright edge stays crisp.
            if (m_lineStrength > 0 && !entry.onTopEdge)
                pixels[nearest(x)] = lined(after, m_lineStrength);
            return;
        }
        if (before != after)
            pixels[int(x)] = mix(after, before, unsigned((x - int(x)) * 256));
        if (m_lineStrength == 0 || (before == m_backdrop && after == m_backdrop))
            return;
        // Only pixels that are already drawn may be darkened, so the line lies just left of the
        // edge.
        const double reach = 1 / entry.steepness;
        for (int pixel = int(x + 1.5 - 2 * reach); pixel <= nearest(x); ++pixel) {
            const double nearness = 1 - std::abs(pixel - 0.5 - x + reach) * entry.steepness;
            pixels[pixel] =
                mix(pixels[pixel], ink::text, unsigned(std::max(0.0, nearness) * m_lineStrength));
        }
    }

    const Grid &m_grid;
    QPointF m_origin; ///< The point of the map at the top left.
    double m_scale;   ///< Across.
    double m_scaleDown;
    int m_width;
    QRgb m_backdrop;
    unsigned m_lineStrength;
    int m_margin; ///< Pixels on each side of m_line, so that drawing needs no clipping.
    std::vector<QRgb> m_line;
    WallHatching m_hatch;
    QRect m_area;
    std::vector<QRgb> m_colors;          ///< Of the cells in m_area.
    std::vector<std::uint8_t> m_blocked; ///< Likewise; empty where walls are not hatched.
    std::vector<std::pair<int, int>>
        m_walls; ///< The blocked spans of m_line, in the image's pixels.
};

/// Draws the cells upright, and lays that picture down under the view's transform.
void drawSkewed(QImage &image, const Grid &grid, const CellColorizer &colorizer,
                const Viewport &view, QRgb backdrop)
{
    image.fill(backdrop);
    const QRectF area = view.visible() & grid.bounds();
    const double scale = view.scale() * view.ratio();
    QImage upright((area.size() * scale).toSize() + QSize(1, 1), image.format());
    if (area.isEmpty() || upright.isNull())
        return;
    const Viewport flat = Viewport::upright(upright.size(), area.topLeft(), scale);
    rasteriseGrid(upright, grid, colorizer, flat, backdrop, 0);
    QPainter painter(&image);
    painter.setCompositionMode(QPainter::CompositionMode_Source);
    painter.setTransform(flat.transform().inverted() * view.transform());
    painter.drawImage(QPointF(), upright);
}

/// The same view as one of diamonds, where it shows squares stood on a corner.
std::optional<Viewport> viewAsDiamonds(const Grid &grid, const Viewport &view)
{
    constexpr double half = std::numbers::sqrt2 / 2;
    const QTransform all = QTransform(half, -half, half, half, -0.5, 0.5) * view.transform();
    if (!grid.fitsSquareTiles() || std::abs(all.m12()) + std::abs(all.m21()) > 1e-9 * view.scale()
        || all.m11() <= 0 || all.m22() <= 0)
        return std::nullopt;
    return Viewport(view.size(), {all.m11(), 0, 0, all.m22(), all.dx(), all.dy()}, view.ratio());
}

} // namespace

bool hasExactRaster(const Grid &grid, const Viewport &view)
{
    return view.isUpright() || viewAsDiamonds(grid, view);
}

void rasteriseGrid(QImage &image, const Grid &grid, const CellColorizer &colorizer,
                   const Viewport &view, QRgb backdrop, unsigned lineStrength)
{
    const bool outlines = LevelOfDetail(grid, view).outlines(view.ratio());
    if (const std::optional<Viewport> turned = viewAsDiamonds(grid, view); turned && outlines) {
        const DiamondGrid diamonds({1, 1});
        SpanRaster raster(diamonds, *turned, image.width(), backdrop, lineStrength);
        raster.shadeAsSquares(colorizer, grid, grid.positionsNear(view.visible()));
        raster.draw(image);
    } else if (!view.isUpright()) {
        drawSkewed(image, grid, colorizer, view, backdrop);
    } else if (!outlines) {
        drawBlocks(image, grid, colorizer, view, backdrop);
    } else {
        SpanRaster raster(grid, view, image.width(), backdrop, lineStrength);
        raster.shade(colorizer);
        raster.draw(image);
    }
}

} // namespace pathsmith
