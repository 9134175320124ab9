#include "core/formats/tiled/CostProperties.h"
#include "core/formats/tiled/CostSplice.h"
#include "core/level/Proposer.h"

#include <QRegularExpression>

#include <string_view>

namespace pathsmith::tiled {
namespace {

/// Where an element stands in text that is known to be valid.
struct Element {
    QByteArray name;
    qsizetype parent = -1;
    qsizetype begin = 0;
    qsizetype tagEnd = 0; ///< Of the tag that opens it.
    qsizetype end = 0;
};

/// One past the ">" of the tag, comment or declaration that begins at `begin`.
qsizetype endOfMarkup(const QByteArray &text, qsizetype begin)
{
    for (const auto &[open, close] :
         {std::pair<QByteArray, QByteArray>("<!--", "-->"), {"<![CDATA[", "]]>"}, {"<?", "?>"}}) {
        if (QByteArrayView(text).sliced(begin).startsWith(open)) {
            const qsizetype found = text.indexOf(close, begin + open.size());
            return found < 0 ? text.size() : found + close.size();
        }
    }
    char quote = 0;
    qsizetype at = begin;
    for (; at + 1 < text.size() && (quote != 0 || text[at] != '>'); ++at) {
        if (text[at] == quote)
            quote = 0;
        else if (quote == 0 && (text[at] == '"' || text[at] == '\''))
            quote = text[at];
    }
    return at + 1;
}

/// The map and those of its parts that matter here, in the order in which they begin.
std::vector<Element> findElements(const QByteArray &text)
{
    static const QByteArrayList wanted = {"map",        "tileset", "layer", "objectgroup",
                                          "imagelayer", "group",   "data"};
    std::vector<Element> elements;
    std::vector<qsizetype> open; // -1 for one that is not wanted.
    for (qsizetype at = text.indexOf('<'); at >= 0 && at + 2 < text.size();) {
        const qsizetype end = endOfMarkup(text, at);
        const bool closes = text[at + 1] == '/';
        const bool opens = !closes && text[at + 1] != '!' && text[at + 1] != '?';
        if (opens) {
            const auto nameEnd = std::string_view(text.constData(), std::size_t(end))
                                     .find_first_of(" \t\r\n/>", std::size_t(at));
            const QByteArray name =
                text.mid(at + 1, qsizetype(std::min(nameEnd, std::size_t(end))) - at - 1);
            const qsizetype parent = open.empty() ? -1 : open.back();
            const bool isWanted = (open.empty() || parent >= 0) && wanted.contains(name);
            open.push_back(isWanted ? std::ssize(elements) : -1);
            if (isWanted)
                elements.push_back({name, parent, at, end, end});
        }
        if (!open.empty() && (closes || (opens && text[end - 2] == '/'))) {
            if (open.back() >= 0)
                elements[std::size_t(open.back())].end = end;
            open.pop_back();
        }
        at = text.indexOf('<', end);
    }
    return elements;
}

QByteArray escapedForXml(const QString &text)
{
    QByteArray escaped;
    for (const char32_t code : text.toHtmlEscaped().toStdU32String()) {
        // XML 1.0 has no way to write most control characters.
        if (code >= ' ' && !QChar::isNonCharacter(code))
            escaped += code < 127 ? QByteArray(1, char(code))
                                  : "&#" + QByteArray::number(uint(code)) + ';';
    }
    return escaped;
}

/// Nothing for an empty value.
QByteArray attributeText(const char *name, const QByteArray &value)
{
    return value.isEmpty() ? QByteArray() : ' ' + QByteArray(name) + "=\"" + value + '"';
}

class XmlSplicer {
public:
    XmlSplicer(const QByteArray &text, CostLayerContents costs)
        : m_text(text), m_costs(std::move(costs)), m_elements(findElements(text)), m_splices(text)
    {}

