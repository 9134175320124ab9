#pragma once

#include "core/level/Targets.h"

namespace pathsmith {

/// What a start can reach.
struct Reach {
    struct Outcome {
        /// Where the target is reached, or else one of its own cells; noCell if it has none.
        CellId cell = noCell;
        Place place = {};                ///< The same as a route end.
        std::optional<double> cost = {}; ///< Unset where it is not reached.
        bool returns = false;            ///< There is a way back to the start from that cell.
    };

    TargetsPtr targets;
    std::vector<Outcome> outcomes = {}; ///< One for each target.
    // One for each cell. All are false where the start is blocked.
    std::vector<bool> reached = {};
    std::vector<bool> stranded = {}; ///< Reached, but with no way back to the start.
    std::vector<bool> traps = {};    ///< Reached, but with no way on to any target.
    CellId reachedCount = 0;
    CellId strandedCount = 0;
    CellId trapCount = 0;
    /// With a budget, each reached cell and its cost, in order of cell.
    std::vector<std::pair<CellId, double>> range = {};

    /// The indices of the targets that are not reached.
    std::vector<std::uint32_t> unreached() const
    {
        std::vector<std::uint32_t> indices;
        for (std::uint32_t target = 0; target < outcomes.size(); ++target) {
            if (!outcomes[target].cost)
                indices.push_back(target);
        }
        return indices;
    }

    /// Notes what is known of a cell that is reached. It may be told of one cell several times.
    void addCell(CellId cell, bool returns, bool leadsToTarget)
    {
        const auto mark = [cell](std::vector<bool> &cells, CellId &count) {
            count += cells[cell] ? 0 : 1;
            cells[cell] = true;
        };
        mark(reached, reachedCount);
        if (!returns)
            mark(stranded, strandedCount);
        if (!leadsToTarget)
            mark(traps, trapCount);
    }

    /// One in which no cell and no target is reached.
    static Reach ofNothing(const Shape &shape, TargetsPtr targets)
    {
        Reach reach = {std::move(targets)};
        for (const Target &target : reach.targets->all)
            reach.outcomes.push_back({target.firstCell(), target.placeOn(shape)});
        reach.reached = reach.stranded = reach.traps = std::vector<bool>(shape.cellCount());
        return reach;
    }
};

} // namespace pathsmith
