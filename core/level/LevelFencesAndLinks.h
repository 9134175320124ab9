#pragma once

#include "core/level/Level.h"
#include "core/level/LevelShift.h"
#include "core/level/RuleEngine.h"
#include "core/map/Project.h"

namespace pathsmith {

// The fences and links that rules make of a level.

/// For each selector, the fences that it would make as a wall: where something that it selects lies
/// between two centres and covers neither, or closes a side. An empty selector makes none.
std::vector<Fences> fencesSelected(const Level &level, const QStringList &selectors,
                                   const Progress &progress);

/// A link from each object that has a reference of this name to the object that it means. Two that
/// mean each other get one link both ways.
Links linksSelected(const Level &level, const QString &property);

/// Fills the link's fences and its `made`, and renews the map's links that rules make. `last` is
/// from decidingRules(). A fence falls where later rules take the cells on both of its sides.
void readFencesAndLinks(Project &project, const std::vector<RuleNumber> &last,
                        const Progress &progress);

/// Lays the user's own fences and links from `old` on a new reading, in which all cells have moved
/// by `shift`. Returns what the user should be told.
QStringList carryFencesAndLinks(const Project &old, Project &project, const CellShift &shift);

} // namespace pathsmith
