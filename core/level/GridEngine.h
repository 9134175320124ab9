#pragma once

#include "core/level/Level.h"

namespace pathsmith {

/// Whether a level has properties of Grid Engine, in which a cell with no tile blocks.
bool isForGridEngine(const Level &level);

/// Says what a level tells Grid Engine that a map cannot hold.
QStringList gridEngineNotes(const Level &level);

} // namespace pathsmith
