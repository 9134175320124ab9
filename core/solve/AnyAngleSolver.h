#pragma once

#include "core/anyangle/IntervalSearch.h"
#include "core/solve/Solver.h"

namespace pathsmith {

/// Finds lines between any two points of a mesh: exactly where all open ground costs the same, and
/// closely where it does not.
class AnyAngleSolver : public Solver {
public:
    AnyAngleSolver(GraphPtr graph, const Strategy &strategy, Progress &progress,
                   const PreparedData &earlier = {});

    Reach reach(const Place &start, TargetsPtr targets, std::optional<double> budget,
                Progress &progress) override;
    Measurement measure(const Place &start, const Place &goal, Progress &progress) override;
    std::vector<bool> connects(const std::vector<std::vector<Place>> &routes,
                               Progress &progress) override;
    void prepareFor(std::size_t queries, const Progress &progress) override;
    PreparedData prepared() const override { return {m_graph, {}, m_navMesh}; }
    QString note() const override { return m_note; }

private:
    Solution findPath(const Query &query, const TargetsPtr &targets, Progress &progress) override;
    /// The line alone, without the triangles that it crosses.
    AnyAngleResult findLine(const MeshPoint &start, const MeshGoals &goals, AnyAngleRecord *trace,
                            const Progress &progress);
    /// The last leg of a route with targets.
    AnyAnglePath findLineToTargets(const MeshPoint &start, AnyAngleRecord *trace,
                                   Solution &solution, const Progress &progress);
    /// Where a line that reaches a target ends.
    Place placeOf(const Target &target, const MeshGoal &goal, QPointF point) const;
    Status searchLegs(const Query &query, AnyAngleRecord *trace, Solution &solution,
                      const Progress &progress);
    void addLine(const AnyAnglePath &line, Place from, const Place &to, Solution &solution) const;
    void addRun(std::vector<QPointF> points, const Place &from, const Place &to,
                Solution &solution) const;

    GraphPtr m_graph;
    Strategy m_strategy;
    QString m_note;
    std::shared_ptr<const NavMesh> m_navMesh;
    IntervalSearch m_search;
};

} // namespace pathsmith
