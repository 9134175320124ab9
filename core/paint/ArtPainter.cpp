#include "core/paint/ArtPainter.h"

#include "core/base/Limits.h"

#include <QPainter>

#include <unordered_map>

namespace pathsmith {
namespace {

/// Multiplies each of four channels by `share` of 255.
QRgb scaledBy(QRgb color, unsigned share)
{
    const auto pair = [&](QRgb two) {
        two = (two & 0xff00ff) * share + 0x800080;
        return (two + (two >> 8 & 0xff00ff)) >> 8 & 0xff00ff;
    };
    return pair(color) | pair(color >> 8) << 8;
}

std::span<QRgb> pixelsOf(QImage &image)
{
    return {reinterpret_cast<QRgb *>(image.bits()),
            std::size_t(image.width()) * std::size_t(image.height())};
}

QImage blankImage(QSize size)
{
    QImage image(size.expandedTo({1, 1}), QImage::Format_ARGB32_Premultiplied);
    if (image.isNull())
        throw std::bad_alloc();
    image.fill(0);
    return image;
}

/// A tile's own picture, multiplied by a colour.
QImage tintedTile(const LevelTile &tile, const QColor &tint)
{
    QImage image =
        tile.image.isNull()
            ? blankImage({1, 1})
            : tile.image.copy(tile.source).convertToFormat(QImage::Format_ARGB32_Premultiplied);
    if (tile.image.isNull())
        image.fill(tile.color);
    const QRgb by = qPremultiply(tint.rgba());
    for (QRgb &pixel : by == 0xffffffff ? std::span<QRgb>() : pixelsOf(image))
        pixel = qRgba(qRed(pixel) * qRed(by) / 255, qGreen(pixel) * qGreen(by) / 255,
                      qBlue(pixel) * qBlue(by) / 255, qAlpha(pixel) * qAlpha(by) / 255);
    return image;
}

bool hasLook(const LevelTile &tile)
{
    return tile.image.isNull() ? tile.color.isValid() : tile.source.intersects(tile.image.rect());
}

/// For tiles of a few pixels, QPainter would take many times longer than the copying.
void layOver(std::span<QRgb> pixels, QSize size, const QImage &print, QPoint at, bool isOpaque)
{
    const QRect area = QRect(at, print.size()) & QRect(QPoint(), size);
    const auto *first = reinterpret_cast<const QRgb *>(print.constBits());
    for (int y = area.top(), width = area.width(), stride = print.width(); y <= area.bottom();
         ++y) {
        const QRgb *from = first + std::ptrdiff_t(y - at.y()) * stride + (area.left() - at.x());
        QRgb *to = pixels.data() + std::ptrdiff_t(y) * size.width() + area.left();
        if (isOpaque)
            std::copy_n(from, width, to);
        else
            std::transform(from, from + width, to, to, [](QRgb over, QRgb under) {
                return over + scaledBy(under, 255 - (over >> 24));
            });
    }
}

} // namespace

ArtPainter::ArtPainter(const Level &level, std::shared_ptr<TileImages> images)
    : m_level(level), m_fromMap(level.toMap.inverted()),
      m_reach(-QRectF({}, level.tileSize).center(), level.tileSize), m_images(std::move(images))
{
    constexpr double farthest = limits::side;
    const QRectF cell = m_reach;
    for (TileRef tile = 1; tile < level.tiles.size(); ++tile) {
        if (!level.tiles[tile].size.isValid() || !hasLook(level.tiles[tile]))
            continue;
        for (const TileRef flipped : {tile, tile | flips::diagonal, tile | flips::thirdTurn})
            m_reach |=
                level.placementInCell(flipped).mapRect(QRectF({}, level.tiles[tile].source.size()));
    }
    m_reach &= grown(cell, farthest);
    QRectF bounds = m_fromMap.mapRect(level.shape->bounds())
                        .adjusted(m_reach.left() - cell.left(), m_reach.top() - cell.top(),
                                  m_reach.right() - cell.right(), m_reach.bottom() - cell.bottom());
    for (const QRectF plain = bounds; const LevelLayer &layer : level.layers)
        bounds |=
            layer.chunks.empty() ? plain : plain.translated(layer.offset) & grown(plain, farthest);
    m_bounds = (grown(bounds, -1e-6) & grown({}, 1e9)).toAlignedRect();
}

QImage ArtPainter::paint(const QRect &area, int zoom)
{
    QImage image = blankImage(area.size());
    const QTransform toImage = QTransform::fromScale(std::ldexp(1, -zoom), std::ldexp(1, -zoom))
                               * QTransform::fromTranslate(-area.left(), -area.top());
    const auto withPainter = [&](const auto &draw) {
        QPainter painter(&image);
        painter.setClipRect(toImage.mapRect(QRectF(m_bounds)).toAlignedRect() & image.rect());
        painter.setTransform(toImage);
        painter.setRenderHint(QPainter::SmoothPixmapTransform, zoom > 0);
        draw(painter);
    };
    const QRectF inLevel = toImage.inverted().mapRect(QRectF(image.rect()));
    if (const LevelAreas *areas = m_level.world ? m_level.shape->levels() : nullptr) {
        constexpr int overhang = 8; // In cells, for tall tiles at a level's edge.
        for (const LevelArea *each : areas->within(
                 m_level.grid().positionsNear(grown(m_level.toMap.mapRect(inLevel), overhang))))
            paintPart(image, m_fromMap * toImage, m_level.world->parts[areas->indexOf(*each)]);
    }
    if (m_level.background.isValid())
        withPainter([&](QPainter &painter) {
            painter.fillRect(m_fromMap.mapRect(m_level.shape->bounds()) & inLevel,
                             m_level.background);
        });
    for (const LevelLayer &layer : m_level.layers) {
        if (layer.visible && layer.showsChunks && !layer.chunks.empty())
            paintChunks(image, area.topLeft(), zoom, layer);
        if (layer.visible && (!layer.sprites.empty() || !layer.objects.empty()))
            withPainter([&](QPainter &painter) { paintLoose(painter, inLevel, layer); });
    }
    return image;
}

/// `toImage` is from the map. A level with another tile size is painted at the nearest half of its
/// own size, and stretched.
void ArtPainter::paintPart(QImage &image, const QTransform &toImage, const LevelPart &part) const
{
    const QTransform fromOwn =
        part.level->toMap * QTransform::fromTranslate(part.shift.x(), part.shift.y()) * toImage;
    const int zoom =
        std::clamp(floorToInt(0.5 - std::log2(std::abs(fromOwn.determinant())) / 2), 0, 16);
    const QTransform toFull = QTransform::fromScale(std::ldexp(1, zoom), std::ldexp(1, zoom));
    ArtPainter own(*part.level, m_images);
    const QRectF seen = fromOwn.inverted().mapRect(QRectF(image.rect())) & QRectF(own.bounds());
    const QRect area = toFull.inverted().mapRect(seen).toAlignedRect();
    if (seen.isEmpty() || std::max(area.width(), area.height()) > 16 * image.width())
        return;
    QPainter painter(&image);
    painter.setTransform(toFull * fromOwn);
    painter.drawImage(area.topLeft(), own.paint(area, zoom));
}

/// In the order in which they are drawn.
std::vector<ArtPainter::PlacedTile> ArtPainter::tilesIn(const LevelLayer &layer,
                                                        const QRectF &area) const
{
    const Grid &grid = m_level.grid();
    const QRectF centres =
        area.adjusted(-m_reach.right(), -m_reach.bottom(), -m_reach.left(), -m_reach.top())
            .translated(-layer.offset);
    const QRectF onMap = m_level.toMap.mapRect(centres);
    const QRect range =
        QRect(grid.positionAt(onMap.topLeft()), grid.positionAt(onMap.bottomRight()))
            .adjusted(-1, -1, 1, 1);
    std::vector<PlacedTile> placed;
    for (const Chunk &chunk : layer.chunks) {
        const QRect part = chunk.area & range;
        for (int y = part.top(); y <= part.bottom(); ++y) {
            const TileRef *tile = chunk.tiles.constData()
                                  + qsizetype(y - chunk.area.top()) * chunk.area.width()
                                  + (part.left() - chunk.area.left());
            for (int x = part.left(); x <= part.right(); ++x, ++tile) {
                if (*tile != 0)
                    placed.push_back(
                        {m_fromMap.map(grid.centreAt({x, y})) + layer.offset + m_level.tileCorner,
                         *tile});
            }
        }
    }
    const auto order = [&](const PlacedTile &each) {
        return std::pair(std::llround(m_level.drawsUpwards ? -each.corner.y() : each.corner.y()),
                         m_level.drawsLeftwards ? -each.corner.x() : each.corner.x());
    };
    const bool overlaps =
        m_reach.size() != m_level.tileSize || m_fromMap.isRotating() || grid.stagger();
    if (overlaps && !std::ranges::is_sorted(placed, {}, order))
        std::ranges::sort(placed, {}, order);
    return placed;
}

void ArtPainter::paintChunks(QImage &image, QPoint origin, int zoom, const LevelLayer &layer)
{
    const double scale = std::ldexp(1, -zoom);
    const std::span<QRgb> pixels = pixelsOf(image);
    const QSize size = image.size();
    std::unordered_map<TileRef, TileImage> prints;
    for (const auto &[corner, tile] :
         tilesIn(layer, {QPointF(origin) / scale, QSizeF(size) / scale})) {
        const auto [entry, isNew] = prints.try_emplace(tile);
        if (isNew)
            entry->second = imageOf(tile, layer.tint, zoom);
        const TileImage &print = entry->second;
        const QPointF at = corner * scale - origin + QPointF(0.501, 0.501);
        layOver(pixels, size, print.image,
                QPoint(floorToInt(at.x()), floorToInt(at.y())) + print.offset, print.isOpaque);
    }
}

ArtPainter::TileImage ArtPainter::imageOf(TileRef tile, const QColor &tint, int zoom)
{
    const LevelTile &drawn = m_level.tiles[indexOf(tile)];
    const TileLook key = {drawn.image.cacheKey(), drawn.source, drawn.size,        drawn.offset,
                          drawn.color.rgba(),     tint.rgba(),  tile & flips::all, zoom};
    if (const TileImage *known = m_images->object(key))
        return *known;
    const QRectF source({}, drawn.source.size());
    const QTransform placement =
        m_level.placementInCell(tile)
        * QTransform::fromTranslate(-m_level.tileCorner.x(), -m_level.tileCorner.y());
    const QRectF bounds = grown(placement.mapRect(source), -1e-6);
    // A tile that is stated to be far larger than its image would only be empty memory.
    if (!hasLook(drawn)
        || !grown(m_reach, m_level.tileSize.width() + m_level.tileSize.height()).intersects(bounds)
        || bounds.width() * bounds.height() > double(limits::cells) / 4)
        return {};

    TileImage print = {blankImage(bounds.toAlignedRect().size()), bounds.toAlignedRect().topLeft()};
    QPainter painter(&print.image);
    painter.setTransform(placement
                         * QTransform::fromTranslate(-print.offset.x(), -print.offset.y()));
    painter.drawImage(source, tintedTile(drawn, tint));
    painter.end();
    if (zoom > 0) {
        const double scale = std::ldexp(1, -zoom);
        const QRect small = QRectF(bounds.topLeft() * scale, bounds.size() * scale).toAlignedRect();
        print = {print.image.scaled(small.size(), Qt::IgnoreAspectRatio, Qt::SmoothTransformation),
                 small.topLeft()};
        // Where slanted tiles meet, two soft edges would let the background through.
        const bool isSlanted = m_fromMap.isRotating() || m_level.grid().stagger();
        for (QRgb &pixel :
             isSlanted &&tint.alpha() == 255 ? pixelsOf(print.image) : std::span<QRgb>())
            pixel = qPremultiply((qUnpremultiply(pixel) & 0xffffff)
                                 | QRgb(std::min(255, 2 * qAlpha(pixel))) << 24);
    }
    print.isOpaque =
        std::ranges::all_of(pixelsOf(print.image), [](QRgb pixel) { return qAlpha(pixel) == 255; });
    m_images->insert(key, new TileImage(print), print.image.sizeInBytes());
    return print;
}

void ArtPainter::paintLoose(QPainter &painter, const QRectF &area, const LevelLayer &layer) const
{
    const QTransform toImage = painter.transform();
    const auto draw = [&](TileRef ref, const QTransform &placement, double opacity) {
        const LevelTile &tile = m_level.tiles[indexOf(ref)];
        const QRectF target({}, tile.source.size());
        if (tile.image.isNull() || !placement.mapRect(target).intersects(area))
            return;
        painter.setTransform(placement * toImage);
        painter.setOpacity(opacity * double(layer.tint.alphaF()));
        if (layer.tint.rgb() == 0xffffffff)
            painter.drawImage(target, tile.image, tile.source);
        else
            painter.drawImage(target, tintedTile(tile, layer.tint.rgb()));
    };
    for (const Sprite &sprite : layer.sprites) {
        if (sprite.area.intersects(area))
            draw(sprite.tile, m_level.placementOf(sprite), sprite.opacity);
    }
    for (const LevelObject &object : layer.objects) {
        if (object.visible)
            draw(object.tile, object.placement, 1);
    }
}

} // namespace pathsmith
