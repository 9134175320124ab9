#include "core/verify/Causes.h"

#include "core/base/Random.h"
#include "core/search/Pathfinder.h"
#include "core/verify/Judge.h"
#include "core/verify/ReplayedSearch.h"

#include <unordered_map>

namespace pathsmith {

namespace {

/// The cost of the path that a search finds when it breaks ties by `tieOf`. Nothing where it finds
/// none, or reopens cells beyond reason.
std::optional<double> costFound(const Pathfinder &finder, CellId start, CellId goal,
                                const ReplayedSearch::TieOf &tieOf, const Progress &progress)
{
    const Graph &graph = finder.graph();
    ReplayedSearch search(graph, finder.strategy(), start, goal, finder.landmarks(),
                          ReplayedSearch::Stacking::Once, tieOf);
    for (std::uint64_t steps = 0; finder.strategy().stop != Stop::Seen || !search.isFound(goal);
         ++steps) {
        const CellId cell = search.best();
        if (cell == goal)
            break;
        if (cell == noCell || steps > 4 * std::uint64_t(graph.openCount()) + 10'000)
            return std::nullopt;
        if (steps % 65536 == 0)
            progress.check();
        search.expand(cell);
    }
    double cost = 0;
    for (CellId cell = goal; cell != start; cell = search.parent(cell))
        cost += graph.stepBetween(search.parent(cell), cell).cost;
    return cost;
}

/// Whether a search that promises no optimum finds a path of this one's cost: when its ties favour
/// that path, or in one of some random orders.
bool mayFind(const Pathfinder &finder, const PathJudgement &path, const Progress &progress)
{
    std::unordered_map<CellId, CellId> parents;
    for (std::size_t index = 1; index < path.cells.size(); ++index)
        parents[path.cells[index]] = path.cells[index - 1];
    const std::uint64_t trials = finder.graph().openCount() <= 10'000 ? 40 : 2;
    for (std::uint64_t trial = 0; trial < trials; ++trial) {
        const auto tieOf = [&](CellId cell, CellId parent) -> std::uint32_t {
            const auto own = parents.find(cell);
            if (trial % 2 == 0 && own != parents.end())
                return own->second == parent ? 0 : ~0U;
            return std::uint32_t(Random(trial << 56 ^ std::uint64_t(cell) << 28 ^ parent).next())
                   | 1;
        };
        const std::optional<double> cost =
            costFound(finder, path.cells.front(), path.cells.back(), tieOf, progress);
        if (cost && isSameCost(*cost, path.cost))
            return true;
    }
    return false;
}

bool explains(const Cause &cause, Problem problem, const Graph &original, AnswerKind kind,
              std::span<const QPoint> positions, Progress &progress)
{
    for (const Mistake &mistake : cause)
        mistake.applyTo(problem.map, problem.settings);
    const auto graph =
        std::make_shared<const Graph>(problem.map, problem.settings.movement, progress, &original);
    const std::vector<CellId> stops = cellsOf(graph->shape(), problem.query.stops);
    const Strategy &strategy = problem.settings.search;
    if (kind == AnswerKind::Explored)
        return !judgeOrder(*graph, strategy, stops.front(), stops.back(), positions, {},
                           Pathfinder(graph, strategy, progress).landmarks(), progress)
                    .fault;
    const PathJudgement path = judgePath(*graph, stops, positions);
    if (path.fault)
        return false;
    if (guaranteeOf(*graph, strategy).level == Guarantee::Optimal || stops.size() > 2)
        return isSameCost(path.cost,
                          Pathfinder(graph, strategy, progress).find(stops, progress).cost);
    return mayFind(Pathfinder(graph, strategy, progress), path, progress);
}

/// Whether a mistake makes any difference to a problem.
bool changes(const Mistake &mistake, const Problem &problem, const Graph &graph)
{
    if (!mistake.setting)
        return !graph.isUniform() || graph.cheapest() != 1;
    Settings before = problem.settings;
    before.movement.diagonal = graph.diagonal();
    Settings after = before;
    assignSetting(after, *mistake.setting, mistake.value);
    return graph.shape().supports(*mistake.setting) && after != before;
}

} // namespace

QString flagsOf(const Cause &cause, const Map &map)
{
    QStringList parts;
    for (const Mistake &mistake : cause)
        parts << mistake.flags(map);
    return parts.join(u' ');
}

std::vector<Cause> findCauses(const Problem &problem, AnswerKind kind,
                              std::span<const QPoint> positions, Progress &progress)
{
    constexpr CellId mostCellsForPairs = 10'000;
    const Graph graph(problem.map, problem.settings.movement, progress);
    std::vector<Mistake> mistakes = usualMistakes();
    std::erase_if(mistakes, [&](const Mistake &each) { return !changes(each, problem, graph); });
    // A path is wrong against the optimum, so a search that never promised one is its own cause.
    if (kind == AnswerKind::Path
        && guaranteeOf(graph, problem.settings.search).level != Guarantee::Optimal) {
        Cause own;
        for (const SettingInfo &info : settingInfos()) {
            const QVariant value = settingValue(problem.settings, info.setting);
            if (QLatin1String(info.section) == u"search" && value != settingValue({}, info.setting))
                own.push_back(
                    {info.setting, value.toString(),
                     tr("run with %1 = %2, as the map does").arg(info.key, value.toString())});
        }
        if (explains({}, problem, graph, kind, positions, progress))
            return {own};
    }
    std::vector<Cause> causes;
    const auto tryCause = [&](const Cause &cause) {
        if (explains(cause, problem, graph, kind, positions, progress))
            causes.push_back(cause);
    };
    for (const Mistake &mistake : mistakes)
        tryCause({mistake});
    if (!causes.empty() || graph.openCount() > mostCellsForPairs)
        return causes;
    for (auto first = mistakes.begin(); first != mistakes.end() && causes.empty(); ++first) {
        for (auto second = first + 1; second != mistakes.end(); ++second) {
            if (first->setting != second->setting)
                tryCause({*first, *second});
        }
    }
    return causes;
}

} // namespace pathsmith
