#include "core/level/Level.h"

#include <QHash>

namespace pathsmith {

QColor LevelTile::meanColor() const
{
    if (image.isNull())
        return color;
    const QRect area = source & image.rect();
    const int stride = std::max({area.width(), area.height(), 64}) / 64;
    std::array<qint64, 4> sums = {};
    for (int y = area.top(); y <= area.bottom(); y += stride) {
        for (int x = area.left(); x <= area.right(); x += stride) {
            const QRgb pixel = qPremultiply(image.pixel(x, y));
            sums = {sums[0] + qRed(pixel), sums[1] + qGreen(pixel), sums[2] + qBlue(pixel),
                    sums[3] + qAlpha(pixel)};
        }
    }
    const auto channel = [&](int index) { return int(sums[index] * 255 / sums[3]); };
    return sums[3] == 0 ? QColor() : QColor(channel(0), channel(1), channel(2));
}

QTransform Level::projection() const
{
    const QTransform back = toMap.inverted();
    const double scale = std::sqrt(std::abs(back.determinant()));
    if (!back.isRotating() && qFuzzyCompare(back.m11(), back.m22()))
        return {};
    return {back.m11() / scale, back.m12() / scale, back.m21() / scale, back.m22() / scale, 0, 0};
}

QTransform Level::placementInCell(TileRef tile) const
{
    const LevelTile &drawn = tiles[indexOf(tile)];
    const bool turns = grid().edgeCount() == 6;
    const bool transposed = !turns && (tile & flips::diagonal) != 0;
    // A tile on its side keeps its bottom left corner.
    const QSizeF extent = transposed ? drawn.size.transposed() : drawn.size;
    const QPointF middle =
        tileCorner + drawn.offset + QPointF(extent.width(), -extent.height()) / 2;

    QTransform placement =
        stretchedOver({-QRectF({}, drawn.size).center(), drawn.size}, drawn.source.size(), 0);
    if (transposed)
        placement *= QTransform(0, 1, 1, 0, 0, 0);
    placement *=
        QTransform::fromScale((tile & flips::across) ? -1 : 1, (tile & flips::down) ? -1 : 1);
    if (turns)
        placement *= QTransform().rotate(((tile & flips::diagonal) ? 60 : 0)
                                         + ((tile & flips::thirdTurn) ? 120 : 0));
    return placement * QTransform::fromTranslate(middle.x(), middle.y());
}

QTransform Level::placementOf(const Sprite &sprite) const
{
    return stretchedOver(sprite.area, tiles[indexOf(sprite.tile)].source.size(), sprite.tile);
}

void Level::findNamedObjects()
{
    QHash<QString, int> uses;
    for (const LevelLayer &layer : layers) {
        for (const LevelObject &object : layer.objects) {
            if (object.name.trimmed().isEmpty())
                continue;
            namedObjects.push_back(
                {object.name.trimmed(), object.id, false, toMap.map(object.anchor)});
            ++uses[namedObjects.back().name.toLower()];
        }
    }
    for (std::uint32_t index = 0; NamedObject & named : namedObjects) {
        named.isAmbiguous = uses[named.name.toLower()] > 1;
        objectsByName.insert(named.name.toCaseFolded(), index);
        objectsByName.insert((named.name + u'#' + named.id).toCaseFolded(), index++);
    }
}

QTransform stretchedOver(const QRectF &area, QSizeF size, TileRef tile)
{
    size = size.expandedTo({1, 1});
    const bool across = (tile & flips::across) != 0;
    const bool down = (tile & flips::down) != 0;
    return {(across ? -1 : 1) * area.width() / size.width(),
            0,
            0,
            (down ? -1 : 1) * area.height() / size.height(),
            across ? area.right() : area.left(),
            down ? area.bottom() : area.top()};
}

QTransform projectionOf(const Project &project)
{
    return project.source && project.source->level ? project.source->level->projection()
                                                   : project.map.shape->projection();
}

} // namespace pathsmith
