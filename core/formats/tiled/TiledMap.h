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
};

struct Layer {
    QString name;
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
    /// Reads a tileset that has a file of its own, in either syntax.
    void addExternalTileset(const QString &path, Gid firstGid);
};

/// A group's or a layer's traits: a name like "collision" blocks, and the rest is inherited.
Traits layerTraits(const QString &name, Traits inherited);

/// Fills a chunk from a layer's text: "csv", or "base64" with any compression.
void decodeChunk(Chunk &chunk, const QByteArray &text, const QString &encoding,
                 const QString &compression);
/// Throws an Error unless the chunk has one tile for each cell. Clears the flip flags.
void finishChunk(Chunk &chunk);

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
