#pragma once

#include <QPainter>
#include <vector>

namespace pathsmith {

/// Draws short names on coloured plates, and leaves out each that would overlap an earlier one.
class NamePlates {
public:
    static constexpr QRgb plain = 0xc81d2129;

    /// Sets the painter's font.
    explicit NamePlates(QPainter &painter);

    std::size_t count() const { return m_taken.size(); }
    void add(QPointF centre, const QString &text, QRgb color, double mostWidth = 120);

private:
    QPainter &m_painter;
    std::vector<QRectF> m_taken;
};

} // namespace pathsmith
