#pragma once

#include "core/paint/Colors.h"

namespace pathsmith {

/// How a search lights the ground. What it has not explored is dimmed and keeps its hue. What it
/// has explored has its own colour, or a lighter one where that is too dark to stand out.
class Lighting {
public:
    explicit Lighting(const Backdrop &backdrop)
        : m_brightness(backdrop.isDark() ? 204 : 256),
          m_shade(backdrop.isDark() ? 0x6680a0 : 0x7894b4)
    {}

    /// Ground as the theme shows it. On a dark backdrop, its full brightness would glare.
    QRgb toned(QRgb color) const { return mix(color & 0xff000000, color, m_brightness); }

    /// Of a toned colour, as are the two below.
    QRgb dimmed(QRgb color) const
    {
        return 0xff000000 | ((color >> 8 & 0xff00) * (m_shade >> 16) & 0xff0000)
               | ((color >> 8 & 0xff) * (m_shade >> 8 & 0xff) & 0xff00)
               | (color & 0xff) * (m_shade & 0xff) >> 8;
    }
    /// How much white ground of this grey needs once it is explored, out of 256.
    unsigned liftFor(int grey) const
    {
        return unsigned(std::max(0, int(140 * m_brightness / 256) - grey));
    }
    QRgb lit(QRgb color) const { return mix(color, ink::paper, liftFor(qGray(color))); }

    /// Lays a veil over a premultiplied colour, which dims it and the art under it alike.
    static QRgb veiled(QRgb color) { return (color >> 1 & 0x7f7f7f7f) + 0x8000091a; }

private:
    unsigned m_brightness; ///< Out of 256.
    QRgb m_shade;          ///< Multiplies unexplored ground.
};

} // namespace pathsmith
