#pragma once

#include "core/search/CellRecord.h"
#include "core/search/GoalCells.h"
#include "core/search/Guarantee.h"
#include "core/search/JumpTable.h"
#include "core/search/SearchResult.h"

#include <QLineF>

namespace pathsmith {

/// An entry of the open list.
struct OpenItem {
    CellId cell; ///< noCell for a point or a cone of an any-angle search.
    Direction direction;
    double g;
    double h;
    double f;
    QLineF span = {}; ///< Without a cell: the edge that a cone looks through, or a point twice.
};

/// Answers queries on one graph with one strategy, one at a time. Preparing is done once, in the
/// constructor, and memory is reused from query to query.
class Pathfinder {
public:
    /// Uses `landmarks` only if they fit the graph; otherwise builds its own where it needs them.
    /// With `goals`, each route ends at one of those, and its last stop is ignored.
    Pathfinder(GraphPtr graph, const Strategy &strategy, Progress &progress,
               std::shared_ptr<const Landmarks> landmarks = {}, GoalCellsPtr goals = {});

    const Graph &graph() const { return *m_graph; }
    const GraphPtr &sharedGraph() const { return m_graph; }
    /// What really runs: A* stands in where jump point search does not apply.
    const Strategy &strategy() const { return m_strategy; }
    /// Says so where it does; otherwise empty.
    const QString &note() const { return m_note; }
    const std::shared_ptr<const Landmarks> &landmarks() const { return m_landmarks; }

    GuaranteeWithReason guarantee() const;

    /// Goes on to another graph, and keeps its memory. It must be a search that prepares nothing.
    /// From now on, a goal that is shut in is seen to be so at once. `guide` may be null, and must
    /// outlive its use.
    void moveTo(GraphPtr graph, const CostToGoalField *guide);

    /// Finds a path through two or more stops, in order.
    SearchResult find(std::span<const CellId> stops, Progress &progress);

    /// The same search, recorded.
    std::pair<SearchResult, CellRecord> record(std::span<const CellId> stops, Progress &progress);

    /// The open list after `step` expansions, in the order in which it would be emptied. Of two
    /// sides, all of the one whose turn it is come first.
    std::vector<OpenItem> openListAt(std::span<const CellId> stops, Step step, Progress &progress);

private:
    template <class Listener> class Query;

    Priority priorityFor(CellId start, CellId goal, Direction direction) const;
    Priority priorityForGoals(CellId start) const;
    void adaptToGoals();

    GraphPtr m_graph;
    Strategy m_strategy;
    GoalCellsPtr m_goals;
    QString m_note;
    std::shared_ptr<const Landmarks> m_landmarks;
    std::shared_ptr<const JumpTable> m_jumps;
    const CostToGoalField *m_guide = nullptr;
    bool m_looksRoundGoal = false;
    std::array<SearchMemory, 2> m_memory; ///< For each Direction.
};

/// Empties an open list, in its order.
std::vector<OpenItem> drainOpenList(SearchMemory &memory, const Priority &priority,
                                    const Shape &shape, Direction direction,
                                    const Progress &progress);

/// Adds a chain of cells to a path that ends at the first of them. The cost is summed afresh: after
/// a reopening, a path may be cheaper than its goal's g.
void appendChain(const Graph &graph, std::span<const CellId> chain, SearchResult &result);

/// The cheapest path through the stops, whatever the user's strategy.
SearchResult findOptimum(GraphPtr graph, std::span<const CellId> stops, Progress &progress,
                         GoalCellsPtr goals = {});

/// Whether `cost` is dearer than `other` by more than rounding could explain.
inline bool isDearer(double cost, double other)
{
    return cost > other * (1 + 1e-9);
}

} // namespace pathsmith
