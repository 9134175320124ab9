#pragma once

#include "core/formats/Format.h"

#include <functional>

namespace pathsmith {

// A foreign level is a Tiled map, an LDtk project, a picture or a ROS map that Pathsmith did not
// write, or that was changed after it did. It is never replaced without a backup.

bool isForeignLevel(const QString &path);

/// Says what replacing a foreign level would destroy.
QString foreignLevelLoss(const QString &path, Progress &progress);

/// All the files that a format writes for `path`, that one first.
QStringList filesWritten(const Format &format, const Project &project, const QString &path);

/// Calls `write`, which may replace any of `paths`. Each foreign level among them is first copied
/// to a new file beside it, and if that fails, nothing is written. Returns a note for each backup.
QStringList writeWithBackups(const QStringList &paths, const std::function<void()> &write);

} // namespace pathsmith