    QByteArray run()
    {
        const Element *last = nullptr;
        for (const Element &element : m_elements)
            last = element.parent == 0 ? &element : last;
        if (!last)
            throw Error(tr("The level has neither tilesets nor layers."));
        m_step = m_splices.indentAt(last->begin);
        m_costs.infinite = QByteArrayList{"1", "true"}.contains(valueOf(m_elements[0], "infinite"));
        const auto data = std::ranges::find(m_elements, "data", &Element::name);
        m_costs.encoding = data == m_elements.end() ? "csv" : valueOf(*data, "encoding");
        m_costs.compression = data == m_elements.end() ? "" : valueOf(*data, "compression");
        placeTileset();
        placeLayer(*last);
        return m_splices.result();
    }

private:
    QRegularExpressionMatch attribute(const Element &element, const char *name) const
    {
        static const QRegularExpression any(R"(([^\s=<]+)\s*=\s*(["'])(.*?)\2)",
                                            QRegularExpression::DotMatchesEverythingOption);
        for (auto all = any.globalMatch(
                 QString::fromLatin1(m_text.sliced(element.begin, element.tagEnd - element.begin)));
             all.hasNext();) {
            if (QRegularExpressionMatch match = all.next();
                match.captured(1) == QLatin1String(name))
                return match;
        }
        return {};
    }

    QByteArray valueOf(const Element &element, const char *name) const
    {
        return attribute(element, name).captured(3).toLatin1();
    }

    /// Does nothing where the element has no such attribute.
    void setAttribute(const Element &element, const char *name, const QByteArray &value)
    {
        if (const QRegularExpressionMatch match = attribute(element, name); match.hasMatch())
            m_splices.replace(element.begin + match.capturedStart(3),
                              element.begin + match.capturedEnd(3), value);
    }

    bool isOfCosts(const Element &element) const
    {
        return QLatin1String(valueOf(element, "name")) == costLayerName;
    }

    /// Lines that begin with a tab for each level of depth, as they are to stand at `at`.
    QByteArray laidOut(QByteArray lines, qsizetype at) const
    {
        return lines.replace('\t', m_step).replace('\v', '\n' + m_splices.indentAt(at));
    }

    void placeTileset()
    {
        const Element *own = nullptr;
        const Element *last = nullptr;
        std::vector<Gid> others;
        for (const Element &element : m_elements) {
            if (element.parent != 0 || element.name != "tileset")
                continue;
            if (isOfCosts(element) && !own) {
                own = &element;
            } else {
                others.push_back(valueOf(element, "firstgid").toUInt());
                last = &element;
            }
        }
        if (m_costs.chooseNumbers(others, own ? std::optional(valueOf(*own, "firstgid").toUInt())
                                              : std::nullopt)
            || (own && !last)) {
            m_splices.replace(own->begin, own->end, laidOut(tilesetText(), own->begin));
            return;
        }
        if (own)
            m_splices.replace(m_text.lastIndexOf('>', own->begin) + 1, own->end, {});
        if (last)
            m_splices.replace(last->end, last->end, laidOut('\v' + tilesetText(), last->begin));
        else
            m_splices.replace(m_elements[1].begin, m_elements[1].begin,
                              laidOut(tilesetText() + '\v', m_elements[1].begin));
    }

    void placeLayer(const Element &last)
    {
        const auto own = std::ranges::find_if(m_elements, [&](const Element &element) {
            return element.name == "layer" && isOfCosts(element);
        });
        if (own != m_elements.end()) {
            replaceTiles(*own);
            return;
        }
        // A map from before layers had ids has no counter either.
        const QByteArray counter = valueOf(m_elements[0], "nextlayerid");
        setAttribute(m_elements[0], "nextlayerid", QByteArray::number(counter.toUInt() + 1));
        m_splices.replace(last.end, last.end, laidOut('\v' + layerText(counter), last.begin));
    }

    /// All else in the layer, such as its properties, class and lock, is the user's and stays.
    void replaceTiles(const Element &layer)
    {
        for (const char *side : {"width", "height"}) {
            if (const QByteArray length = valueOf(m_elements[0], side); !length.isEmpty())
                setAttribute(layer, side, length);
        }
        const auto data = std::ranges::find_if(m_elements, [&](const Element &element) {
            return element.name == "data" && element.parent == &layer - m_elements.data();
        });
        if (data != m_elements.end()) {
            m_splices.replace(data->begin, data->end, laidOut(dataText(), layer.begin));
            return;
        }
        // The data takes the place of the "/>" of an empty element, or goes before the closing tag.
        const bool isEmpty = layer.tagEnd == layer.end;
        const qsizetype at = m_text.lastIndexOf(isEmpty ? "/>" : "</", layer.end - 1);
        m_splices.replace(
            at, layer.end,
            laidOut((isEmpty ? ">\v\t" : "\t") + dataText() + "\v</layer>", layer.begin));
    }

