#include "core/map/Grid.h"
#include "core/search/Pathfinder.h"
#include "core/verify/Verdict.h"

namespace pathsmith {

namespace {

std::vector<QPoint> positionsOf(const Answer &answer, PairReading reading, const Grid &grid,
                                std::span<const CellId> stops)
{
    const auto isWhole = [](QPointF pair) {
        return pair.x() == std::floor(pair.x()) && pair.y() == std::floor(pair.y());
    };
    // Fractions are points of the map, as in the trace of a search over triangles.
    const bool arePoints = !std::ranges::all_of(answer.pairs, isWhole);
    std::vector<QPoint> positions;
    positions.reserve(answer.pairs.size());
    QPoint at = stops.empty() ? QPoint() : grid.position(stops.front());
    for (std::size_t index = 0; index < answer.pairs.size(); ++index) {
        constexpr double farthest = 1e6;
        const QPointF &given =
            answer.pairs[reading.isReversed ? answer.pairs.size() - 1 - index : index];
        QPointF pair(std::clamp(given.x(), -farthest, farthest),
                     std::clamp(given.y(), -farthest, farthest));
        pair = (reading.order == PairOrder::Yx ? pair.transposed() : pair)
               - QPointF(reading.base, reading.base);
        if (answer.form != Answer::Form::Directions)
            at = arePoints ? grid.positionAt(pair) : pair.toPoint();
        else if (grid.cellIdOrNone(at) != noCell)
            at = grid.stagger() ? grid.positionAt(grid.centreAt(at) + pair / norm(pair))
                                : at + pair.toPoint();
        positions.push_back(at);
    }
    return positions;
}

/// The likeliest come first.
std::vector<PairReading> readingsOf(const Answer &answer, AnswerKind kind,
                                    std::optional<PairOrder> order, bool hasRoute)
{
    std::vector<PairReading> readings;
    for (const bool isReversed : {false, true}) {
        for (const int base : {0, 1}) {
            for (const PairOrder each : {PairOrder::Xy, PairOrder::Yx}) {
                const bool fitsForm = answer.form == Answer::Form::Pairs
                                          ? each == order.value_or(each)
                                          : base == 0 && each == PairOrder::Xy;
                const bool mayRunBackwards =
                    kind == AnswerKind::Path && hasRoute && answer.form != Answer::Form::Positions;
                if (fitsForm && (!isReversed || mayRunBackwards))
                    readings.push_back({each, base, isReversed});
            }
        }
    }
    return readings;
}

/// Judges the readings of one answer.
class Examiner {
public:
    Examiner(const Problem &problem, Answer answer, Progress &progress)
        : m_answer(std::move(answer)), m_grid(requireGrid(*problem.map.shape)),
          m_graph(std::make_shared<const Graph>(problem.map, problem.settings.movement, progress)),
          m_strategy(problem.settings.search), m_stops(cellsOf(m_grid, problem.query.stops)),
          m_progress(progress)
    {}

    std::vector<QPoint> positions(PairReading reading) const
    {
        return positionsOf(m_answer, reading, m_grid, m_stops);
    }

    /// Goes over to all the pairs of the text. False if there are no others.
    bool takeAllPairs()
    {
        m_answer.pairs.swap(m_answer.allPairs);
        return !m_answer.pairs.empty();
    }

    /// Nothing where no reading fits.
    std::optional<Verdict> best(AnswerKind kind, std::optional<PairOrder> order)
    {
        std::optional<Verdict> best;
        Merit bestMerit;
        for (const PairReading reading : readingsOf(m_answer, kind, order, !m_stops.empty())) {
            const std::vector<QPoint> cells = positions(reading);
            const int fit = fitOf(cells, kind);
            if (fit == 0)
                continue;
            Verdict verdict = judge(kind, reading, cells);
            if (verdict.isRight()) {
                if (!order && kind == AnswerKind::Path)
                    verdict.otherFinding = findingIfSwapped(reading, fit);
                return verdict;
            }
            const Merit merit = {!verdict.fault, fit, verdict.fault ? verdict.fault->index : 0};
            if (!best || merit > bestMerit) {
                best = std::move(verdict);
                bestMerit = merit;
            }
        }
        return best;
    }

    /// Whether an illegal path could be an order of search instead.
    bool mayBeAnOrder(const Verdict &path) const
    {
        return canJudgeOrder() && (path.fault->kind == FaultKind::Jump || spreadsLikeASearch(path));
    }

