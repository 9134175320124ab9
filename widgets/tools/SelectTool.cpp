#include "widgets/tools/SelectTool.h"

namespace pathsmith {

ActionSpec SelectTool::action() const
{
    return {
        "select", tr("Select"), tr("Select: mark cells to copy, move, flip or crop"), {Qt::Key_M}};
}

QString SelectTool::hint() const
{
    if (m_stamp && m_mode == Mode::Pasting)
        return tr("Click to put the stamp down · X and Y flip it · Esc drops it");
    return tr(
        "Drag to select · Shift adds · right-drag takes away · drag the selection to move it");
}

void SelectTool::press(const Pointer &pointer)
{
    m_press = pointer;
    if (m_stamp) {
        hover(pointer);
        return;
    }
    const bool plain = !pointer.modifiers.testFlag(Qt::ShiftModifier) && !pointer.isRightButton();
    m_mode = plain && editor().selection().contains(pointer.cell) ? Mode::Moving : Mode::Selecting;
    m_before = editor().selection();
    m_shape = editor().map().shape;
    if (m_mode == Mode::Moving)
        m_stamp = Clip::lift(editor().map(), editor().selection());
}

void SelectTool::drag(const Pointer &pointer)
{
    if (m_mode == Mode::Pasting) {
        hover(pointer);
    } else if (m_mode == Mode::Moving) {
        floatTo(pointer.point - m_press.point);
    } else if (m_before) {
        const Region box = shape().cellsWithin(Figure::Rectangle, m_press.point, pointer.point);
        if (m_press.isRightButton())
            editor().setSelection(m_before->without(box));
        else
            editor().setSelection(
                m_press.modifiers.testFlag(Qt::ShiftModifier) ? m_before->united(box) : box);
    }
}

void SelectTool::release(const Pointer &pointer)
{
    m_before.reset();
    const std::optional<Clip> clip = m_floating;
    const bool moved =
        clip && m_stamp
        && norm(clip->bounds().center() - m_stamp->bounds().center()) > 1e-6 * shape().cellSize();
    const Mode mode = m_mode;
    cancel();
    if (clip && mode == Mode::Pasting && !pointer.isRightButton())
        putDown(*clip, {}, tr("Paste"));
    else if (clip && mode == Mode::Moving && moved)
        putDown(*clip, editor().selection(), tr("Move cells"));
    else if (mode == Mode::Selecting && !pointer.hasLeft(m_press.screen)
             && !pointer.modifiers.testFlag(Qt::ShiftModifier))
        editor().setSelection({});
}

void SelectTool::hover(const Pointer &pointer)
{
    if (m_stamp)
        floatTo(pointer.point - m_stamp->bounds().center());
}

void SelectTool::cancel()
{
    m_worker.cancel();
    m_stamp.reset();
    m_floating.reset();
    m_mode = Mode::Selecting;
    if (std::optional<Region> before = std::exchange(m_before, std::nullopt);
        before && m_shape == editor().map().shape)
        editor().setSelection(std::move(*before));
    Tool::cancel();
}

void SelectTool::paint(QPainter &painter, const Viewport &view, const Pointer &pointer) const
{
    if (m_floating)
        frameArea(painter, m_floating->bounds(), view);
    else
        Tool::paint(painter, view, pointer);
}

void SelectTool::startPasting(const Clip &clip, QPointF point)
{
    m_mode = Mode::Pasting;
    m_stamp = clip;
    floatTo(point - clip.bounds().center());
}

void SelectTool::floatTo(QPointF offset)
{
    if (!m_stamp)
        return;
    const Clip clip = m_stamp->moved(offset, shape());
    if (m_floating && m_floating->placement == clip.placement)
        return;
    m_floating = clip;
    m_worker.run([clip, target = editor().map().shape](
                     Progress &progress) { return clip.patchOn(*target, progress); },
                 [this, terrains = clip.map.terrains](Patch patch) {
                     editor().setPreview(std::move(patch), terrains);
                 });
}

void SelectTool::flip(Qt::Orientation orientation)
{
    if (m_stamp && m_floating) {
        m_stamp = m_stamp->flipped(orientation, shape());
        floatTo(m_floating->bounds().center() - m_stamp->bounds().center());
    } else if (const Region selection = editor().selection(); !selection.isEmpty()) {
        putDown(Clip::lift(editor().map(), selection).flipped(orientation, shape()), selection,
                tr("Flip cells"));
    }
}

void SelectTool::erase(const QString &text)
{
    editor().document().paint(text, editor().selection(), groundTerrain(editor().map().terrains));
    editor().document().commit();
}

void SelectTool::putDown(const Clip &clip, const Region &lifted, const QString &text)
{
    Patch patch;
    Terrains terrains = editor().map().terrains;
    const bool ready =
        editor().runJob(text, [&, target = editor().map().shape](Progress &progress) {
            patch = clip.patchOn(*target, progress);
            adoptTerrains(clip.map.terrains, terrains, patch.terrains);
        });
    if (!ready)
        return;
    Document &document = editor().document();
    const Region covered = patch.region;
    document.modify(text, [&](Project &project) { project.map.terrains = terrains; });
    document.paint(text, lifted.without(covered), groundTerrain(terrains));
    document.paint(text, std::move(patch));
    document.commit();
    editor().setSelection(covered);
}

} // namespace pathsmith
