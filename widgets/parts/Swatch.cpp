#include "widgets/parts/Swatch.h"

#include "core/paint/WallHatching.h"

#include <QPainterPath>

namespace pathsmith {

void paintSwatch(QPainter &painter, const QRectF &area, const Terrain &terrain, const QColor &text)
{
    QPainterPath outline;
    outline.addRoundedRect(area, 4, 4);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.fillPath(outline, terrain.color);
    painter.strokePath(outline, QColor(mix(terrain.color.rgb(), text.rgb(), 64)));
    painter.setClipPath(outline, Qt::IntersectClip);
    painter.setPen(QColor(WallHatching::inkOn(terrain.color.rgb())));
    for (int x = 3; terrain.blocked && x < 2 * area.width(); x += 6)
        painter.drawLine(area.topLeft() + QPointF(x, 0), area.topLeft() + QPointF(0, x));
    painter.restore();
}

QIcon swatchIcon(const Terrain &terrain)
{
    QPixmap swatch(32, 32);
    swatch.setDevicePixelRatio(2);
    swatch.fill(Qt::transparent);
    QPainter painter(&swatch);
    paintSwatch(painter, {0.5, 0.5, 15, 15}, terrain, Qt::gray);
    painter.end();
    return swatch;
}

} // namespace pathsmith
