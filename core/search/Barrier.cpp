#include "core/search/Barrier.h"

#include "core/map/Grid.h"
#include "core/search/GoalCells.h"
#include "core/search/TargetTally.h"

#include <map>

namespace pathsmith {

namespace {

/// Breadth-first search in rounds: each round reaches the cells that take one more opening.
///
/// A corner move that needs an open side can be replaced by edge moves round that side with no more
/// openings, so corner moves count only under the rule "always".
class BarrierSearch {
public:
    BarrierSearch(Map map, Diagonal diagonal, const Progress &progress)
        : m_map(std::move(map)), m_shape(*m_map.shape), m_progress(progress),
          m_moves(diagonal == Diagonal::Always ? m_shape.moveCount() : m_shape.edgeCount()),
          m_gap(m_shape.levels() ? findGapTerrain(m_map.terrains) : noTerrain),
          m_isOpened(m_shape.cellCount())
    {
        for (const Link &link : std::as_const(m_map.links)) {
            const CellId from = m_shape.cellOf(link.from);
            const CellId to = m_shape.cellOf(link.to);
            if (!link.admits(m_map.unit) || from == noCell || to == noCell)
                continue;
            m_links.emplace(from, to);
            if (!link.oneWay)
                m_links.emplace(to, from);
        }
    }

    Barrier takeBarrier() { return std::move(m_barrier); }

    /// Opens the way from `start` to as many targets as are needed. False where there is none.
    bool openWay(CellId start, const Targets &targets)
    {
        TargetTally tally(targets);
        const std::vector<Ending> endings = endingsOf(targets);
        std::vector<bool> isEnding(m_shape.cellCount());
        for (const Ending &ending : endings)
            isEnding[ending.cell] = true;
        m_barred = m_map.fences.masks(m_shape);
        m_nodes.assign(m_shape.cellCount(), {});
        m_rounds.clear();
        offer(start, {openingsFor(start), start, viaLink});
        std::vector<Ending> reached;
        for (std::uint32_t round = 0; round < m_rounds.size(); ++round) {
            for (std::size_t index = 0; index < m_rounds[round].cells.size(); ++index) {
                const CellId cell = m_rounds[round].cells[index];
                if (m_nodes[cell].openings != round)
                    continue;
                expand(cell);
                if (!isEnding[cell])
                    continue;
                for (const Ending &ending :
                     std::ranges::equal_range(endings, cell, {}, &Ending::cell))
                    roundAt(round + (ending.fence ? 1 : 0)).endings.push_back(ending);
            }
            for (const Ending &ending : std::exchange(m_rounds[round], {}).endings) {
                if (tally.awaits(ending.target))
                    reached.push_back(ending);
                if (tally.reach(ending.target)) {
                    openAlong(reached);
                    return true;
                }
            }
        }
        return false;
    }

private:
    static constexpr std::int8_t viaLink = -1;

    struct Node {
        std::uint32_t openings = std::numeric_limits<std::uint32_t>::max();
        CellId parent = noCell; ///< The start is its own.
        std::int8_t move = viaLink;
    };

    /// A cell at which a target is reached, perhaps only once a fence between them is open.
    struct Ending {
        CellId cell;
        std::uint32_t target;
        std::optional<DirectedEdge> fence = {};
    };

    struct Round {
        std::vector<CellId> cells;
        std::vector<Ending> endings;
    };

    using FenceList = QVarLengthArray<DirectedEdge, 4>;

    std::vector<Ending> endingsOf(const Targets &targets) const
    {
        std::vector<Ending> endings;
        for (std::uint32_t target = 0; target < targets.all.size(); ++target) {
            const Region &own = targets.all[target].cells;
            own.forEach([&](CellId cell) { endings.push_back({cell, target}); });
            if (targets.beside)
                forEachEdgeInto(m_shape, own, [&](DirectedEdge crossing) {
                    endings.push_back(
                        {crossing.cell(), target,
                         m_map.fences.bars(crossing) ? std::optional(crossing) : std::nullopt});
                });
        }
        std::ranges::stable_sort(endings, {}, &Ending::cell);
        return endings;
    }

    std::uint32_t openingsFor(CellId cell) const
    {
        return m_map.isBlocked(cell) && !m_isOpened[cell] ? 1 : 0;
    }

