#pragma once

#include "core/base/Random.h"
#include "core/map/Geometry.h"

namespace pathsmith {

/// Smooth, seeded hills and hollows between 0 and 1. It uses only sums and products, which round
/// the same way everywhere.
class Noise {
public:
    /// `wavelength` is the width of a hill, in the units of the points.
    Noise(std::uint64_t seed, double wavelength) : m_seed(seed), m_frequency(1 / wavelength) {}

    double operator()(QPointF point) const
    {
        // Each layer is turned, so that no direction stands out.
        const auto turned = [](QPointF at) {
            return QPointF(0.8 * at.x() - 0.6 * at.y(), 0.6 * at.x() + 0.8 * at.y());
        };
        const QPointF broad = turned(point) * m_frequency;
        const QPointF middle = turned(broad) * 2.1;
        const QPointF fine = turned(middle) * 2.1;
        return 0.6 * layer(broad, 0) + 0.28 * layer(middle, 1) + 0.12 * layer(fine, 2);
    }

private:
    double layer(QPointF point, std::uint64_t number) const
    {
        const int x = floorToInt(point.x());
        const int y = floorToInt(point.y());
        const auto corner = [&](int dx, int dy) {
            return Random(m_seed + (std::uint64_t(x + dx) << 32) + (std::uint64_t(y + dy) << 2)
                          + number)
                .unit();
        };
        const auto blend = [](double a, double b, double t) {
            return a + (b - a) * t * t * (3 - 2 * t);
        };
        const double across = point.x() - x;
        return blend(blend(corner(0, 0), corner(1, 0), across),
                     blend(corner(0, 1), corner(1, 1), across), point.y() - y);
    }

    std::uint64_t m_seed;
    double m_frequency;
};

} // namespace pathsmith
