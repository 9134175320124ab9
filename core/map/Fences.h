#pragma once

#include "core/base/Text.h"
#include "core/map/Shape.h"

#include <QJsonObject>
#include <QLineF>
#include <QList>
#include <QMap>

#include <algorithm>
#include <compare>
#include <functional>
#include <span>
#include <vector>

namespace pathsmith {

/// Leaving a cell across one of its edges.
class DirectedEdge {
public:
    DirectedEdge() = default;
    DirectedEdge(CellId cell, int edge) : m_bits(cell << 3 | CellId(edge)) {}

    CellId cell() const { return m_bits >> 3; }
    int edge() const { return int(m_bits & 7); }
    CellId target(const Shape &shape) const { return shape.neighbour(cell(), edge()); }
    /// The same edge, crossed the other way. There must be a cell beyond it.
    DirectedEdge reversed(const Shape &shape) const
    {
        return {target(shape), shape.edgeBetween(target(shape), cell())};
    }
    /// The edge. The cell lies on its clockwise side.
    QLineF line(const Shape &shape) const;

    auto operator<=>(const DirectedEdge &) const = default;

private:
    std::uint32_t m_bits = 0;
};

/// The crossings that are barred. An ordinary fence bars two, and a one-way fence one. Copies share
/// their memory.
class Fences {
public:
    /// In any order, repeats allowed.
    static Fences of(std::vector<DirectedEdge> barred);

    bool isEmpty() const { return m_barred.isEmpty(); }
    bool bars(DirectedEdge crossing) const
    {
        return std::ranges::binary_search(m_barred, crossing);
    }
    /// In order of cell.
    std::span<const DirectedEdge> all() const
    {
        return {m_barred.constData(), std::size_t(m_barred.size())};
    }
    /// Those that leave the cells from `begin` up to `end`.
    std::span<const DirectedEdge> within(CellId begin, CellId end) const;

    Fences united(const Fences &other) const;
    Fences without(const Fences &other) const;
    /// As a search from the goal meets them.
    Fences reversed(const Shape &shape) const;
    /// Those that have a cell of the region on either side.
    Fences touching(const Shape &shape, const Region &region) const;
    /// A bit for each barred edge of each cell. Empty where there are no fences.
    std::vector<std::uint8_t> masks(const Shape &shape) const;

    /// Calls `visit(crossing, isOneWay)` once for each fenced edge.
    template <class Visit> void forEach(const Shape &shape, const Visit &visit) const
    {
        for (const DirectedEdge crossing : m_barred) {
            const DirectedEdge back = crossing.reversed(shape);
            if (const bool isOneWay = !bars(back); isOneWay || crossing < back)
                visit(crossing, isOneWay);
        }
    }
    /// The number of fenced edges.
    qint64 count(const Shape &shape) const;

    bool operator==(const Fences &) const = default;

    /// Keys of the file that this version does not know, for the few fences that have any.
    QMap<DirectedEdge, QJsonObject> unknown;

private:
    QList<DirectedEdge> m_barred;
};

/// Calls `visit` for each directed edge that goes over a line from its clockwise side, on the way
/// from one centre to the next. Lines that join end to end give fences with no gap, on any shape.
void forEachEdgeOver(const Shape &shape, const QLineF &line,
                     const std::function<void(DirectedEdge)> &visit);

/// The fences that close a line both ways.
Fences fencesAlong(const Shape &shape, const QLineF &line);

inline QString fencesText(qint64 count)
{
    return countText(count, tr("%1 fence"), tr("%1 fences"));
}

} // namespace pathsmith
