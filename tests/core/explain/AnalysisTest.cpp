#include "core/base/Limits.h"
#include "core/check/RouteCheck.h"
#include "core/check/RouteChecker.h"
#include "core/explain/CostAnalysis.h"
#include "core/fields/ChokePoints.h"
#include "core/map/Mesh.h"
#include "core/paint/Scene.h"
#include "core/search/DefaultRoute.h"
#include "tests/support/Maps.h"
#include "tests/support/Reference.h"
#include "tests/support/Registry.h"

namespace pathsmith {

namespace {

/// Costs a polyline by many small steps. Infinite if it goes through a closed cell or off the map.
/// Along an edge the dearer open side counts, or with `cheaperSide` the other.
double sampledCost(const Graph &graph, const std::vector<QPointF> &points, bool cheaperSide = false)
{
    constexpr int samples = 2000;
    double cost = 0;
    for (std::size_t index = 1; index < points.size(); ++index) {
        const QPointF along = points[index] - points[index - 1];
        const QPointF aside = QPointF(-along.y(), along.x()) * 1e-7;
        for (int sample = 0; sample < samples; ++sample) {

            double rate = 0;
            for (const QPointF &shift : {aside, -aside}) {
                const CellId cell = graph.shape().cellAt(
                    points[index - 1] + along * ((sample + 0.37) / samples) + shift);
                if (cell != noCell && graph.isOpen(cell)
                    && (rate == 0 || (graph.map().terrainAt(cell).cost < rate) == cheaperSide))
                    rate = graph.map().terrainAt(cell).cost;
            }
            cost +=
                rate > 0 ? rate * norm(along) / samples : std::numeric_limits<double>::infinity();
        }
    }
    return cost;
}

bool touchesClosedCorner(const Graph &graph, const std::vector<QPointF> &points)
{
    for (CellId cell = 0; cell < graph.shape().cellCount(); ++cell) {
        for (const QPointF &corner : graph.isOpen(cell) ? Outline() : graph.shape().outline(cell)) {
            if (std::ranges::adjacent_find(
                    points,
                    [&](QPointF a, QPointF b) { return distanceToSegment(corner, a, b) < 1e-9; })
                != points.end())
                return true;
        }
    }
    return false;
}

} // namespace

class AnalysisTest : public QObject {
    Q_OBJECT

private slots:
    void chokePointsAgreeWithBruteForce_data()
    {
        addKindRows({"square", "triangle", "even-rows", "mesh"});
    }
    void chokePointsAgreeWithBruteForce()
    {
        QFETCH(QString, kind);
        Random random(10);
        std::size_t total = 0;
        for (int round = 0; round < 150; ++round) {
            const Map map = randomMap(
                kind, random, kind == u"square" || kind.contains(u'-') ? 0.33 : 0.17, false);
            const Problem problem = randomProblem(map, {randomMovement(random), {}}, random);
            const Solution solution = solved(problem);
            std::vector<CellId> expected;
            for (CellId cell = 0; cell < map.shape->cellCount() && solution.result.hasPath();
                 ++cell) {
                Problem blocked = problem;
                blocked.map.cells[cell] = standard::wall;
                if (solved(blocked).result.status == Status::NoPath)
                    expected.push_back(cell);
            }
            std::vector<CellId> found = chokePoints(solution.graph(), solution.stops, {});
            std::ranges::sort(found);
            QCOMPARE(found, expected);
            total += found.size();
        }
        QVERIFY(total > 50);
    }

