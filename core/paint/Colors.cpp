#include "core/paint/Colors.h"

#include <array>
#include <cmath>
#include <limits>
#include <numbers>

namespace pathsmith {

QRgb perceptualColor(double lightness, double chroma, double hue)
{
    const double a = chroma * std::cos(hue * std::numbers::pi / 180);
    const double b = chroma * std::sin(hue * std::numbers::pi / 180);
    const double l = std::pow(lightness + 0.3963378 * a + 0.2158038 * b, 3);
    const double m = std::pow(lightness - 0.1055613 * a - 0.0638542 * b, 3);
    const double s = std::pow(lightness - 0.0894842 * a - 1.2914855 * b, 3);
    const auto encode = [](double linear) {
        linear = std::clamp(linear, 0.0, 1.0);
        return int(std::lround(
            255
            * (linear < 0.0031308 ? 12.92 * linear : 1.055 * std::pow(linear, 1 / 2.4) - 0.055)));
    };
    return qRgb(encode(4.0767417 * l - 3.3077116 * m + 0.2309699 * s),
                encode(-1.2684380 * l + 2.6097574 * m - 0.3413194 * s),
                encode(-0.0041961 * l - 0.7034186 * m + 1.7076147 * s));
}

double colorDistance(QRgb a, QRgb b)
{
    const auto toOklab = [](QRgb color) {
        const auto decode = [](int channel) {
            const double value = channel / 255.0;
            return value < 0.04045 ? value / 12.92 : std::pow((value + 0.055) / 1.055, 2.4);
        };
        const double red = decode(qRed(color));
        const double green = decode(qGreen(color));
        const double blue = decode(qBlue(color));
        const double l = std::cbrt(0.4122215 * red + 0.5363325 * green + 0.0514460 * blue);
        const double m = std::cbrt(0.2119035 * red + 0.6806995 * green + 0.1073970 * blue);
        const double s = std::cbrt(0.0883025 * red + 0.2817188 * green + 0.6299787 * blue);
        return std::array{0.2104543 * l + 0.7936178 * m - 0.0040720 * s,
                          1.9779985 * l - 2.4285922 * m + 0.4505937 * s,
                          0.0259040 * l + 0.7827718 * m - 0.8086758 * s};
    };
    const std::array<double, 3> first = toOklab(a);
    const std::array<double, 3> second = toOklab(b);
    return std::hypot(first[0] - second[0], first[1] - second[1], first[2] - second[2]);
}

QRgb heatColor(double share)
{
    return perceptualColor(std::lerp(0.96, 0.46, share), std::lerp(0.1, 0.13, share),
                           std::lerp(100, 290, share));
}

QRgb coolColor(double share)
{
    return perceptualColor(std::lerp(0.98, 0.52, share), std::lerp(0.01, 0.14, share), 255);
}

QRgb warmColor(double share)
{
    return perceptualColor(std::lerp(0.88, 0.58, share), std::lerp(0.09, 0.17, share),
                           std::lerp(70, 42, share));
}

QRgb categoryColor(unsigned index)
{
    constexpr std::array lightnesses = {0.84, 0.62, 0.73};
    return perceptualColor(lightnesses[index % 3], 0.115,
                           std::fmod(85 + 177.0 * index + 37.0 * (index >> 1), 360));
}

QColor routeColor(std::size_t index)
{
    return perceptualColor(0.52, 0.15, std::fmod(260 + 137.5 * double(index), 360));
}

QColor colorFarFrom(const QList<QColor> &used)
{
    QColor best;
    double farthest = -1;
    for (const double lightness : {0.8, 0.7, 0.88}) {
        for (int hue = 0; hue < 360; hue += 10) {
            const QColor candidate(perceptualColor(lightness, 0.1, hue));
            double nearest = std::numeric_limits<double>::max();
            for (const QColor &color : used)
                nearest = std::min(nearest, colorDistance(candidate.rgb(), color.rgb()));
            if (nearest > farthest) {
                farthest = nearest;
                best = candidate;
            }
        }
    }
    return best;
}

} // namespace pathsmith
