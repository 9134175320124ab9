#pragma once

#include "core/level/CellMoves.h"
#include "core/level/Level.h"
#include "core/level/RuleEngine.h"
#include "core/map/Project.h"

namespace pathsmith {

// The fences and links that rules make of a level.

/// For each selector, the fences that it would make as a wall: where something that it selects lies
/// between two centres and covers neither, or closes a side. An empty selector makes none.
std::vector<Fences> fencesSelected(const Level &level, const QStringList &selectors,
                                   const Progress &progress);

/// For a "link:" selector: a link from each object that has a reference of that name to the object
/// that it means. Two that mean each other get one link both ways.
Links linksSelected(const Level &level, const QString &selector);

/// For each of the rules of a single level, the fences that it makes. `last` is from
/// decidingRules(). A fence falls where later rules take the cells on both of its sides.
std::vector<Fences> standingFences(const Level &level, std::span<const Rule> rules,
                                   const Project &project, const std::vector<RuleNumber> &last,
                                   const Progress &progress);

/// Renews the map's links that "link:" rules make, and counts them in the source's `made`. A link
/// that the user has named or priced keeps that, wherever the level moves its ends.
void renewLinks(Project &project);

/// Lays the user's own fences and links from `old` on a new reading, in which the cells have moved.
/// Returns what the user should be told.
QStringList carryFencesAndLinks(const Project &old, Project &project, const CellMoves &moves);

} // namespace pathsmith
