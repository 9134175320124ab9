#pragma once

#include "core/map/Grid.h"
#include "core/search/Graph.h"

#include <QtEndian>

namespace pathsmith {

/// The bits that jump point search scans: for each of the four headings, where a straight run must
/// stop, because a wall is there or a way has opened to one side.
///
/// Headings are numbered as the squares' edge moves are: up, right, down, left.
class JumpTable {
public:
    static constexpr std::array<QPoint, 4> headings = {{{0, -1}, {1, 0}, {0, 1}, {-1, 0}}};

    /// The map as one heading sees it: lines of bits that run its way, with a wall after each.
    class View {
    public:
        View(const Graph &graph, QPoint heading);

        std::int64_t bitOf(QPoint position) const { return m_origin + strideOf(position); }
        std::int64_t strideOf(QPoint offset) const
        {
            return offset.x() * m_strideX + offset.y() * m_strideY;
        }

        /// The distance from `bit` to the next jump point or to `goal`; 0 if a wall comes first.
        int scan(std::int64_t bit, std::int64_t goal) const
        {
            std::int64_t stop = bit + 1;
            std::uint64_t word = wordAt(stop);
            // A load at any bit brings at least 56 true ones.
            for (; word == 0; word = wordAt(stop))
                stop += 56;
            stop += std::countr_zero(word);
            if (std::uint64_t(goal - bit - 1) < std::uint64_t(stop - bit))
                return int(goal - bit);
            return (m_open[std::size_t(stop >> 3)] >> (stop & 7) & 1) * int(stop - bit);
        }

    private:
        std::uint64_t wordAt(std::int64_t bit) const
        {
            return qFromLittleEndian<quint64>(&m_stops[std::size_t(bit >> 3)]) >> (bit & 7);
        }

        std::vector<std::uint8_t> m_open;
        std::vector<std::uint8_t> m_stops;
        std::int64_t m_origin = 0;
        std::int64_t m_strideX = 0;
        std::int64_t m_strideY = 0;
    };

    explicit JumpTable(const Graph &graph);

    const View &view(int heading) const { return m_views[heading]; }

    /// Why jumping would not find the cheapest path on a graph; empty where it would.
    static QString obstacle(const Graph &graph);

private:
    std::array<View, 4> m_views;
};

/// The cell where a jump turns from its diagonal part to its straight part.
CellId jumpBend(const SquareTiling &grid, CellId from, CellId to);

/// Appends the cells of a jump, or of a single move, after `from`.
void appendJump(const SquareTiling &grid, CellId from, CellId to, std::vector<CellId> &path);

} // namespace pathsmith
