#pragma once

#include <QRect>

#include <vector>

namespace pathsmith {

/// The top left corners at which rectangles fit without overlap into an area that is about `aspect`
/// times as wide as it is high, and no wider than `mostWidth` unless one of them is.
std::vector<QPoint> packRectangles(const std::vector<QSize> &sizes, double aspect, int mostWidth);

} // namespace pathsmith
