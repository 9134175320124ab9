#pragma once

#include "core/search/Graph.h"

namespace pathsmith {

/// The sets of cells that can reach each other.
struct Components {
    /// For each cell, its component's number from 1; 0 where the agent cannot stand.
    std::vector<std::uint32_t> labels;
    std::uint32_t count = 0;
    CellId cellOfLargest = noCell;
    CellId sizeOfLargest = 0;
};

Components findComponents(const Graph &graph, const Progress &progress);

/// Visits the cells that `origin` can reach, fewest moves first, using only the moves in `allowed`.
/// `enter(cell, from)` says whether a cell is new and wanted, and must remember that it was.
template <class Enter>
void flood(const Graph &graph, CellId origin, unsigned allowed, const Progress &progress,
           const Enter &enter)
{
    if (!enter(origin, origin))
        return;
    std::vector<CellId> wave = {origin};
    std::vector<CellId> nextWave;
    while (!wave.empty()) {
        progress.check();
        for (const CellId cell : wave) {
            const Move *moves = graph.movesOf(cell);
            forEachMove(graph.legalMoves()[cell] & allowed, [&](int move) {
                const CellId next = cell + CellId(moves[move].offset);
                if (enter(next, cell))
                    nextWave.push_back(next);
            });
        }
        wave.swap(nextWave);
        nextWave.clear();
    }
}

/// The moves that decide what is connected. A corner move that needs an open side can always be
/// replaced by edge moves round that side.
inline unsigned connectingMoves(const Graph &graph)
{
    return graph.diagonal() == Diagonal::Always
               ? ~0U
               : (1U << graph.shape().movesUnder(Diagonal::Never)) - 1;
}

/// Two cells of the largest component that are many moves apart; noCell twice if nothing is open.
std::pair<CellId, CellId> farApartCells(const Graph &graph, const Progress &progress);

} // namespace pathsmith
