#pragma once

#include "core/search/BestFirstSearch.h"
#include "core/search/JumpTable.h"

#include <optional>
#include <unordered_map>

namespace pathsmith {

/// A number of expansions. Step 0 is before the first; step n is just after the nth.
using Step = std::uint32_t;

/// When something first happened to a cell, and in which direction's search. Zero is "never".
struct StepStamp {
    std::uint32_t bits;

    static StepStamp at(Step step, Direction direction)
    {
        return {(step + 1) << 1 | std::uint32_t(direction)};
    }

    bool isSet() const { return bits != 0; }
    /// Grows with the step; "never" wraps round to come last.
    std::uint32_t order() const { return bits - 2; }
    bool happenedBy(Step step) const { return order() < (step + 1) << 1; }
    Step step() const { return order() >> 1; }
    Direction direction() const { return Direction(bits & 1); }
};

/// Enough to colour a cell at any step.
struct CellStamps {
    StepStamp found;
    StepStamp closed;
};

/// Something that happened to a cell.
struct CellEvent {
    enum class Kind : std::uint8_t { Found, Improved, Reopened, Explored };

    Kind kind = Kind::Found;
    Step step = 0;
    CellId cell = noCell;
    CellId parent = noCell; ///< noCell at an origin.
    std::uint32_t search = 0;
    double g = 0;

    bool isOpen() const { return kind != Kind::Explored; }
};

using CellHistory = QVarLengthArray<CellEvent, 8>;

/// The record of a search, from which any step is read at once.
///
/// It holds one entry for each expansion, with a bit for each neighbour that improved. A cell's
/// history is pieced together from its neighbours' entries, so the record's size does not depend
/// on how often cells improve.
class CellRecord {
public:
    /// `countsMoves` says that g is a number of moves, not a cost. `jumps` may be null.
    CellRecord(GraphPtr graph, bool countsMoves, std::shared_ptr<const JumpTable> jumps);

    const Graph &graph() const { return *m_graph; }
    Step stepCount() const { return Step(m_expansions.size()); }
    /// The cell taken at a step from 1, and its g then.
    CellId cellAt(Step step) const { return m_expansions[step - 1].cell; }
    double gAt(Step step) const
    {
        return m_gs.empty() ? m_lastCosts.g(cellAt(step)) : m_gs[step - 1];
    }
    std::uint32_t searchAt(Step step) const;
    TieOutcome tieAt(Step step) const { return m_expansions[step - 1].tie; }
    /// What a step from 1 did to the cell that it took.
    CellEvent takenAt(Step step) const
    {
        return {CellEvent::Kind::Explored, step, cellAt(step), noCell, searchAt(step), gAt(step)};
    }
    /// Which leg of the route a search searches, from 0.
    std::size_t legOf(std::uint32_t search) const { return search / (isTwoWay() ? 2 : 1); }
    const LazyArray<CellStamps> &stamps() const { return m_stamps; }

    bool isTwoWay() const { return m_origins.size() > 1 && directionOf(1) == Direction::Backward; }
    Direction directionOf(std::uint32_t search) const { return m_origins[search].direction; }
    double h(CellId cell, std::uint32_t search) const
    {
        return m_origins[search].priority.estimate().at(m_graph->shape(), cell);
    }
    double f(const CellEvent &event) const
    {
        return m_origins[event.search].priority.f(event.g, h(event.cell, event.search));
    }

    /// Whether a cell has been closed by a step, and was never expanded again.
    bool isSettled(CellId cell, Step step) const
    {
        return m_stamps[cell].closed.happenedBy(step) && m_repeats[cell] == 0;
    }

    /// Everything that ever happens to a cell, in order.
    CellHistory history(CellId cell) const;
    /// The last thing that had happened to a cell by a step, in any search or in the one given.
    std::optional<CellEvent> stateAt(CellId cell, Step step,
                                     std::optional<std::uint32_t> search = {}) const;
    /// What a step from 1 did to other cells.
    std::vector<CellEvent> changesAt(Step step) const;
    /// The best way to a cell known at a step, from its origin; empty if it is not yet found.
    std::vector<CellId> pathTo(CellId cell, Step step) const;

