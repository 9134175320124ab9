#pragma once

#include "core/level/Targets.h"

#include <span>

namespace pathsmith {

/// The order in which somebody else's search took its cells.
struct GivenOrder {
    std::vector<CellId> cells;
    /// What is wrong with the last step, at which the search is then to end. Where this is empty,
    /// the search goes on by itself.
    QString fault = {};
};

/// What is asked of a map.
struct Query {
    std::vector<Place> stops; ///< As in a Route.
    bool nearest = false;     ///< Go as near as possible to a goal that cannot be reached.
    bool smooth = false;
    bool recorded = false; ///< The solution is to have a trace.
    Goals goals = {};
    TargetSource source = {};                     ///< Empty where the goals are plain.
    std::shared_ptr<const GivenOrder> order = {}; ///< Null unless the search is to follow one.

    static Query of(const Project &project, const Route &route);
    /// The start and the via points.
    std::span<const Place> stopsBeforeGoal() const
    {
        return std::span(stops).first(stops.size() - (goals.entries.empty() ? 1 : 0));
    }
    /// What the goals come to on a map. A single goal is one target.
    TargetsPtr targetsOn(const Map &map, const Progress &progress) const;
    /// The same with one plain goal in place of its own.
    Query endingAt(const Place &goal) const;

    bool operator==(const Query &) const = default;
};

/// Everything that decides a search. It is a snapshot, safe to hand to another thread.
struct Problem {
    Map map;
    Settings settings;
    Query query;

    /// On a project's map as the unit of that name sees it.
    static Problem of(const Project &project, const Settings &settings, std::vector<Place> stops,
                      const QString &unit);
    static Problem ofRoute(const Project &project, const Settings &settings, const Route &route,
                           const QString &unit);
};

/// The cells of a route's stops. Throws an Error for one outside the map.
std::vector<CellId> cellsOf(const Shape &shape, std::span<const Place> stops);

/// The same for a query. With `nearest`, a point that is off a mesh has the nearest triangle.
std::vector<CellId> stopCells(const Shape &shape, const Query &query);

} // namespace pathsmith
