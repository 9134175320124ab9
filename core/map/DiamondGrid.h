#pragma once

#include "core/map/SquareTiling.h"

#include <numbers>

namespace pathsmith {

/// Squares stood on a corner, and numbered as in Tiled's staggered maps.
class DiamondGrid final : public SquareTiling {
public:
    static constexpr const char *name = "diamond";
    static constexpr const char *label = "Diamonds";

    explicit DiamondGrid(QSize size, Stagger stagger = Stagger::OddRows);
    static ShapePtr create(QSize size, const QJsonObject &options)
    {
        return std::make_shared<DiamondGrid>(size, staggerIn(options));
    }

    std::optional<Stagger> stagger() const override { return m_stagger; }
    QString key() const override { return name; }
    QString description() const override { return describeAs(tr(label)); }
    int fileVersion() const override { return 2; }
    ShapePtr resized(QSize size) const override
    {
        return std::make_shared<DiamondGrid>(size, m_stagger);
    }

    /// The first axis runs down to the right, and the second down to the left.
    QPoint axial(CellId cell) const override
    {
        const QPoint at = halfSteps(cell);
        return {(at.x() + at.y()) >> 1, (at.y() - at.x() + m_lastHalfStep.x() / 2 * 2 + 2) >> 1};
    }
    QSize axialSize() const override;
    CellId moved(CellId cell, QPoint offset) const override
    {
        const QPoint at =
            halfSteps(cell) + QPoint(offset.x() - offset.y(), offset.x() + offset.y());
        return shiftsRows(m_stagger) ? cellId(at.x() >> 1, at.y()) : cellId(at.x(), at.y() >> 1);
    }
    QPointF alongAxes(QPointF vector) const override
    {
        return QPointF(vector.x() + vector.y(), vector.y() - vector.x()) / std::numbers::sqrt2;
    }
    double openDistance(CellId from, CellId to, bool corners, double diagonalCost) const override
    {
        return distanceOver(axial(to) - axial(from), corners, diagonalCost);
    }

private:
    /// A centre's place, in halves of a diamond's width.
    QPoint halfSteps(CellId cell) const
    {
        const QPoint at = position(cell);
        const int shift = patternAt(at) ^ (shiftsOdd(m_stagger) ? 0 : 1);
        return shiftsRows(m_stagger) ? QPoint(2 * at.x() + shift, at.y())
                                     : QPoint(at.x(), 2 * at.y() + shift);
    }

    Stagger m_stagger;
    QPoint m_lastHalfStep; ///< No centre lies beyond it.
};

} // namespace pathsmith
