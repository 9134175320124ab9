#include "core/formats/image/RosWriter.h"

#include "core/formats/image/Occupancy.h"
#include "core/io/FileSignature.h"
#include "core/io/Files.h"

#include <QFileInfo>

#include <yaml-cpp/yaml.h>

namespace pathsmith {
namespace {

/// That of most robots' maps.
constexpr double usualResolution = 0.05;
constexpr int unknownGrey = 205;

/// How an image's greys stand for occupancies.
struct RosEncoding {
    const char *mode;
    double freeUpTo;
    double occupiedFrom;
};

// Grey 205 has a darkness of 0.19608, so the first of these leaves it unknown. The second leaves
// room for each of the 99 grades between 254 and 0.
constexpr RosEncoding trinaryEncoding = {"trinary", 0.196, 0.65};
constexpr RosEncoding scaleEncoding = {"scale", 0.005, 0.995};
constexpr RosEncoding rawEncoding = {"raw", 0.196, 0.65};

bool isGraded(int value)
{
    return value > occupancy::clear && value < occupancy::occupied;
}

Terrains terrainsOnMap(const Map &map)
{
    const std::array<bool, 256> used = map.terrainsInUse();
    Terrains terrains;
    for (std::size_t id = 0; id < map.terrains.size(); ++id) {
        if (used[id])
            terrains.push_back(map.terrains[id]);
    }
    return terrains;
}

/// In scale mode only transparency means unknown, and a PGM has none.
const RosEncoding &encodingFor(const Terrains &terrains)
{
    if (std::ranges::none_of(terrains, isGraded, occupancyOfTerrain))
        return trinaryEncoding;
    return std::ranges::count(terrains, occupancy::unknown, occupancyOfTerrain) > 0 ? rawEncoding
                                                                                    : scaleEncoding;
}

int greyOf(int value, const RosEncoding &encoding)
{
    if (&encoding == &rawEncoding)
        return value == occupancy::unknown ? 255 : value;
    if (isGraded(value))
        return int(std::lround(
            255 - 255 * std::lerp(encoding.freeUpTo, encoding.occupiedFrom, value / 100.0)));
    if (value == occupancy::unknown)
        return unknownGrey;
    return value == occupancy::clear ? 254 : 0;
}

/// How many free cells of a ROS map have, in its own image, the grey that usually means unknown.
qint64 freeGreyCells(const Project &project)
{
    const Level *level = project.source ? project.source->level.get() : nullptr;
    if (!level || level->editor != Level::Editor::Ros)
        return 0;
    const QImage &image = level->tiles[1].image;
    const Grid &grid = level->grid();
    qint64 count = 0;
    for (CellId cell = 0; cell < grid.cellCount(); ++cell) {
        if (qGray(image.pixel(grid.position(cell))) == unknownGrey
            && occupancyOfTerrain(project.map.terrainAt(cell)) == occupancy::clear)
            ++count;
    }
    return count;
}

QString imagePathFor(const QString &path)
{
    return besideFile(path, QFileInfo(path).completeBaseName() + QStringLiteral(".pgm"));
}

QByteArray descriptionOf(const RobotFrame &frame, const RosEncoding &encoding, const QString &image)
{
    YAML::Emitter name;
    name << image.toStdString();
    return QStringLiteral("image: %1\nmode: %2\nresolution: %3\norigin: [%4, %5, %6]\nnegate: 0\n"
                          "occupied_thresh: %7\nfree_thresh: %8\n")
        .arg(QString::fromUtf8(name.c_str()), QLatin1String(encoding.mode),
             exactNumber(frame.resolution), exactNumber(frame.origin.x()),
             exactNumber(frame.origin.y()), exactNumber(frame.yaw),
             exactNumber(encoding.occupiedFrom), exactNumber(encoding.freeUpTo))
        .toUtf8();
}

} // namespace

void writeRosMap(const Project &project, const QString &path, Progress &progress)
{
    const Map &map = project.map;
    const Grid &grid = requireGrid(*map.shape);
    const RosEncoding &encoding = encodingFor(terrainsOnMap(map));
    std::array<char, 256> greys = {};
    std::ranges::transform(map.terrains, greys.begin(), [&](const Terrain &terrain) {
        return char(greyOf(occupancyOfTerrain(terrain), encoding));
    });
    QByteArray image =
        QStringLiteral("P5\n%1 %2\n255\n").arg(grid.width()).arg(grid.height()).toLatin1();
    image.resize(image.size() + map.cells.size());
    std::ranges::transform(map.cells, image.end() - map.cells.size(),
                           [&](TerrainId terrain) { return greys[terrain]; });
    progress.check();
    const QString imagePath = imagePathFor(path);
    const RobotFrame frame = project.frame.value_or(RobotFrame{usualResolution, {}});
    writeFile(imagePath, withSignature(std::move(image)));
    writeFile(path, withSignature(descriptionOf(frame, encoding, QFileInfo(imagePath).fileName())));
}

QStringList rosLosses(const Project &project)
{
    QStringList losses =
        gridLosses(project, {.shape = project.map.shape->fitsSquareTiles(), .frame = true});
    const Terrains terrains = terrainsOnMap(project.map);
    QStringList rounded;
    for (const Terrain &terrain : terrains) {
        const Terrain written = terrainOfOccupancy(occupancyOfTerrain(terrain));
        if (!written.blocked && std::abs(written.cost - terrain.cost) > 1e-9)
            rounded << tr("%1 becomes %2").arg(quoted(terrain.title()), exactNumber(written.cost));
    }
    if (!rounded.isEmpty())
        losses
            << tr("A ROS map holds costs from 1 to 10.9, in tenths: %1.").arg(listText(rounded, 6));
    if (&encodingFor(terrains) == &rawEncoding)
        losses << tr("The map has both costs and unknown cells, which only the mode \"raw\" can "
                     "hold in a PGM. Its image looks dark in a paint program.");
    if (const qint64 greys = freeGreyCells(project); greys > 0)
        losses
            << tr("Grey 205 that was read as free is written as white: %1.").arg(cellsText(greys));
    if (!project.frame)
        losses << tr("The map has no resolution, so it is written with %1 m to a cell, and with "
                     "its bottom left corner at 0, 0.")
                      .arg(exactNumber(usualResolution));
    return losses;
}

QStringList rosCompanions(const Project & /*project*/, const QString &path)
{
    return {imagePathFor(path)};
}

void requireLevelSpared(const LevelSource &source, const QStringList &written)
{
    QStringList levelFiles = {source.file};
    for (std::size_t index = 0; source.level && index < source.level->files.size(); ++index)
        levelFiles << source.level->files[index].path;
    for (const QString &file : std::as_const(levelFiles)) {
        const QFileInfo own(file);
        if (own.exists() && std::ranges::any_of(written, [&](const QString &path) {
                return QFileInfo(path) == own;
            }))
            throw Error(tr("The new ROS map would replace the map's own %1. Give it another name.")
                            .arg(quoted(own.fileName())));
    }
}

Project keepOutMask(const Project &project, const QString &path)
{
    const Region painted = project.source ? project.source->painted(project.map.cells) : Region();
    if (painted.isEmpty())
        throw Error(tr("A keep-out mask holds the cells that are painted over a linked level, and "
                       "there are none."));
    requireLevelSpared(*project.source, {path, imagePathFor(path)});

    Map map = {project.map.shape,
               {terrainOfOccupancy(occupancy::clear)},
               Cells(project.map.cells.size(), 0)};
    std::array<TerrainId, 256> idOf = {};
    painted.forEach([&](CellId cell) {
        const TerrainId old = project.map.cells.at(cell);
        if (idOf[old] == 0) {
            // A keep-out filter takes no notice of unknown cells.
            const Terrain &terrain = project.map.terrains[old];
            idOf[old] = addTerrain(
                map.terrains, terrain.blocked ? terrainOfOccupancy(occupancy::occupied) : terrain);
        }
        map.cells[cell] = idOf[old];
    });
    Project mask = Project::of(std::move(map));
    mask.frame = project.frame;
    return mask;
}

} // namespace pathsmith
