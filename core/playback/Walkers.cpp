#include "core/playback/Walkers.h"

#include "core/analysis/Repairer.h"
#include "core/paint/Track.h"
#include "core/search/Components.h"
#include "core/search/CostField.h"

namespace pathsmith {
namespace {

bool isFenced(const Map &map, CellId from, CellId to)
{
    const int edge = map.shape->edgeBetween(from, to);
    return edge >= 0 && map.fences.bars({from, edge});
}

} // namespace

Walkers::Walkers()
{
    m_timer.setInterval(16);
    connect(&m_timer, &QTimer::timeout, this,
            [this] { advance(std::min(0.1, double(m_clock.restart()) / 1000)); });
}

void Walkers::setProblem(std::optional<Problem> problem, std::shared_ptr<const ShownSearch> shown)
{
    if (!problem && !m_problem)
        return;
    // A line is made of points, and so outlives a change to the triangles.
    if (!problem || !m_problem || isOnLines(*problem) != isOnLines(*m_problem)
        || (!isOnLines(*problem) && !problem->map.shape->isSameAs(*m_problem->map.shape))) {
        m_worker.cancel();
        m_onLines = {};
        m_plan.reset();
        m_walkers.clear();
        m_costPerSecond = 0;
        m_untilNext = 0;
    }
    m_problem = std::move(problem);
    m_shown = m_problem && Repairer::suits(m_problem->map) ? std::move(shown) : nullptr;
    m_lastShown = m_shown;
    m_planIsBehind = true;
    // A plan under way is left to finish, or steady painting would starve the walkers of any.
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
        plan.legCosts.push_back(plan.fields.back()[plan.stops[stop - 1]]);
        const std::vector<CellId> path =
            finder.find(std::span(plan.stops).subspan(stop - 1, 2), progress).path;
        auto &onwards = plan.onwards.emplace_back();
        for (std::size_t index = 1; index < path.size(); ++index)
            onwards[path[index - 1]] = path[index];
    }
    return plan;
}

Walkers::Plan Walkers::planAlong(const Solution &solution, const std::vector<Walker> &walkers,
                                 const Progress &progress)
{
    const std::size_t legs = solution.stops.size() - 1;
    const SearchResult &result = solution.result;
    Plan plan = {solution.prepared.graph,
                 solution.stops,
                 std::vector<std::vector<double>>(legs),
                 std::vector<double>(legs, result.cost / double(legs)),
                 {}};
    plan.onwards.resize(legs);
    for (std::size_t leg = 0; leg < legs && result.hasPath(); ++leg) {
        for (std::size_t index = result.stopIndices[leg]; index < result.stopIndices[leg + 1];
             ++index)
            plan.onwards[leg][result.path[index]] = result.path[index + 1];
    }
    for (const Walker &walker : result.hasPath() ? walkers : std::vector<Walker>()) {
        constexpr std::size_t mostLookedAt = 200'000;
        const std::size_t leg = std::min(walker.leg, legs - 1);
        std::unordered_map<CellId, CellId> cameFrom;
        CellId met = noCell;
        flood(*plan.graph, walker.to, Direction::Forward, progress, [&](CellId cell, CellId from) {
            if (met != noCell || cameFrom.size() == mostLookedAt
                || !cameFrom.emplace(cell, from).second)
                return false;
            met = plan.onwards[leg].contains(cell) || cell == plan.stops[leg + 1] ? cell : noCell;
            return true;
        });
        for (CellId cell = met; cell != noCell && cell != walker.to; cell = cameFrom[cell])
            plan.onwards[leg][cameFrom[cell]] = cell;
    }
    return plan;
}

void Walkers::replan()
{
    if (!m_problem || !std::exchange(m_planIsBehind, false))
        return;
    if (isOnLines(*m_problem)) {
        m_worker.run(
            [problem = *m_problem, walkers = m_onLines.walkers()](Progress &progress) {
                return LineWalkers::makePlan(problem, walkers, progress);
            },
            [this](LineWalkers::Plan plan) {
                m_onLines.adopt(std::move(plan));
                replan();
            });
        return;
    }
    if (Repairer::suits(m_problem->map)) {
        if (m_shown)
            m_worker.run(
                [shown = std::exchange(m_shown, nullptr),
                 walkers = m_walkers](const Progress &progress) {
                    return planAlong(shown->solution, walkers, progress);
                },
                [this](Plan plan) { adopt(std::move(plan)); });
        return;
    }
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
            cost += plan.legCosts[leg];
        }
        const double cells = std::max(1.0, length / shape.cellSize());
        cost = std::isfinite(cost) && cost > 0 ? cost
                                               : cells * shape.cellSize() * plan.graph->cheapest();
        const double seconds = std::clamp(cells / 2.5, 2.0, 15.0);
        m_costPerSecond = cost / seconds;
        m_interval = seconds / std::clamp<double>(cells * 0.7, 3, mostWalkers);
    }
    for (Walker &walker : m_walkers)
        walker.leg = std::min(walker.leg, plan.fields.size() - 1);
    m_plan = std::move(plan);
    replan();
}

