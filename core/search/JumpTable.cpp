#include "core/search/JumpTable.h"

#include "core/map/Shapes.h"
#include "core/map/SquareGrid.h"

namespace pathsmith {

namespace {

QPoint signOf(QPoint delta)
{
    return {std::clamp(delta.x(), -1, 1), std::clamp(delta.y(), -1, 1)};
}

} // namespace

JumpTable::View::View(const Graph &graph, QPoint heading)
{
    const SquareTiling &grid = *graph.shape().jumpGrid();
    const QSize size = grid.axialSize();
    const bool level = heading.x() != 0;
    const std::int64_t length = level ? size.width() : size.height();
    const std::int64_t lines = level ? size.height() : size.width();
    const std::int64_t lineBytes = length / 8 + 1;
    m_strideX = level ? heading.x() : lineBytes * 8;
    m_strideY = level ? lineBytes * 8 : heading.y();
    m_origin = lineBytes * 8 + (heading.x() + heading.y() < 0 ? length - 1 : 0);

    // A line of wall lies on each side, and a word more lets the last load finish.
    m_open.resize(std::size_t((lines + 2) * lineBytes + 8));
    const auto mark = [&](const auto &tiling) {
        const std::uint8_t *open = graph.openCells().data();
        for (CellId cell = 0, count = tiling.cellCount(); cell < count; ++cell) {
            const std::int64_t bit = bitOf(tiling.axial(cell));
            m_open[std::size_t(bit >> 3)] |= std::uint8_t(open[cell] << (bit & 7));
        }
    };
    visitShape(grid, mark, SquareTilings());

    const auto opensAt = [&](std::int64_t byte) {
        const unsigned before = byte > 0 ? m_open[std::size_t(byte - 1)] >> 7 : 0;
        const unsigned here = m_open[std::size_t(byte)];
        return here & ~(here << 1 | before);
    };
    m_stops.assign(m_open.size(), 0xff);
    for (std::int64_t byte = lineBytes; byte < (lines + 1) * lineBytes; ++byte) {
        m_stops[std::size_t(byte)] =
            std::uint8_t(~unsigned(m_open[std::size_t(byte)]) | opensAt(byte - lineBytes)
                         | opensAt(byte + lineBytes));
    }
}

JumpTable::JumpTable(const Graph &graph)
    : m_views{View(graph, headings[0]), View(graph, headings[1]), View(graph, headings[2]),
              View(graph, headings[3])}
{}

QString JumpTable::obstacle(const Graph &graph)
{
    if (!graph.shape().jumpGrid())
        return tr("it works only on squares and diamonds");
    if (!graph.map().fences.isEmpty() || !graph.links().isEmpty())
        return tr("a jump would miss the fences and links");
    if (!graph.isUniform())
        return tr("the terrains differ in cost");
    const double diagonal = graph.movement().diagonalCost;
    if (graph.diagonal() != Diagonal::Clear || diagonal <= 1 || diagonal >= 2)
        return tr("it needs clear corners, and diagonals longer than 1 and shorter than 2");
    return {};
}

CellId jumpBend(const SquareTiling &grid, CellId from, CellId to)
{
    const QPoint delta = grid.axial(to) - grid.axial(from);
    return grid.moved(from, signOf(delta) * std::min(std::abs(delta.x()), std::abs(delta.y())));
}

void appendJump(const SquareTiling &grid, CellId from, CellId to, std::vector<CellId> &path)
{
    for (QPoint left = grid.axial(to) - grid.axial(from); !left.isNull(); left -= signOf(left)) {
        from = grid.moved(from, signOf(left));
        path.push_back(from);
    }
}

} // namespace pathsmith
