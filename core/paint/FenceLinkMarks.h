#pragma once

#include "core/map/Map.h"
#include "core/paint/Polyline.h"
#include "core/paint/Viewport.h"

#include <QPainter>

namespace pathsmith {

/// A one-way fence has an arrowhead that points the way that is open.
void paintFences(QPainter &painter, const Map &map, const Viewport &view);

/// Fences on the screen. A one-way fence bars going over it from its clockwise side on the map.
struct FenceLines {
    QList<QLineF> twoWay;
    QList<QLineF> oneWay;
};
/// As paintFences() draws them close up, where a cell is `cell` wide on the screen.
void paintBoldFences(QPainter &painter, const FenceLines &lines, double cell, const Viewport &view);

/// Those that are closed to the map's unit, or end in a wall, are grey. Of a world's doors, only
/// those out of `pointedLevel` are drawn, which may be null.
void paintLinks(QPainter &painter, const Map &map, const Viewport &view,
                const LevelArea *pointedLevel);
/// Their arrowheads and costs, which lie over the path.
void paintLinkCosts(QPainter &painter, const Map &map, const Viewport &view,
                    const LevelArea *pointedLevel);

void drawArrowhead(QPainter &painter, QPointF tip, QPointF direction, double size);

} // namespace pathsmith
