#include "core/verify/Judge.h"

#include "core/map/Grid.h"
#include "core/verify/ReplayedSearch.h"

namespace pathsmith {

namespace {

QString positionName(QPoint position)
{
    return QStringLiteral("%1,%2").arg(position.x()).arg(position.y());
}

/// Why a move between two open cells cannot be made.
std::pair<FaultKind, QString> whyIllegal(const Graph &graph, const Grid &grid, CellId from,
                                         CellId to)
{
    const QString fromName = positionName(grid.position(from));
    const QString toName = positionName(grid.position(to));
    int move = 0;
    while (move < grid.moveCount() && grid.neighbour(from, move) != to)
        ++move;
    if (move == grid.moveCount())
        return {FaultKind::Jump,
                tr("jumps from %1 to %2, which are not neighbours").arg(fromName, toName)};
    if (move < grid.edgeCount())
        return {FaultKind::Fence, tr("crosses the fence between %1 and %2").arg(fromName, toName)};
    if (!graph.hasCornerMoves())
        return {FaultKind::Corner,
                tr("goes diagonally from %1 to %2, but this map has no diagonal moves")
                    .arg(fromName, toName)};
    const QPointF middle = (grid.centre(from) + grid.centre(to)) / 2;
    for (int beside = 0; beside < grid.moveCount(); ++beside) {
        if (const CellId cell = grid.neighbour(from, beside);
            cell != noCell && !graph.isOpen(cell) && norm(grid.centre(cell) - middle) < 1.01)
            return {FaultKind::Corner,
                    tr("cuts the corner of the wall at %1").arg(positionName(grid.position(cell)))};
    }
    return {FaultKind::Corner, tr("cuts a corner between %1 and %2").arg(fromName, toName)};
}

bool isBeside(const Graph &graph, CellId cell, CellId other)
{
    for (int move = 0; move < graph.shape().moveCount(); ++move) {
        if (graph.shape().neighbour(cell, move) == other)
            return true;
    }
    return graph.links().between(cell, other) != nullptr;
}

/// Both with as many digits as it takes to tell them apart.
std::pair<QString, QString> apart(double a, double b)
{
    int digits = 4;
    while (digits < 10 && shortNumber(a, digits) == shortNumber(b, digits))
        ++digits;
    return {shortNumber(a, digits), shortNumber(b, digits)};
}

QString whyNotLeast(const ReplayedSearch &search, const Strategy &strategy, const Grid &grid,
                    CellId taken, CellId best)
{
    const QString takenName = positionName(grid.position(taken));
    const QString bestName = positionName(grid.position(best));
    if (strategy.algorithm == Algorithm::DepthFirst)
        return tr("took %1, while %2 was open and had been found later").arg(takenName, bestName);
    const QString measure = strategy.algorithm == Algorithm::Greedy
                                ? tr("h")
                                : (strategy.usesHeuristic() ? tr("f") : tr("g"));
    const auto [takenValue, bestValue] = apart(search.f(taken), search.f(best));
    return tr("took %1 with %2 = %3, while %4 was open with %2 = %5")
        .arg(takenName, measure, takenValue, bestName, bestValue);
}

/// Holds printed numbers against the true ones. They may be rounded, or ten times ours.
class NumberCheck {
public:
    explicit NumberCheck(std::span<const Answer::Numbers> numbers) : m_numbers(numbers)
    {
        for (const Answer::Numbers &each : numbers) {
            for (const double value : each) {
                while (m_unit > 1e-4
                       && std::abs(value / m_unit - std::round(value / m_unit)) > 1e-6)
                    m_unit /= 10;
            }
        }
    }

