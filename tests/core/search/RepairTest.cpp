#include "core/check/RouteChecker.h"
#include "core/document/Document.h"
#include "core/edit/Generators.h"
#include "core/edit/Strokes.h"
#include "tests/support/Maps.h"
#include "tests/support/Registry.h"

#include <QtTest>

#include <set>

namespace pathsmith {

namespace {

/// One edit of any kind, near the path or anywhere.
void editAtRandom(Problem &problem, const std::vector<CellId> &path, Random &random)
{
    Map &map = problem.map;
    const Shape &shape = *map.shape;
    const auto anywhere = [&] { return CellId(random.below(int(shape.cellCount()))); };
    const CellId cell =
        path.empty() || random.below(2) == 0 ? anywhere() : path[random.below(int(path.size()))];
    const int kind = random.below(20);
    if (kind < 12) {
        map.fill(brushCells(shape, shape.centre(cell), 1 + random.below(7)), TerrainId(kind % 6));
    } else if (kind < 14) {
        problem.query.stops[random.below(int(problem.query.stops.size()))] = shape.placeOf(cell);
    } else if (const DirectedEdge crossing(cell, random.below(shape.edgeCount()));
               kind < 17 && crossing.target(shape) != noCell) {
        const Fences fences =
            kind == 14 ? Fences::of({crossing})
                       : fencesAlong(shape, {shape.centre(cell), shape.centre(anywhere())});
        map.fences = kind == 16 ? map.fences.without(map.fences.touching(
                                      shape, brushCells(shape, shape.centre(cell), 30)))
                                : map.fences.united(fences);
    } else if (kind == 17) {
        map.links << Link{shape.placeOf(cell), shape.placeOf(anywhere()), double(random.below(30)),
                          random.below(2) == 0};
    } else if (kind == 18) {
        map.links.clear();
    } else {
        map.terrains[random.below(5)].cost = random.between(0.4, 6);
    }
}

Project repairTrial(const QString &kind, int seed)
{
    Progress progress;
    return generate(makeShape(kind, {90, 70}),
                    {seed % 2 == 0 ? MapKind::Terrain : MapKind::Caves, std::uint64_t(seed)},
                    progress);
}

} // namespace

class RepairTest : public QObject {
    Q_OBJECT

private slots:
    void aRepairCostsWhatAFreshSearchDoes_data() { addKindRows(gridKinds()); }
    void aRepairCostsWhatAFreshSearchDoes()
    {
        QFETCH(QString, kind);
        Random random(18);
        Progress progress;
        int repaired = 0;
        for (int series = 0; series < 4; ++series) {
            const Project project = repairTrial(kind, series);
            const Unit boat = {"Boat", {{U'~', 0.7}, {U'f', std::nullopt}}};
            Problem problem = {seenBy(series == 2 ? &boat : nullptr, project.map),
                               {randomMovement(random), {}},
                               {project.routes[0].stops}};
            if (series == 3)
                problem.query.stops.insert(problem.query.stops.begin() + 1,
                                           project.routes[0].stops[0]);
            Repairer repairer;
            for (int edit = 0; edit < 150; ++edit) {
                const Solution kept = repairer.solve(problem, progress);
                const Solution fresh = solved(problem);
                QCOMPARE(kept.result.status, fresh.result.status);
                VERIFY_NEAR(kept.result.cost, fresh.result.cost, 1e-9 * fresh.result.cost);
                for (const Direction direction : {Direction::Forward, Direction::Backward})
                    QCOMPARE(kept.graph().legalMoves(direction),
                             fresh.graph().legalMoves(direction));
                QCOMPARE(kept.graph().openCount(), fresh.graph().openCount());
                QCOMPARE(kept.graph().openTerrains(), fresh.graph().openTerrains());
                repaired += kept.isRepaired && kept.result.hasPath() ? 1 : 0;
                repairer.finishPreparing();
                for (const Place &stop : problem.query.stops) {
                    if (!fresh.result.hasPath())
                        problem.map.fill(
                            brushCells(*problem.map.shape, problem.map.shape->pointOf(stop), 9),
                            standard::grass);
                }
                editAtRandom(problem, fresh.result.path, random);
            }
        }
        QVERIFY2(repaired > 100, qPrintable(QString::number(repaired)));
    }

