#pragma once

#include "core/paint/ArtPainter.h"
#include "core/paint/Viewport.h"

#include <QDeadlineTimer>

#include <atomic>
#include <mutex>

namespace pathsmith {

/// A level's art, as square patches at its own size and at each half of that, so that a frame
/// copies about one pixel for each that it shows. Patches are made when they are wanted, and the
/// least used are forgotten. One thread may make them while another draws.
class LevelArt {
public:
    /// A patch: the level is halved `zoom` times, and cut into columns and rows from its corner.
    struct Key {
        int zoom;
        int x;
        int y;
    };

    explicit LevelArt(LevelPtr level);
    /// False where none of its images could be read.
    static bool isInLevel(const Level &level);

    const LevelPtr &level() const { return m_level; }

    /// The patches that a view shows, from its middle outwards.
    std::vector<Key> keysFor(const Viewport &view) const;
    /// The one that holds the whole level.
    Key whole() const { return {m_topZoom, 0, 0}; }
    bool has(Key key) const { return !find(key).isNull(); }

    /// The mean grey of the art. Until the whole of it has been made, it counts as light.
    int grey() const { return m_grey; }

    /// Null if the time runs out first. What was done by then is kept for the next call.
    QImage make(Key key, QDeadlineTimer deadline = QDeadlineTimer::Forever) const;

    /// Draws a patch. If it is not ready, what `earlier` has there stands in, or else a coarser
    /// one.
    void draw(QPainter &painter, const Viewport &view, Key key, const LevelArt *earlier) const;

private:
    QImage find(Key key) const;
    /// In the level's pixels.
    QRectF areaOf(Key key) const;

    LevelPtr m_level;
    mutable std::mutex m_painting; ///< Guards the painter.
    mutable ArtPainter m_painter;
    QRect m_bounds;
    int m_paintedZoom = 0; ///< Coarser patches are made by halving four finer ones.
    int m_topZoom = 0;

    mutable std::atomic<int> m_grey = 255;

    mutable std::mutex m_caching; ///< Guards the patches.
    mutable QCache<quint64, QImage> m_patches;
};

} // namespace pathsmith
