#pragma once

#include "core/base/Progress.h"
#include "core/level/Level.h"

namespace pathsmith {

/// Whether `path` is the Tiled level that a project is linked to.
bool isOwnTiledLevel(const Project &project, const QString &path);

struct WrittenCosts {
    QByteArray digest; ///< Of the level's new bytes.
    QStringList notes; ///< On what the layer does not hold, and on backups.
};

/// Writes a project's costs onto its Tiled level, as one hidden layer and its tileset, with that
/// tileset's image beside the level. Of a layer that is there already, only the tiles are replaced.
/// Every other byte stays as it is. Throws an Error, and writes nothing, unless the level's files
/// still are as `known` says.
WrittenCosts writeCostLayer(const Project &project, const std::vector<LevelFile> &known,
                            const Progress &progress);

/// The map that the layer of costs in a level's file now holds. It has no shape where that layer
/// cannot be read.
Map readCostLayer(const QString &path, Progress &progress);

/// Says how that map differs from a project's own. Empty where it does not.
QString staleCostsNote(const Map &written, const Map &map);

} // namespace pathsmith
