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

QImage LevelFiles::image(const QString &path)
{
    if (m_indexOfPath.contains(path))
        return entryOf(path).image;
    LevelFile &file = entryOf(path);
    try {
        const QByteArray bytes = readFile(path);
        file.digest = digestOf(bytes);
        for (std::size_t index = 0; m_previous && index < m_previous->files.size(); ++index) {
            if (m_previous->files[index].digest == file.digest)
                file.image = m_previous->files[index].image;
        }
        if (file.image.isNull())
            file.image =
                decodeImage(bytes, ExifRotation::AsStored, limits::fileBytes - m_imageBytes);
        m_imageBytes += file.image.sizeInBytes();
    } catch (const Error &error) {
        goWithout(path, tr("Image %1: %2 Its art is not drawn.")
                            .arg(quoted(QFileInfo(path).fileName()), error.message()));
    }
    return file.image;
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

void LevelFiles::finish(Level &level, const QString &path, const QByteArray &bytes)
{
    constexpr qsizetype mostNotes = 5;
    level.files = std::move(m_files);
    level.files.insert(level.files.begin(), {QFileInfo(path).absoluteFilePath(), digestOf(bytes)});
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
}

} // namespace pathsmith
