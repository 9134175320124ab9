#pragma once

#include <QColor>
#include <QList>

#include <algorithm>

namespace pathsmith {

/// The colours of a search. They lie on terrain, so they are the same in both themes.
namespace ink {
constexpr QRgb tree = 0xff4b3fb8;
constexpr QRgb treeBackward = 0xff00666e;
constexpr QRgb litBackward = 0xffb4f8ff; ///< Tints what the search from the goal has explored.
constexpr QRgb jump = 0xffffd98a;
constexpr QRgb scan = 0x70fff7e8;
constexpr QRgb open = 0xffffb02e;
constexpr QRgb openBackward = 0xff55dde0;
constexpr QRgb openRim = 0xff6e4600;
constexpr QRgb path = 0xffd81f68;
constexpr QRgb oldPath = 0xffa84a70;
constexpr QRgb betterPath = 0xff0b7a52;
constexpr QRgb start = 0xff14805a;
constexpr QRgb goal = 0xff232830;
constexpr QRgb focus = 0xff2d5fd3;
constexpr QRgb alarm = 0xffd2410f;
constexpr QRgb trapped = 0xff8f1d3c;
constexpr QRgb barrier = 0xffff5a1f;
constexpr QRgb range = 0xff1f56b8;
constexpr QRgb painted = 0xffff7a1a;
constexpr QRgb fence = 0xff5a3210;
constexpr QRgb oneWay = 0xffc2570a;
constexpr QRgb link = 0xff7b2fbe;
constexpr QRgb closedLink = 0xff8d93a0;
constexpr QRgb margin = 0xff39404a;
constexpr QRgb text = 0xff1d2129;
constexpr QRgb paper = 0xffffffff;
} // namespace ink

/// What lies around the map.
struct Backdrop {
    QRgb fill = 0xffe6e9ee;
    QRgb text = 0xff59616e;

    bool isDark() const { return qGray(fill) < 128; }
};

/// From `a` at 0 to `b` at 256, alpha included. Two channels share each multiplication.
inline QRgb mix(QRgb a, QRgb b, unsigned share)
{
    const QRgb redBlue = ((a & 0xff00ff) * (256 - share) + (b & 0xff00ff) * share) >> 8 & 0xff00ff;
    const QRgb alphaGreen =
        ((a >> 8 & 0xff00ff) * (256 - share) + (b >> 8 & 0xff00ff) * share) & 0xff00ff00;
    return redBlue | alphaGreen;
}

/// A colour of the OKLCH space, in which equal steps look equal. The hue is in degrees.
QRgb perceptualColor(double lightness, double chroma, double hue);

/// How different two colours look, in OKLab: 0.02 is just noticeable, and black to white is 1.
double colorDistance(QRgb a, QRgb b);

// Scales from 0 to 1. Each darkens evenly, so it reads with any colour vision.
QRgb heatColor(double share);
QRgb coolColor(double share);
QRgb warmColor(double share);

/// Colours that differ in lightness as well as in hue.
QRgb categoryColor(unsigned index);

/// The colour of a route that has none of its own.
QColor routeColor(std::size_t index);

/// A soft colour as far as can be from all those given.
QColor colorFarFrom(const QList<QColor> &used);

} // namespace pathsmith
