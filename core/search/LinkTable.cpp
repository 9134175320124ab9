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
                m_leaps[side].push_back({from, to, link.cost, index});
            if (side == 1 || !link.oneWay)
                m_leaps[side].push_back({to, from, link.cost, index});
        }
    }
    for (std::vector<Leap> &leaps : m_leaps) {
        std::ranges::sort(leaps, {}, [](const Leap &leap) {
            return std::tuple(leap.from, leap.to, leap.cost, leap.link);
        });
        leaps.erase(std::ranges::unique(
                        leaps, {}, [](const Leap &leap) { return std::pair(leap.from, leap.to); })
                        .begin(),
                    leaps.end());
    }
    findGates(distance);
}

const Leap *LinkTable::between(CellId from, CellId to) const
{
    const std::span<const Leap> leaps = this->from(from, Direction::Forward);
    const auto found = std::ranges::lower_bound(leaps, to, {}, &Leap::to);
    return found != leaps.end() && found->to == to ? &*found : nullptr;
}

/// Each new gate stands on the end that is furthest from all those before it.
void LinkTable::findGates(const std::function<double(CellId, CellId)> &distance)
{
    constexpr std::size_t mostGates = 64;
    constexpr double never = std::numeric_limits<double>::infinity();
    struct End {
        CellId cell;
        double away = never;
        std::size_t gate = 0;
    };
    std::vector<End> ends;
    for (const Leap &leap : all())
        ends.insert(ends.end(), {{leap.from}, {leap.to}});
    while (!ends.empty() && m_gates.size() < mostGates) {
        const End furthest = std::ranges::max(ends, {}, &End::away);
        if (furthest.away == 0)
            break;
        for (End &end : ends) {
            if (const double away = distance(end.cell, furthest.cell); away < end.away)
                end = {end.cell, away, m_gates.size()};
        }
        m_gates.push_back({furthest.cell});
    }
    for (const End &end : ends)
        m_gates[end.gate].radius = std::max(m_gates[end.gate].radius, end.away);
    m_gateCosts.assign(m_gates.size() * m_gates.size(), never);
    for (std::size_t leap = 0; leap < all().size(); ++leap) {
        double &cost = m_gateCosts[ends[2 * leap].gate * m_gates.size() + ends[2 * leap + 1].gate];
        cost = std::min(cost, all()[leap].cost);
    }
}

} // namespace pathsmith
