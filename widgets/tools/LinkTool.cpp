#include "widgets/tools/LinkTool.h"

#include "core/base/Limits.h"
#include "core/paint/Batches.h"
#include "core/paint/Routes.h"

namespace pathsmith {

ActionSpec LinkTool::action() const
{
    return {"link",
            tr("Lin&k"),
            tr("Link: join two cells by a stair, a portal or a ferry"),
            {Qt::Key_J}};
}

QString LinkTool::hint() const
{
    if (selected() >= 0)
        return tr("Double-click the link to set its cost · drag an end to move it · Delete removes "
                  "it · Esc deselects");
    return tr("Drag from cell to cell to link them · with Shift, one way · click a link to select "
              "it · right-click deletes it");
}

qsizetype LinkTool::linkAt(const Pointer &pointer) const
{
    qsizetype nearest = -1;
    double least = 9 / pointer.view.scale();
    for (qsizetype index = 0; index < map().links.size(); ++index) {
        const LinkArc arc = LinkArc::of(shape(), map().links[index]);
        if (distanceToSegment(pointer.point, arc.from, arc.to)
            > norm(arc.to - arc.from) / 6 + least)
            continue;
        for (QPointF last = arc.from; const QPointF &point : arc.points()) {
            if (const double distance =
                    distanceToSegment(pointer.point, std::exchange(last, point), point);
                distance < least) {
                least = distance;
                nearest = index;
            }
        }
    }
    return nearest;
}

void LinkTool::press(const Pointer &pointer)
{
    document().settle();
    m_press = pointer;
    m_dragged = false;
    m_end = nullptr;
    for (Place Link::*end : {&Link::from, &Link::to}) {
        if (selected() >= 0 && map().links[selected()].madeBy.isEmpty()
            && norm(pointer.view.toScreen(shape().pointOf(map().links[selected()].*end))
                    - pointer.screen)
                   < 9)
            m_end = end;
    }
    m_edit = Edit(document(), m_end ? tr("Move link") : tr("Add link"));
}

void LinkTool::drag(const Pointer &pointer)
{
    const bool hasBegun =
        m_dragged
        || (pointer.hasLeft(m_press.screen)
            && (m_end || shape().placesArePoints() || pointer.cell != m_press.cell));
    if (!hasBegun || m_press.isRightButton() || m_press.cell == noCell || pointer.cell == noCell)
        return;
    m_dragged = true;
    m_edit.modify([&](Project &project) {
        if (!m_end) {
            limits::checkLinks(project.map.links.size() + 1);
            m_selected = project.map.links.size();
            m_end = &Link::to;
            project.map.links << Link{
                shape().placeOn(m_press.cell, m_press.point), {}, 1, claims(m_press)};
        }
        project.map.links[m_selected].*m_end = shape().placeOn(pointer.cell, pointer.point);
    });
}

void LinkTool::release(const Pointer &pointer)
{
    drag(pointer);
    if (m_dragged && selected() >= 0
        && map().links[selected()].from != map().links[selected()].to) {
        m_edit.commit();
        return;
    }
    m_edit.drop();
    m_selected = m_dragged ? -1 : linkAt(m_press);
    if (m_selected >= 0 && m_press.isRightButton())
        removeSelected();
    else if (m_selected >= 0 && m_press.isDouble)
        m_editSelected();
}

void LinkTool::removeSelected()
{
    if (!map().links[selected()].madeBy.isEmpty()) {
        m_messages.note(
            tr("A rule makes this link. Remove the rule, or the reference in the level."));
        return;
    }
    document().edit(tr("Delete link"), [link = std::exchange(m_selected, -1)](Project &project) {
        project.map.links.removeAt(link);
    });
}

void LinkTool::highlight(QPainter &painter, const Viewport &view, qsizetype link,
                         double opacity) const
{
    QPolygonF curve;
    for (const QPointF &point : LinkArc::of(shape(), map().links[link]).points())
        curve << view.toScreen(point);
    QColor color(ink::focus);
    color.setAlphaF(float(opacity));
    painter.setPen(QPen(color, 12, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.drawPolyline(curve);
}

void LinkTool::paint(QPainter &painter, const Viewport &view, const Pointer &pointer) const
{
    if (const qsizetype link = m_edit.isOpen() ? -1 : linkAt(pointer); link >= 0)
        highlight(painter, view, link, 0.15);
    else
        Tool::paint(painter, view, pointer);
}

void LinkTool::paintSelection(QPainter &painter, const Viewport &view) const
{
    if (selected() < 0)
        return;
    highlight(painter, view, selected(), 0.28);
    const LinkArc arc = LinkArc::of(shape(), map().links[selected()]);
    drawDiscs(painter, std::array{view.toScreen(arc.from), view.toScreen(arc.to)}, 5.5, ink::paper,
              ink::focus, 2, view);
}

} // namespace pathsmith
