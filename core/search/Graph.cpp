#include "core/search/Graph.h"

#include "core/map/Grid.h"

namespace pathsmith {

Graph::Graph(Map map, const Movement &movement, const Progress &progress, const Graph *earlier)
    : m_map(std::move(map)), m_movement(movement), m_diagonal(shape().diagonalRule(movement))
{
    if (earlier && earlier->m_movement == movement)
        m_topology = topologyAfter(*earlier);
    if (!m_topology)
        m_topology = std::make_shared<const Topology>(m_map, movement, progress);
    for (std::size_t terrain = 0; terrain < m_map.terrains.size(); ++terrain) {
        if (!m_map.terrains[terrain].blocked && m_topology->terrainCounts[terrain] > 0)
            m_openTerrains.push_back(TerrainId(terrain));
    }
    if (!openTerrains().empty()) {
        const auto costOf = [this](TerrainId terrain) { return m_map.terrains[terrain].cost; };
        const auto [cheapest, dearest] = std::ranges::minmax(openTerrains(), {}, costOf);
        m_cheapest = costOf(cheapest);
        m_dearest = costOf(dearest);
    }
}

std::shared_ptr<const Topology> Graph::topologyAfter(const Graph &earlier) const
{
    const Map &before = earlier.m_map;
    if (before.sharesCellsWith(m_map) && before.hasSameFencesAndLinks(m_map)
        && std::ranges::equal(before.terrains, m_map.terrains, {}, &Terrain::blocked,
                              &Terrain::blocked))
        return earlier.m_topology;
    const std::optional<Topology::Difference> difference =
        Topology::differenceOf(before, m_map, m_movement);
    return difference ? earlier.m_topology->updatedTo(before, m_map, m_movement, *difference)
                      : nullptr;
}

std::optional<Region> Graph::changedSince(const Graph &earlier) const
{
    if (m_topology == earlier.m_topology)
        return Region();
    if (const Region *changed = m_topology->changedSince(*earlier.m_topology))
        return *changed;
    const auto difference = m_movement == earlier.m_movement
                                ? Topology::differenceOf(earlier.m_map, m_map, m_movement)
                                : std::nullopt;
    return difference ? std::optional(
                            m_topology->reachOf(*shape().grid(), *difference, *earlier.m_topology))
                      : std::nullopt;
}

PathStep Graph::stepBetween(CellId from, CellId to) const
{
    PathStep best = {0, std::numeric_limits<double>::infinity()};
    const Move *moves = movesOf(from);
    forEachMove(legalMoves()[from] & ~linkBit, [&](int move) {
        if (from + CellId(moves[move].offset) == to)
            best = {moves[move].length, moveCost(from, to, moves[move].length)};
    });
    if (const DirectedLink *directed = links().between(from, to);
        directed && directed->cost < best.cost)
        best = {0, directed->cost, directed->link};

    return best;
}

bool Graph::isEquivalentTo(const Graph &other) const
{
    return m_topology == other.m_topology
           && std::ranges::equal(m_map.terrains, other.m_map.terrains, {}, &Terrain::cost,
                                 &Terrain::cost);
}

} // namespace pathsmith