    /// Whether an illegal path jumps about, but each of its cells touches an earlier one.
    bool spreadsLikeASearch(const Verdict &path) const
    {
        std::vector<bool> isNear(m_grid.cellCount());
        int jumps = 0;
        for (std::size_t index = 0; index < path.cells.size(); ++index) {
            const CellId cell = path.cells[index];
            if (index > 0 && !isNear[cell])
                return false;
            bool follows = index == 0;
            for (int move = 0; move < m_grid.moveCount(); ++move) {
                if (const CellId next = m_grid.neighbour(cell, move); next != noCell) {
                    isNear[next] = true;
                    follows = follows || next == path.cells[index - 1];
                }
            }
            jumps += follows ? 0 : 1;
        }
        return jumps >= 2;
    }

private:
    /// Whether it has no fault, how well its ends fit, and how far it gets.
    using Merit = std::tuple<bool, int, std::size_t>;

    bool canJudgeOrder() const
    {
        return m_strategy.algorithm != Algorithm::Bidirectional
               && m_strategy.algorithm != Algorithm::JumpPoint && m_stops.size() <= 2;
    }

    /// How well the ends agree with the route's; 0 for not at all.
    int fitOf(const std::vector<QPoint> &cells, AnswerKind kind) const
    {
        const CellId first = m_grid.cellIdOrNone(cells.front());
        const CellId last = m_grid.cellIdOrNone(cells.back());
        if (m_stops.empty())
            return first != noCell && last != noCell && m_graph->isOpen(first)
                           && m_graph->isOpen(last)
                       ? 1
                       : 0;
        const bool leavesOutStart =
            kind == AnswerKind::Path && first != noCell
            && std::isfinite(m_graph->stepBetween(m_stops.front(), first).cost);
        const int fit =
            (first == m_stops.front() ? 2 : int(leavesOutStart)) + (last == m_stops.back() ? 2 : 0);
        return m_answer.form == Answer::Form::Directions ? 1 + (last == m_stops.back() ? 2 : 0)
                                                         : fit;
    }

    /// Empty unless a path read as x,y has ends that fit row,column as well, and is wrong so.
    QString findingIfSwapped(PairReading reading, int fit)
    {
        if (m_answer.form != Answer::Form::Pairs || reading.order != PairOrder::Xy
            || m_stops.empty())
            return {};
        reading.order = PairOrder::Yx;
        const std::vector<QPoint> cells = positions(reading);
        if (fitOf(cells, AnswerKind::Path) < fit)
            return {};
        const Verdict swapped = judge(AnswerKind::Path, reading, cells);
        return swapped.isRight() ? QString() : swapped.finding();
    }

    Verdict judge(AnswerKind kind, PairReading reading, const std::vector<QPoint> &cells)
    {
        Verdict verdict = {kind, m_answer.form, reading, m_stops};
        if (m_stops.empty())
            verdict.stops = {m_grid.cellIdOrNone(cells.front()), m_grid.cellIdOrNone(cells.back())};
        if (kind == AnswerKind::Path) {
            PathJudgement path = judgePath(*m_graph, verdict.stops, cells);
            verdict.cells = std::move(path.cells);
            verdict.fault = std::move(path.fault);
            verdict.cost = verdict.fault ? std::nullopt : std::optional(path.cost);
            verdict.bestCost = optimumThrough(verdict.stops);
            return verdict;
        }
        if (!canJudgeOrder())
            throw Error(tr("The order of explored cells can be judged only for a search that goes "
                           "one way, cell by cell, with no via points."));
        if (m_strategy.heuristic == Heuristic::Landmarks && !m_landmarks)
            m_landmarks = std::make_shared<const Landmarks>(m_graph, m_progress);
        OrderJudgement order =
            judgeOrder(*m_graph, m_strategy, verdict.stops.front(), verdict.stops.back(), cells,
                       m_answer.numbers, m_landmarks, m_progress);
        verdict.fault = std::move(order.fault);
        verdict.wrongNumber = std::move(order.wrongNumber);
        for (std::size_t index = 0;
             index < cells.size() && m_grid.cellIdOrNone(cells[index]) != noCell; ++index)
            verdict.cells.push_back(m_grid.cellIdOrNone(cells[index]));
        return verdict;
    }

    std::optional<double> optimumThrough(const std::vector<CellId> &stops)
    {
        if (!m_optima.contains(stops)) {
            const SearchResult optimum = findOptimum(m_graph, stops, m_progress);
            m_optima[stops] = optimum.hasPath() ? std::optional(optimum.cost) : std::nullopt;
        }
        return m_optima[stops];
    }

