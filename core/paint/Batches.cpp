#include "core/paint/Batches.h"

#include "core/map/Geometry.h"

#include <QFontDatabase>
#include <QGlyphRun>
#include <QGuiApplication>
#include <QPaintEngine>

#include <cmath>
#include <map>

namespace pathsmith {

QFont preferredFont()
{
    QFont font = QGuiApplication::font();
    if (QFontDatabase::hasFamily(QStringLiteral("Inter")))
        font.setFamily(QStringLiteral("Inter"));
    font.setPointSizeF(std::max(font.pointSizeF(), 9.75));
    return font;
}

bool isRaster(const QPainter &painter)
{
    return painter.paintEngine()->type() == QPaintEngine::Raster;
}

void drawHairlines(QPainter &painter, const QList<QLineF> &lines, QRgb color, const Viewport &view)
{
    if (lines.isEmpty())
        return;
    // Qt has a far quicker way for lines of one pixel. On a dense screen, darker makes up for
    // thinner.
    QColor shade = QColor::fromRgba(color);
    shade.setAlphaF(std::min(1.0F, shade.alphaF() * float(view.ratio())));
    painter.setPen(QPen(shade, isRaster(painter) ? 0 : 1, Qt::SolidLine, Qt::FlatCap));
    painter.drawLines(lines);
}

void addArrow(QList<QLineF> &lines, QPointF from, QPointF towards, double begin, double end,
              double cell)
{
    const QPointF along = (towards - from) / norm(towards - from);
    const QPointF tip = from + along * end;
    const double head = std::clamp(cell * 0.13, 2.5, 7.0);
    const QPointF aside = QPointF(-along.y(), along.x()) * head * 0.65;
    lines << QLineF(from + along * begin, tip) << QLineF(tip - along * head + aside, tip)
          << QLineF(tip - along * head - aside, tip);
}

void drawRepeated(QPainter &painter, std::span<const QPointF> points, double radius,
                  const Viewport &view, const std::function<void(QPainter &)> &draw)
{
    constexpr std::size_t fewest = 8;
    if (!isRaster(painter) || points.size() < fewest) {
        for (const QPointF &point : points) {
            painter.save();
            painter.translate(point);
            draw(painter);
            painter.restore();
        }
        return;
    }
    const int half = int(std::ceil(radius * view.ratio())) + 1;
    QImage sprite(2 * half, 2 * half, QImage::Format_ARGB32_Premultiplied);
    sprite.fill(Qt::transparent);
    sprite.setDevicePixelRatio(view.ratio());
    {
        QPainter inside(&sprite);
        inside.setRenderHint(QPainter::Antialiasing);
        inside.translate(QPointF(half, half) / view.ratio());
        draw(inside);
    }
    for (const QPointF &point : points)
        painter.drawImage(
            QPointF((point * view.ratio()).toPoint() - QPoint(half, half)) / view.ratio(), sprite);
}

void drawDiscs(QPainter &painter, std::span<const QPointF> points, double radius, QRgb fill,
               QRgb rim, double rimWidth, const Viewport &view)
{
    drawRepeated(painter, points, radius + rimWidth, view, [&](QPainter &disc) {
        disc.setPen(rimWidth > 0 ? QPen(QColor::fromRgba(rim), rimWidth) : Qt::NoPen);
        disc.setBrush(QColor::fromRgba(fill));
        disc.drawEllipse(QPointF(), radius, radius);
    });
}

void LabelBatch::draw(QPainter &painter, double pixelSize, QFont::Weight weight, QRgb color,
                      double room) const
{
    if (m_labels.empty())
        return;
    QFont font = painter.font();
    font.setPixelSize(std::max(5, int(pixelSize)));
    font.setWeight(weight);
    painter.save();
    painter.setPen(QColor(color));
    painter.setFont(font);
    const QRawFont raw = QRawFont::fromFont(font);
    const double digitHeight = QFontMetricsF(font).capHeight();
    QList<quint32> glyphs;
    QList<QPointF> positions;
    std::map<int, LabelBatch> smaller;
    for (const auto &[centre, text] : m_labels) {
        const QList<quint32> indexes = raw.glyphIndexesForString(text);
        const QList<QPointF> advances = raw.advancesForGlyphIndexes(indexes);
        const double width = std::accumulate(advances.begin(), advances.end(), QPointF()).x();
        if (width > room) {
            // What cannot be read at any size is left out, rather than run into its neighbour.
            if (font.pixelSize() > 5)
                smaller[std::max(5, int(font.pixelSize() * room / width))].add(centre, text);
        } else if (isRaster(painter)) {
            QPointF pen(std::round(centre.x() - width / 2),
                        std::round(centre.y() + digitHeight / 2));
            for (const QPointF &advance : advances)
                positions << std::exchange(pen, pen + advance);
            glyphs += indexes;
        } else {
            painter.drawText(centre + QPointF(-width, digitHeight) / 2, text);
        }
    }
    QGlyphRun run;
    run.setRawFont(raw);
    run.setGlyphIndexes(glyphs);
    run.setPositions(positions);
    if (!glyphs.isEmpty())
        painter.drawGlyphRun(QPointF(), run);
    painter.restore();
    for (const auto &[size, labels] : smaller)
        labels.draw(painter, size, weight, color, room + 1);
}

} // namespace pathsmith
