#include "core/formats/project/ProjectFile.h"
#include "core/io/Files.h"
#include "tests/support/Maps.h"
#include "tests/support/Reference.h"
#include "tests/support/Registry.h"

#include <set>

namespace pathsmith {

namespace {

/// Holds a result against the independent Dijkstra, as far as its guarantee goes.
void verifyHonest(const Problem &problem, const Reference &reference)
{
    const Solution solution = solved(problem);
    const SearchResult &result = solution.result;
    const double optimum = reference.costsFrom(solution.stops[0])[solution.stops[1]];
    Status expected = std::isinf(optimum) ? Status::NoPath : Status::Found;
    if (!reference.isOpen(solution.stops[0]) || !reference.isOpen(solution.stops[1]))
        expected = reference.isOpen(solution.stops[0]) ? Status::GoalBlocked : Status::StartBlocked;
    QCOMPARE(result.status, expected);
    if (expected != Status::Found)
        return;
    QCOMPARE(result.path.front(), solution.stops[0]);
    QCOMPARE(result.path.back(), solution.stops[1]);
    const double slack = 1e-13 * optimum + 1e-9;
    VERIFY_NEAR(result.cost, reference.costOf(result.path), 1e-13 * result.cost + 1e-9);
    if (solution.guarantee.level == Guarantee::Optimal)
        VERIFY_NEAR(result.cost, optimum, slack);
    if (solution.guarantee.level == Guarantee::Bounded)
        QVERIFY(result.cost <= optimum * problem.settings.search.weight + slack);
}

} // namespace

class SearchTest : public QObject {
    Q_OBJECT

private slots:
    void knownCases()
    {
        const QJsonArray cases = QJsonDocument::fromJson(readFile(fixture("cases.json"))).array();
        QCOMPARE(cases.size(), 31);
        for (const QJsonValue known : cases) {
            Progress progress;
            Project project =
                readProject({{}, QJsonDocument(known["project"].toObject()).toJson(), progress})
                    .project;
            for (const Algorithm algorithm : {Algorithm::AStar, Algorithm::Dijkstra,
                                              Algorithm::Bidirectional, Algorithm::JumpPoint}) {
                project.settings.search.algorithm = algorithm;
                const SearchResult result =
                    solved({project.map, project.settings, {project.routes[0].stops}}).result;
                QVERIFY2(keyOf(result.status) == known["status"].toString()
                             && std::abs(result.cost - known["cost"].toDouble()) < 1e-6,
                         qPrintable(known["name"].toString()));
            }
        }
    }

    void guaranteeNeverLies_data() { addKindRows(allKinds()); }
    void guaranteeNeverLies()
    {
        QFETCH(QString, kind);
        Random random(3);
        for (int round = 0; round < 120 && !QTest::currentTestFailed(); ++round) {
            Map map = randomMap(kind, random, 0.18, round % 3 > 0);
            if (round % 2 == 0) {
                addFencesAndLinks(map, random, round % 8 == 0 ? 70 : random.below(6));
                const Unit boat = {"Boat", {{U'#', 0.5}, {U'f', std::nullopt}}};
                map = seenBy(round % 4 == 0 ? &boat : nullptr, map);
            }
            if (round % 5 == 0) {
                map.terrains[standard::road].cost = 0.001;
                map.terrains[standard::water].cost = 1'000'000;
            }
            const Movement movement = randomMovement(random);
            const Reference reference(map, movement);
            for (std::size_t algorithm = 0; algorithm < choices<Algorithm>().size(); ++algorithm) {
                for (std::size_t heuristic = 0; heuristic < choices<Heuristic>().size();
                     ++heuristic) {
                    const double weight =
                        std::array{1.0, 1.0, 0.0, 0.7, 1.1, 2.5, 100.0}[random.below(7)];
                    verifyHonest(randomProblem(map,
                                               {movement,
                                                {Algorithm(algorithm), Heuristic(heuristic), weight,
                                                 TieBreak(random.below(3)), Reopen(random.below(2)),
                                                 Stop(random.below(3) / 2)}},
                                               random),
                                 reference);
                }
            }
        }
    }

    void guaranteesAreNotTimid()
    {
        const Map plain = mapOf("square", {"..", ".."});
        const auto guarantee = [&](const Movement &movement, const Strategy &strategy) {
            return guaranteeOf(Graph(plain, movement, {}), strategy);
        };
        QCOMPARE(guarantee({}, {}).level, Guarantee::Optimal);
        QCOMPARE(guarantee({}, {.algorithm = Algorithm::Bidirectional}).level, Guarantee::Optimal);
        QCOMPARE(guarantee({}, {.weight = 1.5}).level, Guarantee::Bounded);
        QCOMPARE(guarantee({}, {.heuristic = Heuristic::Manhattan, .weight = 0.7}).level,
                 Guarantee::Optimal);
        QCOMPARE(guarantee({Diagonal::Never}, {.heuristic = Heuristic::Manhattan}).level,
                 Guarantee::Optimal);
        QCOMPARE(guarantee({Diagonal::Never}, {.algorithm = Algorithm::BreadthFirst}).level,
                 Guarantee::Optimal);
        QCOMPARE(guarantee({}, {.heuristic = Heuristic::Manhattan}).reason,
                 "Manhattan overestimates when diagonal moves are allowed.");
    }

