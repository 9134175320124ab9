#include "core/base/Limits.h"
#include "core/formats/LevelFiles.h"
#include "core/formats/ldtk/Ldtk.h"
#include "core/io/Files.h"
#include "core/level/Proposer.h"
#include "core/map/SquareGrid.h"

#include <QJsonArray>

#include <map>

namespace pathsmith {
namespace {

double bounded(const QJsonValue &value, double fallback = 0)
{
    return std::clamp(value.toDouble(fallback), -1e8, 1e8);
}

QPointF pairOf(const QJsonValue &list)
{
    return {bounded(list[0]), bounded(list[1])};
}

QHash<int, QJsonObject> byUid(const QJsonValue &list)
{
    QHash<int, QJsonObject> items;
    for (const QJsonArray all = list.toArray(); const QJsonValue item : all)
        items[item["uid"].toInt()] = item.toObject();
    return items;
}

/// The size of a layer's own cells.
double gridSizeOf(const QJsonValue &layer)
{
    const double size = layer["__gridSize"].toDouble();
    if (size < 1 || size > limits::side)
        throw Error(tr("layer %1: __gridSize: Expected a number from 1 to 16,384.")
                        .arg(quoted(layer["__identifier"].toString())));
    return size;
}

/// A list is its items between commas. A reference is its entity's id. Points and tiles say
/// nothing.
QString fieldText(const QJsonValue &value)
{
    QStringList items;
    for (const QJsonValue item : value.isArray() ? value.toArray() : QJsonArray{value})
        items << (item.isDouble()
                      ? exactNumber(item.toDouble())
                      : item["entityIid"].toString().left(8) + item.toVariant().toString());
    items.removeAll(QString());
    return items.join(u',');
}

QList<EntityReference> referencesIn(const QJsonValue &value)
{
    QList<EntityReference> references;
    for (const QJsonValue item : value.isArray() ? value.toArray() : QJsonArray{value}) {
        if (item["entityIid"].isString())
            references.push_back({item["levelIid"].toString(), item["entityIid"].toString()});
    }
    return references;
}

class LdtkReader {
public:
    LdtkReader(const QJsonObject &definitions, const QString &path, LevelFiles &files,
               const Progress &progress)
        : m_path(path), m_files(files), m_progress(progress),
          m_layers(byUid(definitions["layers"])), m_tilesets(byUid(definitions["tilesets"]))
    {
        for (auto set = m_tilesets.cbegin(); set != m_tilesets.cend(); ++set) {
            for (const QJsonArray tags = set->value("enumTags").toArray();
                 const QJsonValue tag : tags) {
                for (const QJsonArray ids = tag["tileIds"].toArray(); const QJsonValue id : ids)
                    m_tags[{set.key(), id.toInteger()}] << tag["enumValueId"].toString();
            }
        }
    }

    Level run(const QJsonObject &json)
    {
        if (!json["layerInstances"].isArray())
            throw Error(tr("layerInstances: It is missing."));
        const QJsonArray layers = json["layerInstances"].toArray();
        const double cell = cellSizeOf(layers);
        const QSizeF size(std::ceil(json["pxWid"].toDouble() / cell),
                          std::ceil(json["pxHei"].toDouble() / cell));
        limits::checkGridSize(size.width(), size.height());
        for (const QJsonValue layer : layers)
            m_files.charge(layer["__type"] == "IntGrid"
                               ? qint64(size.width() * size.height()) * qint64(sizeof(TileRef))
                               : 0);

        m_level.uniqueId = json["iid"].toString();
        m_level.editor = Level::Editor::Ldtk;
        m_level.shape = std::make_shared<SquareGrid>(size.toSize());
        m_level.toMap = QTransform::fromScale(1 / cell, 1 / cell);
        m_level.tileSize = {cell, cell};
        m_level.tileCorner = QPointF(-cell, cell) / 2;
        m_level.background = QColor::fromString(json["__bgColor"].toString());
        addBackground(json);
        // LDtk lists its layers from the top down.
        for (qsizetype index = layers.size() - 1; index >= 0; --index)
            withErrorContext(tr("layer %1").arg(quoted(layers[index]["__identifier"].toString())),
                             [&] { addLayer(layers[index].toObject()); });
        proposeRules(m_level, m_progress);
        return std::move(m_level);
    }

private:
    /// The finest grid of values, since those say where one can walk. Failing that, of tiles.
    double cellSizeOf(const QJsonArray &layers)
    {
        std::pair<int, double> best = {3, 16};
        bool differ = false;
        for (const QJsonValue layer : layers) {
            const int rank =
                layer["__type"] == "IntGrid" ? 0 : (layer["__type"] == "Entities" ? 2 : 1);
            differ = differ || gridSizeOf(layer) != gridSizeOf(layers[0]);
            best = std::min(best, {rank, gridSizeOf(layer)});
        }
        if (differ)
            m_level.notes
                << tr("The layers have different grids. A cell is %1 pixels.").arg(best.second);
        return best.second;
    }

