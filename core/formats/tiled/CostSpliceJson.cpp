#include "core/formats/tiled/CostProperties.h"
#include "core/formats/tiled/CostSplice.h"
#include "core/io/JsonInput.h"
#include "core/io/JsonOutput.h"
#include "core/io/TextInput.h"
#include "core/level/Proposer.h"

namespace pathsmith::tiled {
namespace {

QByteArray escapedForJson(const QByteArray &json)
{
    QByteArray escaped;
    for (const QChar unit : QString::fromUtf8(json))
        escaped += unit.unicode() < 127
                       ? QByteArray(1, unit.toLatin1())
                       : "\\u" + QByteArray::number(unit.unicode(), 16).rightJustified(4, '0');
    return escaped;
}

std::vector<JsonSpan> itemsOf(JsonSpan list)
{
    std::vector<JsonSpan> items;
    list.forEachItem([&](JsonSpan item) { items.push_back(item); });
    return items;
}

/// Those within groups too.
void findTileLayers(JsonSpan list, std::vector<JsonSpan> &found)
{
    for (const JsonSpan layer : itemsOf(list)) {
        const QHash<QString, JsonSpan> members = layer.members();
        if (members["type"].scalar().toString("tilelayer") == u"tilelayer")
            found.push_back(layer);
        findTileLayers(members["layers"], found);
    }
}

bool isNamedForCosts(JsonSpan item)
{
    return item.members().value("name").scalar() == costLayerName;
}

class JsonSplicer {
public:
    JsonSplicer(const QByteArray &text, CostLayerContents costs)
        : m_scanned(QByteArray(text).replace('\r', ' ')),
          m_map(JsonSpan(viewOf(m_scanned).substr(std::size_t(text.indexOf('{')))).members()),
          m_costs(std::move(costs)), m_splices(text),
          m_isOneLine(!text.trimmed().contains('\n') && !text.trimmed().contains('\r'))
    {}

    QByteArray run()
    {
        std::vector<JsonSpan> layers;
        findTileLayers(m_map["layers"], layers);
        m_costs.infinite = m_map["infinite"].scalar().toBool();
        if (!layers.empty()) {
            m_costs.encoding = layers[0].members().value("encoding").scalar().toString().toLatin1();
            m_costs.compression =
                layers[0].members().value("compression").scalar().toString().toLatin1();
        }
        placeTileset();

        const auto own = std::ranges::find_if(layers, isNamedForCosts);
        const JsonSpan counter = m_map["nextlayerid"];
        if (own != layers.end()) {
            replaceTiles(*own);
            return m_splices.result();
        }
        if (counter.scalar().isDouble())
            m_splices.replace(beginOf(counter), endOf(counter),
                              QByteArray::number(counter.scalar().toInteger() + 1));
        append(m_map["layers"], layerMembers(counter.scalar()));
        return m_splices.result();
    }

private:
    qsizetype beginOf(JsonSpan span) const { return span.text().data() - m_scanned.constData(); }
    qsizetype endOf(JsonSpan span) const { return beginOf(span) + std::ssize(span.text()); }

    /// An object whose last brace is indented as the line at `at` is.
    QByteArray laidOut(const QByteArrayList &members, qsizetype at) const
    {
        QByteArray text = jsonBlock("{}", members, 0);
        return m_isOneLine ? text.replace("\n    ", "").replace("\n  ", "").replace('\n', "")
                           : text.replace('\n', '\n' + m_splices.indentAt(at));
    }

    void append(JsonSpan list, const QByteArrayList &members)
    {
        const std::vector<JsonSpan> items = itemsOf(list);
        const qsizetype at = items.empty() ? beginOf(list) + 1 : endOf(items.back());
        const QByteArray gap = m_isOneLine ? QByteArray() : '\n' + m_splices.indentAt(at);
        m_splices.replace(at, at, (items.empty() ? "" : ",") + gap + laidOut(members, at));
    }

    /// All else in the layer, such as its properties, class and lock, is the user's and stays.
    void replaceTiles(JsonSpan layer)
    {
        const QByteArray freshText = laidOut(layerMembers({}), endOf(layer));
        const QHash<QString, JsonSpan> fresh = JsonSpan(viewOf(freshText)).members();
        const QHash<QString, JsonSpan> old = layer.members();
        // The name is sure to stay, so members are added after it, and removed away from it.
        const qsizetype nameEnd = endOf(old["name"]);
        const QByteArray gap = m_isOneLine ? QByteArray() : '\n' + m_splices.indentAt(nameEnd);
        for (const char *key :
             {"data", "chunks", "encoding", "compression", "width", "height", "startx", "starty"}) {
            const QByteArray value = QByteArrayView(fresh[key].text()).toByteArray();
            if (old.contains(key) && fresh.contains(key))
                m_splices.replace(beginOf(old[key]), endOf(old[key]), value);
            else if (fresh.contains(key))
                m_splices.replace(nameEnd, nameEnd, ',' + gap + '"' + key + "\": " + value);
            else if (old.contains(key))
                removeMember(old[key], nameEnd);
        }
    }

