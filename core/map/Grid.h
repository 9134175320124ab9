#pragma once

#include "core/map/LevelAreas.h"
#include "core/map/Shape.h"

#include <QPoint>
#include <QRect>

#include <array>

namespace pathsmith {

/// A tiling that repeats every two columns and two rows, in which a point belongs to the cell
/// with the nearest centre. Everything else about a grid is worked out from this.
struct Lattice {
    QSizeF pitch; ///< From one column to the next, and from one row to the next.
    /// What is added to pitch × (x, y) to get a centre, for each of the two patterns.
    std::array<QPointF, 2> centres;
    std::array<Outline, 2> corners; ///< Around the centre, for each pattern.
    bool columnsAlternate = false;  ///< The pattern changes from column to column.
    bool rowsAlternate = false;
};

/// Which rows are shifted right, or which columns are shifted down.
enum class Stagger : std::uint8_t { OddRows, EvenRows, OddColumns, EvenColumns };
template <> std::span<const Choice> choices<Stagger>();

/// The one that a project file's "grid" object names, or the default.
Stagger staggerIn(const QJsonObject &grid);

inline bool shiftsRows(Stagger stagger)
{
    return stagger == Stagger::OddRows || stagger == Stagger::EvenRows;
}

inline bool shiftsOdd(Stagger stagger)
{
    return stagger == Stagger::OddRows || stagger == Stagger::OddColumns;
}

/// A shape with columns and rows. Its methods that take a QPoint also work off the map.
class Grid : public Shape {
public:
    int width() const { return m_width; }
    int height() const { return m_height; }
    QSize size() const { return {m_width, m_height}; }
    QSizeF pitch() const { return m_lattice.pitch; }

    /// The same tiling at another size.
    virtual ShapePtr resized(QSize size) const = 0;
    /// The same cells as a world, which names them by level. With no areas, as a plain grid.
    ShapePtr withLevels(std::vector<LevelArea> areas) const;
    /// Nothing where no row or column is shifted.
    virtual std::optional<Stagger> stagger() const { return std::nullopt; }

    CellId cellId(int x, int y) const { return CellId(y) * CellId(m_width) + CellId(x); }
    CellId cellIdOrNone(QPoint position) const
    {
        const bool inside = unsigned(position.x()) < unsigned(m_width)
                            && unsigned(position.y()) < unsigned(m_height);
        return inside ? cellId(position.x(), position.y()) : noCell;
    }

    /// Column and row. The multiplication stands for a division, which would be the slowest
    /// instruction of a search; it is exact within the limits on a map's size.
    QPoint position(CellId cell) const
    {
        const auto y = int((cell * m_widthReciprocal) >> 40);
        return {int(cell) - y * m_width, y};
    }

    int patternAt(QPoint position) const
    {
        return (position.x() & int(m_lattice.columnsAlternate))
               ^ (position.y() & int(m_lattice.rowsAlternate));
    }

    QPointF centreAt(QPoint position) const
    {
        return QPointF(position.x() * m_lattice.pitch.width(),
                       position.y() * m_lattice.pitch.height())
               + m_lattice.centres[patternAt(position)];
    }

    Outline outlineAt(QPoint position) const;
    QPoint positionAt(QPointF point) const;
    /// The columns and rows that touch `rect`, within the map.
    QRect positionsNear(const QRectF &rect) const;
    /// The corner of cell 0 if all cells were rectangles of one pitch, as they seem from afar.
    QPointF blockOrigin() const;
    /// The nearest shift, of at most `shift`, that leaves every cell the same way up.
    QPoint alignedShift(QPoint shift) const;
    Region cellsOf(const QRect &positions) const;
    /// The smallest rectangle that holds the cells of these columns and rows.
    QRectF boundsOfPositions(const QRect &positions) const;

    /// Calls `visit(cell, edge)` for each edge that a corner move crosses on one of its two ways
    /// round the vertex, with the cell that it leaves. Cells off the map are left out.
    template <class Visit>
    void forEachEdgeRound(CellId from, int move, int side, const Visit &visit) const
    {
        const QPoint at = position(from);
        for (const auto &[offset, edge] : m_steps[patternAt(at)][move].ways[side]) {
            if (const CellId cell = cellIdOrNone(at + offset); cell != noCell)
                visit(cell, edge);
        }
    }

