#pragma once

#include "core/level/Targets.h"

namespace pathsmith {

// The lists of a project that pick out targets: those that are intended, and those left out.

/// The entry that gives one target and no other. Empty for a patch with no cell.
QString entryFor(const Project &project, const Target &target);

/// Puts a target on the project's list of those that are meant to be out of reach, or takes it off.
void markIntended(Project &project, const Target &target);
void unmarkIntended(Project &project, const Target &target);

/// Moves the places among the intended targets, and among those that routes leave out. They were
/// on the shape `old`.
void moveMarkedPlaces(Project &project, const Shape &old,
                      const std::function<Place(const Place &)> &moved);

} // namespace pathsmith
