#pragma once

#include "core/map/Project.h"

namespace pathsmith {

// A link's part of the project file: the key "source", and "tiedTo" in a route. `path` is the
// project file's, to which the level's is relative.

/// Takes those keys out of the project's unknown ones. A "source" of another form is somebody
/// else's, and stays there. Returns notes.
QStringList readSource(Project &project, const QString &path);

/// The value of "source". With an empty `path`, the level's is written in full.
QByteArray sourceText(const Project &project, const QString &path);

/// The lowest version of the project file that holds the rules.
int sourceVersion(const Project &project);

/// The value of "tiedTo"; undefined where no end is tied.
QJsonValue tiesJson(const Route &route);

} // namespace pathsmith
