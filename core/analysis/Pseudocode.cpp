#include "core/analysis/Pseudocode.h"

#include "core/sight/SightTrace.h"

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
    default:
        return strategy.weight == 1
                   ? tr("c = open cell of least g + h")
                   : tr("c = open cell of least g + %1 h").arg(shortNumber(strategy.weight));
    }
}

std::vector<CodeLine> codeOfSight(const Solution &solution)
{
    const QString least = solution.strategy.usesHeuristic() ? tr("g + h") : tr("g");
    std::vector<CodeLine> lines = {{0, tr("open the start"), Part::Start},
                                   {0, tr("while anything is open:")},
                                   {1, tr("take that of least %1").arg(least)},
                                   {1, tr("if it is the goal, stop"), Part::Stop}};
    if (solution.graph().isUniform()) {
        lines.push_back({1, tr("at a point, look round"), Part::Take});
        lines.push_back({1, tr("at a cone, look through"), Part::Update});
        lines.push_back({1, tr("open the corners and cones in sight")});
    } else {
        lines.push_back({1, tr("open the points on the edges round it"), Part::Take});
    }
    lines.push_back({0, tr("there is no path"), Part::Fail});
    return lines;
}

} // namespace

std::vector<CodeLine> pseudocodeOf(const Solution &solution)
{
    if (solution.isAnyAngle())
        return codeOfSight(solution);
    const Strategy &strategy = solution.strategy;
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
    lines.push_back({1, tr("close c"), Part::Take});
    if (!twoWay && !onSight)
        lines.push_back({1, tr("if c is the goal, stop"), Part::Stop});
    lines.push_back({1, jumps ? tr("for each jump point n:") : tr("for each neighbour n:")});
    if (!jumps)
        lines.push_back({2, tr("if n is blocked, skip it"), Part::Skip});
    if (strategy.reopen == Reopen::No)
        lines.push_back({2, tr("if n is closed, skip it"), Part::SkipClosed});
    lines.push_back({2, strategy.algorithm == Algorithm::BreadthFirst
                            ? tr("sum = g(c) + 1")
                            : tr("sum = g(c) + cost to n")});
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

CodeLine::Part codePartAt(const Solution &solution, Moment moment)
{
    if (moment.part > 1) {
        const Look look = looksAt(solution, moment.step + 1).at(moment.part - 2);
        constexpr std::array parts = {Part::Skip, Part::Skip, Part::SkipClosed, Part::Compare};
        return look.changes() ? Part::Update : parts[std::size_t(look.kind)];
    }
    if (moment.part == 1)
        return Part::Take;
    if (moment.step >= solution.stepCount())
        return solution.result.hasPath() ? Part::Stop : Part::Fail;
    if (moment.step == 0)
        return Part::Start;
    return solution.sights
                   && solution.sights->turns[moment.step - 1].kind == SightTrace::Turn::Kind::Cone
               ? Part::Update
               : Part::Take;
}

} // namespace pathsmith
