#include "core/search/Graph.h"

#include "core/base/LazyArray.h"
#include "core/search/Clearance.h"

namespace pathsmith {

Graph::Graph(Map map, const Movement &movement, const Progress &progress, const Graph *earlier)
    : m_map(std::move(map)), m_movement(movement), m_diagonal(shape().diagonalRule(movement))
{
    const bool sameMoves = earlier && earlier->m_movement == movement
                           && earlier->m_map.sharesCellsWith(m_map)
                           && earlier->m_map.hasSameTrafficAs(m_map)
                           && std::ranges::equal(earlier->m_map.terrains, m_map.terrains, {},
                                                 &Terrain::blocked, &Terrain::blocked);
    m_topology = sameMoves ? earlier->m_topology : findTopology(progress);
    if (!openTerrains().empty()) {
        const auto costOf = [this](TerrainId terrain) { return m_map.terrains[terrain].cost; };
        const auto [cheapest, dearest] = std::ranges::minmax(openTerrains(), {}, costOf);
        m_cheapest = costOf(cheapest);
        m_dearest = costOf(dearest);
    }
}

std::shared_ptr<const Graph::Topology> Graph::findTopology(const Progress &progress) const
{
    auto topology = std::make_shared<Topology>();
    const std::array<bool, 256> used = m_map.terrainsInUse();
    std::array<std::uint8_t, 256> passable = {};
    for (std::size_t terrain = 0; terrain < m_map.terrains.size(); ++terrain) {
        passable[terrain] = m_map.terrains[terrain].blocked ? 0 : 1;
        if (passable[terrain] && used[terrain])
            topology->openTerrains.push_back(TerrainId(terrain));
    }
    progress.check();
    reserveLarge(topology->open, shape().cellCount());
    topology->open.resize(shape().cellCount());
    std::ranges::transform(m_map.cells, topology->open.begin(),
                           [&](TerrainId terrain) { return passable[terrain]; });
    if (m_movement.agentRadius > 0 && shape().supports(Setting::AgentRadius))
        closeMargin(requireGrid(shape()), m_movement.agentRadius, topology->open, progress);
    topology->openCount = CellId(std::ranges::count(topology->open, 1));
    progress.check();
    findMoves(*topology);
    topology->table = shape().moveTable(m_movement);
    return topology;
}

void Graph::findMoves(Topology &topology) const
{
    topology.links = LinkTable(m_map, topology.open, [this](CellId from, CellId to) {
        return shape().openDistance(from, to, hasCornerMoves(), m_movement.diagonalCost);
    });
    topology.legal = shape().legalMoves(topology.open, m_map.fences.masks(shape()), m_diagonal);
    const Fences reversed = m_map.fences.reversed(shape());
    topology.hasOneWayFences = !std::ranges::equal(reversed.all(), m_map.fences.all());
    if (topology.hasOneWayFences)
        topology.legalBack = shape().legalMoves(topology.open, reversed.masks(shape()), m_diagonal);
    else if (topology.links.hasOneWays())
        topology.legalBack = topology.legal;
    for (const Leap &leap : topology.links.all()) {
        topology.legal[leap.from] |= linkBit;
        if (!topology.legalBack.empty())
            topology.legalBack[leap.to] |= linkBit;
    }
}

Hop Graph::hop(CellId from, CellId to) const
{
    Hop best = {0, std::numeric_limits<double>::infinity()};
    const Move *moves = movesOf(from);
    forEachMove(legalMoves()[from] & ~linkBit, [&](int move) {
        if (from + CellId(moves[move].offset) == to)
            best = {moves[move].length, moveCost(from, to, moves[move].length)};
    });
    if (const Leap *leap = links().between(from, to); leap && leap->cost < best.cost)
        best = {0, leap->cost, leap->link};
    Q_ASSERT(std::isfinite(best.cost));
    return best;
}

bool Graph::isEquivalentTo(const Graph &other) const
{
    return m_topology == other.m_topology
           && std::ranges::equal(m_map.terrains, other.m_map.terrains, {}, &Terrain::cost,
                                 &Terrain::cost);
}

} // namespace pathsmith
