#pragma once

#include "core/check/RouteCheck.h"

namespace pathsmith {

/// Whether a route's check takes more than the path between its stops.
inline bool needsTargetCheck(const Route &route)
{
    return !route.goals.isPlain() || route.expect.traps.has_value();
}

/// Checks such a route. `solver` must be optimal, and on the map as the route's unit sees it.
RouteCheck checkTargets(const Project &project, const Route &route, Solver &solver,
                        Progress &progress);

/// What a guard keeps from getting worse.
struct RouteHarm {
    /// The stops or targets that must be reached and are not. Goals that select nothing count as
    /// one.
    std::size_t missed = 0;
    bool hasTraps = false; ///< Only where they are forbidden.

    static RouteHarm of(const Project &project, const Route &route, Solver &solver,
                        Progress &progress);
    bool isWorseThan(const RouteHarm &other) const
    {
        return missed > other.missed || (hasTraps && !other.hasTraps);
    }
};

} // namespace pathsmith
