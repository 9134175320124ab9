#pragma once

#include "core/map/SquareTiling.h"

namespace pathsmith {

class SquareGrid final : public SquareTiling {
public:
    static constexpr const char *name = "square";
    static constexpr const char *label = "Squares";

    explicit SquareGrid(QSize size)
        : SquareTiling(size, {.pitch = {1, 1},
                              .centres = {{{0.5, 0.5}, {0.5, 0.5}}},
                              .corners = {corners(), corners()}})
    {}

    QString key() const override { return name; }
    QString description() const override { return describeAs(tr(label)); }
    ShapePtr resized(QSize size) const override { return std::make_shared<SquareGrid>(size); }
    QPoint axial(CellId cell) const override { return position(cell); }
    QSize axialSize() const override { return size(); }
    CellId moved(CellId cell, QPoint offset) const override
    {
        return cell + CellId(offset.y() * width() + offset.x());
    }
    bool fitsSquareTiles() const override { return true; }
    CellId pattern(CellId /*cell*/) const override { return 0; }

    double openDistance(CellId from, CellId to, bool corners, double diagonalCost) const override
    {
        return distanceOver(position(to) - position(from), corners, diagonalCost);
    }

private:
    static Outline corners() { return {{-0.5, -0.5}, {0.5, -0.5}, {0.5, 0.5}, {-0.5, 0.5}}; }
};

} // namespace pathsmith