    /// Calls `visit(y, begin, end)` for each stretch of a region within a row.
    template <class Visit> void forEachRowRun(const Region &region, const Visit &visit) const
    {
        for (const Region::Run &run : region.runs()) {
            for (CellId cell = run.begin; cell < run.end;) {
                const QPoint at = position(cell);
                const int count = std::min(m_width - at.x(), int(run.end - cell));
                visit(at.y(), at.x(), at.x() + count);
                cell += CellId(count);
            }
        }
    }

    QJsonObject toJson() const override;
    const Grid *grid() const final { return this; }
    const LevelAreas *levels() const final { return m_levels.get(); }
    const LevelArea *levelOf(CellId cell) const final
    {
        return m_levels && cell != noCell ? m_levels->at(position(cell)) : nullptr;
    }
    bool isRegular() const final { return true; }
    std::optional<int> rowLength() const final { return m_width; }
    MazePlan mazePlan() const final { return {cellIdOrNone({1, 1}), mazeSteps()}; }
    double innerWidth(CellId /*cell*/) const final { return 1; }
    CellId cellTowards(CellId cell, QPoint direction) const final;
    QRectF boundsOf(const Region &region) const final;
    CellId cellCount() const final { return cellId(0, m_height); }
    QRectF bounds() const final { return m_bounds; }
    double cellSize() const final { return 1; }
    double largestCell() const final { return 2; }
    QPointF centre(CellId cell) const final { return centreAt(position(cell)); }
    Outline outline(CellId cell) const final { return outlineAt(position(cell)); }
    CellId cellAt(QPointF point) const final { return cellIdOrNone(positionAt(point)); }
    Region cellsNear(const QRectF &rect) const final { return cellsOf(positionsNear(rect)); }
    Region cellsWithin(Figure figure, QPointF corner, QPointF opposite) const final;
    CroppedShape cutout(const Region &region) const final;
    QPointF snap(const Outline &outline) const final;
    CellId cellOf(Place place) const final;
    Place placeAt(QPointF point) const final;
    QPointF pointOf(Place place) const final;
    QString cellName(CellId cell) const final;
    QJsonValue cellJson(CellId cell) const final;
    QString whyOutside(Place place) const final;
    int edgeCount() const final { return int(m_lattice.corners[0].size()); }
    int moveCount() const final { return int(m_steps[0].size()); }
    CellId neighbour(CellId cell, int move) const final;
    CellId pattern(CellId cell) const override { return CellId(patternAt(position(cell))); }
    std::vector<Move> moveTable(const Movement &movement) const final;
    std::vector<MoveMask> legalMoves(std::span<const std::uint8_t> open,
                                     std::span<const std::uint8_t> barred,
                                     Diagonal diagonal) const final;
    std::vector<QPointF> moveVectors() const final;
    bool supports(Setting setting) const override;

protected:
    /// Throws an Error where the size is past the limits.
    Grid(QSize size, Lattice lattice);

    QString describeAs(const QString &name) const;
    virtual std::vector<QPointF> mazeSteps() const = 0;

private:
    struct Step {
        QPoint offset;
        QPointF vector;
        /// For a corner move: the other cells at the vertex, on each side of the move.
        std::array<std::vector<QPoint>, 2> sides;
        /// The edges that are crossed on the way round each side, each with the cell that is left.
        std::array<std::vector<std::pair<QPoint, int>>, 2> ways = {};
    };

    QPoint sampleOf(int pattern) const;
    std::vector<Step> findSteps(QPoint from) const;
    void findWays(QPoint from, Step &step) const;

    int m_width;
    int m_height;
    std::uint64_t m_widthReciprocal = 0;
    Lattice m_lattice;
    std::array<std::vector<Step>, 2> m_steps; ///< For each pattern.
    QRectF m_bounds;
    std::shared_ptr<const LevelAreas> m_levels;
};

/// For work that cannot be done without columns and rows. Throws an Error that says so.
const Grid &requireGrid(const Shape &shape);

} // namespace pathsmith
