#include "core/formats/tiled/TiledGeometry.h"

#include "core/base/Limits.h"
#include "core/formats/tiled/TiledText.h"
#include "core/map/Shapes.h"

#include <QJsonArray>

namespace pathsmith::tiled {
namespace {

/// Far enough for any level, and near enough to multiply.
double coordinate(double value)
{
    return std::clamp(value, -limits::meshCoordinate, limits::meshCoordinate);
}

/// Points are a list, or in XML, text such as "0,0 16,0".
QPolygonF pointsOf(const QJsonValue &value)
{
    QPolygonF points;
    for (const QJsonArray list = value.toArray(); const QJsonValue point : list)
        points << positionOf(point.toObject());
    for (const QString &pair : value.toString().simplified().split(u' ', Qt::SkipEmptyParts)) {
        const Place place = parsePlace(pair);
        points << QPointF(coordinate(place.x), coordinate(place.y));
    }
    return points;
}

/// A rectangle whose corners are rounded by `radii`: an ellipse, or a capsule.
QPolygonF roundedBox(QSizeF size, QSizeF radii)
{
    constexpr int sides = 64;
    QPolygonF points;
    for (int corner = 0; corner < sides; ++corner) {
        const double angle = (corner + 0.5) * 2 * std::numbers::pi / sides;
        const QPointF way =
            QPointF(std::cos(angle), std::sin(angle)) / std::cos(std::numbers::pi / sides);
        points << QPointF((way.x() > 0 ? size.width() - radii.width() : radii.width())
                              + way.x() * radii.width(),
                          (way.y() > 0 ? size.height() - radii.height() : radii.height())
                              + way.y() * radii.height());
    }
    return points;
}

Contour figureOf(const QJsonObject &object)
{
    const QSizeF size(coordinate(numberIn(object, "width")),
                      coordinate(numberIn(object, "height")));
    if (const QPolygonF points = pointsOf(object["polygon"]); !points.isEmpty())
        return {Contour::Kind::Area, points};
    if (const QPolygonF points = pointsOf(object["polyline"]); !points.isEmpty())
        return {Contour::Kind::Path, points};
    if (flagIn(object, "point") || size.isNull())
        return {Contour::Kind::Point, QPolygonF(1)};
    if (flagIn(object, "ellipse"))
        return {Contour::Kind::Area, roundedBox(size, size / 2)};
    if (const double radius = std::min(size.width(), size.height()) / 2; flagIn(object, "capsule"))
        return {Contour::Kind::Area, roundedBox(size, {radius, radius})};
    return {Contour::Kind::Area, QRectF({}, size)};
}

} // namespace

TiledGeometry::TiledGeometry(const QJsonObject &map)
    : m_orientation(textIn(map, "orientation").toLower()),
      m_tile(QSize(pixelsIn(map, "tilewidth", 16), pixelsIn(map, "tileheight", 16))
                 .expandedTo({1, 1})),
      m_shiftsColumns(textIn(map, "staggeraxis").toLower() == u"x"),
      m_shiftsOdd(textIn(map, "staggerindex").toLower() != u"even"),
      m_side(m_orientation == u"hexagonal" ? pixelsIn(map, "hexsidelength") : 0),
      m_order(textIn(map, "renderorder").toLower())
{
    static const QStringList known = {"orthogonal", "isometric", "staggered", "hexagonal",
                                      "oblique"};
    if (!known.contains(m_orientation))
        throw Error(tr("The orientation %1 is not supported. These are: %2.")
                        .arg(quoted(m_orientation), known.join(u", ")));
    if (isIsometric())
        m_fromObjects = isometricTransform(m_tile);
    if (m_orientation == u"oblique")
        m_fromObjects.shear(coordinate(numberIn(map, "skewx")) / m_tile.height(),
                            coordinate(numberIn(map, "skewy")) / m_tile.width());
    if (!m_fromObjects.isInvertible())
        throw Error(tr("The skew leaves the tiles no area."));
    m_fromCells =
        QTransform::fromScale(isIsometric() ? m_tile.height() : m_tile.width(), m_tile.height())
        * m_fromObjects;
}

void TiledGeometry::layOut(Level &level, const QRect &area) const
{
    limits::checkGridSize(area.width(), area.height());
    level.origin = area.topLeft();
    level.tileSize = m_tile;
    level.tileCorner = QPointF(-m_tile.width(), m_tile.height()) / 2;
    if (m_orientation == u"staggered" || m_orientation == u"hexagonal") {
        layOutStaggered(level, area);
        return;
    }
    level.shape = std::make_shared<SquareGrid>(area.size());
    level.toMap = m_fromCells.inverted() * QTransform::fromTranslate(-area.left(), -area.top());
    if (isIsometric())
        return;
    level.tileCorner = m_fromCells.map(QPointF(-0.5, 0.5));
    level.drawsLeftwards = m_order.startsWith(u"left");
    level.drawsUpwards = m_order.endsWith(u"up");
}

void TiledGeometry::layOutStaggered(Level &level, const QRect &area) const
{
    const bool odd = m_shiftsOdd != ((m_shiftsColumns ? area.left() : area.top()) % 2 != 0);
    const auto stagger = Stagger((m_shiftsColumns ? 2 : 0) + (odd ? 0 : 1));
    if (m_orientation == u"hexagonal")
        level.shape = std::make_shared<HexGrid>(area.size(), stagger);
    else
        level.shape = std::make_shared<DiamondGrid>(area.size(), stagger);

    // Tiled rounds a tile's sides down to even numbers, so that half a tile is whole pixels.
    const QSize tile = QSize(m_tile.width() & ~1, m_tile.height() & ~1).expandedTo({2, 2});
    const int along = m_shiftsColumns ? tile.width() : tile.height();
    const int step = std::max(1, (along - m_side) / 2 + m_side);
    const QSizeF pitch = m_shiftsColumns ? QSize(step, tile.height()) : QSize(tile.width(), step);
    const QPointF half = QPointF(tile.width(), tile.height()) / 2;
    QPointF first = QPointF(area.left() * pitch.width(), area.top() * pitch.height()) + half;
    if (!odd)
        first += m_shiftsColumns ? QPointF(0, half.y()) : QPointF(half.x(), 0);

    const Grid &grid = level.grid();
    const QPointF centre = grid.centreAt({0, 0});
    level.tileCorner = {-half.x(), half.y()};
    level.toMap = QTransform::fromTranslate(-first.x(), -first.y())
                  * QTransform::fromScale(grid.pitch().width() / pitch.width(),
                                          grid.pitch().height() / pitch.height())
                  * QTransform::fromTranslate(centre.x(), centre.y());
}

QTransform isometricTransform(QSizeF tile)
{
    const double across = tile.width() / tile.height() / 2;
    return {across, 0.5, -across, 0.5, 0, 0};
}

QPointF positionOf(const QJsonObject &object)
{
    return {coordinate(numberIn(object, "x")), coordinate(numberIn(object, "y"))};
}

QTransform rotationOf(const QJsonObject &object, QPointF place)
{
    return QTransform::fromTranslate(place.x(), place.y())
        .rotate(std::fmod(numberIn(object, "rotation"), 360));
}

Contour contourOf(const QJsonObject &object, const QTransform &projection)
{
    return figureOf(object).mapped(projection
                                   * rotationOf(object, projection.map(positionOf(object))));
}

} // namespace pathsmith::tiled
