#include "core/paint/NamePlates.h"

#include "core/map/Geometry.h"
#include "core/paint/Colors.h"

namespace pathsmith {

NamePlates::NamePlates(QPainter &painter) : m_painter(painter)
{
    QFont font = painter.font();
    font.setPixelSize(11);
    font.setWeight(QFont::Medium);
    painter.setFont(font);
}

void NamePlates::add(QPointF centre, const QString &text, QRgb color, double mostWidth)
{
    const auto isTaken = [this](const QRectF &area) {
        return std::ranges::any_of(m_taken,
                                   [&](const QRectF &other) { return other.intersects(area); });
    };
    // Measuring text is slow, and a crowd of names mostly fails on its middles alone.
    if (isTaken({centre - QPointF(5, 8), QSizeF(10, 16)}))
        return;
    const QFontMetricsF metrics(m_painter.font());
    const QString name = metrics.elidedText(text.left(64).simplified(), Qt::ElideRight, mostWidth);
    QRectF plate(0, 0, metrics.horizontalAdvance(name) + 10, 16);
    plate.moveCenter(centre);
    if (isTaken(plate))
        return;
    m_taken.push_back(grown(plate, 2));
    m_painter.setPen(Qt::NoPen);
    m_painter.setBrush(QColor::fromRgba(color));
    m_painter.drawRoundedRect(plate, 4, 4);
    m_painter.setPen(QColor(ink::paper));
    m_painter.drawText(QPointF(plate.left() + 5, plate.center().y() + metrics.capHeight() / 2),
                       name);
}

} // namespace pathsmith
