#pragma once

#include "core/base/Progress.h"

#include <QImage>

#include <optional>

namespace pathsmith {

/// The two colours of a picture that has only walls and ground.
struct Tones {
    QRgb wall;
    QRgb ground;

    /// The lightness half way between them.
    int threshold() const { return (qGray(wall) + qGray(ground) + 1) / 2; }
    bool hasLightWalls() const { return qGray(wall) > qGray(ground); }
};

/// The mean colours of a picture's darker and lighter pixels, as Otsu's method parts them, with the
/// darker as the wall. Nothing where all are about equally light.
std::optional<Tones> darkAndLightTones(const QImage &image, const Progress &progress);

/// The tones of a picture whose light parts are thin lines that run round the rest, on dark ground.
/// Nothing for any other picture.
std::optional<Tones> lightWallTones(const QImage &image, const Progress &progress);

} // namespace pathsmith
