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

    bool passed() const { return failure.isEmpty(); }

    /// `optimum` must come from an optimal search.
    static RouteCheck of(const Expectation &expect, SearchResult optimum,
                         std::optional<PathLine> line = {});
};

/// Such as "at most 120" or "unreachable"; empty where nothing is expected.
QString describe(const Expectation &expect, int digits, double scale = 1);

/// The first route that needs a path, has one on `before`, and has none on `after`. `prepared` is
/// reused where it still holds, and brought up to date for next time.
std::optional<std::size_t> firstCutRoute(const Project &before, const Project &after,
                                         PreparedData &prepared, Progress &progress);

/// A project's map as the unit of that name sees it.
GraphPtr graphFor(const Project &project, const QString &unit, const Progress &progress,
                  const Graph *earlier = nullptr);

} // namespace pathsmith