    Answer m_answer;
    const Grid &m_grid;
    GraphPtr m_graph;
    Strategy m_strategy;
    std::vector<CellId> m_stops;
    Progress &m_progress;
    std::shared_ptr<const Landmarks> m_landmarks;
    std::map<std::vector<CellId>, std::optional<double>> m_optima;
};

QString whyNoReadingFits(const Problem &problem, std::array<QPointF, 2> ends, std::size_t count)
{
    const auto nameOf = [](QPointF pair) {
        return shortNumber(pair.x()) + u',' + shortNumber(pair.y());
    };
    const QString found = tr("Its %1 run from %2 to %3")
                              .arg(cellsText(qint64(count)), nameOf(ends[0]), nameOf(ends[1]));
    const std::vector<Place> &stops = problem.query.stops;
    if (stops.empty())
        return tr("%1, but those are not both open cells of the map, however they are read. Print "
                  "columns and rows, like this: [(0, 0), (1, 0), (1, 1)]")
            .arg(found);
    return tr("%1, but the route goes from %2 to %3, and no way of reading the pairs makes them "
              "agree. Print them like this: [(%2), ..., (%3)]")
        .arg(found, placeText(stops.front()), placeText(stops.back()));
}

Verdict judgeCells(const Problem &problem, const QByteArray &text, AnswerHints hints,
                   Progress &progress)
{
    const Shape &shape = *problem.map.shape;
    Answer answer =
        readAnswer(text, problem.map, cellsOf(shape, problem.query.stops), hints.kind, progress);
    if (answer.form == Answer::Form::Directions && problem.query.stops.empty())
        throw Error(tr("It gives directions, which need a route to say where they start."));
    const std::optional<AnswerKind> kind =
        hints.kind && answer.form == Answer::Form::Pairs ? hints.kind : answer.kind;
    const std::optional<PairOrder> order = answer.order ? answer.order : hints.order;
    const std::array ends = {answer.pairs.front(), answer.pairs.back()};
    const std::size_t count = answer.pairs.size();

    Examiner examiner(problem, std::move(answer), progress);
    std::optional<Verdict> verdict = examiner.best(kind.value_or(AnswerKind::Path), order);
    if (!kind && verdict && verdict->fault && examiner.mayBeAnOrder(*verdict)) {
        if (std::optional<Verdict> explored = examiner.best(AnswerKind::Explored, order);
            explored && (explored->isRight() || examiner.spreadsLikeASearch(*verdict)))
            verdict = std::move(explored);
    }
    const std::vector<QPoint> positions = verdict && !verdict->isRight()
                                              ? examiner.positions(verdict->reading)
                                              : std::vector<QPoint>();
    // With no route, a list that lacks its first cell would pass for right too.
    if ((!verdict || !verdict->isRight() || problem.query.stops.empty())
        && examiner.takeAllPairs()) {
        if (std::optional<Verdict> whole =
                examiner.best(verdict ? verdict->kind : kind.value_or(AnswerKind::Path), order);
            whole && whole->isRight())
            return *whole;
    }
    if (!verdict)
        throw Error(whyNoReadingFits(problem, ends, count));
    if (!verdict->isRight()) {
        Problem judged = problem;
        judged.query.stops.clear();
        for (const CellId stop : verdict->stops)
            judged.query.stops.push_back(shape.placeOf(stop));
        verdict->causes = findCauses(judged, verdict->kind, positions, progress);
    }
    return *verdict;
}

/// Empty where the printed cost is the path's own, perhaps rounded or counted in tens.
QString remarkOnCost(double printed, double cost)
{
    const double rounding = printed == std::floor(printed) ? 0.5 : 0.05;
    return std::abs(printed - cost) <= rounding || std::abs(printed / 10 - cost) <= 0.02 * cost
               ? QString()
               : tr("The answer gives its cost as %1, but its steps add up to %2.")
                     .arg(shortNumber(printed), shortNumber(cost));
}

} // namespace

Verdict verifyAnswer(const Problem &problem, const QByteArray &text, AnswerHints hints,
                     Progress &progress)
{
    if (!problem.map.shape->grid())
        throw Error(tr("An answer can be checked only on a grid, and this map is a mesh."));
    if (!problem.query.goals.isPlain())
        throw Error(tr("An answer can be checked only against a route with one goal."));
    if (const std::vector<CellId> stops = cellsOf(*problem.map.shape, problem.query.stops);
        !stops.empty() && hints.kind != AnswerKind::Explored && saysNoPath(text)) {
        const auto graph =
            std::make_shared<const Graph>(problem.map, problem.settings.movement, progress);
        if (!findOptimum(graph, stops, progress).hasPath())
            return {.form = Answer::Form::Positions, .stops = stops};
    }
    Verdict verdict = judgeCells(problem, text, hints, progress);
    if (const std::optional<double> printed = verdict.cost ? printedCost(text) : std::nullopt)
        verdict.wrongNumber = remarkOnCost(*printed, *verdict.cost);
    return verdict;
}

} // namespace pathsmith
