#include "core/base/Limits.h"
#include "core/formats/tiled/CostProperties.h"
#include "core/formats/tiled/LayerData.h"
#include "core/formats/tiled/Tiled.h"
#include "core/formats/tiled/TiledObjects.h"
#include "core/formats/world/TiledWorld.h"
#include "core/level/Coverage.h"
#include "core/level/Proposer.h"

#include <QJsonArray>

namespace pathsmith {
namespace {

using namespace tiled;

QColor multiplied(const QColor &a, const QColor &b)
{
    return QColor::fromRgbF(a.redF() * b.redF(), a.greenF() * b.greenF(), a.blueF() * b.blueF(),
                            a.alphaF() * b.alphaF());
}

class TiledReader {
public:
    TiledReader(const InputFile &source, LevelFiles &files)
        : m_source(source), m_files(files), m_map(parseFile(source.bytes, u"map")),
          m_geometry(m_map), m_classes(source.path, files), m_infinite(flagIn(m_map, "infinite"))
    {}

    Level run()
    {
        if (!m_infinite)
            limits::checkGridSize(numberIn(m_map, "width"), numberIn(m_map, "height"));
        // An infinite map's true area is known only once its tiles are.
        m_geometry.layOut(
            m_level, m_infinite ? QRect(0, 0, 1, 1)
                                : QRect(0, 0, pixelsIn(m_map, "width"), pixelsIn(m_map, "height")));
        m_level.background = colorIn(m_map, "backgroundcolor");
        for (const QJsonArray tilesets = m_map["tilesets"].toArray();
             const QJsonValue tileset : tilesets)
            m_tilesets.add(tileset.toObject(), m_source.path);

        // Every size is held to the limits before any layer is unpacked.
        listLayers(m_map, {}, 0);
        for (std::size_t index = 0; index < m_level.layers.size(); ++index)
            withErrorContext(layerPlace(m_layers[index]),
                             [&] { fill(m_level.layers[index], m_layers[index]); });
        if (m_infinite)
            cutToContents();
        for (std::size_t index = 0; index < m_level.layers.size(); ++index)
            repeatPicture(m_level.layers[index], m_layers[index]);
        m_level.freeTileNumber = m_tilesets.freeNumber();
        completeCostLayer();
        proposeRules(m_level, m_source.progress);
        return std::move(m_level);
    }

private:
    static QString layerPlace(const QJsonObject &json)
    {
        return placeOf(json, tr("layer %1").arg(quoted(textIn(json, "name"))));
    }

    void completeCostLayer()
    {
        const auto layer = std::ranges::find(m_level.layers, costLayerName, &LevelLayer::name);
        for (const QJsonArray sets = m_map["tilesets"].toArray(); const QJsonValue item : sets) {
            const QJsonObject set = item.toObject();
            if (!m_level.hasCostLayer || textIn(set, "name") != costLayerName)
                continue;
            if (!set.contains(u"image"))
                m_level.notes << tr("The tileset %1 has no image, which some engines cannot load. "
                                    "Write the costs again to add one.")
                                     .arg(quoted(costLayerName));
            if (layer != m_level.layers.end())
                applyCostProperties(m_classes.ownTraits(set, "class").properties, m_level, *layer,
                                    [&, first = gidIn(set, "firstgid", 1)](TerrainId id) {
                                        return m_tilesets.tile(first + id);
                                    });
            return;
        }
    }

    LevelLayer inherited(const QJsonObject &json, const LevelLayer &group, int depth)
    {
        LevelLayer layer = {textIn(json, "name"), textIn(json, "id"),
                            depth == 0 ? QStringList() : group.groups + QStringList(group.name)};
        if (layer.id.isEmpty())
            layer.id = QString::number(m_level.layers.size() + 1);
        layer.traits = m_classes.ownTraits(json, "class");
        m_classes.addDefaults(layer.traits);
        layer.traits.inherit(group.traits);
        m_files.charge(layer.traits.properties.size() * qint64(sizeof(Property)));
        layer.visible = group.visible && flagIn(json, "visible", true);
        QColor tint =
            colorIn(json, "tintcolor").isValid() ? colorIn(json, "tintcolor") : QColor(Qt::white);
        tint.setAlphaF(tint.alphaF() * float(std::clamp(numberIn(json, "opacity", 1), 0.0, 1.0)));
        layer.tint = multiplied(tint, group.tint);
        layer.offset =
            group.offset
            + positionOf({{"x", numberIn(json, "offsetx")}, {"y", numberIn(json, "offsety")}});
        // Costs are written cell for cell, wherever the user has the editor draw them.
        if (layer.name == costLayerName && json["type"] != "group")
            layer.offset = {};
        return layer;
    }

    /// A finite layer is its own one chunk.
    QJsonArray chunksOf(const QJsonObject &json) const
    {
        const QJsonArray chunks = json["chunks"].toArray();
        return !chunks.isEmpty() || (m_infinite && !json["data"].isArray())
                       || !json.contains(u"data")
                   ? chunks
                   : QJsonArray{json};
    }

    void listLayers(const QJsonObject &parent, const LevelLayer &group, int depth)
    {
        limits::checkNesting(depth);
        for (const QJsonArray layers = parent["layers"].toArray(); const QJsonValue item : layers) {
            const QJsonObject json = item.toObject();
            LevelLayer layer =
                withErrorContext(layerPlace(json), [&] { return inherited(json, group, depth); });
            if (json["type"] == "group") {
                listLayers(json, layer, depth + 1);
                continue;
            }
            m_level.hasCostLayer = m_level.hasCostLayer || layer.name == costLayerName;
            if (!m_source.level.isLinked || layer.name != costLayerName) {
                withErrorContext(layerPlace(json), [&] { listChunks(layer, json); });
                limits::checkLayers(std::ssize(m_layers) + 1);
                m_level.layers.push_back(std::move(layer));
                m_layers.push_back(json);
            }
        }
    }

