#pragma once

#include "core/anyangle/AnyAngleRecord.h"
#include "core/anyangle/NavMesh.h"
#include "core/search/TargetTally.h"

namespace pathsmith {

/// A point, an edge or a triangle of a NavMesh, anywhere on which a line reaches a target.
struct MeshGoal {
    MeshPoint middle;
    Outline corners = {}; ///< Two of an edge, three of a triangle, and none of a point.
    std::uint32_t target = 0;

    /// Its edge that is nearest to a point. That is a single point where the goal is one, or holds
    /// the point.
    QLineF edgeNearest(QPointF point) const;
    /// Its nearest point to `root` that lies from the ray `first` clockwise to the ray `last`. A
    /// null ray is no bound. Points up to the angle `slack` outside count as well.
    std::optional<QPointF> nearestBetween(QPointF root, QPointF first, QPointF last,
                                          double slack) const;
};

/// What an any-angle search looks for.
struct MeshGoals {
    std::vector<MeshGoal> goals;
    TargetTally tally;
    /// Whether it is to go for the nearest goal, and not to spread evenly.
    bool isAimed = true;
    /// The search ends at this cost.
    double limit = std::numeric_limits<double>::infinity();
    /// Of the targets from this one on, a rough cost will do.
    std::uint32_t firstRough = std::numeric_limits<std::uint32_t>::max();

    static MeshGoals ofPoint(const MeshPoint &point) { return {{{point}}, TargetTally(1)}; }
    /// A place is reached at its point, and other targets at the nearest point of their triangles.
    /// With `beside`, a target is also reached as near to its border as the agent can come.
    static MeshGoals ofTargets(const NavMesh &navMesh, const Targets &targets,
                               const Progress &progress);

    /// The goal, where that is a single point; otherwise null.
    const MeshPoint *onlyPoint() const
    {
        return goals.size() == 1 && goals[0].corners.isEmpty() ? &goals[0].middle : nullptr;
    }
    DistanceBound bound(const NavMesh &navMesh, Algorithm algorithm) const;
    /// Each goal's index after each polygon that it lies in, sorted.
    std::vector<std::pair<int, int>> byPolygon(const ConvexPolygons &polygons) const;
};

/// Where and at what cost a search reached a target.
struct MeshArrival {
    double cost = std::numeric_limits<double>::infinity();
    int goal = -1; ///< The index of the goal; -1 until one is seen.
    QPointF point = {};
    bool isFinal = false; ///< No cheaper way to it is left.
};

/// What an any-angle search found.
struct AnyAngleResult {
    AnyAnglePath path;                        ///< To the last target that was needed.
    std::optional<std::uint32_t> target = {}; ///< Which that was.
    std::vector<MeshArrival> arrivals = {};   ///< For each target.
};

} // namespace pathsmith
