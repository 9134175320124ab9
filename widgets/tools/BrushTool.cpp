#include "widgets/tools/BrushTool.h"

namespace pathsmith {

ActionSpec BrushTool::action() const
{
    if (m_erases)
        return {"eraser",
                tr("&Eraser"),
                tr("Eraser: leave plain ground, or what a linked level has there"),
                {Qt::Key_E}};
    return {"brush", tr("&Brush"), tr("Brush: paint the chosen terrain"), {Qt::Key_B}};
}

QString BrushTool::hint() const
{
    if (m_erases)
        return tr("Drag to erase · [ and ] change the size");
    return tr("Drag to paint %1 · right-drag erases · Alt+click picks · Shift+click draws a line")
        .arg(terrainName());
}

void BrushTool::press(const Pointer &pointer)
{
    m_press = pointer;
    if (m_erases)
        m_press.button = Qt::RightButton;
    m_edit = beginEdit();
    if (!pointer.modifiers.testFlag(Qt::ShiftModifier))
        m_last.reset();
    paintTo(pointer);
}

Edit BrushTool::beginEdit() const
{
    return {document(), m_press.isRightButton() ? tr("Erase") : tr("Paint %1").arg(terrainName())};
}

void BrushTool::drag(const Pointer &pointer)
{
    // A save in the middle of a stroke commits what there is, and the rest is another step.
    if (!m_edit.isOpen())
        m_edit = beginEdit();
    paintTo(pointer);
}

void BrushTool::release(const Pointer &pointer)
{
    paintTo(pointer);
    m_edit.commit();
}

void BrushTool::paintTo(const Pointer &pointer)
{
    const Region cells = strokeCells(m_last.value_or(pointer.point), pointer);
    m_last = pointer.point;
    lay(m_edit, cells, m_press);
}

} // namespace pathsmith
