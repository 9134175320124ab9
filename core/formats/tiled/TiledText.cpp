#include "core/formats/tiled/TiledText.h"

#include "core/base/Limits.h"
#include "core/formats/tiled/TiledXml.h"
#include "core/io/JsonInput.h"
#include "core/io/TextInput.h"
#include "core/map/Geometry.h"

namespace pathsmith::tiled {
namespace {

struct SizeCounts {
    qint64 layers = 0;
    qint64 objects = 0;
    qint64 numbers = 0;
};

void tallyLayers(JsonSpan layers, int depth, SizeCounts &tally)
{
    limits::checkNesting(depth);
    layers.forEachItem([&](JsonSpan layer) {
        limits::checkLayers(++tally.layers);
        const QHash<QString, JsonSpan> members = layer.members();
        limits::checkObjects(tally.objects += members["objects"].itemCount());
        tally.numbers += std::ranges::count(members["data"].text(), ',');
        limits::checkFileBytes(tally.numbers * qint64(sizeof(Gid)));
        if (members.contains("layers"))
            tallyLayers(members["layers"], depth + 1, tally);
    });
}

void checkJsonMap(const QByteArray &text)
{
    const QHash<QString, JsonSpan> members = JsonSpan(viewOf(text)).members();
    const double width = members["width"].scalar().toDouble();
    const double height = members["height"].scalar().toDouble();
    if (!members["infinite"].scalar().toBool() && width >= 1 && height >= 1)
        limits::checkGridSize(width, height);
    SizeCounts tally;
    tallyLayers(members["layers"], 0, tally);
}

} // namespace

QJsonObject parseFile(const QByteArray &bytes, QStringView root)
{
    const QByteArray text = decodeText(bytes);
    if (trimmed(viewOf(text)).starts_with('<'))
        return parseXml(text, root);
    checkJsonMap(text);
    const QJsonObject json = parseJsonObject(text);
    if (root == u"map" && !json["layers"].isArray())
        throw Error(json["type"] == "tileset"
                        ? tr("This is a Tiled tileset. Open a map that uses it.")
                        : tr("layers: It is missing, so this is not a Tiled map."));
    if (root != u"map" && json.contains("layers"))
        throw Error(tr("This is a map, not a %1.").arg(root));
    return json;
}

double numberIn(const QJsonObject &json, const char *key, double fallback)
{
    const QJsonValue value = json[QLatin1String(key)];
    if (!value.isString())
        return value.toDouble(fallback);
    const std::optional<double> number =
        value.toString().isEmpty() ? fallback : parseNumber(value.toString());
    if (!number)
        throw Error(tr("%1 is %2, which is not a number.").arg(key, quoted(value.toString())));
    return *number;
}

bool flagIn(const QJsonObject &json, const char *key, bool fallback)
{
    const QJsonValue value = json[QLatin1String(key)];
    if (const QString word = value.toString().toLower(); word == u"true" || word == u"false")
        return word == u"true";
    return value.isBool() ? value.toBool() : numberIn(json, key, fallback ? 1 : 0) != 0;
}

QString textIn(const QJsonObject &json, const char *key)
{
    const QJsonValue value = json[QLatin1String(key)];
    return value.isDouble() ? exactNumber(value.toDouble()) : value.toString();
}

Gid gidIn(const QJsonObject &json, const char *key, Gid fallback)
{
    const double gid = numberIn(json, key, fallback);
    if (gid < 0 || gid > std::numeric_limits<Gid>::max())
        throw Error(tr("%1 is not a tile number.").arg(quoted(textIn(json, key))));
    return Gid(gid);
}

int pixelsIn(const QJsonObject &json, const char *key, int fallback)
{
    return std::clamp(floorToInt(numberIn(json, key, fallback)), 0, limits::side);
}

QColor colorIn(const QJsonObject &json, const char *key)
{
    const QString text = textIn(json, key);
    return QColor::fromString(text.startsWith(u'#') ? text : u'#' + text);
}

QString placeOf(const QJsonObject &json, const QString &what)
{
    const QJsonValue line = json["line"];
    return line.isDouble() ? tr("line %1: %2").arg(line.toInt()).arg(what) : what;
}

} // namespace pathsmith::tiled
