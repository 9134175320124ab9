#pragma once

#include "core/base/Progress.h"
#include "core/level/Level.h"
#include "core/level/Vocabulary.h"

namespace pathsmith {

/// What the properties of all things in a level say, in the level's own order.
struct LevelMeanings {
    std::vector<PropertyMeaning> ofTile;
    std::vector<PropertyMeaning> ofLayer;
    std::vector<std::vector<PropertyMeaning>> ofObject; ///< By layer.
};

/// Lets what is specific beat what is general. Each proposal that blocks gets an exception for the
/// things that it selects though they say that they are open, and for what lies under something
/// walkable.
void addWallExceptions(const Level &level, const LevelMeanings &meanings,
                       std::vector<ProposedRule> &proposals, const Progress &progress);

/// Removes the proposals that select no cell and make no fence. The first is "all", and stays.
void dropIdleProposals(const Level &level, std::vector<ProposedRule> &proposals,
                       const Progress &progress);

/// The selector for a thing's own word that it is open, or open on some sides. Empty if it has
/// none.
QString openingSelector(const ClassesAndProperties &traits, const PropertyMeaning &meaning);

} // namespace pathsmith
