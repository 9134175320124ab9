#pragma once

#include "core/map/Geometry.h"
#include "core/map/Region.h"
#include "core/map/Settings.h"

#include <QJsonObject>

#include <memory>
#include <span>
#include <vector>

namespace pathsmith {

class Grid;
class Shape;
using ShapePtr = std::shared_ptr<const Shape>;

/// A move from a cell: add `offset` to its id. The length is in the shape's units.
struct Move {
    std::int32_t offset = 0;
    double length = 0;
};

/// The convex figures that tools draw, each filling a rectangle.
enum class Figure : std::uint8_t { Rectangle, Ellipse };

/// A part cut out of a shape.
struct Cutout {
    ShapePtr shape;
    Region cells;  ///< The old ids of its cells, in order.
    QPointF shift; ///< Add to an old point to get the new one.
};

/// The only code that knows geometry. A shape is immutable, and shared between snapshots.
///
/// A cell's moves are numbered: move i crosses edge i of its outline, and corner moves follow.
class Shape {
public:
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
    /// This shape as columns and rows, or null where it has none.
    virtual const Grid *grid() const { return nullptr; }

    virtual CellId cellCount() const = 0;
    virtual QRectF bounds() const = 0;
    /// A typical distance between the centres of neighbours.
    virtual double cellSize() const = 0;
    /// No cell is wider or taller than this.
    virtual double largestCell() const = 0;

    virtual QPointF centre(CellId cell) const = 0;
    virtual Outline outline(CellId cell) const = 0;
    /// The cell under a point, or noCell.
    virtual CellId cellAt(QPointF point) const = 0;
    /// Every cell that touches `rect`, and perhaps a few more.
    virtual Region cellsNear(const QRectF &rect) const = 0;
    /// The same cells, in the order to paint them: where floors overlap, the highest last.
    virtual std::vector<CellId> cellsToPaint(const QRectF &rect) const;
    /// The cells that a figure drawn between two points covers.
    virtual Region cellsWithin(Figure figure, QPointF corner, QPointF opposite) const = 0;
    /// The smallest part that holds a region, with every cell the same way up as before.
    virtual Cutout cutout(const Region &region) const = 0;
    /// The least shift that lays `outline` exactly on a cell; zero where cells have no such form.
    virtual QPointF snap(const Outline &outline) const = 0;

    /// The cell at a route end, or noCell outside the map.
    virtual CellId cellOf(Place place) const = 0;
    /// The route end that a click on `point` means.
    virtual Place placeAt(QPointF point) const = 0;
    /// Where a route end is drawn.
    virtual QPointF pointOf(Place place) const = 0;
    /// How people refer to a cell, such as "20, 5".
    virtual QString cellName(CellId cell) const = 0;

    virtual int edgeCount() const = 0;
    virtual int moveCount() const = 0;
    /// Where a move leads, whatever the terrain; noCell off the map.
    virtual CellId neighbour(CellId cell, int move) const = 0;
    /// Cells of one pattern have the same moves.
    virtual CellId pattern(CellId cell) const = 0;
    /// moveCount() moves for each pattern in turn.
    virtual std::vector<Move> moveTable(const Movement &movement) const = 0;
    /// Each cell's legal moves, given a 1 for every open cell.
    virtual std::vector<MoveMask> legalMoves(std::span<const std::uint8_t> open,
                                             Diagonal diagonal) const = 0;
    /// Vectors that stand for the directions of all moves, edge moves first.
    virtual std::vector<QPointF> moveVectors() const = 0;
    /// The tightest lower bound on the length of a path over open ground. `corners` says whether
    /// corner moves are allowed.
    virtual double openDistance(CellId from, CellId to, bool corners,
                                double diagonalCost) const = 0;

    virtual bool supports(Setting setting) const = 0;
    virtual Diagonal defaultDiagonal() const { return Diagonal::Never; }

    /// The corner rule in force on this shape.
    Diagonal diagonalRule(const Movement &movement) const
    {
        return supports(Setting::Diagonal) ? movement.diagonal.value_or(defaultDiagonal())
                                           : Diagonal::Never;
    }

    Place placeOf(CellId cell) const { return placeAt(centre(cell)); }

    Region allCells() const
    {
        Region all;
        all.append(0, cellCount());
        return all;
    }

    /// The smallest rectangle that holds a region, which must not be empty.
    QRectF boundsOf(const Region &region) const;
};

} // namespace pathsmith
