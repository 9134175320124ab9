#pragma once

#include "core/base/Progress.h"
#include "core/level/Level.h"

namespace pathsmith {

/// Whether `path` is the Tiled level that a project is linked to.
bool isOwnTiledLevel(const Project &project, const QString &path);

/// Writes a project's costs onto its Tiled level, as one hidden layer and its tileset. Of a layer
/// that is there already, only the tiles are replaced. Every other byte stays as it is. Throws an
/// Error, and writes nothing, unless the level's files still are as `known` says. Returns the
/// digest of the level's new bytes.
QByteArray writeCostLayer(const Project &project, const std::vector<LevelFile> &known,
                          const Progress &progress);

} // namespace pathsmith
