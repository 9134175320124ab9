#include "core/formats/LevelFiles.h"

#include "core/io/Files.h"

#include <QFileInfo>

namespace pathsmith {

LevelFile &LevelFiles::entryOf(const QString &path)
{
    if (!m_indexOfPath.contains(path)) {
        m_indexOfPath[path] = m_files.size();
        m_files.push_back({QFileInfo(path).absoluteFilePath(), {}});
    }
    return m_files[m_indexOfPath[path]];
}

QByteArray LevelFiles::read(const QString &path)
{
    LevelFile &file = entryOf(path);
    const QByteArray bytes = readFile(path);
    file.digest = digestOf(bytes);
    charge(bytes.size());
    return bytes;
}

QJsonObject LevelFiles::parsed(const QString &path,
                               const std::function<QJsonObject(const QByteArray &)> &parse)
{
    const FileCache::Entry entry = m_cache.parsed(path, parse);
    entryOf(path) = entry.file;
    if (!entry.failure.isEmpty())
        throw Error(entry.failure);
    charge(QFileInfo(path).size());
    return entry.file.parsed;
}

QImage LevelFiles::image(const QString &path)
{
    if (m_indexOfPath.contains(path))
        return entryOf(path).image;
    const FileCache::Entry entry = m_cache.image(path);
    entryOf(path) = entry.file;
    if (!entry.failure.isEmpty())
        goWithout(path, tr("Image %1: %2 Its art is not drawn.")
                            .arg(quoted(QFileInfo(path).fileName()), entry.failure));
    return entry.file.image;
}

void LevelFiles::goWithout(const QString &path, const QString &note)
{
    entryOf(path).isUsable = false;
    m_notes << note;
}

void LevelFiles::charge(qint64 bytes)
{
    limits::checkFileBytes(m_bytes += bytes);
}

LevelPtr LevelFiles::finish(Level level, const LevelFile &own)
{
    constexpr qsizetype mostNotes = 5;
    level.files = m_files;
    level.files.insert(level.files.begin(), own);
    level.notes += m_notes.mid(0, mostNotes);
    if (m_notes.size() > mostNotes)
        level.notes
            << tr("Files that cannot be read besides those: %1.").arg(m_notes.size() - mostNotes);

    for (std::size_t layer = 0;
         m_previous && layer < std::min(level.layers.size(), m_previous->layers.size()); ++layer) {
        std::vector<Chunk> &chunks = level.layers[layer].chunks;
        const std::vector<Chunk> &earlier = m_previous->layers[layer].chunks;
        for (std::size_t chunk = 0; chunk < std::min(chunks.size(), earlier.size()); ++chunk) {
            if (chunks[chunk].tiles == earlier[chunk].tiles)
                chunks[chunk].tiles = earlier[chunk].tiles;
        }
    }
    level.findNamedObjects();
    return std::make_shared<const Level>(std::move(level));
}

} // namespace pathsmith
