#pragma once

#include "core/solution/Solution.h"

#include <deque>

namespace pathsmith {

/// A point that a walker goes straight to.
struct Waypoint {
    QPointF point;
    std::size_t leg;     ///< Of the route, from 0.
    double linkCost = 0; ///< For each unit of length, where the way here is along a link.
};

using Waypoints = std::deque<Waypoint>;

struct Walker {
    QPointF point;
    std::optional<double> height; ///< Keeps it on its own floor.
    QPointF sway;                 ///< Keeps walkers on one cell from hiding each other.
    Waypoints ahead;              ///< Empty while it is cut off.
    std::size_t leg = 0;
};

struct WalkPlan {
    Waypoints route;             ///< Empty where there is no path.
    std::vector<Walker> walkers; ///< Each with its way from where it stands.
};

/// A walker that is off the solution's path gets a search of its own. On a large map, that is only
/// as far as the nearest point of the path.
WalkPlan planWalk(const Query &asked, const Solution &solution, std::vector<Walker> walkers,
                  Progress &progress);

} // namespace pathsmith
