#pragma once

#include "core/search/Graph.h"

namespace pathsmith {

/// The strongly connected components: the sets of cells that can reach each other.
struct Components {
    /// For each cell, its component's number from 1; 0 where the agent cannot stand.
    std::vector<std::uint32_t> labels;
    std::uint32_t count = 0;
    CellId cellOfLargest = noCell;
    CellId sizeOfLargest = 0;
};

Components findComponents(const Graph &graph, const Progress &progress);

/// The moves that decide what is connected. A corner move that needs an open side can always be
/// replaced by edge moves round that side.
inline unsigned connectingMoves(const Graph &graph)
{
    return graph.diagonal() == Diagonal::Always
               ? ~0U
               : linkBit | ((1U << graph.shape().movesUnder(Diagonal::Never)) - 1);
}

/// Visits the cells that `origin` can reach or, backward, that can reach it, fewest moves first.
/// `enter(cell, from)` says whether a cell is new and wanted, and must remember that it was.
template <class Enter>
void flood(const Graph &graph, CellId origin, Direction direction, const Progress &progress,
           const Enter &enter)
{
    if (!enter(origin, origin))
        return;
    const unsigned allowed = connectingMoves(graph);
    std::vector<CellId> wave = {origin};
    std::vector<CellId> nextWave;
    while (!wave.empty()) {
        progress.check();
        for (const CellId cell : wave) {
            graph.forEachStep(
                cell, direction,
                [&](CellId next) {
                    if (enter(next, cell))
                        nextWave.push_back(next);
                },
                allowed);
        }
        wave.swap(nextWave);
        nextWave.clear();
    }
}

/// For each cell, whether `origin` can reach it or, backward, whether it can reach `origin`.
std::vector<bool> reachable(const Graph &graph, CellId origin, Direction direction,
                            const Progress &progress);
/// The same for any of several origins.
std::vector<bool> reachable(const Graph &graph, std::span<const CellId> origins,
                            Direction direction, const Progress &progress);

/// Two cells of the largest component that are many moves apart; noCell twice if nothing is open.
/// An open `start` is the first of them, and the second is then of its component.
std::pair<CellId, CellId> farApartCells(const Graph &graph, const Progress &progress,
                                        CellId start = noCell);

} // namespace pathsmith
