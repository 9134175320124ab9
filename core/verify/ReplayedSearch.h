#pragma once

#include "core/search/Landmarks.h"
#include "core/search/Priority.h"

#include <functional>
#include <queue>

namespace pathsmith {

/// A best-first search in which the caller says which cell is taken, so that somebody else's order
/// can be held against the open list that it should have had.
class ReplayedSearch {
public:
    /// The two ways of writing a depth-first search: a cell goes on the stack only when it is first
    /// found, or each time, as recursion has it.
    enum class Stacking : std::uint8_t { Once, EachTime };
    /// Among cells of equal f, and among equally cheap parents, the lowest wins.
    using TieOf = std::function<std::uint32_t(CellId cell, CellId parent)>;

    ReplayedSearch(const Graph &graph, const Strategy &strategy, CellId start, CellId goal,
                   std::shared_ptr<const Landmarks> landmarks, Stacking stacking = Stacking::Once,
                   TieOf tieOf = {});

    bool isFound(CellId cell) const { return m_nodes[cell].state != Unseen; }
    bool isOpen(CellId cell) const { return m_nodes[cell].state == Open; }
    /// Whether a program that counts in `float` may have reopened it, for a way that is as cheap.
    bool mayBeReopened(CellId cell) const { return m_nodes[cell].state == Rivalled; }

    // These hold for a cell that has been found.
    double g(CellId cell) const { return m_nodes[cell].g; }
    double h(CellId cell) const { return m_priority.estimate().at(m_graph.shape(), cell); }
    /// What the algorithm takes the least of.
    double f(CellId cell) const;
    CellId parent(CellId cell) const { return m_nodes[cell].parent; }
    /// How far two sums near `value` may differ by the rounding of `float`.
    double roundingAt(double value) const;

    /// An open cell of least f; noCell if none is open.
    CellId best();
    void expand(CellId cell);

private:
    enum State : std::uint8_t { Unseen, Open, Closed, Rivalled };

    struct Node {
        double g;
        CellId parent;
        std::uint32_t foundAt : 30; ///< The step at which it last went on the open list.
        std::uint32_t state : 2;
    };
    struct Entry {
        double f;
        std::uint32_t tie;
        CellId cell;
        std::uint32_t foundAt;

        bool operator<(const Entry &other) const
        {
            return f > other.f || (f == other.f && tie > other.tie);
        }
    };

    void offer(CellId cell, CellId parent, double g);
    void open(CellId cell, CellId parent, double g);

    const Graph &m_graph;
    Strategy m_strategy;
    Priority m_priority;
    Stacking m_stacking;
    TieOf m_tieOf;
    LazyArray<Node> m_nodes;
    std::priority_queue<Entry> m_open;
    std::uint32_t m_step = 0;
};

} // namespace pathsmith
