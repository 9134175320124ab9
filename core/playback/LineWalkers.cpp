#include "core/playback/LineWalkers.h"

#include "core/analysis/AnyAngle.h"

namespace pathsmith {

LineWalkers::Plan LineWalkers::makePlan(const Problem &problem, const std::vector<Walker> &walkers,
                                        Progress &progress)
{
    LineFinder finder(
        std::make_shared<const Graph>(problem.map, problem.settings.movement, progress), {},
        progress);
    Plan plan;
    const auto lineBetween = [&](const Place &from, const Place &to, bool nearest) {
        // A walker that has been built over steps out to the nearest ground.
        const Solution solution = finder.solve({problem.map, {}, {from, to}, true}, progress);
        const bool arrives = solution.result.status == Status::Found || (nearest && solution.line);
        Polyline track = arrives ? trackOf(problem.map, *solution.line) : Polyline();
        std::erase_if(track, isGap);
        std::ranges::reverse(track);
        return std::pair(track, solution.result.cost);
    };
    for (std::size_t stop = 1; stop < problem.stops.size(); ++stop) {
        const auto [track, cost] =
            lineBetween(problem.stops[stop - 1], problem.stops[stop], problem.nearest);
        plan.legs.push_back(track);
        plan.cost += cost;
    }
    for (const Walker &walker : walkers)
        plan.own[walker.number] =
            lineBetween(walker.at, problem.stops[std::min(walker.leg + 1, plan.legs.size())],
                        problem.nearest)
                .first;
    return plan;
}

void LineWalkers::adopt(Plan plan)
{
    constexpr double secondsToCross = 9;
    if (m_costPerSecond == 0)
        m_costPerSecond = plan.cost / secondsToCross;
    for (Walker &walker : m_walkers) {
        walker.leg = std::min(walker.leg, plan.legs.size() - 1);
        walker.ahead = plan.own.contains(walker.number) ? plan.own.at(walker.number) : plan.legs[0];
        walker.isWaiting = walker.ahead.empty();
        // It has walked on since it was asked where it is.
        if (walker.ahead.size() > 1)
            walker.ahead.pop_back();
    }
    m_plan = std::move(plan);
}

int LineWalkers::advance(double seconds, const Map &map)
{
    constexpr std::size_t most = 40;
    if (!m_plan)
        return 0;
    m_untilNext -= seconds;
    if (m_untilNext <= 0 && !m_plan->legs[0].empty() && m_walkers.size() < most) {
        m_untilNext = 0.7;
        m_walkers.push_back({m_sent++,
                             {m_plan->legs[0].back().x(), m_plan->legs[0].back().y()},
                             0,
                             m_plan->legs[0]});
    }
    const Shape &shape = *map.shape;
    for (Walker &walker : m_walkers) {
        const CellId cell = shape.cellOf(walker.at);
        QPointF point = shape.pointOf(walker.at);
        double reach = seconds * m_costPerSecond
                       / (cell == noCell || map.isBlocked(cell) ? 1 : map.terrainAt(cell).cost);
        while (!walker.ahead.empty() && norm(walker.ahead.back() - point) <= reach) {
            reach -= norm(walker.ahead.back() - point);
            point = walker.ahead.back();
            walker.ahead.pop_back();
        }
        if (!walker.ahead.empty())
            point += (walker.ahead.back() - point) * (reach / norm(walker.ahead.back() - point));
        // Its height keeps it on its own floor.
        walker.at = {point.x(),
                     point.y(),
                     {},
                     cell == noCell ? walker.at.height : shape.heightAt(cell, point)};
        if (walker.ahead.empty() && !walker.isWaiting && ++walker.leg < m_plan->legs.size()) {
            walker.ahead = m_plan->legs[walker.leg];
            walker.isWaiting = walker.ahead.empty();
        }
    }
    return int(std::erase_if(
        m_walkers, [&](const Walker &walker) { return walker.leg == m_plan->legs.size(); }));
}

} // namespace pathsmith
