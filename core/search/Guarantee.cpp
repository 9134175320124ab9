#include "core/search/Guarantee.h"

#include "core/search/Estimate.h"

namespace pathsmith {

namespace {

constexpr double justOverOne = 1 + 1e-12;

/// The most by which a heuristic overrates any of the first `count` moves. All of them but the
/// squared one obey the triangle inequality, so no longer path is overrated by more.
double overshoot(const Graph &graph, Heuristic heuristic, int count)
{
    if (heuristic == Heuristic::Squared)
        return std::numeric_limits<double>::max();
    const Shape &shape = graph.shape();
    const double diagonal = assumedDiagonal(shape, graph.movement());
    const std::vector<QPointF> vectors = shape.moveVectors();
    double worst = 0;
    for (int move = 0; move < count; ++move) {
        const bool priced =
            move >= shape.movesUnder(Diagonal::Never) && shape.supports(Setting::DiagonalCost);
        worst = std::max(worst, heuristicLength(heuristic, shape.alongAxes(vectors[move]), diagonal)
                                    / (priced ? diagonal : norm(vectors[move])));
    }
    return worst;
}

/// The most by which a heuristic overrates any link.
double linkOvershoot(const Graph &graph, Heuristic heuristic)
{
    const Shape &shape = graph.shape();
    double worst = 0;
    for (const DirectedLink &directed : graph.links().all()) {
        const double guess =
            graph.cheapest()
            * heuristicLength(
                heuristic, shape.alongAxes(shape.centre(directed.to) - shape.centre(directed.from)),
                assumedDiagonal(shape, graph.movement()));
        worst = std::max(worst, directed.cost > 0 ? guess / directed.cost
                                                  : std::numeric_limits<double>::max());
    }
    return worst;
}

QString whyOverestimates(const Graph &graph, Heuristic heuristic)
{
    if (heuristic != Heuristic::Squared && linkOvershoot(graph, heuristic) > justOverOne)
        return tr("%1 overestimates, since a link is cheaper than the distance that it spans.")
            .arg(labelOf(heuristic));
    if (heuristic == Heuristic::Squared)
        return tr("A squared distance overestimates, and more so the further away the goal is.");
    if (overshoot(graph, heuristic, graph.shape().movesUnder(Diagonal::Never)) > justOverOne)
        return tr("%1 overestimates the slanted moves of this shape.").arg(labelOf(heuristic));
    if (heuristic == Heuristic::Euclidean)
        return tr("Euclidean overestimates when a diagonal is shorter than √2.");
    return tr("%1 overestimates when diagonal moves are allowed.").arg(labelOf(heuristic));
}

bool hasEqualMoves(const Graph &graph, int moves)
{
    return graph.shape().isRegular()
           && std::all_of(graph.moveTable(), graph.moveTable() + moves,
                          [](const Move &move) { return move.length == 1; });
}

/// Whether the first way to the goal that an optimal search sees is sure to be the one that it
/// keeps.
bool firstSightIsBest(const Graph &graph, const Strategy &strategy)
{
    if (strategy.algorithm == Algorithm::BreadthFirst)
        return true;
    if (strategy.algorithm == Algorithm::Bidirectional || !graph.links().isEmpty())
        return false;
    const bool isBlind =
        !strategy.usesHeuristic() || strategy.heuristic == Heuristic::Zero || strategy.weight == 0;
    const bool isAuto = strategy.usesHeuristic() && strategy.heuristic == Heuristic::Auto;
    // Either h is exact for the last move, or all last moves cost the same and have the same h.
    return (isAuto && strategy.weight == 1 && graph.isUniform())
           || ((isBlind || isAuto)
               && hasEqualMoves(graph, graph.shape().movesUnder(graph.diagonal()))
               && (graph.isUniform() || graph.enteredShare() == 1));
}

GuaranteeWithReason breadthFirstGuarantee(const Graph &graph, int moves)
{
    const bool sameLengths = hasEqualMoves(graph, moves);
    const bool sameLinks =
        std::ranges::all_of(graph.links().all(), [&](const DirectedLink &directed) {
            return directed.cost == graph.cheapest();
        });
    if (sameLengths && sameLinks && graph.isUniform())
        return {Guarantee::Optimal,
                tr("Every move costs the same, so the fewest are the cheapest.")};
    return {Guarantee::None, tr("Breadth-first counts moves, and here they differ in cost.")};
}

} // namespace

template <> std::span<const Choice> choices<Guarantee>()
{
    static constexpr auto all = std::to_array<Choice>({
        {"optimal", "Optimal", "No path is cheaper."},
        {"bounded", "Bounded", "The path costs at most the weight times the optimum."},
        {"none", "No guarantee", "The path may cost any amount more than the optimum."},
    });
    return all;
}

GuaranteeWithReason guaranteeOf(const Graph &graph, const Strategy &strategy)
{
    if (strategy.stop == Stop::Seen) {
        Strategy patient = strategy;
        patient.stop = Stop::Taken;
        GuaranteeWithReason guarantee = guaranteeOf(graph, patient);
        if (guarantee.level == Guarantee::None
            || (guarantee.level == Guarantee::Optimal && firstSightIsBest(graph, strategy)))
            return guarantee;
        return {Guarantee::None,
                strategy.algorithm == Algorithm::Bidirectional
                    ? tr("The first meeting of the two sides may not be the cheapest.")
                    : tr("The first way to the goal that is seen may not be the cheapest.")};
    }
    // Every estimate that is never too high here is also consistent. So not reopening costs no
    // optimum, and keeps a weight's bound (Likhachev, Gordon and Thrun, 2003).
    const int moves = graph.shape().movesUnder(graph.diagonal());
    if (strategy.algorithm == Algorithm::BreadthFirst)
        return breadthFirstGuarantee(graph, moves);
    if (strategy.algorithm == Algorithm::DepthFirst)
        return {Guarantee::None, tr("Depth-first keeps the first way that it comes upon.")};
    if (strategy.algorithm == Algorithm::Greedy)
        return {Guarantee::None, tr("Greedy search ignores the cost so far.")};
    if (!strategy.usesHeuristic() || strategy.heuristic == Heuristic::Zero || strategy.weight == 0)
        return {Guarantee::Optimal, tr("Cells are taken in order of their true cost.")};

    const bool tight =
        strategy.heuristic == Heuristic::Auto || strategy.heuristic == Heuristic::Landmarks;
    const double worst = tight ? 1
                               : std::max(overshoot(graph, strategy.heuristic, moves),
                                          linkOvershoot(graph, strategy.heuristic));
    if (worst <= justOverOne / strategy.weight)
        return {Guarantee::Optimal, tr("The estimate never exceeds the true cost.")};
    if (worst > justOverOne)
        return {Guarantee::None, whyOverestimates(graph, strategy.heuristic)};
    if (strategy.algorithm == Algorithm::Bidirectional)
        return {Guarantee::None, tr("With a weight above 1, the two searches may stop too early.")};
    return {Guarantee::Bounded,
            tr("With this weight, the path costs at most %1 times as much as the cheapest.")
                .arg(shortNumber(strategy.weight, 6))};
}

} // namespace pathsmith
