#pragma once

#include "core/formats/Format.h"

namespace pathsmith {

/// Writes a ROS map's description to `path`, and its image beside it.
void writeRosMap(const Project &project, const QString &path, Progress &progress);
QStringList rosLosses(const Project &project);
QStringList rosCompanions(const Project &project, const QString &path);

/// Throws an Error where one of the files to be written is a file of the level.
void requireLevelSpared(const LevelSource &source, const QStringList &written);

/// A map that is free but for the cells that were painted over a project's level, to be written to
/// `path` as a keep-out mask. Throws an Error where nothing is painted, or where the mask would
/// replace the level.
Project keepOutMask(const Project &project, const QString &path);

} // namespace pathsmith
