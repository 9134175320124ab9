#pragma once

#include "core/solution/Solution.h"

namespace pathsmith {

/// What one expansion makes of one neighbour.
struct NeighbourCheck {
    enum class Kind : std::uint8_t {
        Wall,
        Barred, ///< It is open, but a corner or a fence is in the way.
        Closed, ///< And the search does not reopen.
        NotCheaper,
        New,
        Cheaper,
        Reopened,
    };

    Kind kind;
    CellId cell;
    // What the way there adds to g is length × cost. A link's whole cost is its length here.
    double length = 0;
    double cost = 1;
    std::optional<double> oldG = {};

    bool changes() const { return kind >= Kind::New; }
};

/// The trace of a search from cell to cell.
class CellTrace : public Trace, public CellRecord {
public:
    CellTrace(CellRecord record, Solution solution)
        : CellRecord(std::move(record)), m_solution(std::move(solution))
    {}

    Step stepCount() const override { return CellRecord::stepCount(); }
    int partsAfter(Step step) const override
    {
        return step < stepCount() ? 1 + int(checksAt(step + 1).size()) : 0;
    }
    std::vector<OpenItem> openList(Step step, Progress &progress) const override;
    QString story(PlaybackPosition position, NumberStyle number) const override;
    std::vector<CodeLine> pseudocode() const override;
    CodeLine::Part codePartAt(PlaybackPosition position) const override;
    void forEachEvent(const std::function<void(const TraceEvent &)> &visit,
                      Progress &progress) const override;
    const CellTrace *cells() const override { return this; }

    /// What the search found. It has no trace of its own.
    const Solution &solution() const { return m_solution; }

    /// The neighbours that a step from 1 checks, in order; for jump point search, the jump points
    /// that it reaches.
    std::vector<NeighbourCheck> checksAt(Step step) const;

private:
    Solution m_solution;
};

} // namespace pathsmith
