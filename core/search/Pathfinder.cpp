#include "core/search/Pathfinder.h"

#include "core/map/Shapes.h"
#include "core/search/Components.h"
#include "core/search/CostField.h"
#include "core/search/JumpExpander.h"
#include "core/search/TargetTally.h"

#include <chrono>
#include <unordered_set>

namespace pathsmith {

namespace {

/// The cells from a search's origin to `cell`.
std::vector<CellId> chainTo(const NodeTable &nodes, CellId cell)
{
    std::vector<CellId> chain = {cell};
    while (nodes.parent(chain.back()) != chain.back())
        chain.push_back(nodes.parent(chain.back()));
    std::ranges::reverse(chain);
    return chain;
}

/// Whether a short look shows that the goal lies in a pocket that the start cannot enter.
bool isShutIn(const Graph &graph, CellId start, CellId goal, const Progress &progress)
{
    constexpr std::size_t most = 4096;
    std::unordered_set<CellId> seen;
    flood(graph, goal, Direction::Backward, progress, [&](CellId cell, CellId /*from*/) {
        return seen.size() < most && seen.insert(cell).second;
    });
    return seen.size() < most && !seen.contains(start);
}

} // namespace

/// One run through a route's stops.
template <class Listener> class Pathfinder::Query {
public:
    /// Gives up, as if there were no path, after `limit` expansions.
    Query(Pathfinder &finder, Listener &listener, Progress &progress, std::uint64_t limit = -1)
        : m_finder(finder), m_graph(finder.graph()), m_listener(listener), m_progress(progress),
          m_limit(limit)
    {}

    SearchResult run(std::span<const CellId> stops)
    {
        const auto began = std::chrono::steady_clock::now();
        m_result.status = searchLegs(stops);
        if (m_result.status != Status::Found) {
            m_result.path.clear();
            m_result.links.clear();
            m_result.cost = 0;
            m_result.length = 0;
        }
        m_result.milliseconds =
            std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - began)
                .count();
        return std::move(m_result);
    }

private:
    Status searchLegs(std::span<const CellId> stops)
    {
        std::size_t &stop = m_result.failedStop;
        if (!m_graph.isOpen(stops.front()))
            return Status::StartBlocked;
        if (!m_finder.m_goals && !m_graph.isOpen(stops.back())) {
            stop = stops.size() - 1;
            return Status::GoalBlocked;
        }
        m_result.path = {stops.front()};
        m_result.stopIndices = {0};
        for (stop = 1; stop < stops.size(); ++stop) {
            const bool isFound =
                m_finder.m_goals && stop + 1 == stops.size()
                    ? visitShape(
                          m_graph.shape(),
                          [&](const auto &shape) { return searchForGoals(shape, stops[stop - 1]); })
                    : m_graph.isOpen(stops[stop]) && searchLeg(stops[stop - 1], stops[stop]);
            if (!isFound)
                return Status::NoPath;
            m_result.stopIndices.push_back(m_result.path.size() - 1);
        }
        return Status::Found;
    }

    bool searchLeg(CellId start, CellId goal)
    {
        if (m_finder.m_looksRoundGoal && isShutIn(m_graph, start, goal, m_progress))
            return false;
        if (m_finder.m_jumps) {
            const auto jump = [&](const auto &grid) {
                const JumpExpander expander(m_graph, grid, *m_finder.m_jumps, goal);
                return searchOneWay(grid, expander, start, goal) && appendJumps(grid, goal);
            };
            return visitShape(m_graph.shape(), jump, SquareTilings());
        }
        return visitShape(m_graph.shape(), [&](const auto &shape) {
            const Algorithm algorithm = m_finder.m_strategy.algorithm;
            if (algorithm == Algorithm::Bidirectional)
                return searchBothWays(shape, start, goal);
            const NeighbourExpander expander(m_graph, shape, Direction::Forward, algorithm);
            return searchOneWay(shape, expander, start, goal)
                   && appendMoves(chainTo(forwardNodes(), goal));
        });
    }

    template <class Tiling, class Expander>
    auto searchFor(const Tiling &shape, const Expander &expander, CellId start, CellId goal,
                   Direction direction)
    {
        return BestFirstSearch(shape, expander, m_finder.priorityFor(start, goal, direction),
                               direction == Direction::Forward ? start : goal, direction,
                               m_finder.m_memory[std::size_t(direction)], m_listener);
    }

