#pragma once

#include "core/document/ProjectOrigin.h"

#include <QStringList>

namespace pathsmith {

/// The newest first.
QStringList recentFiles();
void rememberFile(const QString &path);
void clearRecentFiles();

/// The folder of a project's own file, or else that of the last file used.
QString folderNear(const ProjectOrigin &origin);

} // namespace pathsmith
