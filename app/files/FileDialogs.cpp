#include "app/files/FileDialogs.h"

#include "app/files/RecentFiles.h"
#include "core/formats/Format.h"
#include "widgets/controls/Decision.h"

#include <QFileDialog>
#include <QSettings>

namespace pathsmith {

namespace {

QString filterFor(const QString &name, const QStringList &extensions)
{
    return QStringLiteral("%1 (*.%2)").arg(name, extensions.join(u" *."));
}

QString askForFileToWrite(QWidget *parent, const QString &title, const QString &suggestion,
                          const QList<FileType> &types)
{
    QStringList filters;
    for (const FileType &type : types)
        filters << filterFor(type.name, {type.extension});
    QString chosen = filters.first();
    QString path =
        QFileDialog::getSaveFileName(parent, title, suggestion, filters.join(u";;"), &chosen);
    if (path.isEmpty() || std::ranges::any_of(types, [&](const FileType &type) {
            return path.endsWith(u'.' + type.extension, Qt::CaseInsensitive);
        }))
        return path;

    // The file dialog has asked only about the name as it was typed.
    path += u'.' + types[std::max<qsizetype>(0, filters.indexOf(chosen))].extension;
    if (!QFileInfo::exists(path))
        return path;
    const bool agreed =
        decide(parent, tr("Replace %1?").arg(quoted(QFileInfo(path).fileName())),
               tr("A file of that name is there already."),
               {{tr("Cancel"), QMessageBox::RejectRole}, {tr("Replace"), QMessageBox::AcceptRole}})
        == QMessageBox::AcceptRole;
    return agreed ? path : QString();
}

QString baseNameOf(const ProjectOrigin &origin)
{
    return QFileInfo(origin.displayName()).completeBaseName();
}

} // namespace

QString askForMapToOpen(QWidget *parent, const QString &folder)
{
    QStringList filters;
    QStringList extensions;
    for (const Format &format : formats()) {
        filters << filterFor(format.name, format.extensions);
        extensions += format.extensions;
    }
    filters.prepend(filterFor(tr("All maps"), extensions));
    return QFileDialog::getOpenFileName(parent, tr("Open"), folder, filters.join(u";;"), nullptr,
                                        QFileDialog::HideNameFilterDetails);
}

QString askForLevel(QWidget *parent, const QString &folder)
{
    return QFileDialog::getOpenFileName(parent, tr("Find the Level"), folder,
                                        filterFor(tr("Levels"), levelExtensions()), nullptr,
                                        QFileDialog::HideNameFilterDetails);
}

QString askForProjectToWrite(QWidget *parent, const ProjectOrigin &origin, SuggestedName suggested)
{
    const QDir folder(folderNear(origin));
    QString name = baseNameOf(origin) + QStringLiteral(".pathsmith");
    for (int copy = 2; suggested == SuggestedName::Unused && folder.exists(name); ++copy)
        name = QStringLiteral("%1-%2.pathsmith").arg(baseNameOf(origin), QString::number(copy));
    return askForFileToWrite(parent, tr("Save As"), folder.filePath(name),
                             {{formats().front().name, "pathsmith"}});
}

QString askForExport(QWidget *parent, const QString &title, const ProjectOrigin &origin,
                     const QList<FileType> &types, const QString &ending)
{
    constexpr const char *folderKey = "exportFolder";
    const QString last = QSettings().value(folderKey).toString();
    const QDir folder(QFileInfo(last).isDir() ? last : folderNear(origin));
    const QString base = baseNameOf(origin) + ending;
    QString name = base;
    const auto isTaken = [&](const FileType &type) {
        return folder.exists(name + u'.' + type.extension);
    };
    for (int tries = 1; std::ranges::any_of(types, isTaken); ++tries)
        name = base + (tries == 1 ? tr("-export") : tr("-export-%1").arg(tries));

    QString path = askForFileToWrite(parent, title,
                                     folder.filePath(name + u'.' + types.first().extension), types);
    if (!path.isEmpty())
        QSettings().setValue(folderKey, QFileInfo(path).absolutePath());
    return path;
}

} // namespace pathsmith
