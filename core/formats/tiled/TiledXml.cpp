#include "core/formats/tiled/TiledXml.h"

#include "core/base/Error.h"
#include "core/base/Limits.h"
#include "core/base/Text.h"
#include "core/formats/tiled/TiledText.h"

#include <QBuffer>
#include <QJsonArray>
#include <QXmlStreamReader>

#include <map>

namespace pathsmith::tiled {
namespace {

class XmlReader {
public:
    explicit XmlReader(const QByteArray &text)
    {
        // The text is already decoded, so its declaration is skipped with the encoding in it.
        // Reading from a device spares a copy of the whole in UTF-16.
        const qsizetype declaration = text.left(1024).indexOf("<?xml ");
        const qsizetype begin = declaration < 0 ? 0 : text.indexOf('>', declaration) + 1;
        m_skippedLines = QByteArrayView(text).first(begin).count('\n');
        m_buffer.setData(text);
        m_buffer.open(QIODevice::ReadOnly);
        m_buffer.seek(begin);
        m_xml.setDevice(&m_buffer);
    }

    QJsonObject readRoot(QStringView root)
    {
        QJsonObject json;
        try {
            if (m_xml.readNextStartElement()) {
                if (m_xml.name() != root)
                    throw Error(tr("Expected a <%1> element.").arg(root));
                if (const QJsonObject header = attributes();
                    root == u"map" && !flagIn(header, "infinite"))
                    limits::checkGridSize(numberIn(header, "width"), numberIn(header, "height"));
                json = readElement(0);
            }
        } catch (const Error &error) {
            if (!m_xml.hasError())
                throw Error(tr("line %1: %2").arg(lineNumber()).arg(error.message()));
        }
        if (m_xml.hasError())
            throw Error(tr("line %1: This is not valid XML: %2")
                            .arg(lineNumber())
                            .arg(m_xml.errorString()));
        return json;
    }

private:
    using Lists = std::map<QString, QJsonArray>;

    qint64 lineNumber() const { return m_skippedLines + m_xml.lineNumber(); }

    QJsonObject attributes() const
    {
        QJsonObject json;
        for (const QXmlStreamAttributes all = m_xml.attributes();
             const QXmlStreamAttribute &each : all)
            json.insert(each.name(), each.value().toString());
        json.insert(u"line", lineNumber());
        return json;
    }

    QJsonObject readElement(int depth)
    {
        // A layer, an object and its parts may lie within the deepest group.
        limits::checkNesting(depth - 3);
        QJsonObject json = attributes();
        const bool isTile = m_xml.name() == u"tile";
        Lists lists;
        while (m_xml.readNextStartElement()) {
            if (isTile && m_xml.name() == u"objectgroup")
                json["objectgroup"] = readElement(depth + 1);
            else
                readChild(json, lists, depth + 1);
        }
        for (const auto &[key, list] : lists)
            json[key] = list;
        return json;
    }

    void readChild(QJsonObject &json, Lists &lists, int depth)
    {
        const QString name = m_xml.name().toString();
        if (name == u"layer" || name == u"objectgroup" || name == u"imagelayer"
            || name == u"group") {
            limits::checkLayers(++m_layers);
            QJsonObject layer = readElement(depth);
            layer["type"] = name == u"layer" ? QStringLiteral("tilelayer") : name;
            lists["layers"].append(layer);
        } else if (name == u"tileset" || name == u"tile" || name == u"object" || name == u"frame") {
            lists[name + u's'].append(readElement(depth));
        } else if (name == u"objecttype") {
            QJsonObject type = attributes();
            type["properties"] = readProperties(0);
            lists["objecttypes"].append(type);
        } else if (name == u"animation") {
            json[name] = readElement(depth).value("frames");
        } else if (name == u"properties") {
            json[name] = readProperties(0);
        } else if (name == u"data") {
            const QJsonObject own = attributes();
            json["encoding"] = own["encoding"].toString("csv");
            json["compression"] = own["compression"];
            readData(json, &lists["chunks"]);
        } else {
            const QJsonObject own = attributes();
            if (name == u"image") {
                json["image"] = own["source"];
                json["imagewidth"] = own["width"];
                json["imageheight"] = own["height"];
                json["transparentcolor"] = own["trans"];
            } else if (name == u"polygon" || name == u"polyline") {
                json[name] = own["points"].toString();
            } else if (name == u"ellipse" || name == u"point" || name == u"capsule") {
                json[name] = true;
            } else if (name == u"tileoffset" || name == u"grid") {
                json[name] = own;
            }
            m_xml.skipCurrentElement();
        }
    }

    QJsonArray readProperties(int depth)
    {
        QJsonArray properties;
        while (m_xml.readNextStartElement())
            properties.append(readProperty(depth));
        return properties;
    }

    /// A value is an attribute, the element's text, further properties, or the items of a list.
    QJsonObject readProperty(int depth)
    {
        limits::checkNesting(depth);
        QJsonObject property = attributes();
        QString text;
        QJsonArray items;
        while (!m_xml.atEnd() && m_xml.readNext() != QXmlStreamReader::EndElement) {
            if (m_xml.isCharacters())
                text += m_xml.text();
            else if (m_xml.isStartElement() && m_xml.name() == u"item")
                items.append(readProperty(depth + 1));
            else if (m_xml.isStartElement())
                property["value"] = readProperties(depth + 1);
        }
        // A file of object types calls the value "default".
        if (const QString type = property.value(u"type").toString(); !property.contains(u"value"))
            property["value"] = type == u"class" || type == u"list"
                                    ? QJsonValue(items)
                                    : property.value(u"default").toString(text);
        return property;
    }

    /// Tiles that are elements become numbers between commas.
    void readData(QJsonObject &json, QJsonArray *chunks)
    {
        QString text;
        while (!m_xml.atEnd() && m_xml.readNext() != QXmlStreamReader::EndElement) {
            if (m_xml.isCharacters() && !m_xml.isWhitespace()) {
                text += m_xml.text();
            } else if (m_xml.isStartElement() && m_xml.name() == u"chunk" && chunks) {
                QJsonObject chunk = attributes();
                readData(chunk, nullptr);
                chunks->append(chunk);
            } else if (m_xml.isStartElement()) {
                const QString gid = m_xml.attributes().value(QLatin1String("gid")).toString();
                text += (gid.isEmpty() ? QStringLiteral("0") : gid) + u',';
                m_xml.skipCurrentElement();
            }
        }
        json["data"] = text;
    }

    QBuffer m_buffer;
    QXmlStreamReader m_xml;
    qint64 m_skippedLines = 0;
    qint64 m_layers = 0;
};

} // namespace

QJsonObject parseXml(const QByteArray &text, QStringView root)
{
    limits::checkObjects(text.count("<object") - text.count("<objectgroup"));
    return XmlReader(text).readRoot(root);
}

} // namespace pathsmith::tiled
