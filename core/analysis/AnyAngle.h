#pragma once

#include "core/analysis/Solution.h"
#include "core/sight/SightSearch.h"

namespace pathsmith {

/// Answers any-angle queries on one graph, one at a time.
class LineFinder {
public:
    /// Uses `ground` only if it fits the graph.
    LineFinder(GraphPtr graph, const Strategy &strategy, Progress &progress,
               std::shared_ptr<const Ground> ground = {});

    /// The line between two places alone, without the triangles that it crosses.
    Course course(const Site &start, const Site &goal, SightTrace *trace, const Progress &progress);
    const Ground &ground() const { return *m_ground; }
    /// Prepares further, if so many queries would repay that.
    void expect(std::size_t queries, const Progress &progress)
    {
        if (queries >= 100 && m_graph->isUniform())
            m_search.placeLandmarks(progress);
    }

    /// Of the problem, it takes the stops, `nearest` and `recorded`.
    Solution solve(const Problem &problem, Progress &progress);

private:
    Status searchLegs(const Problem &problem, SightTrace *trace, Solution &solution,
                      const Progress &progress);
    void addRun(std::vector<QPointF> points, const Place &from, const Place &to,
                Solution &solution) const;

    GraphPtr m_graph;
    Strategy m_strategy;
    QString m_note;
    std::shared_ptr<const Ground> m_ground;
    SightSearch m_search;
};

} // namespace pathsmith
