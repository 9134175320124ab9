#include "core/formats/tiled/CostLayer.h"

#include "core/formats/LevelBackup.h"
#include "core/formats/tiled/CostProperties.h"
#include "core/formats/tiled/CostSplice.h"
#include "core/formats/tiled/Tiled.h"
#include "core/io/FileSignature.h"
#include "core/io/Files.h"
#include "core/io/TextInput.h"
#include "core/level/Proposer.h"
#include "core/level/world/World.h"
#include "core/map/Comparison.h"

#include <QDir>
#include <QStringDecoder>
#include <QStringEncoder>

#include <ranges>

namespace pathsmith {
namespace {

QByteArray withCosts(const QByteArray &bytes, const tiled::CostLayerContents &costs)
{
    const auto splice = [&](const QByteArray &text) {
        const bool isXml = trimmed(viewOf(decodeText(bytes))).starts_with('<');
        return (isXml ? tiled::spliceXml : tiled::spliceJson)(text, costs);
    };
    const std::optional<QStringConverter::Encoding> encoding = encodingOf(bytes);
    if (!encoding || encoding == QStringConverter::Utf8)
        return splice(bytes);
    // A byte-order mark travels as a character. The letter before it keeps Qt from dropping it.
    const QString text =
        QStringDecoder(*encoding, QStringConverter::Flag::ConvertInitialBom).decode(bytes);
    return QStringEncoder(*encoding).encode(
        QString::fromUtf8('x' + splice(text.toUtf8())).sliced(1));
}

tiled::CostLayerContents costsToWrite(const Project &project)
{
    const Level &level = *project.source->level;
    const int widest = std::min(256, int(limits::side / std::ssize(project.map.terrains)));
    return {project.map, level, tiled::tiledCells(level),
            QFileInfo(project.source->file).completeBaseName() + QStringLiteral(".costs.png"),
            level.tileSize.toSize().boundedTo({widest, widest}).expandedTo({1, 1})};
}

QStringList costLayerLosses(Project project, const std::vector<std::uint8_t> &hasTile)
{
    const Map &map = project.map;
    QStringList losses;
    const TerrainId usual = tiled::emptyTerrain(map, hasTile);
    qint64 unusual = 0;
    for (CellId cell = 0; cell < hasTile.size(); ++cell)
        unusual += hasTile[cell] == 0 && map.cells[cell] != usual ? 1 : 0;
    if (unusual > 0)
        losses << tr("Where the level has no tile, the layer has none either, since a tile makes a "
                     "cell walkable in some engines. The terrain of %1 is therefore only in the "
                     "tileset's property emptyCells.")
                      .arg(cellsText(unusual));
    project.map.fences = {};
    return losses + fenceAndLinkLosses(project);
}

/// The image comes first, so that no level refers to one that is missing. It is put back as it was
/// if the level cannot be written.
void writeImageAndLevel(const QString &imagePath, const QByteArray &image,
                        const std::function<void()> &writeLevel)
{
    const std::optional<QByteArray> old =
        QFileInfo::exists(imagePath)
            ? std::optional(withErrorContext(imagePath, [&] { return readFile(imagePath); }))
            : std::nullopt;
    if (old != image)
        writeFile(imagePath, image);
    try {
        writeLevel();
    } catch (const Error &) {
        if (!old)
            QFile::remove(imagePath);
        else if (old != image)
            writeFile(imagePath, *old);
        throw;
    }
}

WrittenCosts writeOntoMap(const Project &project, const std::vector<LevelFile> &known,
                          const Progress &progress)
{
    const QString &path = project.source->file;
    const auto requireSame = [&](const LevelFile &file, const QByteArray &digest) {
        if (digest != file.digest)
            throw Error(
                tr("%1 has changed since it was read, so nothing is written. Reload it first.")
                    .arg(quoted(QFileInfo(file.path).fileName())));
    };
    const tiled::CostLayerContents costs = costsToWrite(project);
    const QByteArray image = withSignature(
        encodePng(tilesetImage(project.map.terrains, costs.level.grid(), costs.tileSize)));
    QByteArray before;
    const QByteArray after = withErrorContext(path, [&] {
        before = readFile(path);
        requireSame(known.front(), digestOf(before));
        const QByteArray bytes = withCosts(before, costs);
        limits::checkFileBytes(bytes.size());
        // The level comes last, to leave its editor the least time to slip in.
        for (const auto &file : std::views::reverse(known))
            requireSame(file, digestOfFile(file.path));
        return bytes;
    });
    progress.check();
    const QString imagePath = QFileInfo(path).dir().filePath(costs.imageName);
    const QStringList backups = writeWithBackups({imagePath}, [&] {
        writeImageAndLevel(imagePath, image, [&] {
            if (after != before)
                writeFile(path, after);
        });
    });
    return {{{path, digestOf(after)}}, costLayerLosses(project, costs.hasTile) + backups};
}

/// One of a world's levels, as a project of its own.
Project projectOfPart(const Project &world, const LevelPart &part)
{
    const Grid &grid = requireGrid(*world.map.shape);
    const Grid &own = part.level->grid();
    Project project = Project::of({part.level->shape, world.map.terrains, Cells(own.cellCount())});
    project.source = {.file = part.file, .origin = part.level->origin, .level = part.level};
    std::vector<DirectedEdge> barred;
    part.forEachRow(grid, [&](CellId first, CellId onMap, CellId count) {
        std::copy_n(world.map.cells.constData() + onMap, count, project.map.cells.data() + first);
        for (const DirectedEdge crossing : world.map.fences.within(onMap, onMap + count)) {
            if (const DirectedEdge inside(crossing.cell() - onMap + first, crossing.edge());
                inside.target(own) != noCell)
                barred.push_back(inside);
        }
    });
    project.map.fences = Fences::of(std::move(barred));
    return project;
}

} // namespace

bool isOwnTiledLevel(const Project &project, const QString &path)
{
    const std::optional<LevelSource> &source = project.source;
    return source && source->level && source->level->editor == Level::Editor::Tiled
           && QFileInfo(source->file) == QFileInfo(path);
}

WrittenCosts writeCostLayer(const Project &project, const std::vector<LevelFile> &known,
                            const Progress &progress)
{
    const World *world = project.source->level->world.get();
    if (!world)
        return writeOntoMap(project, known, progress);
    QHash<QString, QByteArray> digests;
    for (const LevelFile &file : known)
        digests[file.path] = file.digest;
    WrittenCosts all;
    QStringList done;
    QStringList left;
    QString cause;
    for (const LevelPart &part : world->parts) {
        try {
            if (!part.failure.isEmpty())
                throw Error(part.file + QStringLiteral(": ") + part.failure);
            std::vector<LevelFile> files = part.level->files;
            for (LevelFile &file : files)
                file.digest = digests.value(file.path, file.digest);
            const WrittenCosts written =
                writeOntoMap(projectOfPart(project, part), files, progress);
            all.files.push_back(written.files.front());
            for (const QString &note : written.notes)
                all.notes << part.name + QStringLiteral(": ") + note;
            done << part.name;
        } catch (const Error &error) {
            left << part.name;
            cause = cause.isEmpty() ? error.message() : cause;
        }
    }
    if (!left.isEmpty())
        all.failure =
            tr("The costs were not written to: %1. They were written to: %2. The first cause: %3")
                .arg(left.join(u", "),
                     done.size() > left.size() + 20
                         ? tr("all %1 others").arg(countText(done.size()))
                         : (done.isEmpty() ? tr("none") : done.join(u", ")),
                     cause);
    return all;
}

Map readCostLayer(const Project &project, Progress &progress)
{
    try {
        LevelRequest request = requestOf(project);
        request.isLinked = false;
        return importFile(project.source->file, progress, {}, request).project.map;
    } catch (const Error &) {
        return {};
    }
}

QString staleCostsNote(const Map &written, const Map &map)
{
    const QString note = tr("The level's layer %1 no longer matches: %2.");
    if (!written.shape || written.shape->toJson() != map.shape->toJson())
        return note.arg(quoted(costLayerName), tr("it has another size, or cannot be read"));
    qint64 differing = 0;
    for (CellId cell = 0; cell < map.shape->cellCount(); ++cell)
        differing += walkAlike(written.terrainAt(cell), map.terrainAt(cell)) ? 0 : 1;
    if (differing > 0)
        return note.arg(quoted(costLayerName),
                        countText(differing, tr("%1 cell differs"), tr("%1 cells differ")));
    // A fence between two walls changes nothing, and a reading leaves it out.
    const Fences odd = symmetricDifference(written.fences, map.fences);
    const bool matters = std::ranges::any_of(odd.all(), [&](DirectedEdge crossing) {
        return !map.isBlocked(crossing.cell()) || !map.isBlocked(crossing.target(*map.shape));
    });
    return matters ? note.arg(quoted(costLayerName), tr("its fences differ")) : QString();
}

} // namespace pathsmith
