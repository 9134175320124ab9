#pragma once

#include "core/map/Grid.h"
#include "core/search/Priority.h"

/// Inlines all that a function calls, so that a search's loop does not depend on the compiler's
/// budget. Only in a release build: with sanitizers it would take GCC over a quarter of an hour.
#if defined(__GNUC__) && defined(NDEBUG)
#define PATHSMITH_FLATTEN __attribute__((flatten))
#else
#define PATHSMITH_FLATTEN
#endif

namespace pathsmith {

/// The memory of one search, kept between searches.
struct SearchMemory {
    NodeTable nodes;
    OpenList open;
};

/// Stands for the move's number where a cell was reached by a jump or a link.
constexpr int jumpMove = -1;

/// The listener of a search that nobody watches. CellRecorder is the other.
struct NoListener {
    static void began(const Priority & /*priority*/, CellId /*origin*/, Direction /*direction*/) {}
    static void took(Direction /*direction*/, OpenEntry /*entry*/, const SearchMemory & /*memory*/)
    {}
    static void prefetch(CellId /*cell*/) {}
    static void reached(CellId /*cell*/, int /*move*/) {}
};

/// Offers a cell's neighbours. JumpExpander is the other expander.
template <class Tiling> class NeighbourExpander {
public:
    NeighbourExpander(const Graph &graph, const Tiling &shape, Direction direction,
                      Algorithm algorithm)
        : m_shape(shape), m_links(graph.links()), m_direction(direction),
          m_legal(graph.legalMoves(direction).data()), m_table(graph.moveTable()),
          m_cells(graph.map().cells.constData()), m_moveCount(std::size_t(shape.moveCount())),
          m_countsMoves(countsMoves(algorithm)),
          m_evenCost(m_countsMoves || graph.isUniform() ? graph.cheapest() : 0)
    {
        const double farShare =
            direction == Direction::Forward ? graph.enteredShare() : 1 - graph.enteredShare();
        for (const TerrainId terrain : graph.openTerrains()) {
            m_farCost[terrain] = farShare * graph.map().terrains[terrain].cost;
            m_nearCost[terrain] = (1 - farShare) * graph.map().terrains[terrain].cost;
        }
        // No plain move spans more than two rows.
        m_margin = 2 * CellId(shape.rowLength().value_or(0)) + 1;
        m_innerCount = shape.cellCount() - std::min(shape.cellCount(), 2 * m_margin);
    }

    /// Calls `offer(neighbour, g, move)` for each that gains more than `noise`.
    template <class Offer>
    void expand(CellId cell, const NodeTable &nodes, double noise, const Offer &offer) const
    {
        if (m_evenCost > 0) {
            // Not looking up terrains shortens the chain of loads that every move waits for.
            const auto costOf = [this](double length, CellId /*next*/) {
                return m_countsMoves ? 1 : length * m_evenCost;
            };
            offerNeighbours(cell, nodes, noise, costOf, offer);
        } else {
            const auto costOf = [this, nearCost = m_nearCost[m_cells[cell]]](double length,
                                                                             CellId next) {
                return length * (nearCost + m_farCost[m_cells[next]]);
            };
            offerNeighbours(cell, nodes, noise, costOf, offer);
        }
    }

    /// Starts loading what expanding a cell will touch.
    template <class Listener>
    void prefetch(CellId cell, const NodeTable &nodes, const Listener &listener,
                  const CostToGoalField *guide) const
    {
        const auto row = CellId(m_shape.rowLength().value_or(0));
        fetchEarly(m_legal + cell);
        for (const CellId beside :
             {cell - std::min(cell, row), cell, std::min(cell + row, m_shape.cellCount() - 1)}) {
            nodes.prefetch(beside);
            listener.prefetch(beside);
            if (guide)
                guide->prefetch(beside);
            fetchEarly(m_cells + beside);
        }
    }

private:
    static constexpr int plainMoves = Tiling::plainEdges + Tiling::plainCorners;

    template <class CostOf, class Offer>
    void offerNeighbours(CellId cell, const NodeTable &nodes, double noise, const CostOf &costOf,
                         const Offer &offer) const
    {
        const Move *moves = m_table + m_shape.pattern(cell) * m_moveCount;
        const double g = nodes.g(cell);
        // Which neighbours improve cannot be predicted, so they are gathered with no branch.
        unsigned improved = 0;
        const double threshold = g + noise;
        const auto improves = [&](int move, double length) {
            const CellId next = cell + CellId(moves[move].offset);
            return unsigned(nodes.wouldImprove(next, threshold + costOf(length, next)));
        };
        const unsigned legal = m_legal[cell];
        if (legal >> plainMoves == 0 && cell - m_margin < m_innerCount) [[likely]] {
            // Trying the illegal ones too makes a loop of fixed length, which unrolls.
            for (int move = plainMoves - 1; move >= 0; --move)
                improved =
                    2 * improved
                    + improves(move,
                               move < Tiling::plainEdges ? 1 : moves[Tiling::plainEdges].length);
            improved &= legal;
        } else {
            forEachMove(legal & ~linkBit,
                        [&](int move) { improved |= improves(move, moves[move].length) << move; });
        }
        forEachMove(improved, [&](int move) {
            const CellId next = cell + CellId(moves[move].offset);
            offer(next, g + costOf(moves[move].length, next), move);
        });
        if ((legal & linkBit) != 0) [[unlikely]] {
            for (const DirectedLink &directed : m_links.from(cell, m_direction)) {
                if (const double cost = m_countsMoves ? 1 : directed.cost;
                    nodes.wouldImprove(directed.to, threshold + cost))
                    offer(directed.to, g + cost, jumpMove);
            }
        }
    }

    const Tiling &m_shape;
    const LinkTable &m_links;
    Direction m_direction;
    const MoveMask *m_legal;
    const Move *m_table;
    const TerrainId *m_cells;
    std::size_t m_moveCount;
    /// The inner cells are those at least the margin from both ends of the arrays. Every plain move
    /// from them, legal or not, ends within the arrays.
    CellId m_margin = 0;
    CellId m_innerCount = 0;
    bool m_countsMoves;
    double m_evenCost; ///< The cost of every cell, or 0 where terrains matter.
    std::array<double, 256> m_nearCost = {}; ///< The expanded cell's part of a move's cost.
    std::array<double, 256> m_farCost = {};
};

/// The one best-first loop, a step at a time: A* as Hart, Nilsson and Raphael gave it (1968). Every
/// algorithm over cells, and every cost field, is one or two of these, each with a Priority that
/// orders the open list and an expander that offers a cell's successors.
template <class Tiling, class Expander, class Listener> class BestFirstSearch {
public:
    BestFirstSearch(const Tiling &shape, const Expander &expander, Priority priority, CellId origin,
                    Direction direction, SearchMemory &memory, Listener &listener)
        : m_shape(shape), m_expander(expander), m_priority(std::move(priority)),
          m_nodes(memory.nodes), m_open(memory.open), m_memory(memory), m_listener(listener),
          m_direction(direction)
    {
        listener.began(m_priority, origin, direction);
        m_nodes.reset(shape.cellCount());
        m_open.reset(m_priority.step());
        open(origin, origin, 0);
    }

    /// Starts from one more cell. It must come before any is taken.
    void addOrigin(CellId cell)
    {
        if (!m_nodes.isReached(cell))
            open(cell, cell, 0);
    }

    const Priority &priority() const { return m_priority; }
    const NodeTable &nodes() const { return m_nodes; }

    /// Whether any cell is open. lowestF() and take() need it to be true.
    bool hasOpenCells() { return m_open.settle(m_nodes); }
    double lowestF() const { return m_open.top().f(); }

    /// Closes the first open cell.
    CellId take()
    {
        const OpenEntry entry = m_open.top();
        const CellId cell = entry.cell();
        m_currentF = lowestF();
        m_laterF = m_open.bucketEnd() + 2 * m_priority.noiseAt(m_open.bucketEnd());
        m_open.pop();

        if constexpr (requires { m_expander.prefetch(cell, m_nodes, m_listener, nullptr); }) {
            if (m_open.isLong())
                m_expander.prefetch(m_open.upcoming(cell), m_nodes, m_listener,
                                    m_priority.estimate().guide());
        }
        m_nodes.close(cell);
        m_listener.took(m_direction, entry, m_memory);
        return cell;
    }

    /// Opens, or reopens, every cell to which `cell` gives a cheaper way, and tells `improved`. It
    /// must follow take() with no hasOpenCells() between, which may turn to another bucket.
    template <class Improved> void expand(CellId cell, const Improved &improved)
    {
        m_expander.expand(cell, m_nodes, m_priority.noiseAt(m_nodes.g(cell)),
                          [&](CellId next, double g, int move) {
                              if (!m_priority.reopens() && m_nodes.isReached(next)
                                  && m_nodes.isClosed(next))
                                  return;
                              open(next, cell, g);
                              m_listener.reached(next, move);
                              improved(next);
                          });
    }

    void expand(CellId cell)
    {
        expand(cell, [](CellId /*next*/) {});
    }

private:
    void open(CellId cell, CellId parent, double g)
    {
        m_nodes.link(cell, parent, g);
        const auto [f, tie] = m_priority.rankOf(m_shape, cell, g, m_entries++);
        // This branch is often mispredicted, so it does not wait for the rounding.
        if (f > m_laterF)
            m_open.pushLater({m_priority.rounded(f), tie, cell});
        else
            m_open.push({m_priority.rounded(f, m_currentF), tie, cell});
    }

    const Tiling &m_shape;
    const Expander &m_expander;
    Priority m_priority;
    NodeTable &m_nodes;
    OpenList &m_open;
    const SearchMemory &m_memory;
    Listener &m_listener;
    Direction m_direction;
    std::uint32_t m_entries = 0;
    double m_currentF = 0;
    /// An f above this is past the sorted bucket, however it is rounded.
    double m_laterF = std::numeric_limits<double>::infinity();
};

} // namespace pathsmith
