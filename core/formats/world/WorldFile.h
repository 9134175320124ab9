#pragma once

#include "core/base/Progress.h"

#include <QPointF>
#include <QStringList>

#include <vector>

namespace pathsmith {

/// What a .world file of Tiled says.
struct WorldFile {
    struct Entry {
        QString path;
        QPointF pixels;
    };

    std::vector<Entry> maps; ///< Those that are there, by name and by pattern, each once.
    QStringList missing;     ///< The paths of those that are not.
    bool hasPatterns = false;
    QStringList notes;

    /// `path` is absolute. The Error does not name the file.
    static WorldFile read(const QString &path, const QByteArray &bytes, const Progress &progress);
};

} // namespace pathsmith
