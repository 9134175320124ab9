#include "core/analysis/Narration.h"

#include "core/sight/SightTrace.h"

namespace pathsmith {

namespace {

using Kind = CellEvent::Kind;

/// What the algorithm takes the least of.
QString measureOf(const Solution &solution)
{
    switch (solution.strategy.algorithm) {
    case Algorithm::Dijkstra:
        return tr("g");
    case Algorithm::Greedy:
        return tr("h");
    case Algorithm::BreadthFirst:
        return tr("number of moves");
    default:
        return tr("f");
    }
}

QString rankOf(const Solution &solution, const CellEvent &event, NumberStyle number)
{
    return solution.strategy.algorithm == Algorithm::BreadthFirst
               ? shortNumber(event.g)
               : number(solution.trace->f(event));
}

QString sideOf(const Trace &trace, std::uint32_t sweep)
{
    return trace.directionOf(sweep) == Direction::Forward ? tr("the start's side")
                                                          : tr("the goal's side");
}

QString tieRuleOf(const Strategy &strategy)
{
    if (strategy.algorithm == Algorithm::BreadthFirst || strategy.tieBreak == TieBreak::Fifo)
        return tr("by waiting longest");
    return strategy.tieBreak == TieBreak::LargerG ? tr("by its larger g")
                                                  : tr("by lying nearest the straight line");
}

QString reasonForTaking(const Solution &solution, const CellEvent &event, NumberStyle number)
{
    const Trace &trace = *solution.trace;
    QString reason = (trace.isTwoWay() ? tr("lowest %1 on %3, %2") : tr("lowest %1, %2%3"))
                         .arg(measureOf(solution), rankOf(solution, event, number),
                              trace.isTwoWay() ? sideOf(trace, event.sweep) : QString());
    if (const Tie tie = trace.tieAt(event.step); tie != Tie::None)
        reason += tr(", winning a tie %1")
                      .arg(tie == Tie::ByRule ? tieRuleOf(solution.strategy)
                                              : tr("by coming first on the map"));
    return reason;
}

QString nameOf(const Solution &solution, CellId cell)
{
    if (solution.graph().shape().placesArePoints())
        return tr("triangle %1").arg(cell);
    // The name does not break across lines.
    return u'[' + solution.graph().shape().cellName(cell).replace(u' ', QChar::Nbsp) + u']';
}

QString listChanges(const Solution &solution, Step step)
{
    constexpr qsizetype mostNamed = 3;
    const std::vector<CellEvent> changes = solution.trace->changesAt(step);
    QStringList clauses;
    for (const auto &[kind, verb] :
         {std::pair(Kind::Found, tr("found %1")), std::pair(Kind::Improved, tr("improved %1")),
          std::pair(Kind::Reopened, tr("reopened %1"))}) {
        QStringList names;
        for (const CellEvent &change : changes) {
            if (change.kind == kind)
                names << nameOf(solution, change.cell);
        }
        if (names.size() > mostNamed)
            names = names.first(mostNamed - 1) << tr("%1 more").arg(names.size() - mostNamed + 1);
        if (!names.isEmpty())
            clauses << verb.arg(QLocale(QLocale::English).createSeparatedList(names));
    }
    return clauses.isEmpty() ? tr("no neighbour changed") : clauses.join(u"; ");
}

QString describeSight(const Solution &solution, Step step, NumberStyle number)
{
    using Turn = SightTrace::Turn;
    const SightTrace &trace = *solution.sights;
    if (step == 0)
        return tr("Only the start is open.");
    const Turn &turn = trace.turns[step - 1];
    const SightTrace::Root &root = trace.roots[turn.root];
    const QString place = u'[' + shortNumber(root.point.x()) + u',' + QChar::Nbsp
                          + shortNumber(root.point.y()) + u']';
    const std::array texts = {
        tr("Looked all round from the start %1, at f %2"),
        tr("Turned at the corner %1 for the lowest f, %2, and looked into its shadow"),
        tr("Took the link to %1 for the lowest f, %2, and looked all round"),
        tr("Took a cone of sight from %1 for the lowest f, %2, and looked through it"),
        tr("Reached an edge at %1 for the lowest f, %2"),
        tr("Took the goal %1 for the lowest f, %2, so the search stops")};
    QString text = texts[std::size_t(turn.kind)].arg(place, number(turn.f));
    const std::ptrdiff_t opened = std::ranges::count_if(
        trace.beamsAt(step), [&](const SightTrace::Beam &beam) { return beam.taken > step; });
    if (step == trace.stepCount() && !solution.result.hasPath())
        text += tr(": nothing is left open, so there is no path");
    else if (turn.kind != Turn::Kind::Goal && solution.graph().isUniform())
        text += opened == 0 ? tr(": no new cone leads on")
                            : countText(opened, tr(": %1 new cone"), tr(": %1 new cones"));
    return text + u'.';
}

/// Why the search of a leg ends at a step; empty if it goes on.
QString endingAt(const Solution &solution, Step step)
{
    const Trace &trace = *solution.trace;
    const std::size_t leg = trace.legOf(trace.sweepAt(step));
    const bool isLast = step == trace.stepCount();
    if (!isLast && trace.legOf(trace.sweepAt(step + 1)) == leg)
        return {};
    if (isLast && !solution.result.hasPath() && solution.result.failedStop == leg + 1)
        return trace.isTwoWay() ? tr("One side has nothing left open, so there is no path.")
                                : tr("Nothing is left open, so there is no path.");
    QString end = isLast ? tr("the search stops") : tr("this leg ends");
    if (isLast && !solution.result.hasPath())
        end = tr("this leg ends. The next stop is blocked, and there is no path");
    const bool onSight = solution.strategy.stop == Stop::Seen;
    if (trace.isTwoWay())
        return (onSight ? tr("The sides have met at %1, so %2 at once.")
                        : tr("The sides have met at %1, and by their estimates no other meeting is "
                             "cheaper, so %2."))
            .arg(nameOf(solution, solution.result.meetings[leg]), end);
    const QString target =
        leg + 2 < solution.stops.size()
            ? tr("the via point")
            : (solution.result.status == Status::Partial ? tr("the cell nearest to the goal")
                                                         : tr("the goal"));
    return (onSight ? tr("Now %1 is in the open list, so %2 at once.") : tr("It is %1, so %2."))
        .arg(target, end);
}

QString describeLook(const Solution &solution, const CellEvent &taken, const Look &look,
                     NumberStyle number)
{
    const QString name = nameOf(solution, look.cell);
    const QString sum = number.move(taken.g, look.length, look.cost);
    const QString old = number(look.oldG.value_or(0));
    switch (look.kind) {
    case Look::Kind::Wall:
        return (solution.graph().map().isBlocked(look.cell)
                    ? tr("%1 is a wall, so it is skipped.")
                    : tr("%1 is too near a wall, so it is skipped."))
            .arg(name);
    case Look::Kind::Barred:
        return tr("The way to %1 is barred by a corner or a fence, so it is skipped.").arg(name);
    case Look::Kind::Closed:
        return tr("%1 is closed, so it is skipped.").arg(name);
    case Look::Kind::NotCheaper:
        return tr("%1 is not cheaper this way: %2, and its g is %3.").arg(name, sum, old);
    case Look::Kind::New:
        return tr("%1 is new, and is opened with g %2.").arg(name, sum);
    case Look::Kind::Cheaper:
        return tr("%1 is cheaper this way: %2, and its g was %3.").arg(name, sum, old);
    case Look::Kind::Reopened:
        break;
    }
    return tr("%1 was closed, but is cheaper this way: %2, and its g was %3. It is reopened.")
        .arg(name, sum, old);
}

} // namespace

QString describeStep(const Solution &solution, Step step, NumberStyle number)
{
    number = number.on(solution.graph());
    if (solution.stepCount() == 0)
        return solution.outcome();
    if (solution.sights)
        return describeSight(solution, step, number);
    const Trace &trace = *solution.trace;
    if (step == 0)
        return trace.isTwoWay() ? tr("Only the start and the goal are open.")
                                : tr("Only the start is open.");
    const CellEvent taken = trace.takenAt(step);
    const std::size_t leg = trace.legOf(taken.sweep);
    // g starts again from 0 at each via point.
    const QString prefix = solution.stops.size() > 2
                               ? tr("Leg %1 of %2, counted from its own start. ")
                                     .arg(leg + 1)
                                     .arg(solution.stops.size() - 1)
                               : QString();
    const bool isTarget = !trace.isTwoWay() && taken.cell == solution.stops[leg + 1];
    return (prefix
            + tr("Took %1 for the %2")
                  .arg(nameOf(solution, taken.cell), reasonForTaking(solution, taken, number))
            + (isTarget ? QString() : QStringLiteral(": ") + listChanges(solution, step))
            + QStringLiteral(". ") + endingAt(solution, step))
        .trimmed();
}

QString describeMoment(const Solution &solution, Moment moment, NumberStyle number)
{
    if (moment.part == 0)
        return describeStep(solution, moment.step, number);
    number = number.on(solution.graph());
    const CellEvent taken = solution.trace->takenAt(moment.step + 1);
    if (moment.part == 1)
        return tr("Step %1 takes %2 for the %3, and closes it.")
            .arg(countText(taken.step), nameOf(solution, taken.cell),
                 reasonForTaking(solution, taken, number));
    const std::vector<Look> looks = looksAt(solution, taken.step);
    return (solution.trace->hasJumped() ? tr("Jump point %1 of %2. ") : tr("Neighbour %1 of %2. "))
               .arg(moment.part - 1)
               .arg(looks.size())
           + describeLook(solution, taken, looks.at(moment.part - 2), number);
}

QString describeEstimate(const Solution &solution, const CellEvent &state, NumberStyle number)
{
    const Strategy &strategy = solution.strategy;
    const Graph &graph = solution.graph();
    QStringList lines;
    if (strategy.algorithm == Algorithm::Greedy)
        lines << tr("f is h alone.");
    else if (strategy.usesWeight() && strategy.weight != 1)
        lines << tr("f = g + %1 × h").arg(shortNumber(strategy.weight));
    if (!strategy.usesHeuristic() || strategy.heuristic == Heuristic::Zero)
        return lines.join(u'\n');
    if (strategy.algorithm == Algorithm::Bidirectional)
        lines << tr(
            "h is half of: the estimate ahead, less that behind, plus that from start to goal.");
    else if (strategy.heuristic == Heuristic::Landmarks || !graph.links().isEmpty())
        lines << tr("h is a bound from landmarks or links, or else the distance × %1.")
                     .arg(shortNumber(graph.cheapest()));
    else if (graph.cheapest() != 1)
        lines << tr("h is the distance, %1, × the cheapest terrain, %2.")
                     .arg(number.on(graph)(solution.trace->h(state.cell, state.sweep)
                                           / graph.cheapest()),
                          shortNumber(graph.cheapest()));
    return lines.join(u'\n');
}

Verdict judgeGuess(const Solution &solution, Step step, CellId guess, NumberStyle number)
{
    number = number.on(solution.graph());
    const Trace &trace = *solution.trace;
    const CellEvent next = trace.takenAt(step + 1);
    const QString name = nameOf(solution, guess);
    if (guess == next.cell)
        return {true,
                tr("Right. %1 has the %2.").arg(name, reasonForTaking(solution, next, number))};
    const std::optional<CellEvent> state = trace.stateAt(guess, step, next.sweep);
    const std::optional<CellEvent> opposite =
        trace.isTwoWay() ? trace.stateAt(guess, step, next.sweep ^ 1) : std::nullopt;
    if (!solution.graph().isOpen(guess))
        return {false, tr("No. Nothing can stand on %1.").arg(name)};
    if (opposite && opposite->isOpen() && !(state && state->isOpen()))
        return {false, tr("No. The sides take turns, and it is the turn of %1.")
                           .arg(sideOf(trace, next.sweep))};
    if (!state && !opposite)
        return {false,
                tr("No. %1 has not been found yet, and only an open cell can be taken.").arg(name)};
    if (!state || !state->isOpen())
        return {false,
                tr("No. %1 is closed already, and only an open cell can be taken.").arg(name)};
    if (!isDearer(trace.f(*state), trace.f(next)))
        return {false, tr("Nearly. %1 has the lowest %2, %3, but so has another cell, which wins "
                          "the tie either %4 or by coming first on the map.")
                           .arg(name, measureOf(solution), rankOf(solution, next, number),
                                tieRuleOf(solution.strategy))};
    while (number.decimals < 9
           && rankOf(solution, *state, number) == rankOf(solution, next, number))
        ++number.decimals;
    return {false, tr("No. The %2 of %1 is %3, and another open cell has only %4.")
                       .arg(name, measureOf(solution), rankOf(solution, *state, number),
                            rankOf(solution, next, number))};
}

QString describeEvent(const Solution &solution, const CellEvent &event, NumberStyle number)
{
    number = number.on(solution.graph());
    if (event.kind == Kind::Explored)
        return tr("Explored: %1").arg(reasonForTaking(solution, event, number));
    if (event.parent == noCell)
        return tr("Opened: a search starts here");
    const std::array texts = {tr("Found from %1: g %2"), tr("Improved from %1: g %2"),
                              tr("Reopened from %1: g %2")};
    return texts[std::size_t(event.kind)].arg(solution.graph().shape().cellName(event.parent),
                                              number(event.g));
}

} // namespace pathsmith
