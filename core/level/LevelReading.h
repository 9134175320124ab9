#pragma once

#include "core/level/RuleEngine.h"

namespace pathsmith {

/// What the rules make of one level.
struct PartReading {
    std::vector<RuleNumber> last; ///< For each cell.
    std::vector<Fences> fences;   ///< For each rule.
};

/// What the rules make of each cell. It also fills the source's counts, fences and doors, and
/// renews the links of "link:" rules.
Cells readByRules(Project &project, const Progress &progress);

/// Reads the level by the rules. Painted cells stay as they are.
void applyRules(Project &project, const Progress &progress);

} // namespace pathsmith
