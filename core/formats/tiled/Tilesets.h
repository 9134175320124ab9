#pragma once

#include "core/formats/tiled/TiledClasses.h"
#include "core/formats/tiled/TiledText.h"

#include <deque>
#include <map>
#include <unordered_map>

namespace pathsmith::tiled {

/// A map's tilesets. A tile is added to the level, and its image read, when it is first asked for.
class Tilesets {
public:
    Tilesets(Level &level, LevelFiles &files, TiledClasses &classes)
        : m_level(level), m_files(files), m_classes(classes)
    {}

    /// Adds a tileset of the map at `path`, which holds it or refers to it.
    void add(const QJsonObject &json, const QString &path);
    /// The tile with a number of the map's, with its flips.
    TileRef tile(Gid gid);
    void replaceNumbers(QList<Gid> &gids);
    /// The same for a template, whose `tileset` counts from its own first number.
    TileRef tileOfTemplate(Gid gid, const QJsonObject &tileset, const QString &path);
    /// The point of a tile by which an object places it, in shares of its size. Unset for the
    /// default.
    std::optional<QPointF> alignmentOf(TileRef tile) const;

    /// The first number that no tileset takes, that of Pathsmith's costs apart.
    qint64 freeNumber();

    /// The image that a tileset, a tile or a layer names, without its transparent colour.
    QImage imageOf(const QJsonObject &json, const QString &path);

private:
    struct Set {
        QString name;
        QString path; ///< Of the file that it stands in.
        Gid firstGid = 0;
        QJsonObject json;
        std::shared_ptr<const FileCache::TileDescriptions> described = {};
        std::unordered_map<Gid, TileRef> used = {};
        std::optional<QImage> sheet = {};
        bool isEmbedded = false;
    };

    Set &load(const QJsonObject &reference, const QString &path);
    TileRef tileIn(Set &set, Gid id);
    const QImage &sheetOf(Set &set);
    /// How many tiles a set's image has across and down.
    QSize layoutOf(Set &set);
    void cutOut(Set &set, Gid id, const QJsonObject &json, LevelTile &tile);

    Level &m_level;
    LevelFiles &m_files;
    TiledClasses &m_classes;
    std::deque<Set> m_sets;
    std::map<Gid, Set *> m_byFirstGid;
    std::vector<const Set *> m_setOfTile = {nullptr};
    std::vector<TileRef> m_ofSmallGid; ///< Spares a search for each cell.
};

} // namespace pathsmith::tiled
