#include "core/search/LinkTable.h"

#include <limits>
#include <tuple>

namespace pathsmith {

LinkTable::LinkTable(const Map &map, std::span<const std::uint8_t> open,
                     const std::function<double(CellId, CellId)> &distance)
{
    for (int index = 0; index < map.links.size(); ++index) {
        const Link &link = map.links[index];
        const CellId from = map.shape->cellOf(link.from);
        const CellId to = map.shape->cellOf(link.to);
        if (from == to || from == noCell || to == noCell || !open[from] || !open[to]
            || !link.admits(map.unit))
            continue;
        m_hasOneWays = m_hasOneWays || link.oneWay;
        for (std::size_t side = 0; side < 2; ++side) {
            if (side == 0 || !link.oneWay)
                m_directedLinks[side].push_back({from, to, link.cost, index});
            if (side == 1 || !link.oneWay)
                m_directedLinks[side].push_back({to, from, link.cost, index});
        }
    }
    for (std::vector<DirectedLink> &directedLinks : m_directedLinks) {
        std::ranges::sort(directedLinks, {}, [](const DirectedLink &directed) {
            return std::tuple(directed.from, directed.to, directed.cost, directed.link);
        });
        directedLinks.erase(std::ranges::unique(directedLinks, {},
                                                [](const DirectedLink &directed) {
                                                    return std::pair(directed.from, directed.to);
                                                })
                                .begin(),
                            directedLinks.end());
    }
    findClusters(distance);
}

const DirectedLink *LinkTable::between(CellId from, CellId to) const
{
    const std::span<const DirectedLink> directedLinks = this->from(from, Direction::Forward);
    const auto found = std::ranges::lower_bound(directedLinks, to, {}, &DirectedLink::to);
    return found != directedLinks.end() && found->to == to ? &*found : nullptr;
}

/// Each new cluster stands on the end that is furthest from all those before it.
void LinkTable::findClusters(const std::function<double(CellId, CellId)> &distance)
{
    constexpr std::size_t mostClusters = 64;
    constexpr double never = std::numeric_limits<double>::infinity();
    struct End {
        CellId cell;
        double away = never;
        std::size_t cluster = 0;
    };
    std::vector<End> ends;
    for (const DirectedLink &directed : all())
        ends.insert(ends.end(), {{directed.from}, {directed.to}});
    while (!ends.empty() && m_clusters.size() < mostClusters) {
        const End furthest = std::ranges::max(ends, {}, &End::away);
        if (furthest.away == 0)
            break;
        for (End &end : ends) {
            if (const double away = distance(end.cell, furthest.cell); away < end.away)
                end = {end.cell, away, m_clusters.size()};
        }
        m_clusters.push_back({furthest.cell});
    }
    for (const End &end : ends)
        m_clusters[end.cluster].radius = std::max(m_clusters[end.cluster].radius, end.away);
    m_clusterCosts.assign(m_clusters.size() * m_clusters.size(), never);
    for (std::size_t directed = 0; directed < all().size(); ++directed) {
        double &cost = m_clusterCosts[ends[2 * directed].cluster * m_clusters.size()
                                      + ends[2 * directed + 1].cluster];
        cost = std::min(cost, all()[directed].cost);
    }
}

} // namespace pathsmith
