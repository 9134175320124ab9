#pragma once

#include "core/analysis/Solution.h"

namespace pathsmith {

/// What one expansion makes of one neighbour.
struct Look {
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

/// The neighbours that a step from 1 looks at, in order; for jump point search, the jump points
/// that it reaches. The solution must have a trace.
std::vector<Look> looksAt(const Solution &solution, Step step);

/// A point in playback: just after a whole step, or within the next.
struct Moment {
    Step step = 0;
    /// 1 once the next step has taken its cell, and one more for each of its looks.
    int part = 0;
};

/// How many parts the step after `step` has; 0 where it cannot be split.
int partsAfter(const Solution &solution, Step step);

} // namespace pathsmith