    template <class Tiling, class Expander>
    PATHSMITH_FLATTEN bool searchOneWay(const Tiling &shape, const Expander &expander, CellId start,
                                        CellId goal)
    {
        auto search = searchFor(shape, expander, start, goal, Direction::Forward);
        const bool stopsOnSight = m_finder.m_strategy.stop == Stop::Seen;
        while (!stopsOnSight || !search.nodes().isReached(goal)) {
            if (!search.hasOpenCells() || !countExpansion())
                return false;
            const CellId cell = search.take();
            m_result.reopened += search.nodes().wasClosedBefore(cell) ? 1 : 0;
            if (cell == goal)
                break;
            search.expand(cell);
        }
        return true;
    }

    /// Ends at the first goal or, where all targets are needed, at the first cell of the last one.
    template <class Tiling> PATHSMITH_FLATTEN bool searchForGoals(const Tiling &shape, CellId start)
    {
        const GoalCells &goals = *m_finder.m_goals;
        const Strategy &strategy = m_finder.m_strategy;
        const NeighbourExpander expander(m_graph, shape, Direction::Forward, strategy.algorithm);
        BestFirstSearch search(shape, expander, m_finder.priorityForGoals(start), start,
                               Direction::Forward, m_finder.m_memory[0], m_listener);
        TargetTally tally(goals.targets());
        CellId seen = noCell;
        const auto notice = [&](CellId cell) {
            if (strategy.stop == Stop::Seen && goals.contains(cell)
                && (seen == noCell || search.nodes().g(cell) < search.nodes().g(seen)))
                seen = cell;
        };
        notice(start);
        while (seen == noCell && search.hasOpenCells() && countExpansion()) {
            const CellId cell = search.take();
            m_result.reopened += search.nodes().wasClosedBefore(cell) ? 1 : 0;
            if (goals.contains(cell) && endsAt(cell, tally))
                return true;
            search.expand(cell, notice);
        }
        if (seen != noCell)
            return endsAt(seen, tally);
        m_result.missedTargets = tally.awaited();
        return false;
    }

    /// Counts off the targets at a cell, and ends the path there if that was enough.
    bool endsAt(CellId cell, TargetTally &tally)
    {
        for (const GoalCells::Arrival &arrival : m_finder.m_goals->at(cell)) {
            if (tally.reach(arrival.target)) {
                m_result.target = arrival.target;
                return appendMoves(chainTo(forwardNodes(), cell));
            }
        }
        return false;
    }

    /// Bidirectional A* with the averaged estimates of Ikeda and others (1994). The first meeting
    /// may
    /// not be the cheapest, so both sides go on until no pair of open cells could beat the best
    /// one.
    template <class Tiling>
    PATHSMITH_FLATTEN bool searchBothWays(const Tiling &shape, CellId start, CellId goal)
    {
        const NeighbourExpander forwards(m_graph, shape, Direction::Forward,
                                         Algorithm::Bidirectional);
        const NeighbourExpander backwards(m_graph, shape, Direction::Backward,
                                          Algorithm::Bidirectional);
        auto forward = searchFor(shape, forwards, start, goal, Direction::Forward);
        auto backward = searchFor(shape, backwards, start, goal, Direction::Backward);
        // The two estimates of any cell add up to this.
        const double shared = forward.priority().f(0, forward.priority().estimate().span());
        double best = start == goal ? 0 : unreachable;
        CellId meeting = start;
        const auto meet = [&](CellId cell) {
            if (!forward.nodes().isReached(cell) || !backward.nodes().isReached(cell))
                return;
            const double total = forward.nodes().g(cell) + backward.nodes().g(cell);
            if (total < best) {
                best = total;
                meeting = cell;
            }
        };
        while (forward.hasOpenCells() && backward.hasOpenCells()) {
            const double least = forward.lowestF() + backward.lowestF();
            if (least + forward.priority().noiseAt(least) >= best + shared
                || (m_finder.m_strategy.stop == Stop::Seen && std::isfinite(best)))
                break;
            auto &search = m_result.expanded % 2 == 0 ? forward : backward;
            if (!countExpansion())
                return false;
            const CellId cell = search.take();
            m_result.reopened += search.nodes().wasClosedBefore(cell) ? 1 : 0;
            search.expand(cell, meet);
        }
        if (std::isinf(best))
            return false;
        m_result.meetings.push_back(meeting);
        std::vector<CellId> rest = chainTo(backward.nodes(), meeting);
        std::ranges::reverse(rest);
        return appendMoves(chainTo(forward.nodes(), meeting)) && appendMoves(rest);
    }

