#pragma once

#include "core/base/Progress.h"
#include "core/level/world/WorldLayout.h"

namespace pathsmith {

/// What a reader of worlds has found.
struct WorldContents {
    /// One that cannot be read has its failure, and no level.
    std::vector<LevelPart> parts;
    std::vector<std::optional<EditorPlace>> places; ///< For each part.
    bool opensBordersWithoutDoors = false;          ///< Whatever the places say.
    QStringList notes = {};
};

/// Lays levels out as one, and proposes its rules and doors. The result has no files yet.
///
/// A level that cannot be read keeps the size that it has in `earlier`, which may be null, so that
/// what is painted on it stays. Throws an Error where none can be read.
Level composeWorld(WorldContents contents, const LevelAreas *earlier, const Progress &progress);

} // namespace pathsmith
