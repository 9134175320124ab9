#include "core/explain/Narration.h"

namespace pathsmith {

namespace {

using Kind = CellEvent::Kind;

/// What the algorithm takes the least of.
QString measureOf(const CellTrace &trace)
{
    switch (trace.solution().strategy.algorithm) {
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

QString rankOf(const CellTrace &trace, const CellEvent &event, NumberStyle number)
{
    return trace.solution().strategy.algorithm == Algorithm::BreadthFirst ? shortNumber(event.g)
                                                                          : number(trace.f(event));
}

QString sideOf(const CellTrace &trace, std::uint32_t search)
{
    return trace.directionOf(search) == Direction::Forward ? tr("the start's side")
                                                           : tr("the goal's side");
}

QString tieRuleOf(const Strategy &strategy)
{
    if (strategy.algorithm == Algorithm::BreadthFirst || strategy.tieBreak == TieBreak::Fifo)
        return tr("by waiting longest");
    return strategy.tieBreak == TieBreak::LargerG ? tr("by its larger g")
                                                  : tr("by lying nearest the straight line");
}

QString reasonForTaking(const CellTrace &trace, const CellEvent &event, NumberStyle number)
{
    if (trace.solution().strategy.algorithm == Algorithm::DepthFirst)
        return tr("newest place in the open list");
    QString reason = (trace.isTwoWay() ? tr("lowest %1 on %3, %2") : tr("lowest %1, %2%3"))
                         .arg(measureOf(trace), rankOf(trace, event, number),
                              trace.isTwoWay() ? sideOf(trace, event.search) : QString());
    if (const TieOutcome tie = trace.tieAt(event.step); tie != TieOutcome::None)
        reason += tr(", winning a tie %1")
                      .arg(tie == TieOutcome::ByRule ? tieRuleOf(trace.solution().strategy)
                                                     : tr("by coming first on the map"));
    return reason;
}

QString nameOf(const CellTrace &trace, CellId cell)
{
    if (trace.graph().shape().placesArePoints())
        return tr("triangle %1").arg(cell);
    // The name does not break across lines.
    return u'[' + trace.graph().shape().cellName(cell).replace(u' ', QChar::Nbsp) + u']';
}

QString listChanges(const CellTrace &trace, Step step)
{
    constexpr qsizetype mostNamed = 3;
    const std::vector<CellEvent> changes = trace.changesAt(step);
    QStringList clauses;
    for (const auto &[kind, verb] :
         {std::pair(Kind::Found, tr("found %1")), std::pair(Kind::Improved, tr("improved %1")),
          std::pair(Kind::Reopened, tr("reopened %1"))}) {
        QStringList names;
        for (const CellEvent &change : changes) {
            if (change.kind == kind)
                names << nameOf(trace, change.cell);
        }
        if (names.size() > mostNamed)
            names = names.first(mostNamed - 1) << tr("%1 more").arg(names.size() - mostNamed + 1);
        if (!names.isEmpty())
            clauses << verb.arg(QLocale(QLocale::English).createSeparatedList(names));
    }
    return clauses.isEmpty() ? tr("no neighbour changed") : clauses.join(u"; ");
}

/// Why the search of a leg ends at a step; empty if it goes on.
QString endingAt(const CellTrace &trace, Step step)
{
    const std::size_t leg = trace.legOf(trace.searchAt(step));
    const bool isLast = step == trace.stepCount();
    if (!isLast && trace.legOf(trace.searchAt(step + 1)) == leg)
        return {};
    if (isLast && !trace.solution().result.hasPath()
        && trace.solution().result.failedStop == leg + 1)
        return trace.isTwoWay() ? tr("One side has nothing left open, so there is no path.")
                                : tr("Nothing is left open, so there is no path.");
    QString end = isLast ? tr("the search stops") : tr("this leg ends");
    if (isLast && !trace.solution().result.hasPath())
        end = tr("this leg ends. The next stop is blocked, and there is no path");
    const bool onSight = trace.solution().strategy.stop == Stop::Seen;
    if (trace.isTwoWay())
        return (onSight ? tr("The sides have met at %1, so %2 at once.")
                        : tr("The sides have met at %1, and by their estimates no other meeting is "
                             "cheaper, so %2."))
            .arg(nameOf(trace, trace.solution().result.meetings[leg]), end);
    const QString target = leg + 2 < trace.solution().stops.size()
                               ? tr("the via point")
                               : (trace.solution().result.status == Status::Partial
                                      ? tr("the cell nearest to the goal")
                                      : tr("the goal"));
    return (onSight ? tr("Now %1 is in the open list, so %2 at once.") : tr("It is %1, so %2."))
        .arg(target, end);
}

QString describeCheck(const CellTrace &trace, const CellEvent &taken, const NeighbourCheck &check,
                      NumberStyle number)
{
    const QString name = nameOf(trace, check.cell);
    const QString sum = number.move(taken.g, check.length, check.cost);
    const QString old = number(check.oldG.value_or(0));
    switch (check.kind) {
    case NeighbourCheck::Kind::Wall:
        return (trace.graph().map().isBlocked(check.cell)
                    ? tr("%1 is a wall, so it is skipped.")
                    : tr("%1 is too near a wall, so it is skipped."))
            .arg(name);
    case NeighbourCheck::Kind::Barred:
        return tr("The way to %1 is barred by a corner or a fence, so it is skipped.").arg(name);
    case NeighbourCheck::Kind::Closed:
        return tr("%1 is explored already, so it is skipped.").arg(name);
    case NeighbourCheck::Kind::NotCheaper:
        return tr("%1 is not cheaper this way: %2, and its g is %3.").arg(name, sum, old);
    case NeighbourCheck::Kind::New:
        return tr("%1 is new, and is opened with g %2.").arg(name, sum);
    case NeighbourCheck::Kind::Cheaper:
        return tr("%1 is cheaper this way: %2, and its g was %3.").arg(name, sum, old);
    case NeighbourCheck::Kind::Reopened:
        break;
    }
    return tr("%1 was explored, but is cheaper this way: %2, and its g was %3. It is reopened.")
        .arg(name, sum, old);
}

QString describeStep(const CellTrace &trace, Step step, NumberStyle number)
{
    number = number.on(trace.graph());
    if (trace.stepCount() == 0)
        return trace.solution().outcome();
    if (step == 0)
        return trace.isTwoWay() ? tr("Only the start and the goal are open.")
                                : tr("Only the start is open.");
    const CellEvent taken = trace.takenAt(step);
    const std::size_t leg = trace.legOf(taken.search);
    // g starts again from 0 at each via point.
    const QString prefix = trace.solution().stops.size() > 2
                               ? tr("Leg %1 of %2, counted from its own start. ")
                                     .arg(leg + 1)
                                     .arg(trace.solution().stops.size() - 1)
                               : QString();
    const bool isTarget = !trace.isTwoWay() && taken.cell == trace.solution().stops[leg + 1];
    return (prefix
            + tr("Took %1 for the %2")
                  .arg(nameOf(trace, taken.cell), reasonForTaking(trace, taken, number))
            + (isTarget ? QString() : QStringLiteral(": ") + listChanges(trace, step))
            + QStringLiteral(". ") + endingAt(trace, step))
        .trimmed();
}

} // namespace

QString CellTrace::story(PlaybackPosition position, NumberStyle number) const
{
    const CellTrace &trace = *this;
    if (position.part == 0)
        return describeStep(trace, position.step, number);
    number = number.on(trace.graph());
    const CellEvent taken = trace.takenAt(position.step + 1);
    if (position.part == 1)
        return tr("Step %1 takes %2 for the %3, and marks it explored.")
            .arg(countText(taken.step), nameOf(trace, taken.cell),
                 reasonForTaking(trace, taken, number));
    const std::vector<NeighbourCheck> checks = trace.checksAt(taken.step);
    return (trace.hasJumped() ? tr("Jump point %1 of %2. ") : tr("Neighbour %1 of %2. "))
               .arg(position.part - 1)
               .arg(checks.size())
           + describeCheck(trace, taken, checks.at(position.part - 2), number);
}

QString describeEstimate(const CellTrace &trace, const CellEvent &state, NumberStyle number)
{
    const Strategy &strategy = trace.solution().strategy;
    const Graph &graph = trace.graph();
    QStringList lines;
    if (strategy.algorithm == Algorithm::DepthFirst)
        lines << tr("g counts moves. Depth-first has no use for h or f.");
    else if (strategy.algorithm == Algorithm::Greedy)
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
        lines << tr("h is the distance, %1, times the lowest cost on the map, %2.")
                     .arg(number.on(graph)(trace.h(state.cell, state.search) / graph.cheapest()),
                          shortNumber(graph.cheapest()));
    return lines.join(u'\n');
}

GuessResult judgeGuess(const CellTrace &trace, Step step, CellId guess, NumberStyle number)
{
    number = number.on(trace.graph());
    const CellEvent next = trace.takenAt(step + 1);
    const QString name = nameOf(trace, guess);
    if (guess == next.cell)
        return {true, tr("Right. %1 has the %2.").arg(name, reasonForTaking(trace, next, number))};
    const std::optional<CellEvent> state = trace.stateAt(guess, step, next.search);
    const std::optional<CellEvent> opposite =
        trace.isTwoWay() ? trace.stateAt(guess, step, next.search ^ 1) : std::nullopt;
    if (!trace.graph().isOpen(guess))
        return {false, tr("No. Nothing can stand on %1.").arg(name)};
    if (opposite && opposite->isOpen() && !(state && state->isOpen()))
        return {false, tr("No. The sides take turns, and it is the turn of %1.")
                           .arg(sideOf(trace, next.search))};
    if (!state && !opposite)
        return {false,
                tr("No. %1 has not been found yet, and only an open cell can be taken.").arg(name)};
    if (!state || !state->isOpen())
        return {false,
                tr("No. %1 is explored already, and only an open cell can be taken.").arg(name)};
    if (trace.solution().strategy.algorithm == Algorithm::DepthFirst)
        return {false, tr("No. %1 is open, but another cell was found after it.").arg(name)};
    if (!isDearer(trace.f(*state), trace.f(next)))
        return {
            false,
            tr("Nearly. %1 has the lowest %2, %3, but so has another cell, which wins the tie %4.")
                .arg(name, measureOf(trace), rankOf(trace, next, number),
                     trace.solution().strategy.tieBreak == TieBreak::LargerG
                             && trace.solution().strategy.algorithm != Algorithm::BreadthFirst
                             && !isDearer(next.g, state->g)
                         ? tr("by coming first on the map")
                         : tieRuleOf(trace.solution().strategy))};
    while (number.decimals < 9 && rankOf(trace, *state, number) == rankOf(trace, next, number))
        ++number.decimals;
    return {false, tr("No. The %2 of %1 is %3, and another open cell has only %4.")
                       .arg(name, measureOf(trace), rankOf(trace, *state, number),
                            rankOf(trace, next, number))};
}

QString describeEvent(const CellTrace &trace, const CellEvent &event, NumberStyle number)
{
    number = number.on(trace.graph());
    if (event.kind == Kind::Explored)
        return tr("Explored: %1").arg(reasonForTaking(trace, event, number));
    if (event.parent == noCell)
        return tr("Opened: a search starts here");
    const std::array texts = {tr("Found from %1: g %2"), tr("Improved from %1: g %2"),
                              tr("Reopened from %1: g %2")};
    return texts[std::size_t(event.kind)].arg(trace.graph().shape().cellName(event.parent),
                                              number(event.g));
}

} // namespace pathsmith
