#pragma once

#include "core/base/Memo.h"
#include "core/level/Level.h"

#include <atomic>
#include <unordered_map>

namespace pathsmith {

/// The files that levels share, such as tilesets and images. Each is read once for all the levels
/// of a world, and not decoded again while it is as an earlier reading found it. Threads may share
/// it.
class FileCache {
public:
    struct Entry {
        LevelFile file;
        QString failure = {}; ///< It does not name the file.
    };
    using TileDescriptions = std::unordered_map<std::uint32_t, QJsonObject>;

    /// `previous` is an earlier reading, or null. It must outlive the cache.
    explicit FileCache(const Level *previous);

    QByteArray digest(const QString &path);
    Entry image(const QString &path);
    Entry parsed(const QString &path, const std::function<QJsonObject(const QByteArray &)> &parse);

    // What Tiled's reader makes of those files.
    MemoTable<QImage> keyedImages;                ///< By path and transparent colour.
    MemoTable<TileDescriptions> tileDescriptions; ///< By the tileset's path.
    MemoTable<QString> projectAbove;              ///< By folder.

private:
    Entry decoded(const QString &path, const std::function<bool(const LevelFile &)> &isDecoded,
                  const std::function<void(LevelFile &, const QByteArray &)> &decode);

    QHash<QByteArray, const LevelFile *> m_earlier; ///< By digest.
    MemoTable<QByteArray> m_digests;
    MemoTable<Entry> m_images;
    MemoTable<Entry> m_parsed;
    std::atomic<qint64> m_imageBytes = 0;
};

} // namespace pathsmith
