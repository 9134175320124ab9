#include "app/files/FileDialogs.h"

#include "core/formats/Format.h"
#include "widgets/dialogs/Decision.h"

#include <QFileDialog>

namespace pathsmith {

namespace {

QString filterFor(const QString &name, const QStringList &extensions)
{
    return QStringLiteral("%1 (*.%2)").arg(name, extensions.join(u" *."));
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
    const bool agreed = !QFileInfo::exists(path)
                        || decide(parent, tr("Replace %1?").arg(quoted(QFileInfo(path).fileName())),
                                  tr("A file of that name is there already."),
                                  {{tr("Replace"), QMessageBox::AcceptRole},
                                   {tr("Cancel"), QMessageBox::RejectRole}})
                               == QMessageBox::AcceptRole;
    return agreed ? path : QString();
}

} // namespace pathsmith
