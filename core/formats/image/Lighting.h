#pragma once

#include "core/base/Progress.h"

#include <QImage>

#include <optional>

namespace pathsmith {

/// A photograph of dark lines on paper, divided by the light that falls on it, so that all of the
/// paper is white. Nothing for a picture that is evenly lit, or that is no such photograph.
std::optional<QImage> evenlyLit(const QImage &image, const Progress &progress);

} // namespace pathsmith
