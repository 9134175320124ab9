#pragma once

#include "core/map/Grid.h"

namespace pathsmith {

class SquareGrid final : public Grid {
public:
    static constexpr const char *name = "square";
    static constexpr const char *label = "Squares";

    explicit SquareGrid(QSize size)
        : Grid(size, {.pitch = {1, 1},
                      .centres = {{{0.5, 0.5}, {0.5, 0.5}}},
                      .corners = {corners(), corners()}})
    {}

    QString key() const override { return name; }
    QString description() const override { return describeAs(tr(label)); }
    ShapePtr resized(QSize size) const override { return std::make_shared<SquareGrid>(size); }
    std::vector<QPointF> mazeSteps() const override { return {{2, 0}, {0, 2}}; }
    const SquareGrid *jumpGrid() const override { return this; }
    bool fitsSquareTiles() const override { return true; }
    CellId pattern(CellId /*cell*/) const override { return 0; }
    bool supports(Setting /*setting*/) const override { return true; }
    Diagonal defaultDiagonal() const override { return Diagonal::Clear; }

    double openDistance(CellId from, CellId to, bool corners, double diagonalCost) const override
    {
        const QPoint delta = position(to) - position(from);
        const int across = std::abs(delta.x());
        const int down = std::abs(delta.y());
        return across + down + (corners ? diagonalCost - 2 : 0) * std::min(across, down);
    }

private:
    static Outline corners() { return {{-0.5, -0.5}, {0.5, -0.5}, {0.5, 0.5}, {-0.5, 0.5}}; }
};

} // namespace pathsmith
