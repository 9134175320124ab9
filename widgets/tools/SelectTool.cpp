#include "widgets/tools/SelectTool.h"

#include "core/edit/MeshPaste.h"
#include "core/paint/FenceLinkMarks.h"
#include "core/paint/LevelOfDetail.h"
#include "widgets/controls/Decision.h"

namespace pathsmith {

namespace {

void paintOwnCells(QPainter &painter, const CellClip &clip, const Viewport &view)
{
    const Shape &shape = *clip.map.shape;
    const QTransform toScreen = clip.placement * view.transform();
    painter.save();
    // Smoothed edges would show as seams between the cells.
    painter.setRenderHint(QPainter::Antialiasing, false);
    painter.setOpacity(0.85);
    painter.setPen(Qt::NoPen);
    shape.cellsNear(clip.placement.inverted().mapRect(view.visible())).forEach([&](CellId cell) {
        if (clip.map.cells[cell] == noTerrain)
            return;
        QPolygonF corners;
        for (const QPointF &corner : shape.outline(cell))
            corners << toScreen.map(corner);
        painter.setBrush(clip.map.terrainAt(cell).color);
        painter.drawConvexPolygon(corners);
    });
    painter.restore();
}

/// Draws as many of those in sight as can keep up with the pointer.
void paintCarriedFences(QPainter &painter, const CellClip &clip, double cell, const Viewport &view)
{
    constexpr qsizetype mostFences = 3000;
    const QRectF visible = view.visible();
    const std::vector<DetachedFencesAndLinks::FenceLine> bars =
        clip.fencesAndLinks.mapped(clip.placement).bars;
    FenceLines lines;
    for (std::size_t index = 0;
         index < bars.size() && lines.twoWay.size() + lines.oneWay.size() < mostFences; ++index) {
        // A twin comes straight after the fence that it makes two-way.
        const bool isTwoWay = index + 1 < bars.size() && bars[index + 1].isTwin;
        if (!bars[index].isTwin && visible.contains(bars[index].line.center()))
            (isTwoWay ? lines.twoWay : lines.oneWay) << view.transform().map(bars[index].line);
    }
    paintBoldFences(painter, lines, cell, view);
}

void paintCarriedLinks(QPainter &painter, const CellClip &clip, Map target, const Viewport &view)
{
    target.fences = {};
    target.links.clear();
    DetachedFencesAndLinks{{}, clip.fencesAndLinks.spans}.mapped(clip.placement).layOn(target, {});
    paintLinks(painter, target, view, nullptr);
}

} // namespace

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
    m_dragged = {};
    if (m_stamp) {
        hover(pointer);
        return;
    }
    document().settle();
    const bool plain = !pointer.modifiers.testFlag(Qt::ShiftModifier) && !pointer.isRightButton();
    m_mode =
        plain && document().selection().contains(pointer.cell) ? Mode::Moving : Mode::Selecting;
    m_before = document().selection();
    m_shape = map().shape;
    if (m_mode == Mode::Moving)
        lift([this](const CellClip &clip) {
            if (m_mode != Mode::Moving)
                return;
            m_stamp = m_lifted = clip;
            if (!m_dragged.isNull())
                floatStamp();
        });
}

void SelectTool::lift(const std::function<void(const CellClip &)> &then)
{
    constexpr CellId fewCells = 250'000;
    const auto job = [map = map(), selection = document().selection()](Progress & /*progress*/) {
        return CellClip::lift(map, selection);
    };
    if (document().selection().count() > fewCells)
        m_jobs.run(tr("Lifting the selection…"), job, then);
    else
        then(CellClip::lift(map(), document().selection()));
}

void SelectTool::drag(const Pointer &pointer)
{
    if (m_mode == Mode::Pasting) {
        hover(pointer);
    } else if (m_mode == Mode::Moving) {
        m_dragged = pointer.point - m_press.point;
        floatStamp();
    } else if (m_before) {
        const Region box = shape().cellsWithin(Figure::Rectangle, m_press.point, pointer.point);
        if (m_press.isRightButton())
            document().select(m_before->without(box));
        else
            document().select(m_press.modifiers.testFlag(Qt::ShiftModifier) ? m_before->united(box)
                                                                            : box);
    }
}

