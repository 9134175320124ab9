#include "core/verify/TrapMaps.h"

#include "core/base/Random.h"
#include "core/map/SquareGrid.h"
#include "core/search/Pathfinder.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace pathsmith {

namespace {

/// Walls and grass, and with `weighted` some forest and swamp.
Map scatteredMap(const ShapePtr &shape, Random &random, bool weighted)
{
    Map map = Map::blank(shape);
    const double walls = random.between(0.1, 0.35);
    for (TerrainId &cell : map.cells) {
        if (random.unit() < walls)
            cell = standard::wall;
        else if (weighted && random.unit() < 0.3)
            cell = random.below(2) == 0 ? standard::forest : standard::swamp;
    }
    return map;
}

/// The cost that a search finds with each tie-break; empty if there is no path.
std::vector<double> costsByTieBreak(const Map &map, Settings settings,
                                    std::span<const CellId> stops, Progress &progress)
{
    const auto graph = std::make_shared<const Graph>(map, settings.movement, progress);
    std::vector<double> costs;
    for (std::size_t tie = 0; tie < choices<TieBreak>().size(); ++tie) {
        settings.search.tieBreak = TieBreak(tie);
        const SearchResult result =
            Pathfinder(graph, settings.search, progress).find(stops, progress);
        if (!result.hasPath())
            return {};
        costs.push_back(result.cost);
    }
    return costs;
}

/// The cost of the right answer, where the mistake never gives it and the settings always do.
std::optional<double> costIfCaught(const Map &map, const Settings &settings, const Mistake &mistake,
                                   std::span<const CellId> stops, Progress &progress)
{
    const std::vector<double> right = costsByTieBreak(map, settings, stops, progress);
    const auto isRight = [&](double cost) { return std::abs(cost - right.front()) < 0.01; };
    if (right.empty() || !std::ranges::all_of(right, isRight))
        return std::nullopt;
    Map seen = map;
    Settings wrong = settings;
    mistake.applyTo(seen, wrong);
    const std::vector<double> costs = costsByTieBreak(seen, wrong, stops, progress);
    if (costs.empty() || std::ranges::any_of(costs, isRight)
        || !isRight(costsByTieBreak(map, {settings.movement, {}}, stops, progress).front()))
        return std::nullopt;
    return right.front();
}

QJsonObject trapJson(const Project &trap, const Mistake &mistake)
{
    const Grid &grid = requireGrid(*trap.map.shape);
    QJsonArray rows;
    for (int y = 0; y < grid.height(); ++y) {
        QString row;
        for (int x = 0; x < grid.width(); ++x)
            row += trap.map.terrainAt(grid.cellId(x, y)).symbolText();
        rows << row;
    }
    const Route &route = trap.routes.front();
    return {{"catches", mistake.name()},
            {"rows", rows},
            {"start", grid.cellJson(grid.cellOf(route.stops.front()))},
            {"goal", grid.cellJson(grid.cellOf(route.stops.back()))},
            {"cost", (*route.expect.minCost + *route.expect.maxCost) / 2}};
}

} // namespace

Project generateTrap(const ShapePtr &shape, Settings settings, const Mistake &mistake,
                     std::uint64_t seed, Progress &progress)
{
    constexpr int mostTries = 20'000;
    constexpr int unweightedTries = 200;
    const QSize size = requireGrid(*shape).size();
    if (std::max(size.width(), size.height()) > largestTrapSide)
        throw Error(tr("A trap is at most %1 cells a side.").arg(largestTrapSide));
    // With an estimate that is consistent, nothing is ever reopened.
    if (mistake.setting == Setting::Reopen && settings.search == Strategy())
        settings.search.weight = 2;
    Random random(seed);
    for (int tries = 0; tries < mostTries; ++tries) {
        progress.check();
        // A map of walls alone also serves code that knows no terrain.
        const Map map = scatteredMap(shape, random, tries >= unweightedTries);
        const std::array stops = {CellId(random.below(int(shape->cellCount()))),
                                  CellId(random.below(int(shape->cellCount())))};
        if (norm(shape->centre(stops[0]) - shape->centre(stops[1]))
            < 0.5 * std::max(size.width(), size.height()))
            continue;
        if (const std::optional<double> cost =
                costIfCaught(map, settings, mistake, stops, progress)) {
            Project project = Project::of(map);
            project.settings = settings;
            project.routes = {Route::between(shape->placeOf(stops[0]), shape->placeOf(stops[1]),
                                             tr("Catches %1").arg(mistake.name()))};
            project.routes[0].expect.minCost = *cost - 0.001;
            project.routes[0].expect.maxCost = *cost + 0.001;
            return project;
        }
    }
    throw Error(tr("No map was found on which %1 changes the cost. Under these rules, it may be no "
                   "mistake.")
                    .arg(quoted(mistake.name())));
}

QByteArray trapSetJson(const Movement &movement, int mapsEach, Progress &progress)
{
    const auto shape = std::make_shared<const SquareGrid>(QSize(8, 8));
    const Diagonal rule = shape->diagonalRule(movement);
    QStringList names = {"terrain=ignored",
                         "algorithm=greedy",
                         "heuristic=squared",
                         "weight=2",
                         movement.stepCost == StepCost::Enter ? "step-cost=average"
                                                              : "step-cost=enter",
                         rule == Diagonal::Always ? "diagonal=clear" : "diagonal=always"};
    if (rule != Diagonal::Never && movement.diagonalCost > 1.1 && movement.diagonalCost < 1.9)
        names << "diagonal-cost=1" << "heuristic=manhattan" << "stop=seen";
    const Movement rules = {rule, movement.diagonalCost, movement.stepCost};
    QByteArrayList maps;
    for (const QString &name : std::as_const(names)) {
        const Mistake mistake = Mistake::parse(name);
        for (int seed = 1; seed <= mapsEach; ++seed)
            maps << QJsonDocument(trapJson(generateTrap(shape, {rules, {}}, mistake,
                                                        std::uint64_t(seed), progress),
                                           mistake))
                        .toJson(QJsonDocument::Compact);
    }
    QJsonObject costs;
    for (const Terrain &terrain : defaultTerrains())
        costs[terrain.symbolText()] =
            terrain.blocked ? QJsonValue("blocked") : QJsonValue(terrain.cost);
    const QJsonObject head = {{"cells", "[x, y], from 0 at the top left"},
                              {"costs", costs},
                              {"diagonal", keyOf(rule)},
                              {"diagonalCost", movement.diagonalCost},
                              {"stepCost", keyOf(movement.stepCost)}};
    return R"({"rules":)" + QJsonDocument(head).toJson(QJsonDocument::Compact) + ",\n\"maps\":[\n"
           + maps.join(",\n") + "\n]}\n";
}

} // namespace pathsmith
