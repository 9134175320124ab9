#pragma once

#include "core/analysis/Looks.h"
#include "core/analysis/NumberStyle.h"

namespace pathsmith {

/// One sentence on a step of a recorded search: what was taken, why, and what that changed.
QString describeStep(const Solution &solution, Step step, NumberStyle number);

/// The same, also for a part of a step.
QString describeMoment(const Solution &solution, Moment moment, NumberStyle number);

/// How f is made of g and h, where that is more than their sum, and what h is made of.
QString describeEstimate(const Solution &solution, const CellEvent &state, NumberStyle number);

struct Verdict {
    bool isRight;
    QString reason;
};

/// Judges a guess at the cell that the step after `step` takes. There must be such a step.
Verdict judgeGuess(const Solution &solution, Step step, CellId guess, NumberStyle number);

/// Such as "Improved from 19, 5: g 21".
QString describeEvent(const Solution &solution, const CellEvent &event, NumberStyle number);

} // namespace pathsmith
