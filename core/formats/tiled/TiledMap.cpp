#include "core/formats/tiled/TiledMap.h"

#include "core/base/Limits.h"
#include "core/io/Files.h"
#include "core/io/JsonInput.h"
#include "core/io/TextInput.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace pathsmith::tiled {

void Traits::read(const QString &property, const QString &value)
{
    static const QStringList costNames = {"cost", "movecost", "movementcost", "weight"};
    static const QStringList blockingNames = {"collide",   "collides", "gecollide",
                                              "collision", "solid",    "blocked"};
    static const QStringList openingNames = {"walkable", "passable"};
    static const QRegularExpression punctuation("[-_ ]");
    const QString key = property.toLower().remove(punctuation);
    const QString text = value.trimmed().toLower();
    if (costNames.contains(key) && !text.isEmpty()) {
        cost = parseNumber(QString(text).replace(u',', u'.'));
        if (!cost)
            throw Error(tr("The property %1 is %2, which is not a number.")
                            .arg(quoted(property), quoted(value)));
        if (*cost > 0)
            limits::checkCost(*cost);
    } else if (blockingNames.contains(key) || openingNames.contains(key)) {
        const bool yes = QStringList{"true", "1", "yes", "on"}.contains(text);
        if (!yes && !QStringList{"false", "0", "no", "off", ""}.contains(text))
            throw Error(tr("The property %1 is %2, which is neither true nor false.")
                            .arg(quoted(property), quoted(value)));
        blocked = blocked.value_or(false) || yes == blockingNames.contains(key);
    } else if (key == u"name") {
        name = value;
    }
}

Traits layerTraits(const QString &name, Traits inherited)
{
    static const QRegularExpression wordBreak("(?<=[a-z])(?=[A-Z])");
    static const QRegularExpression blocking(
        "collision|(?<![a-z])(collider?|wall|obstacle|blocked|blocking|solid)s?(?![a-z])");
    static const QRegularExpression negated(
        "(?<![a-z])((no|non|not)[-_ ]?(colli|wall|block|solid)|shadow|decor|behind)");
    const QString words = QString(name).replace(wordBreak, QStringLiteral(" ")).toLower();
    if (words.contains(blocking) && !words.contains(negated))
        inherited.blockingName = name;
    return inherited;
}

void Document::validate() const
{
    if (!QStringList{"orthogonal", "isometric", "hexagonal", "staggered"}.contains(orientation)) {
        throw Error(
            tr("The orientation %1 is not supported. Orthogonal, isometric and hexagonal maps are.")
                .arg(quoted(orientation)));
    }
    if (!infinite)
        limits::checkGridSize(width, height);
}

Chunk Document::newChunk(double x, double y, double columns, double rows)
{
    limits::checkGridSize(columns, rows);
    unpackedBytes += qint64(columns * rows) * qint64(sizeof(Gid));
    limits::checkFileBytes(unpackedBytes);
    return {QRect(floorToInt(x), floorToInt(y), int(columns), int(rows)), {}};
}

void Document::noteIgnoredLayer(const QString &name)
{
    notes << tr("The layer %1 holds objects or a picture, not tiles, and is left out.")
                 .arg(quoted(name));
}

void Document::noteOffset(const QString &layer, double x, double y)
{
    if (x != 0 || y != 0)
        notes << tr("The layer %1 is drawn at an offset, which is left out: its tiles stay in "
                    "their own cells.")
                     .arg(quoted(layer));
}

void Document::noteCollisionShapes()
{
    const QString note = tr(
        "Collision shapes drawn inside tiles are left out: a cell is open or blocked as a whole.");
    if (!notes.contains(note))
        notes << note;
}

void Document::addExternalTileset(const QString &path, Gid firstGid)
{
    // Its properties decide what is blocked, so going on without it would be a misreading.
    withPlace(tr("tileset %1").arg(path), [&] {
        const QByteArray text = decodeText(readFile(path));
        limits::checkFileBytes(unpackedBytes += text.size());
        Tileset tileset = text.trimmed().startsWith('<')
                              ? readXmlTileset(text, path, *this)
                              : readJsonTileset(parseJsonObject(text), path, *this);
        tileset.firstGid = firstGid;
        tilesets.push_back(std::move(tileset));
    });
}

QColor TileColors::meanOf(const Tileset &tileset, Gid id)
{
    const auto tile = tileset.tiles.find(id);
    const bool ownImage = tile != tileset.tiles.end() && !tile->second.image.isEmpty();
    const QString &path = ownImage ? tile->second.image : tileset.image;
    if (path != m_path) {
        m_path = path;
        m_image = {};
        try {
            if (!path.isEmpty())
                m_image = decodeImage(readFile(path));
        } catch (const Error &error) {
            m_notes << tr("Image %1: %2 Its tiles get made-up colours.")
                           .arg(quoted(QFileInfo(path).fileName()), error.message());
        }
    }
    QRect area = m_image.rect();
    if (!ownImage) {
        const QSize pitch =
            (tileset.tileSize + QSize(tileset.spacing, tileset.spacing)).expandedTo({1, 1});
        const auto columns =
            Gid(std::max(1, (m_image.width() - tileset.margin + tileset.spacing) / pitch.width()));
        const int row = int(std::min<Gid>(id / columns, limits::side));
        area &= QRect(QPoint(tileset.margin + int(id % columns) * pitch.width(),
                             tileset.margin + row * pitch.height()),
                      tileset.tileSize);
    }
    std::array<qint64, 4> sums = {};
    for (int y = area.top(); y <= area.bottom(); ++y) {
        for (int x = area.left(); x <= area.right(); ++x) {
            const QRgb pixel = qPremultiply(m_image.pixel(x, y));
            sums = {sums[0] + qRed(pixel), sums[1] + qGreen(pixel), sums[2] + qBlue(pixel),
                    sums[3] + qAlpha(pixel)};
        }
    }
    const auto channel = [&](int index) { return int(sums[index] * 255 / sums[3]); };
    return sums[3] == 0 ? QColor() : QColor(channel(0), channel(1), channel(2));
}

} // namespace pathsmith::tiled
