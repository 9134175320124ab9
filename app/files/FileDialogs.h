#pragma once

#include "core/document/ProjectOrigin.h"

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

enum class SuggestedName : std::uint8_t { Own, Unused };

// Each of these gives a path that the user agrees to write over, or nothing if the user cancels.

QString askForProjectToWrite(QWidget *parent, const ProjectOrigin &origin, SuggestedName suggested);
/// The path ends in one of the types' extensions. The dialog starts in the folder of the last
/// export, with a name that no file there has under any of those extensions.
/// `ending` follows the map's name in the one that is proposed.
QString askForExport(QWidget *parent, const QString &title, const ProjectOrigin &origin,
                     const QList<FileType> &types, const QString &ending = {});

} // namespace pathsmith
