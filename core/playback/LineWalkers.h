#pragma once

#include "core/analysis/Solution.h"
#include "core/paint/Scene.h"

namespace pathsmith {

/// Walkers under any-angle travel. No field leads down a line, so when the map changes each one
/// gets a line of its own, from where it is.
class LineWalkers {
public:
    struct Walker {
        int number;
        Place at;
        std::size_t leg = 0;
        Polyline ahead = {}; ///< The rest of its leg, the next point last.
        bool isWaiting = false;
    };
    struct Plan {
        std::vector<Polyline> legs;  ///< Reversed; empty where there is no way.
        std::map<int, Polyline> own; ///< By the walkers' numbers.
        double cost = 0;
    };

    const std::vector<Walker> &walkers() const { return m_walkers; }
    static Plan makePlan(const Problem &problem, const std::vector<Walker> &walkers,
                         Progress &progress);
    void adopt(Plan plan);
    /// Returns how many arrived.
    int advance(double seconds, const Map &map);

private:
    std::optional<Plan> m_plan;
    std::vector<Walker> m_walkers;
    double m_costPerSecond = 0;
    double m_untilNext = 0;
    int m_sent = 0;
};

} // namespace pathsmith
