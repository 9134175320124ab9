#include "core/document/ProjectIo.h"

#include "core/formats/image/ImageMap.h"
#include "core/formats/project/ProjectFile.h"
#include "core/level/LevelUpdate.h"

#include <QFileInfo>

namespace pathsmith {

ImportWithDigest readWithDigest(const QString &path, Progress &progress)
{
    return withErrorContext(path, [&] {
        const InputFile source = {
            path, readMapBytes(path), progress, {}, {.guessesCellSize = true, .isLinked = true}};
        Import import = importSource(source);
        catchUp(import, progress);
        const QByteArray digest = import.isNative ? digestOf(source.bytes) : QByteArray();
        return ImportWithDigest{std::move(import), digest};
    });
}

LevelPtr readLevelOf(const Project &project, Progress &progress, const QStringList &moreDoors)
{
    LevelRequest request = requestOf(project);
    request.doorProperties += moreDoors;
    LevelPtr level = readLevelFile(project.source->file, request, progress);
    if (level->editor != Level::Editor::Picture || readsAsSaved(project, *level, progress))
        return level;
    const LevelPtr asTaken = withUnevenLight(*level, progress);
    return asTaken && readsAsSaved(project, *asTaken, progress) ? asTaken : level;
}

void catchUp(Import &import, Progress &progress)
{
    if (!import.project.source || import.project.source->level)
        return;
    try {
        Project project = import.project;
        const LevelPtr level = readLevelOf(project, progress);
        import.notes += updateToLevel(project, level, EndsOffMap::MoveInside, progress);
        if (project.map.cells != import.project.map.cells
            && !readsAsSaved(import.project, *level, progress))
            import.notes.prepend(tr("The level has changed since this project was saved."));
        import.project = std::move(project);
    } catch (const Error &) {
        // The window's LevelWatcher tries again, and tells the cause.
        return;
    }
}

QStringList pathsOf(const std::vector<LevelFile> &files)
{
    QStringList paths;
    for (const LevelFile &file : files)
        paths << file.path;
    return paths;
}

bool areUnchanged(const std::vector<LevelFile> &files)
{
    return std::ranges::all_of(
        files, [](const LevelFile &file) { return digestOfFile(file.path) == file.digest; });
}

std::optional<QByteArray> writeUnlessChanged(const Project &project, const QString &path,
                                             const std::optional<QByteArray> &expected,
                                             const Progress &progress)
{
    const QByteArray bytes =
        withErrorContext(path, [&] { return projectBytes(project, progress, path); });
    QByteArray digest = digestOf(bytes);
    // The comparison comes last, to leave another program the least time to slip in.
    if (expected && QFileInfo::exists(path) && digestOfFile(path) != *expected)
        return std::nullopt;
    progress.check();
    writeFile(path, bytes);
    return digest;
}

} // namespace pathsmith
