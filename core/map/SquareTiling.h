#pragma once

#include "core/map/Grid.h"

namespace pathsmith {

/// Squares, whichever way they are turned and numbered. In axial coordinates they lie in plain
/// columns and rows, and their edge moves go up, right, down and left.
class SquareTiling : public Grid {
public:
    static constexpr int plainEdges = 4;
    static constexpr int plainCorners = 4;

    virtual QPoint axial(CellId cell) const = 0;
    /// All cells' axial coordinates lie within this size.
    virtual QSize axialSize() const = 0;
    /// The cell at an axial offset from another. It must be on the map.
    virtual CellId moved(CellId cell, QPoint offset) const = 0;

    std::vector<QPointF> mazeSteps() const final
    {
        return {2 * moveVectors()[1], 2 * moveVectors()[2]};
    }
    const SquareTiling *jumpGrid() const final { return this; }
    bool supports(Setting setting) const final { return setting != Setting::Travel; }
    Diagonal defaultDiagonal() const final { return Diagonal::Clear; }

protected:
    using Grid::Grid;

    static double distanceOver(QPoint offset, bool corners, double diagonalCost)
    {
        const int across = std::abs(offset.x());
        const int down = std::abs(offset.y());
        return across + down + (corners ? diagonalCost - 2 : 0) * std::min(across, down);
    }
};

} // namespace pathsmith
