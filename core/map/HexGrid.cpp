#include "core/map/HexGrid.h"

namespace pathsmith {

namespace {

Lattice hexagons(Stagger stagger)
{
    constexpr double radius = std::numbers::inv_sqrt3;
    Outline corners = {{0, -radius}, {0.5, -radius / 2}, {0.5, radius / 2},
                       {0, radius},  {-0.5, radius / 2}, {-0.5, -radius / 2}};
    std::array<QPointF, 2> centres = {{{0.5, radius}, {1, radius}}};
    if (!shiftsOdd(stagger))
        std::swap(centres[0], centres[1]);
    if (shiftsRows(stagger))
        return {.pitch = {1, 1.5 * radius},
                .centres = centres,
                .corners = {corners, corners},
                .rowsAlternate = true};

    for (QPointF &corner : corners)
        corner = corner.transposed();
    std::ranges::reverse(corners);
    return {.pitch = {1.5 * radius, 1},
            .centres = {centres[0].transposed(), centres[1].transposed()},
            .corners = {corners, corners},
            .columnsAlternate = true};
}

} // namespace

HexGrid::HexGrid(QSize size, Stagger stagger) : Grid(size, hexagons(stagger)), m_stagger(stagger) {}

std::vector<QPointF> HexGrid::mazeSteps() const
{
    const std::vector<QPointF> moves = moveVectors();
    return {2 * moves[0], 2 * moves[1], 2 * moves[2]};
}

} // namespace pathsmith
