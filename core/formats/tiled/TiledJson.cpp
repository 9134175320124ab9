#include "core/base/Limits.h"
#include "core/formats/tiled/TiledMap.h"
#include "core/io/Files.h"
#include "core/io/JsonInput.h"
#include "core/io/TextInput.h"

#include <QJsonArray>

namespace pathsmith::tiled {
namespace {

/// Properties are a list of names and values; in old files, and inside a class, an object.
void readProperties(const QJsonValue &properties, Traits &traits)
{
    const auto read = [&](const QString &name, const QJsonValue &value) {
        if (value.isObject())
            readProperties(value, traits);
        else
            traits.read(name, value.toVariant().toString());
    };
    for (const QJsonArray list = properties.toArray(); const QJsonValue property : list)
        read(property["name"].toString(), property["value"]);
    const QJsonObject members = properties.toObject();
    for (auto member = members.begin(); member != members.end(); ++member)
        read(member.key(), member.value());
}

Gid gidOf(const QJsonValue &value)
{
    const qint64 gid = value.toInteger(-1);
    if (gid < 0 || gid > std::numeric_limits<Gid>::max())
        throw Error(tr("%1 is not a tile number.").arg(quoted(value.toVariant().toString())));
    return Gid(gid);
}

QString imageOf(const QJsonValue &json, const QString &path)
{
    return json["image"].isString() ? besideFile(path, json["image"].toString()) : QString();
}

Chunk readChunk(const QJsonValue &json, const QJsonValue &layer, Document &document)
{
    Chunk chunk = document.newChunk(json["x"].toDouble(), json["y"].toDouble(),
                                    json["width"].toDouble(document.width),
                                    json["height"].toDouble(document.height));
    if (json["data"].isString()) {
        chunk.text = json["data"].toString().toLatin1();
        chunk.encoding = layer["encoding"].toString("base64");
        chunk.compression = layer["compression"].toString();
    }
    for (const QJsonArray gids = json["data"].toArray(); const QJsonValue gid : gids)
        chunk.gids.push_back(gidOf(gid));

    return chunk;
}

void readLayers(const QJsonArray &layers, const Traits &inherited, int depth, Document &document)
{
    if (depth > deepestNesting)
        throw Error(tr("The nesting is past the limit of %1 levels.").arg(deepestNesting));
    for (const QJsonValue json : layers) {
        const QString name = json["name"].toString();
        Layer layer = {tr("layer %1").arg(quoted(name)), layerTraits(name, inherited), {}};
        const bool hasTiles = json["type"].toString("tilelayer") == u"tilelayer";
        if (hasTiles || json["type"] == "group")
            document.noteOffset(name, json["offsetx"].toDouble(), json["offsety"].toDouble());
        withPlace(layer.place, [&] {
            readProperties(json["properties"], layer.traits);
            if (hasTiles && !json["chunks"].isArray())
                layer.chunks.push_back(readChunk(json, json, document));
            for (const QJsonArray chunks = json["chunks"].toArray();
                 const QJsonValue chunk : chunks)
                layer.chunks.push_back(readChunk(chunk, json, document));
        });
        if (hasTiles)
            document.layers.push_back(std::move(layer));
        else if (json["type"] == "group")
            readLayers(json["layers"].toArray(), layer.traits, depth + 1, document);
        else
            document.noteIgnoredLayer(name);
    }
}

} // namespace

Tileset readJsonTileset(const QJsonObject &json, const QString &path, Document &document)
{
    if (json.contains("layers"))
        throw Error(tr("This is a map, not a tileset."));
    const auto pixels = [&](const char *key) {
        return std::clamp(json[key].toInt(), 0, limits::side);
    };
    Tileset tileset = {Gid(json["firstgid"].toInteger(1)),
                       imageOf(json, path),
                       {pixels("tilewidth"), pixels("tileheight")},
                       pixels("margin"),
                       pixels("spacing"),
                       {}};
    const auto readTile = [&](Gid id, const QJsonValue &description) {
        Tile &tile = tileset.tiles[id];
        tile.traits.name = description["type"].toString() + description["class"].toString();
        tile.image = imageOf(description, path);
        if (description["objectgroup"].isObject())
            document.noteCollisionShapes();
        withPlace(tr("tile %1").arg(id),
                  [&] { readProperties(description["properties"], tile.traits); });
    };
    for (const QJsonArray tiles = json["tiles"].toArray(); const QJsonValue tile : tiles)
        readTile(gidOf(tile["id"]), tile);

    // Before Tiled 1.2, tiles and their properties were two objects, keyed by id.
    const QJsonObject oldTiles = json["tiles"].toObject();
    for (auto tile = oldTiles.begin(); tile != oldTiles.end(); ++tile)
        readTile(tile.key().toUInt(), tile.value());
    const QJsonObject oldProperties = json["tileproperties"].toObject();
    for (auto tile = oldProperties.begin(); tile != oldProperties.end(); ++tile)
        withPlace(tr("tile %1").arg(tile.key()),
                  [&] { readProperties(tile.value(), tileset.tiles[tile.key().toUInt()].traits); });
    return tileset;
}

void readJsonMap(const QByteArray &text, const QString &path, Document &document)
{
    // The size is held to the limits before any layer is built.
    const QHash<QString, JsonSpan> members = JsonSpan(viewOf(text)).members();
    document.width = members["width"].scalar().toDouble();
    document.height = members["height"].scalar().toDouble();
    document.infinite = members["infinite"].scalar().toBool();
    if (!document.infinite && document.width >= 1 && document.height >= 1)
        limits::checkGridSize(document.width, document.height);

    const QJsonObject json = parseJsonObject(text);
    if (!json["layers"].isArray())
        throw Error(json["type"] == "tileset"
                        ? tr("This is a Tiled tileset. Open a map that uses it.")
                        : tr("layers: It is missing, so this is not a Tiled map."));
    document.orientation = json["orientation"].toString();
    document.staggerAxis = json["staggeraxis"].toString();
    document.staggerIndex = json["staggerindex"].toString();

    document.validate();
    for (const QJsonArray tilesets = json["tilesets"].toArray();
         const QJsonValue tileset : tilesets) {
        if (tileset["source"].isString())
            document.addExternalTileset(besideFile(path, tileset["source"].toString()),
                                        gidOf(tileset["firstgid"]));
        else
            document.tilesets.push_back(readJsonTileset(tileset.toObject(), path, document));
    }
    readLayers(json["layers"].toArray(), {}, 0, document);
}

} // namespace pathsmith::tiled