    TileRef addTile(LevelTile tile)
    {
        limits::checkKindsOfTile(std::ssize(m_level.tiles));
        m_level.tiles.push_back(std::move(tile));
        return TileRef(m_level.tiles.size() - 1);
    }

    void addBackground(const QJsonObject &json)
    {
        const QString name = json["bgRelPath"].toString();
        const QImage image = name.isEmpty() ? QImage() : m_files.image(besideFile(m_path, name));
        if (image.isNull())
            return;
        const QJsonValue place = json["__bgPos"];
        const QJsonValue crop = place["cropRect"];
        const QRectF source(pairOf(crop), QSizeF(bounded(crop[2], image.width()),
                                                 bounded(crop[3], image.height())));
        const QSizeF size(source.width() * bounded(place["scale"][0], 1),
                          source.height() * bounded(place["scale"][1], 1));
        LevelLayer &layer =
            m_level.layers.emplace_back(LevelLayer{.kind = LevelLayer::Kind::Picture});
        layer.sprites = {{addTile({.image = image, .source = source.toRect() & image.rect()}),
                          {pairOf(place["topLeftPx"]), size}}};
    }

    /// A rectangle of a tileset. LDtk's own icons have no file, and so no image here.
    TileRef tileAt(int uid, const QRect &source)
    {
        const auto [entry, isNew] =
            m_known.try_emplace({uid, source.x(), source.y(), source.width(), source.height()});
        if (!isNew)
            return entry->second;
        const QJsonObject set = m_tilesets.value(uid);
        const auto padding = qint64(bounded(set["padding"]));
        const qint64 pitch =
            std::max<qint64>(1, qint64(bounded(set["tileGridSize"]) + bounded(set["spacing"])));
        const qint64 id =
            (source.y() - padding) / pitch
                * qint64(bounded(set["__cWid"], std::ceil(bounded(set["pxWid"]) / double(pitch))))
            + (source.x() - padding) / pitch;
        const QString image = set["relPath"].toString();
        const auto tags = m_tags.find({uid, id});
        return entry->second = addTile(
                   {.set = set["identifier"].toString(),
                    .id = id,
                    .traits = {tags == m_tags.end() ? QStringList() : tags->second, {}},
                    .image = image.isEmpty() ? QImage() : m_files.image(besideFile(m_path, image)),
                    .source = source});
    }

    void addLayer(const QJsonObject &json)
    {
        LevelLayer layer = {json["__identifier"].toString(),
                            QString::number(json["layerDefUid"].toInt())};
        layer.kind =
            json["__type"] == "AutoLayer" ? LevelLayer::Kind::Generated : LevelLayer::Kind::Drawn;
        layer.visible = json["visible"].toBool(true);
        layer.tint.setAlphaF(float(std::clamp(json["__opacity"].toDouble(1), 0.0, 1.0)));
        layer.offset = {bounded(json["__pxTotalOffsetX"]), bounded(json["__pxTotalOffsetY"])};
        if (json["__type"] == "IntGrid")
            addValues(layer, json);

        const int uid = json["__tilesetDefUid"].toInt(-1);
        const int side =
            std::clamp(m_tilesets.value(uid).value("tileGridSize").toInt(), 1, limits::side);
        for (const char *key : {"autoLayerTiles", "gridTiles"}) {
            for (const QJsonArray tiles = json[key].toArray(); const QJsonValue tile : tiles) {
                m_progress.check();
                const int flipped = tile["f"].toInt();
                layer.sprites.push_back(
                    {tileAt(uid, {pairOf(tile["src"]).toPoint(), QSize(side, side)})
                         | ((flipped & 1) ? flips::across : 0) | ((flipped & 2) ? flips::down : 0),
                     {pairOf(tile["px"]) + layer.offset, QSizeF(side, side)},
                     std::clamp(tile["a"].toDouble(1), 0.0, 1.0)});
            }
        }
        layer.showsChunks = std::ranges::all_of(layer.sprites, [&](const Sprite &sprite) {
            return m_level.tiles[indexOf(sprite.tile)].image.isNull();
        });
        for (const QJsonArray entities = json["entityInstances"].toArray();
             const QJsonValue entity : entities)
            layer.objects.push_back(entityOf(entity.toObject(), layer.offset));
        m_level.layers.push_back(std::move(layer));
    }

    TileRef addValue(const LevelLayer &layer, int value)
    {
        LevelTile tile = {.set = layer.name,
                          .id = value,
                          .isValue = true,
                          .source = {0, 0, 1, 1},
                          .color = Qt::gray,
                          .size = m_level.tileSize};
        for (const QJsonArray all =
                 m_layers.value(layer.id.toInt()).value("intGridValues").toArray();
             const QJsonValue each : all) {
            if (each["value"].toInt() == value) {
                tile.valueName = each["identifier"].toString();
                tile.color = QColor::fromString(each["color"].toString("#808080"));
            }
        }
        return addTile(tile);
    }

