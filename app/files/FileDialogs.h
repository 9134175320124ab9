#pragma once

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

/// A path that ends in one of the types' extensions, and that the user agrees to write over.
/// Empty if the user cancels.
QString askForFileToWrite(QWidget *parent, const QString &title, const QString &suggestion,
                          const QList<FileType> &types);

} // namespace pathsmith
