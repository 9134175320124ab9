#include "core/check/RouteCheck.h"
#include "core/explain/CellTrace.h"
#include "core/explain/CostAnalysis.h"
#include "core/fields/ChokePoints.h"
#include "core/map/CellCrossing.h"
#include "core/paint/Overlay.h"
#include "core/search/Components.h"
#include "core/search/CostField.h"
#include "tests/support/Maps.h"
#include "tests/support/Reference.h"
#include "tests/support/Registry.h"

#include <QtTest>

#include <set>

namespace pathsmith {
namespace {

/// Runs `check` on seeded maps with fences, links and a unit all at once.
void onRandomMaps(const QString &kind,
                  const std::function<void(const Problem &, const Reference &)> &check)
{
    Random random(15);
    const Unit boat = {"Boat", {{U'~', 0.5}, {U'f', std::nullopt}}};
    for (int round = 0; round < 30 && !QTest::currentTestFailed(); ++round) {
        Map map = randomMap(kind, random, 0.1);
        addFencesAndLinks(map, random);
        map = seenBy(round % 2 == 0 ? &boat : nullptr, map);
        const Movement movement = randomMovement(random);
        check(randomProblem(map, {movement, {}}, random), Reference(map, movement));
    }
}

} // namespace

class FenceLinkTest : public QObject {
    Q_OBJECT

private slots:
    void movesBothWays_data() { addKindRows(allKinds()); }
    void movesBothWays()
    {
        QFETCH(QString, kind);
        onRandomMaps(kind, [](const Problem &problem, const Reference &reference) {
            const Graph graph(problem.map, problem.settings.movement, {});
            std::array<std::set<std::pair<CellId, CellId>>, 3> moves;
            problem.map.shape->allCells().forEach([&](CellId cell) {
                graph.forEachStep(cell, Direction::Forward,
                                  [&](CellId next) { moves[0].emplace(cell, next); });
                graph.forEachStep(cell, Direction::Backward,
                                  [&](CellId next) { moves[1].emplace(next, cell); });
                for (const auto &[next, cost] : reference.movesFrom(cell))
                    moves[2].emplace(cell, next);
            });
            QVERIFY(moves[0] == moves[2]);
            QVERIFY(moves[1] == moves[2]);
        });
    }

    void regionsFieldsAndTraps_data() { addKindRows({"square", "triangle", "odd-rows", "mesh"}); }
    void regionsFieldsAndTraps()
    {
        QFETCH(QString, kind);
        onRandomMaps(kind, [](const Problem &problem, const Reference &reference) {
            Progress progress;
            const Solution solution = solved(problem);
            const Graph &graph = solution.graph();
            const CellId start = solution.stops[0];
            const CellId goal = solution.stops[1];
            const std::vector<double> fromStart = reference.costsFrom(start);
            const std::vector<double> field = costField(graph, goal, Direction::Backward, progress);
            const std::vector<std::uint32_t> labels = findComponents(graph, progress).labels;
            const Overlay traps = Overlay(makeField({OverlayKind::NoReturn}, solution, progress));
            for (CellId cell = 0; cell < field.size(); ++cell) {
                const std::vector<double> costs = reference.costsFrom(cell);
                QCOMPARE(labels[cell] != 0 && labels[cell] == labels[start],
                         std::isfinite(costs[start] + fromStart[cell]));
                QCOMPARE(traps.shades[cell] != 0,
                         std::isfinite(fromStart[cell]) && std::isinf(costs[goal]));
                std::vector<CellId> way = {cell};
                while (way.back() != goal && way.back() != noCell && way.size() <= field.size())
                    way.push_back(downhill(graph, field, std::array{goal}, way.back()));
                if (std::isfinite(costs[goal]))
                    VERIFY_NEAR(reference.costOf(way), costs[goal], 1e-6);
                QCOMPARE(std::isinf(field[cell]), std::isinf(costs[goal]));
            }
        });
    }

    void chokePointsCutTheRoute()
    {
        onRandomMaps("square", [](const Problem &problem, const Reference & /*reference*/) {
            const Solution solution = solved(problem);
            const std::vector<CellId> chokes = chokePoints(solution.graph(), solution.stops, {});
            for (const CellId cell : solution.result.path) {
                Problem cut = problem;
                cut.map.cells[cell] = standard::wall;
                const bool isEnd = cell == solution.stops[0] || cell == solution.stops[1];
                QCOMPARE(std::ranges::count(chokes, cell) > 0,
                         !isEnd && !solved(cut).result.hasPath());
            }
        });
    }

