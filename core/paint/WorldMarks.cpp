#include "core/paint/WorldMarks.h"

#include "core/check/Findings.h"
#include "core/level/world/DoorLinks.h"
#include "core/paint/Batches.h"
#include "core/paint/NamePlates.h"
#include "core/paint/ReachMarks.h"

namespace pathsmith {

std::shared_ptr<const std::vector<DoorMark>> doorMarksOf(const Project &project)
{
    if (doorsOf(project).empty())
        return nullptr;
    const Shape &shape = *project.map.shape;
    std::vector<DoorMark> marks;
    for (const Door &door : doorsOf(project)) {
        if (!door.cells.isEmpty() && !faultOf(project, door))
            marks.push_back({shape.boundsOf(door.cells).center(), DoorMark::Kind::Sound});
    }
    for (const Finding &finding : findingsOf(project)) {
        if (finding.cell != noCell)
            marks.push_back({shape.centre(finding.cell), finding.isIntended
                                                             ? DoorMark::Kind::Intended
                                                             : DoorMark::Kind::Broken});
    }
    return std::make_shared<const std::vector<DoorMark>>(std::move(marks));
}

void paintLevelNames(QPainter &painter, const Scene &scene, const Viewport &view)
{
    constexpr std::size_t mostNames = 60;
    constexpr double leastWidth = 44;
    const Grid *grid = scene.map.shape->grid();
    if (!grid || !grid->levels())
        return;
    const QRectF screen(QPointF(), view.size());
    const auto boxOf = [&](const LevelArea &level) {
        return view.transform().mapRect(grid->boundsOfPositions(level.cells));
    };
    std::vector<const LevelArea *> levels =
        grid->levels()->within(grid->positionsNear(view.visible()));
    std::ranges::stable_sort(levels, std::greater(), [&](const LevelArea *level) {
        return std::pair(level == scene.pointedLevel, level->cells.width());
    });
    if (scene.pointedLevel && !boxOf(*scene.pointedLevel).contains(screen)) {
        painter.setPen(QPen(QColor(ink::focus), 1.5));
        painter.setBrush(Qt::NoBrush);
        painter.drawRect(grown(boxOf(*scene.pointedLevel), 1) & grown(screen, 4));
    }
    NamePlates plates(painter);
    for (const LevelArea *level : levels) {
        const QRectF box = boxOf(*level);
        const bool isPointed = level == scene.pointedLevel;
        if (plates.count() == mostNames || (!isPointed && box.width() < leastWidth))
            break;
        // It stands over its level, unless another lies there.
        const bool isUnder =
            grid->levels()->at({level->cells.center().x(), level->cells.top() - 1}) != nullptr;
        const double lift = box.width() < 160 && !isPointed ? 0 : 10;
        // A name stays in sight for as long as its level does.
        if (const QRectF seen = box & screen; !seen.isEmpty())
            plates.add({seen.center().x(), std::max(box.top() + (isUnder ? 11 : -lift), 12.0)},
                       level->name, isPointed ? ink::focus : NamePlates::plain,
                       isPointed ? 320 : std::clamp(seen.width(), 120.0, 320.0));
    }
}

void paintDoors(QPainter &painter, const Scene &scene, const Viewport &view)
{
    constexpr std::size_t mostMarks = 2000;
    if (!scene.doors)
        return;
    const LevelOfDetail detail(*scene.map.shape, view);
    const double radius = std::clamp(detail.cell * 0.4, 6.0, 10.0);
    const QRectF screen = grown(QRectF(QPointF(), view.size()), radius);
    std::array<std::vector<QPointF>, 3> points;
    for (const DoorMark &door : *scene.doors) {
        std::vector<QPointF> &list = points[std::size_t(door.kind)];
        if (const QPointF point = view.toScreen(door.point);
            (detail.marks() || door.kind == DoorMark::Kind::Broken) && screen.contains(point)
            && list.size() < mostMarks)
            list.push_back(point);
    }
    const double half = std::clamp(detail.cell * 0.25, 3.0, 7.0);
    drawRepeated(painter, points[std::size_t(DoorMark::Kind::Sound)], 1.3 * half + 2, view,
                 [&](QPainter &mark) {
                     mark.setPen(QPen(QColor(ink::paper), 1.2));
                     mark.setBrush(QColor(ink::link));
                     mark.drawRoundedRect(QRectF(-0.85 * half, -1.2 * half, 1.7 * half, 2.4 * half),
                                          half / 2, half / 2);
                 });
    drawRepeated(painter, points[std::size_t(DoorMark::Kind::Intended)], 1.25 * radius + 2, view,
                 [&](QPainter &mark) { drawTargetMark(mark, TargetMark::Intended, {}, radius); });
    drawRepeated(painter, points[std::size_t(DoorMark::Kind::Broken)], radius + 2, view,
                 [&](QPainter &mark) { drawTargetMark(mark, TargetMark::Broken, {}, radius); });
}

} // namespace pathsmith
