#include "core/paint/Routes.h"

#include "core/paint/Batches.h"

#include <QPainterPath>

namespace pathsmith {

namespace {

/// An end that is inside stays exactly as it is. A line that misses the area shrinks to a point
/// outside it.
QLineF clippedTo(const QLineF &line, const QRectF &area)
{
    double enters = 0;
    double leaves = 1;
    const auto clip = [&](double from, double along, double low, double high) {
        if (along == 0)
            return;
        const auto [first, last] = std::minmax({(low - from) / along, (high - from) / along});
        enters = std::max(enters, first);
        leaves = std::min(leaves, last);
    };
    clip(line.x1(), line.dx(), area.left(), area.right());
    clip(line.y1(), line.dy(), area.top(), area.bottom());
    if (enters > leaves)
        return {line.p1(), line.p1()};
    return {line.pointAt(enters), leaves < 1 ? line.pointAt(leaves) : line.p2()};
}

/// The visible segments of a line, with straight runs joined and wiggles under `tolerance` left
/// out.
QList<QLineF> visibleSegments(std::span<const QPointF> points, const Viewport &view,
                              double tolerance)
{
    QList<QLineF> segments;
    if (points.size() < 2)
        return segments;
    const QRectF screen = grown(QRectF(QPointF(), view.size()), 12);
    QPointF from = view.toScreen(points.front());
    for (std::size_t index = 1; index < points.size(); ++index) {
        const QPointF to = view.toScreen(points[index]);
        if (isGap(from) || isGap(to)) {
            from = to;
            continue;
        }
        if (squaredNorm(to - from) < tolerance * tolerance && index + 1 < points.size()
            && !isGap(points[index + 1]))
            continue;
        const bool outside = std::max(from.x(), to.x()) < screen.left()
                             || std::min(from.x(), to.x()) > screen.right()
                             || std::max(from.y(), to.y()) < screen.top()
                             || std::min(from.y(), to.y()) > screen.bottom();
        if (!outside) {
            const bool continues = !segments.isEmpty() && segments.back().p2() == from
                                   && distanceToSegment(from, segments.back().p1(), to) < 0.05;
            if (continues)
                segments.back().setP2(to);
            else
                segments.emplace_back(from, to);
        }
        from = to;
    }
    // Qt takes time over all of a line's length, also far off the screen.
    for (QLineF &segment : segments)
        segment = clippedTo(segment, grown(screen, 50));
    return segments;
}

/// Loose segments with round caps are several times quicker than one joined outline, and look the
/// same.
void strokeSegments(QPainter &painter, const QList<QLineF> &segments, const QColor &color,
                    double width)
{
    painter.setPen(QPen(color, width, Qt::SolidLine, Qt::RoundCap));
    painter.drawLines(segments);
}

double pathWidth(const LevelOfDetail &detail)
{
    return std::clamp(detail.cell * 0.3, 2.5, 5.5);
}

/// The first `share` of a line's length.
Polyline headOf(const Polyline &points, double share)
{
    const auto lengthBefore = [&](std::size_t index) {
        const double length = norm(points[index] - points[index - 1]);
        return std::isnan(length) ? 0 : length;
    };
    double left = 0;
    for (std::size_t index = 1; index < points.size(); ++index)
        left += share * lengthBefore(index);
    Polyline head = {points.front()};
    for (std::size_t index = 1; index < points.size() && left > 0; ++index) {
        const double length = lengthBefore(index);
        head.push_back(length <= left
                           ? points[index]
                           : head.back() + (points[index] - head.back()) * left / length);
        left -= length;
    }
    return head;
}

/// Only what is in sight is dotted, since a line may be millions of pixels long.
void paintDots(QPainter &painter, const SecondaryPath &secondary, const Viewport &view,
               double width)
{
    const double gap = 3 * width;
    const QRectF screen(QPointF(), view.size());
    const double reach = norm(screen.center());
    std::vector<QPointF> dots;
    for (const QLineF &segment : visibleSegments(*secondary.points, view, 3)) {
        const double length = segment.length();
        if (length < gap)
            continue;
        const QPointF along = (segment.p2() - segment.p1()) / length;
        const double nearest = QPointF::dotProduct(screen.center() - segment.p1(), along);
        const auto last = qint64(std::min(length, nearest + reach) / gap);
        for (auto dot = qint64(std::max(0.0, nearest - reach) / gap); dot <= last; ++dot)
            dots.push_back(segment.p1() + along * gap * double(dot));
    }
    drawDiscs(painter, dots, width * 0.8, secondary.color.rgb(), ink::paper, 1, view);
}

void paintSecondaryPath(QPainter &painter, const SecondaryPath &secondary, const Viewport &view,
                        double width)
{
    if (secondary.kind == SecondaryPath::Kind::CutRoute) {
        paintDots(painter, secondary, view, width);
    } else if (secondary.kind == SecondaryPath::Kind::Cheapest || secondary.isInterim()) {
        QPainterPath path;
        for (const QLineF &segment : visibleSegments(*secondary.points, view, 3)) {
            if (path.isEmpty() || path.currentPosition() != segment.p1())
                path.moveTo(segment.p1());
            path.lineTo(segment.p2());
        }
        drawPolyline(painter, *secondary.points, view, QColor(ink::paper), width + 2, 0);
        QPen pen(secondary.color, width, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin);
        pen.setDashPattern({2.2, 1.2});
        painter.strokePath(path, pen);
    } else {
        // An answer is wide enough to show on both sides of the path, where the two agree.
        drawPolyline(painter, *secondary.points, view, secondary.color,
                     secondary.kind == SecondaryPath::Kind::Answer ? 2 * width + 6 : width, 1);
    }
    if (secondary.points->empty()
        || (secondary.kind != SecondaryPath::Kind::Route
            && secondary.kind != SecondaryPath::Kind::CutRoute))
        return;
    const std::array ends = {view.toScreen(secondary.points->front()),
                             view.toScreen(secondary.points->back())};
    if (secondary.fails) {
        for (const QPointF &end : ends)
            drawFailureMark(painter, end, 8);
    } else {
        drawDiscs(painter, ends, width + 2, secondary.color.rgb(), ink::paper, 1.5, view);
    }
}

} // namespace

void drawPolyline(QPainter &painter, std::span<const QPointF> points, const Viewport &view,
                  const QColor &color, double width, double halo)
{
    const QList<QLineF> segments = visibleSegments(points, view, 3);
    if (halo > 0)
        strokeSegments(painter, segments, QColor(ink::paper), width + 2 * halo);
    strokeSegments(painter, segments, color, width);
}

void drawBestWay(QPainter &painter, std::span<const QPointF> points, const Viewport &view,
                 const LevelOfDetail &detail)
{
    // It changes in every frame, so a long one is made of hairlines, which are far quicker.
    constexpr qsizetype mostStroked = 150;
    const QList<QLineF> segments = visibleSegments(points, view, 3);
    if (segments.size() <= mostStroked) {
        strokeSegments(painter, segments, QColor(ink::paper), 0.7 * pathWidth(detail) + 2);
        strokeSegments(painter, segments, QColor(ink::path), 0.7 * pathWidth(detail));
        return;
    }
    QList<QLineF> lines;
    for (const QLineF &segment : segments) {
        for (const QPointF &shift : {QPointF(-0.6, -0.6), QPointF(0.6, -0.6), QPointF(0, 0.6)})
            lines << segment.translated(shift);
    }
    drawHairlines(painter, lines, ink::path, view);
}

void drawFailureMark(QPainter &painter, QPointF centre, double radius)
{
    painter.setPen(QPen(QColor(ink::paper), radius / 4.5, Qt::SolidLine, Qt::RoundCap));
    painter.setBrush(QColor(ink::alarm));
    painter.drawEllipse(centre, radius, radius);
    for (const QPointF &arm : {QPointF(1, 1), QPointF(1, -1)})
        painter.drawLine(centre - arm * radius * 0.35, centre + arm * radius * 0.35);
}

void paintPaths(QPainter &painter, const Scene &scene, const Viewport &view)
{
    const double width = pathWidth(LevelOfDetail(*scene.map.shape, view));
    for (const SecondaryPath &secondary : scene.secondaryPaths)
        paintSecondaryPath(painter, secondary, view,
                           secondary.isInterim() ? width : std::max(2.0, width * 0.66));
    if (!scene.isSearchOver() || !scene.search->solution.result.hasPath())
        return;
    const auto draw = [&](const Polyline &points, const QColor &color, double thickness,
                          double halo) {
        if (scene.pathShown < 1)
            drawPolyline(painter, headOf(points, scene.pathShown), view, color, thickness, halo);
        else
            drawPolyline(painter, points, view, color, thickness, halo);
    };
    if (scene.search->solution.line && !scene.search->centres.empty())
        draw(scene.search->centres, QColor(mix(ink::path, ink::paper, 90)), 1.6, 0);
    draw(scene.search->polyline(), QColor(ink::path), width, width > 3 ? 1.6 : 1);
}

void paintWalkers(QPainter &painter, const Scene &scene, const Viewport &view)
{
    const double radius = std::clamp(LevelOfDetail(*scene.map.shape, view).cell * 0.3, 5.0, 11.0);
    std::array<std::vector<QPointF>, 2> points;
    for (const WalkerMark &walker : scene.walkers)
        points[walker.waiting ? 1 : 0].push_back(view.toScreen(walker.point));
    // One by one, since a sprite would move in whole pixels.
    for (const QPointF &point : points[0])
        drawDiscs(painter, {&point, 1}, radius, ink::focus, ink::paper, 1.4, view);
    drawRepeated(painter, points[1], radius + 2, view, [&](QPainter &waiting) {
        waiting.setPen(QPen(QColor(ink::alarm), 1.6));
        waiting.setBrush(QColor(ink::paper));
        waiting.drawEllipse(QPointF(), radius, radius);
        for (const double x : {-0.27 * radius, 0.27 * radius})
            waiting.drawLine(QPointF(x, -0.3 * radius), QPointF(x, 0.3 * radius));
    });
}

StopMarker markerOf(const Scene &scene, std::size_t stop, const Viewport &view)
{
    const Shape &shape = *scene.map.shape;
    const LevelOfDetail detail(shape, view);
    const QPointF centre = view.toScreen(shape.pointOf(scene.stops[stop]));
    // It moves to the corner of the cell's numbers, so as not to hide them.
    const bool numbered = scene.showsNumbers(detail) && !shape.placesArePoints();
    if (const CellId cell = shape.cellOf(scene.stops[stop]);
        numbered && scene.search->trace().stamps()[cell].found.happenedBy(scene.step)) {
        const QPointF plate = view.toScreen(shape.centre(cell));
        if (norm(centre - plate) < 0.4 * detail.textRoom())
            return {plate - QPointF(0.39, 0.34) * detail.textRoom(), 10};
    }
    return {centre, std::clamp(detail.cell * 0.45, 10.5, 14.0)};
}

void paintStops(QPainter &painter, const Scene &scene, const Viewport &view)
{
    // The target that wins is marked as the goal.
    if (!scene.hasGoalStop && scene.isSearchOver() && scene.search->solution.target()
        && scene.search->solution.rivalGoals()) {
        Scene won = scene;
        won.stops.push_back(scene.search->solution.end);
        won.hasGoalStop = true;
        paintStops(painter, won, view);
        return;
    }
    for (std::size_t left = scene.stops.size(); left > 0; --left) {
        const std::size_t index = left - 1;
        const auto [centre, radius] = markerOf(scene, index, view);
        const bool isGoal = left == scene.stops.size() && index > 0 && scene.hasGoalStop;
        const bool isVia = index > 0 && !isGoal;
        painter.setPen(QPen(QColor(isVia ? ink::path : ink::paper), 2));
        painter.setBrush(QColor(isVia ? ink::paper : (isGoal ? ink::goal : ink::start)));
        if (isGoal)
            painter.drawRoundedRect(grown(QRectF(centre, centre), radius), radius * 0.4,
                                    radius * 0.4);
        else
            painter.drawEllipse(centre, isVia ? radius * 0.8 : radius + 0.5,
                                isVia ? radius * 0.8 : radius + 0.5);
        LabelBatch label;
        label.add(centre, isVia ? QString::number(index) : (isGoal ? tr("G") : tr("S")));
        label.draw(painter, radius * (isVia ? 1 : 1.2), QFont::Bold, isVia ? ink::path : ink::paper,
                   1.5 * radius);
    }
}

} // namespace pathsmith
