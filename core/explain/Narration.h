#pragma once

#include "core/explain/CellTrace.h"
#include "core/solution/NumberStyle.h"

namespace pathsmith {

/// How f is made of g and h, where that is more than their sum, and what h is made of.
QString describeEstimate(const CellTrace &trace, const CellEvent &state, NumberStyle number);

struct GuessResult {
    bool isRight;
    QString reason;
};

/// Judges a guess at the cell that the step after `step` takes. There must be such a step.
GuessResult judgeGuess(const CellTrace &trace, Step step, CellId guess, NumberStyle number);

/// Such as "Improved from 19, 5: g 21".
QString describeEvent(const CellTrace &trace, const CellEvent &event, NumberStyle number);

} // namespace pathsmith
