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
        m_preview.showLater(std::bind_front(floodFrom(pointer), document().snapshot()),
                            {map().terrains[terrainFor(m_press)]});
}

void FillTool::release(const Pointer &pointer)
{
    if (pointer.cell == noCell) {
        cancel();
        return;
    }
    m_jobs.runOnProject(
        tr("Filling…"), floodFrom(pointer),
        [this](const CellPatch &patch) {
            Edit edit(document(), tr("Fill"));
            lay(edit, patch.region, m_press).commit();
            m_preview.clear();
        },
        [this] { cancel(); });
}

std::function<CellPatch(const Project &, Progress &)>
FillTool::floodFrom(const Pointer &pointer) const
{
    return [meant = map().shape, selection = document().selection(),
            origin = pointer.cell](const Project &project, Progress &progress) {
        if (!project.map.shape->isSameAs(*meant))
            throw Error(tr("The map has changed its shape meanwhile, so nothing was filled."));
        return CellPatch{withinSelection(floodCells(project.map, origin, progress), selection), {}};
    };
}

} // namespace pathsmith
