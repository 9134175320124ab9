#pragma once

#include "core/level/Targets.h"
#include "core/search/Graph.h"

namespace pathsmith {

/// The open cells at which a search reaches each of a route's targets.
class GoalCells {
public:
    struct Arrival {
        CellId cell;
        std::uint32_t target;

        auto operator<=>(const Arrival &) const = default;
    };

    GoalCells(const Graph &graph, TargetsPtr targets, const Progress &progress);

    const Targets &targets() const { return *m_targets; }
    bool contains(CellId cell) const { return m_isGoal[cell]; }
    /// Each once, in order.
    const std::vector<CellId> &cells() const { return m_cells; }
    /// In order of cell.
    const std::vector<Arrival> &arrivals() const { return m_arrivals; }
    std::span<const Arrival> at(CellId cell) const
    {
        return std::ranges::equal_range(m_arrivals, cell, {}, &Arrival::cell);
    }

private:
    TargetsPtr m_targets;
    std::vector<Arrival> m_arrivals;
    std::vector<CellId> m_cells;
    std::vector<bool> m_isGoal;
};

using GoalCellsPtr = std::shared_ptr<const GoalCells>;

/// Calls `visit(crossing)` for each edge that leads into a region from a cell outside it.
template <class Visit>
void forEachEdgeInto(const Shape &shape, const Region &region, const Visit &visit)
{
    region.forEach([&](CellId cell) {
        shape.forEachBeside(cell, [&](CellId beside) {
            if (beside != noCell && !region.contains(beside))
                visit(DirectedEdge(beside, shape.edgeBetween(beside, cell)));
        });
    });
}

} // namespace pathsmith
