#include "core/formats/world/WorldReader.h"

#include "core/base/Parallel.h"
#include "core/io/Files.h"

#include <QDir>

namespace pathsmith {

WorldReader::WorldReader(const InputFile &source)
    : m_source(source), m_cache(source.level.previous.get())
{
    if (const LevelPtr &previous = source.level.previous; previous && previous->world) {
        for (const LevelPart &part : previous->world->parts)
            m_earlier.insert(part.digest.isEmpty() ? part.file : part.name, &part);
    }
    const QString path = QDir::cleanPath(QFileInfo(source.path).absoluteFilePath());
    if (QFileInfo(path).isDir())
        watch(path);
    else
        addFile({path, digestOf(source.bytes)});
}

void WorldReader::addFile(const LevelFile &file)
{
    if (!m_paths.contains(file.path)) {
        m_paths << file.path;
        m_files.push_back(file);
    }
}

void WorldReader::watch(const QString &path)
{
    addFile({.path = path, .digest = m_cache.digest(path), .isFolder = QFileInfo(path).isDir()});
}

LevelPart WorldReader::readPart(const WorldEntry &entry, std::vector<LevelFile> &files)
{
    const bool hasOwnFile = entry.digest.isEmpty();
    const LevelPart *earlier = m_earlier.value(hasOwnFile ? entry.file : entry.name);
    if (earlier && earlier->failure.isEmpty() && earlier->digest == entry.digest
        && earlier->file == entry.file
        && m_source.level.previous->isLinked == m_source.level.isLinked
        && std::all_of(
            earlier->level->files.begin() + (hasOwnFile ? 0 : 1), earlier->level->files.end(),
            [this](const LevelFile &file) { return m_cache.digest(file.path) == file.digest; })) {
        files = earlier->level->files;
        return {earlier->level, entry.name, entry.file, {}, entry.digest, earlier->memos};
    }

    LevelPart part = {nullptr, entry.name,   entry.file,
                      {},      entry.digest, std::make_shared<PartMemos>()};
    LevelFile own = {entry.file, {}};
    LevelFiles levelFiles(m_cache, earlier ? earlier->level.get() : nullptr);
    try {
        Progress progress = m_source.progress.part();
        const InputFile source = {entry.file,
                                  hasOwnFile ? readFile(entry.file) : QByteArray(),
                                  progress,
                                  {},
                                  {.isLinked = m_source.level.isLinked}};
        own.digest = digestOf(source.bytes);
        part.level = levelFiles.finish(entry.read(source, levelFiles), own);
    } catch (const Error &error) {
        part.failure = error.message();
        own.isUsable = false;
    }
    files = levelFiles.all();
    files.insert(files.begin(), own);
    m_bytes += levelFiles.charged();
    return part;
}

void WorldReader::read(const std::vector<WorldEntry> &entries)
{
    std::vector<LevelPart> &parts = m_contents.parts;
    const std::size_t first = parts.size();
    limits::checkLevels(std::ssize(parts) + std::ssize(entries));
    parts.resize(first + entries.size());
    std::vector<std::vector<LevelFile>> files(entries.size());
    forEachInParallel(entries.size(), [&](std::size_t index) {
        m_source.progress.report(double(first + index), double(parts.size()));
        const LevelPart &part = parts[first + index] = readPart(entries[index], files[index]);
        limits::checkWorldSize(m_cells += part.level ? part.level->shape->cellCount() : 0, m_bytes);
    });
    for (std::size_t index = 0; index < entries.size(); ++index) {
        m_contents.places.push_back(entries[index].place);
        for (const LevelFile &file : files[index])
            addFile(file);
    }
}

LevelPtr WorldReader::finish()
{
    const ShapePtr &earlier = m_source.level.earlierShape;
    Level level = composeWorld(std::move(m_contents), earlier ? earlier->levels() : nullptr,
                               m_source.progress);
    level.files = std::move(m_files);
    level.isLinked = m_source.level.isLinked;
    return std::make_shared<const Level>(std::move(level));
}

} // namespace pathsmith
