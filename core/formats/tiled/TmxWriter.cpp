#include "core/formats/tiled/Tiled.h"
#include "core/formats/world/TiledWorld.h"
#include "core/io/FileSignature.h"
#include "core/io/Files.h"
#include "core/map/Grid.h"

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

const char *orientationOf(const Grid &grid)
{
    if (!grid.stagger())
        return "orthogonal";
    return grid.edgeCount() == 6 ? "hexagonal" : "staggered";
}

QSize tileSizeOf(const Grid &grid)
{
    const std::optional<Stagger> stagger = grid.stagger();
    if (!stagger || grid.edgeCount() != 6)
        return {32, 32};
    return shiftsRows(*stagger) ? QSize(28, 32) : QSize(32, 28);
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
    const Grid &grid = requireGrid(*map.shape);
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
    const Grid &grid = requireGrid(*project.map.shape);
    const std::optional<Stagger> stagger = grid.stagger();
    const QSize tile = tileSizeOf(grid);
    writeFile(path, [&](QIODevice &file) {
        QByteArray text;
        QXmlStreamWriter xml(&text);
        xml.setAutoFormatting(true);
        xml.setAutoFormattingIndent(1);
        xml.writeStartDocument();
        startElement(xml, "map",
                     {{"version", "1.8"},
                      {"orientation", orientationOf(grid)},
                      {"renderorder", "right-down"},
                      {"width", grid.width()},
                      {"height", grid.height()},
                      {"tilewidth", tile.width()},
                      {"tileheight", tile.height()},
                      {"infinite", 0},
                      {"nextlayerid", 2},
                      {"nextobjectid", 1}});
        if (grid.edgeCount() == 6)
            addAttributes(xml, {{"hexsidelength", 16}});
        if (stagger)
            addAttributes(xml, {{"staggeraxis", shiftsRows(*stagger) ? "y" : "x"},
                                {"staggerindex", shiftsOdd(*stagger) ? "odd" : "even"}});
        writeTileset(xml, project.map.terrains, tile, QFileInfo(tilesetPathFor(path)).fileName());
        writeLayer(xml, project.map, progress);
        xml.writeEndDocument();
        file.write(withSignature(std::move(text)));
    });
    writeFile(tilesetPathFor(path),
              withSignature(encodePng(tilesetImage(project.map.terrains, grid, tile))));
}

QStringList tmxLosses(const Project &project)
{
    const Grid &grid = requireGrid(*project.map.shape);
    QStringList losses = gridLosses(project, {.shape = grid.fitsSquareTiles() || grid.stagger()});
    const Level *level = project.source ? project.source->level.get() : nullptr;
    if (level && level->editor == Level::Editor::Tiled
        && (level->tileSize != tileSizeOf(grid) || !level->projection().isIdentity()
            || !level->origin.isNull()))
        losses.prepend(tr("The level's geometry is not kept: this map is %1 and finite, with tiles "
                          "of %2 x %3. Writing onto the level itself keeps it.")
                           .arg(orientationOf(grid))
                           .arg(tileSizeOf(grid).width())
                           .arg(tileSizeOf(grid).height()));
    return losses;
}

QStringList tmxCompanions(const Project & /*project*/, const QString &path)
{
    return {tilesetPathFor(path)};
}

} // namespace

QImage tilesetImage(const Terrains &terrains, const Grid &grid, QSize tile)
{
    QPolygonF figure(QRectF(QPointF(), tile));
    if (grid.stagger()) {
        const Outline outline = grid.outline(0);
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

Format tmxFormat()
{
    return {tr("Tiled map"), {"tmx"}, nullptr,        writeTmx,      tmxLosses,
            tmxCompanions,   nullptr, readTiledLevel, readTiledWorld};
}

} // namespace pathsmith
