#pragma once

#include "core/paint/Colors.h"
#include "core/paint/Viewport.h"

namespace pathsmith {

/// The slanting lines that mark blocked cells, whatever their colour. They move with the map.
class WallHatching {
public:
    /// The distance between lines along a row, in the painter's units.
    static constexpr int spacing = 8;

    explicit WallHatching(const Viewport &view)
        : m_period(std::max(2, int(spacing * view.ratio()))),
          m_thickness(std::max(1, qRound(view.ratio())))
    {
        const QPointF origin = view.toScreen({}) * view.ratio();
        m_phase = m_period + int(std::fmod(std::round(origin.x() + origin.y()), m_period));
    }

    /// The lines' colour on a cell's.
    static QRgb inkOn(QRgb color)
    {
        return qGray(color) < 110 ? mix(color, ink::paper, 32) : mix(color, ink::text, 96);
    }

    /// Draws on the pixels from `begin` up to `end` of the row `y`.
    void draw(QRgb *row, int y, int begin, int end) const
    {
        for (int line = 0; line < m_thickness; ++line) {
            const int first =
                begin + (m_phase + line + m_period - (begin + y) % m_period) % m_period;
            for (int x = first; x < end; x += m_period)
                row[x] = inkOn(row[x]);
        }
    }

private:
    int m_period;
    int m_thickness;
    int m_phase = 0;
};

} // namespace pathsmith
