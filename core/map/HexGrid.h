#pragma once

#include "core/map/Grid.h"

namespace pathsmith {

class HexGrid final : public Grid {
public:
    static constexpr const char *name = "hex";
    static constexpr const char *label = "Hexagons";
    static constexpr int plainEdges = 6;

    explicit HexGrid(QSize size, Stagger stagger = Stagger::OddRows);

    static ShapePtr create(QSize size, const QJsonObject &options)
    {
        return std::make_shared<HexGrid>(size, staggerIn(options));
    }

    std::optional<Stagger> stagger() const override { return m_stagger; }

    QString key() const override { return name; }
    QString description() const override { return describeAs(tr(label)); }

    ShapePtr resized(QSize size) const override
    {
        return std::make_shared<HexGrid>(size, m_stagger);
    }
    std::vector<QPointF> mazeSteps() const override;

    double openDistance(CellId from, CellId to, bool /*corners*/,
                        double /*diagonalCost*/) const override
    {
        const QPoint delta = axial(to) - axial(from);
        return std::max(
            {std::abs(delta.x()), std::abs(delta.y()), std::abs(delta.x() + delta.y())});
    }

private:
    /// Coordinates along two axes that are 60° apart.
    QPoint axial(CellId cell) const
    {
        const QPoint at = shiftsRows(m_stagger) ? position(cell) : position(cell).transposed();
        return {at.x() - ((at.y() + (shiftsOdd(m_stagger) ? 0 : 1)) >> 1), at.y()};
    }

    Stagger m_stagger;
};

} // namespace pathsmith
