#include "core/formats/tiled/Tiled.h"
#include "core/io/Files.h"
#include "core/map/Shapes.h"

#include <QFileInfo>
#include <QPainter>
#include <QXmlStreamWriter>

namespace pathsmith {

namespace {

using Attributes = std::initializer_list<std::pair<const char *, QVariant>>;

QString tilesetPathFor(const QString &path)
{
    return besideFile(path, QFileInfo(path).completeBaseName() + QStringLiteral(".tiles.png"));
}

QSize tileSizeOf(const HexGrid *hexagons)
{
    if (!hexagons)
        return {32, 32};
    return hexagons->shiftsRows() ? QSize(28, 32) : QSize(32, 28);
}

/// One tile for each terrain, in a row.
QImage tilesetImage(const Terrains &terrains, const HexGrid *hexagons)
{
    const QSize tile = tileSizeOf(hexagons);
    QPolygonF figure(QRectF(QPointF(), tile));
    if (hexagons) {
        const Outline outline = hexagons->outline(0);
        QTransform toTile;
        QTransform::quadToQuad(QPolygonF(boundsOf(outline)).first(4), figure.first(4), toTile);
        figure = toTile.map(QPolygonF(QList<QPointF>(outline.begin(), outline.end())));
    }
    QImage image(tile.width() * int(terrains.size()), tile.height(), QImage::Format_ARGB32);
    image.fill(Qt::transparent);
    QPainter painter(&image);
    painter.setPen(Qt::NoPen);
    for (const Terrain &terrain : terrains) {
        painter.setBrush(QColor(terrain.color.rgb()));
        painter.drawPolygon(figure);
        painter.translate(tile.width(), 0);
    }
    return image;
}

void addAttributes(QXmlStreamWriter &xml, Attributes attributes)
{
    for (const auto &[name, value] : attributes) {
        // XML 1.0 has no way to write most control characters.
        QString text = value.toString();
        text.removeIf(
            [](QChar character) { return character < u' ' || character.isNonCharacter(); });
        xml.writeAttribute(name, text);
    }
}

void startElement(QXmlStreamWriter &xml, const char *name, Attributes attributes = {})
{
    xml.writeStartElement(name);
    addAttributes(xml, attributes);
}

void emptyElement(QXmlStreamWriter &xml, const char *name, Attributes attributes)
{
    xml.writeEmptyElement(name);
    addAttributes(xml, attributes);
}

void writeTileset(QXmlStreamWriter &xml, const Terrains &terrains, QSize tile, const QString &image)
{
    const int count = int(terrains.size());
    startElement(xml, "tileset",
                 {{"firstgid", 1},
                  {"name", "Terrains"},
                  {"tilewidth", tile.width()},
                  {"tileheight", tile.height()},
                  {"tilecount", count},
                  {"columns", count}});
    emptyElement(xml, "image",
                 {{"source", image}, {"width", tile.width() * count}, {"height", tile.height()}});
    for (int id = 0; id < count; ++id) {
        const Terrain &terrain = terrains[id];
        startElement(xml, "tile", {{"id", id}});
        startElement(xml, "properties");
        emptyElement(xml, "property",
                     {{"name", "collides"}, {"type", "bool"}, {"value", terrain.blocked}});
        if (!terrain.blocked)
            emptyElement(
                xml, "property",
                {{"name", "cost"}, {"type", "float"}, {"value", exactNumber(terrain.cost)}});
        emptyElement(xml, "property", {{"name", "name"}, {"value", terrain.title()}});
        xml.writeEndElement();
        xml.writeEndElement();
    }
    xml.writeEndElement();
}

void writeLayer(QXmlStreamWriter &xml, const Map &map, Progress &progress)
{
    const Grid &grid = *map.shape->grid();
    startElement(
        xml, "layer",
        {{"id", 1}, {"name", "Terrain"}, {"width", grid.width()}, {"height", grid.height()}});
    startElement(xml, "data", {{"encoding", "csv"}});
    for (int y = 0; y < grid.height(); ++y) {
        progress.report(y, grid.height());
        QString row = QStringLiteral("\n");
        for (int x = 0; x < grid.width(); ++x)
            row.append(QString::number(map.cells[grid.cellId(x, y)] + 1)).append(u',');
        if (y + 1 == grid.height())
            row.back() = u'\n';
        xml.writeCharacters(row);
    }
    xml.writeEndElement();
    xml.writeEndElement();
}

void writeTmx(const Project &project, const QString &path, Progress &progress)
{
    const Grid &grid = *project.map.shape->grid();
    const auto *hexagons = dynamic_cast<const HexGrid *>(&grid);
    const QSize tile = tileSizeOf(hexagons);
    writeFile(path, [&](QIODevice &file) {
        QXmlStreamWriter xml(&file);
        xml.setAutoFormatting(true);
        xml.setAutoFormattingIndent(1);
        xml.writeStartDocument();
        startElement(xml, "map",
                     {{"version", "1.8"},
                      {"orientation", hexagons ? "hexagonal" : "orthogonal"},
                      {"renderorder", "right-down"},
                      {"width", grid.width()},
                      {"height", grid.height()},
                      {"tilewidth", tile.width()},
                      {"tileheight", tile.height()},
                      {"infinite", 0},
                      {"nextlayerid", 2},
                      {"nextobjectid", 1}});
        if (hexagons)
            addAttributes(xml, {{"hexsidelength", 16},
                                {"staggeraxis", hexagons->shiftsRows() ? "y" : "x"},
                                {"staggerindex", hexagons->shiftsOdd() ? "odd" : "even"}});
        writeTileset(xml, project.map.terrains, tile, QFileInfo(tilesetPathFor(path)).fileName());
        writeLayer(xml, project.map, progress);
        xml.writeEndDocument();
    });
    writeFile(tilesetPathFor(path), encodePng(tilesetImage(project.map.terrains, hexagons)));
}

QStringList tmxLosses(const Project &project)
{
    const QString shape = project.map.shape->key();
    return gridLosses(project, shape == SquareGrid::name || shape == HexGrid::name, false);
}

QStringList tmxCompanions(const Project & /*project*/, const QString &path)
{
    return {tilesetPathFor(path)};
}

} // namespace

Format tmxFormat()
{
    return {tr("Tiled map"), {"tmx"}, readTiledMap, writeTmx, tmxLosses, tmxCompanions};
}

} // namespace pathsmith
