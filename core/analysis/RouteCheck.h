#pragma once

#include "core/analysis/AnyAngle.h"
#include "core/map/Project.h"
#include "core/search/Pathfinder.h"

namespace pathsmith {

/// A route's true optimum, held against its expectations.
struct RouteCheck {
    std::optional<double> cost; ///< Unset where there is no path.
    QString failure;            ///< Empty where the route passes.
    SearchResult optimum;
    std::optional<Line> line = {}; ///< With any-angle travel.

    bool passed() const { return failure.isEmpty(); }

    /// `optimum` must come from an optimal search.
    static RouteCheck of(const Expectation &expect, SearchResult optimum);
};

/// Such as "at most 120" or "unreachable"; empty where nothing is expected.
QString describe(const Expectation &expect, int digits, double scale = 1);

/// The first route that needs a path, has one on `before`, and has none on `after`. `graph` is any
/// whose moves may be of use, and is left as one for next time.
std::optional<std::size_t> firstCutRoute(const Project &before, const Project &after,
                                         GraphPtr &graph, Progress &progress);

/// A project's map as the unit of that name sees it.
GraphPtr graphFor(const Project &project, const QString &unit, const Progress &progress,
                  const Graph *earlier = nullptr);

/// A route between far-apart cells that can be walked; nothing if no cell is open.
std::optional<Route> farApartRoute(const Map &map, const Movement &movement,
                                   const Progress &progress);

/// The same, but clear of the walls where the map has room. The very farthest cells of a scanned
/// building lie in some crack, or outside it.
std::optional<Route> roomyRoute(const Map &map, const Movement &movement, const Progress &progress);

} // namespace pathsmith
