#pragma once

#include "core/formats/Format.h"

#include <QImage>
#include <QRect>

#include <map>

namespace pathsmith {

/// What matters of a Tiled map, whether it was XML or JSON.
namespace tiled {

/// A tile's number across all tilesets, without its flip flags. 0 is no tile.
using Gid = std::uint32_t;

/// What the custom properties of a tile or a layer say about walking.
struct Traits {
    std::optional<bool> blocked;
    std::optional<double> cost;
    QString name;
    /// A layer's or its group's name, where that is like "walls". A property has the last word.
    QString blockingName;

    bool blocks() const { return blocked.value_or(!blockingName.isEmpty()); }

    /// Takes note of one property, if its name is one that is known.
    void read(const QString &property, const QString &value);
};

struct Tile {
    Traits traits;
    QString image; ///< Only in a collection of images.
};

struct Tileset {
    Gid firstGid = 1;
    QString image; ///< A path, or empty.
    QSize tileSize;
    int margin = 0;
    int spacing = 0;
    std::map<Gid, Tile> tiles; ///< By id within the set; only those that say something.
};

struct Chunk {
    QRect area;
    std::vector<Gid> gids;
    /// The tiles as text, until unpack(). That waits until every size has been held to the limits.
    QByteArray text = {};
    QString encoding = {}; ///< "csv", "base64", or empty where the tiles are listed in `gids`.
    QString compression = {};
};

struct Layer {
    QString place; ///< How an error names it.
    Traits traits; ///< Its own and its groups'.
    std::vector<Chunk> chunks;
};

struct Document {
    QString orientation;
    QString staggerAxis;
    QString staggerIndex;
    double width = 0;
    double height = 0;
    bool infinite = false;
    std::vector<Tileset> tilesets;
    std::vector<Layer> layers; ///< From the bottom up.
    QStringList notes;
    qint64 unpackedBytes = 0;

    /// Checks the header, before any layer is unpacked.
    void validate() const;
    /// A chunk with no tiles yet. Throws an Error where it is past the limits.
    Chunk newChunk(double x, double y, double columns, double rows);
    void noteIgnoredLayer(const QString &name);
    void noteCollisionShapes();
    void noteOffset(const QString &layer, double x, double y);
    /// Reads a tileset that has a file of its own, in either syntax.
    void addExternalTileset(const QString &path, Gid firstGid);
};

/// A group's or a layer's traits: a name like "collision" blocks, and the rest is inherited.
Traits layerTraits(const QString &name, Traits inherited);

/// Turns a chunk's text into tiles, and clears their flip flags. Throws an Error unless there is
/// one for each cell.
void unpack(Chunk &chunk);

constexpr int deepestNesting = 64;

// `path` is that of the file being read; the paths in it are relative to it.
void readXmlMap(const QByteArray &text, const QString &path, Document &document);
Tileset readXmlTileset(const QByteArray &text, const QString &path, Document &document);
void readJsonMap(const QByteArray &text, const QString &path, Document &document);
Tileset readJsonTileset(const QJsonObject &json, const QString &path, Document &document);

/// The mean colours of tiles, from their images.
class TileColors {
public:
    explicit TileColors(QStringList &notes) : m_notes(notes) {}

    /// Invalid where the image is missing, which is noted once.
    QColor meanOf(const Tileset &tileset, Gid id);

private:
    QStringList &m_notes;
    QString m_path; ///< Only the last image is kept.
    QImage m_image;
};

} // namespace tiled

} // namespace pathsmith
