#pragma once

#include "core/base/Progress.h"
#include "core/level/Level.h"

namespace pathsmith {

/// A project that is linked to a level, by the rules that the level proposes.
Project projectOf(const LevelPtr &level, const Progress &progress);

/// Whether a project's rules, just as they are, still make of a level what they last made of it.
bool readsAsSaved(const Project &saved, const Level &level, const Progress &progress);

/// What to do with a route end that a level has shrunk away from.
enum class EndsOffMap : std::uint8_t { Leave, MoveInside };

/// Takes a linked project on to its level as it is now. Rules, routes and painted cells stay, also
/// where the level has another size or its contents were shifted. Returns what the user should be
/// told.
QStringList updateToLevel(Project &project, const LevelPtr &level, EndsOffMap endsOffMap,
                          const Progress &progress);

} // namespace pathsmith