    /// Each of the map's cells takes the value at its centre.
    void addValues(LevelLayer &layer, const QJsonObject &json)
    {
        const QJsonArray values = json["intGridCsv"].toArray();
        const QSize own(json["__cWid"].toInt(), json["__cHei"].toInt());
        if (own.isEmpty() || values.size() != qsizetype(own.width()) * own.height())
            throw Error(tr("intGridCsv: There are %1 values for %2 x %3 cells.")
                            .arg(values.size())
                            .arg(own.width())
                            .arg(own.height()));
        const double scale = m_level.tileSize.width() / gridSizeOf(json);
        // A negative offset brings in values from beyond the map's last column or row.
        const auto beyond = [&](double offset, int count) {
            return std::clamp(std::ceil(-offset / m_level.tileSize.width()), 0.0,
                              std::min<double>(std::ceil(count / scale), limits::side));
        };
        const QSizeF extent =
            m_level.grid().size()
            + QSizeF(beyond(layer.offset.x(), own.width()), beyond(layer.offset.y(), own.height()));
        m_files.charge((qint64(extent.width() * extent.height()) - m_level.shape->cellCount())
                       * qint64(sizeof(TileRef)));
        const QSize size = extent.toSize();
        Chunk chunk = {{QPoint(), size}, QList<TileRef>(qsizetype(size.width()) * size.height())};
        std::map<int, TileRef> known = {{0, 0}};
        for (int y = 0; y < size.height() && (y + 0.5) * scale < own.height(); ++y) {
            m_progress.check();
            for (int x = 0; x < size.width() && (x + 0.5) * scale < own.width(); ++x) {
                const qsizetype index =
                    qsizetype((y + 0.5) * scale) * own.width() + qsizetype((x + 0.5) * scale);
                const int value = values[index].toInt(-1);
                if (value < 0)
                    throw Error(tr("intGridCsv[%1]: Expected a whole number from 0.").arg(index));
                if (!known.contains(value))
                    known[value] = addValue(layer, value);
                chunk.tiles[qsizetype(y) * size.width() + x] = known[value];
            }
        }
        layer.chunks.push_back(std::move(chunk));
    }

    LevelObject entityOf(const QJsonObject &json, QPointF offset)
    {
        LevelObject object = {json["__identifier"].toString(),
                              json["iid"].toString(QString::number(++m_entities)).left(8)};
        object.uniqueId = json["iid"].toString();
        object.traits.classes =
            QStringList(object.name) + json["__tags"].toVariant().toStringList();
        for (const QJsonArray fields = json["fieldInstances"].toArray();
             const QJsonValue field : fields) {
            if (const QString text = fieldText(field["__value"]); !text.isEmpty())
                object.traits.properties.push_back(
                    {field["__identifier"].toString(), text, false,
                     field["__type"].toString().contains(u"EntityRef"),
                     referencesIn(field["__value"])});
        }
        const QSizeF size = QSizeF(bounded(json["width"], m_level.tileSize.width()),
                                   bounded(json["height"], m_level.tileSize.height()))
                                .expandedTo({1, 1});
        const QPointF pivot = pairOf(json["__pivot"]);
        const QPointF place = pairOf(json["px"]) + offset;
        const QRectF box(place - QPointF(pivot.x() * size.width(), pivot.y() * size.height()),
                         size);
        object.contour = {Contour::Kind::Area, box};
        // The pivot may lie on the entity's edge, and so on the edge of a cell.
        const QSizeF inset = size.boundedTo(m_level.tileSize);
        object.anchor =
            place + QPointF((0.5 - pivot.x()) * inset.width(), (0.5 - pivot.y()) * inset.height());
        if (const QJsonValue tile = json["__tile"];
            tile["w"].toInt() > 0 && tile["h"].toInt() > 0) {
            const QRect source(int(bounded(tile["x"])), int(bounded(tile["y"])),
                               int(bounded(tile["w"])), int(bounded(tile["h"])));
            QRectF fitted({}, QSizeF(source.size()).scaled(size, Qt::KeepAspectRatio));
            fitted.moveCenter(box.center());
            object.tile = tileAt(tile["tilesetUid"].toInt(), source);
            object.placement = stretchedOver(fitted, source.size(), 0);
        }
        return object;
    }

    const QString &m_path;
    LevelFiles &m_files;
    const Progress &m_progress;
    QHash<int, QJsonObject> m_layers;
    QHash<int, QJsonObject> m_tilesets;
    std::map<std::pair<int, qint64>, QStringList> m_tags; ///< By tileset and tile.
    std::map<std::array<int, 5>, TileRef> m_known;        ///< By tileset and rectangle.
    qint64 m_entities = 0;
    Level m_level;
};

} // namespace

Level ldtkLevelOf(const QJsonObject &level, const QJsonObject &definitions, const QString &path,
                  LevelFiles &files, const Progress &progress)
{
    return LdtkReader(definitions, path, files, progress).run(level);
}

} // namespace pathsmith
