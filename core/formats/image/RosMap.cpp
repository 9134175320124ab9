#include "core/formats/image/ImageMap.h"
#include "core/io/Files.h"
#include "core/io/TextInput.h"

#include <yaml-cpp/yaml.h>

namespace pathsmith {

namespace {

enum class Mode : std::uint8_t { Trinary, Scale, Raw };

// Occupancy runs from 0 to 100, as in ROS.
constexpr int occupied = 100;
constexpr int unknown = 101;

struct Description {
    QString image;
    WorldFrame frame;
    Mode mode = Mode::Trinary;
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

Description describe(const YAML::Node &root)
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
    Description description;
    description.image = textOf(required(root, "image"));
    description.frame.resolution = number("resolution", 1e-6, 1e6);
    const YAML::Node origin = required(root, "origin");
    if (!origin.IsSequence() || origin.size() != 3)
        fail(origin, "origin", tr("Expected [x, y, yaw]."));
    description.frame.origin = {numberOf(origin[0], "origin"), numberOf(origin[1], "origin")};
    // ROS's own map saver writes this where it was given no orientation.
    description.lacksYaw = textOf(origin[2]).contains(u"nan", Qt::CaseInsensitive);
    description.frame.yaw = description.lacksYaw ? 0 : numberOf(origin[2], "origin");
    description.mode = Mode(wordOf(root, "mode", {"trinary", "scale", "raw"}));
    description.negate = wordOf(root, "negate", {"0", "1", "false", "true"}) % 2 == 1;
    description.occupiedFrom = number("occupied_thresh", 0, 1);
    description.freeUpTo = number("free_thresh", 0, 1);
    return description;
}

Description parse(const QByteArray &bytes)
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

/// Nav2's rule.
int occupancyOf(QRgb pixel, const Description &map)
{
    const double grey = (qRed(pixel) + qGreen(pixel) + qBlue(pixel)) / 3.0;
    if (qAlpha(pixel) != 255)
        return unknown;
    if (map.mode == Mode::Raw)
        return std::min(int(std::lround(grey)), unknown);
    const double share = (map.negate ? grey : 255 - grey) / 255;
    if (share >= map.occupiedFrom)
        return occupied;
    if (share <= map.freeUpTo)
        return 0;
    if (map.mode == Mode::Trinary)
        return unknown;
    return std::clamp(
        int(std::lround((share - map.freeUpTo) / (map.occupiedFrom - map.freeUpTo) * 100)), 1, 99);
}

Import readRosMap(const Source &source)
{
    const Description description = parse(source.bytes);
    const QString imagePath = besideFile(source.path, description.image);
    const QImage image =
        withPlace(tr("image %1").arg(imagePath), [&] { return decodeImage(readFile(imagePath)); });
    Import import;
    import.project.world = description.frame;
    import.project.map = mapFromPixels(
        image, source.progress, [&](QRgb pixel) { return occupancyOf(pixel, description); },
        [&](int occupancy) {
            if (occupancy == 0)
                return Terrain::open(U'.', tr("Free"), 1, QColor(0xf4f2ec));
            if (occupancy == occupied)
                return Terrain::wall(U'#', tr("Occupied"));
            if (occupancy == unknown)
                return Terrain::wall(U'?', tr("Unknown"), QColor(0x8e97a3));
            import.notes = QStringList{
                tr("Graded cells are open, and cost 1 plus a tenth of their occupancy (1 to 99).")};
            return Terrain::open(0, tr("Occupancy %1").arg(occupancy), (10 + occupancy) / 10.0);
        });
    if (description.lacksYaw)
        import.notes << tr("The origin's yaw is not a number, and is read as 0.");
    return import;
}

} // namespace

Format rosFormat()
{
    return {tr("ROS occupancy map"), {"yaml", "yml"}, readRosMap};
}

} // namespace pathsmith
