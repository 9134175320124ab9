#include "widgets/tools/Toolbox.h"

#include "widgets/tools/BrushTool.h"
#include "widgets/tools/FillTool.h"
#include "widgets/tools/MeshTool.h"
#include "widgets/tools/RouteTool.h"

#include <QScopedValueRollback>

namespace pathsmith {

template <class Type, class... Arguments> Type *Toolbox::add(Arguments &&...arguments)
{
    return static_cast<Type *>(
        m_tools
            .emplace_back(std::make_unique<Type>(m_editor, std::forward<Arguments>(arguments)...))
            .get());
}

Toolbox::Toolbox(Editor &editor, Camera &camera)
    : m_editor(editor), m_camera(camera), m_stopDrag(editor)
{
    m_current = add<BrushTool>(false);
    add<BrushTool>(true);
    add<LineTool>();
    m_figure = add<FigureTool>();
    add<FillTool>();
    m_pick = add<PickTool>();
    m_select = add<SelectTool>();
    add<RouteTool>();
    add<MeshTool>(camera);
    m_pan = add<PanTool>(camera);

    connect(&editor.document(), &Document::changed, this, &Toolbox::onDocumentChanged);
    connect(&editor.workspace(), &Workspace::routeSelected, this, [this] {
        if (m_gesture == &m_stopDrag)
            cancel();
    });
    connect(&editor.document(), &Document::wasReset, this, &Toolbox::hideKeyCursor);
    connect(&editor, &Editor::brushChanged, this, &Toolbox::changed);
    connect(&editor, &Editor::selectionChanged, this, [this] {
        m_selectionBounds = m_editor.selection().isEmpty()
                                ? QRectF()
                                : m_editor.shape().boundsOf(m_editor.selection());
    });
}

void Toolbox::onDocumentChanged(const Change &change)
{
    // An edit from elsewhere, such as an undo, pulls the ground from under a gesture.
    if (!m_inGesture && (m_gesture || (change.map && m_current->isPending())))
        (m_gesture ? std::exchange(m_gesture, nullptr) : m_current)->cancel();
    if (!change.map)
        return;
    m_pointer.reset();
    m_current->leave();
    if (m_keyCursor >= m_editor.shape().cellCount())
        m_keyCursor = noCell;
    if (!m_current->appliesTo(m_editor.shape()))
        m_current = m_tools.front().get();
    emit changed();
}

void Toolbox::choose(Tool &tool)
{
    cancel();
    m_current->leave();
    if (tool.appliesTo(m_editor.shape()))
        m_current = &tool;
    emit changed();
    emit cursorChanged(m_current->cursor());
    emit m_editor.viewChanged();
}

Gesture *Toolbox::gestureFor(const Pointer &pointer)
{
    if (pointer.button == Qt::MiddleButton)
        return m_pan;
    if (m_current->isPending())
        return m_current;
    const std::optional<std::size_t> marker = m_stopDrag.markerAt(pointer);
    if (pointer.isRightButton())
        return marker && m_stopDrag.isVia(*marker) ? static_cast<Gesture *>(&m_stopDrag)
                                                   : m_current;
    if (pointer.modifiers.testFlag(Qt::AltModifier))
        return m_pick;
    if (pointer.modifiers.testFlag(Qt::ControlModifier))
        return m_pan;
    if (marker || (m_current->grabsPath() && m_stopDrag.legAt(pointer)))
        return &m_stopDrag;
    return m_current;
}

void Toolbox::press(const Pointer &pointer)
{
    if (m_gesture || m_inGesture || pointer.button > Qt::MiddleButton)
        return;
    const QScopedValueRollback busy(m_inGesture, true);
    m_keyCursor = noCell;
    m_press = pointer;
    m_pointer = pointer;
    m_gesture = gestureFor(pointer);
    m_gesture->press(pointer);
}

void Toolbox::move(const Pointer &pointer)
{
    if (m_inGesture)
        return;
    const QScopedValueRollback busy(m_inGesture, true);
    m_pointer = pointer;
    const QString hint = m_current->hint();
    if (m_gesture) {
        m_gesture->drag(pointer);
    } else {
        m_current->hover(pointer);
        const bool grabs = !m_current->isPending() && gestureFor(pointer) == &m_stopDrag;
        emit cursorChanged(grabs ? Qt::SizeAllCursor : m_current->cursor());
    }
    m_editor.setHoveredCell(pointer.cell);
    if (hint != m_current->hint())
        emit changed();
    // Cursors that do not snap to cells follow every move.
    if (!m_editor.document().hasDraft()
        && (m_editor.shape().placesArePoints()
            || !Detail(m_editor.shape(), pointer.view).gridLines()))
        emit m_editor.viewChanged();
}

void Toolbox::release(const Pointer &pointer)
{
    if (!m_gesture || m_inGesture || pointer.button != m_press.button)
        return;
    const QScopedValueRollback busy(m_inGesture, true);
    Gesture *gesture = std::exchange(m_gesture, nullptr);
    gesture->release(pointer);
    if (gesture == &m_stopDrag && m_stopDrag.wasClick() && m_current->grabsPath()) {
        m_current->press(m_press);
        m_current->release(m_press);
    }
    emit changed();
}

void Toolbox::leave()
{
    if (m_gesture || m_keyCursor != noCell)
        return;
    m_pointer.reset();
    m_current->leave();
    m_editor.setHoveredCell(noCell);
}

bool Toolbox::cancel()
{
    if (m_inGesture || (!m_gesture && !m_current->isPending()))
        return false;
    const QScopedValueRollback busy(m_inGesture, true);
    if (Gesture *gesture = std::exchange(m_gesture, nullptr)) {
        m_editor.document().rollBack();
        gesture->cancel();
    }
    if (m_current->isPending())
        m_current->cancel();
    emit changed();
    emit m_editor.viewChanged();
    return true;
}

void Toolbox::paste(const Clip &clip)
{
    choose(*m_select);
    const QRectF visible = m_camera.viewport().visible() & m_editor.shape().bounds();
    m_select->startPasting(clip, m_pointer ? m_pointer->point : visible.center());
    emit changed();
}

Pointer Toolbox::keyPointer(Qt::MouseButton button) const
{
    const QPointF centre = m_editor.shape().centre(m_keyCursor);
    const Viewport view = m_camera.viewport();
    return {view.toScreen(centre), centre, m_keyCursor, view, button, {}};
}

void Toolbox::moveKeyCursor(QPoint direction)
{
    const Shape &shape = m_editor.shape();
    if (m_keyCursor != noCell) {
        m_keyCursor = shape.cellTowards(m_keyCursor, direction);
    } else {
        m_keyCursor = m_editor.hoveredCell() != noCell
                          ? m_editor.hoveredCell()
                          : shape.cellAt(m_camera.viewport().visible().center());
        m_keyCursor = m_keyCursor == noCell ? 0 : m_keyCursor;
    }
    m_camera.reveal(shape.centre(m_keyCursor));
    move(keyPointer(Qt::NoButton));
    emit m_editor.viewChanged();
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
        const QScopedValueRollback busy(m_inGesture, true);
        m_press = keyPointer(button);
        m_gesture = m_current;
        m_gesture->press(m_press);
        if (twoPresses)
            return;
    }
    release(keyPointer(m_press.button));
}

void Toolbox::paint(QPainter &painter, const Viewport &view) const
{
    if (!m_editor.selection().isEmpty())
        frameArea(painter, m_selectionBounds, view);
    for (const CellId cell : {m_editor.pinnedCell(), m_keyCursor}) {
        if (cell == noCell)
            continue;
        outlineCells(painter, m_editor.shape(), Region::of({cell}), view, ink::focus);
        painter.setBrush(Qt::NoBrush);
        if (!Detail(m_editor.shape(), view).links())
            painter.drawEllipse(view.toScreen(m_editor.shape().centre(cell)), 9, 9);
    }
    if (m_pointer && m_gesture != &m_stopDrag)
        m_current->paint(painter, view, *m_pointer);
}

} // namespace pathsmith