    void rangesAgreeWithBruteForce_data()
    {
        addKindRows({"square", "triangle", "odd-rows", "mesh"});
    }
    void rangesAgreeWithBruteForce()
    {
        QFETCH(QString, kind);
        Random random(11);
        for (int round = 0; round < 25; ++round) {
            const Map map = randomMap(kind, random, 0.08);
            const Problem problem = randomProblem(map, {randomMovement(random), {}}, random);
            const Solution solution = solved(problem);
            if (!solution.result.hasPath())
                continue;
            Progress progress;
            double total = 0;
            for (const TerrainShare &share : analyseCost(solution, Ranges::Find, progress).shares) {
                total += share.cost;
                const auto staysCheapest = [&](double cost) {
                    Map changed = map;
                    changed.terrains[share.terrain].cost = cost;
                    const Reference reference(changed, problem.settings.movement);
                    return reference.costOf(solution.result.path)
                           <= reference.costsFrom(solution.stops[0])[solution.stops[1]]
                                      * (1 + 1e-12)
                                  + 1e-9;
                };
                QVERIFY(staysCheapest(share.stableFrom.value_or(limits::minCost)));
                QVERIFY(staysCheapest(share.stableTo.value_or(limits::maxCost)));
                QVERIFY(!share.stableFrom || !staysCheapest(*share.stableFrom * 0.999));
                QVERIFY(!share.stableTo || !staysCheapest(*share.stableTo * 1.001));
            }
            VERIFY_NEAR(total, solution.result.cost, 1e-9);
        }
    }

    void smoothingIsClearAndNeverDearer_data() { addKindRows(gridKinds()); }
    void smoothingIsClearAndNeverDearer()
    {
        QFETCH(QString, kind);
        Random random(12);
        for (int round = 0; round < 120; ++round) {
            const Map map = randomMap(kind, random, 0.12, round % 2 == 0);
            Problem problem = randomProblem(map, {randomMovement(random), {}}, random);
            problem.query.smooth = true;
            const Solution solution = solved(problem);
            if (!solution.line)
                continue;
            const Graph &graph = solution.graph();
            const PathLine &line = *solution.line;
            const Polyline centres = centresOf(graph.shape(), solution.result.path);
            QCOMPARE(line.points.front(), centres.front());
            QCOMPARE(line.points.back(), centres.back());
            VERIFY_NEAR(sampledCost(graph, line.points), line.cost, 0.01 * line.cost);
            QVERIFY(line.cost <= sampledCost(graph, centres) * 1.005);
            QVERIFY(graph.diagonal() > Diagonal::Clear || !touchesClosedCorner(graph, line.points));
        }
    }

    void zigzagVanishesOnOpenGround()
    {
        const Solution solution = solved(
            {Map::blank(makeShape("triangle", {40, 20})), {}, {{{3, 2}, {36, 15}}, false, true}});
        QCOMPARE(solution.line.value().points.size(), 2);
        VERIFY_NEAR(solution.line.value().cost,
                    norm(solution.graph().shape().pointOf({36, 15})
                         - solution.graph().shape().pointOf({3, 2})),
                    1e-9);
    }

    void theFunnelStaysInItsCorridorAndTurnsOnlyAtVertices()
    {
        Random random(13);
        for (int round = 0; round < 150; ++round) {
            const Map map = randomMap("mesh", random, 0.12, round % 2 == 0);
            const Solution solution = solved(randomProblem(map, {}, random));
            if (!solution.line)
                continue;
            Map corridor = map;
            corridor.fill(map.shape->allCells().without(Region::of(solution.result.path)),
                          standard::wall);
            const PathLine &line = *solution.line;
            QVERIFY(sampledCost(Graph(corridor, {}, {}), line.points, true) <= line.cost * 1.01);
            QVERIFY(sampledCost(Graph(corridor, {}, {}), line.points) >= line.cost * 0.99);
            for (std::size_t turn = 1; turn + 1 < line.points.size(); ++turn)
                QCOMPARE(std::ranges::count(dynamic_cast<const Mesh &>(*map.shape).data().vertices,
                                            line.points[turn]),
                         1);
        }
    }

