#include "core/paint/SearchMarks.h"

#include "core/map/SquareTiling.h"
#include "core/paint/Batches.h"
#include "core/paint/LevelOfDetail.h"

#include <QPainter>

namespace pathsmith {

void paintScans(QPainter &painter, const Scene &scene, const Viewport &view)
{
    if (!scene.showsFrontier() || scene.overlay || !scene.search->trace().hasJumped())
        return;
    // Both are long, so they are drawn at any zoom, but only the latest few thousand.
    constexpr std::ptrdiff_t mostShown = 3000;
    const CellRecord &trace = scene.search->trace();
    const SquareTiling &grid = *scene.map.shape->jumpGrid();
    const Step latest = scene.step + (scene.part > 0 ? 1 : 0);
    const auto lineOf = [&](CellId from, CellId to) {
        return QLineF(view.toScreen(grid.centre(from)), view.toScreen(grid.centre(to)));
    };
    std::array<QList<QLineF>, 2> scans;
    for (Step step = latest;
         step > 0 && scans[0].size() < mostShown && (step == latest || grid.cellCount() <= 70'000);
         --step) {
        for (const auto &[from, to] :
             trace.scansAt(step, scene.search->solution.stops[trace.searchAt(step) + 1])) {
            if (from != to)
                scans[step == latest ? 1 : 0] << lineOf(from, to);
        }
    }
    drawHairlines(painter, scans[0], ink::scan, view);
    if (scans[1].size() > 300) {
        drawHairlines(painter, scans[1], ink::paper, view);
    } else {
        painter.setPen(QPen(QColor(ink::paper), 2, Qt::SolidLine, Qt::RoundCap));
        painter.drawLines(scans[1]);
    }

    const auto end =
        std::ranges::upper_bound(trace.jumps(), scene.step, {}, &CellRecord::Jump::step);
    QList<QLineF> jumps;
    for (const CellRecord::Jump &jump :
         std::span(end - std::min(mostShown, end - trace.jumps().begin()), end)) {
        const CellId bend = jumpBend(grid, trace.cellAt(jump.step), jump.to);
        jumps << lineOf(trace.cellAt(jump.step), bend) << lineOf(bend, jump.to);
    }
    painter.setPen(
        QPen(QColor(ink::jump), jumps.size() > 600 ? 0 : 2.5, Qt::SolidLine, Qt::RoundCap));
    painter.drawLines(jumps);
}

void drawLandmark(QPainter &painter, QPointF centre, double radius)
{
    QPolygonF star;
    for (int corner = 0; corner < 10; ++corner) {
        const double angle = corner * std::numbers::pi / 5;
        star << centre
                    + QPointF(std::sin(angle), -std::cos(angle)) * radius
                          * (corner % 2 == 0 ? 1 : 0.48);
    }
    painter.setPen(QPen(QColor(ink::text), 1.2, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.setBrush(QColor(ink::paper));
    painter.drawPolygon(star);
}

void drawMeeting(QPainter &painter, QPointF centre, double radius)
{
    painter.setBrush(Qt::NoBrush);
    for (const auto &[color, width] :
         {std::pair(ink::text, radius * 0.4 + 2), {ink::paper, radius * 0.4}}) {
        painter.setPen(QPen(QColor(color), std::min(width, color == ink::paper ? 5.0 : 7.0)));
        painter.drawEllipse(centre, radius, radius);
    }
}

void paintSearchMarks(QPainter &painter, const Scene &scene, const Viewport &view)
{
    if (!scene.search || scene.options.overlay == OverlayKind::PathOnly)
        return;
    const Solution &solution = scene.search->solution;
    const Shape &shape = *scene.map.shape;
    const double cell = LevelOfDetail(shape, view).textRoom();
    if (solution.prepared.landmarks) {
        for (const CellId landmark : solution.prepared.landmarks->cells())
            drawLandmark(painter, view.toScreen(shape.centre(landmark)),
                         std::clamp(cell * 0.45, 8.0, 14.0));
    }
    if (scene.showsFrontier() && scene.isSearchOver()) {
        for (const CellId meeting : solution.result.meetings)
            drawMeeting(painter, view.toScreen(shape.centre(meeting)), std::max(10.0, cell * 0.56));
    }
}

} // namespace pathsmith
