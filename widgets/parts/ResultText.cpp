#include "widgets/parts/ResultText.h"

namespace pathsmith {

namespace {

QString exploredText(const SearchResult &result)
{
    return tr("%1 explored").arg(countText(qint64(result.expanded - result.reopened)))
           + (result.reopened > 0 ? tr(", %1 reopened").arg(countText(qint64(result.reopened)))
                                  : QString());
}

/// What a repair explores says nothing of the algorithm, so it is left out.
QString workText(const Solution &solution)
{
    const SearchResult &result = solution.result;
    const double wait = result.prepareMilliseconds + result.milliseconds;
    const QString time = wait >= 1000
                             ? tr("%1 s").arg(shortNumber(wait / 1000, 2))
                             : tr("%1 ms").arg(shortNumber(std::max(wait, 0.01), wait < 1 ? 1 : 2));
    if (result.milliseconds == 0)
        return exploredText(result);
    if (!solution.isRepaired)
        return exploredText(result) + QStringLiteral(" · ") + time;
    return result.hasPath() ? tr("repaired in %1").arg(time) : time;
}

QString excessText(double cost, double cheapest, NumberStyle number)
{
    if (cheapest <= 0)
        return number.total(cost);
    return tr("%1 (%2%)")
        .arg(number.total(cost - cheapest), shortNumber((cost / cheapest - 1) * 100, 2));
}

void addComparisons(QStringList &notes, const Solution &solution, const CostAnalysis &analysis,
                    NumberStyle number)
{
    const double cost = solution.result.cost;
    if (analysis.better)
        notes << tr("This path costs %1 more than the cheapest, which costs %2.")
                     .arg(excessText(cost, analysis.better->cost, number),
                          number.total(analysis.better->cost));
    else if (solution.guarantee.level != Guarantee::Optimal && !solution.graph().isAnyAngle())
        notes << tr("As it happens, no path is cheaper.");
    if (analysis.freeCost && isDearer(cost, *analysis.freeCost))
        notes << tr("This way costs %1 more than the one with no via points.")
                     .arg(excessText(cost, *analysis.freeCost, number));
    else if (analysis.freeCost)
        notes << tr("The via points cost nothing extra.");
}

QString strategyText(const Strategy &strategy)
{
    QString text = labelOf(strategy.algorithm);
    if (strategy.usesHeuristic() && strategy.heuristic != Heuristic::Auto)
        text += QStringLiteral(", ") + labelOf(strategy.heuristic);
    if (strategy.usesWeight() && strategy.weight != 1)
        text += tr(", weight %1").arg(shortNumber(strategy.weight));
    if (strategy.tieBreak != TieBreak::LargerG)
        text += tr(", ties: %1").arg(labelOf(strategy.tieBreak).toLower());
    if (strategy.reopen == Reopen::No)
        text += tr(", no reopening");
    if (strategy.stop == Stop::Seen)
        text += tr(", stops on sight");
    return text;
}

} // namespace

QString unitText(const QString &unit)
{
    return unit.isEmpty() ? tr("No unit") : unit.simplified();
}

QString searchText(const Solution &solution)
{
    const Graph &graph = solution.graph();
    return (graph.shape().supports(Setting::Travel)
                ? labelOf(graph.movement().travel) + QStringLiteral(" · ")
                : QString())
           + strategyText(solution.strategy);
}

QString outcomeText(const Solution &solution, NumberStyle number)
{
    const SearchResult &result = solution.result;
    return (result.hasPath() ? tr("cost %1").arg(number.total(result.cost))
                             : labelOf(result.status).toLower())
           + (solution.isRepaired ? QString() : QStringLiteral(", ") + exploredText(result));
}

QString sideText(const SearchSetup &setup, const LiveSearch &live, Side side)
{
    if (setup.followsOrder(side))
        return side == Side::A
                   ? tr("%1, with your ties").arg(labelOf(setup.settings(side).search.algorithm))
                   : tr("Your search");
    const Strategy &asked = setup.settings(side).search;
    const auto &search = live.session(side).search();
    QString text = strategyText(search ? search->solution.strategy : asked);
    if (search && search->solution.strategy.algorithm != asked.algorithm)
        text = tr("%1, in place of %2").arg(text, labelOf(asked.algorithm).toLower());
    if (setup.project().map.shape->supports(Setting::Travel))
        text = labelOf(setup.settings(side).movement.travel) + QStringLiteral(" · ") + text;
    return setup.project().units.empty()
               ? text
               : unitText(setup.unit(side)) + QStringLiteral(" · ") + text;
}

QString effortText(const Solution &solution)
{
    const SearchResult &result = solution.result;
    // A radius rounds each corner with many small bends.
    if (!result.hasPath()
        || (solution.graph().isAnyAngle() && solution.graph().movement().agentRadius > 0))
        return workText(solution);
    if (solution.graph().isAnyAngle())
        return countText(std::max<qint64>(std::ssize(solution.line->points) - 2, 0), tr("%1 bend"),
                         tr("%1 bends"))
               + QStringLiteral(" · ") + workText(solution);

    // With reopenings too, the line would not fit the panel.
    if (result.reopened > 0)
        return workText(solution);
    return countText(std::ssize(result.path) - 1, tr("%1 move"), tr("%1 moves"))
           + QStringLiteral(" · ") + workText(solution);
}

QString briefResultText(const SearchSession &session, NumberStyle number)
{
    switch (session.state()) {
    case SearchSession::State::NoRoute:
        return tr("No route");
    case SearchSession::State::Searching:
    case SearchSession::State::Repairing:
    case SearchSession::State::RepairOutdated:
        return tr("Searching…");
    case SearchSession::State::Cancelled:
        return tr("Cancelled");
    case SearchSession::State::Failed:
        return tr("Failed");
    case SearchSession::State::Done:
        break;
    }
    const Solution &solution = session.search()->solution;
    const SearchResult &result = solution.result;
    if (solution.line && solution.graph().shape().placesArePoints()
        && !solution.graph().isAnyAngle())
        return tr("cost %1, or %2 pulled tight · %3")
            .arg(number.total(result.cost), number.total(solution.line->cost), workText(solution));
    return (result.hasPath() ? tr("cost %1").arg(number.total(result.cost))
                             : labelOf(result.status))
           + QStringLiteral(" · ") + workText(solution);
}

QString runningResultText(const SearchSession &session, Step step, NumberStyle number)
{
    const auto &search = session.search();
    return search && step < search->solution.stepCount()
               ? tr("%1 explored so far").arg(countText(step))
               : briefResultText(session, number);
}

QStringList resultNotes(const SearchSession &session, const std::optional<RobotFrame> &frame,
                        NumberStyle number)
{
    QStringList notes = {session.failure()};
    if (session.state() == SearchSession::State::NoRoute)
        notes << tr("Press S, then click for a start and right-click for a goal.");
    if (session.state() == SearchSession::State::Cancelled)
        notes << tr("The search was stopped before it had an answer.");
    if (session.search()) {
        const Solution &solution = session.search()->solution;
        const bool found = solution.result.hasPath();
        notes << solution.outcome() << solution.note;
        if (found && solution.guarantee.level != Guarantee::Optimal)
            notes << solution.guarantee.reason;
        if (session.analysis())
            addComparisons(notes, solution, *session.analysis(), number);
        if (found && frame)
            notes << tr("The path is %1 m long.")
                         .arg(shortNumber(solution.result.length * frame->resolution));
        if (const double radius = solution.graph().movement().agentRadius; frame && radius >= 1)
            notes << tr("The agent's radius is %1 m.").arg(shortNumber(radius * frame->resolution));
        else if (radius > 0 && !solution.graph().map().unit.isEmpty())
            notes << tr("This unit's radius is %1.").arg(shortNumber(radius));
        if (solution.line && !solution.graph().shape().placesArePoints())
            notes << tr("The smoothed line is %1 long and costs %2.")
                         .arg(shortNumber(solution.line->length),
                              number.total(solution.line->cost));
        else if (solution.line && solution.graph().isAnyAngle())
            notes << tr("The line is %1 long.").arg(shortNumber(solution.line->length));
        else if (solution.line)
            notes << tr("The cost and its guarantee are for the path through the centres, %1 long. "
                        "The tight line is %2 long.")
                         .arg(shortNumber(solution.result.length),
                              shortNumber(solution.line->length));
    }
    notes.removeAll(QString());
    return notes;
}

} // namespace pathsmith
