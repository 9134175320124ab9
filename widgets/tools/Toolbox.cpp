#include "widgets/tools/Toolbox.h"

#include <QPainter>
#include <QScopedValueRollback>

namespace pathsmith {

Toolbox::Toolbox(Document &document, StopDrag &stopDrag, InspectedCell &inspection, Camera &camera,
                 Messages &messages)
    : m_document(document), m_inspection(inspection), m_camera(camera), m_messages(messages),
      m_stopDrag(stopDrag)
{
    connect(&document, &Document::changed, this, &Toolbox::onDocumentChanged);
    connect(this, &Toolbox::changed, this, &Toolbox::marksChanged);
}

void Toolbox::attempt(const std::function<void()> &step)
{
    const QScopedValueRollback busy(m_inGesture, true);
    try {
        step();
    } catch (const std::exception &) {
        m_gesture = nullptr;
        m_stopDrag.cancel();
        m_current->cancel();
        m_messages.fail(tr("The edit was not made. %1").arg(currentErrorMessage()));
    }
}

void Toolbox::onDocumentChanged(const Change &change)
{
    if (change.selection)
        m_selectionBounds = m_document.selection().isEmpty()
                                ? QRectF()
                                : m_document.shape().boundsOf(m_document.selection());
    // An edit from elsewhere, such as an undo, pulls the ground from under a gesture.
    if (!m_inGesture && !m_current->isEditing() && change.touchesProject()
        && (m_gesture || (change.map && m_current->isPending())))
        (m_gesture ? std::exchange(m_gesture, nullptr) : m_current)->cancel();
    const qsizetype links = std::exchange(m_linkCount, m_document.map().links.size());
    if (!m_inGesture && (change.map || links != m_linkCount))
        tool<LinkTool>().deselect();
    if (!change.map && !change.source && !change.fencesAndLinks)
        return;
    if (change.map) {
        m_pointer.reset();
        m_current->leave();
    }
    if (change.replaced || m_keyCursor >= m_document.shape().cellCount())
        m_keyCursor = noCell;
    if (!m_current->appliesTo(m_document.project()))
        m_current = m_tools.front().get();
    // On an empty mesh, one click of a brush would cover half of the map.
    if (change.replaced && m_document.shape().editableMesh() && m_document.shape().cellCount() == 2)
        choose(tool<OutlineTool>());
    emit changed();
}

void Toolbox::choose(Tool &tool)
{
    cancel();
    m_current->deselect();
    m_current->leave();
    if (tool.appliesTo(m_document.project())) {
        m_current = &tool;
        tool.begin();
    }
    emit changed();
    emit cursorChanged(m_current->cursor());
}

Gesture *Toolbox::gestureFor(const Pointer &pointer)
{
    if (pointer.button == Qt::MiddleButton)
        return &tool<PanTool>();
    if (m_current->isPending())
        return m_current;
    const std::optional<std::size_t> marker = m_stopDrag.markerAt(pointer);
    if (pointer.isRightButton())
        return marker && m_stopDrag.isVia(*marker) ? static_cast<Gesture *>(&m_stopDrag)
                                                   : m_current;
    if (pointer.modifiers.testFlag(Qt::AltModifier))
        return &tool<PickTool>();
    if (pointer.modifiers.testFlag(Qt::ControlModifier))
        return &tool<PanTool>();
    if ((marker || (m_current->grabsPath() && m_stopDrag.legAt(pointer)))
        && !m_current->claims(pointer))
        return &m_stopDrag;
    return m_current;
}

void Toolbox::press(const Pointer &pointer)
{
    if (m_gesture || m_inGesture || pointer.button > Qt::MiddleButton)
        return;
    m_keyCursor = noCell;
    m_press = pointer;
    m_pointer = pointer;
    m_gesture = gestureFor(pointer);
    attempt([&] { m_gesture->press(pointer); });
}

void Toolbox::move(const Pointer &pointer)
{
    if (m_inGesture)
        return;
    m_pointer = pointer;
    const QString hint = m_current->hint();
    if (m_gesture) {
        attempt([&] { m_gesture->drag(pointer); });
    } else {
        m_current->hover(pointer);
        const bool grabs = !m_current->isPending() && gestureFor(pointer) == &m_stopDrag;
        emit cursorChanged(grabs ? Qt::SizeAllCursor : m_current->cursor());
    }
    m_inspection.hover(pointer.cell);
    if (hint != m_current->hint())
        emit changed();
    // Cursors that do not snap to cells follow every move.
    if (m_document.shape().placesArePoints() || m_current->repaintsOnEveryMove()
        || !LevelOfDetail(m_document.shape(), pointer.view).gridLines())
        emit marksChanged();
}

void Toolbox::release(const Pointer &pointer)
{
    if (!m_gesture || m_inGesture || pointer.button != m_press.button)
        return;
    Gesture *gesture = std::exchange(m_gesture, nullptr);
    attempt([&] {
        gesture->release(pointer);
        if (gesture == &m_stopDrag && m_stopDrag.wasClick() && m_current->grabsPath()) {
            m_current->press(m_press);
            m_current->release(m_press);
        }
    });
    emit changed();
}

void Toolbox::leave()
{
    if (m_gesture || m_keyCursor != noCell)
        return;
    m_pointer.reset();
    m_current->leave();
    m_inspection.hover(noCell);
    emit marksChanged();
}

bool Toolbox::cancel()
{
    if (m_inGesture || (!m_gesture && !m_current->isPending() && !m_current->deselect()))
        return false;
    const QScopedValueRollback busy(m_inGesture, true);
    if (Gesture *gesture = std::exchange(m_gesture, nullptr))
        gesture->cancel();
    if (m_current->isPending())
        m_current->cancel();
    emit changed();
    return true;
}

void Toolbox::undo()
{
    if (!tool<OutlineTool>().hasCorners()) {
        m_document.undo();
        return;
    }
    tool<OutlineTool>().removeLastCorner();
    emit changed();
}

void Toolbox::interrupt()
{
    if (!m_gesture || m_inGesture || m_keyCursor != noCell)
        return;
    m_document.settle();
    cancel();
}

void Toolbox::paste(const CellClip &clip)
{
    choose(tool<SelectTool>());
    const QRectF visible = m_camera.viewport().visible() & m_document.shape().bounds();
    tool<SelectTool>().startPasting(clip, m_pointer ? m_pointer->point : visible.center());
    emit changed();
}

Pointer Toolbox::keyPointer(Qt::MouseButton button) const
{
    const QPointF centre = m_document.shape().centre(m_keyCursor);
    const Viewport view = m_camera.viewport();
    return {view.toScreen(centre), centre, m_keyCursor, view, button, {}};
}

void Toolbox::moveKeyCursor(QPoint direction)
{
    const Shape &shape = m_document.shape();
    if (m_keyCursor != noCell) {
        m_keyCursor = shape.cellTowards(m_keyCursor, direction);
    } else {
        m_keyCursor = m_inspection.hovered() != noCell
                          ? m_inspection.hovered()
                          : shape.cellAt(m_camera.viewport().visible().center());
        m_keyCursor = m_keyCursor == noCell ? 0 : m_keyCursor;
    }
    m_camera.reveal(shape.centre(m_keyCursor));
    move(keyPointer(Qt::NoButton));
    emit marksChanged();
}

void Toolbox::hideKeyCursor()
{
    if (std::exchange(m_keyCursor, noCell) != noCell)
        leave();
}

void Toolbox::applyAtKeyCursor(Qt::MouseButton button)
{
    if (m_keyCursor == noCell) {
        moveKeyCursor({});
        return;
    }
    if (!m_gesture) {
        const bool twoPresses = m_current->needsDrag();
        m_press = keyPointer(button);
        m_gesture = m_current;
        attempt([&] { m_gesture->press(m_press); });
        if (twoPresses)
            return;
    }
    release(keyPointer(m_press.button));
}

void Toolbox::paint(QPainter &painter, const Viewport &view) const
{
    if (!m_document.selection().isEmpty())
        frameArea(painter, m_selectionBounds, view);
    for (const CellId cell : {m_inspection.pinned(), m_keyCursor}) {
        if (cell == noCell)
            continue;
        outlineCells(painter, m_document.shape(), Region::of({cell}), view, ink::focus);
        painter.setBrush(Qt::NoBrush);
        if (!LevelOfDetail(m_document.shape(), view).links())
            painter.drawEllipse(view.toScreen(m_document.shape().centre(cell)), 9, 9);
    }
    m_current->paintSelection(painter, view);
    if (m_pointer && m_gesture != &m_stopDrag)
        m_current->paint(painter, view, *m_pointer);
}

} // namespace pathsmith
