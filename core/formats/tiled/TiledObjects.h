#pragma once

#include "core/formats/tiled/TiledGeometry.h"
#include "core/formats/tiled/Tilesets.h"

namespace pathsmith::tiled {

/// Reads the objects of a map, with what they take from their templates, tiles and classes.
class ObjectReader {
public:
    ObjectReader(const Level &level, const TiledGeometry &geometry, Tilesets &tilesets,
                 TiledClasses &classes, LevelFiles &files)
        : m_level(level), m_geometry(geometry), m_tilesets(tilesets), m_classes(classes),
          m_files(files)
    {}

    /// A layer's objects in the order in which they are drawn. `path` is the map's.
    std::vector<LevelObject> read(const QJsonObject &layer, QPointF offset, const QString &path);

private:
    /// An object with its template's parts filled in.
    struct ResolvedObject {
        QJsonObject json = {};
        ClassesAndProperties traits = {};
        TileRef tile = 0;
    };

    ResolvedObject resolved(const QJsonObject &json, TileRef tile, const QString &path, int depth);
    ResolvedObject templateAt(const QString &path, int depth);
    LevelObject objectOf(ResolvedObject resolved, QPointF offset);
    void placeTile(const QJsonObject &json, LevelObject &object) const;

    const Level &m_level;
    const TiledGeometry &m_geometry;
    Tilesets &m_tilesets;
    TiledClasses &m_classes;
    LevelFiles &m_files;
    QHash<QString, ResolvedObject> m_templates;
    qint64 m_count = 0;
};

} // namespace pathsmith::tiled
