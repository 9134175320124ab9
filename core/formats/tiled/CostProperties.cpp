#include "core/formats/tiled/CostProperties.h"

#include "core/level/Coverage.h"
#include "core/level/Proposer.h"
#include "core/level/Vocabulary.h"

#include <QStringTokenizer>

namespace pathsmith::tiled {
namespace {

// The digest is a sum of hashes, so it does not depend on the order in which a file lists things.
// It must be the same on every machine, which qHash() is not.

std::uint64_t mixed(std::uint64_t hash, std::uint64_t value)
{
    hash = (hash ^ value) * 0x9e3779b97f4a7c15ULL;
    return hash ^ (hash >> 29);
}

std::uint64_t mixed(std::uint64_t hash, const QString &text)
{
    for (const QChar unit : text)
        hash = mixed(hash, unit.unicode());
    return mixed(hash, 1);
}

std::uint64_t mixed(std::uint64_t hash, QPoint point)
{
    return mixed(hash, std::uint64_t(std::uint32_t(point.x())) << 32 | std::uint32_t(point.y()));
}

std::uint64_t hashOf(const ClassesAndProperties &traits)
{
    std::uint64_t sum = mixed(0, traits.classes.join(u','));
    for (const Property &property : traits.properties) {
        const std::optional<double> number = property.number();
        if (!property.isDefault)
            sum += mixed(mixed(0, property.name), number ? exactNumber(*number) : property.value);
    }
    return sum;
}

std::uint64_t hashOf(const Contour &contour)
{
    // Whole pixels, rounded at a fraction that editors seldom write.
    std::uint64_t hash = 1;
    for (const QPointF &point : contour.points)
        hash = mixed(hash, QPoint(floorToInt(point.x() + 0.37), floorToInt(point.y() + 0.37)));
    return hash;
}

QString levelDigest(const Level &level)
{
    std::vector<std::uint64_t> ofTile;
    ofTile.reserve(level.tiles.size());
    for (const LevelTile &tile : level.tiles) {
        std::uint64_t hash = mixed(mixed(hashOf(tile.traits), tile.set), std::uint64_t(tile.id));
        // Proposing rules takes the shapes from a tile that says that it does not collide.
        if (!tile.shapes.empty()
            && meaningOf(tile.traits, PropertyOwner::TileOrLayer).blocks != false) {
            for (const Contour &shape : tile.shapes)
                hash += hashOf(shape);
        }
        ofTile.push_back(hash);
    }
    std::uint64_t sum = 0;
    for (const LevelLayer &layer : level.layers) {
        if (layer.name == costLayerName)
            continue;
        const std::uint64_t own =
            mixed(mixed(hashOf(layer.traits), layer.path()), layer.offset.toPoint());
        forEachInChunks(layer, [&](QPoint at, TileRef tile) {
            sum +=
                mixed(mixed(own + (tile & flips::all), ofTile[indexOf(tile)]), at + level.origin);
        });
        for (const LevelObject &object : layer.objects)
            sum += mixed(mixed(own + hashOf(object.traits) + hashOf(object.contour), object.name),
                         ofTile[indexOf(object.tile)]);
    }
    return QString::number(sum, 16);
}

// A list in a property has spaces between its entries, each of four numbers between commas.
using Entry = std::array<int, 4>;

void appendEntry(QString &list, const Entry &entry)
{
    for (QChar gap = u' '; const int number : entry) {
        if (!list.isEmpty())
            list += gap;
        list += QString::number(number);
        gap = u',';
    }
}

void forEachEntry(const Property &property, const std::function<void(const Entry &)> &visit)
{
    for (const QStringView text : qTokenize(property.value, u' ', Qt::SkipEmptyParts)) {
        const QList<QStringView> numbers = text.split(u',');
        Entry entry = {};
        bool isValid = numbers.size() == std::ssize(entry);
        for (std::size_t index = 0; isValid && index < entry.size(); ++index)
            entry[index] = floorToInt(numbers[qsizetype(index)].toInt(&isValid));
        if (!isValid)
            throw Error(tr("tileset %1: %2: %3 is not four whole numbers between commas.")
                            .arg(quoted(costLayerName), property.name, quoted(text.toString())));
        visit(entry);
    }
}

/// Runs along a row: the column, the row, the length and the tile's id.
QString emptyCellsText(const Map &map, const Level &level, const std::vector<std::uint8_t> &hasTile,
                       TerrainId usual)
{
    const Grid &grid = level.grid();
    QString list;
    for (int y = 0; y < grid.height(); ++y) {
        const auto terrainAt = [&](int x) {
            return hasTile[grid.cellId(x, y)] != 0 ? usual : map.cells[grid.cellId(x, y)];
        };
        for (int x = 0, end = 0; x < grid.width(); x = end) {
            while (end < grid.width() && terrainAt(end) == terrainAt(x))
                ++end;
            if (terrainAt(x) != usual)
                appendEntry(list,
                            {x + level.origin.x(), y + level.origin.y(), end - x, terrainAt(x)});
        }
    }
    return list;
}

/// Each barred crossing: the column and row that it leaves, and those that it enters.
QString crossingsText(const Map &map, const Level &level)
{
    const Grid &grid = level.grid();
    QString list;
    for (const DirectedEdge crossing : map.fences.all()) {
        const QPoint from = grid.position(crossing.cell()) + level.origin;
        const QPoint to = grid.position(crossing.target(grid)) + level.origin;
        appendEntry(list, {from.x(), from.y(), to.x(), to.y()});
    }
    return list;
}

Fences crossingsIn(const Property &property, const Level &level)
{
    const Grid &grid = level.grid();
    std::vector<DirectedEdge> barred;
    forEachEntry(property, [&](const Entry &entry) {
        const CellId from = grid.cellIdOrNone(QPoint(entry[0], entry[1]) - level.origin);
        const CellId to = grid.cellIdOrNone(QPoint(entry[2], entry[3]) - level.origin);
        if (const int edge = from == noCell || to == noCell ? -1 : grid.edgeBetween(from, to);
            edge >= 0)
            barred.emplace_back(from, edge);
    });
    return Fences::of(std::move(barred));
}

} // namespace

std::vector<std::uint8_t> tiledCells(const Level &level)
{
    std::vector<std::uint8_t> hasTile(level.shape->cellCount());
    for (const LevelLayer &layer : level.layers) {
        if (layer.name == costLayerName)
            continue;
        // Engines look a tile up by its column and row, whatever its layer's offset.
        forEachInChunks(layer, [&](QPoint at, TileRef /*tile*/) {
            if (const CellId cell = level.grid().cellIdOrNone(at); cell != noCell)
                hasTile[cell] = 1;
        });
    }
    return hasTile;
}

TerrainId emptyTerrain(const Map &map, const std::vector<std::uint8_t> &hasTile)
{
    std::array<CellId, 256> counts = {};
    for (CellId cell = 0; cell < hasTile.size(); ++cell)
        counts[map.cells[cell]] += hasTile[cell] == 0 ? 1 : 0;
    const auto commonest = std::size_t(std::ranges::max_element(counts) - counts.begin());
    return counts[commonest] == 0 ? noTerrain : TerrainId(commonest);
}

QJsonArray costTilesetProperties(const Map &map, const Level &level,
                                 const std::vector<std::uint8_t> &hasTile)
{
    QJsonArray properties;
    const auto add = [&](const char *name, const QJsonValue &value) {
        if (value != QString())
            properties.append(QJsonObject{
                {"name", name}, {"type", value.isString() ? "string" : "int"}, {"value", value}});
    };
    if (const TerrainId usual = emptyTerrain(map, hasTile); usual != noTerrain) {
        add("emptyCells", emptyCellsText(map, level, hasTile, usual));
        add("emptyTile", int(usual));
    }
    add("fences", crossingsText(map, level));
    add("levelDigest", levelDigest(level));
    return properties;
}

void applyCostProperties(const QList<Property> &properties, Level &level, LevelLayer &layer,
                         const std::function<TileRef(TerrainId)> &tileWithId)
{
    const auto called = [&](const char *name) {
        const auto found =
            std::ranges::find(properties, QString::fromLatin1(name), &Property::name);
        return found == properties.end() ? Property() : *found;
    };
    const QString digest = called("levelDigest").value;
    if (digest.isEmpty())
        return;
    if (digest != levelDigest(level))
        level.notes << tr("The level has changed since the layer %1 was written, so that may no "
                          "longer match it. Write it again from a linked project.")
                           .arg(quoted(costLayerName));
    layer.fences = crossingsIn(called("fences"), level);

    const std::optional<double> usual = called("emptyTile").number();
    if (!usual)
        return;
    const Grid &grid = level.grid();
    const auto tileOf = [&](int id) {
        return tileWithId(TerrainId(std::clamp(id, 0, noTerrain - 1)));
    };
    Chunk whole = {{QPoint(), grid.size()},
                   QList<TileRef>(grid.cellCount(), tileOf(floorToInt(*usual)))};
    qint64 filled = 0;
    forEachEntry(called("emptyCells"), [&](const Entry &entry) {
        const QRect run =
            QRect(QPoint(entry[0], entry[1]) - level.origin, QSize(std::max(entry[2], 0), 1))
            & whole.area;
        filled += run.isEmpty() ? 0 : run.width();
        if (run.isEmpty() || filled > grid.cellCount())
            return;
        std::fill_n(whole.tiles.begin() + grid.cellId(run.x(), run.y()), run.width(),
                    tileOf(entry[3]));
    });
    forEachInChunks(layer, [&](QPoint at, TileRef tile) {
        if (const CellId cell = grid.cellIdOrNone(at); cell != noCell)
            whole.tiles[cell] = tile;
    });
    layer.chunks = {std::move(whole)};
}

} // namespace pathsmith::tiled
