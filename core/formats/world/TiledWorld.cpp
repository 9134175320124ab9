#include "core/formats/world/TiledWorld.h"

#include "core/formats/ldtk/Ldtk.h"
#include "core/formats/tiled/Tiled.h"
#include "core/formats/world/DoorFollower.h"
#include "core/formats/world/MapFiles.h"
#include "core/formats/world/WorldFile.h"
#include "core/io/Files.h"

#include <QDir>

namespace pathsmith {

namespace {

WorldEntry entryOfMap(const QString &path, const std::optional<EditorPlace> &place = {})
{
    return {QFileInfo(path).completeBaseName(), path, place, {}, readTiledLevel};
}

/// Maps of one name go by their paths from the world's folder.
void makeNamesDiffer(std::vector<LevelPart> &parts, const QDir &folder)
{
    QHash<QString, int> uses;
    for (const LevelPart &part : parts)
        ++uses[part.name.toCaseFolded()];
    QSet<QString> taken;
    for (LevelPart &part : parts) {
        if (uses[part.name.toCaseFolded()] > 1)
            part.name = folder.relativeFilePath(QFileInfo(part.file).dir().filePath(part.name));
        // Two names may differ only in letter case.
        const QString plain = part.name;
        for (int copy = 2; taken.contains(part.name.toCaseFolded()); ++copy)
            part.name = QStringLiteral("%1 (%2)").arg(plain, QString::number(copy));
        taken << part.name.toCaseFolded();
    }
}

void readAndFollow(WorldReader &reader, std::vector<WorldEntry> entries, const InputFile &source,
                   const QString &folder)
{
    DoorFollower follower(reader, folder, source.level.doorProperties);
    std::erase_if(entries, [&](const WorldEntry &entry) { return !follower.claim(entry.file); });
    while (!entries.empty()) {
        const std::size_t first = reader.contents().parts.size();
        reader.read(std::exchange(entries, {}));
        for (const LevelPart &part : std::span(reader.contents().parts).subspan(first)) {
            source.progress.check();
            for (const QString &path : follower.mapsBeyond(part))
                entries.push_back(entryOfMap(path));
        }
    }
}

void readWorldFile(WorldReader &reader, const InputFile &source, const QString &path)
{
    const WorldFile world = WorldFile::read(path, source.bytes, source.progress);
    reader.contents().notes = world.notes;
    reader.contents().opensBordersWithoutDoors = !source.level.borders;
    for (const QString &missing : world.missing)
        reader.watch(missing);
    if (world.hasPatterns)
        reader.watch(QFileInfo(path).path());
    std::vector<WorldEntry> entries;
    entries.reserve(world.maps.size());
    for (const WorldFile::Entry &map : world.maps)
        entries.push_back(entryOfMap(
            map.path, EditorPlace{path, map.pixels, source.level.borders == Borders::Open}));
    readAndFollow(reader, std::move(entries), source, QFileInfo(path).path());
}

/// The .world files in a folder say where its maps lie.
void readFolder(WorldReader &reader, const InputFile &source, const FolderContents &contents)
{
    for (const QString &folder : contents.folders)
        reader.watch(folder);
    reader.contents().opensBordersWithoutDoors = !source.level.borders;
    QHash<QString, EditorPlace> places;
    for (const QString &path : contents.worlds) {
        reader.watch(path);
        QStringList notes;
        try {
            const WorldFile world = WorldFile::read(path, readFile(path), source.progress);
            notes = world.notes;
            for (const WorldFile::Entry &map : world.maps) {
                if (!places.contains(map.path))
                    places[map.path] = {path, map.pixels, source.level.borders == Borders::Open};
            }
        } catch (const Error &error) {
            notes << error.message();
        }
        for (const QString &note : std::as_const(notes))
            reader.contents().notes << QFileInfo(path).fileName() + QStringLiteral(": ") + note;
    }
    std::vector<WorldEntry> entries;
    for (const QString &path : contents.maps)
        entries.push_back(
            entryOfMap(path, places.contains(path) ? std::optional(places[path]) : std::nullopt));
    reader.read(entries);
}

} // namespace

LevelPtr readTiledWorld(const InputFile &source)
{
    const QFileInfo file(QDir::cleanPath(QFileInfo(source.path).absoluteFilePath()));
    WorldReader reader(source);
    if (file.isDir()) {
        const FolderContents contents = contentsOfFolder(file.filePath(), source.progress);
        if (contents.maps.isEmpty() && contents.ldtkProjects.size() == 1) {
            const QString &path = contents.ldtkProjects.first();
            return withErrorContext(QFileInfo(path).fileName(), [&] {
                return ldtkFormat().readWorld(
                    {path, readFile(path), source.progress, {}, source.level});
            });
        }
        if (contents.maps.isEmpty())
            throw Error(contents.ldtkProjects.isEmpty()
                            ? tr("This folder holds no maps of Tiled.")
                            : tr("This folder holds several LDtk projects. Open one of them."));
        readFolder(reader, source, contents);
    } else if (isSameName(file.suffix(), u"world")) {
        readWorldFile(reader, source, file.filePath());
    } else {
        readAndFollow(reader, {entryOfMap(file.filePath())}, source, file.path());
    }
    makeNamesDiffer(reader.contents().parts, file.isDir() ? QDir(file.filePath()) : file.dir());
    return reader.finish();
}

Format tiledWorldFormat()
{
    return {.name = tr("Tiled world"), .extensions = {"world"}, .readWorld = readTiledWorld};
}

} // namespace pathsmith
