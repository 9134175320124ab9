#include "core/search/NearestGoalBound.h"

namespace pathsmith {

NearestGoalBound::NearestGoalBound(std::span<const CellId> goals, CellId start,
                                   const std::function<double(CellId, CellId)> &distance)
    : m_start(start)
{
    std::vector<std::pair<double, CellId>> byDistance;
    byDistance.reserve(goals.size());
    for (const CellId goal : goals)
        byDistance.emplace_back(distance(start, goal), goal);
    const double furthest = std::ranges::max(byDistance).first;
    const std::size_t sorted = std::min(goals.size(), mostDiscs + 1);
    std::ranges::partial_sort(byDistance, byDistance.begin() + std::ptrdiff_t(sorted));
    const auto [least, first] = byDistance.front();
    if (goals.size() > mostDiscs && furthest < 4 * least) {
        coverWithDiscs(goals, first, least / 8, distance);
        return;
    }
    for (std::size_t index = 0; index < std::min(goals.size(), mostDiscs); ++index)
        m_discs.push_back({byDistance[index].second});
    if (goals.size() > mostDiscs)
        m_circle = byDistance[mostDiscs].first;
}

/// Each further disc is centred on the goal that is furthest from all the centres so far.
void NearestGoalBound::coverWithDiscs(std::span<const CellId> goals, CellId first,
                                      double smallEnough,
                                      const std::function<double(CellId, CellId)> &distance)
{
    // For each goal, the distance to the nearest centre, and that centre's disc.
    std::vector<std::pair<double, std::size_t>> covers(goals.size(), {none, 0});
    for (CellId centre = first; m_discs.size() < mostDiscs;) {
        for (std::size_t index = 0; index < goals.size(); ++index)
            covers[index] =
                std::min(covers[index], {distance(goals[index], centre), m_discs.size()});
        m_discs.push_back({centre});
        const auto worst = std::ranges::max_element(covers);
        if (worst->first <= smallEnough)
            break;
        centre = goals[std::size_t(worst - covers.begin())];
    }
    for (const auto &[away, disc] : covers)
        m_discs[disc].radius = std::max(m_discs[disc].radius, away);
}

} // namespace pathsmith