    void nearestGoesToTheClosestReachableCell_data()
    {
        addKindRows({"square", "triangle", "odd-rows", "mesh"});
    }
    void nearestGoesToTheClosestReachableCell()
    {
        QFETCH(QString, kind);
        Random random(14);
        int partial = 0;
        for (int round = 0; round < 60; ++round) {
            const Map map = randomMap(kind, random, 0.35);
            Problem problem = randomProblem(map, {}, random);
            problem.query.nearest = true;
            const Reference reference(map, {});
            const std::vector<CellId> ends = cellsOf(*map.shape, problem.query.stops);
            const std::vector<double> costs = reference.costsFrom(ends[0]);
            const SearchResult result = solved(problem).result;
            if (!reference.isOpen(ends[0]) || std::isfinite(costs[ends[1]]))
                continue;
            ++partial;
            QCOMPARE(result.status, Status::Partial);
            const auto distance = [&](CellId cell) {
                const Mesh *mesh = map.shape->editableMesh();
                const QPointF goal =
                    mesh ? mesh->pointOf(problem.query.stops[1]) : reference.centre(ends[1]);
                return norm((mesh ? mesh->nearestIn(cell, goal) : reference.centre(cell)) - goal);
            };
            for (CellId cell = 0; cell < costs.size(); ++cell) {
                const double lead = distance(result.path.back()) - distance(cell);
                QVERIFY(std::isinf(costs[cell]) || lead < -1e-9
                        || (lead < 1e-9 && (kind == u"mesh" || result.cost <= costs[cell] + 1e-9)));
            }
        }
        QVERIFY(partial > 10);
    }

    void aSuggestedRouteKeepsOutOfCracks()
    {
        // A hall, with one gap to a long, narrow way round its outside.
        Map map = Map::blank(makeShape("square", {100, 100}));
        const Grid &grid = *map.shape->grid();
        const Region hall = grid.cellsOf({2, 2, 96, 96});
        map.fill(grid.cellsOf({1, 1, 98, 98}).without(hall).without(grid.cellsOf({1, 50, 1, 1})),
                 standard::wall);
        const auto staysInside = [&](const std::optional<Route> &route) {
            return std::ranges::all_of(
                route.value().stops, [&](Place stop) { return hall.contains(grid.cellOf(stop)); });
        };
        QVERIFY(!staysInside(farApartRoute(map, {}, {})));
        QVERIFY(staysInside(roomyRoute(map, {}, {})));
    }

    void expectationsAreHeldToTheOptimum()
    {
        Progress progress;
        RouteChecker checker;
        Project project = Project::of(mapOf("square", {".f.#."}));
        const auto failure = [&](double goal, const Expectation &expect) {
            Route route = Route::between({0, 0}, {goal, 0});
            route.expect = expect;
            project.routes = {route};
            checker.setProject(project);
            std::deque<std::size_t> pending{0};
            return checker.checkSome(pending, progress).at(0).second.failure;
        };
        QCOMPARE(failure(2, {true, 4, 4, {}}), "");
        QCOMPARE(failure(2, {{}, {}, 3.9, {}}), "it costs 4, above the greatest of 3.9");
        QCOMPARE(failure(2, {{}, 5, {}, {}}), "it costs 4, below the least of 5");
        QCOMPARE(failure(2, {false, {}, {}, {}}), "it must be unreachable, but a path costs 4");
        QCOMPARE(failure(4, {{}, {}, 9, {}}), "there is no path");
        QCOMPARE(failure(4, {false, {}, {}, {}}), "");
        QCOMPARE(failure(4, {}), "");
        QCOMPARE(failure(3, {false, {}, {}, {}}), "");
        project.map.cells[0] = standard::wall;
        for (const double goal : {2, 3, 4})
            QCOMPARE(failure(goal, {false, {}, {}, {}}),
                     "its start is blocked, so nothing at all can be reached from it");
        QCOMPARE(failure(4, {}), "");
    }
};

PATHSMITH_TEST(AnalysisTest)

} // namespace pathsmith

#include "AnalysisTest.moc"
