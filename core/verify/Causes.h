#pragma once

#include "core/solution/Problem.h"
#include "core/verify/Answer.h"
#include "core/verify/Mistakes.h"

namespace pathsmith {

/// One mistake, or two together.
using Cause = std::vector<Mistake>;

/// The flags that stand for it on a map.
QString flagsOf(const Cause &cause, const Map &map);

/// The usual mistakes under which a wrong answer would be right as a whole, the simplest first.
/// Pairs of them are tried only where no single one will do, and the map is small.
std::vector<Cause> findCauses(const Problem &problem, AnswerKind kind,
                              std::span<const QPoint> positions, Progress &progress);

} // namespace pathsmith
