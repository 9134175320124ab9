#include "app/files/RecentFiles.h"

#include <QDir>
#include <QSettings>

namespace pathsmith {

namespace {

constexpr const char *recentKey = "recentFiles";

} // namespace

QStringList recentFiles()
{
    return QSettings().value(recentKey).toStringList();
}

void rememberFile(const QString &path)
{
    QStringList files = recentFiles();
    files.removeAll(path);
    files.prepend(path);
    QSettings().setValue(recentKey, files.mid(0, 10));
}

void clearRecentFiles()
{
    QSettings().remove(recentKey);
}

QString folderNear(const ProjectOrigin &origin)
{
    const QString beside = origin.file().isEmpty() ? recentFiles().value(0) : origin.file();
    return beside.isEmpty() ? QDir::currentPath() : QFileInfo(beside).absolutePath();
}

} // namespace pathsmith
