#pragma once

#include "core/base/Progress.h"
#include "core/level/LevelReading.h"

namespace pathsmith {

// Changes to the rules of a project whose level has been read. The map stays as it is until
// applyRules().

/// Brings the proposed rules into step with the level's proposals. The user's own rules keep their
/// places, and a proposal that has not changed keeps its terrain.
void adoptProposals(Project &project);

/// Whether the user wants no rule for a selector, whatever its exceptions.
bool isDeclined(const LevelSource &source, const QString &selector);
/// Forgets what the user has declined, and brings back the proposed rules among that.
void restoreProposals(Project &project);

/// Adds a rule after the others. Throws an Error for a selector that is none, or selects nothing.
void addRule(Project &project, const QString &selector, TerrainId terrain,
             const Progress &progress);
/// The same with a cost, which is unset for blocked. A rule for links or doors that is blocked is
/// taken away.
void addPricedRule(Project &project, const QString &selector, std::optional<double> cost,
                   const Progress &progress);

/// Makes a rule the user's own, so that it stays as it is whatever the level comes to propose.
void ownRule(LevelSource &source, std::size_t index);
void removeRule(LevelSource &source, std::size_t index);
void moveRule(LevelSource &source, std::size_t from, std::size_t to);

/// A terrain for a new rule: the plain ground or wall where that is what is meant, or else a new
/// one named after the selector. `cost` is unset for blocked.
TerrainId terrainForRule(Terrains &terrains, const QString &selector, std::optional<double> cost);

/// The cells that a selector selects, and those at its fences and links.
Region litCells(const Level &level, const QString &selector, const Progress &progress);
/// The same, where "near:" goes by the rules before its own, or by all if it is not yet a rule.
Region litCells(const Project &project, const QString &selector, const Progress &progress);
inline bool selectsAny(const Project &project, const QString &selector, const Progress &progress)
{
    return !litCells(project, selector, progress).isEmpty();
}

/// A rule of the user's own. `linkCost` is for a selector of links or doors.
Rule ruleOf(const QString &selector, TerrainId terrain, double linkCost = 1);

/// Throws an Error that lists what the level offers, unless the selector selects something.
void requireSelection(const Project &project, const QString &selector, const Progress &progress);

} // namespace pathsmith
