#pragma once

#include "core/formats/world/WorldReader.h"
#include "core/level/world/DoorTexts.h"

namespace pathsmith {

/// Finds the files of the maps that doors lead to. A door's text is only ever a name to look for
/// among the maps of a folder: the one that it gives, the door's own, or the world's.
class DoorFollower {
public:
    /// `properties` are followed whether or not they look like doors.
    DoorFollower(WorldReader &reader, const QString &folder, const QStringList &properties)
        : m_reader(reader), m_folder(folder), m_properties(properties)
    {}

    /// Says that a map is in the world. False if it, or the same map in another format, already
    /// was.
    bool claim(const QString &path);
    /// Claims the maps that a level's doors lead to, and returns those that are new.
    QStringList mapsBeyond(const LevelPart &part);

private:
    struct Folder {
        QHash<QString, QString> pathOfName;   ///< With folded case.
        std::optional<LevelNames> names = {}; ///< Its own and those of the world's folder.
    };

    Folder &folderAt(const QString &path);
    const LevelNames &namesFrom(const QString &folder);
    /// Empty where there is none.
    QString fileOf(const QString &text, const QString &from);

    WorldReader &m_reader;
    QString m_folder;
    QStringList m_properties;
    std::map<QString, Folder> m_folders;
    QSet<QString> m_claimed;
};

} // namespace pathsmith
