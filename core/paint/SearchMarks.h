#pragma once

#include "core/paint/Scene.h"

namespace pathsmith {

/// What jump point search has looked along and where it has jumped, with this step's boldly.
void paintScans(QPainter &painter, const Scene &scene, const Viewport &view);
/// The landmarks, and where the two sides of a search met.
void paintSearchMarks(QPainter &painter, const Scene &scene, const Viewport &view);

void drawLandmark(QPainter &painter, QPointF centre, double radius);
void drawMeeting(QPainter &painter, QPointF centre, double radius);

} // namespace pathsmith
