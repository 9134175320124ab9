#pragma once

#include "core/base/Progress.h"

#include <QStringList>

namespace pathsmith {

// Finding Tiled's maps among other files. All paths are absolute.

/// Whether a path is that of an ordinary file with the extension of a map. For a symbolic link,
/// that must hold of its target too. The file is not opened.
bool hasMapExtension(const QString &path);
/// The same, but a .json must also look like a map inside.
bool isTiledMap(const QString &path);

/// Of a map and its exports beside it, the one that Tiled edits has the lowest rank.
int rankOfMapFile(const QString &path);

struct FolderContents {
    QStringList maps; ///< Without the exports of others among them.
    QStringList worlds;
    QStringList ldtkProjects;
    QStringList folders; ///< Those that hold any of these.
};

/// Looks through a folder and those within it, each once. Hidden ones are left out.
FolderContents contentsOfFolder(const QString &path, const Progress &progress);

} // namespace pathsmith
