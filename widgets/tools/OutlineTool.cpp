#include "widgets/tools/OutlineTool.h"

#include "core/paint/Batches.h"
#include "core/paint/Colors.h"

#include <QPainter>

namespace pathsmith {

template <> std::span<const Choice> choices<OutlineForm>()
{
    static constexpr auto all = std::to_array<Choice>({
        {"polygon", "Polygon", "Click each corner of %1, then the first again"},
        {"rectangle", "Rectangle", "Drag to draw a rectangle of %1"},
        {"ellipse", "Ellipse", "Drag to draw an ellipse of %1"},
        {"stroke", "Stroke", "Drag to draw a band of %1"},
    });
    return all;
}

ActionSpec OutlineTool::action() const
{
    return {
        "outline",
        tr("Dr&aw on the Mesh"),
        tr("Draw ground, terrain or holes by their outlines; the key again takes the next form"),
        {Qt::Key_D}};
}

QString OutlineTool::hint() const
{
    if (hasCorners())
        return tr(
            "Click the next corner, or the first to finish · Undo takes one back · Esc drops it");
    return tr(choiceOf(form).explanation).arg(map().terrains[m_brush.terrain()].title())
           + tr(" · with the right button, a hole · D for the next form · Esc drops it");
}

QPointF OutlineTool::snapped(const Pointer &pointer) const
{
    const std::optional<VertexId> vertex = vertexAt(pointer);
    return vertex ? mesh().data().vertices[*vertex] : tidyPoint(pointer.point, pointer.view);
}

QPolygonF OutlineTool::outlineTo(const Pointer &pointer) const
{
    if (form == OutlineForm::Polygon)
        return QPolygonF(m_points) << snapped(pointer);
    QPointF span = snapped(pointer) - m_points[0];
    if (pointer.modifiers.testFlag(Qt::ShiftModifier)) {
        const double side = std::max(std::abs(span.x()), std::abs(span.y()));
        span = {std::copysign(side, span.x()), std::copysign(side, span.y())};
    }
    const QRectF box(m_points[0], m_points[0] + span);
    if (form == OutlineForm::Rectangle)
        return {{box.topLeft(), box.topRight(), box.bottomRight(), box.bottomLeft()}};
    const int corners =
        4 * std::clamp(int(std::sqrt(norm(span) * pointer.view.scale()) / 2.5), 3, 12);
    QPolygonF ellipse;
    for (int corner = 0; corner < corners; ++corner) {
        const double angle = 2 * std::numbers::pi * corner / corners;
        ellipse << box.center()
                       + QPointF(span.x() * std::cos(angle), span.y() * std::sin(angle)) / 2;
    }
    return ellipse;
}

void OutlineTool::press(const Pointer &pointer)
{
    if (m_points.isEmpty()) {
        document().settle();
        m_first = pointer;
        m_points << (form == OutlineForm::Stroke ? pointer.point : snapped(pointer));
    } else if (pointer.isDouble || norm(pointer.view.toScreen(m_points[0]) - pointer.screen) < 9) {
        if (m_points.size() >= 3)
            finish(m_points, pointer.view);
    } else {
        m_points << snapped(pointer);
    }
}

void OutlineTool::drag(const Pointer &pointer)
{
    if (form == OutlineForm::Stroke && isPending()
        && norm(pointer.point - m_points.back()) * pointer.view.scale()
               > std::max(12.0, strokeRadius()))
        m_points << pointer.point;
}

void OutlineTool::release(const Pointer &pointer)
{
    if (form == OutlineForm::Polygon || !isPending())
        return;
    if (form == OutlineForm::Stroke)
        finish(QPolygonF(m_points) << pointer.point, pointer.view);
    else if (pointer.hasLeft(m_first.screen))
        finish(outlineTo(pointer), pointer.view);
    cancel();
}

void OutlineTool::finish(const QPolygonF &points, const Viewport &view)
{
    const TerrainId terrain = m_first.isRightButton() ? noTerrain : m_brush.terrain();
    apply(
        terrain == noTerrain ? tr("Cut hole") : tr("Draw %1").arg(map().terrains[terrain].title()),
        [points, terrain, seed = m_first.cell, heights = m_first.heights,
         radius = form == OutlineForm::Stroke ? strokeRadius() / view.scale() : 0](const Map &map) {
            Segments stroke;
            for (qsizetype index = 1; index < points.size(); ++index)
                stroke.emplace_back(points[index - 1], points[index]);
            return drawnOn(
                map,
                {{radius > 0 ? Area(borderAround(stroke, radius, 3)) : Area::of(points), terrain}},
                seed, heights);
        });
    cancel();
}

void OutlineTool::paint(QPainter &painter, const Viewport &view, const Pointer &pointer) const
{
    QColor fill = isPending() && m_first.isRightButton() ? QColor(ink::paper)
                                                         : map().terrains[m_brush.terrain()].color;
    fill.setAlpha(170);
    painter.setBrush(fill);
    if (form == OutlineForm::Stroke) {
        painter.setPen(QPen(fill, 2 * strokeRadius(), Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        painter.drawPolyline(view.transform().map(QPolygonF(m_points) << pointer.point));
        painter.setPen(QPen(QColor(ink::focus), 1.5));
        painter.drawEllipse(view.toScreen(pointer.point), strokeRadius(), strokeRadius());
        return;
    }
    painter.setPen(QPen(QColor(ink::focus), 1.8, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    if (isPending())
        painter.drawPolygon(view.transform().map(outlineTo(pointer)), Qt::WindingFill);
    const QPolygonF handles = view.transform().map(QPolygonF(m_points) << snapped(pointer));
    drawDiscs(painter, {handles.constData(), std::size_t(handles.size())}, 4, ink::paper,
              ink::focus, 2, view);
}

} // namespace pathsmith
