#include "core/playback/Walkers.h"

#include "core/search/CostField.h"

namespace pathsmith {

Walkers::Walkers()
{
    m_timer.setInterval(16);
    connect(&m_timer, &QTimer::timeout, this,
            [this] { advance(std::min(0.1, double(m_clock.restart()) / 1000)); });
}

void Walkers::setProblem(std::optional<Problem> problem)
{
    if (!problem && !m_problem)
        return;
    if (!problem || !m_problem || problem->map.shape != m_problem->map.shape) {
        m_worker.cancel();
        m_plan.reset();
        m_units.clear();
        m_costPerSecond = 0;
        m_untilNext = 0;
    }
    m_problem = std::move(problem);
    m_planIsBehind = true;
    // A plan under way is left to finish, or steady painting would starve the units of any.
    if (!isPlanning())
        replan();
    if (!m_problem) {
        m_timer.stop();
    } else if (!m_timer.isActive()) {
        m_clock.start();
        m_timer.start();
    }
    emit moved();
}

Walkers::Plan Walkers::makePlan(const Problem &problem, Progress &progress)
{
    Plan plan = {std::make_shared<const Graph>(problem.map, problem.settings.movement, progress),
                 cellsOf(*problem.map.shape, problem.stops),
                 {},
                 {}};
    if (problem.nearest)
        plan.stops = solve({problem.map, {problem.settings.movement, {}}, problem.stops, true},
                           progress, {plan.graph, {}})
                         .stops;
    const Strategy &chosen = problem.settings.search;
    const bool usable = promiseOf(*plan.graph, chosen).guarantee == Guarantee::Optimal
                        && chosen.heuristic != Heuristic::Landmarks;
    Pathfinder finder(plan.graph, usable ? chosen : Strategy(), progress);
    for (std::size_t stop = 1; stop < plan.stops.size(); ++stop) {
        plan.fields.push_back(
            costField(*plan.graph, plan.stops[stop], Direction::Backward, progress));
        const std::vector<CellId> path =
            finder.find(std::span(plan.stops).subspan(stop - 1, 2), progress).path;
        auto &onwards = plan.onwards.emplace_back();
        for (std::size_t index = 1; index < path.size(); ++index)
            onwards[path[index - 1]] = path[index];
    }
    return plan;
}

void Walkers::replan()
{
    if (!m_problem || !std::exchange(m_planIsBehind, false))
        return;
    m_worker.run([problem = *m_problem](Progress &progress) { return makePlan(problem, progress); },
                 [this](Plan plan) { adopt(std::move(plan)); });
}

void Walkers::adopt(Plan plan)
{
    // The pace is set once, for a crossing of about a quarter of a minute on a large map.
    if (m_costPerSecond == 0) {
        const Shape &shape = plan.graph->shape();
        double length = 0;
        double cost = 0;
        for (std::size_t leg = 0; leg < plan.fields.size(); ++leg) {
            length += norm(shape.centre(plan.stops[leg + 1]) - shape.centre(plan.stops[leg]));
            cost += plan.fields[leg][plan.stops[leg]];
        }
        const double cells = std::max(1.0, length / shape.cellSize());
        cost = std::isfinite(cost) && cost > 0 ? cost
                                               : cells * shape.cellSize() * plan.graph->cheapest();
        const double seconds = std::clamp(cells / 2.5, 2.0, 15.0);
        m_costPerSecond = cost / seconds;
        m_interval = seconds / std::clamp<double>(cells * 0.7, 3, mostUnits);
    }
    for (Unit &unit : m_units)
        unit.leg = std::min(unit.leg, plan.fields.size() - 1);
    m_plan = std::move(plan);
    replan();
}

/// The plan may be a moment old, so the latest map has the last word on walls.
bool Walkers::chooseMove(Unit &unit, const Plan &plan, const Map &map) const
{
    while (unit.leg < plan.fields.size() && unit.from == plan.stops[unit.leg + 1])
        ++unit.leg;
    if (unit.leg == plan.fields.size())
        return false;
    const std::vector<double> &field = plan.fields[unit.leg];
    const auto shown = plan.onwards[unit.leg].find(unit.from);
    CellId next = shown != plan.onwards[unit.leg].end() ? shown->second
                                                        : downhill(*plan.graph, field, unit.from);
    // A unit that has been built over steps out to the best cell beside it.
    if (!plan.graph->isOpen(unit.from)) {
        map.shape->forEachBeside(unit.from, [&](CellId beside) {
            if (beside != noCell && plan.graph->isOpen(beside)
                && (next == noCell || field[beside] < field[next]))
                next = beside;
        });
    }
    if (next == noCell || map.isBlocked(next))
        return false;
    unit.to = next;
    return true;
}

void Walkers::walk(Unit &unit, double budget, const Plan &plan, const Map &map) const
{
    if (unit.to != unit.from && map.isBlocked(unit.to) && !map.isBlocked(unit.from)) {
        std::swap(unit.from, unit.to);
        unit.done = 1 - unit.done;
    }
    while (budget > 0 && (unit.to != unit.from || chooseMove(unit, plan, map))) {
        const double length = norm(map.shape->centre(unit.to) - map.shape->centre(unit.from));
        const bool leaving = unit.done < 0.5;
        const double rate = length * map.terrainAt(leaving ? unit.from : unit.to).cost;
        const double until = leaving ? 0.5 : 1;
        const double spent = std::min(budget, (until - unit.done) * rate);
        unit.done = spent < budget ? until : unit.done + spent / rate;
        budget -= spent;
        if (unit.done >= 1) {
            unit.from = unit.to;
            unit.done = 0;
        }
    }
}

void Walkers::advance(double seconds)
{
    if (!m_plan || !m_problem)
        return;
    const CellId start = m_plan->stops.front();
    m_untilNext -= seconds;
    const bool startIsFree =
        std::ranges::none_of(m_units, [&](const Unit &unit) { return unit.to == start; });
    if (m_untilNext <= 0 && m_units.size() < mostUnits && m_plan->graph->isOpen(start)
        && startIsFree) {
        m_untilNext = m_interval;
        const double across = m_random.between(-0.16, 0.16);
        m_units.push_back({start, start, 0, 0, QPointF(across, m_random.between(-0.16, 0.16))});
    }
    for (Unit &unit : m_units)
        walk(unit, seconds * m_costPerSecond, *m_plan, m_problem->map);
    m_arrivals += int(std::erase_if(
        m_units, [legs = m_plan->fields.size()](const Unit &unit) { return unit.leg == legs; }));
    emit moved();
}

std::vector<WalkerMark> Walkers::marks() const
{
    std::vector<WalkerMark> marks;
    if (!m_problem)
        return marks;
    const Shape &shape = *m_problem->map.shape;
    for (const Unit &unit : m_units) {
        const QPointF point =
            shape.centre(unit.from) * (1 - unit.done) + shape.centre(unit.to) * unit.done;
        marks.push_back({point + unit.sway * shape.cellSize(), unit.from == unit.to});
    }
    return marks;
}

} // namespace pathsmith
