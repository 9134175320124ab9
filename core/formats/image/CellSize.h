#pragma once

#include "core/base/Progress.h"

#include <QImage>

namespace pathsmith {

/// A strip at the right or the bottom makes cells if it holds their centres.
QSize cellsOfPicture(QSize pixels, int cellSize);

/// One pixel for each cell: that of middling lightness from the cell's middle, so that noise and
/// grid lines count for nothing.
QImage sampleCells(const QImage &image, int cellSize, const Progress &progress);

/// The largest square, in pixels, of which the picture is plainly built. 1 where there is none.
int guessCellSize(const QImage &image, const Progress &progress);

} // namespace pathsmith
