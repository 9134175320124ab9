#pragma once

#include "core/analysis/Line.h"
#include "core/map/Project.h"
#include "core/search/Pathfinder.h"

#include <map>

namespace pathsmith {

class Ground;
struct SightTrace;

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
    std::shared_ptr<const Ground> ground = {};
};

struct Solution {
    Prepared prepared = {};
    Strategy strategy = {}; ///< What really ran.
    /// The cells that were searched for. In a partial result, the last is the nearest cell.
    std::vector<CellId> stops = {};
    CellId goal = noCell; ///< The route's own, whether or not it was reached.
    SearchResult result = {};
    Promise promise = {};
    QString note = {};
    std::optional<Line> line = {};            ///< When smoothed, and always on a mesh.
    std::map<TerrainId, double> lengths = {}; ///< Of an any-angle line, in each terrain.
    // A recorded search has one of these.
    std::shared_ptr<const Trace> trace = {};
    std::shared_ptr<const SightTrace> sights = {};

    /// It was worked out from an earlier answer, and not by `strategy`, which would give the same
    /// cost.
    bool isRepaired = false;

    bool isAnyAngle() const { return prepared.ground != nullptr; }
    bool isRecorded() const { return trace || sights; }
    /// 0 where it was not recorded.
    Step stepCount() const;

    const Graph &graph() const { return *prepared.graph; }

    /// The outcome in plain words, where a cost alone would not tell it; otherwise empty.
    QString outcome() const;
};

/// The cells of a route's stops. Throws an Error for one outside the map.
std::vector<CellId> cellsOf(const Shape &shape, std::span<const Place> stops);

/// The same for a problem. With `nearest`, a point that is off a mesh has the nearest triangle.
std::vector<CellId> stopCells(const Problem &problem);

Solution solve(const Problem &problem, Progress &progress, const Prepared &earlier = {});

/// The same from cell to cell, with a finder for the problem's graph.
Solution solveWith(Pathfinder &finder, const Problem &problem, Progress &progress);

} // namespace pathsmith
