#include "core/search/CellRecord.h"

#include "core/search/JumpExpander.h"

namespace pathsmith {

using Kind = CellEvent::Kind;

CellRecord::CellRecord(GraphPtr graph, bool countsMoves, std::shared_ptr<const JumpTable> jumps)
    : m_graph(std::move(graph)), m_countsMoves(countsMoves), m_jumpTable(std::move(jumps)),
      m_stamps(m_graph->shape().cellCount()), m_repeats(m_stamps.size())
{
    // Room for a search that covers the map, on huge pages. What is not used is never mapped.
    reserveLarge(m_expansions, std::size_t(m_graph->openCount()) * 9 / 8);
}

std::uint32_t CellRecord::searchAt(Step step) const
{
    const auto last = std::uint32_t(
        std::ranges::lower_bound(m_origins, step, {}, &SearchStart::step) - m_origins.begin() - 1);
    return directionOf(last) == m_expansions[step - 1].direction ? last : last - 1;
}

Step CellRecord::expansionBefore(Step step) const
{
    const auto found = std::ranges::lower_bound(m_previous, std::pair(step, Step(0)));
    return found != m_previous.end() && found->first == step ? found->second : 0;
}

std::vector<std::array<CellId, 2>> CellRecord::scansAt(Step step, CellId goal) const
{
    const CellId parent = stateAt(cellAt(step), step, searchAt(step)).value().parent;
    if (cellAt(step) == goal)
        return {};
    return JumpExpander(*m_graph, *m_graph->shape().jumpGrid(), *m_jumpTable, goal)
        .scansFrom(cellAt(step), parent == noCell ? cellAt(step) : parent);
}

CellEvent CellRecord::arrivalAt(Step step, CellId cell, std::optional<double> length) const
{
    const Expansion &source = m_expansions[step - 1];
    const bool forward = source.direction == Direction::Forward;
    const CellId from = forward ? source.cell : cell;
    const CellId to = forward ? cell : source.cell;
    const double cost =
        length ? m_graph->moveCost(from, to, *length) : m_graph->links().between(from, to)->cost;
    return {Kind::Found, step,           cell,
            source.cell, searchAt(step), gAt(step) + (m_countsMoves ? 1 : cost)};
}

void CellRecord::addArrivals(CellId cell, CellHistory &history) const
{
    for (std::uint32_t search = 0; search < m_origins.size(); ++search) {
        if (m_origins[search].cell == cell)
            history.push_back({Kind::Found, m_origins[search].step, cell, noCell, search, 0});
    }
    const auto [first, last] = m_jumpsInto.equal_range(cell);
    for (auto jump = first; jump != last; ++jump) {
        const double length =
            m_graph->shape().openDistance(cellAt(jump->second), cell, m_graph->hasCornerMoves(),
                                          m_graph->movement().diagonalCost);
        history.push_back(
            arrivalAt(jump->second, cell, hasJumped() ? std::optional(length) : std::nullopt));
    }
    const unsigned beside =
        m_graph->legalMoves()[cell] | m_graph->legalMoves(Direction::Backward)[cell];
    forEachMove(beside & ~linkBit, [&, own = m_graph->movesOf(cell)](int outwards) {
        const CellId neighbour = cell + CellId(own[outwards].offset);
        for (Step step = lastExpansion(neighbour); step != 0; step = expansionBefore(step)) {
            const MoveMask improved = m_expansions[step - 1].improved;
            const Move *moves = improved == 0 ? nullptr : m_graph->movesOf(neighbour);
            forEachMove(improved, [&](int move) {
                if (neighbour + CellId(moves[move].offset) == cell)
                    history.push_back(arrivalAt(step, cell, own[outwards].length));
            });
        }
    });
}

CellHistory CellRecord::history(CellId cell) const
{
    CellHistory history;
    if (!m_stamps[cell].found.isSet())
        return history;
    addArrivals(cell, history);
    for (Step step = lastExpansion(cell); step != 0; step = expansionBefore(step))
        history.push_back(takenAt(step));
    std::sort(history.begin(), history.end(), [](const CellEvent &a, const CellEvent &b) {
        return std::tuple(a.step, a.search, b.g) < std::tuple(b.step, b.search, a.g);
    });

    for (qsizetype index = 1; index < history.size(); ++index) {
        CellEvent &event = history[index];
        qsizetype earlier = index - 1;
        while (earlier >= 0 && history[earlier].search != event.search)
            --earlier;
        if (earlier < 0)
            continue;
        if (event.kind == Kind::Explored)
            event.parent = history[earlier].parent;
        else
            event.kind = history[earlier].isOpen() ? Kind::Improved : Kind::Reopened;
    }
    return history;
}

std::optional<CellEvent> CellRecord::stateAt(CellId cell, Step step,
                                             std::optional<std::uint32_t> search) const
{
    std::optional<CellEvent> state;
    if (!m_stamps[cell].found.happenedBy(step))
        return state;
    for (const CellEvent &event : history(cell)) {
        if (event.step <= step && event.search == search.value_or(event.search))
            state = event;
    }
    return state;
}

std::vector<CellEvent> CellRecord::changesAt(Step step) const
{
    const Expansion &expansion = m_expansions[step - 1];
    std::vector<CellEvent> changes;
    const auto add = [&](CellId cell) {
        // A link may better the move to the same neighbour.
        if (!m_graph->links().isEmpty() && changes.size() < 16
            && std::ranges::count(changes, cell, &CellEvent::cell) > 0)
            return;
        if (const std::optional<CellEvent> state = stateAt(cell, step, searchAt(step)))
            changes.push_back(*state);
    };
    forEachMove(expansion.improved, [&](int move) {
        add(expansion.cell + CellId(m_graph->movesOf(expansion.cell)[move].offset));
    });
    for (const Jump &jump : std::ranges::equal_range(m_jumps, step, {}, &Jump::step))
        add(jump.to);
    return changes;
}

std::vector<CellId> CellRecord::pathTo(CellId cell, Step step) const
{
    std::vector<CellId> path;
    for (std::optional<CellEvent> state = stateAt(cell, step); state;) {
        path.push_back(state->cell);
        state =
            state->parent == noCell ? std::nullopt : stateAt(state->parent, step, state->search);
    }
    std::ranges::reverse(path);
    return path;
}

std::vector<Step> CellRecord::parentSteps(const Progress &progress) const
{
    const std::size_t cells = m_stamps.size();
    LazyArray<Step> improvedAt(isTwoWay() ? 2 * cells : cells);
    std::vector<Step> parents(m_expansions.size() + 1);
    auto jump = m_jumps.begin();
    auto origin = m_origins.begin();
    const auto sideOf = [&](Direction direction) {
        return improvedAt.data() + (direction == Direction::Forward ? 0 : cells);
    };
    for (Step step = 1; step <= stepCount(); ++step) {
        if (step % 65536 == 0)
            progress.check();
        for (; origin != m_origins.end() && origin->step < step; ++origin)
            sideOf(origin->direction)[origin->cell] = 0;
        const Expansion &expansion = m_expansions[step - 1];
        Step *side = sideOf(expansion.direction);
        parents[step] = side[expansion.cell];
        const Move *moves = expansion.improved == 0 ? nullptr : m_graph->movesOf(expansion.cell);
        forEachMove(expansion.improved,
                    [&](int move) { side[expansion.cell + CellId(moves[move].offset)] = step; });
        for (; jump != m_jumps.end() && jump->step == step; ++jump)
            side[jump->to] = step;
    }
    return parents;
}

CellRecorder::CellRecorder(CellRecord &trace, bool keepsCosts)
    : m_trace(trace), m_keepsCosts(keepsCosts)
{
    if (keepsCosts)
        reserveLarge(trace.m_gs, trace.m_expansions.capacity());
}

void CellRecorder::began(const Priority &priority, CellId origin, Direction direction)
{
    m_trace.m_origins.push_back({priority, origin, m_step, direction});
    StepStamp &found = m_trace.m_stamps[origin].found;
    found = found.isSet() ? found : StepStamp::at(m_step, direction);
}

void CellRecorder::noteRepeat(CellId cell)
{
    // Only reopening can take a record this far; it would pass 1 GiB.
    constexpr std::size_t mostRepeats = 40'000'000;
    if (m_trace.m_previous.size()
            > mostRepeats + m_trace.m_stamps.size() * (m_trace.m_origins.size() - 1)
        || m_step > 1U << 30)
        throw Error(tr("The search reopens cells too often to be recorded. Set reopen to no, or "
                       "lower the weight."));
    m_trace.m_previous.emplace_back(m_step, m_trace.lastExpansion(cell));
    m_trace.m_repeats[cell] = m_step;
}

void CellRecorder::noteJump(CellId cell)
{
    m_trace.m_jumps.push_back({m_step, cell});
    m_trace.m_jumpsInto.emplace(cell, m_step);
}

} // namespace pathsmith
