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

template <> std::span<const Choice> choices<Stagger>()
{
    static constexpr auto all = std::to_array<Choice>({
        {"odd-rows", "Pointy tops, odd rows shifted", "Odd rows are shifted right."},
        {"even-rows", "Pointy tops, even rows shifted", "Even rows are shifted right."},
        {"odd-columns", "Flat tops, odd columns shifted", "Odd columns are shifted down."},
        {"even-columns", "Flat tops, even columns shifted", "Even columns are shifted down."},
    });
    return all;
}

HexGrid::HexGrid(QSize size, Stagger stagger) : Grid(size, hexagons(stagger)), m_stagger(stagger) {}

ShapePtr HexGrid::create(QSize size, const QJsonObject &options)
{
    const QJsonValue stagger = options["stagger"];
    if (stagger.isUndefined())
        return std::make_shared<HexGrid>(size);
    return std::make_shared<HexGrid>(
        size,
        withPlace("stagger", [&] { return parseChoice<Stagger>(stagger.toVariant().toString()); }));
}

QJsonObject HexGrid::toJson() const
{
    QJsonObject json = Grid::toJson();
    json["stagger"] = keyOf(m_stagger);
    return json;
}

std::vector<QPointF> HexGrid::mazeSteps() const
{
    const std::vector<QPointF> moves = moveVectors();
    return {2 * moves[0], 2 * moves[1], 2 * moves[2]};
}

} // namespace pathsmith
