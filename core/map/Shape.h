#pragma once

#include "core/map/Geometry.h"
#include "core/map/Region.h"
#include "core/map/Settings.h"

#include <QJsonObject>
#include <QLineF>
#include <QTransform>

#include <memory>
#include <span>
#include <vector>

namespace pathsmith {

class Grid;
class LevelAreas;
struct LevelArea;
class Mesh;
class Shape;
class SquareTiling;
using ShapePtr = std::shared_ptr<const Shape>;

/// A move from a cell: add `offset` to its id. The length is in the shape's units.
struct Move {
    std::int32_t offset = 0;
    double length = 0;
};

/// The convex figures that tools draw, each filling a rectangle.
enum class Figure : std::uint8_t { Rectangle, Ellipse };

/// A part cut out of a shape.
struct CroppedShape {
    ShapePtr shape;
    Region cells;  ///< The old ids of its cells, in order.
    QPointF shift; ///< Add to an old point to get the new one.
};

/// Such as "3,4", as the flags take it.
QString placeText(Place place);
/// The same, but in a world by its level, as in "3,4@cellar".
QString placeText(const Shape &shape, const Place &place);

/// The junctions of a maze.
struct MazePlan {
    CellId first = noCell;
    /// From a junction to the next, one for each direction and its opposite.
    std::vector<QPointF> steps;
};

/// The only code that knows geometry. A shape is immutable, and shared between snapshots.
///
/// A cell's moves are numbered: move i crosses edge i of its outline, and corner moves follow.
class Shape {
public:
    /// For loops that know a shape's own class: how many of its first moves are edge moves of
    /// length 1, and how many corner moves of one length follow them.
    static constexpr int plainEdges = 0;
    static constexpr int plainCorners = 0;

    Shape() = default;
    Shape(const Shape &) = delete;
    Shape &operator=(const Shape &) = delete;
    virtual ~Shape() = default;

    /// Its name in files and flags.
    virtual QString key() const = 0;
    /// Such as "Triangles 61 × 28".
    virtual QString description() const = 0;
    /// The project file's "grid" object.
    virtual QJsonObject toJson() const = 0;
    /// Every key that toJson() may give.
    virtual QStringList jsonKeys() const { return toJson().keys(); }

    /// The first version of the project file that can hold it.
    virtual int fileVersion() const { return 1; }

    // What a shape can do. Other code asks this, and never which class it is.

    /// Its columns and rows, for resizing it, and for drawing or writing it row by row.
    virtual const Grid *grid() const { return nullptr; }
    /// The rows, columns and diagonals along which a search can jump.
    virtual const SquareTiling *jumpGrid() const { return nullptr; }
    /// Its vertices, for moving them and for writing them to a file.
    virtual const Mesh *editableMesh() const { return nullptr; }
    /// The levels that it is made of, where it is a world.
    virtual const LevelAreas *levels() const { return nullptr; }
    /// Null outside a world's levels.
    virtual const LevelArea *levelOf(CellId /*cell*/) const { return nullptr; }
    /// Whether all cells have one size and form.
    virtual bool isRegular() const { return false; }
    /// Whether a format that knows only square tiles keeps its geometry.
    virtual bool fitsSquareTiles() const { return false; }
    /// Whether a route end is any point, and not a whole cell. A path then always has a line,
    /// pulled tight between those points.
    virtual bool placesArePoints() const { return false; }
    /// Whether some cells lie over others, so that a point may need a height.
    virtual bool hasFloors() const { return false; }
    /// The number of cells in a row; nothing where cells do not lie in rows.
    virtual std::optional<int> rowLength() const { return std::nullopt; }

    virtual CellId cellCount() const = 0;
    virtual QRectF bounds() const = 0;
    /// A typical distance between the centres of neighbours.
    virtual double cellSize() const = 0;
    /// No cell is wider or taller than this.
    virtual double largestCell() const = 0;
    /// The side of a square with the mean area of a cell.
    double meanSide() const
    {
        return std::sqrt(bounds().width() * bounds().height() / cellCount());
    }
    /// How many cells thick a wall must be to look like one. Triangles leave ragged sides.
    int wallThickness() const { return edgeCount() == 3 ? 2 : 1; }
    virtual MazePlan mazePlan() const;

    virtual QPointF centre(CellId cell) const = 0;
    virtual Outline outline(CellId cell) const = 0;
    /// The nearest point to `point` at which a path may end in a cell.
    virtual QPointF nearestIn(CellId cell, QPointF /*point*/) const { return centre(cell); }

    /// Where its import joined two borders.
    virtual std::vector<QLineF> seams() const { return {}; }

