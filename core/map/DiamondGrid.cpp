#include "core/map/DiamondGrid.h"

namespace pathsmith {
namespace {

Lattice diamonds(Stagger stagger)
{
    constexpr double half = std::numbers::sqrt2 / 2;
    const Outline corners = {{0, -half}, {half, 0}, {0, half}, {-half, 0}};
    const bool rows = shiftsRows(stagger);
    std::array<QPointF, 2> centres = {
        {{half, half}, rows ? QPointF(2 * half, half) : QPointF(half, 2 * half)}};
    if (!shiftsOdd(stagger))
        std::swap(centres[0], centres[1]);
    return {.pitch = rows ? QSizeF(2 * half, half) : QSizeF(half, 2 * half),
            .centres = centres,
            .corners = {corners, corners},
            .columnsAlternate = !rows,
            .rowsAlternate = rows};
}

} // namespace

DiamondGrid::DiamondGrid(QSize size, Stagger stagger)
    : SquareTiling(size, diamonds(stagger)), m_stagger(stagger),
      m_lastHalfStep(shiftsRows(stagger) ? QPoint(2 * width(), height())
                                         : QPoint(width(), 2 * height()))
{}

QSize DiamondGrid::axialSize() const
{
    const int side = (m_lastHalfStep.x() + m_lastHalfStep.y()) / 2 + 2;
    return {side, side};
}

} // namespace pathsmith
