#pragma once

#include "core/map/Grid.h"

namespace pathsmith {

/// Which rows are shifted right (pointy tops), or which columns are shifted down (flat tops).
enum class Stagger : std::uint8_t { OddRows, EvenRows, OddColumns, EvenColumns };
template <> std::span<const Choice> choices<Stagger>();

class HexGrid final : public Grid {
public:
    static constexpr const char *name = "hex";
    static constexpr const char *label = "Hexagons";

    explicit HexGrid(QSize size, Stagger stagger = Stagger::OddRows);

    /// Reads the keys that toJson() adds to those of every grid.
    static ShapePtr create(QSize size, const QJsonObject &options);

    Stagger stagger() const { return m_stagger; }
    bool shiftsRows() const
    {
        return m_stagger == Stagger::OddRows || m_stagger == Stagger::EvenRows;
    }
    bool shiftsOdd() const
    {
        return m_stagger == Stagger::OddRows || m_stagger == Stagger::OddColumns;
    }

    QString key() const override { return name; }
    QString description() const override { return describeAs(tr(label)); }
    QJsonObject toJson() const override;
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
        const QPoint at = shiftsRows() ? position(cell) : position(cell).transposed();
        return {at.x() - ((at.y() + (shiftsOdd() ? 0 : 1)) >> 1), at.y()};
    }

    Stagger m_stagger;
};

} // namespace pathsmith
