#include "core/formats/tiled/Tilesets.h"

#include "core/base/Limits.h"
#include "core/formats/tiled/TiledGeometry.h"
#include "core/io/Files.h"
#include "core/level/Proposer.h"

#include <QFileInfo>
#include <QJsonArray>

#include <ranges>

namespace pathsmith::tiled {
namespace {

FileCache::TileDescriptions describedTiles(const QJsonObject &tileset)
{
    FileCache::TileDescriptions tiles;
    for (const QJsonArray list = tileset["tiles"].toArray(); const QJsonValue tile : list)
        tiles[gidIn(tile.toObject(), "id")] = tile.toObject();
    // Before Tiled 1.2, tiles and their properties were two objects, keyed by id.
    const QJsonObject old = tileset["tiles"].toObject();
    for (auto tile = old.begin(); tile != old.end(); ++tile)
        tiles[tile.key().toUInt()] = tile.value().toObject();
    const QJsonObject properties = tileset["tileproperties"].toObject();
    for (auto tile = properties.begin(); tile != properties.end(); ++tile)
        tiles[tile.key().toUInt()]["properties"] = tile.value();
    return tiles;
}

std::vector<Contour> shapesOf(const QJsonObject &tile, const QJsonObject &tileset, QSize size)
{
    // On an isometric grid, shapes lie on a diamond at the foot of the tile.
    const QJsonObject grid = tileset["grid"].toObject();
    const QSizeF cell = QSize(pixelsIn(grid, "width"), pixelsIn(grid, "height")).expandedTo({1, 1});
    const bool isometric = textIn(grid, "orientation") == u"isometric";
    const QTransform foot =
        isometric ? QTransform::fromTranslate(cell.width() / 2, size.height() - cell.height())
                  : QTransform();
    std::vector<Contour> shapes;
    for (const QJsonArray objects = tile["objectgroup"]["objects"].toArray();
         const QJsonValue object : objects)
        shapes.push_back(
            contourOf(object.toObject(), isometric ? isometricTransform(cell) : QTransform())
                .mapped(foot));
    return shapes;
}

} // namespace

Tilesets::Set &Tilesets::load(const QJsonObject &reference, const QString &path)
{
    limits::checkKindsOfTile(std::ssize(m_sets) + 1);
    Set set = {{}, path, 0, reference};
    if (const QString source = textIn(reference, "source"); !source.isEmpty()) {
        set.path = besideFile(path, source);
        // Its properties decide what is blocked, so going on without it would be a misreading.
        set.json = withErrorContext(tr("tileset %1").arg(set.path), [&] {
            return m_files.parsed(
                set.path, [](const QByteArray &bytes) { return parseFile(bytes, u"tileset"); });
        });
    }
    const auto describe = [&] {
        return withErrorContext(tr("tileset %1").arg(set.path),
                                [&] { return describedTiles(set.json); });
    };
    set.described = set.path == path
                        ? std::make_shared<const FileCache::TileDescriptions>(describe())
                        : m_files.cache().tileDescriptions.get(set.path, describe);
    set.name = textIn(set.json, "name").trimmed();
    if (set.name.isEmpty() || std::ranges::any_of(m_sets, [&](const Set &other) {
            return isSameName(other.name, set.name);
        }))
        set.name = QStringLiteral("%1 %2")
                       .arg(set.name.isEmpty() ? QStringLiteral("tileset") : set.name)
                       .arg(m_sets.size() + 1);
    return m_sets.emplace_back(std::move(set));
}

void Tilesets::add(const QJsonObject &json, const QString &path)
{
    Set &set = load(json, path);
    set.firstGid = gidIn(json, "firstgid", 1);
    set.isEmbedded = !json.contains(u"source");
    m_byFirstGid[set.firstGid] = &set;
}

TileRef Tilesets::tile(Gid gid)
{
    constexpr Gid small = 1 << 20;
    const Gid plain = gid & ~flips::all;
    if (plain == 0)
        return 0;
    if (plain < m_ofSmallGid.size() && m_ofSmallGid[plain] != 0)
        return m_ofSmallGid[plain] | (gid & flips::all);
    const auto after = m_byFirstGid.upper_bound(plain);
    if (after == m_byFirstGid.begin())
        throw Error(tr("Tile %1 is in no tileset.").arg(plain));
    Set &set = *std::prev(after)->second;
    const TileRef found = tileIn(set, plain - set.firstGid);
    if (plain < small) {
        m_ofSmallGid.resize(std::max<std::size_t>(m_ofSmallGid.size(), plain + 1));
        m_ofSmallGid[plain] = found;
    }
    return found | (gid & flips::all);
}

void Tilesets::replaceNumbers(QList<Gid> &gids)
{
    for (Gid &gid : gids)
        gid = gid < m_ofSmallGid.size() && (gid == 0 || m_ofSmallGid[gid] != 0) ? m_ofSmallGid[gid]
                                                                                : tile(gid);
}

TileRef Tilesets::tileOfTemplate(Gid gid, const QJsonObject &tileset, const QString &path)
{
    const Gid plain = gid & ~flips::all;
    const Gid first = gidIn(tileset, "firstgid", 1);
    if (plain < first || textIn(tileset, "source").isEmpty())
        throw Error(tr("Tile %1 is in no tileset.").arg(plain));
    const auto known =
        std::ranges::find(m_sets, besideFile(path, textIn(tileset, "source")), &Set::path);
    return tileIn(known == m_sets.end() ? load(tileset, path) : *known, plain - first)
           | (gid & flips::all);
}

TileRef Tilesets::tileIn(Set &set, Gid id)
{
    if (const auto known = set.used.find(id); known != set.used.end())
        return known->second;
    limits::checkKindsOfTile(std::ssize(m_level.tiles));
    const auto descriptionOf = [&](Gid which) {
        return set.described->contains(which) ? set.described->at(which) : QJsonObject();
    };
    const QJsonObject json = descriptionOf(id);
    LevelTile tile = {set.name, id, set.firstGid == 0 ? 0 : qint64(set.firstGid) + id};
    withErrorContext(tr("tileset %1").arg(quoted(set.name)) + QStringLiteral(", ")
                         + placeOf(json, tr("tile %1").arg(id)),
                     [&] {
                         tile.traits = m_classes.ownTraits(json, "type");
                         m_classes.addDefaults(tile.traits);
                         // An animated tile is drawn as its first frame.
                         const Gid shown = gidIn(json["animation"][0].toObject(), "tileid", id);
                         cutOut(set, shown, descriptionOf(shown), tile);
                         tile.shapes = shapesOf(json, set.json, tile.source.size());
                     });
    m_level.tiles.push_back(std::move(tile));
    m_setOfTile.resize(m_level.tiles.size());
    m_setOfTile.back() = &set;
    return set.used[id] = TileRef(m_level.tiles.size() - 1);
}

QImage Tilesets::imageOf(const QJsonObject &json, const QString &path)
{
    const QString name = textIn(json, "image");
    QImage image = name.isEmpty() ? QImage() : m_files.image(besideFile(path, name));
    const QColor clear = colorIn(json, "transparentcolor");
    if (!clear.isValid() || image.isNull())
        return image;
    m_files.charge(image.sizeInBytes());
    return *m_files.cache().keyedImages.get(besideFile(path, name) + clear.name(), [&] {
        auto *pixels = reinterpret_cast<QRgb *>(image.bits());
        if (!pixels)
            throw std::bad_alloc();
        std::replace(pixels, pixels + qsizetype(image.width()) * image.height(), clear.rgb(),
                     QRgb(0));
        return image;
    });
}

const QImage &Tilesets::sheetOf(Set &set)
{
    if (!set.sheet)
        set.sheet = imageOf(set.json, set.path);
    return *set.sheet;
}

QSize Tilesets::layoutOf(Set &set)
{
    const QImage &sheet = sheetOf(set);
    const QSize image =
        sheet.isNull() ? QSize(pixelsIn(set.json, "imagewidth"), pixelsIn(set.json, "imageheight"))
                       : sheet.size();
    const int spacing = pixelsIn(set.json, "spacing");
    const int lost = pixelsIn(set.json, "margin") - spacing;
    return QSize((image.width() - lost) / std::max(1, pixelsIn(set.json, "tilewidth") + spacing),
                 (image.height() - lost) / std::max(1, pixelsIn(set.json, "tileheight") + spacing))
        .expandedTo({0, 0});
}

void Tilesets::cutOut(Set &set, Gid id, const QJsonObject &json, LevelTile &tile)
{
    const QSize usual = QSize(pixelsIn(set.json, "tilewidth", int(m_level.tileSize.width())),
                              pixelsIn(set.json, "tileheight", int(m_level.tileSize.height())))
                            .expandedTo({1, 1});
    if (json.contains(u"image")) {
        tile.image = imageOf(json, set.path);
        const QSize whole = tile.image.isNull()
                                ? QSize(pixelsIn(json, "imagewidth", usual.width()),
                                        pixelsIn(json, "imageheight", usual.height()))
                                : tile.image.size();
        tile.source = {
            QPoint(pixelsIn(json, "x"), pixelsIn(json, "y")),
            QSize(pixelsIn(json, "width", whole.width()), pixelsIn(json, "height", whole.height()))
                .expandedTo({1, 1})};
    } else {
        const int columns = std::max(1, layoutOf(set).width());
        const int margin = pixelsIn(set.json, "margin");
        const int spacing = pixelsIn(set.json, "spacing");
        const auto row = int(std::min<qint64>(id / Gid(columns), limits::side));
        tile.image = sheetOf(set);
        tile.source = {QPoint(margin + int(id % Gid(columns)) * (usual.width() + spacing),
                              margin + row * (usual.height() + spacing)),
                       usual};
    }
    tile.size = tile.source.size();
    tile.offset = positionOf(set.json.value("tileoffset").toObject());
    if (textIn(set.json, "tilerendersize") != u"grid")
        return;
    const QSizeF fitted =
        tile.size.scaled(m_level.tileSize, textIn(set.json, "fillmode") == u"preserve-aspect-fit"
                                               ? Qt::KeepAspectRatio
                                               : Qt::IgnoreAspectRatio);
    const QSizeF spare = (m_level.tileSize - fitted) / 2;
    tile.offset = {tile.offset.x() * fitted.width() / tile.size.width() + spare.width(),
                   tile.offset.y() * fitted.height() / tile.size.height() - spare.height()};
    tile.size = fitted;
}

std::optional<QPointF> Tilesets::alignmentOf(TileRef tile) const
{
    const QString word = textIn(m_setOfTile[indexOf(tile)]->json, "objectalignment");
    if (word.isEmpty() || word == u"unspecified")
        return std::nullopt;
    const auto share = [&](QStringView low, QStringView high) {
        return word.contains(low) ? 0 : (word.contains(high) ? 1 : 0.5);
    };
    return QPointF(share(u"left", u"right"), share(u"top", u"bottom"));
}

qint64 Tilesets::freeNumber()
{
    for (const auto &last : std::views::reverse(m_byFirstGid)) {
        Set &set = *last.second;
        if (set.name == costLayerName && set.isEmbedded)
            continue;
        const QSize layout = layoutOf(set);
        qint64 count = std::max<qint64>(
            {1, gidIn(set.json, "tilecount"), qint64(layout.width()) * layout.height()});
        for (const auto &[id, json] : *set.described)
            count = std::max(count, qint64(id) + 1);
        for (const auto &[id, tile] : set.used)
            count = std::max(count, qint64(id) + 1);
        return set.firstGid + count;
    }
    return 1;
}

} // namespace pathsmith::tiled