void SelectTool::release(const Pointer &pointer)
{
    // The selection may have been changed from the keyboard since it was lifted.
    if (std::optional<Region> before = std::exchange(m_before, std::nullopt);
        before && m_mode == Mode::Moving)
        document().select(std::move(*before));
    const std::optional<CellClip> clip = m_floating;
    const std::optional<CellClip> lifted = m_lifted;
    const bool moved = clip && lifted
                       && (m_stamp->placement != lifted->placement
                           || norm(clip->bounds().center() - lifted->bounds().center())
                                  > 1e-6 * shape().cellSize());
    const Mode mode = m_mode;
    cancel();
    if (clip && mode == Mode::Pasting && !pointer.isRightButton())
        putDown(*clip, {}, tr("Paste"));
    else if (moved)
        putDown(*clip, lifted, tr("Move cells"));
    else if (mode == Mode::Selecting && !pointer.hasLeft(m_press.screen)
             && !pointer.modifiers.testFlag(Qt::ShiftModifier))
        document().select({});
}

void SelectTool::hover(const Pointer &pointer)
{
    m_hovered = pointer.point;
    floatStamp();
}

void SelectTool::cancel()
{
    m_lifted.reset();
    m_stamp.reset();
    m_floating.reset();
    m_mode = Mode::Selecting;
    if (std::optional<Region> before = std::exchange(m_before, std::nullopt);
        before && m_shape == map().shape)
        document().select(std::move(*before));
    m_preview.clear();
}

void SelectTool::paint(QPainter &painter, const Viewport &view, const Pointer &pointer) const
{
    if (!m_floating)
        Tool::paint(painter, view, pointer);
}

void SelectTool::paintSelection(QPainter &painter, const Viewport &view) const
{
    if (!m_floating)
        return;
    if (m_floating->cutsInto(shape()))
        paintOwnCells(painter, *m_floating, view);
    paintCarriedFences(painter, *m_floating, LevelOfDetail(shape(), view).cell, view);
    paintCarriedLinks(painter, *m_floating, map(), view);
    frameArea(painter, m_floating->bounds(), view);
}

void SelectTool::startPasting(const CellClip &clip, QPointF point)
{
    m_mode = Mode::Pasting;
    m_stamp = clip;
    m_hovered = point;
    floatStamp();
}

void SelectTool::floatStamp()
{
    if (!m_stamp)
        return;
    const QPointF offset =
        m_mode == Mode::Pasting ? m_hovered - m_stamp->bounds().center() : m_dragged;
    const CellClip clip = m_stamp->moved(offset, shape());
    if (m_floating && m_floating->placement == clip.placement)
        return;
    m_floating = clip;
    // paintSelection() draws such a clip itself, and clearing the preview has it called.
    if (clip.cutsInto(shape()))
        m_preview.clear();
    else
        m_preview.showLater([clip, target = map().shape](
                                Progress &progress) { return clip.patchOn(*target, progress); },
                            clip.map.terrains);
}

void SelectTool::flip(Qt::Orientation orientation)
{
    if (m_stamp && m_floating) {
        m_stamp = m_stamp->flipped(orientation, shape());
        floatStamp();
        return;
    }
    document().settle();
    if (!document().selection().isEmpty())
        lift([this, orientation](const CellClip &lifted) {
            putDown(lifted.flipped(orientation, shape()), lifted, tr("Flip cells"));
        });
}

void SelectTool::erase(const QString &text)
{
    const Region selection = document().selection();
    Edit(document(), text)
        .erase(selection)
        .modify([&](Project &project) { removeFencesAndLinks(project.map, selection); })
        .commit();
}

void SelectTool::putDown(const CellClip &clip, const std::optional<CellClip> &lifted,
                         const QString &text)
{
    const Region left = lifted ? document().selection() : Region();
    const auto job = [clip, lifted, left, meant = map().shape](const Project &project,
                                                               Progress &progress) {
        if (lifted && !project.map.shape->isSameAs(*meant))
            throw Error(tr("The map has changed its shape meanwhile, so nothing was moved."));
        return clip.cutsInto(*project.map.shape)
                   ? pastedIntoMesh(project, clip, lifted, left, progress)
                   : pasted(project, clip, lifted, left, progress);
    };
    const Region vacated = clip.cutsInto(shape()) ? Region() : left;
    m_jobs.runOnProject(text, job, [this, text, left, vacated](PasteResult landed) {
        auto &[project, patch, loss] = landed;
        if (!acceptsLoss(m_jobs.window(), text, loss))
            return;
        const TerrainId ground = groundTerrain(project.map.terrains);
        Edit(document(), text)
            .replace(std::move(project))
            .paint(vacated.without(patch.region), ground)
            .paint(patch)
            .select(patch.region)
            .commit();
        if (shape().isRegular() && patch.region.count() < left.count())
            m_messages.note(tr("%1 fell off the map. Any end of a route or a link among them "
                               "stayed where it was.")
                                .arg(cellsText(left.count() - patch.region.count())));
    });
}

} // namespace pathsmith
