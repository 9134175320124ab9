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

/// Checks a project's routes, always by an optimal search. It is quickest where those of one unit
/// follow each other.
class RouteChecker {
public:
    /// `earlier` is any graph whose moves may be of use.
    explicit RouteChecker(Project project, GraphPtr earlier = {})
        : m_project(std::move(project)), m_graph(std::move(earlier))
    {}

    RouteCheck check(const Route &route, Progress &progress);

private:
    Project m_project;
    GraphPtr m_graph;
    std::optional<Pathfinder> m_finder;
    std::optional<LineFinder> m_lineFinder;
};

/// Such as "at most 120" or "unreachable"; empty where nothing is expected.
QString describe(const Expectation &expect, int digits, double scale = 1);

/// The first route that needs a path, has one on `before`, and has none on `after`.
std::optional<std::size_t> firstCutRoute(const Project &before, const Project &after,
                                         Progress &progress);

/// A route between far-apart cells that can be walked; nothing if no cell is open.
std::optional<Route> farApartRoute(const Map &map, const Movement &movement,
                                   const Progress &progress);

/// The same, but clear of the walls where the map has room. The very farthest cells of a scanned
/// building lie in some crack, or outside it.
std::optional<Route> roomyRoute(const Map &map, const Movement &movement, const Progress &progress);

} // namespace pathsmith