    void openGroundExpandsOnlyThePath()
    {
        Random random(4);
        Map map = Map::blank(makeShape("square", {3000, 900}));
        for (const double cost : {1.0, 0.1, 0.001, 777'777.7}) {
            map.terrains[standard::grass].cost = cost;
            Progress progress;
            Pathfinder finder(std::make_shared<Graph>(map, Movement(), progress), {}, progress);
            for (int round = 0; round < 40; ++round) {
                const SearchResult result = finder.find(
                    std::array{CellId(random.below(2'700'000)), CellId(random.below(2'700'000))},
                    progress);
                QCOMPARE(result.expanded, result.path.size());
            }
        }
    }

    void openListKeepsExactOrder()
    {
        Random random(5);
        for (const double spread : {0.01, 3.0, 100.0, 1e9, 1e16}) {
            NodeTable nodes;
            nodes.reset(20'000);
            OpenList open;
            open.reset(1);
            std::set<std::tuple<double, std::uint32_t, CellId>> expected;
            double level = 0;
            for (CellId cell = 0; cell < 20'000 || !expected.empty();) {
                for (int pushes = random.below(4); pushes > 0 && cell < 20'000; --pushes, ++cell) {
                    const double f = random.below(4) == 0
                                         ? level
                                         : std::max(0.0, level + random.between(-0.2, 1) * spread);
                    const auto tie = std::uint32_t(random.below(50));
                    nodes.link(cell, cell, 0);
                    open.push({f, tie, cell});
                    expected.emplace(f, tie, cell);
                }
                // The entry of a closed cell is passed over.
                if (!expected.empty() && random.below(9) == 0)
                    nodes.close(std::get<2>(expected.extract(std::prev(expected.end())).value()));
                QCOMPARE(open.settle(nodes), !expected.empty());
                if (expected.empty())
                    continue;
                QCOMPARE(open.top().cell(), std::get<2>(*expected.begin()));
                level = open.top().f();
                open.pop();
                expected.erase(expected.begin());
            }
        }
    }

    void jumpsFindWhatAStarFinds()
    {
        Random random(6);
        for (int round = 0; round < 60; ++round) {
            const int width = 1 + random.below(200);
            Map map = Map::blank(
                makeShape(round % 2 == 0 ? "square" : "diamond " + keyOf(Stagger(round / 2 % 4)),
                          {width, 1 + random.below(150)}));
            const double walls = random.unit() * random.unit() * 0.4;
            for (TerrainId &cell : map.cells)
                cell = random.unit() < walls ? standard::wall : standard::forest;
            for (int query = 0; query < 10; ++query) {
                Problem problem = randomProblem(map, {}, random);
                problem.settings.movement.diagonalCost = query % 2 == 0 ? 1.4 : std::numbers::sqrt2;
                const SearchResult plain = solved(problem).result;
                problem.settings.search.algorithm = Algorithm::JumpPoint;
                const Solution jumped = solved(problem);
                QVERIFY(jumped.note.isEmpty());
                QCOMPARE(jumped.result.status, plain.status);
                VERIFY_NEAR(jumped.result.cost, plain.cost, 1e-9);
            }
        }
    }

    void aStarStandsInForJumps()
    {
        const Settings settings = {{}, {.algorithm = Algorithm::JumpPoint}};
        VERIFY_CONTAINS(solved({mapOf("square", {".f."}), settings, {{{0, 0}, {2, 0}}}}).note,
                        "differ in cost");
        VERIFY_CONTAINS(solved({mapOf("triangle", {"..."}), settings, {{{0, 0}, {2, 0}}}}).note,
                        "only on squares");
    }

    void landmarksAreReusedButNeverStale()
    {
        Problem problem = {mapOf("square", {".....", "###f.", "....."}),
                           {{}, {.heuristic = Heuristic::Landmarks}},
                           {{{0, 0}, {0, 2}}}};
        Progress progress;
        const Solution first = solve(problem, progress);
        problem.query.stops[0] = {1, 0};
        QCOMPARE(solve(problem, progress, first.prepared).prepared.landmarks,
                 first.prepared.landmarks);
        problem.map.terrains[standard::forest].cost = 0.5;
        QVERIFY(solve(problem, progress, first.prepared).prepared.landmarks
                != first.prepared.landmarks);
        problem.map.terrains = first.graph().map().terrains;
        problem.map.cells[6] = standard::grass;
        const Solution edited = solve(problem, progress, first.prepared);
        QVERIFY(edited.prepared.landmarks != first.prepared.landmarks);
        QCOMPARE(edited.result.cost, 3.0);
    }

    void viaPointsAreVisitedInOrder()
    {
        const Map map = mapOf("square", {"....#."});
        const Solution there = solved({map, {}, {{{1, 0}, {3, 0}, {0, 0}}}});
        QCOMPARE(there.result.path, (std::vector<CellId>{1, 2, 3, 2, 1, 0}));
        QCOMPARE(solved({map, {}, {{{1, 0}, {4, 0}, {0, 0}}}}).outcome(),
                 "There is no path: via point 1 is blocked.");
        QCOMPARE(solved({map, {}, {{{1, 0}, {5, 0}, {0, 0}}}}).outcome(),
                 "There is no path: via point 1 cannot be reached.");
        QCOMPARE(solved({map, {}, {{{1, 0}, {1, 0}}}}).outcome(),
                 "The start and the goal are the same cell.");
    }
};

PATHSMITH_TEST(SearchTest)

} // namespace pathsmith

#include "SearchTest.moc"
