#pragma once

#include "core/map/Project.h"
#include "core/search/Pathfinder.h"
#include "core/solution/PathLine.h"
#include "core/solution/Problem.h"
#include "core/solution/Trace.h"

#include <map>

namespace pathsmith {

class NavMesh;

/// What was prepared for one search, and is reused by the next where it is still true.
struct PreparedData {
    GraphPtr graph;
    std::shared_ptr<const Landmarks> landmarks;
    std::shared_ptr<const NavMesh> navMesh = {};
};

/// The answer to a problem, from any solver.
struct Solution {
    PreparedData prepared = {};
    Strategy strategy = {}; ///< What really ran.
    /// The cells that were searched for. In a partial result, the last is the nearest cell.
    std::vector<CellId> stops = {};
    CellId goal = noCell; ///< The route's own, whether or not it was reached.
    SearchResult result = {};
    GuaranteeWithReason guarantee = {};
    QString note = {};
    std::optional<PathLine> line = {};       ///< When smoothed, and always on a mesh.
    std::shared_ptr<const Trace> trace = {}; ///< Null unless the query was to be recorded.

    /// It was worked out from an earlier answer, and not by `strategy`, which would give the same
    /// cost.
    bool isRepaired = false;
    /// Null for a route with a plain goal. Otherwise the last of the stops is where the path ends
    /// or, without a path, a cell of a target that was missed.
    TargetsPtr targets = {};
    GoalCellsPtr goals = {}; ///< Null unless the search went for the targets.
    Place end = {};          ///< With targets, the place of the last stop.

    /// 0 where it was not recorded.
    Step stepCount() const { return trace ? trace->stepCount() : 0; }

    const Graph &graph() const { return *prepared.graph; }

    /// The target at which the path ends; null if there is none.
    const Target *target() const { return result.target ? &targets->all[*result.target] : nullptr; }
    /// The goals, where a path to any of them would do; otherwise null.
    GoalCellsPtr rivalGoals() const
    {
        return goals && targets->need == Need::Any ? goals : nullptr;
    }
    /// Moves the last stop to the missed target that lies nearest to the stop before it.
    void endAtMissedTarget();
    /// Whether an optimal search would give this very answer, so that a check may use it.
    bool isBestKnown() const
    {
        return result.status != Status::Partial
               && (guarantee.level == Guarantee::Optimal || graph().isAnyAngle());
    }

    /// The outcome in plain words, where a cost alone would not tell it; otherwise empty.
    QString outcome() const;
};

/// Such as "2 of 5 targets cannot be reached", with no full stop.
QString missedTargetsText(qint64 missed, qint64 targets);

} // namespace pathsmith
