#include "core/explain/CellTrace.h"

namespace pathsmith {

namespace {

using Part = CodeLine::Part;

QString takingLine(const Strategy &strategy)
{
    switch (strategy.algorithm) {
    case Algorithm::Dijkstra:
        return tr("c = open cell of least g");
    case Algorithm::Greedy:
        return tr("c = open cell of least h");
    case Algorithm::BreadthFirst:
        return tr("c = oldest open cell");
    case Algorithm::DepthFirst:
        return tr("c = newest open cell");
    default:
        return strategy.weight == 1
                   ? tr("c = open cell of least g + h")
                   : tr("c = open cell of least g + %1 h").arg(shortNumber(strategy.weight));
    }
}

} // namespace

std::vector<CodeLine> CellTrace::pseudocode() const
{
    const Strategy &strategy = m_solution.strategy;
    const bool twoWay = strategy.algorithm == Algorithm::Bidirectional;
    const bool jumps = strategy.algorithm == Algorithm::JumpPoint;
    const bool onSight = strategy.stop == Stop::Seen;
    std::vector<CodeLine> lines = {
        {0, twoWay ? tr("open the start and the goal") : tr("open the start, with g = 0"),
         Part::Start},
        {0, twoWay ? tr("while both have open cells:") : tr("while any cell is open:")}};
    if (twoWay && !onSight)
        lines.push_back({1, tr("if no meeting can beat the best, stop"), Part::Stop});
    if (twoWay)
        lines.push_back({1, tr("switch sides")});
    lines.push_back({1, takingLine(strategy), Part::Take});
    lines.push_back({1, tr("mark c as explored"), Part::Take});
    if (!twoWay && !onSight)
        lines.push_back({1, tr("if c is the goal, stop"), Part::Stop});
    lines.push_back({1, jumps ? tr("for each jump point n:") : tr("for each neighbour n:")});
    if (!jumps)
        lines.push_back({2, tr("if n is blocked, skip it"), Part::Skip});
    if (!strategy.reopens())
        lines.push_back({2, tr("if n is explored, skip it"), Part::SkipClosed});
    lines.push_back(
        {2, strategy.countsMoves() ? tr("sum = g(c) + 1") : tr("sum = g(c) + cost to n")});
    lines.push_back({2, tr("if n is new or sum < g(n):"), Part::Compare});
    lines.push_back({3, tr("g(n) = sum, and open n"), Part::Update});
    if (onSight)
        lines.push_back(
            {1, twoWay ? tr("if the sides have met, stop") : tr("if the goal is open, stop"),
             Part::Stop});
    lines.push_back(
        {0, twoWay ? tr("if they never met, no path") : tr("there is no path"), Part::Fail});
    return lines;
}

CodeLine::Part CellTrace::codePartAt(PlaybackPosition position) const
{
    if (position.part > 1) {
        const NeighbourCheck check = checksAt(position.step + 1).at(position.part - 2);
        constexpr std::array parts = {Part::Skip, Part::Skip, Part::SkipClosed, Part::Compare};
        return check.changes() ? Part::Update : parts[std::size_t(check.kind)];
    }
    if (position.part == 1)
        return Part::Take;
    if (position.step >= stepCount())
        return m_solution.result.hasPath() ? Part::Stop : Part::Fail;
    return position.step == 0 ? Part::Start : Part::Take;
}

} // namespace pathsmith
