#include "core/formats/tiled/TiledObjects.h"

#include "core/base/Limits.h"
#include "core/io/Files.h"

#include <QFileInfo>
#include <QJsonArray>

namespace pathsmith::tiled {

std::vector<LevelObject> ObjectReader::read(const QJsonObject &layer, QPointF offset,
                                            const QString &path)
{
    const bool topDown = textIn(layer, "draworder") != u"index";
    std::multimap<double, LevelObject> byHeight;
    for (const QJsonArray list = layer["objects"].toArray(); const QJsonValue item : list) {
        const QJsonObject json = item.toObject();
        limits::checkObjects(++m_count);
        withErrorContext(placeOf(json, tr("object %1").arg(textIn(json, "id")).trimmed()), [&] {
            LevelObject object =
                objectOf(resolved(json, m_tilesets.tile(gidIn(json, "gid")), path, 0), offset);
            object.id = json.contains(u"id") ? textIn(json, "id") : QString::number(m_count);
            byHeight.emplace(topDown ? positionOf(json).y() : 0, std::move(object));
        });
    }
    std::vector<LevelObject> objects;
    objects.reserve(byHeight.size());
    for (auto &[height, object] : byHeight)
        objects.push_back(std::move(object));
    return objects;
}

ObjectReader::ResolvedObject ObjectReader::resolved(const QJsonObject &json, TileRef tile,
                                                    const QString &path, int depth)
{
    limits::checkNesting(depth);
    ResolvedObject own = {json, m_classes.ownTraits(json, "type"), tile};
    const QString name = textIn(json, "template");
    if (name.isEmpty())
        return own;
    ResolvedObject base = templateAt(besideFile(path, name), depth + 1);
    for (auto part = json.begin(); part != json.end(); ++part)
        base.json[part.key()] = part.value();
    if (!own.traits.classes.isEmpty())
        base.traits.classes.clear();
    own.traits.inherit(base.traits);
    return {base.json, own.traits, tile != 0 ? tile : base.tile};
}

ObjectReader::ResolvedObject ObjectReader::templateAt(const QString &path, int depth)
{
    if (m_templates.contains(path))
        return m_templates[path];
    QJsonObject file;
    try {
        file = m_files.parsed(
            path, [](const QByteArray &bytes) { return parseFile(bytes, u"template"); });
    } catch (const Error &error) {
        m_files.goWithout(path,
                          tr("Template %1: %2 Its objects have only what the map says of them.")
                              .arg(quoted(QFileInfo(path).fileName()), error.message()));
        return m_templates[path] = {};
    }
    const auto single = [&](const QString &key) {
        return (file.contains(key) ? file.value(key) : file.value(key + u's')[0]).toObject();
    };
    const auto read = [&] {
        const Gid gid = gidIn(single("object"), "gid");
        return resolved(single("object"),
                        gid == 0 ? 0 : m_tilesets.tileOfTemplate(gid, single("tileset"), path),
                        path, depth);
    };
    const ResolvedObject found =
        depth == 1 ? withErrorContext(tr("template %1").arg(path), read) : read();
    return m_templates[path] = found;
}

LevelObject ObjectReader::objectOf(ResolvedObject resolved, QPointF offset)
{
    LevelObject object = {.name = textIn(resolved.json, "name"),
                          .traits = std::move(resolved.traits),
                          .visible = flagIn(resolved.json, "visible", true),
                          .tile = resolved.tile};
    // A tile's class counts only where the object has none of its own.
    ClassesAndProperties ofTile = m_level.tiles[indexOf(object.tile)].traits;
    if (!object.traits.classes.isEmpty() && object.traits.classes != ofTile.classes) {
        ofTile.classes.clear();
        ofTile.properties.removeIf(std::mem_fn(&Property::isDefault));
    }
    object.traits.inherit(ofTile);
    m_classes.addDefaults(object.traits);

    if (object.tile != 0) {
        placeTile(resolved.json, object);
    } else {
        object.contour = contourOf(resolved.json, m_geometry.fromObjects());
        object.anchor = object.contour.kind == Contour::Kind::Area
                            ? object.contour.points.boundingRect().center()
                            : object.contour.points.constFirst();
    }
    m_files.charge(object.contour.points.size() * qint64(sizeof(QPointF)));
    object.contour.points.translate(offset);
    object.anchor += offset;
    object.placement *= QTransform::fromTranslate(offset.x(), offset.y());
    return object;
}

void ObjectReader::placeTile(const QJsonObject &json, LevelObject &object) const
{
    const LevelTile &tile = m_level.tiles[indexOf(object.tile)];
    const auto side = [&](const char *key, double own) {
        const double given = std::min(numberIn(json, key), limits::meshCoordinate);
        return given > 0 ? given : own;
    };
    const QSizeF size(side("width", tile.size.width()), side("height", tile.size.height()));
    const QPointF alignment = m_tilesets.alignmentOf(object.tile)
                                  .value_or(QPointF(m_geometry.isIsometric() ? 0.5 : 0, 1));
    const QRectF box({(tile.offset.x() / tile.size.width() - alignment.x()) * size.width(),
                      (tile.offset.y() / tile.size.height() - alignment.y()) * size.height()},
                     size);
    const QTransform rotation = rotationOf(json, m_geometry.fromObjects().map(positionOf(json)));
    object.placement = stretchedOver(box, tile.source.size(), object.tile) * rotation;
    object.contour = {Contour::Kind::Area, rotation.map(QPolygonF(box))};
    // A tall figure stands on the cell at its feet.
    object.anchor = rotation.map(QPointF(
        box.center().x(), box.bottom() - std::min(size.height(), m_level.tileSize.height()) / 2));
}

} // namespace pathsmith::tiled
