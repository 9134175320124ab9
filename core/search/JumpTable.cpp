#include "core/search/JumpTable.h"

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
    const Grid &grid = *graph.shape().jumpGrid();
    const bool level = heading.x() != 0;
    const std::int64_t length = level ? grid.width() : grid.height();
    const std::int64_t lines = level ? grid.height() : grid.width();
    const std::int64_t lineBytes = length / 8 + 1;
    m_strideX = level ? heading.x() : lineBytes * 8;
    m_strideY = level ? lineBytes * 8 : heading.y();
    m_origin = lineBytes * 8 + (heading.x() + heading.y() < 0 ? length - 1 : 0);

    // A line of wall lies on each side, and a word more lets the last load finish.
    m_open.resize(std::size_t((lines + 2) * lineBytes + 8));
    for (int y = 0; y < grid.height(); ++y) {
        const std::uint8_t *open = &graph.openCells()[grid.cellId(0, y)];
        for (int x = 0; x < grid.width(); ++x) {
            const std::int64_t bit = bitOf({x, y});
            m_open[std::size_t(bit >> 3)] |= std::uint8_t(open[x] << (bit & 7));
        }
    }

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
        return tr("it works only on squares");
    if (!graph.isUniform())
        return tr("the terrains differ in cost");
    const double diagonal = graph.movement().diagonalCost;
    if (graph.diagonal() != Diagonal::Clear || diagonal <= 1 || diagonal >= 2)
        return tr("it needs clear corners, and diagonals longer than 1 and shorter than 2");
    return {};
}

CellId jumpBend(const Grid &grid, CellId from, CellId to)
{
    const QPoint delta = grid.position(to) - grid.position(from);
    return grid.cellIdOrNone(grid.position(from)
                             + signOf(delta) * std::min(std::abs(delta.x()), std::abs(delta.y())));
}

void appendJump(const Grid &grid, CellId from, CellId to, std::vector<CellId> &path)
{
    const QPoint end = grid.position(to);
    for (QPoint at = grid.position(from); at != end;) {
        at += signOf(end - at);
        path.push_back(grid.cellId(at.x(), at.y()));
    }
}

} // namespace pathsmith
