#pragma once

#include "core/paint/Scene.h"

namespace pathsmith {

/// The path, once the search is over, and the scene's other paths.
void paintPaths(QPainter &painter, const Scene &scene, const Viewport &view);
void paintWalkers(QPainter &painter, const Scene &scene, const Viewport &view);
void paintStops(QPainter &painter, const Scene &scene, const Viewport &view);

/// Where a stop's marker is on the screen, for drawing and for grabbing it.
struct StopMarker {
    QPointF centre;
    double radius;
};
StopMarker markerOf(const Scene &scene, std::size_t stop, const Viewport &view);

/// A line of `width` with round joints, through points of the map.
void drawPolyline(QPainter &painter, std::span<const QPointF> points, const Viewport &view,
                  const QColor &color, double width, double halo);

/// The best way to the current cell of a search.
void drawBestWay(QPainter &painter, std::span<const QPointF> points, const Viewport &view,
                 const LevelOfDetail &detail);

/// A cross on a disc, for the ends of a route that fails.
void drawFailureMark(QPainter &painter, QPointF centre, double radius);

} // namespace pathsmith
