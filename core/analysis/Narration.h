#pragma once

#include "core/analysis/Solution.h"

namespace pathsmith {

/// How g, h and f are written: as they are, or times ten and whole, for the textbook 10 and 14.
struct NumberStyle {
    bool timesTen = false;

    QString operator()(double value) const;
};

/// One sentence on a step of a recorded search: what was taken, why, and what that changed.
QString describeStep(const Solution &solution, Step step, NumberStyle number);

/// Such as "Improved from 19, 5: g 21".
QString describeEvent(const Solution &solution, const CellEvent &event, NumberStyle number);

} // namespace pathsmith
