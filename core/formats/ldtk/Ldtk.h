#pragma once

#include "core/formats/Format.h"

namespace pathsmith {

/// An LDtk project, or one of its separate level files.
Format ldtkFormat();

/// One level of a project, given its definitions. `path` is the project's.
Level ldtkLevelOf(const QJsonObject &level, const QJsonObject &definitions, const QString &path,
                  LevelFiles &files, const Progress &progress);

} // namespace pathsmith
