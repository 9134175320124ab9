#pragma once

#include "core/formats/Format.h"
#include "core/io/Files.h"

namespace pathsmith {

struct ImportWithDigest {
    Import import;
    QByteArray digest;
};

/// Reads a map for a window: a level is linked, and a linked project follows its level.
ImportWithDigest readWithDigest(const QString &path, Progress &progress);

/// Reads a linked project's level as it is now. A photograph keeps its uneven light where the
/// project's rules were made for that. `moreDoors` are properties to follow beside those of its
/// rules.
LevelPtr readLevelOf(const Project &project, Progress &progress, const QStringList &moreDoors = {});

/// Takes a project that has just been read on to its level as it is now, and adds to the notes. If
/// the level cannot be read, the project keeps its last reading.
void catchUp(Import &import, Progress &progress);

QStringList pathsOf(const std::vector<LevelFile> &files);
bool areUnchanged(const std::vector<LevelFile> &files);
/// Writes a project, and returns the digest of what it wrote. If there is a file at `path` whose
/// digest is not `expected`, writes and returns nothing.
std::optional<QByteArray> writeUnlessChanged(const Project &project, const QString &path,
                                             const std::optional<QByteArray> &expected,
                                             const Progress &progress);

} // namespace pathsmith
