#include "core/analysis/Narration.h"

#include "core/sight/SightTrace.h"

namespace pathsmith {

namespace {

using Kind = CellEvent::Kind;

QString reasonForTaking(const Solution &solution, const CellEvent &event, NumberStyle number)
{
    const QString value = number(solution.trace->f(event));
    switch (solution.strategy.algorithm) {
    case Algorithm::Dijkstra:
        return tr("lowest g, %1").arg(value);
    case Algorithm::Greedy:
        return tr("lowest h, %1").arg(value);
    case Algorithm::BreadthFirst:
        return tr("fewest moves, %1").arg(shortNumber(event.g));
    case Algorithm::Bidirectional:
        return (solution.trace->directionOf(event.sweep) == Direction::Forward
                    ? tr("lowest f on the start's side, %1")
                    : tr("lowest f on the goal's side, %1"))
            .arg(value);
    default:
        return tr("lowest f, %1").arg(value);
    }
}

QString nameOf(const Solution &solution, CellId cell)
{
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

} // namespace

QString NumberStyle::operator()(double value) const
{
    if (timesTen)
        return shortNumber(value * 10, value < 0.1 ? 2 : 1);
    return shortNumber(value, value < 100 ? 3 : 4);
}

QString describeStep(const Solution &solution, Step step, NumberStyle number)
{
    if (solution.stepCount() == 0)
        return solution.outcome();
    if (solution.sights)
        return describeSight(solution, step, number);
    const Trace &trace = *solution.trace;
    if (step == 0)
        return trace.isTwoWay() ? tr("Only the start and the goal are open.")
                                : tr("Only the start is open.");
    const CellEvent taken = {Kind::Explored,      step,           trace.cellAt(step), noCell,
                             trace.sweepAt(step), trace.gAt(step)};
    const bool last = step == trace.stepCount();
    QString effect = listChanges(solution, step);
    if (last && !solution.result.hasPath())
        effect = tr("nothing is left open, so there is no path");
    else if (last && solution.result.status == Status::Partial)
        effect = tr("the cell nearest to the goal has been reached, so the search stops");
    else if (last && trace.isTwoWay())
        effect = tr("the two sides have met, and no open cell promises better");
    else if (last)
        effect = tr("it is the goal, so the search stops");
    // g starts again from 0 at each via point.
    const std::size_t leg = taken.sweep / (trace.isTwoWay() ? 2 : 1) + 1;
    const QString prefix = solution.stops.size() > 2
                               ? tr("Leg %1 of %2, counted from its own start. ")
                                     .arg(leg)
                                     .arg(solution.stops.size() - 1)
                               : QString();
    return prefix
           + tr("Took %1 for the %2: %3.")
                 .arg(nameOf(solution, taken.cell), reasonForTaking(solution, taken, number),
                      effect);
}

QString describeEvent(const Solution &solution, const CellEvent &event, NumberStyle number)
{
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