    void listChunks(LevelLayer &layer, const QJsonObject &json)
    {
        for (const QJsonArray chunks = chunksOf(json); const QJsonValue item : chunks) {
            const QJsonObject chunk = item.toObject();
            const double width = numberIn(chunk, "width", numberIn(m_map, "width"));
            const double height = numberIn(chunk, "height", numberIn(m_map, "height"));
            limits::checkGridSize(width, height);
            m_files.charge(qint64(width * height) * qint64(sizeof(Gid)));
            layer.chunks.push_back({{floorToInt(numberIn(chunk, "x")),
                                     floorToInt(numberIn(chunk, "y")), int(width), int(height)},
                                    {}});
        }
    }

    void fill(LevelLayer &layer, const QJsonObject &json)
    {
        const QJsonArray chunks = chunksOf(json);
        for (qsizetype index = 0; Chunk & chunk : layer.chunks) {
            m_source.progress.check();
            chunk.tiles = unpackTiles(chunks[index++]["data"], textIn(json, "encoding"),
                                      textIn(json, "compression"), chunk.area.size());
            m_tilesets.replaceNumbers(chunk.tiles);
        }
        layer.objects = m_objects.read(json, layer.offset, m_source.path);
        if (json["type"] != "imagelayer")
            return;
        layer.kind = LevelLayer::Kind::Picture;
        const QImage image = m_tilesets.imageOf(json, m_source.path);
        if (image.isNull())
            return;
        layer.sprites = {
            {TileRef(m_level.tiles.size()), QRectF(layer.offset + positionOf(json), image.size())}};
        m_level.tiles.push_back({.image = image, .source = image.rect()});
    }

    void repeatPicture(LevelLayer &layer, const QJsonObject &json) const
    {
        constexpr int mostAcross = 128;
        if (layer.sprites.empty())
            return;
        const Sprite first = layer.sprites.front();
        const QRectF bounds = m_level.toMap.inverted()
                                  .mapRect(m_level.shape->bounds())
                                  .translated(-first.area.topLeft());
        const auto range = [&](const char *key, double low, double high, double size) {
            const int begin = floorToInt(low / size);
            return flagIn(json, key)
                       ? std::pair(begin, std::min(floorToInt(high / size), begin + mostAcross))
                       : std::pair(0, 0);
        };
        const auto [left, right] =
            range("repeatx", bounds.left(), bounds.right(), first.area.width());
        const auto [top, bottom] =
            range("repeaty", bounds.top(), bounds.bottom(), first.area.height());
        m_files.charge(qint64(right - left + 1) * (bottom - top + 1) * qint64(sizeof(Sprite)));
        layer.sprites.clear();
        for (int y = top; y <= bottom; ++y) {
            for (int x = left; x <= right; ++x)
                layer.sprites.push_back(
                    {first.tile,
                     first.area.translated(x * first.area.width(), y * first.area.height())});
        }
    }

    void cutToContents()
    {
        const Grid &grid = m_level.grid();
        QRect area;
        for (const LevelLayer &layer : m_level.layers) {
            const std::array<QPoint, 2> shifts = shiftsOf(m_level, layer);
            forEachInChunks(layer, [&](QPoint at, TileRef /*tile*/) {
                at += shifts[grid.patternAt(at)];
                area |= QRect(at, at);
            });
        }
        for (const bool hasTiles = !area.isEmpty(); const LevelLayer &layer : m_level.layers) {
            for (std::size_t index = 0; !hasTiles && index < layer.objects.size(); ++index) {
                const QRectF bounds =
                    m_level.toMap.mapRect(layer.objects[index].contour.points.boundingRect());
                area |=
                    QRect(grid.positionAt(bounds.topLeft()), grid.positionAt(bounds.bottomRight()));
            }
        }
        if (area.isEmpty())
            throw Error(tr("This infinite map has no tiles."));
        m_geometry.layOut(m_level, area);
        for (LevelLayer &layer : m_level.layers) {
            for (Chunk &chunk : layer.chunks)
                chunk.area.translate(-area.topLeft());
        }
        if (!area.topLeft().isNull())
            m_level.notes
                << tr("The infinite map is cut to its tiles: cell 0,0 here is %1,%2 in Tiled.")
                       .arg(area.left())
                       .arg(area.top());
    }

    const InputFile &m_source;
    LevelFiles &m_files;
    const QJsonObject m_map;
    TiledGeometry m_geometry;
    TiledClasses m_classes;
    bool m_infinite;
    Level m_level;
    std::vector<QJsonObject> m_layers; ///< Those of the level's layers.
    Tilesets m_tilesets{m_level, m_files, m_classes};
    ObjectReader m_objects{m_level, m_geometry, m_tilesets, m_classes, m_files};
};

} // namespace

Level readTiledLevel(const InputFile &source, LevelFiles &files)
{
    return TiledReader(source, files).run();
}

Format tiledJsonFormat()
{
    return {.name = tr("Tiled JSON map"),
            .extensions = {"tmj", "json"},
            .readLevel = readTiledLevel,
            .readWorld = readTiledWorld};
}

} // namespace pathsmith
