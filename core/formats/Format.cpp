#include "core/formats/Format.h"

#include "core/formats/LevelFiles.h"
#include "core/formats/image/ImageMap.h"
#include "core/formats/ldtk/Ldtk.h"
#include "core/formats/mesh/MeshFormats.h"
#include "core/formats/movingai/MovingAi.h"
#include "core/formats/project/ProjectFile.h"
#include "core/formats/tiled/Tiled.h"
#include "core/formats/typed/TypedGrid.h"
#include "core/formats/world/TiledWorld.h"
#include "core/io/Files.h"
#include "core/level/LevelUpdate.h"
#include "core/level/world/Doors.h"
#include "core/map/Grid.h"

#include <QFileInfo>

namespace pathsmith {

namespace {

QString extensionOf(const QString &path)
{
    return QFileInfo(path).suffix().toLower();
}

bool canRead(const Format &format)
{
    return format.read || format.readLevel || format.readWorld;
}

template <class Ability>
const Format &formatOf(const QString &path, const Ability &ability, const QString &refusal)
{
    const QString extension = extensionOf(path);
    QStringList known;
    for (const Format &format : formats()) {
        if (!std::invoke(ability, format))
            continue;
        if (format.extensions.contains(extension))
            return format;
        known += format.extensions;
    }
    throw Error(refusal.arg(quoted(u'.' + extension), u'.' + known.join(u", .")));
}

const Format &formatForReading(const InputFile &source)
{
    if (source.bytes.isEmpty() && QFileInfo(source.path).isDir())
        return formatOf(QStringLiteral("folder.world"), canRead, {});
    for (const Format &format : formats()) {
        if (format.claims && format.claims(extensionOf(source.path), source.bytes))
            return format;
    }
    return formatOf(source.path, canRead,
                    tr("The extension %1 is not one that can be opened: %2."));
}

LevelPtr levelOf(const Format &format, const InputFile &source)
{
    if (format.readWorld && (source.level.isWorld || !format.readLevel))
        return format.readWorld(source);
    FileCache cache(source.level.previous.get());
    LevelFiles files(cache, source.level.previous.get());
    Level level = format.readLevel(source, files);
    return files.finish(std::move(level),
                        {QFileInfo(source.path).absoluteFilePath(), digestOf(source.bytes)});
}

} // namespace

const std::vector<Format> &formats()
{
    static const std::vector<Format> all = {
        projectFormat(),   movingAiFormat(),    scenarioFormat(),  tmxFormat(),
        tiledJsonFormat(), tiledWorldFormat(),  ldtkFormat(),      rosFormat(),
        imageFormat(),     csvFormat(),         typedGridFormat(), objFormat(),
        gltfFormat(),      polygonMeshFormat(),
    };
    return all;
}

Import importAs(const Format &format, const InputFile &source)
{
    if (format.read)
        return format.read(source);
    const LevelPtr level = levelOf(format, source);
    Import import = {projectOf(level, source.progress), level->notes};
    if (level->world)
        import.project.source->borders = source.level.borders;
    return import;
}

bool isTraceFile(const QString &path)
{
    return path.endsWith(u".trace.json", Qt::CaseInsensitive)
           || path.endsWith(u".trace.yaml", Qt::CaseInsensitive);
}

QByteArray readMapBytes(const QString &path)
{
    return QFileInfo(path).isDir() ? QByteArray() : readFile(path);
}

Import importSource(const InputFile &source)
{
    if (isTraceFile(source.path))
        throw Error(tr("This is the trace of a search, not a map. \"pathsmith verify MAP TRACE\" "
                       "checks it against its map."));
    return importAs(formatForReading(source), source);
}

Import importFile(const QString &path, Progress &progress, const QStringList &pricedTokens,
                  const LevelRequest &level)
{
    return withErrorContext(path, [&] {
        return importSource({path, readMapBytes(path), progress, pricedTokens, level});
    });
}

LevelPtr readLevelFile(const QString &path, const LevelRequest &request, Progress &progress)
{
    return withErrorContext(path, [&] {
        const InputFile source = {path, readMapBytes(path), progress, {}, request};
        const Format &format = formatForReading(source);
        if (format.read)
            throw Error(tr("This is not a level of Tiled or LDtk, a picture or a ROS map."));
        return levelOf(format, source);
    });
}

LevelRequest requestOf(const Project &project)
{
    const LevelSource &source = *project.source;
    return {.name = source.levelName,
            .cellSize = source.cellSize,
            .isLinked = true,
            .previous = source.level,
            .isWorld = source.isWorld,
            .borders = source.borders,
            .doorProperties = doorPropertiesOf(source.rules),
            .earlierShape = project.map.shape};
}

QStringList levelExtensions()
{
    QStringList extensions;
    for (const Format &format : formats())
        extensions += format.readLevel || format.readWorld ? format.extensions : QStringList();
    return extensions;
}

const Format &formatForWriting(const QString &path)
{
    return *withErrorContext(path, [&] {
        return &formatOf(path, &Format::write,
                         tr("The extension %1 is not one that can be written: %2."));
    });
}

QString rewritingLoss()
{
    return tr("The file is written afresh. Whatever else it holds now, such as layers, objects or "
              "its own tiles, is not kept.");
}

QStringList fenceAndLinkLosses(const Project &project)
{
    QStringList losses;
    if (!project.map.fences.isEmpty())
        losses << tr("The fences are not written, so paths may cross them.");
    if (!project.map.links.isEmpty())
        losses << tr("The links are not written.");
    if (!project.units.empty())
        losses << tr("The units are not written: each terrain has its own cost.");
    return losses;
}

QStringList gridLosses(const Project &project, Keeps keeps)
{
    const Grid &grid = requireGrid(*project.map.shape);
    QStringList losses;
    if (!keeps.shape)
        losses << tr("This format cannot hold the shape (%1): the cells are written as squares, "
                     "and paths will differ.")
                      .arg(grid.key());
    if (!keeps.routes && !project.routes.empty())
        losses << tr("The routes are not written.");
    if (project.settings != Settings())
        losses << tr("The rules of movement and the search settings are not written.");
    if (!keeps.frame && project.frame)
        losses << tr("The resolution and origin are not written.");
    return losses + fenceAndLinkLosses(project);
}

} // namespace pathsmith
