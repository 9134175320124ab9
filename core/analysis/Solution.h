#pragma once

#include "core/analysis/Line.h"
#include "core/map/Project.h"
#include "core/search/Pathfinder.h"

namespace pathsmith {

/// Everything that decides a search. It is a snapshot, safe to hand to another thread.
struct Problem {
    Map map;
    Settings settings;
    std::vector<Place> stops;
    bool nearest = false; ///< Go as near as possible to a goal that cannot be reached.
    bool smooth = false;
    bool recorded = false;

    /// On a project's map as the unit of that name sees it.
    static Problem of(const Project &project, const Settings &settings, std::vector<Place> stops,
                      const QString &unit);
};

/// What was prepared for one search, and is reused by the next where it is still true.
struct Prepared {
    GraphPtr graph;
    std::shared_ptr<const Landmarks> landmarks;
};

struct Solution {
    Prepared prepared;
    Strategy strategy; ///< What really ran.
    /// The cells that were searched for. In a partial result, the last is the nearest cell.
    std::vector<CellId> stops;
    CellId goal = noCell; ///< The route's own, whether or not it was reached.
    SearchResult result;
    Promise promise;
    QString note;
    std::optional<Line> line;           ///< When smoothed, and always on a mesh.
    std::shared_ptr<const Trace> trace; ///< When recorded.

    const Graph &graph() const { return *prepared.graph; }

    /// The outcome in plain words, where a cost alone would not tell it; otherwise empty.
    QString outcome() const;
};

/// The cells of a route's stops. Throws an Error for one outside the map.
std::vector<CellId> cellsOf(const Shape &shape, std::span<const Place> stops);

Solution solve(const Problem &problem, Progress &progress, const Prepared &earlier = {});

} // namespace pathsmith
