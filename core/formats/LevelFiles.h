#pragma once

#include "core/formats/FileCache.h"

#include <QHash>

namespace pathsmith {

/// Reads the files that a level refers to, remembers them for the watch, and holds all that is made
/// of them to the limit on size.
class LevelFiles {
public:
    /// `previous` is an earlier reading of the level, or null.
    LevelFiles(FileCache &cache, const Level *previous) : m_cache(cache), m_previous(previous) {}

    FileCache &cache() { return m_cache; }

    /// The Error does not name the file.
    QByteArray read(const QString &path);
    /// The same for a file that other levels may share.
    QJsonObject parsed(const QString &path,
                       const std::function<QJsonObject(const QByteArray &)> &parse);
    /// Null, and a note, where it cannot be read. Each file is decoded once.
    QImage image(const QString &path);
    /// Says that the level goes without a file that it has tried to read.
    void goWithout(const QString &path, const QString &note);

    /// Counts memory that is about to be taken. Throws an Error past the limit.
    void charge(qint64 bytes);
    qint64 charged() const { return m_bytes; }
    /// Those that have been tried so far.
    const std::vector<LevelFile> &all() const { return m_files; }

    /// Gives a level its own file, the others and the notes on them, and shares its unchanged
    /// layers with the previous reading, which the undo history keeps.
    LevelPtr finish(Level level, const LevelFile &own);

private:
    LevelFile &entryOf(const QString &path);

    FileCache &m_cache;
    const Level *m_previous;
    std::vector<LevelFile> m_files;
    QHash<QString, std::size_t> m_indexOfPath;
    QStringList m_notes;
    qint64 m_bytes = 0;
};

} // namespace pathsmith
