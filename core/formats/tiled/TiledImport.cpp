#include "core/base/Limits.h"
#include "core/formats/tiled/Tiled.h"
#include "core/formats/tiled/TiledMap.h"
#include "core/io/TextInput.h"
#include "core/map/DiamondGrid.h"
#include "core/map/Shapes.h"

#include <unordered_map>

namespace pathsmith {

namespace {

using namespace tiled;

/// What the layers of one cell come to.
struct Stack {
    Gid top = 0; ///< 0 where no layer has a tile.
    bool blocked = false;
    double cost = 1;
};

/// An invalid colour stays so.
QColor lightened(const QColor &color)
{
    if (!color.isValid() || color.lightnessF() >= 0.68F)
        return color;
    return QColor::fromHslF(color.hslHueF(), std::min(color.hslSaturationF(), 0.45F),
                            0.8F - color.hslSaturationF() * 0.12F);
}

/// Flattens a document's layers into terrains.
class Flattener {
public:
    Flattener(Document document, const Source &source)
        : m_document(std::move(document)), m_priced(source.pricedTokens),
          m_progress(source.progress)
    {
        std::ranges::stable_sort(m_document.tilesets, {}, &Tileset::firstGid);
        m_import.notes = m_document.notes;
    }

    Import run()
    {
        for (Layer &layer : m_document.layers) {
            for (Chunk &chunk : layer.chunks) {
                m_progress.check();
                withPlace(layer.place, [&] { unpack(chunk); });
            }
        }
        m_area = findArea();
        Map &map = m_import.project.map;
        map.shape = makeShape();
        m_stackOf.resize(map.shape->cellCount());
        for (const Layer &layer : m_document.layers)
            withPlace(layer.place, [&] { addLayer(layer); });
        const std::vector<TerrainId> idOf = makeTerrains();
        map.cells.reserve(std::ssize(m_stackOf));
        for (const std::uint32_t stack : m_stackOf)
            map.cells.push_back(idOf[stack]);
        if (std::ranges::all_of(map.terrains, &Terrain::blocked))
            m_import.notes << tr("Every cell is blocked. Those with no tile in any layer are the "
                                 "terrain \"Empty\", which can be given a cost.");
        m_import.notes.removeDuplicates();
        return std::move(m_import);
    }

private:
    template <class Visit> void forEachTile(const Layer &layer, const Visit &visit) const
    {
        for (const Chunk &chunk : layer.chunks) {
            const Gid *gid = chunk.gids.data();
            for (int y = chunk.area.top(); y <= chunk.area.bottom(); ++y) {
                m_progress.check();
                for (int x = chunk.area.left(); x <= chunk.area.right(); ++x, ++gid) {
                    if (*gid != 0)
                        visit(QPoint(x, y), *gid);
                }
            }
        }
    }

    QRect findArea()
    {
        if (!m_document.infinite)
            return {0, 0, int(m_document.width), int(m_document.height)};
        QRect area;
        for (const Layer &layer : m_document.layers)
            forEachTile(layer, [&](QPoint at, Gid /*gid*/) { area |= QRect(at, at); });
        if (area.isEmpty())
            throw Error(tr("This infinite map has no tiles."));
        m_import.notes
            << tr("The infinite map is cut to its tiles: cell 0,0 here is %1,%2 in Tiled.")
                   .arg(area.left())
                   .arg(area.top());
        return area;
    }

    ShapePtr makeShape() const
    {
        if (m_document.orientation != u"hexagonal" && m_document.orientation != u"staggered")
            return std::make_shared<SquareGrid>(m_area.size());
        const bool columns = m_document.staggerAxis == u"x";
        const bool startsOdd = (columns ? m_area.left() : m_area.top()) % 2 != 0;
        const bool odd = (m_document.staggerIndex != u"even") != startsOdd;
        const auto stagger = Stagger((columns ? 2 : 0) + (odd ? 0 : 1));
        if (m_document.orientation == u"staggered")
            return std::make_shared<DiamondGrid>(m_area.size(), stagger);
        return std::make_shared<HexGrid>(m_area.size(), stagger);
    }

    const Tileset &tilesetOf(Gid gid) const
    {
        const auto after =
            std::ranges::upper_bound(m_document.tilesets, gid, {}, &Tileset::firstGid);
        if (after == m_document.tilesets.begin())
            throw Error(tr("Tile %1 is in no tileset.").arg(gid));
        return *std::prev(after);
    }

    Traits traitsOf(Gid gid) const
    {
        const Tileset &tileset = tilesetOf(gid);
        const auto tile = tileset.tiles.find(gid - tileset.firstGid);
        return tile == tileset.tiles.end() ? Traits() : tile->second.traits;
    }

    /// Each cell holds the number of its stack, and each pair of stack and tile is worked out once.
    void addLayer(const Layer &layer)
    {
        if (layer.traits.blocks() && !layer.traits.blocked)
            m_import.notes << tr("The name %1 is taken to mean that its tiles block.")
                                  .arg(quoted(layer.traits.blockingName));
        std::unordered_map<std::uint64_t, std::uint32_t> known;
        forEachTile(layer, [&](QPoint at, Gid gid) {
            if (!m_area.contains(at))
                return;
            std::uint32_t &stack =
                m_stackOf[std::size_t(at.y() - m_area.top()) * std::size_t(m_area.width())
                          + std::size_t(at.x() - m_area.left())];
            const auto [entry, added] =
                known.try_emplace(std::uint64_t(stack) << 32 | gid, std::uint32_t(m_stacks.size()));
            if (added)
                m_stacks.push_back(stacked(m_stacks[stack], gid, layer.traits));
            stack = entry->second;
        });
    }