    void aPotentialStaysABoundWithoutRenewal()
    {
        Random random(4);
        Progress progress;
        const Project project = repairTrial("square", 0);
        Problem problem = {project.map, {}, {project.routes[0].stops}};
        GraphPtr graph = graphFor(project, {}, progress);
        CostToGoalField field(graph, graph->shape().cellOf(problem.query.stops[1]), progress);
        for (int edit = 0; edit < 300; ++edit) {
            editAtRandom(problem, {}, random);
            graph = std::make_shared<const Graph>(problem.map, Movement(), progress, graph.get());
            QVERIFY(field.update(graph));
            double excess = 0;
            graph->shape().allCells().forEach([&](CellId cell) {
                graph->forEachStep(cell, Direction::Forward, [&](CellId next, double cost) {
                    excess = std::max(excess, field.at(cell) - field.at(next) - cost);
                });
            });
            QVERIFY2(excess < 1e-6, qPrintable(QString::number(edit)));
        }
    }

    void onlyRoutesThatAnEditCanChangeAreSearched()
    {
        Random random(9);
        Progress progress;
        Project project = repairTrial("square", 2);
        const Shape &shape = *project.map.shape;
        for (project.routes.clear(); project.routes.size() < 30;) {
            const int x = random.below(80);
            const Place start = {double(x), double(random.below(60))};
            project.routes.push_back(Route::between(start, {start.x + 9, start.y + 6}));
        }
        RouteChecker checker;
        for (int edit = 0; edit < 100; ++edit) {
            checker.setProject(project);
            std::deque<std::size_t> pending(project.routes.size());
            std::iota(pending.begin(), pending.end(), 0);
            const RouteChecker::Checks checks = checker.checkSome(pending, progress);
            QCOMPARE(checks.size(), 30U);
            const GraphPtr graph = graphFor(project, {}, progress);
            for (const auto &[route, check] : checks)
                VERIFY_NEAR(
                    check.cost.value_or(0),
                    findOptimum(graph, cellsOf(shape, project.routes[route].stops), progress).cost,
                    1e-9);
            project.map.fill(brushCells(shape, shape.centre(CellId(random.below(6300))), 5),
                             TerrainId(random.below(6)));
        }
        QVERIFY2(checker.searchCount() < 1500, qPrintable(QString::number(checker.searchCount())));
    }

    void paintingReusesWhatSnapshotsLetGo()
    {
        Random random(1);
        Document document(repairTrial("square", 0));
        const Cells first = document.map().cells;
        std::vector<TerrainId> expected(first.begin(), first.end());
        std::deque<std::pair<Map, std::vector<TerrainId>>> snapshots;
        std::set<const TerrainId *> buffers;
        for (int dab = 0; dab < 200; ++dab) {
            const Region cells = brushCells(document.shape(),
                                            document.shape().centre(CellId(random.below(6300))), 4);
            Edit(document, "Dab").paint(cells, TerrainId(dab % 6)).commit();
            cells.forEach([&](CellId cell) { expected[cell] = TerrainId(dab % 6); });
            buffers.insert(
                snapshots.emplace_back(document.map(), expected).first.cells.constData());
            for (const auto &[map, then] : snapshots)
                QVERIFY(std::ranges::equal(map.cells, then));
            if (snapshots.size() > 2)
                snapshots.pop_front();
        }
        QVERIFY(buffers.size() <= 5);
        while (document.history().canUndo()) {
            snapshots.front().first = document.map();
            document.undo();
        }
        QCOMPARE(document.map().cells, first);
    }
};

PATHSMITH_TEST(RepairTest)

} // namespace pathsmith

#include "RepairTest.moc"
