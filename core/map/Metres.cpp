#include "core/map/Metres.h"

#include <QPolygonF>
#include <QRegularExpression>

namespace pathsmith {

std::optional<Place> placeInMetres(const Project &project, const QString &text)
{
    static const QRegularExpression pair(R"(^\s*([^\s,m]+)\s*m?\s*,\s*([^\s,m]+)\s*m\s*$)");
    const QRegularExpressionMatch match = pair.match(text);
    const std::optional<double> x = parseNumber(match.captured(1));
    const std::optional<double> y = parseNumber(match.captured(2));
    if (!x || !y)
        return std::nullopt;
    const RobotFrame &frame = requireFrame(project);
    const Shape &shape = *project.map.shape;
    const QPointF offset = QPointF(*x, *y) - frame.origin;
    const QPointF local =
        offset * std::cos(frame.yaw) + QPointF(offset.y(), -offset.x()) * std::sin(frame.yaw);
    // As in ROS, a point on a border belongs to the cell to its right or above it.
    constexpr double nudge = 1e-7;
    const QPointF point(local.x() / frame.resolution + nudge,
                        shape.bounds().bottom() - local.y() / frame.resolution - nudge);
    if (shape.bounds().contains(point) && shape.cellAt(point) != noCell)
        return shape.placeAt(point);
    QPolygonF corners(shape.bounds());
    for (QPointF &corner : corners)
        corner = frame.toMetres(corner, shape);
    const QRectF extent = corners.boundingRect();
    const auto metres = [](double value) { return shortNumber(value, 5, QLocale::c()); };
    throw Error(tr("%1 is outside the map, where x runs from %2 to %3 m and y from %4 to %5 m.")
                    .arg(text.trimmed(), metres(extent.left()), metres(extent.right()),
                         metres(extent.top()), metres(extent.bottom())));
}

double cellsOfMetres(const RobotFrame &frame, double metres)
{
    return std::round(metres / frame.resolution * 1e9) / 1e9;
}

const RobotFrame &requireFrame(const Project &project)
{
    if (!project.frame)
        throw Error(tr("Metres need a resolution and an origin, which only a ROS map has."));
    return *project.frame;
}

} // namespace pathsmith
