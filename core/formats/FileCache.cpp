#include "core/formats/FileCache.h"

#include "core/io/Files.h"

#include <QFileInfo>

namespace pathsmith {

FileCache::FileCache(const Level *previous)
{
    for (std::size_t index = 0; previous && index < previous->files.size(); ++index) {
        if (const LevelFile &file = previous->files[index];
            !file.image.isNull() || !file.parsed.isEmpty())
            m_earlier[file.digest] = &file;
    }
}

QByteArray FileCache::digest(const QString &path)
{
    return *m_digests.get(path, [&] { return digestOfFile(path); });
}

FileCache::Entry
FileCache::decoded(const QString &path, const std::function<bool(const LevelFile &)> &isDecoded,
                   const std::function<void(LevelFile &, const QByteArray &)> &decode)
{
    Entry entry = {{QFileInfo(path).absoluteFilePath(), {}}};
    if (const LevelFile *earlier =
            m_earlier.isEmpty() ? nullptr : m_earlier.value(digest(entry.file.path));
        earlier && isDecoded(*earlier))
        return {{entry.file.path, earlier->digest, true, earlier->image, earlier->parsed}};
    try {
        const QByteArray bytes = readFile(path);
        entry.file.digest = digestOf(bytes);
        decode(entry.file, bytes);
    } catch (const Error &error) {
        entry.failure = error.message();
    }
    return entry;
}

FileCache::Entry FileCache::image(const QString &path)
{
    return *m_images.get(path, [&] {
        Entry entry = decoded(
            path, [](const LevelFile &file) { return !file.image.isNull(); },
            [this](LevelFile &file, const QByteArray &bytes) {
                file.image =
                    decodeImage(bytes, ExifRotation::AsStored, limits::fileBytes - m_imageBytes);
            });
        m_imageBytes += entry.file.image.sizeInBytes();
        return entry;
    });
}

FileCache::Entry FileCache::parsed(const QString &path,
                                   const std::function<QJsonObject(const QByteArray &)> &parse)
{
    return *m_parsed.get(path, [&] {
        return decoded(
            path, [](const LevelFile &file) { return !file.parsed.isEmpty(); },
            [&](LevelFile &file, const QByteArray &bytes) { file.parsed = parse(bytes); });
    });
}

} // namespace pathsmith
