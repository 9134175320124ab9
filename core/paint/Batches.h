#pragma once

#include "core/paint/Viewport.h"

#include <QFont>
#include <QPainter>

#include <functional>
#include <span>

namespace pathsmith {

// Ways to draw thousands of small things in a frame. On pixels they take short cuts; in a drawing
// they stay shapes and text.

/// The application's font, changed to Inter where that is installed.
QFont preferredFont();

bool isRaster(const QPainter &painter);

/// Lines about one unit of the painter wide.
void drawHairlines(QPainter &painter, const QList<QLineF> &lines, QRgb color, const Viewport &view);

/// Adds an arrow along the line from a point towards another, between two distances from the
/// first. Its head suits a cell of width `cell`.
void addArrow(QList<QLineF> &lines, QPointF from, QPointF towards, double begin, double end,
              double cell);

/// Repeats what `draw` draws within `radius` of the origin, at each point.
void drawRepeated(QPainter &painter, std::span<const QPointF> points, double radius,
                  const Viewport &view, const std::function<void(QPainter &)> &draw);

/// Repeats a disc with a rim.
void drawDiscs(QPainter &painter, std::span<const QPointF> points, double radius, QRgb fill,
               QRgb rim, double rimWidth, const Viewport &view);

/// Short labels in one font and colour, each centred on its point.
class LabelBatch {
public:
    void add(QPointF centre, QString text) { m_labels.emplace_back(centre, std::move(text)); }

    /// Those wider than `room` are drawn smaller.
    void draw(QPainter &painter, double pixelSize, QFont::Weight weight, QRgb color,
              double room) const;

private:
    std::vector<std::pair<QPointF, QString>> m_labels;
};

} // namespace pathsmith
