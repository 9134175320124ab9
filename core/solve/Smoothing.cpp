#include "core/solve/Smoothing.h"

#include "core/map/CellCrossing.h"

namespace pathsmith {

namespace {

/// A line through a vertex is tested a hair to each side of it.
constexpr double hair = 1e-7;
/// A piece shorter than this is only the hair clipping a corner.
constexpr double sliver = 1e-5;

/// The cost of the straight line between two centres, moved sideways by `shift`. Nothing if it
/// meets a closed cell or a fence, or leaves the map.
std::optional<double> shiftedCost(const Graph &graph, CellId from, CellId to, double shift)
{
    const QPointF a = graph.shape().centre(from);
    const QPointF b = graph.shape().centre(to);
    const double length = norm(b - a);
    const QPointF aside = QPointF(a.y() - b.y(), b.x() - a.x()) * (shift / length);
    double cost = 0;
    double paidUntil = 0;
    CellId last = from;
    const double reached = traceSegment(
        graph.shape(), from, a + aside, b + aside, 0, [&](const CellCrossing &crossing) {
            if ((crossing.leave - crossing.enter) * length > sliver) {
                cost += (crossing.leave - paidUntil) * length
                        * graph.map().terrainAt(crossing.cell).cost;
                paidUntil = crossing.leave;
            }
            const CellId before = std::exchange(last, crossing.cell);
            return before == last || graph.mayCross(before, last);
        });
    return reached < 1 ? std::nullopt : std::optional(cost);
}

/// Where the line runs along an edge, the dearer side counts.
std::optional<double> shortcutCost(const Graph &graph, CellId from, CellId to)
{
    if (from == to)
        return 0;
    const std::optional<double> left = shiftedCost(graph, from, to, -hair);
    const std::optional<double> right = shiftedCost(graph, from, to, hair);
    if (left && right)
        return std::max(*left, *right);
    // On squares no such line runs along an edge, so one side's failure is a corner brushed.
    const bool mayBrush = graph.diagonal() >= Diagonal::OneSide;
    if (!mayBrush)
        return std::nullopt;
    return left ? left : right;
}

/// One legal move. Where the straight way is not clear, it bends at the corner that it passes.
PathLine lineOfMove(const Graph &graph, CellId from, CellId to)
{
    const QPointF a = graph.shape().centre(from);
    const QPointF b = graph.shape().centre(to);
    if (const std::optional<double> cost = shortcutCost(graph, from, to))
        return {{a, b}, norm(b - a), *cost};
    const Outline outline = graph.shape().outline(from);
    const QPointF corner =
        *std::ranges::min_element(outline, {}, [&](QPointF at) { return norm(at - b); });
    const double cost = norm(corner - a) * graph.map().terrainAt(from).cost
                        + norm(b - corner) * graph.map().terrainAt(to).cost;
    if (std::abs(cross(corner - a, b - a)) < hair)
        return {{a, b}, norm(b - a), cost};
    return {{a, corner, b}, norm(corner - a) + norm(b - corner), cost};
}

/// A cell where the line may turn, with the line's cost up to it.
struct TurningCell {
    CellId cell;
    double cost;
};

/// From each turn kept, goes straight to a far later one that is no dearer to reach that way.
/// Doubling the reach keeps the time near linear in the path.
std::vector<TurningCell> skipTurns(const Graph &graph, const std::vector<TurningCell> &turns,
                                   const Progress &progress)
{
    std::vector<TurningCell> kept = {turns.front()};
    for (std::size_t from = 0; from + 1 < turns.size();) {
        progress.check();
        std::size_t best = from + 1;
        double bestCost = turns[best].cost - turns[from].cost;
        const auto tryTurn = [&](std::size_t to) {
            const std::optional<double> cost =
                shortcutCost(graph, turns[from].cell, turns[to].cell);
            if (!cost || *cost > (turns[to].cost - turns[from].cost) * (1 + 1e-12))
                return false;
            best = to;
            bestCost = *cost;
            return true;
        };
        const std::size_t last = turns.size() - 1;
        if (!tryTurn(last)) {
            for (std::size_t reach = 2; from + reach < last && reach <= 8 * (best - from);
                 reach *= 2)
                tryTurn(from + reach);
            for (std::size_t more = std::bit_floor(best - from); more > 0; more /= 2) {
                if (best + more < last)
                    tryTurn(best + more);
            }
        }
        kept.push_back({turns[best].cell, kept.back().cost + bestCost});
        from = best;
    }
    return kept;
}

} // namespace

PathLine smoothedLine(const Graph &graph, std::span<const CellId> path, const Progress &progress)
{
    std::vector<TurningCell> turns = {{path.front(), 0}};
    for (const CellId cell : path.subspan(1))
        turns.push_back(
            {cell, turns.back().cost + lineOfMove(graph, turns.back().cell, cell).cost});
    for (std::size_t before = 0; before != turns.size();) {
        before = turns.size();
        turns = skipTurns(graph, turns, progress);
    }
    PathLine line = {{graph.shape().centre(path.front())}};
    for (std::size_t index = 1; index < turns.size(); ++index)
        line.append(lineOfMove(graph, turns[index - 1].cell, turns[index].cell));
    return line;
}

} // namespace pathsmith
