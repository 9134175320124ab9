#pragma once

#include "core/base/Progress.h"
#include "core/level/world/World.h"

namespace pathsmith {

/// One list of rules under which each level reads as it does by its own proposals. A rule that
/// would change a level that did not propose it is kept to the levels that did.
std::vector<ProposedRule> mergedProposals(const std::vector<LevelPart> &parts,
                                          const Progress &progress);

} // namespace pathsmith