    // In these texts, a vertical tab begins an indented line.

    static QByteArray propertiesText(const QJsonArray &properties, const QByteArray &depth)
    {
        QByteArray text = '\v' + depth + "<properties>";
        for (const QJsonValue property : properties) {
            const QByteArray type = property["type"].toString().toLatin1();
            const QJsonValue value = property["value"];
            text += "\v\t" + depth + "<property name=\"" + property["name"].toString().toLatin1()
                    + '"' + attributeText("type", type == "string" ? QByteArray() : type)
                    + " value=\""
                    + escapedForXml(value.isDouble() ? exactNumber(value.toDouble())
                                                     : value.toVariant().toString())
                    + "\"/>";
        }
        return text + '\v' + depth + "</properties>";
    }

    QByteArray tilesetText() const
    {
        const QSize size = m_costs.tileSize;
        const qint64 count = std::ssize(m_costs.map.terrains);
        QByteArray text =
            QStringLiteral(
                R"(<tileset firstgid="%1" name="%2" tilewidth="%3" tileheight="%4" tilecount="%5" columns="%5">)")
                .arg(m_costs.firstGid)
                .arg(costLayerName)
                .arg(size.width())
                .arg(size.height())
                .arg(count)
                .toLatin1();
        text += propertiesText(costTilesetProperties(m_costs.map, m_costs.level, m_costs.hasTile),
                               "\t");
        text += "\v\t<image" + attributeText("source", escapedForXml(m_costs.imageName))
                + attributeText("width", QByteArray::number(size.width() * count))
                + attributeText("height", QByteArray::number(size.height())) + "/>";
        for (int id = 0; const Terrain &terrain : m_costs.map.terrains)
            text += "\v\t<tile id=\"" + QByteArray::number(id++) + "\">"
                    + propertiesText(CostLayerContents::propertiesOf(terrain), "\t\t")
                    + "\v\t</tile>";
        return text + "\v</tileset>";
    }

    QByteArray tilesText(const Chunk &chunk, const QByteArray &depth) const
    {
        if (m_costs.encoding == "csv")
            return '\n' + CostLayerContents::listed(chunk, ",", "\n") + '\n';
        if (m_costs.encoding == "base64")
            return "\v\t" + depth + packTiles(chunk.tiles, m_costs.compression) + '\v' + depth;
        QByteArray text;
        for (const Gid gid : chunk.tiles)
            text += "\v\t" + depth
                    + (gid == 0 ? QByteArray("<tile/>")
                                : "<tile gid=\"" + QByteArray::number(gid) + "\"/>");
        return text + '\v' + depth;
    }

    QByteArray layerText(const QByteArray &id) const
    {
        return "<layer" + attributeText("id", id) + attributeText("name", costLayerName.data())
               + attributeText("width", valueOf(m_elements[0], "width"))
               + attributeText("height", valueOf(m_elements[0], "height")) + " visible=\"0\">\v\t"
               + dataText() + "\v</layer>";
    }

    QByteArray dataText() const
    {
        QByteArray text = "<data" + attributeText("encoding", m_costs.encoding)
                          + attributeText("compression", m_costs.compression) + '>';
        for (const Chunk &chunk : m_costs.chunks()) {
            if (m_costs.infinite)
                text += QStringLiteral("\v\t\t<chunk x=\"%1\" y=\"%2\" width=\"%3\" height=\"%3\">")
                            .arg(chunk.area.x())
                            .arg(chunk.area.y())
                            .arg(chunk.area.width())
                            .toLatin1()
                        + tilesText(chunk, "\t\t") + "</chunk>";
            else
                text += tilesText(chunk, "\t");
        }
        return text + (m_costs.infinite ? "\v\t" : "") + "</data>";
    }

    const QByteArray &m_text;
    CostLayerContents m_costs;
    std::vector<Element> m_elements;
    Splices m_splices;
    QByteArray m_step; ///< One level of indentation.
};

} // namespace

QByteArray spliceXml(const QByteArray &text, CostLayerContents costs)
{
    return XmlSplicer(text, std::move(costs)).run();
}

} // namespace pathsmith::tiled
