#pragma once

#include "core/solution/Solution.h"
#include "core/solve/CellSolver.h"

#include <future>

namespace pathsmith {

/// Answers one route again and again while its map is edited, each time from what it knows already.
///
/// It keeps a CostToGoalField, and makes a new one on a thread of its own whenever the
/// old one has worn out. Only one thread at a time may use it, isPrepared() apart.
class Repairer {
public:
    Repairer() = default;
    Repairer(const Repairer &) = delete;
    Repairer &operator=(const Repairer &) = delete;
    ~Repairer() { m_stop.cancel(); }

    /// Whether a map is large enough for a repair to be noticeably quicker than a search.
    static bool suits(const Map &map)
    {
        return map.shape->isRegular() && map.shape->cellCount() > 70'000;
    }

    /// What solve() gives, but by a repair where it can be: where the problem is not to be
    /// recorded, and its search is an optimal one. The cost is then the same, and the path one of
    /// the cheapest.
    Solution solve(const Problem &problem, Progress &progress);

    /// Whether the next answer is likely to be a repair.
    bool isPrepared() const { return m_isPrepared && m_wasOptimal; }
    /// Waits for the preparation under way. False if there was none.
    bool finishPreparing();

private:
    void prepare(const GraphPtr &graph, CellId goal);
    void catchUp(const GraphPtr &graph);
    Solution repair(const GraphPtr &graph, const Problem &problem, Progress &progress);

    PreparedData m_prepared;
    std::optional<CostToGoalField> m_field;
    std::optional<CellSolver> m_solver;
    std::atomic<bool> m_isPrepared = false;
    std::atomic<bool> m_wasOptimal = false; ///< Only an optimal search can be repaired.
    Progress m_stop;
    std::future<CostToGoalField> m_coming;
};

} // namespace pathsmith
