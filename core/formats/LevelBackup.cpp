#include "core/formats/LevelBackup.h"

#include "core/io/FileSignature.h"
#include "core/io/Files.h"
#include "core/io/TextInput.h"

#include <QFileInfo>

namespace pathsmith {

namespace {

struct Backup {
    QString original;
    QString copy;
};

/// Makes an empty file beside `path`, under a name that nothing had, and returns its path.
QString reserveBackupName(const QString &path)
{
    for (int number = 1;; ++number) {
        QFile file(
            path + (number == 1 ? QStringLiteral(".bak") : QStringLiteral(".%1.bak").arg(number)));
        if (file.open(QIODevice::WriteOnly | QIODevice::NewOnly))
            return file.fileName();
        if (const QFileInfo taken(file.fileName()); !taken.exists() && !taken.isSymLink())
            throw Error(tr("It cannot be written: %1.").arg(file.errorString()));
    }
}

Backup backUp(const QString &path)
{
    return withErrorContext(tr("%1: It is not replaced, since no backup can be made").arg(path),
                            [&] {
                                const QByteArray bytes = readFile(path);
                                Backup backup = {path, reserveBackupName(path)};
                                try {
                                    writeFile(backup.copy, bytes);
                                } catch (const Error &) {
                                    QFile::remove(backup.copy);
                                    throw;
                                }
                                QFile::setPermissions(backup.copy, QFile::permissions(path));
                                return backup;
                            });
}

/// Removes the backups of files that were not replaced after all, and tells of the others.
QStringList keepNeededBackups(const std::vector<Backup> &backups)
{
    QStringList notes;
    for (const Backup &backup : backups) {
        if (digestOfFile(backup.original) == digestOfFile(backup.copy))
            QFile::remove(backup.copy);
        else
            notes << tr("The old %1 was not Pathsmith's own, so it is kept as the backup %2.")
                         .arg(quoted(QFileInfo(backup.original).fileName()), backup.copy);
    }
    return notes;
}

/// What a level holds, as phrases for a list.
QStringList levelContents(const Level &level)
{
    constexpr qsizetype mostNames = 8;
    if (level.editor == Level::Editor::Picture)
        return {
            tr("a picture of %1 x %2 pixels").arg(level.grid().width()).arg(level.grid().height())};
    QStringList layers;
    qint64 objects = 0;
    for (const LevelLayer &layer : level.layers) {
        layers << quoted(layer.path());
        objects += std::ssize(layer.objects);
    }
    QStringList contents;
    if (level.siblings.size() > 1)
        contents << tr("%1 levels").arg(level.siblings.size());
    contents << tr("%1 (%2)").arg(countText(layers.size(), tr("%1 layer"), tr("%1 layers")),
                                  listText(layers, mostNames));
    if (objects > 0)
        contents << countText(objects, tr("%1 object"), tr("%1 objects"));
    return contents << tr("all its tiles and properties");
}

} // namespace

bool isForeignLevel(const QString &path)
{
    const QFileInfo info(path);
    const QString extension = info.suffix().toLower();
    if (!info.isFile() || info.size() == 0 || !levelExtensions().contains(extension))
        return false;
    try {
        const QByteArray bytes = readFile(path);
        if (extension != u"json")
            return !hasIntactSignature(bytes);
        // Most JSON files, such as an exported path, are no levels.
        const QByteArray text = decodeText(bytes);
        return text.contains(R"("layers")") || text.contains(R"("layerInstances")")
               || text.contains(R"("levels")");
    } catch (const Error &) {
        // Nothing shows that it is safe to replace.
        return true;
    }
}

QString foreignLevelLoss(const QString &path, Progress &progress)
{
    QStringList contents;
    try {
        contents = levelContents(*readLevelFile(path, {}, progress));
    } catch (const Error &) {
        contents << tr("all that it holds");
    }
    return tr("Pathsmith did not write %1 as it is now. Replacing it destroys %2. The old file "
              "will be kept beside it as a backup.")
        .arg(quoted(QFileInfo(path).fileName()), contents.join(u", "));
}

QStringList filesWritten(const Format &format, const Project &project, const QString &path)
{
    return QStringList(path)
           + (format.companions ? format.companions(project, path) : QStringList());
}

QStringList writeWithBackups(const QStringList &paths, const std::function<void()> &write)
{
    std::vector<Backup> backups;
    try {
        for (const QString &path : paths) {
            if (isForeignLevel(path))
                backups.push_back(backUp(path));
        }
        write();
    } catch (const std::exception &) {
        const QStringList notes = keepNeededBackups(backups);
        if (notes.isEmpty())
            throw;
        throw Error(currentErrorMessage() + u' ' + notes.join(u' '));
    }
    return keepNeededBackups(backups);
}

} // namespace pathsmith
