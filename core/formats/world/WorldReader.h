#pragma once

#include "core/formats/Format.h"
#include "core/formats/LevelFiles.h"
#include "core/level/world/WorldComposer.h"

#include <QSet>

namespace pathsmith {

/// A level that is to go into a world.
struct WorldEntry {
    QString name;
    QString file;
    std::optional<EditorPlace> place = {};
    /// Of its own text, where `file` holds many levels.
    QByteArray digest = {};
    /// Is given the file's bytes, unless there is a digest.
    std::function<Level(const InputFile &, LevelFiles &)> read = {};
};

/// Reads a world's levels on all cores. One that is as an earlier reading found it is not read
/// again.
class WorldReader {
public:
    /// `source` must outlive the reader.
    explicit WorldReader(const InputFile &source);

    /// Adds to the parts. A level that cannot be read becomes one with a failure.
    void read(const std::vector<WorldEntry> &entries);
    /// Has the world read again when a file, or the list of a folder, changes.
    void watch(const QString &path);

    WorldContents &contents() { return m_contents; }
    LevelPtr finish();

private:
    LevelPart readPart(const WorldEntry &entry, std::vector<LevelFile> &files);
    void addFile(const LevelFile &file);

    const InputFile &m_source;
    FileCache m_cache;
    QHash<QString, const LevelPart *> m_earlier; ///< By file or, where they share one, by name.
    WorldContents m_contents;
    std::vector<LevelFile> m_files;
    QSet<QString> m_paths; ///< Of those.
    std::atomic<qint64> m_cells = 0;
    std::atomic<qint64> m_bytes = 0;
};

} // namespace pathsmith