    bool countExpansion()
    {
        if (m_result.expanded == m_nextPause) [[unlikely]] {
            if (m_result.expanded == m_limit)
                return false;
            if (m_result.reopened > std::max<std::uint64_t>(m_result.expanded / 2, 100'000))
                m_progress.setStage(QT_TR_NOOP("Mostly reopening cells. Try Reopen: No."));
            m_progress.report(double(m_result.expanded - m_result.reopened), m_graph.openCount());
            m_nextPause = std::min(m_limit, m_result.expanded + 8192);
        }
        ++m_result.expanded;
        return true;
    }

    const NodeTable &forwardNodes() const { return m_finder.m_memory[0].nodes; }

    bool appendMoves(const std::vector<CellId> &chain)
    {
        appendChain(m_graph, chain, m_result);
        return true;
    }

    bool appendJumps(const SquareTiling &grid, CellId goal)
    {
        const std::vector<CellId> chain = chainTo(forwardNodes(), goal);
        for (std::size_t index = 1; index < chain.size(); ++index) {
            m_result.length +=
                grid.openDistance(chain[index - 1], chain[index], m_graph.hasCornerMoves(),
                                  m_graph.movement().diagonalCost);
            appendJump(grid, chain[index - 1], chain[index], m_result.path);
        }
        m_result.cost = m_result.length * m_graph.cheapest();
        return true;
    }

    Pathfinder &m_finder;
    const Graph &m_graph;
    Listener &m_listener;
    Progress &m_progress;
    std::uint64_t m_limit;
    std::uint64_t m_nextPause = 0;
    SearchResult m_result;
};

Pathfinder::Pathfinder(GraphPtr graph, const Strategy &strategy, Progress &progress,
                       std::shared_ptr<const Landmarks> landmarks, GoalCellsPtr goals)
    : m_graph(std::move(graph)), m_strategy(strategy), m_goals(std::move(goals))
{
    if (m_goals)
        adaptToGoals();
    if (m_strategy.algorithm == Algorithm::JumpPoint) {
        QString obstacle = JumpTable::obstacle(*m_graph);
        Strategy patient = strategy;
        patient.stop = Stop::Taken;
        if (obstacle.isEmpty() && guaranteeOf(*m_graph, patient).level != Guarantee::Optimal)
            obstacle = tr("it needs an estimate that is never too high");
        if (obstacle.isEmpty()) {
            m_jumps = std::make_shared<const JumpTable>(*m_graph);
        } else {
            m_strategy.algorithm = Algorithm::AStar;
            m_note = tr("A* ran in place of jump point search, because %1.").arg(obstacle);
        }
    }
    if (m_strategy.usesHeuristic() && strategy.heuristic == Heuristic::Landmarks)
        m_landmarks = landmarks && landmarks->fit(*m_graph)
                          ? std::move(landmarks)
                          : std::make_shared<const Landmarks>(m_graph, progress);
}

void Pathfinder::adaptToGoals()
{
    const Algorithm asked = m_strategy.algorithm;
    if (m_goals->targets().need == Need::All) {
        if (asked != Algorithm::Dijkstra && m_strategy != Strategy())
            m_note = tr("Dijkstra ran, since one flood finds the cost of every target.");
        m_strategy = {.algorithm = Algorithm::Dijkstra, .tieBreak = m_strategy.tieBreak};
    } else if (asked == Algorithm::JumpPoint || asked == Algorithm::Bidirectional) {
        m_strategy.algorithm = Algorithm::AStar;
        m_note = tr("A* ran, since %1 needs a single goal.").arg(labelOf(asked));
    }
}

GuaranteeWithReason Pathfinder::guarantee() const
{
    GuaranteeWithReason single = guaranteeOf(*m_graph, m_strategy);
    if (m_goals && m_strategy.stop == Stop::Seen && single.level != Guarantee::None
        && m_strategy.algorithm != Algorithm::BreadthFirst)
        return {Guarantee::None, tr("The first goal that is seen may not be the cheapest.")};
    return single;
}

Priority Pathfinder::priorityForGoals(CellId start) const
{
    Estimate estimate(*m_graph, m_strategy, start, m_goals->cells(), m_landmarks);
    const CellId nearest = estimate.goal();
    return {*m_graph, m_strategy, std::move(estimate), start, nearest};
}

Priority Pathfinder::priorityFor(CellId start, CellId goal, Direction direction) const
{
    Estimate estimate(*m_graph, m_strategy, start, goal, direction, m_landmarks);
    if (m_guide)
        estimate.guideBy(*m_guide);
    return {*m_graph, m_strategy, std::move(estimate), start, goal};
}

void Pathfinder::moveTo(GraphPtr graph, const CostToGoalField *guide)
{
    m_graph = std::move(graph);
    m_guide = guide;
    m_looksRoundGoal = true;
    m_memory[0].nodes.expectFew();
}

SearchResult Pathfinder::find(std::span<const CellId> stops, Progress &progress)
{
    NoListener listener;
    return Query(*this, listener, progress).run(stops);
}

std::pair<SearchResult, CellRecord> Pathfinder::record(std::span<const CellId> stops,
                                                       Progress &progress)
{
    CellRecord recorded(m_graph, m_strategy.countsMoves(), m_jumps);
    // A lone search that is sure to be optimal expands each cell once, with the g that it ends
    // with.
    const bool costsStay = stops.size() == 2 && m_strategy.algorithm != Algorithm::Bidirectional
                           && guarantee().level == Guarantee::Optimal;
    CellRecorder recorder(recorded, !costsStay);
    SearchResult result = Query(*this, recorder, progress).run(stops);
    if (costsStay)
        recorder.adoptCosts(std::exchange(m_memory[0].nodes, {}));
    return {std::move(result), std::move(recorded)};
}

std::vector<OpenItem> Pathfinder::openListAt(std::span<const CellId> stops, Step step,
                                             Progress &progress)
{
    // Running the search again as far as the step gives the true order, whatever decided it.
    for (SearchMemory &memory : m_memory)
        memory.open.reset(1);
    NoListener listener;
    const SearchResult result = Query(*this, listener, progress, step).run(stops);
    const std::size_t leg = std::clamp<std::size_t>(result.failedStop, 1, stops.size() - 1);
    const std::array priorities = {
        m_goals && leg + 1 == stops.size()
            ? priorityForGoals(stops[leg - 1])
            : priorityFor(stops[leg - 1], stops[leg], Direction::Forward),
        priorityFor(stops[leg - 1], stops[leg], Direction::Backward)};

    std::vector<OpenItem> cells;
    for (const std::size_t side : {step % 2, 1 - step % 2}) {
        std::ranges::copy(drainOpenList(m_memory[side], priorities[side], m_graph->shape(),
                                        Direction(side), progress),
                          std::back_inserter(cells));
    }
    return cells;
}

std::vector<OpenItem> drainOpenList(SearchMemory &memory, const Priority &priority,
                                    const Shape &shape, Direction direction,
                                    const Progress &progress)
{
    std::vector<OpenItem> cells;
    for (auto &[nodes, open] = memory; open.settle(nodes); progress.check()) {
        const CellId cell = open.top().cell();
        nodes.close(cell);
        const double h = priority.estimate().at(shape, cell);
        cells.push_back({cell, direction, nodes.g(cell), h, priority.f(nodes.g(cell), h)});
    }
    return cells;
}

void appendChain(const Graph &graph, std::span<const CellId> chain, SearchResult &result)
{
    for (std::size_t index = 1; index < chain.size(); ++index) {
        const PathStep taken = graph.stepBetween(chain[index - 1], chain[index]);
        result.length += taken.length;
        result.cost += taken.cost;
        if (taken.link >= 0)
            result.links.push_back({result.path.size(), taken.link});
        result.path.push_back(chain[index]);
    }
}

SearchResult findOptimum(GraphPtr graph, std::span<const CellId> stops, Progress &progress,
                         GoalCellsPtr goals)
{
    return Pathfinder(std::move(graph), {}, progress, {}, std::move(goals)).find(stops, progress);
}

} // namespace pathsmith