/// The plan may be a moment old, so the latest map has the last word on walls.
bool Walkers::chooseMove(Walker &walker, const Plan &plan, const Map &map) const
{
    while (walker.leg < plan.fields.size() && walker.from == plan.stops[walker.leg + 1])
        ++walker.leg;
    if (walker.leg == plan.fields.size())
        return false;
    const std::vector<double> &field = plan.fields[walker.leg];
    const auto shown = plan.onwards[walker.leg].find(walker.from);
    CellId next = shown != plan.onwards[walker.leg].end() ? shown->second : noCell;
    if (next == noCell && !field.empty())
        next = downhill(*plan.graph, field, plan.stops[walker.leg + 1], walker.from);
    // A walker that has been built over steps out to the best cell beside it.
    if (!plan.graph->isOpen(walker.from)) {
        map.shape->forEachBeside(walker.from, [&](CellId beside) {
            if (beside != noCell && plan.graph->isOpen(beside)
                && !isFenced(map, walker.from, beside)
                && (next == noCell || (!field.empty() && field[beside] < field[next])))
                next = beside;
        });
    }
    if (next == noCell || map.isBlocked(next))
        return false;
    const int link = plan.graph->isOpen(walker.from) ? plan.graph->hop(walker.from, next).link : -1;
    if (link < 0 && isFenced(map, walker.from, next))
        return false;
    walker.link = link < 0 ? std::nullopt : std::optional(plan.graph->map().links[link]);
    walker.to = next;
    return true;
}

void Walkers::walk(Walker &walker, double budget, const Plan &plan, const Map &map) const
{
    if (walker.to != walker.from && map.isBlocked(walker.to) && !map.isBlocked(walker.from)) {
        std::swap(walker.from, walker.to);
        walker.done = 1 - walker.done;
    }
    while (budget > 0 && (walker.to != walker.from || chooseMove(walker, plan, map))) {
        const double length = norm(map.shape->centre(walker.to) - map.shape->centre(walker.from));
        const bool leaving = walker.done < 0.5;
        // Even a free link takes a moment, so that the eye can follow.
        const double rate = walker.link
                                ? std::max(walker.link->cost, m_costPerSecond / 3)
                                : length * map.terrainAt(leaving ? walker.from : walker.to).cost;
        const double until = leaving ? 0.5 : 1;
        const double spent = std::min(budget, (until - walker.done) * rate);
        walker.done = spent < budget ? until : walker.done + spent / rate;
        budget -= spent;
        if (walker.done >= 1) {
            walker.from = walker.to;
            walker.done = 0;
        }
    }
}

void Walkers::advance(double seconds)
{
    if (m_problem && isOnLines(*m_problem)) {
        m_arrivals += m_onLines.advance(seconds, m_problem->map);
        emit moved();
    }
    if (!m_plan || !m_problem)
        return;
    const CellId start = m_plan->stops.front();
    m_untilNext -= seconds;
    const bool startIsFree =
        std::ranges::none_of(m_walkers, [&](const Walker &walker) { return walker.to == start; });
    if (m_untilNext <= 0 && m_walkers.size() < mostWalkers && m_plan->graph->isOpen(start)
        && startIsFree) {
        m_untilNext = m_interval;
        const double across = m_random.between(-0.16, 0.16);
        m_walkers.push_back({start, start, 0, 0, QPointF(across, m_random.between(-0.16, 0.16))});
    }
    for (Walker &walker : m_walkers)
        walk(walker, seconds * m_costPerSecond, *m_plan, m_problem->map);
    // One that was on its way while the plan was made may have come to a cell that it does not
    // cover.
    const bool isAstray = m_plan->fields[0].empty() && !m_plan->onwards[0].empty()
                          && std::ranges::any_of(m_walkers, [&](const Walker &walker) {
                                 return walker.leg < m_plan->fields.size()
                                        && walker.from == walker.to && walker.from != start;
                             });
    m_untilReplan -= isAstray ? seconds : 0;
    if (auto shown = m_lastShown.lock(); shown && isAstray && m_untilReplan <= 0 && !isPlanning()) {
        m_shown = std::move(shown);
        m_untilReplan = 1;
        m_planIsBehind = true;
        replan();
    }
    m_arrivals +=
        int(std::erase_if(m_walkers, [legs = m_plan->fields.size()](const Walker &walker) {
            return walker.leg == legs;
        }));
    emit moved();
}

std::vector<WalkerMark> Walkers::marks() const
{
    std::vector<WalkerMark> marks;
    if (!m_problem)
        return marks;
    const Shape &shape = *m_problem->map.shape;
    for (const LineWalkers::Walker &walker : m_onLines.walkers())
        marks.push_back({shape.pointOf(walker.at), walker.isWaiting});
    for (const Walker &walker : m_walkers) {
        QPointF point =
            shape.centre(walker.from) * (1 - walker.done) + shape.centre(walker.to) * walker.done;
        if (walker.link && walker.from != walker.to)
            point = Arc::of(shape, *walker.link)
                        .at(shape.cellOf(walker.link->from) == walker.from ? walker.done
                                                                           : 1 - walker.done);
        marks.push_back({point + walker.sway * shape.cellSize(), walker.from == walker.to});
    }
    return marks;
}

} // namespace pathsmith
