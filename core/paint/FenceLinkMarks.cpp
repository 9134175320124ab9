#include "core/paint/FenceLinkMarks.h"

#include "core/base/Limits.h"
#include "core/map/LevelAreas.h"
#include "core/paint/Batches.h"
#include "core/paint/Colors.h"
#include "core/paint/LevelOfDetail.h"
#include "core/paint/Routes.h"

namespace pathsmith {
namespace {

/// More links than this in sight are drawn as plain hairlines.
constexpr std::size_t mostArcs = 150;

/// No more than `most`, spread evenly, so that a frame's time has a bound.
std::vector<DirectedEdge> fencesInSight(const Map &map, const Viewport &view, std::size_t most)
{
    std::vector<std::span<const DirectedEdge>> parts;
    std::size_t count = 0;
    const Region nearby = map.shape->cellsNear(grown(view.visible(), map.shape->cellSize()));
    for (const Region::Run &run : nearby.runs())
        count += parts.emplace_back(map.fences.within(run.begin, run.end)).size();
    const std::size_t stride = count / most + 1;
    std::vector<DirectedEdge> crossings;
    std::size_t index = 0;
    for (const std::span<const DirectedEdge> &part : parts) {
        for (; index < part.size(); index += stride)
            crossings.push_back(part[index]);
        index -= part.size();
    }
    return crossings;
}

std::vector<const Link *> linksInSight(const QPainter &painter, const Map &map,
                                       const Viewport &view, const LevelArea *pointedLevel)
{
    // A window has to keep up; a picture can take its time.
    const std::size_t most =
        painter.device()->devType() == QInternal::Widget ? 1000 : limits::links;
    const QRectF visible = view.visible();
    std::vector<const Link *> links;
    for (const Link &link : map.links) {
        if (link.isDoor()
            && (!pointedLevel || !pointedLevel->cells.contains(int(link.from.x), int(link.from.y))))
            continue;
        const LinkArc arc = LinkArc::of(*map.shape, link);
        if (grown(boundsOf(std::array{arc.from, arc.at(0.25), arc.at(0.5), arc.at(0.75), arc.to}),
                  map.shape->cellSize())
                .intersects(visible))
            links.push_back(&link);
        if (links.size() == most)
            break;
    }
    return links;
}

QColor colorOfLink(const Map &map, const Link &link)
{
    const auto isOpen = [&](const Place &end) {
        const CellId cell = map.shape->cellOf(end);
        return cell != noCell && !map.isBlocked(cell);
    };
    return QColor::fromRgb(link.admits(map.unit) && isOpen(link.from) && isOpen(link.to)
                               ? ink::link
                               : ink::closedLink);
}

} // namespace

void drawArrowhead(QPainter &painter, QPointF tip, QPointF direction, double size)
{
    const QPointF along = direction * (size / norm(direction));
    const QPointF aside = QPointF(-along.y(), along.x()) * 0.6;
    painter.drawPolygon(QPolygonF({tip, tip - along + aside, tip - along - aside}));
}

void paintFences(QPainter &painter, const Map &map, const Viewport &view)
{
    if (map.fences.isEmpty())
        return;
    const Shape &shape = *map.shape;
    const double cell = LevelOfDetail(shape, view).cell;
    // Far out, a world shows its art, which thousands of ledges would only soil.
    if (shape.levels() && cell < 3)
        return;
    const std::vector<DirectedEdge> crossings = fencesInSight(
        map, view, painter.device()->devType() == QInternal::Widget ? 40'000 : 4'000'000);
    const bool isBold = cell >= 8 && crossings.size() <= 6000;
    FenceLines lines;
    for (const DirectedEdge crossing : crossings) {
        const QLineF line = crossing.line(shape);
        const bool isOneWay = cell >= 3 && !map.fences.bars(crossing.reversed(shape));
        if (isOneWay || !isBold || crossing.cell() < crossing.target(shape))
            (isOneWay ? lines.oneWay : lines.twoWay)
                .emplace_back(view.toScreen(line.p1()), view.toScreen(line.p2()));
    }
    if (isBold) {
        paintBoldFences(painter, lines, cell, view);
        return;
    }
    drawHairlines(painter, lines.twoWay, ink::fence, view);
    drawHairlines(painter, lines.oneWay, ink::oneWay, view);
}

void paintBoldFences(QPainter &painter, const FenceLines &lines, double cell, const Viewport &view)
{
    const double width = std::clamp(cell * 0.13, 2.0, 5.0);
    if (2 * lines.twoWay.size() + lines.oneWay.size() <= 1500) {
        painter.setPen(QPen(QColor(ink::paper), width + 2, Qt::SolidLine, Qt::RoundCap));
        painter.drawLines(lines.twoWay + lines.oneWay);
    }
    painter.setPen(QPen(QColor(ink::fence), width, Qt::SolidLine, Qt::SquareCap));
    painter.drawLines(lines.twoWay);
    painter.setPen(QPen(QColor(ink::oneWay), width, Qt::SolidLine, Qt::SquareCap));
    painter.drawLines(lines.oneWay);
    painter.setPen(Qt::NoPen);
    painter.setBrush(QColor(ink::oneWay));
    const double size = std::clamp(cell * 0.3, 4.0, 12.0);
    for (const QLineF &line : lines.oneWay) {
        const QPointF inwards = QPointF(-line.dy(), line.dx())
                                / std::copysign(line.length(), view.transform().determinant());
        drawArrowhead(painter, line.center() + inwards * (size + width / 2 - 0.5), inwards, size);
    }
}

void paintLinks(QPainter &painter, const Map &map, const Viewport &view,
                const LevelArea *pointedLevel)
{
    const std::vector<const Link *> links = linksInSight(painter, map, view, pointedLevel);
    QList<QLineF> hairs;
    for (const Link *link : links) {
        const LinkArc arc = LinkArc::of(*map.shape, *link);
        if (links.size() > mostArcs) {
            hairs.emplace_back(view.toScreen(arc.from), view.toScreen(arc.to));
            continue;
        }
        drawPolyline(painter, arc.points(), view, colorOfLink(map, *link), 2, 1);
        drawDiscs(painter, std::array{view.toScreen(arc.from), view.toScreen(arc.to)}, 4,
                  ink::paper, colorOfLink(map, *link).rgb(), 2, view);
    }
    drawHairlines(painter, hairs, ink::link, view);
}

void paintLinkCosts(QPainter &painter, const Map &map, const Viewport &view,
                    const LevelArea *pointedLevel)
{
    const std::vector<const Link *> links = linksInSight(painter, map, view, pointedLevel);
    if (links.empty() || links.size() > mostArcs)
        return;
    QFont font = painter.font();
    font.setPixelSize(11);
    font.setWeight(QFont::DemiBold);
    painter.setFont(font);
    const QFontMetricsF metrics(font);
    for (const Link *link : links) {
        const LinkArc arc = LinkArc::of(*map.shape, *link);
        const double length = norm(view.toScreen(arc.to) - view.toScreen(arc.from));
        if (length < 16)
            continue;
        painter.setPen(QPen(QColor(ink::paper), 1));
        painter.setBrush(colorOfLink(map, *link));
        const auto pointAt = [&](double end, double pixels) {
            return view.toScreen(arc.at(std::abs(end - pixels / length)));
        };
        for (int end = link->oneWay ? 1 : 0; end < 2; ++end)
            drawArrowhead(painter, pointAt(end, 5), pointAt(end, 5) - pointAt(end, 15),
                          std::min(12.0, length / 3));
        // A door's arc ends at its level's own name.
        if (link->isDoor())
            continue;
        QString text = shortNumber(link->cost, 3);
        const QString name =
            metrics.elidedText(link->name.left(64).simplified(), Qt::ElideRight, 110);
        if (!name.isEmpty() && length > metrics.horizontalAdvance(name + text) + 70)
            text = name + QStringLiteral(" · ") + text;
        QRectF plate(0, 0, metrics.horizontalAdvance(text) + 12, 17);
        plate.moveCenter(view.toScreen(arc.at(0.5))
                         - QPointF(0, length < plate.width() + 36 ? 16 : 0));
        painter.drawRoundedRect(plate, 8.5, 8.5);
        painter.drawText(QPointF(plate.left() + 6, plate.center().y() + metrics.capHeight() / 2),
                         text);
    }
}

} // namespace pathsmith