    void theRecordKnowsEveryCost()
    {
        onRandomMaps("square", [](Problem problem, const Reference & /*reference*/) {
            problem.settings.search.algorithm = Algorithm::Bidirectional;
            const Solution solution = solved(problem);
            const CellRecord &trace = *solution.trace->cells();
            for (Step step = 1; step <= trace.stepCount(); ++step)
                VERIFY_NEAR(trace.stateAt(trace.cellAt(step), step - 1, trace.searchAt(step))
                                .value_or(CellEvent{.g = -1})
                                .g,
                            trace.gAt(step), 1e-9);
        });
    }

    void aSmoothedLineCrossesNoFence_data() { addKindRows(allKinds()); }
    void aSmoothedLineCrossesNoFence()
    {
        QFETCH(QString, kind);
        onRandomMaps(kind, [](Problem problem, const Reference & /*reference*/) {
            problem.query.smooth = true;
            const Solution solution = solved(problem);
            const PathLine line = solution.line.value_or(PathLine());
            QCOMPARE(line.links.size(), solution.result.links.size());
            for (std::size_t index = 1; index < line.points.size(); ++index) {
                const QPointF from = line.points[index - 1];
                const QPointF to = line.points[index];
                for (const DirectedEdge crossing : problem.map.fences.all()) {
                    const QLineF fence = crossing.line(*problem.map.shape);
                    const QPointF along = fence.p2() - fence.p1();
                    QVERIFY(std::ranges::count(line.links, index, &TakenLink::arrival) > 0
                            || cross(along, from - fence.p1()) < 1e-6
                            || cross(along, to - fence.p1()) > -1e-6
                            || cross(to - from, fence.p1() - from)
                                       * cross(to - from, fence.p2() - from)
                                   > -1e-6);
                }
            }
        });
    }

    void aLinkBoundsATerrainsRange()
    {
        Problem problem = {mapOf("square", {"....."}), {}, {{{0, 0}, {4, 0}}}};
        problem.map.links = {{{0, 0}, {4, 0}, 6}};
        Progress progress;
        QCOMPARE(analyseCost(solved(problem), Ranges::Find, progress).shares.at(0).stableTo, 1.5);
        problem.map.links[0].cost = 2;
        const Solution jumped = solved(problem);
        QCOMPARE(jumped.result.length, 0);
        QCOMPARE(analyseCost(jumped, Ranges::Find, progress).shares.at(0).stableFrom, 0.5);
    }

    void theEstimateStaysUsefulAmongLinks()
    {
        Random random(2);
        Map map = Map::blank(makeShape("square", {512, 512}));
        for (TerrainId &cell : map.cells)
            cell = random.unit() < 0.15 ? standard::wall : standard::grass;
        const auto anywhere = [&] { return map.shape->placeOf(CellId(random.below(512 * 512))); };
        while (map.links.size() < 16)
            map.links << Link{anywhere(), anywhere()};
        std::array<std::uint64_t, 2> expanded = {};
        for (int query = 0; query < 20; ++query) {
            Problem problem = {map, {}, {{anywhere(), anywhere()}}};
            expanded[0] += solved(problem).result.expanded;
            problem.settings.search.algorithm = Algorithm::Dijkstra;
            expanded[1] += solved(problem).result.expanded;
        }
        QVERIFY(2 * expanded[0] < expanded[1]);
    }

    void whatCannotBeRightSaysSo()
    {
        Problem problem = {mapOf("square", {"....."}),
                           {{}, {.algorithm = Algorithm::JumpPoint}},
                           {{{0, 0}, {4, 0}}}};
        problem.map.links = {{{0, 0}, {3, 0}, 1}};
        VERIFY_CONTAINS(solved(problem).note, "fences and links");
        problem.settings.search = {.heuristic = Heuristic::Euclidean};
        VERIFY_CONTAINS(solved(problem).guarantee.reason, "a link is cheaper");
    }

    void theGuardKnowsDirectionsAndUnits()
    {
        Project before = Project::of(mapOf("square", {"..#."}));
        before.units = {{"Key", {{U'#', 1.0}}}};
        before.routes = {Route::between({0, 0}, {3, 0})};
        before.routes[0].expect.reachable = true;
        before.routes[0].unit = "Key";
        Progress progress;
        PreparedData prepared;
        Project after = before;
        after.map.fences = Fences::of({{1, 3}});
        QVERIFY(!firstCutRoute(before, after, prepared, progress));
        after.map.fences = Fences::of({{0, 1}});
        QCOMPARE(firstCutRoute(before, after, prepared, progress).value().index, 0U);
    }
};

PATHSMITH_TEST(FenceLinkTest)

} // namespace pathsmith

#include "FenceLinkTest.moc"