    /// The fences against a move; for a corner move, those of the way round that has fewer.
    FenceList fencesAgainst(CellId from, int move) const
    {
        if (m_barred.empty() || move == viaLink)
            return {};
        std::array<FenceList, 2> ways;
        const auto cross = [&](int side, CellId cell, int edge) {
            if ((m_barred[cell] >> edge & 1) != 0)
                ways[side].emplace_back(cell, edge);
        };
        if (move < m_shape.edgeCount()) {
            cross(0, from, move);
            return ways[0];
        }
        for (const int side : {0, 1})
            m_shape.grid()->forEachEdgeRound(
                from, move, side, [&](CellId cell, int edge) { cross(side, cell, edge); });
        return ways[ways[1].size() < ways[0].size() ? 1 : 0];
    }

    Round &roundAt(std::uint32_t round)
    {
        if (round >= m_rounds.size())
            m_rounds.resize(round + 1);
        return m_rounds[round];
    }

    void offer(CellId cell, const Node &node)
    {
        if (node.openings >= m_nodes[cell].openings)
            return;
        m_nodes[cell] = node;
        roundAt(node.openings).cells.push_back(cell);
    }

    void expand(CellId cell)
    {
        m_progress.check();
        const std::uint32_t openings = m_nodes[cell].openings;
        for (int move = 0; move < m_moves; ++move) {
            const CellId next = m_shape.neighbour(cell, move);
            if (next == noCell || m_nodes[next].openings <= openings)
                continue;
            // Neither the gaps between a world's levels nor their closed borders can be opened.
            const auto fences = std::uint32_t(fencesAgainst(cell, move).size());
            if (m_map.cells[next] != m_gap
                && (fences == 0 || m_shape.levelOf(cell) == m_shape.levelOf(next)))
                offer(next, {openings + openingsFor(next) + fences, cell, std::int8_t(move)});
        }
        for (auto [link, end] = m_links.equal_range(cell); link != end; ++link)
            offer(link->second, {openings + openingsFor(link->second), cell, viaLink});
    }

    /// Opens what lies on the ways to some endings. Each cell is walked once.
    void openAlong(const std::vector<Ending> &endings)
    {
        std::vector<DirectedEdge> fences;
        const auto earlier = std::ssize(m_barrier.cells);
        for (const Ending &ending : endings) {
            if (ending.fence)
                fences.push_back(*ending.fence);
            for (CellId cell = ending.cell; m_nodes[cell].parent != noCell;
                 cell = std::exchange(m_nodes[cell].parent, noCell)) {
                if (openingsFor(cell) > 0)
                    m_barrier.cells.push_back(cell);
                m_isOpened[cell] = true;
                for (const DirectedEdge fence :
                     fencesAgainst(m_nodes[cell].parent, m_nodes[cell].move))
                    fences.push_back(fence);
            }
        }
        std::reverse(m_barrier.cells.begin() + earlier, m_barrier.cells.end());
        // An opened fence is open both ways.
        const Fences crossed = Fences::of(std::move(fences));
        for (const DirectedEdge fence : crossed.all()) {
            if (const DirectedEdge back = fence.reversed(m_shape);
                fence < back || !crossed.bars(back))
                m_barrier.fences.push_back(fence);
        }
        m_map.fences = m_map.fences.without(crossed.united(crossed.reversed(m_shape)));
    }

    Map m_map;
    const Shape &m_shape;
    const Progress &m_progress;
    int m_moves;
    TerrainId m_gap;
    std::multimap<CellId, CellId> m_links;
    std::vector<bool> m_isOpened;
    std::vector<std::uint8_t> m_barred;
    std::vector<Node> m_nodes;
    std::vector<Round> m_rounds;
    Barrier m_barrier;
};

} // namespace

std::optional<Barrier> findBarrier(const Graph &graph, std::span<const CellId> stops,
                                   const Targets &targets, const Progress &progress)
{
    BarrierSearch search(graph.map(), graph.diagonal(), progress);
    for (std::size_t stop = 1; stop < stops.size(); ++stop) {
        if (!search.openWay(stops[stop - 1], {{{{}, Region::of({stops[stop]})}}}))
            return std::nullopt;
    }
    if (!search.openWay(stops.back(), targets))
        return std::nullopt;
    return search.takeBarrier();
}

} // namespace pathsmith
