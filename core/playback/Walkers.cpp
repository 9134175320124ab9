#include "core/playback/Walkers.h"

namespace pathsmith {

Walkers::Walkers()
{
    m_timer.setInterval(16);
    connect(&m_timer, &QTimer::timeout, this,
            [this] { advance(std::min(0.1, double(m_clock.restart()) / 1000)); });
}

void Walkers::setProblem(const std::optional<Problem> &problem,
                         std::shared_ptr<const DrawableSearch> answer)
{
    if ((!problem && !m_shape) || (problem && answer && answer == m_answer.lock()))
        return;
    m_worker.cancel();
    m_timer.stop();
    m_graph.reset();
    m_answer = problem ? answer : nullptr;

    // A walker stands on a point, and so outlives a change to a mesh's triangles.
    const ShapePtr before = std::exchange(m_shape, problem ? problem->map.shape : nullptr);
    if (!m_shape || !before
        || !(m_shape->isSameAs(*before)
             || (m_shape->placesArePoints() && before->placesArePoints()))) {
        m_plan = {};
        m_costPerSecond = m_untilNext = 0;
        emit moved();
    }
    if (!problem || !answer)
        return;
    m_startHeight = problem->query.stops[0].height;

    m_worker.run(
        [query = problem->query, answer, walkers = m_plan.walkers](Progress &progress) {
            return planWalk(query, answer->solution, walkers, progress);
        },
        [this, answer](WalkPlan plan) {
            m_plan = std::move(plan);
            m_graph = answer->solution.prepared.graph;
            setPace(answer->solution);
            m_clock.start();
            m_timer.start();
        });
}

/// The pace is set once, for a crossing of about a quarter of a minute on a large map.
void Walkers::setPace(const Solution &solution)
{
    if (m_costPerSecond > 0 || m_plan.route.empty())
        return;
    const double cells = std::max(1.0, solution.result.length / m_shape->cellSize());
    const double seconds = std::clamp(cells / 2.5, 2.0, 15.0);
    m_costPerSecond =
        std::max(solution.result.cost, m_graph->cheapest() * m_shape->cellSize()) / seconds;
    m_interval = seconds / std::clamp<double>(cells * 0.7, 3, mostWalkers);
}

bool Walkers::walk(Walker &walker, double budget) const
{
    while (!walker.ahead.empty()) {
        const CellId cell =
            m_shape->placesArePoints()
                ? m_shape->cellOf({walker.point.x(), walker.point.y(), {}, walker.height})
                : m_shape->cellAt(walker.point);
        const Waypoint next = walker.ahead.front();
        const double ground = cell == noCell || !m_graph->isOpen(cell)
                                  ? m_graph->cheapest()
                                  : m_graph->map().terrainAt(cell).cost;
        const double cost =
            norm(next.point - walker.point) * (next.linkCost > 0 ? next.linkCost : ground);
        walker.leg = next.leg;
        walker.point = cost > budget ? walker.point + (next.point - walker.point) * (budget / cost)
                                     : next.point;
        if (cell != noCell && m_shape->hasFloors())
            walker.height = m_shape->heightAt(cell, walker.point);
        if (cost > budget)
            return false;
        budget -= cost;
        walker.ahead.pop_front();
        // The end of a link is no arrival, if the way on from there is cut.
        if (walker.ahead.empty())
            return next.linkCost == 0;
    }
    return false;
}

void Walkers::advance(double seconds)
{
    if (!m_graph)
        return;
    std::vector<Walker> &walkers = m_plan.walkers;
    m_untilNext -= seconds;
    if (m_untilNext <= 0 && walkers.size() < mostWalkers && !m_plan.route.empty()) {
        m_untilNext = m_interval;
        const double most = m_shape->placesArePoints() ? 0 : 0.16;
        const double across = m_random.between(-most, most);
        walkers.push_back({m_plan.route.front().point,
                           m_startHeight,
                           {across, m_random.between(-most, most)},
                           m_plan.route});
    }
    for (auto walker = walkers.begin(); walker != walkers.end();) {
        const bool hasArrived = walk(*walker, seconds * m_costPerSecond);
        m_arrivals += hasArrived ? 1 : 0;
        walker = hasArrived ? walkers.erase(walker) : walker + 1;
    }
    emit moved();
}

std::vector<WalkerMark> Walkers::marks() const
{
    std::vector<WalkerMark> marks;
    marks.reserve(m_plan.walkers.size());
    for (const Walker &walker : m_plan.walkers)
        marks.push_back({walker.point + walker.sway, walker.ahead.empty()});
    return marks;
}

} // namespace pathsmith
