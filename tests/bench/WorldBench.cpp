#include "core/base/Parallel.h"
#include "core/check/Findings.h"
#include "core/document/ProjectIo.h"
#include "core/formats/tiled/LayerData.h"
#include "core/io/Files.h"
#include "core/level/LevelUpdate.h"
#include "tests/bench/Benchmarks.h"
#include "tests/support/Levels.h"
#include "tests/support/Maps.h"

#include <QDirIterator>
#include <QJsonArray>

namespace pathsmith {

namespace {

QStringList filesUnder(const QString &folder)
{
    QStringList paths;
    for (QDirIterator files(folder, QDir::Files, QDirIterator::Subdirectories); files.hasNext();)
        paths << files.next();
    paths.sort();
    return paths;
}

/// Parses maps and tilesets and decodes images, on all cores, and makes nothing of them.
void parseAll(const QStringList &paths)
{
    forEachInParallel(std::size_t(paths.size()), [&](std::size_t index) {
        const QString &path = paths[qsizetype(index)];
        if (path.endsWith(u".png") && QImage(path).isNull())
            qFatal("An image cannot be read.");
        if (path.endsWith(u".tsx"))
            tiled::parseFile(readFile(path), u"tileset");
        if (!path.endsWith(u".tmx"))
            return;
        const QJsonObject map = tiled::parseFile(readFile(path), u"map");
        for (const QJsonArray layers = map["layers"].toArray(); const QJsonValue layer : layers) {
            if (!layer["data"].isUndefined())
                tiled::unpackTiles(
                    layer["data"], layer["encoding"].toString(), layer["compression"].toString(),
                    {int(tiled::numberIn(map, "width")), int(tiled::numberIn(map, "height"))});
        }
    });
}

void measure(const QString &title, const Folder &folder)
{
    Project project;
    const auto open = [&] {
        project = imported(folder.path()).project;
        findingsOf(project);
    };
    const double bytes = peakBytesOf(open);
    const double opening = bestMillisecondsOf(3, open);
    const QStringList paths = pathsOf(project.source->level->files);
    const double parsing = bestMillisecondsOf(3, [&] { parseAll(paths); });
    const QString map = paths.filter(".tmx").last();
    const double reloading = bestMillisecondsOf(3, [&] {
        folder.write(QDir(folder.path()).relativeFilePath(map), readFile(map) + '\n');
        Progress progress;
        updateToLevel(project, readLevelOf(project, progress), EndsOffMap::Leave, progress);
    });
    printRow({title, figure(opening), figure(opening / parsing), figure(bytes / 1e6),
              figure(opening / reloading)});
}

/// Rooms of 32 by 32 cells, each with doors to four others.
void writeRooms(const Folder &folder, int count)
{
    Random random(1);
    for (int level = 0; level < count; ++level) {
        QStringList rows(32);
        for (int cell = 0; cell < 32 * 32; ++cell)
            rows[cell / 32] += QChar(cell < 32 ? u'.' : u"....,#"[random.below(6)]);
        QByteArray doors;
        for (int door = 1; door <= 4; ++door)
            doors += objectAt(
                door, {door, 0},
                {QStringLiteral("to=room%1.tmx,9,0").arg(random.below(std::uint32_t(count)))});
        folder.write(QStringLiteral("room%1.tmx").arg(level), room(rows, doors));
    }
}

} // namespace

void benchWorlds()
{
    printHeading({"World", "Opening and checking, ms", "Times parsing", "Memory, MB",
                  "Reloading one map, times quicker"});
    const QString game = publicFile("levels/tuxemon");
    if (QFileInfo::exists(game)) {
        const Folder copy;
        for (const QString &path : filesUnder(game)) {
            const QString name = QDir(game).relativeFilePath(path);
            QDir(copy.path()).mkpath(QFileInfo(name).path());
            copy.write(name, readFile(path));
        }
        measure("Tuxemon", copy);
    }
    for (const int count : {215, 2150}) {
        const Folder folder;
        writeRooms(folder, count);
        measure(QStringLiteral("%1 generated rooms").arg(count), folder);
    }
}

} // namespace pathsmith
