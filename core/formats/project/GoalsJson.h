#pragma once

#include "core/formats/project/JsonFields.h"

namespace pathsmith {

// The keys of version 3: "goals", "except", "need" and "beside" in a route, "traps" in what it
// expects, and "intended".

constexpr int goalsVersion = 3;

/// Takes a route's keys out of `route`.
Goals readGoals(JsonFields &route, const Shape &shape);
/// Takes "intended" out of `top`. In an older file, the keys are somebody else's and stay where
/// they are. Returns notes on those.
QStringList readIntended(JsonFields &top, int version, Project &project);

/// Whether the project has a use for any of the keys.
bool needsGoalsVersion(const Project &project);
/// Adds a route's keys to `route`, as far as they differ from the defaults.
void writeGoals(const Goals &goals, QJsonObject &route);

} // namespace pathsmith