    /// Removes the member that has this value, with the comma on its side towards `kept`.
    void removeMember(JsonSpan value, qsizetype kept)
    {
        const qsizetype before = std::max(m_scanned.lastIndexOf(',', beginOf(value) - 1),
                                          m_scanned.lastIndexOf('{', beginOf(value) - 1));
        if (beginOf(value) > kept)
            m_splices.replace(before, endOf(value), {});
        else
            m_splices.replace(before + 1, m_scanned.indexOf(',', endOf(value)) + 1, {});
    }

    void placeTileset()
    {
        const JsonSpan list = m_map["tilesets"];
        if (!list.text().starts_with('['))
            throw Error(tr("tilesets: It is missing."));
        const std::vector<JsonSpan> sets = itemsOf(list);
        const auto own = std::ranges::find_if(sets, isNamedForCosts);
        const auto firstOf = [](JsonSpan set) {
            return Gid(set.members().value("firstgid").scalar().toInteger(1));
        };
        std::vector<Gid> others;
        for (auto set = sets.begin(); set != sets.end(); ++set) {
            if (set != own)
                others.push_back(firstOf(*set));
        }
        const bool stays = m_costs.chooseNumbers(
            others, own == sets.end() ? std::nullopt : std::optional(firstOf(*own)));
        if (stays || (own != sets.end() && own + 1 == sets.end())) {
            m_splices.replace(beginOf(*own), endOf(*own), laidOut(tilesetMembers(), endOf(*own)));
            return;
        }
        if (own != sets.end())
            m_splices.replace(beginOf(*own), beginOf(*(own + 1)), {});
        append(list, tilesetMembers());
    }

    QByteArrayList tilesetMembers() const
    {
        QByteArrayList tiles;
        for (const Terrain &terrain : m_costs.map.terrains)
            tiles << escapedForJson(inlineJson(QJsonObject{
                {"id", tiles.size()}, {"properties", CostLayerContents::propertiesOf(terrain)}}));
        const QSize size = m_costs.tileSize;
        const QJsonObject json = {
            {"columns", tiles.size()},
            {"firstgid", qint64(m_costs.firstGid)},
            {"image", m_costs.imageName},
            {"imageheight", size.height()},
            {"imagewidth", size.width() * tiles.size()},
            {"margin", 0},
            {"name", costLayerName},
            {"properties", costTilesetProperties(m_costs.map, m_costs.level, m_costs.hasTile)},
            {"spacing", 0},
            {"tilecount", tiles.size()},
            {"tileheight", size.height()},
            {"tilewidth", size.width()}};
        QByteArrayList members = jsonMembers(json, {});
        std::ranges::transform(members, members.begin(), escapedForJson);
        return members << "\"tiles\": " + jsonBlock("[]", tiles, 1);
    }

    QByteArray dataOf(const Chunk &chunk) const
    {
        if (m_costs.encoding == "base64")
            return "\"data\": \"" + packTiles(chunk.tiles, m_costs.compression) + '"';
        return "\"data\": ["
               + CostLayerContents::listed(chunk, ", ", m_costs.infinite ? " " : "\n    ") + ']';
    }

    QByteArrayList layerMembers(const QJsonValue &id) const
    {
        const auto placeJson = [](const QRect &area) {
            return QJsonObject{{"x", area.x()},
                               {"y", area.y()},
                               {"width", area.width()},
                               {"height", area.height()}};
        };
        const std::vector<Chunk> chunks = m_costs.chunks();
        const QRect area = chunks.front().area | chunks.back().area;
        QJsonObject json = {{"name", costLayerName},
                            {"opacity", 1},
                            {"type", "tilelayer"},
                            {"visible", false},
                            {"x", 0},
                            {"y", 0},
                            {"width", area.width()},
                            {"height", area.height()}};
        if (id.isDouble())
            json["id"] = id;
        if (m_costs.encoding == "base64") {
            json["encoding"] = "base64";
            json["compression"] = QString::fromLatin1(m_costs.compression);
        }
        if (!m_costs.infinite)
            return QByteArrayList{dataOf(chunks.front())} + jsonMembers(json, {});
        json["startx"] = area.x();
        json["starty"] = area.y();
        QByteArrayList items;
        for (const Chunk &chunk : chunks)
            items << '{'
                         + (QByteArrayList{dataOf(chunk)} + jsonMembers(placeJson(chunk.area), {}))
                               .join(", ")
                         + '}';
        return QByteArrayList{"\"chunks\": " + jsonBlock("[]", items, 1)} + jsonMembers(json, {});
    }

    QByteArray m_scanned; ///< The text with its carriage returns as spaces.
    QHash<QString, JsonSpan> m_map;
    CostLayerContents m_costs;
    Splices m_splices;
    bool m_isOneLine;
};

} // namespace

QByteArray spliceJson(const QByteArray &text, CostLayerContents costs)
{
    return JsonSplicer(text, std::move(costs)).run();
}

} // namespace pathsmith::tiled
