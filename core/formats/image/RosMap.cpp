#include "core/formats/LevelFiles.h"
#include "core/formats/image/ImageMap.h"
#include "core/formats/image/Occupancy.h"
#include "core/formats/image/RosWriter.h"
#include "core/io/Files.h"
#include "core/io/TextInput.h"
#include "core/level/RuleEngine.h"

#include <QFileInfo>

#include <yaml-cpp/yaml.h>

namespace pathsmith {

namespace {

enum class OccupancyMode : std::uint8_t { Trinary, Scale, Raw };

using occupancy::occupied;
using occupancy::unknown;

struct RosDescription {
    QString image;
    RobotFrame frame;
    OccupancyMode mode = OccupancyMode::Trinary;
    bool negate = false;
    bool lacksYaw = false;
    double occupiedFrom = 0;
    double freeUpTo = 0;
};

[[noreturn]] void fail(const YAML::Node &node, const char *key, const QString &cause)
{
    throw Error(tr("line %1, %2: %3").arg(node.Mark().line + 1).arg(key, cause));
}

YAML::Node required(const YAML::Node &root, const char *key)
{
    if (!root[key] || root[key].IsNull())
        throw Error(tr("%1: It is missing, and a ROS map needs it.").arg(key));
    return root[key];
}

QString textOf(const YAML::Node &node)
{
    return QString::fromStdString(node.Scalar());
}

double numberOf(const YAML::Node &node, const char *key)
{
    const std::optional<double> number = toNumber(node.Scalar());
    if (!number)
        fail(node, key, tr("%1 is not a number.").arg(quoted(textOf(node))));
    return *number;
}

/// The index of a word among `words`, in either letter case; 0 where the key is left out.
int wordOf(const YAML::Node &root, const char *key, const QStringList &words)
{
    if (!root[key])
        return 0;
    const qsizetype index = words.indexOf(textOf(root[key]).toLower());
    if (index < 0)
        fail(root[key], key,
             tr("%1 is not one of: %2.").arg(quoted(textOf(root[key])), words.join(u", ")));
    return int(index);
}

RosDescription describe(const YAML::Node &root)
{
    if (!root.IsMap())
        throw Error(
            tr("line 1: Expected the keys of a ROS map, such as \"image\" and \"resolution\"."));
    const auto number = [&](const char *key, double low, double high) {
        const double value = numberOf(required(root, key), key);
        if (value < low || value > high)
            fail(root[key], key,
                 tr("Expected a number from %1 to %2.").arg(exactNumber(low), exactNumber(high)));
        return value;
    };
    RosDescription description;
    description.image = textOf(required(root, "image"));
    description.frame.resolution = number("resolution", 1e-6, 1e6);
    const YAML::Node origin = required(root, "origin");
    if (!origin.IsSequence() || origin.size() != 3)
        fail(origin, "origin", tr("Expected [x, y, yaw]."));
    description.frame.origin = {numberOf(origin[0], "origin"), numberOf(origin[1], "origin")};
    // ROS's own map saver writes this where it was given no orientation.
    description.lacksYaw = textOf(origin[2]).contains(u"nan", Qt::CaseInsensitive);
    description.frame.yaw = description.lacksYaw ? 0 : numberOf(origin[2], "origin");
    description.mode = OccupancyMode(wordOf(root, "mode", {"trinary", "scale", "raw"}));
    description.negate =
        wordOf(root, "negate", {"0", "1", "false", "true", "no", "yes", "off", "on", "n", "y"}) % 2
        == 1;
    description.occupiedFrom = number("occupied_thresh", 0, 1);
    description.freeUpTo = number("free_thresh", 0, 1);
    return description;
}

RosDescription parse(const QByteArray &bytes)
{
    constexpr qsizetype longest = 1 << 18;
    if (bytes.size() > longest)
        throw Error(tr("It is past the limit of 256 KiB for a ROS map's description."));
    try {
        return describe(YAML::Load(decodeText(bytes).toStdString()));
    } catch (const YAML::Exception &error) {
        throw Error(tr("line %1: This is not valid YAML: %2.")
                        .arg(error.mark.line + 1)
                        .arg(QString::fromStdString(error.msg)));
    }
}

/// Nav2's rule. It makes a coloured image grey by the luma of Rec. 601.
int occupancyOf(QRgb pixel, const RosDescription &map)
{
    const double grey = (299 * qRed(pixel) + 587 * qGreen(pixel) + 114 * qBlue(pixel)) / 1000.0;
    if (map.mode == OccupancyMode::Raw)
        return std::min(int(std::lround(grey)), unknown);
    if (qAlpha(pixel) != 255)
        return unknown;
    const double share = (map.negate ? grey : 255 - grey) / 255;
    if (share >= map.occupiedFrom)
        return occupied;
    if (share <= map.freeUpTo)
        return 0;
    if (map.mode == OccupancyMode::Trinary)
        return unknown;
    return std::clamp(
        int(std::lround((share - map.freeUpTo) / (map.occupiedFrom - map.freeUpTo) * 100)), 1, 99);
}

/// A map that was saved on another machine may name its image by a path that is only there.
QString imagePathOf(const InputFile &source, const RosDescription &description, QStringList &notes)
{
    QString named = besideFile(source.path, description.image);
    QString beside = besideFile(source.path, QFileInfo(named).fileName());
    if (QFileInfo::exists(named) || !QFileInfo::exists(beside))
        return named;
    notes << tr("The image is not at %1, so the one of that name beside this file is read.")
                 .arg(quoted(description.image));
    return beside;
}

/// Returns the new tile.
TileRef addOccupancy(Level &level, int value)
{
    const QString name =
        QHash<int, QString>{{0, "free"}, {occupied, "occupied"}, {unknown, "unknown"}}.value(value);
    level.tiles.push_back({.set = "occupancy",
                           .id = value == unknown ? -1 : value,
                           .isValue = true,
                           .valueName = name,
                           .color = terrainOfOccupancy(value).color});
    return TileRef(level.tiles.size() - 1);
}

Level readRosMap(const InputFile &source, LevelFiles &files)
{
    // What ROS's map saver paints unknown cells with.
    constexpr QRgb usualUnknown = 0xffcdcdcd;
    const RosDescription description = parse(source.bytes);
    QStringList notes;
    const QString imagePath = imagePathOf(source, description, notes);
    const QImage image = withErrorContext(tr("image %1").arg(imagePath),
                                          [&] { return decodeImage(files.read(imagePath)); });
    Level level = pictureLevel(image, 1);
    level.editor = Level::Editor::Ros;
    level.frame = description.frame;

    std::array<TileRef, unknown + 1> tileOf = {};
    Chunk chunk = {image.rect(), QList<TileRef>(level.shape->cellCount())};
    TileRef *cell = chunk.tiles.data();
    qint64 greys = 0;
    for (int y = 0; y < image.height(); ++y) {
        source.progress.report(y, image.height());
        for (const QRgb pixel : pixelRow(image, y)) {
            const int value = occupancyOf(pixel, description);
            if (tileOf[value] == 0)
                tileOf[value] = addOccupancy(level, value);
            *cell++ = tileOf[value];
            greys += pixel == usualUnknown && value == 0 ? 1 : 0;
        }
    }
    level.layers.push_back(
        {.name = "occupancy", .chunks = {std::move(chunk)}, .showsChunks = false});
    for (int value = 0; value <= unknown; ++value) {
        if (tileOf[value] != 0)
            level.proposals.push_back(
                {selectorOf(level.tiles[tileOf[value]]), terrainOfOccupancy(value)});
    }
    if (std::any_of(tileOf.begin() + 1, tileOf.begin() + occupied, std::identity()))
        notes << tr("Graded cells are open, and cost 1 plus a tenth of their occupancy (1 to 99).");
    if (greys > 0)
        notes << tr("Grey 205 usually means unknown, but with a free_thresh of %1 it is free, as "
                    "in Nav2: %2. 0.196 would make it unknown.")
                     .arg(exactNumber(description.freeUpTo), cellsText(greys));
    if (description.lacksYaw)
        notes << tr("The origin's yaw is not a number, and is read as 0.");
    level.notes = notes;
    return level;
}

} // namespace

Format rosFormat()
{
    return {.name = tr("ROS occupancy map"),
            .extensions = {"yaml", "yml"},
            .write = writeRosMap,
            .losses = rosLosses,
            .companions = rosCompanions,
            .readLevel = readRosMap};
}

} // namespace pathsmith
