#pragma once

#include "core/document/Origin.h"

#include <QList>
#include <QString>

class QWidget;

namespace pathsmith {

struct FileType {
    QString name;
    QString extension;
};

/// Empty if the user cancels.
QString askForMapToOpen(QWidget *parent, const QString &folder);
QString askForLevel(QWidget *parent, const QString &folder);

// Each of these gives a path that the user agrees to write over, or nothing if the user cancels.

/// With `asCopy`, the dialog starts with a name that no file has.
QString askForProjectToWrite(QWidget *parent, const Origin &origin, bool asCopy);
/// The path ends in one of the types' extensions. The dialog starts in the folder of the last
/// export, with a name that no file there has under any of those extensions.
QString askForExport(QWidget *parent, const QString &title, const Origin &origin,
                     const QList<FileType> &types);

} // namespace pathsmith
