#pragma once

#include "core/map/Grid.h"

namespace pathsmith {

/// Equilateral triangles. One points up where x + y is even.
class TriangleGrid final : public Grid {
public:
    static constexpr const char *name = "triangle";
    static constexpr const char *label = "Triangles";
    static constexpr int plainEdges = 3;

    explicit TriangleGrid(QSize size);

    QString key() const override { return name; }
    QString description() const override { return describeAs(tr(label)); }
    ShapePtr resized(QSize size) const override { return std::make_shared<TriangleGrid>(size); }
    std::vector<QPointF> mazeSteps() const override;

    double openDistance(CellId from, CellId to, bool corners,
                        double /*diagonalCost*/) const override
    {
        const StripCoordinates a = stripsOf(position(from));
        const StripCoordinates b = stripsOf(position(to));
        const StripCoordinates delta = {b[0] - a[0], b[1] - a[1], b[2] - a[2]};
        if (corners)
            return distanceWithCorners(delta);
        return std::abs(delta[0]) + std::abs(delta[1]) + std::abs(delta[2]);
    }

private:
    /// Which strip a triangle is in, along each of the three directions of the edges. A move
    /// across an edge changes one of them by 1. They sum to 0 pointing up, and 1 pointing down.
    using StripCoordinates = std::array<int, 3>;

    static StripCoordinates stripsOf(QPoint at)
    {
        return {at.y(), (1 + at.x() - at.y()) >> 1, (1 - at.x() - at.y()) >> 1};
    }
    static double distanceWithCorners(const StripCoordinates &delta);
};

} // namespace pathsmith
