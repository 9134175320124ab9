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
    if (pointer.cell == noCell) {
        cancel();
        return;
    }
    m_worker.run([map = editor().map(), cell = pointer.cell](
                     Progress &progress) { return floodCells(map, cell, progress); },
                 [this](const Region &cells) { preview(cells, terrainFor(m_press)); });
}

void FillTool::release(const Pointer &pointer)
{
    m_worker.cancel();
    Region cells;
    const auto flood = [&cells, map = editor().map(), origin = pointer.cell](Progress &progress) {
        cells = floodCells(map, origin, progress);
    };
    if (pointer.cell != noCell && editor().runJob(tr("Filling…"), flood)) {
        editor().document().paint(tr("Fill"), clipped(cells), terrainFor(m_press));
        editor().document().commit();
    }
    editor().clearPreview();
}

void FillTool::cancel()
{
    m_worker.cancel();
    Tool::cancel();
}

} // namespace pathsmith
