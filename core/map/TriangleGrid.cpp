#include "core/map/TriangleGrid.h"

namespace pathsmith {

namespace {

constexpr double side = std::numbers::sqrt3;

Lattice triangles()
{
    const Outline up = {{0, -1}, {side / 2, 0.5}, {-side / 2, 0.5}};
    const Outline down = {{0, 1}, {-side / 2, -0.5}, {side / 2, -0.5}};
    return {.pitch = {side / 2, 1.5},
            .centres = {{{side / 2, 1}, {side / 2, 0.5}}},
            .corners = {up, down},
            .columnsAlternate = true,
            .rowsAlternate = true};
}

/// Between triangles that point the same way: moves of 1 and 2 in pairs as far as they help,
/// then moves of √3 along a strip.
double distanceBetweenAlike(const std::array<int, 3> &delta)
{
    const auto [least, most] =
        std::minmax({std::abs(delta[0]), std::abs(delta[1]), std::abs(delta[2])});
    return 3 * least + side * (most - 2 * least);
}

} // namespace

TriangleGrid::TriangleGrid(QSize size) : Grid(size, triangles()) {}

std::vector<QPointF> TriangleGrid::mazeSteps() const
{
    // Three sides apart: any closer, and walls would thin to single points.
    return {{3 * side, 0}, {1.5 * side, 4.5}, {-1.5 * side, 4.5}};
}

double TriangleGrid::distanceWithCorners(const StripCoordinates &delta)
{
    const int flip = delta[0] + delta[1] + delta[2];
    if (flip == 0)
        return distanceBetweenAlike(delta);

    // One move must turn the triangle over: across an edge, or straight through a corner.
    double best = std::numeric_limits<double>::infinity();
    for (std::size_t lane = 0; lane < 3; ++lane) {
        StripCoordinates afterEdge = delta;
        afterEdge[lane] -= flip;
        StripCoordinates afterCorner = {delta[0] - flip, delta[1] - flip, delta[2] - flip};
        afterCorner[lane] += 2 * flip;
        best = std::min(
            {best, 1 + distanceBetweenAlike(afterEdge), 2 + distanceBetweenAlike(afterCorner)});
    }
    return best;
}

} // namespace pathsmith
