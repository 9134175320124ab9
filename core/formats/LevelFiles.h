#pragma once

#include "core/level/Level.h"

#include <QHash>

namespace pathsmith {

/// Reads the files that a level refers to, remembers them for the watch, and holds all that is made
/// of them to the limit on size.
class LevelFiles {
public:
    /// `previous` is an earlier reading of the level, or null.
    explicit LevelFiles(const Level *previous) : m_previous(previous) {}

    /// The Error does not name the file.
    QByteArray read(const QString &path);
    /// Null, and a note, where it cannot be read. Each file is decoded once.
    QImage image(const QString &path);
    /// Says that the level goes without a file that it has tried to read.
    void goWithout(const QString &path, const QString &note);

    /// Counts memory that is about to be taken. Throws an Error past the limit.
    void charge(qint64 bytes);

    /// Gives a level its files and the notes on them, and shares its unchanged layers with the
    /// previous reading, which the undo history keeps.
    void finish(Level &level, const QString &path, const QByteArray &bytes);

private:
    LevelFile &entryOf(const QString &path);

    const Level *m_previous;
    std::vector<LevelFile> m_files;
    QHash<QString, std::size_t> m_indexOfPath;
    QStringList m_notes;
    qint64 m_bytes = 0;
    qint64 m_imageBytes = 0;
};

} // namespace pathsmith
