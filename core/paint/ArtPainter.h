#pragma once

#include "core/level/Level.h"

#include <QCache>

class QPainter;

namespace pathsmith {

/// Draws parts of a level as its editor does. It is for one thread at a time.
class ArtPainter {
public:
    explicit ArtPainter(const Level &level);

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
    struct PlacedTile {
        QPointF corner;
        TileRef tile;
    };

    std::vector<PlacedTile> tilesIn(const LevelLayer &layer, const QRectF &area) const;
    void paintChunks(QImage &image, QPoint origin, int zoom, const LevelLayer &layer);
    void paintLoose(QPainter &painter, const QRectF &area, const LevelLayer &layer) const;
    TileImage imageOf(TileRef tile, const QColor &tint, int zoom);

    const Level &m_level;
    QTransform m_fromMap;
    QRectF m_reach; ///< Holds any tile of a cell, from that cell's centre.
    QRect m_bounds;
    QCache<std::pair<quint64, int>, TileImage> m_prints{64 << 20};
};

} // namespace pathsmith