    Stack stacked(const Stack &below, Gid gid, const Traits &layer)
    {
        const Traits tile = traitsOf(gid);
        m_hasProperties = m_hasProperties || tile.blocked || tile.cost || layer.cost;
        return {gid, below.blocked || tile.blocked == true || layer.blocks(),
                tile.cost.value_or(layer.cost.value_or(below.cost))};
    }

    /// One terrain for each key. With properties, tiles that walk alike share one. Without, each
    /// tile has its own, unless there are so many that those of like colour must share. A tile that
    /// the user has priced never shares.
    using Key = std::tuple<bool, double, QString, Gid>;

    Key keyOf(const Stack &stack, int coarseness)
    {
        if (stack.top == 0)
            return {true, 1, tr("Empty"), 0};
        const bool blocked = stack.blocked || stack.cost <= 0;
        if (stack.cost <= 0)
            m_import.notes << tr("Tiles with a cost of 0 or less are read as blocked.");
        const double cost = blocked ? 1 : stack.cost;
        const QString name = coarseness == 0 ? traitsOf(stack.top).name : QString();
        if (m_priced.contains(QString::number(stack.top)))
            return {blocked, cost, name, stack.top};
        if (m_hasProperties || blocked)
            return {blocked, cost, name, 0};
        if (coarseness == 0)
            return {false, 1, {}, stack.top};
        return {
            false, 1, {}, m_colors[stack.top].rgb() & (0x010101U * (0xffU << coarseness & 0xff))};
    }

    std::vector<TerrainId> makeTerrains()
    {
        std::vector<bool> used(m_stacks.size());
        for (const std::uint32_t stack : m_stackOf)
            used[stack] = true;
        for (std::size_t stack = 1; stack < used.size(); ++stack) {
            if (used[stack])
                m_colors[m_stacks[stack].top] = {};
        }
        TileColors images(m_import.notes);
        for (auto &[gid, color] : m_colors)
            color = images.meanOf(tilesetOf(gid), gid - tilesetOf(gid).firstGid);

        std::map<Key, std::vector<std::size_t>> groups;
        for (int coarseness = 0;
             coarseness <= 6 && (groups.empty() || groups.size() > limits::terrains);
             ++coarseness) {
            if (coarseness == 1)
                m_import.notes << tr("There are more than 255 different tiles, so those that are "
                                     "alike share a terrain.");
            groups.clear();
            for (std::size_t stack = 0; stack < used.size(); ++stack) {
                if (used[stack])
                    groups[keyOf(m_stacks[stack], coarseness)].push_back(stack);
            }
        }
        std::vector<TerrainId> idOf(m_stacks.size());
        for (const auto &[key, stacks] : groups) {
            const TerrainId id = addTerrain(m_import.project.map.terrains,
                                            terrainOf(key, m_stacks[stacks.front()].top));
            for (const std::size_t stack : stacks) {
                idOf[stack] = id;
                if (const QString token = QString::number(m_stacks[stack].top);
                    !m_import.tokens.contains(token, id))
                    m_import.tokens.insert(token, id);
            }
        }
        return idOf;
    }

    Terrain terrainOf(const Key &key, Gid tile)
    {
        const auto &[blocked, cost, name, variant] = key;
        if (tile == 0)
            return Terrain::wall(U'#', name, QColor(0x8e97a3));
        const QString ownName = traitsOf(tile).name;
        const QString numbered = tr("Tile %1").arg(tile);
        const QColor color = m_colors[tile];
        if (!m_hasProperties && !blocked)
            return Terrain::open(U'.', ownName.isEmpty() ? numbered : ownName, 1,
                                 color.isValid() ? color : distinctColor(int(tile % 1000)));
        // A tile that names a terrain keeps its colour. Otherwise walls are dark and ground is
        // light, whatever the art, so that both the level and a search on it can be read.
        if (!name.isEmpty())
            return blocked ? Terrain::wall(U'#', name, color)
                           : Terrain::open(U'.', name, cost, color);
        if (blocked)
            return Terrain::wall(U'#', variant == 0 ? tr("Wall") : numbered);
        return Terrain::open(U'.', variant == 0 && cost == 1 ? tr("Ground") : numbered, cost,
                             lightened(color));
    }

    Document m_document;
    const QStringList &m_priced;
    Progress &m_progress;
    Import m_import;
    QRect m_area;
    std::vector<Stack> m_stacks = {Stack()};
    std::vector<std::uint32_t> m_stackOf;
    std::map<Gid, QColor> m_colors;
    bool m_hasProperties = false;
};

} // namespace

Import readTiledMap(const Source &source)
{
    const QByteArray text = decodeText(source.bytes);
    Document document;
    if (text.left(1024).trimmed().startsWith('<'))
        readXmlMap(text, source.path, document);
    else
        readJsonMap(text, source.path, document);
    return Flattener(std::move(document), source).run();
}

Format tiledJsonFormat()
{
    return {tr("Tiled JSON map"), {"tmj", "json"}, readTiledMap};
}

} // namespace pathsmith
