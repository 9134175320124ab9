#include "widgets/tools/FillTool.h"

#include "core/edit/Strokes.h"

namespace pathsmith {

ActionSpec FillTool::action() const
{
    return {"fill", tr("&Fill"), tr("Fill: repaint a connected area of one terrain"), {Qt::Key_F}};
}

QString FillTool::hint() const
{
    return tr("Click to fill with %1 · hold to preview · right-click erases · Esc drops it")
        .arg(terrainName());
}

void FillTool::press(const Pointer &pointer)
{
    m_press = pointer;
    m_origin = noCell;
    drag(pointer);
}

void FillTool::drag(const Pointer &pointer)
{
    if (std::exchange(m_origin, pointer.cell) == pointer.cell)
        return;
    if (pointer.cell == noCell)
        cancel();
    else
        m_preview.showLater(floodFrom(pointer.cell), {map().terrains[terrainFor(m_press)]});
}

void FillTool::release(const Pointer &pointer)
{
    if (pointer.cell == noCell) {
        cancel();
        return;
    }
    m_jobs.run(
        tr("Filling…"), floodFrom(pointer.cell),
        [this](const Patch &patch) {
            Edit edit(document(), tr("Fill"));
            lay(edit, patch.region, m_press).commit();
            m_preview.clear();
        },
        [this] { cancel(); });
}

std::function<Patch(Progress &)> FillTool::floodFrom(CellId origin) const
{
    return [map = document().snapshot().map, selection = document().selection(),
            origin](Progress &progress) {
        return Patch{withinSelection(floodCells(map, origin, progress), selection), {}};
    };
}

} // namespace pathsmith
