#pragma once

#include "core/base/Choice.h"
#include "core/map/Cell.h"

#include <vector>

namespace pathsmith {

enum class Status : std::uint8_t { Found, NoPath, StartBlocked, GoalBlocked, Partial, WrongStep };

template <> inline std::span<const Choice> choices<Status>()
{
    static constexpr auto all = std::to_array<Choice>({
        {"found", "Found", "A path was found."},
        {"no-path", "No path", "There is no path: the goal cannot be reached from the start."},
        {"start-blocked", "Start blocked", "The start is blocked."},
        {"goal-blocked", "Goal blocked", "The goal is blocked."},
        {"partial", "Partial", "The goal cannot be reached. The path ends at the nearest cell."},
        {"wrong-step", "Wrong step", "The answer is followed as far as its first wrong step."},
    });
    return all;
}

/// A link that a path takes.
struct TakenLink {
    std::size_t arrival; ///< The index in the path of the cell that it leads to.
    int link;            ///< Its index in the map.
};

struct SearchResult {
    Status status = Status::NoPath;
    std::vector<CellId> path; ///< Every cell, both ends included; empty where there is none.
    /// The index in `path` of each stop that was reached, the start first.
    std::vector<std::size_t> stopIndices;
    std::vector<TakenLink> links;
    /// The stop that is blocked or cut off, where the status is not Found.
    std::size_t failedStop = 0;
    double cost = 0;
    double length = 0;
    std::uint64_t expanded = 0;
    std::uint64_t reopened = 0;   ///< How many of those were of a cell that had been closed before.
    std::vector<CellId> meetings; ///< Where the two sides of each leg met, if it had two.
    double milliseconds = 0;
    double prepareMilliseconds = 0; ///< Before those, as for the legal moves or a margin.
    /// With many goals: the target at which the path ends, or else those that were not reached.
    std::optional<std::uint32_t> target;
    std::vector<std::uint32_t> missedTargets;

    bool hasPath() const { return !path.empty(); }
};

} // namespace pathsmith