    void check(std::size_t index, QPoint position, const ReplayedSearch &search, CellId cell)
    {
        if (m_numbers.empty() || !m_report.isEmpty())
            return;
        const Answer::Numbers ours = {search.g(cell), search.h(cell), search.f(cell)};
        for (std::size_t term = 0; term < ours.size() && m_report.isEmpty(); ++term) {
            const double theirs = m_numbers[index][term];
            if (m_scale == 0 && ours[term] > 0 && !std::isnan(theirs))
                m_scale = std::abs(theirs / ours[term] - 10) < 0.5 ? 10 : 1;
            const double expected = ours[term] * std::max(m_scale, 1.0);
            // DFS has no f to speak of.
            if (ours[term] < 0
                || !(std::abs(theirs - expected) > m_unit / 2 + 1e-9 + search.roundingAt(expected)))
                continue;
            const auto [given, right] = apart(theirs, expected);
            m_report = tr("At step %1, %2 has %3 = %4, where it should be %5.")
                           .arg(countText(qint64(index) + 1), positionName(position),
                                QString(QChar("ghf"[term])), given, right);
        }
    }

    const QString &report() const { return m_report; }

private:
    std::span<const Answer::Numbers> m_numbers;
    double m_unit = 1;  ///< Of the last digit that is printed.
    double m_scale = 0; ///< 0 until it is known.
    QString m_report;
};

AnswerFault faultAt(FaultKind kind, std::size_t index, QPoint position, const QString &deed)
{
    return {kind, index, position, tr("Step %1 %2.").arg(countText(qint64(index) + 1), deed)};
}

std::optional<AnswerFault> replay(ReplayedSearch &search, const Grid &grid,
                                  const Strategy &strategy, CellId goal,
                                  std::span<const QPoint> positions, NumberCheck &numbers,
                                  const Progress &progress)
{
    const auto isLeast = [&](CellId cell, CellId best) {
        return best == noCell || cell == best
               || search.f(cell) <= search.f(best) + search.roundingAt(search.f(best));
    };
    const auto hasSeenGoal = [&] { return strategy.stop == Stop::Seen && search.isFound(goal); };
    bool hasTakenGoal = false;
    for (std::size_t index = 0; index < positions.size(); ++index) {
        if (index % 65536 == 0)
            progress.check();
        const CellId cell = grid.cellIdOrNone(positions[index]);
        const auto fault = [&](FaultKind kind, const QString &deed) {
            return faultAt(kind, index, positions[index], deed.arg(positionName(positions[index])));
        };
        if (hasTakenGoal || (hasSeenGoal() && cell != goal))
            return fault(FaultKind::WentOn,
                         tr("took %1, though the search had already reached the goal"));
        if (cell == noCell || !search.isFound(cell))
            return fault(FaultKind::NotOpen,
                         tr("took %1, which was not open: no explored cell leads to it"));
        if (!search.isOpen(cell) && !search.mayBeReopened(cell))
            return fault(FaultKind::Again,
                         tr("took %1 again, though no cheaper way to it had turned up"));
        numbers.check(index, positions[index], search, cell);
        if (const CellId best = search.best(); !hasSeenGoal() && !isLeast(cell, best))
            return faultAt(FaultKind::NotLeast, index, positions[index],
                           whyNotLeast(search, strategy, grid, cell, best));
        hasTakenGoal = cell == goal;
        search.expand(cell);
    }
    // The goal may be left out at the end.
    const CellId best = search.best();
    if (hasTakenGoal || hasSeenGoal() || best == noCell
        || (search.isOpen(goal) && isLeast(goal, best)))
        return std::nullopt;
    return faultAt(FaultKind::StoppedEarly, positions.size() - 1, positions.back(),
                   tr("is the last, but the search should go on to %1")
                       .arg(positionName(grid.position(best))));
}

} // namespace

template <> std::span<const Choice> choices<FaultKind>()
{
    static constexpr auto all = std::to_array<Choice>({
        {"off-map", "Off the map", "A cell is not on the map."},
        {"wall", "In a wall", "A cell is blocked."},
        {"fence", "Over a fence", "A move crosses a fence."},
        {"corner", "Past a corner", "A move passes a corner that the rules forbid."},
        {"jump", "A jump", "Two cells in a row are not neighbours."},
        {"ends", "Wrong ends", "The path does not join the route's stops."},
        {"not-open", "Not open", "A cell was taken that had not been found."},
        {"not-least", "Not the best", "A cell was taken while a better one was open."},
        {"again", "Taken again", "A cell was taken twice for no reason."},
        {"stopped-early", "Stopped early", "The search ended while it had better cells to take."},
        {"went-on", "Went on", "The search did not end at the goal."},
    });
    return all;
}

PathJudgement judgePath(const Graph &graph, std::span<const CellId> stops,
                        std::span<const QPoint> positions)
{
    const Grid &grid = requireGrid(graph.shape());
    PathJudgement judged = {{}, {stops.front()}};
    if (!graph.isOpen(stops.front()))
        judged.fault =
            faultAt(FaultKind::Wall, 0, grid.position(stops.front()),
                    tr("starts in the wall at %1").arg(positionName(grid.position(stops.front()))));
    std::size_t nextStop = 1;
    for (std::size_t index = 0; index < positions.size(); ++index) {
        const CellId from = judged.cells.back();
        const CellId cell = grid.cellIdOrNone(positions[index]);
        const auto fail = [&](FaultKind kind, const QString &deed) {
            if (!judged.fault)
                judged.fault = faultAt(kind, index, positions[index], deed);
        };
        if (cell == noCell) {
            fail(FaultKind::OffMap,
                 tr("goes to %1, which is off the map").arg(positionName(positions[index])));
            break;
        }
        if (index == 0 && cell != from && !isBeside(graph, from, cell)) {
            fail(FaultKind::Ends,
                 tr("is at %1, but the route starts at %2")
                     .arg(positionName(positions[0]), positionName(grid.position(from))));
            judged.cells.clear();
        } else if (!graph.isOpen(cell)) {
            fail(FaultKind::Wall,
                 (graph.map().isBlocked(cell) ? tr("goes into the wall at %1")
                                              : tr("goes to %1, which is too near a wall"))
                     .arg(positionName(positions[index])));
        } else if (cell != from && !judged.fault) {
            const double cost = graph.stepBetween(from, cell).cost;
            judged.cost += cost;
            if (std::isinf(cost))
                std::apply(fail, whyIllegal(graph, grid, from, cell));
        }
        if (judged.cells.empty() || cell != from)
            judged.cells.push_back(cell);
        while (nextStop + 1 < stops.size() && (cell == stops[nextStop] || from == stops[nextStop]))
            ++nextStop;
    }
    if (!judged.fault && (nextStop + 1 < stops.size() || judged.cells.back() != stops.back()))
        judged.fault = faultAt(FaultKind::Ends, positions.size() - 1, positions.back(),
                               (nextStop + 1 < stops.size()
                                    ? tr("is the last, but the path has not been through %1")
                                    : tr("is the last, but the goal is at %1"))
                                   .arg(positionName(grid.position(stops[nextStop]))));
    return judged;
}

OrderJudgement judgeOrder(const Graph &graph, const Strategy &strategy, CellId start, CellId goal,
                          std::span<const QPoint> positions,
                          std::span<const Answer::Numbers> numbers,
                          const std::shared_ptr<const Landmarks> &landmarks,
                          const Progress &progress)
{
    using enum ReplayedSearch::Stacking;
    const auto judge = [&](ReplayedSearch::Stacking stacking) -> OrderJudgement {
        ReplayedSearch search(graph, strategy, start, goal, landmarks, stacking);
        NumberCheck check(numbers);
        const std::optional<AnswerFault> fault =
            replay(search, requireGrid(graph.shape()), strategy, goal, positions, check, progress);
        return {fault, check.report()};
    };
    OrderJudgement first = judge(Once);
    if (!first.fault || strategy.algorithm != Algorithm::DepthFirst)
        return first;
    OrderJudgement second = judge(EachTime);
    return !second.fault || second.fault->index > first.fault->index ? second : first;
}

} // namespace pathsmith