    /// The height of a cell's plane at a point.
    virtual double heightAt(CellId /*cell*/, QPointF /*point*/) const { return 0; }
    /// The width of the largest circle round a cell's centre that stays inside it.
    virtual double innerWidth(CellId cell) const;
    /// The next cell in a direction, for the keyboard cursor; the same one at the border.
    virtual CellId cellTowards(CellId cell, QPoint direction) const;
    /// The cell under a point, or noCell.
    virtual CellId cellAt(QPointF point) const = 0;
    /// The same among the floors on show.
    virtual CellId shownCellAt(QPointF point, const HeightRange & /*range*/) const
    {
        return cellAt(point);
    }
    bool isShown(CellId cell, const HeightRange &range) const
    {
        const double height = range == HeightRange() ? 0 : heightAt(cell, centre(cell));
        return height >= range.low && height <= range.high;
    }
    /// How it must lie to look as it does where it came from.
    virtual QTransform projection() const { return {}; }
    /// Every cell that touches `rect`, and perhaps a few more.
    virtual Region cellsNear(const QRectF &rect) const = 0;
    /// The same cells, in the order to paint them: where floors overlap, the highest last.
    virtual std::vector<CellId> cellsToPaint(const QRectF &rect) const;
    /// The cells that a figure drawn between two points covers.
    virtual Region cellsWithin(Figure figure, QPointF corner, QPointF opposite) const = 0;
    /// The smallest part that holds a region, with every cell the same way up as before.
    virtual CroppedShape cutout(const Region &region) const = 0;
    /// The least shift that lays `outline` exactly on a cell; zero where cells have no such form.
    virtual QPointF snap(const Outline &outline) const = 0;

    /// The cell at a route end, or noCell outside the map.
    virtual CellId cellOf(Place place) const = 0;
    /// The route end that a click on `point` means.
    virtual Place placeAt(QPointF point) const = 0;
    /// A place from this or another shape, now at `point`. It stays as it is if it is there
    /// already.
    Place carried(const Place &place, QPointF point) const
    {
        return pointOf(place) == point && cellOf(place) != noCell ? place : placeAt(point);
    }
    /// The same for a point that is known to be meant on `cell`, where floors overlap.
    virtual Place placeOn(CellId /*cell*/, QPointF point) const { return placeAt(point); }
    /// Where a route end is drawn.
    virtual QPointF pointOf(Place place) const = 0;
    /// How people refer to a cell, such as "20, 5".
    virtual QString cellName(CellId cell) const = 0;
    /// How scripts refer to a cell.
    virtual QJsonValue cellJson(CellId cell) const { return qint64(cell); }
    /// Says why there is no cell at a route end.
    virtual QString whyOutside(Place place) const = 0;

    virtual int edgeCount() const = 0;
    virtual int moveCount() const = 0;
    /// Where a move leads, whatever the terrain; noCell off the map.
    virtual CellId neighbour(CellId cell, int move) const = 0;
    /// Cells of one pattern have the same moves.
    virtual CellId pattern(CellId cell) const = 0;
    /// moveCount() moves for each pattern in turn.
    virtual std::vector<Move> moveTable(const Movement &movement) const = 0;
    /// Each cell's legal moves, given a 1 for every open cell. `barred` is from Fences::masks().
    virtual std::vector<MoveMask> legalMoves(std::span<const std::uint8_t> open,
                                             std::span<const std::uint8_t> barred,
                                             Diagonal diagonal) const = 0;
    /// Vectors that stand for the directions of all moves, edge moves first.
    virtual std::vector<QPointF> moveVectors() const = 0;
    /// A vector in the axes along which the Manhattan distance and its like are measured.
    virtual QPointF alongAxes(QPointF vector) const { return vector; }
    /// The tightest lower bound on the length of a path over open ground. `corners` says whether
    /// corner moves are allowed.
    virtual double openDistance(CellId from, CellId to, bool corners,
                                double diagonalCost) const = 0;

    virtual bool supports(Setting setting) const = 0;
    virtual Diagonal defaultDiagonal() const { return Diagonal::Never; }

    bool isAnyAngle(const Movement &movement) const
    {
        return supports(Setting::Travel) && movement.travel == Travel::AnyAngle;
    }
    /// Whether it supports a setting under these rules of movement.
    bool heeds(Setting setting, const Movement &movement) const
    {
        return isAnyAngle(movement) ? setting == Setting::Travel || setting == Setting::AgentRadius
                                          || setting == Setting::Algorithm
                                    : supports(setting);
    }
    /// The corner rule in force on this shape.
    Diagonal diagonalRule(const Movement &movement) const
    {
        return supports(Setting::Diagonal) ? movement.diagonal.value_or(defaultDiagonal())
                                           : Diagonal::Never;
    }

    /// How many of a cell's moves a corner rule uses. They are the first ones.
    int movesUnder(Diagonal rule) const
    {
        return rule == Diagonal::Never ? edgeCount() : moveCount();
    }

    /// Calls `visit(neighbour)` for each edge of a cell, with noCell at the border.
    template <class Visit> void forEachBeside(CellId cell, const Visit &visit) const
    {
        for (int edge = 0, edges = edgeCount(); edge < edges; ++edge)
            visit(neighbour(cell, edge));
    }

    /// The edge of `cell` beyond which `other` lies; -1 if they share none.
    int edgeBetween(CellId cell, CellId other) const
    {
        int edge = edgeCount() - 1;
        while (edge >= 0 && neighbour(cell, edge) != other)
            --edge;
        return edge;
    }
    /// Whether the two have the same cells, as two readings of one grid have.
    bool isSameAs(const Shape &other) const
    {
        return this == &other || (grid() && other.grid() && toJson() == other.toJson());
    }
    Place placeOf(CellId cell) const { return placeOn(cell, centre(cell)); }

    Region allCells() const
    {
        Region all;
        all.append(0, cellCount());
        return all;
    }

    /// The smallest rectangle that holds a region, which must not be empty.
    virtual QRectF boundsOf(const Region &region) const;
};

} // namespace pathsmith
