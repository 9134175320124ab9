#pragma once

#include "core/level/Level.h"

#include <QJsonObject>

namespace pathsmith::tiled {

/// Where a map's orientation puts its cells and its objects, in pixels as Tiled draws them.
class TiledGeometry {
public:
    /// Throws an Error for an orientation that is not known.
    explicit TiledGeometry(const QJsonObject &map);

    /// From an object's own coordinates.
    const QTransform &fromObjects() const { return m_fromObjects; }
    bool isIsometric() const { return m_orientation == u"isometric"; }

    /// Gives a level the shape, and the place in it, of these columns and rows of Tiled's.
    void layOut(Level &level, const QRect &area) const;

private:
    void layOutStaggered(Level &level, const QRect &area) const;

    QString m_orientation;
    QSize m_tile;
    bool m_shiftsColumns;
    bool m_shiftsOdd;
    int m_side;
    QString m_order;
    QTransform m_fromCells; ///< For maps that are not staggered.
    QTransform m_fromObjects;
};

/// From the coordinates of objects on an isometric grid of this tile size, whose top corner is at
/// 0, 0.
QTransform isometricTransform(QSizeF tile);

/// An object's figure: its own coordinates taken through `projection`, and then turned about its
/// place.
Contour contourOf(const QJsonObject &object, const QTransform &projection);
/// The turn of an object that stands at `place`.
QTransform rotationOf(const QJsonObject &object, QPointF place);
QPointF positionOf(const QJsonObject &object);

} // namespace pathsmith::tiled
