#include "core/paint/Colors.h"

#include <algorithm>
#include <array>
#include <cmath>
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

} // namespace pathsmith
