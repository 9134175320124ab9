#pragma once

#include "core/level/ClassesAndProperties.h"
#include "core/map/Grid.h"
#include "core/map/Project.h"

#include <QImage>
#include <QMultiHash>
#include <QPolygonF>
#include <QTransform>

namespace pathsmith {

// A level is what a reader found in another editor's file, as plain values. Lengths are in the
// level's own pixels, as its editor draws them, unless they are said to be on the map.

/// An index into a level's tiles, under four bits that flip it. 0 is no tile.
using TileRef = std::uint32_t;

namespace flips {
constexpr TileRef across = 1U << 31;
constexpr TileRef down = 1U << 30;
constexpr TileRef diagonal = 1U << 29;  ///< On hexagons, a sixth of a turn instead.
constexpr TileRef thirdTurn = 1U << 28; ///< Only on hexagons.
constexpr TileRef all = across | down | diagonal | thirdTurn;
} // namespace flips

inline std::size_t indexOf(TileRef tile)
{
    return tile & ~flips::all;
}

struct Contour {
    enum class Kind : std::uint8_t { Area, Path, Point };

    Kind kind = Kind::Area;
    QPolygonF points = {};

    Contour mapped(const QTransform &transform) const { return {kind, transform.map(points)}; }
    bool operator==(const Contour &) const = default;
};

/// A tile that the level uses, or a value of a grid of numbers.
struct LevelTile {
    QString set = {};  ///< Its tileset's name; for a value, its layer's.
    qint64 id = 0;     ///< Within the set; for a value, that value.
    qint64 number = 0; ///< Across all tilesets, where the editor counts so.
    bool isValue = false;
    QString valueName = {};
    ClassesAndProperties traits = {};

    QImage image = {}; ///< The whole sheet. Null where there is none.
    QRect source = {}; ///< Its part of the sheet. It has a size even with no image.
    QColor color = {}; ///< What a value is drawn in.
    QSizeF size = {};  ///< As it is drawn in a cell.
    QPointF offset = {};
    std::vector<Contour> shapes = {}; ///< What it collides by, from the corner of `source`.

    /// Invalid where it has no look.
    QColor meanColor() const;
    bool operator==(const LevelTile &) const = default;
};

/// A rectangle of a layer's tiles, row by row, in the map's columns and rows.
struct Chunk {
    QRect area;
    QList<TileRef> tiles;
};

/// A tile that stands anywhere.
struct Sprite {
    TileRef tile;
    QRectF area;
    double opacity = 1;

    bool operator==(const Sprite &) const = default;
};

struct LevelObject {
    QString name = {};
    QString id = {};
    ClassesAndProperties traits = {};
    Contour contour = {};
    QPointF anchor = {}; ///< Where a route goes to reach it.
    bool visible = true;
    TileRef tile = 0;
    QTransform placement = {}; ///< From the corner of its tile's source, flips included.
    QString uniqueId = {};     ///< What an EntityReference knows it by.

    bool operator==(const LevelObject &) const = default;
};

struct LevelLayer {
    enum class Kind : std::uint8_t {
        Drawn,     ///< By the designer.
        Generated, ///< By the editor, from another layer. Its name says nothing of walking.
        Picture,   ///< Art alone, which no rule selects.
    };

    QString name = {};
    QString id = {};
    QStringList groups = {}; ///< Those that it is in, the outermost first.
    Kind kind = Kind::Drawn;
    ClassesAndProperties traits = {}; ///< Its own and its groups'.
    bool visible = true;
    QColor tint = Qt::white; ///< Its alpha is the opacity.

    std::vector<Chunk> chunks = {};
    QPointF offset = {}; ///< Of the chunks. Sprites and objects have it in their places.
    bool showsChunks = true;
    std::vector<Sprite> sprites = {};
    std::vector<LevelObject> objects = {}; ///< In the order in which they are drawn.
    /// Only of the layer of costs that Pathsmith wrote. Unset where it was written without them.
    std::optional<Fences> fences = {};

    QString path() const { return (groups + QStringList(name)).join(u'/'); }
};

/// A rule that a level's reader suggests.
struct ProposedRule {
    QString selector;
    Terrain terrain;
};

/// A file that went into a level, or that should have.
struct LevelFile {
    QString path;
    QByteArray digest; ///< Empty where it was not there.
    bool isUsable = true;
    // These are kept so that the next reading need not decode the file again.
    QImage image = {};
    QJsonObject parsed = {};
    bool isFolder = false; ///< Its digest is that of the names in it.
};

/// A named object, to which a route can go.
struct NamedObject {
    QString name;
    QString id;
    bool isAmbiguous = false; ///< Another has the same name.
    QPointF point;            ///< On the map.
    QString level = {};       ///< Set only where it stands for an object of a world.

    /// What a route end is tied to it by.
    QString key() const { return atLevel(isAmbiguous ? name + u'#' + id : name, level); }
    bool operator==(const NamedObject &) const = default;
};

struct World;

struct Level {
    enum class Editor : std::uint8_t { Tiled, Ldtk, Picture, Ros };

    Editor editor = Editor::Tiled;
    QString name;                 ///< Where its file holds several.
    QStringList siblings;         ///< The names of all those.
    std::vector<LevelFile> files; ///< The one that was asked for comes first.
    QStringList notes;
    QString uniqueId; ///< What an EntityReference knows it by.
    /// Set for many levels that are laid out as one. The tiles, layers and objects are then in
    /// those.
    std::shared_ptr<const World> world;

    ShapePtr shape; ///< Always a grid.
    QPoint origin;  ///< Where cell 0,0 lies in its editor.
    QTransform toMap;
    QSizeF tileSize;
    /// From a cell's centre to the bottom left corner of a tile in it.
    QPointF tileCorner;
    /// Whether tiles are drawn from the right, and from the bottom, where they overlap.
    bool drawsLeftwards = false;
    bool drawsUpwards = false;
    QColor background;
    std::optional<RobotFrame> frame;

    std::vector<LevelTile> tiles = {LevelTile()};
    std::vector<LevelLayer> layers; ///< From the bottom up.
    std::vector<NamedObject> namedObjects;
    /// Indices of those, by their names and their keys with folded case.
    QMultiHash<QString, std::uint32_t> objectsByName;
    qint64 freeTileNumber = 1; ///< The first that no tileset takes.
    bool hasCostLayer = false; ///< Also where that layer is left out of `layers`.
    bool isLinked = false;     ///< Of a world: its levels were read without that layer.

    // Of a picture.
    QImage pixels;             ///< One for each cell.
    std::vector<QRgb> palette; ///< Its common colours.
    int cellSize = 1;

    std::vector<ProposedRule> proposals;

    const Grid &grid() const { return *shape->grid(); }
    /// How the map must lie to look as the level does in its editor. It keeps areas.
    QTransform projection() const;
    /// From the corner of a tile's source to the centre of the cell that holds it, as the origin.
    QTransform placementInCell(TileRef tile) const;
    QTransform placementOf(const Sprite &sprite) const;
    /// Fills `namedObjects` and `objectsByName` from the objects.
    void findNamedObjects();
};

/// Stretches a picture of `size` over `area`, mirrored as `tile` says.
QTransform stretchedOver(const QRectF &area, QSizeF size, TileRef tile);

/// The projection of a project's level; none where it has none.
QTransform projectionOf(const Project &project);

} // namespace pathsmith
