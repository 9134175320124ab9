#pragma once

#include "core/base/Progress.h"
#include "core/level/Level.h"

namespace pathsmith {

/// Whether `path` is the Tiled level that a project is linked to.
bool isOwnTiledLevel(const Project &project, const QString &path);

struct WrittenCosts {
    std::vector<LevelFile> files; ///< The maps, with the digests of their new bytes.
    QStringList notes;            ///< On what the layer does not hold, and on backups.
    /// In a world, says which maps were and were not written, and why. Empty where all were.
    QString failure = {};
};

/// Writes a project's costs onto its Tiled level, as one hidden layer and its tileset, with that
/// tileset's image beside the level. Of a layer that is there already, only the tiles are replaced.
/// Every other byte stays as it is. Throws an Error, and writes nothing, unless the level's files
/// still are as `known` says. In a world, each map is written so by itself.
WrittenCosts writeCostLayer(const Project &project, const std::vector<LevelFile> &known,
                            const Progress &progress);

/// The map that the layer of costs in a project's level now holds. It has no shape where that layer
/// cannot be read.
Map readCostLayer(const Project &project, Progress &progress);

/// Says how that map differs from a project's own. Empty where it does not.
QString staleCostsNote(const Map &written, const Map &map);

} // namespace pathsmith
