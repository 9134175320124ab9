#pragma once

#include "core/map/Project.h"

#include <QWidget>

namespace pathsmith {

// Each gives nothing if the user cancels.

/// Asks for the name and the radius of a unit of the project or, for null, of a new one.
std::optional<Unit> askForUnit(QWidget *parent, const Project &project, const Unit *unit);

std::optional<Link> askForLink(QWidget *parent, const Project &project, qsizetype index);

} // namespace pathsmith
