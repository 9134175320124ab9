#pragma once

#include "core/map/Project.h"
#include "core/search/Pathfinder.h"
#include "core/solve/Solver.h"

namespace pathsmith {

/// A route's true optimum, held against its expectations.
struct RouteCheck {
    std::optional<double> cost; ///< Unset where there is no path.
    QString failure;            ///< Empty where the route passes.
    SearchResult optimum;
    std::optional<PathLine> line = {}; ///< On a mesh.
    QStringList details = {};          ///< Where it fails for want of targets, a line for each.

    bool passed() const { return failure.isEmpty(); }

    /// `optimum` must come from an optimal search.
    static RouteCheck of(const Expectation &expect, SearchResult optimum,
                         std::optional<PathLine> line = {});
};

/// Such as "at most 120" or "unreachable"; empty where nothing is expected.
QString describe(const Expectation &expect, int digits, double scale = 1);

/// A route that an edit harms.
struct CutRoute {
    std::size_t index;
    bool isTrap; ///< It keeps its path, but gains a point of no return.
};

/// Whether a guard has anything to keep true of a route.
inline bool isGuarded(const Route &route)
{
    return route.expect.needsPath() || route.expect.forbidsTraps();
}

/// The first route that needs a path and loses it or one of its targets between `before` and
/// `after`, or that must have no point of no return and gains one. `prepared` is
/// reused where it still holds, and brought up to date for next time.
std::optional<CutRoute> firstCutRoute(const Project &before, const Project &after,
                                      PreparedData &prepared, Progress &progress);

/// A project's map as the unit of that name sees it.
GraphPtr graphFor(const Project &project, const QString &unit, const Progress &progress,
                  const Graph *earlier = nullptr);

} // namespace pathsmith
