#include "core/base/Limits.h"
#include "core/formats/tiled/TiledMap.h"
#include "core/io/Files.h"

#include <QBuffer>
#include <QXmlStreamReader>

namespace pathsmith::tiled {
namespace {

class XmlReader {
public:
    XmlReader(const QByteArray &text, const QString &path, Document &document)
        : m_path(path), m_document(document)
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

    /// Calls `read` at the root element, and puts the line before any failure.
    template <class Read> void readRoot(QStringView root, const Read &read)
    {
        try {
            if (m_xml.readNextStartElement()) {
                if (m_xml.name() != root)
                    throw Error(tr("Expected a <%1> element.").arg(root));
                read();
            }
        } catch (const Error &error) {
            if (!m_xml.hasError())
                throw Error(tr("line %1: %2").arg(lineNumber()).arg(error.message()));
        }
        if (m_xml.hasError())
            throw Error(tr("line %1: This is not valid XML: %2")
                            .arg(lineNumber())
                            .arg(m_xml.errorString()));
    }

    void readMap()
    {
        m_document.orientation = text("orientation");
        m_document.staggerAxis = text("staggeraxis");
        m_document.staggerIndex = text("staggerindex");
        m_document.width = number("width");
        m_document.height = number("height");
        m_document.infinite = number("infinite") != 0;
        m_document.validate();
        readGroup({}, 0);
    }

    Tileset readTileset()
    {
        Tileset tileset;
        tileset.firstGid = gid("firstgid");
        tileset.tileSize = {pixels("tilewidth"), pixels("tileheight")};
        tileset.margin = pixels("margin");
        tileset.spacing = pixels("spacing");
        while (m_xml.readNextStartElement()) {
            if (m_xml.name() == u"tile")
                readTile(tileset.tiles[gid("id")]);
            else
                readImageOrSkip(tileset.image);
        }
        return tileset;
    }

private:
    qint64 lineNumber() const { return m_skippedLines + m_xml.lineNumber(); }

    QString text(const char *attribute) const
    {
        return m_xml.attributes().value(QLatin1String(attribute)).toString();
    }

    /// 0 where the attribute is left out.
    double number(const char *attribute) const
    {
        const QString value = text(attribute);
        const std::optional<double> parsed = value.isEmpty() ? 0 : parseNumber(value);
        if (!parsed)
            throw Error(tr("%1 is %2, which is not a number.").arg(attribute, quoted(value)));
        return *parsed;
    }

    Gid gid(const char *attribute) const
    {
        return Gid(std::clamp(number(attribute), 0.0, 4294967295.0));
    }
    int pixels(const char *attribute) const
    {
        return std::clamp(floorToInt(number(attribute)), 0, limits::side);
    }

    static void checkDepth(int depth)
    {
        if (depth > deepestNesting)
            throw Error(tr("The nesting is past the limit of %1 levels.").arg(deepestNesting));
    }

    void readImageOrSkip(QString &image)
    {
        if (m_xml.name() == u"image" && !text("source").isEmpty())
            image = besideFile(m_path, text("source"));
        m_xml.skipCurrentElement();
    }

    /// A property of a class holds further properties.
    void readProperties(Traits &traits, int depth)
    {
        checkDepth(depth);
        while (m_xml.readNextStartElement()) {
            if (m_xml.name() == u"property" && m_xml.attributes().hasAttribute("value"))
                traits.read(text("name"), text("value"));
            readProperties(traits, depth + 1);
        }
    }

    void readTile(Tile &tile)
    {
        tile.traits.name = text("type") + text("class");
        while (m_xml.readNextStartElement()) {
            if (m_xml.name() == u"objectgroup")
                m_document.noteCollisionShapes();
            if (m_xml.name() == u"properties")
                readProperties(tile.traits, 0);
            else
                readImageOrSkip(tile.image);
        }
    }

    void readGroup(Traits traits, int depth)
    {
        checkDepth(depth);
        while (m_xml.readNextStartElement()) {
            if (m_xml.name() == u"layer" || m_xml.name() == u"group")
                m_document.noteOffset(text("name"), number("offsetx"), number("offsety"));
            if (m_xml.name() == u"layer") {
                readLayer(layerTraits(text("name"), traits));
            } else if (m_xml.name() == u"group") {
                readGroup(layerTraits(text("name"), traits), depth + 1);
            } else if (m_xml.name() == u"properties" && depth > 0) {
                readProperties(traits, 0);
            } else if (m_xml.name() == u"tileset" && text("source").isEmpty()) {
                m_document.tilesets.push_back(readTileset());
            } else {
                if (m_xml.name() == u"tileset")
                    m_document.addExternalTileset(besideFile(m_path, text("source")),
                                                  gid("firstgid"));
                if (m_xml.name() == u"objectgroup" || m_xml.name() == u"imagelayer")
                    m_document.noteIgnoredLayer(text("name"));
                m_xml.skipCurrentElement();
            }
        }
    }

    void readLayer(const Traits &traits)
    {
        const QString name = tr("layer %1").arg(quoted(text("name")));
        Layer layer = {tr("line %1: %2").arg(lineNumber()).arg(name), traits, {}};
        const QSizeF size(number("width"), number("height"));
        withPlace(name, [&] {
            while (m_xml.readNextStartElement()) {
                if (m_xml.name() == u"properties")
                    readProperties(layer.traits, 0);
                else if (m_xml.name() == u"data")
                    readData(layer,
                             size.isNull() ? QSizeF(m_document.width, m_document.height) : size);
                else
                    m_xml.skipCurrentElement();
            }
        });
        m_document.layers.push_back(std::move(layer));
    }

    void readData(Layer &layer, QSizeF size)
    {
        const QString encoding = text("encoding");
        const QString compression = text("compression");
        const auto readChunk = [&](Chunk chunk) {
            chunk.encoding = encoding;
            chunk.compression = compression;
            if (!encoding.isEmpty())
                chunk.text = m_xml.readElementText().toLatin1();
            while (encoding.isEmpty() && m_xml.readNextStartElement()) {
                chunk.gids.push_back(gid("gid"));
                m_xml.skipCurrentElement();
            }

            layer.chunks.push_back(std::move(chunk));
        };
        if (!m_document.infinite)
            readChunk(m_document.newChunk(0, 0, size.width(), size.height()));
        while (m_document.infinite && m_xml.readNextStartElement())
            readChunk(
                m_document.newChunk(number("x"), number("y"), number("width"), number("height")));
    }

    QBuffer m_buffer;
    QXmlStreamReader m_xml;
    qint64 m_skippedLines = 0;
    const QString &m_path;
    Document &m_document;
};

} // namespace

void readXmlMap(const QByteArray &text, const QString &path, Document &document)
{
    XmlReader reader(text, path, document);
    reader.readRoot(u"map", [&] { reader.readMap(); });
}

Tileset readXmlTileset(const QByteArray &text, const QString &path, Document &document)
{
    XmlReader reader(text, path, document);
    Tileset tileset;
    reader.readRoot(u"tileset", [&] { tileset = reader.readTileset(); });
    return tileset;
}

} // namespace pathsmith::tiled
