#pragma once

#include "core/fields/Field.h"

#include <QLineF>
#include <QRgb>

namespace pathsmith {

/// A colour scale of a legend.
struct ColorScale {
    QString title;
    QRgb (*color)(double share);
    double low;
    double high;
};

/// A field with its colours, ready to be laid over the terrain.
struct Overlay : Field {
    explicit Overlay(Field field);

    /// For each cell an index into `palette`, or 0 to leave it clear. May be empty.
    std::vector<std::uint8_t> shades;
    std::array<QRgb, 256> palette = {};
    std::vector<ColorScale> ramps;
};

} // namespace pathsmith
