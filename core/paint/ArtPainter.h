#pragma once

#include "core/level/world/World.h"

#include <QCache>

class QPainter;

namespace pathsmith {

/// Draws parts of a level as its editor does. It is for one thread at a time.
class ArtPainter {
public:
    explicit ArtPainter(const Level &level)
        : ArtPainter(level, std::make_shared<TileImages>(64 << 20))
    {}

    /// In the level's pixels: its cells, and as far as its tiles reach over them.
    const QRect &bounds() const { return m_bounds; }

    /// The level at one part in 2^`zoom` of its size. `area` is in pixels of that size.
    QImage paint(const QRect &area, int zoom);

private:
    /// A tile as it is copied into a cell: flipped, tinted and scaled.
    struct TileImage {
        QImage image;
        QPoint offset; ///< From the cell's bottom left corner.
        bool isOpaque = false;
    };
    /// All that such an image depends on, so that the levels of a world can share it.
    struct TileLook {
        qint64 sheet;
        QRect source;
        QSizeF size;
        QPointF offset;
        QRgb color;
        QRgb tint;
        TileRef flips;
        int zoom;

        bool operator==(const TileLook &) const = default;
        friend std::size_t qHash(const TileLook &look, std::size_t seed)
        {
            return qHashMulti(seed, look.sheet, look.source, look.color, look.tint, look.flips,
                              look.zoom);
        }
    };
    using TileImages = QCache<TileLook, TileImage>;
    struct PlacedTile {
        QPointF corner;
        TileRef tile;
    };

    ArtPainter(const Level &level, std::shared_ptr<TileImages> images);

    void paintPart(QImage &image, const QTransform &toImage, const LevelPart &part) const;
    std::vector<PlacedTile> tilesIn(const LevelLayer &layer, const QRectF &area) const;
    void paintChunks(QImage &image, QPoint origin, int zoom, const LevelLayer &layer);
    void paintLoose(QPainter &painter, const QRectF &area, const LevelLayer &layer) const;
    TileImage imageOf(TileRef tile, const QColor &tint, int zoom);

    const Level &m_level;
    QTransform m_fromMap;
    QRectF m_reach; ///< Holds any tile of a cell, from that cell's centre.
    QRect m_bounds;
    std::shared_ptr<TileImages> m_images;
};

} // namespace pathsmith
