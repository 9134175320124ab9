#pragma once

#include "core/map/Geometry.h"
#include "core/search/CellRecord.h"

#include <QLineF>
#include <QPointF>

#include <vector>

namespace pathsmith {

/// The record of an any-angle search.
struct AnyAngleRecord {
    static constexpr Step never = ~Step(0);

    /// A point that lines of sight spread from.
    struct Root {
        QPointF point;
        int parent = -1; ///< -1 at a start, and where a link leads to it.
        double g = 0;
        Step taken = never;
    };
    /// The part of an edge that a root sees.
    struct SeenInterval {
        Step step; ///< At which it was seen.
        int root;
        QPointF left;
        QPointF right;
        Step taken;          ///< At which the search looked through it; `step` where it ends there.
        int polygon;         ///< The one that it has crossed.
        bool goesOn = false; ///< Once it is taken, longer intervals cover it.
    };
    /// What a step took from the open list.
    struct Expansion {
        enum class Kind : std::uint8_t { Start, Corner, Link, Cone, Edge, Goal };
        Kind kind;
        int root;
        double f;
    };

    /// An entry of the open list, which is there from one step up to another.
    struct Entry {
        QLineF span; ///< The edge of a cone, or a point twice.
        double g;
        double f;
        Step opened;
        Step removed = never;
    };

    std::vector<Entry> entries; ///< In order of step.
    std::vector<Root> roots;
    std::vector<SeenInterval> intervals; ///< In order of step.
    std::vector<Expansion> expansions;   ///< The first is step 1's.

    Step stepCount() const { return Step(expansions.size()); }

    /// Empties the open list for the next leg of a route. Returns the number of entries so far.
    std::size_t beginLeg()
    {
        for (Entry &entry : entries)
            entry.removed = std::min(entry.removed, stepCount());
        return entries.size();
    }

    std::span<const SeenInterval> intervalsAt(Step step) const
    {
        return std::ranges::equal_range(intervals, step, {}, &SeenInterval::step);
    }
    /// From the start, or from the last link, to a root.
    std::vector<QPointF> lineTo(int root) const
    {
        std::vector<QPointF> points;
        for (; root >= 0; root = roots[root].parent)
            points.insert(points.begin(), roots[root].point);
        return points;
    }
};

/// A line as a search found it: the runs of points between the links that it takes.
struct AnyAnglePath {
    std::vector<std::vector<QPointF>> runs; ///< Empty where there is no way.
    std::vector<int> offMeshLinks;          ///< One fewer.
    std::uint64_t expanded = 0;

    double length() const
    {
        double sum = 0;
        for (const std::vector<QPointF> &run : runs) {
            for (std::size_t index = 1; index < run.size(); ++index)
                sum += norm(run[index] - run[index - 1]);
        }
        return sum;
    }
};

} // namespace pathsmith
