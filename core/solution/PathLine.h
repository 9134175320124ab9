#pragma once

#include "core/search/Graph.h"
#include "core/search/SearchResult.h"

#include <map>

namespace pathsmith {

/// A path as a polyline, costed by its length inside each cell.
struct PathLine {
    std::vector<QPointF> points;
    double length = 0;
    double cost = 0;
    /// The parts that are links, which have a cost and no length. Each arrival is an index into
    /// `points`.
    std::vector<TakenLink> links = {};
    std::map<TerrainId, double> terrainLengths = {}; ///< Only under any-angle travel.

    /// Adds a line that starts where this one ends.
    void append(const PathLine &next)
    {
        for (const TakenLink &taken : next.links)
            links.push_back(
                {taken.arrival + std::max<std::size_t>(points.size(), 1) - 1, taken.link});
        points.insert(points.end(), next.points.begin() + (points.empty() ? 0 : 1),
                      next.points.end());
        length += next.length;
        cost += next.cost;
        for (const auto &[terrain, part] : next.terrainLengths)
            terrainLengths[terrain] += part;
    }
};

} // namespace pathsmith
