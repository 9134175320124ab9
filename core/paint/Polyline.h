#pragma once

#include "core/map/Map.h"
#include "core/search/SearchResult.h"
#include "core/solution/PathLine.h"

#include <cmath>

namespace pathsmith {

/// Points of the map, to be joined by lines. The pen lifts at one that is not a number.
using Polyline = std::vector<QPointF>;

inline bool isGap(QPointF point)
{
    return std::isnan(point.x());
}

/// The curve that a link is drawn as.
struct LinkArc {
    QPointF from;
    QPointF to;

    static LinkArc of(const Shape &shape, const Link &link)
    {
        return {shape.pointOf(link.from), shape.pointOf(link.to)};
    }
    /// From 0 at its start to 1 at its end.
    QPointF at(double share) const
    {
        const QPointF span = to - from;
        return from + span * share + QPointF(span.y(), -span.x()) * (0.55 * share * (1 - share));
    }
    Polyline points() const;
};

Polyline centresOf(const Shape &shape, std::span<const CellId> cells);

// A path as it is drawn: where it takes a link, it goes along the arc in dashes.

Polyline polylineOf(const Map &map, const SearchResult &result);
Polyline polylineOf(const Map &map, const PathLine &line);

} // namespace pathsmith
