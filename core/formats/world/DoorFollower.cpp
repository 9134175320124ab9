#include "core/formats/world/DoorFollower.h"

#include "core/formats/world/MapFiles.h"
#include "core/io/Files.h"

#include <QDir>

namespace pathsmith {

bool DoorFollower::claim(const QString &path)
{
    const QFileInfo file(QFileInfo(path).canonicalFilePath());
    const qsizetype before = m_claimed.size();
    m_claimed << file.dir().filePath(file.completeBaseName());
    return m_claimed.size() > before;
}

DoorFollower::Folder &DoorFollower::folderAt(const QString &path)
{
    const auto [entry, isNew] = m_folders.try_emplace(path);
    if (!isNew || !QFileInfo(path).isDir())
        return entry->second;
    // A map that is missing now may come.
    m_reader.watch(path);
    for (const QFileInfoList files = QDir(path).entryInfoList(QDir::Files, QDir::Name);
         const QFileInfo &file : files) {
        if (!hasMapExtension(file.filePath()))
            continue;
        QString &known = entry->second.pathOfName[file.completeBaseName().toCaseFolded()];
        if (known.isEmpty() || rankOfMapFile(file.filePath()) < rankOfMapFile(known))
            known = file.filePath();
    }
    return entry->second;
}

const LevelNames &DoorFollower::namesFrom(const QString &folder)
{
    std::optional<LevelNames> &names = folderAt(folder).names;
    if (!names) {
        names.emplace();
        for (const QString &each : {folder, m_folder}) {
            for (const QString &path : std::as_const(folderAt(each).pathOfName))
                names->add(path);
        }
    }
    return *names;
}

QString DoorFollower::fileOf(const QString &text, const QString &from)
{
    const QString name = LevelNames::bareLevelName(text).toString().toCaseFolded();
    const QString given = QDir::isAbsolutePath(text) ? from : besideFile(from, text);
    for (const QString &folder : {QFileInfo(given).path(), QFileInfo(from).path(), m_folder}) {
        const QString path = folderAt(folder).pathOfName.value(name);
        // Only a game whose maps are .json has reason to look inside such a file.
        if (!path.isEmpty()
            && (!path.endsWith(u".json", Qt::CaseInsensitive)
                || (from.endsWith(u".json", Qt::CaseInsensitive) && isTiledMap(path))))
            return path;
    }
    return {};
}

QStringList DoorFollower::mapsBeyond(const LevelPart &part)
{
    QStringList paths;
    if (!part.level)
        return paths;
    const DoorTexts texts = DoorTexts::of(*part.level, namesFrom(QFileInfo(part.file).path()));
    for (const auto &[name, ofProperty] : texts.byProperty) {
        const bool isPicked = m_properties.contains(name, Qt::CaseInsensitive);
        for (const DoorTexts::Text &text : ofProperty) {
            if (!text.mention || (!isPicked && !text.mayBeDoor()))
                continue;
            if (const QString path = fileOf(text.mention->level, part.file);
                !path.isEmpty() && claim(path))
                paths << path;
        }
    }
    return paths;
}

} // namespace pathsmith
