#pragma once

#include "core/check/RouteCheck.h"
#include "core/solve/Repairer.h"

#include <QDeadlineTimer>

#include <deque>

namespace pathsmith {

/// Checks a project's routes, always by an optimal search, and on all cores. Given the project
/// again after an edit, it searches only the routes that the edit can have changed.
class RouteChecker {
public:
    enum class Repairs : std::uint8_t { No, Yes };

    /// With repairs, the first few routes of a large map each keep a Repairer.
    explicit RouteChecker(Repairs repairs = Repairs::No) : m_repairs(repairs == Repairs::Yes) {}

    /// `hint` is whatever another search has prepared on it.
    void setProject(Project project, PreparedData hint = {});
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
    struct UnitCache {
        PreparedData prepared;
        bool isCurrent = false;
        std::map<std::vector<CellId>, SearchResult> optima; ///< By their stops.
        std::size_t cellsKept = 0;
    };

    UnitCache &cacheFor(const QString &unit, Progress &progress);
    RouteCheck check(std::size_t index, const UnitCache &cache, Solver &solver, Progress &progress);

    bool m_repairs;
    Project m_project;
    PreparedData m_hint;
    std::map<QString, UnitCache> m_caches;
    std::deque<Repairer> m_repairers;               ///< For the first routes.
    std::vector<std::unique_ptr<Solver>> m_solvers; ///< One for each thread, all on one graph.
    std::atomic<std::uint64_t> m_searches = 0;
};

} // namespace pathsmith
