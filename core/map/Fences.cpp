#include "core/map/Fences.h"

#include <iterator>

namespace pathsmith {
namespace {

/// 1 where the step from `from` to `to` goes over a line from its clockwise side, -1 where it goes
/// over the other way, and otherwise 0.
int sideChange(const QLineF &line, QPointF from, QPointF to)
{
    const QPointF along = line.p2() - line.p1();
    const int change =
        int(cross(along, from - line.p1()) > 0) - int(cross(along, to - line.p1()) > 0);
    const bool meets =
        (cross(to - from, line.p1() - from) > 0) != (cross(to - from, line.p2() - from) > 0);
    return meets ? change : 0;
}

/// The cells near a line, without all those in the box round a long slanting one.
Region cellsAlong(const Shape &shape, const QLineF &line)
{
    const double reach = shape.isRegular() ? 0.1 : shape.largestCell();
    const QRectF box =
        grown(QRectF(line.p1(), line.p2()).normalized(), reach) & grown(shape.bounds(), reach);
    if (box.isEmpty())
        return {};
    const double stride = 8 * shape.largestCell();
    if (std::min(box.width(), box.height()) <= stride)
        return shape.cellsNear(box);
    std::vector<CellId> cells;
    for (int band = 0; band * stride < box.height(); ++band) {
        const double top = box.top() + band * stride;
        const auto pointAt = [&](double y) {
            return QPointF(line.x1() + line.dx() * (y - line.y1()) / line.dy(), y);
        };
        shape.cellsNear(grown(QRectF(pointAt(top), pointAt(top + stride)).normalized(), reach))
            .forEach([&](CellId cell) { cells.push_back(cell); });
    }
    return Region::of(std::move(cells));
}

} // namespace

QLineF DirectedEdge::line(const Shape &shape) const
{
    const Outline outline = shape.outline(cell());
    return {outline[edge()], outline[(edge() + 1) % outline.size()]};
}

Fences Fences::of(std::vector<DirectedEdge> barred)
{
    std::ranges::sort(barred);
    Fences fences;
    fences.m_barred =
        QList<DirectedEdge>(barred.begin(), std::unique(barred.begin(), barred.end()));
    return fences;
}

std::span<const DirectedEdge> Fences::within(CellId begin, CellId end) const
{
    const std::span<const DirectedEdge> barred = all();
    return {std::ranges::lower_bound(barred, DirectedEdge(begin, 0)),
            std::ranges::lower_bound(barred, DirectedEdge(end, 0))};
}

Fences Fences::united(const Fences &other) const
{
    if (other.isEmpty())
        return *this;
    Fences both;
    both.unknown = unknown;
    std::ranges::set_union(m_barred, other.m_barred, std::back_inserter(both.m_barred));
    return both;
}

Fences Fences::without(const Fences &other) const
{
    if (other.isEmpty())
        return *this;
    Fences rest;
    rest.unknown = unknown;
    std::ranges::set_difference(m_barred, other.m_barred, std::back_inserter(rest.m_barred));
    return rest;
}

Fences Fences::reversed(const Shape &shape) const
{
    std::vector<DirectedEdge> barred;
    barred.reserve(all().size());
    for (const DirectedEdge crossing : m_barred)
        barred.push_back(crossing.reversed(shape));
    return of(std::move(barred));
}

Fences Fences::touching(const Shape &shape, const Region &region) const
{
    Fences some;
    std::ranges::copy_if(m_barred, std::back_inserter(some.m_barred), [&](DirectedEdge crossing) {
        return region.contains(crossing.cell()) || region.contains(crossing.target(shape));
    });
    return some;
}

std::vector<std::uint8_t> Fences::masks(const Shape &shape) const
{
    std::vector<std::uint8_t> masks(isEmpty() ? 0 : shape.cellCount());
    for (const DirectedEdge crossing : m_barred)
        masks[crossing.cell()] |= std::uint8_t(1 << crossing.edge());
    return masks;
}

qint64 Fences::count(const Shape &shape) const
{
    qint64 count = 0;
    forEach(shape, [&](DirectedEdge /*crossing*/, bool /*isOneWay*/) { ++count; });
    return count;
}

void forEachEdgeOver(const Shape &shape, const QLineF &line,
                     const std::function<void(DirectedEdge)> &visit)
{
    // The same nudge for every line keeps all of them off the centres and the edges' middles.
    const QLineF nudged = line.translated(QPointF(1.1e-5, 1.7e-5) * shape.cellSize());
    cellsAlong(shape, nudged).forEach([&](CellId cell) {
        const Outline outline = shape.outline(cell);
        for (int edge = 0; edge < outline.size(); ++edge) {
            const CellId next = shape.neighbour(cell, edge);
            const QPointF middle = (outline[edge] + outline[(edge + 1) % outline.size()]) / 2;
            if (next != noCell
                && sideChange(nudged, shape.centre(cell), middle)
                           + sideChange(nudged, middle, shape.centre(next))
                       > 0)
                visit({cell, edge});
        }
    });
}

Fences fencesAlong(const Shape &shape, const QLineF &line)
{
    std::vector<DirectedEdge> barred;
    forEachEdgeOver(shape, line, [&](DirectedEdge crossing) {
        barred.insert(barred.end(), {crossing, crossing.reversed(shape)});
    });
    return Fences::of(std::move(barred));
}

} // namespace pathsmith
