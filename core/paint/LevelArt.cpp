#include "core/paint/LevelArt.h"

#include "core/map/Geometry.h"

#include <QPainter>

namespace pathsmith {
namespace {

constexpr int patchSide = 256;
/// A quarter of a megabyte each.
constexpr int mostPatches = 1024;

quint64 hashOf(LevelArt::Key key)
{
    return quint64(key.zoom) << 56 | quint64(key.y) << 28 | quint64(key.x);
}

/// Fills a quarter of `patch` with `finer` at half its size.
void halveInto(QImage &patch, const QImage &finer, QPoint quarter)
{
    const auto mean = [](QRgb a, QRgb b) { return (a | b) - ((a ^ b) >> 1 & 0x7f7f7f7f); };
    for (int y = 0; y < patchSide / 2; ++y) {
        const auto *upper = reinterpret_cast<const QRgb *>(finer.constScanLine(2 * y));
        const QRgb *lower = upper + patchSide;
        QRgb *row = reinterpret_cast<QRgb *>(patch.scanLine(quarter.y() * patchSide / 2 + y))
                    + quarter.x() * patchSide / 2;
        for (int x = 0; x < patchSide / 2; ++x)
            row[x] =
                mean(mean(upper[2 * x], upper[2 * x + 1]), mean(lower[2 * x], lower[2 * x + 1]));
    }
}

/// Of premultiplied pixels, each counted as far as it is opaque.
int meanGrey(std::span<const QRgb> pixels)
{
    qint64 grey = 0;
    qint64 alpha = 0;
    for (const QRgb pixel : pixels) {
        grey += qGray(pixel);
        alpha += qAlpha(pixel);
    }
    return alpha == 0 ? 255 : int(255 * grey / alpha);
}

} // namespace

LevelArt::LevelArt(LevelPtr level)
    : m_level(std::move(level)), m_painter(*m_level), m_bounds(m_painter.bounds()),
      m_patches(mostPatches)
{
    while (std::max(m_bounds.width(), m_bounds.height()) > qint64(patchSide) << m_topZoom)
        ++m_topZoom;
    // Halving what was painted at full size looks best. A large level would take too long, so its
    // tiles are painted small, but not so small that they lose their form.
    constexpr double mostPixels = 1 << 24;
    const double tile = std::min(m_level->tileSize.width(), m_level->tileSize.height());
    while (std::ldexp(double(m_bounds.width()) * m_bounds.height(), -2 * m_paintedZoom) > mostPixels
           && std::ldexp(tile, -m_paintedZoom) >= 8)
        ++m_paintedZoom;
}

bool LevelArt::isInLevel(const Level &level)
{
    return std::ranges::any_of(partsOf(level), [](const LevelPart &part) {
        return std::ranges::any_of(part.level->tiles, [](const LevelTile &tile) {
            return !tile.image.isNull() || tile.color.isValid();
        });
    });
}

QRectF LevelArt::areaOf(Key key) const
{
    const double side = std::ldexp(patchSide, key.zoom);
    const QPoint corner(m_bounds.left() >> m_paintedZoom << m_paintedZoom,
                        m_bounds.top() >> m_paintedZoom << m_paintedZoom);
    return {corner.x() + key.x * side, corner.y() + key.y * side, side, side};
}

std::vector<LevelArt::Key> LevelArt::keysFor(const Viewport &view) const
{
    const QTransform toScreen = m_level->toMap * view.transform();
    const QRectF seen = toScreen.inverted().mapRect(QRectF({}, view.size())) & QRectF(m_bounds);
    if (seen.isEmpty())
        return {};
    const QRectF local = seen.translated(-areaOf({0, 0, 0}).topLeft());
    const auto rangeAt = [&](int zoom) {
        const double side = std::ldexp(patchSide, zoom);
        return QRect(
            QPoint(int(local.left() / side), int(local.top() / side)),
            QPoint(int((local.right() - 1e-3) / side), int((local.bottom() - 1e-3) / side)));
    };
    // The patches nearest in size to the screen's pixels, unless they are too many to keep.
    const double scale = std::sqrt(std::abs(toScreen.determinant())) * view.ratio();
    int zoom = std::clamp(floorToInt(0.5 - std::log2(scale)), 0, m_topZoom);
    while (qint64(rangeAt(zoom).width()) * rangeAt(zoom).height() > mostPatches * 3 / 4)
        ++zoom;

    std::vector<Key> keys;
    const QRect range = rangeAt(zoom);
    for (int y = range.top(); y <= range.bottom(); ++y) {
        for (int x = range.left(); x <= range.right(); ++x)
            keys.push_back({zoom, x, y});
    }
    std::ranges::sort(keys, {},
                      [&](Key key) { return squaredNorm(areaOf(key).center() - seen.center()); });
    return keys;
}

QImage LevelArt::find(Key key) const
{
    const std::lock_guard lock(m_caching);
    const QImage *patch = m_patches.object(hashOf(key));
    return patch ? *patch : QImage();
}

QImage LevelArt::make(Key key, QDeadlineTimer deadline) const
{
    QImage patch = find(key);
    if (!patch.isNull() || deadline.hasExpired())
        return patch;
    if (key.zoom <= m_paintedZoom) {
        const std::lock_guard lock(m_painting);
        patch = m_painter.paint({(areaOf(key).topLeft() / std::ldexp(1, key.zoom)).toPoint(),
                                 QSize(patchSide, patchSide)},
                                key.zoom);
    } else {
        patch = QImage(patchSide, patchSide, QImage::Format_ARGB32_Premultiplied);
        if (patch.isNull())
            throw std::bad_alloc();
        patch.fill(0);
        for (const QPoint quarter : {QPoint(0, 0), QPoint(1, 0), QPoint(0, 1), QPoint(1, 1)}) {
            const Key part = {key.zoom - 1, 2 * key.x + quarter.x(), 2 * key.y + quarter.y()};
            if (!areaOf(part).intersects(m_bounds))
                continue;
            const QImage finer = make(part, deadline);
            if (finer.isNull())
                return {};
            halveInto(patch, finer, quarter);
        }
    }
    // Qt copies an opaque image without blending.
    const auto *pixels = reinterpret_cast<const QRgb *>(patch.constBits());
    if (std::all_of(pixels, pixels + patchSide * patchSide,
                    [](QRgb pixel) { return qAlpha(pixel) == 255; }))
        patch.reinterpretAsFormat(QImage::Format_RGB32);
    if (key.zoom == m_topZoom)
        m_grey = meanGrey({pixels, std::size_t(patchSide) * patchSide});
    const std::lock_guard lock(m_caching);
    m_patches.insert(hashOf(key), new QImage(patch));
    return patch;
}

void LevelArt::draw(QPainter &painter, const Viewport &view, Key key, const LevelArt *earlier) const
{
    // On whole pixels, so that patches neither overlap nor leave gaps.
    const QRectF exact = (m_level->toMap * view.transform()).mapRect(areaOf(key));
    const auto snapped = [&](QPointF point) {
        return QPointF(std::round(point.x() * view.ratio()), std::round(point.y() * view.ratio()))
               / view.ratio();
    };
    const QRectF target(snapped(exact.topLeft()), snapped(exact.bottomRight()));
    for (int up = 0; key.zoom + up <= m_topZoom; ++up) {
        const Key coarse = {key.zoom + up, key.x >> up, key.y >> up};
        QImage patch = find(coarse);
        if (patch.isNull() && earlier && earlier->areaOf(coarse) == areaOf(coarse))
            patch = earlier->find(coarse);
        if (patch.isNull())
            continue;
        const double side = std::ldexp(patchSide, -up);
        painter.drawImage(
            target, patch,
            {(key.x - (coarse.x << up)) * side, (key.y - (coarse.y << up)) * side, side, side});
        return;
    }
}

} // namespace pathsmith
