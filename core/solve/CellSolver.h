#pragma once

#include "core/solve/Solver.h"

namespace pathsmith {

/// Finds paths from cell to cell, on any shape.
class CellSolver : public Solver {
public:
    CellSolver(GraphPtr graph, const Strategy &strategy, Progress &progress,
               const PreparedData &earlier = {})
        : m_finder(std::move(graph), strategy, progress, earlier.landmarks), m_asked(strategy)
    {}

    Reach reach(const Place &start, TargetsPtr targets, std::optional<double> budget,
                Progress &progress) override;
    Measurement measure(const Place &start, const Place &goal, Progress &progress) override;
    std::vector<bool> connects(const std::vector<std::vector<Place>> &routes,
                               Progress &progress) override;
    PreparedData prepared() const override
    {
        return {m_finder.sharedGraph(), m_finder.landmarks()};
    }
    QString note() const override { return m_finder.note(); }

    /// See Pathfinder::moveTo().
    void moveTo(GraphPtr graph, const CostToGoalField *guide)
    {
        m_finder.moveTo(std::move(graph), guide);
    }

private:
    Solution findPath(const Query &query, const TargetsPtr &targets, Progress &progress) override;

    Pathfinder m_finder;
    Strategy m_asked;
};

} // namespace pathsmith
