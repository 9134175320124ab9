#pragma once

#include "core/analysis/Repairer.h"
#include "core/analysis/RouteCheck.h"

#include <QDeadlineTimer>

#include <deque>

namespace pathsmith {

/// Checks a project's routes, always by an optimal search, and on all cores. Given the project
/// again after an edit, it searches only the routes that the edit can have changed.
class RouteChecker {
public:
    /// With `repairs`, the first few routes of a large map each keep a Repairer.
    explicit RouteChecker(bool repairs = false) : m_repairs(repairs) {}

    /// `hint` is any graph whose moves may be of use.
    void setProject(Project project, GraphPtr hint = {});
    const Project &project() const { return m_project; }

    using Checks = std::vector<std::pair<std::size_t, RouteCheck>>;
    /// Takes the indices of routes off the front of `pending`, at least one, and checks them until
    /// the time is up. It is quickest where those of one unit follow each other.
    Checks checkSome(std::deque<std::size_t> &pending, Progress &progress,
                     QDeadlineTimer deadline = QDeadlineTimer::Forever);

    /// How many searches have been run in all.
    std::uint64_t searchCount() const { return m_searches; }

private:
    /// What is known for one unit.
    struct Walk {
        GraphPtr graph;
        bool isCurrent = false;
        std::map<std::vector<CellId>, SearchResult> optima; ///< By their stops.
        std::size_t cellsKept = 0;
    };
    /// What one thread searches with.
    struct Lane {
        std::optional<Pathfinder> cells;
        std::optional<LineFinder> lines;
    };

    Walk &walkOf(const QString &unit, Progress &progress);
    RouteCheck check(std::size_t index, const Walk &walk, Lane &lane, Progress &progress);

    bool m_repairs;
    Project m_project;
    GraphPtr m_hint;
    std::map<QString, Walk> m_walks;
    std::deque<Repairer> m_repairers; ///< For the first routes.
    GraphPtr m_laneGraph;
    std::deque<Lane> m_lanes;
    std::atomic<std::uint64_t> m_searches = 0;
};

} // namespace pathsmith