    /// For each step, the step that gave its cell the parent that it then had; 0 for an origin.
    /// Item 0 is unused.
    std::vector<Step> parentSteps(const Progress &progress) const;

    struct Jump {
        Step step;
        CellId to;
    };
    /// Whether jump point search made it.
    bool hasJumped() const { return m_jumpTable != nullptr; }
    /// The straight runs of cells that such a search looked along at a step from 1.
    std::vector<std::array<CellId, 2>> scansAt(Step step, CellId goal) const;
    /// The jumps, or else the links, that led somewhere better, in order of step.
    const std::vector<Jump> &jumps() const { return m_jumps; }

private:
    friend class CellRecorder;

    struct Expansion {
        CellId cell;
        MoveMask improved;
        Direction direction;
        TieOutcome tie;
    };

    struct SearchStart {
        Priority priority;
        CellId cell;
        Step step;
        Direction direction;
    };

    Step lastExpansion(CellId cell) const
    {
        if (!m_stamps[cell].closed.isSet())
            return 0;
        return m_repeats[cell] != 0 ? m_repeats[cell] : m_stamps[cell].closed.step();
    }

    /// The same cell's expansion before this one, or 0.
    Step expansionBefore(Step step) const;
    void addArrivals(CellId cell, CellHistory &history) const;
    /// With no length, it is by a link.
    CellEvent arrivalAt(Step step, CellId cell, std::optional<double> length) const;

    GraphPtr m_graph;
    bool m_countsMoves;
    std::shared_ptr<const JumpTable> m_jumpTable;
    std::vector<Expansion> m_expansions;
    std::vector<double> m_gs; ///< For each step. Empty where m_lastCosts has them.
    NodeTable m_lastCosts;
    std::vector<std::pair<Step, Step>>
        m_previous; ///< Each repeated expansion, and the one before it.
    LazyArray<CellStamps> m_stamps;
    LazyArray<Step> m_repeats;          ///< The last expansion of cells that had more than one.
    std::vector<SearchStart> m_origins; ///< One for each search.
    std::vector<Jump> m_jumps;
    std::unordered_multimap<CellId, Step> m_jumpsInto;
};

/// The listener that writes a CellRecord.
class CellRecorder {
public:
    /// Without `keepsCosts`, adoptCosts() must follow.
    CellRecorder(CellRecord &trace, bool keepsCosts);
    void adoptCosts(NodeTable nodes)
    {
        nodes.keepOnlyCosts();
        m_trace.m_lastCosts = std::move(nodes);
    }

    void began(const Priority &priority, CellId origin, Direction direction);
    void took(Direction direction, OpenEntry entry, const SearchMemory &memory)
    {
        const CellId cell = entry.cell();
        m_stamp = StepStamp::at(++m_step, direction);
        m_current = &m_trace.m_expansions.emplace_back(
            CellRecord::Expansion{cell, 0, direction, memory.open.tieWonBy(entry, memory.nodes)});
        if (m_keepsCosts)
            m_trace.m_gs.push_back(memory.nodes.g(cell));
        if (m_trace.m_stamps[cell].closed.isSet())
            noteRepeat(cell);
        else
            m_trace.m_stamps[cell].closed = m_stamp;
    }
    void prefetch(CellId cell) const { fetchEarly(&m_trace.m_stamps[cell]); }

    void reached(CellId cell, int move)
    {
        StepStamp &found = m_trace.m_stamps[cell].found;
        found = found.isSet() ? found : m_stamp;
        if (move == jumpMove)
            noteJump(cell);
        else
            m_current->improved |= MoveMask(1 << move);
    }

private:
    void noteRepeat(CellId cell);
    void noteJump(CellId cell);

    CellRecord &m_trace;
    bool m_keepsCosts;
    CellRecord::Expansion *m_current = nullptr;
    Step m_step = 0;
    StepStamp m_stamp = {};
};

} // namespace pathsmith
