#pragma once

#include "core/map/Terrain.h"

#include <QIcon>
#include <QPainter>

namespace pathsmith {

/// A terrain's colour in a rounded square, hatched as on the map if it is blocked.
void paintSwatch(QPainter &painter, const QRectF &area, const Terrain &terrain, const QColor &text);

QIcon swatchIcon(const Terrain &terrain);

} // namespace pathsmith
