#pragma once

#include "core/base/Progress.h"
#include "core/map/Geometry.h"

#include <vector>

namespace pathsmith {

/// A line crosses it somewhere between its two ends, and has come over ground of `cost`.
struct EdgeCrossing {
    QPointF from;
    QPointF to;
    double share;
    double cost;

    QPointF at(double where) const { return from + (to - from) * where; }
};

/// Finds the cheapest line through a few places near each crossing, again and again with the places
/// closer together. Moving one crossing at a time would stick wherever two meet at a vertex.
double tighten(std::vector<EdgeCrossing> &crossings, const Progress &progress);

} // namespace pathsmith
