#pragma once

#include "core/paint/Scene.h"

namespace pathsmith {

/// How a target is marked. "Broken" is for a door.
/// They differ in form as well as in colour.
enum class TargetMark : std::uint8_t { Unreached, Intended, Reached, Sought, Broken };

TargetMark targetMarkOf(const DrawableReach &reach, std::size_t target);
void drawTargetMark(QPainter &painter, TargetMark mark, QPointF centre, double radius);
double targetMarkRadius(const LevelOfDetail &detail);

/// What is in the way of the chosen target or else of the route; null where nothing is shown.
const Barrier *barrierShown(const Scene &scene);

/// The lines round ground with no way back, the lines of equal cost, and what is in the way.
void paintReachLines(QPainter &painter, const Scene &scene, const Viewport &view);
void paintTargets(QPainter &painter, const Scene &scene, const Viewport &view);

} // namespace pathsmith
