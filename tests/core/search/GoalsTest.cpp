#include "core/check/ReachText.h"
#include "core/check/RouteCheck.h"
#include "core/edit/Reshape.h"
#include "core/explain/CellTrace.h"
#include "core/fields/ChokePoints.h"
#include "core/solve/Solver.h"
#include "tests/support/Maps.h"
#include "tests/support/Reference.h"
#include "tests/support/Registry.h"

#include <QtTest>

namespace pathsmith {

/// A seeded problem with many goals, and what a textbook Dijkstra makes of it.
struct GoalsCase {
    Problem problem;
    Reference reference;
    CellId start;
    std::vector<double> costs;

    const Shape &shape() const { return *problem.map.shape; }

    /// The cells that count for a target, by the wording of the rule.
    std::vector<CellId> cellsFor(const Target &target) const
    {
        std::vector<CellId> cells;
        for (CellId cell = 0; cell < shape().cellCount(); ++cell) {
            bool counts = target.cells.contains(cell);
            for (int edge = 0; problem.query.goals.beside && edge < shape().edgeCount(); ++edge)
                counts = counts
                         || (target.cells.contains(shape().neighbour(cell, edge))
                             && !problem.map.fences.bars({cell, edge}));
            if (counts)
                cells.push_back(cell);
        }
        return cells;
    }

    double costOf(const Target &target, const std::vector<double> &from) const
    {
        double least = std::numeric_limits<double>::infinity();
        for (const CellId cell : cellsFor(target))
            least = std::min(least, from[cell]);
        return least;
    }

    double optimum(const Targets &targets) const
    {
        std::vector<double> each;
        each.reserve(targets.all.size());
        for (const Target &target : targets.all)
            each.push_back(costOf(target, costs));
        return targets.need == Need::Any ? std::ranges::min(each) : std::ranges::max(each);
    }
};

namespace {

GoalsCase randomGoalsCase(const QString &kind, Random &random, double walls = 0.2)
{
    Map map = randomMap(kind, random, walls, random.below(3) > 0);
    if (random.below(2) == 0)
        addFencesAndLinks(map, random);
    const Shape &shape = *map.shape;
    const auto anywhere = [&] { return CellId(random.below(int(shape.cellCount()))); };
    const CellId start = anywhere();
    Goals goals = {.need = random.below(3) == 0 ? Need::All : Need::Any,
                   .beside = random.below(2) == 0};
    // Half of the cases keep their goals far from the start, where they are bounded by discs.
    const double clearance = random.below(2) * norm(shape.bounds().bottomRight()) / 3;
    for (int left = std::array{1, 3, 40}[random.below(3)]; left > 0; --left) {
        const CellId cell = anywhere();
        if (left == 1 || norm(shape.centre(cell) - shape.centre(start)) >= clearance)
            goals.entries.emplace_back(shape.placeOf(cell));
    }
    if (random.below(4) == 0)
        goals.entries.emplace_back(terrainEntry(map.terrainAt(anywhere())));
    const Movement movement = randomMovement(random);
    const Reference reference(map, movement);
    return {{map, {movement, {}}, {{shape.placeOf(start)}, false, false, true, goals}},
            reference,
            start,
            reference.costsFrom(start)};
}

Reach reachIn(const Problem &problem, std::optional<double> budget = {})
{
    Progress progress;
    const auto graph =
        std::make_shared<const Graph>(problem.map, problem.settings.movement, progress);
    return makeSolver(graph, {}, progress)
        ->reach(problem.query.stops[0], problem.query.targetsOn(problem.map, progress), budget,
                progress);
}

Map opened(Map map, const Barrier &barrier)
{
    for (const CellId cell : barrier.cells)
        map.cells[cell] = standard::grass;
    const Fences fences = Fences::of(barrier.fences);
    map.fences = map.fences.without(fences.united(fences.reversed(*map.shape)));
    return map;
}

/// Whether opening any `count` of the walls and fences gives a path, tried one set at a time.
bool someOpeningServes(const Problem &problem, const Barrier &all, std::size_t count,
                       std::size_t first = 0)
{
    if (count == 0)
        return solved(problem).result.hasPath();
    for (std::size_t index = first; index < all.cells.size() + all.fences.size(); ++index) {
        Problem next = problem;
        next.map = opened(problem.map, index < all.cells.size()
                                           ? Barrier{{all.cells[index]}, {}}
                                           : Barrier{{}, {all.fences[index - all.cells.size()]}});
        if (someOpeningServes(next, all, count - 1, index + 1))
            return true;
    }
    return false;
}

} // namespace

class GoalsTest : public QObject {
    Q_OBJECT

private slots:
    void everyStrategyKeepsItsGuarantee_data() { addKindRows(allKinds()); }
    void everyStrategyKeepsItsGuarantee()
    {
        QFETCH(QString, kind);
        Random random(26);
        for (int round = 0; round < 150; ++round) {
            GoalsCase each = randomGoalsCase(kind, random);
            Strategy &search = each.problem.settings.search;
            if (round % 3 != 0)
                search = {Algorithm(random.below(int(choices<Algorithm>().size()))),
                          Heuristic(random.below(int(choices<Heuristic>().size()))),
                          std::array{1.0, 1.0, 0.5, 2.0}[random.below(4)],
                          TieBreak(random.below(3)),
                          Reopen(random.below(2)),
                          Stop(random.below(2))};
            const Solution solution = solved(each.problem);
            const double optimum = each.optimum(*solution.targets);
            QCOMPARE(solution.result.hasPath(), std::isfinite(optimum));
            QCOMPARE(solution.stepCount(), solution.result.expanded);
            if (!solution.result.hasPath())
                continue;
            VERIFY_NEAR(each.reference.costOf(solution.result.path), solution.result.cost, 1e-6);
            QCOMPARE(solution.result.path.front(), each.start);
            QCOMPARE(
                std::ranges::count(each.cellsFor(*solution.target()), solution.result.path.back()),
                1);
            QVERIFY(search != Strategy() || solution.guarantee.level == Guarantee::Optimal);
            if (solution.guarantee.level == Guarantee::Optimal)
                VERIFY_NEAR(solution.result.cost, optimum, 1e-6);
            else if (solution.guarantee.level == Guarantee::Bounded)
                QVERIFY(solution.result.cost <= search.weight * optimum + 1e-6);
        }
    }

    void theSearchPlaysAsItRan()
    {
        Random random(3);
        for (int round = 0; round < 40; ++round) {
            const Solution solution = solved(randomGoalsCase("square", random).problem);
            Progress progress;
            for (Step step = 0; step < solution.stepCount(); step += 3) {
                QCOMPARE(solution.trace->openList(step, progress).at(0).cell,
                         solution.trace->cells()->cellAt(step + 1));
                QVERIFY(!solution.trace->story({step + 1, 0}, {}).isEmpty());
            }
        }
    }

    void manyGoalsStillAimTheSearch()
    {
        Problem problem = {Map::blank(makeShape("square", {80, 80})), {}, {{{0, 0}}}};
        for (int y = 70; y < 80; ++y) {
            for (int x = 70; x < 80; ++x)
                problem.query.goals.entries.emplace_back(Place{double(x), double(y)});
        }
        const std::uint64_t aimed = solved(problem).result.expanded;
        problem.settings.search.algorithm = Algorithm::Dijkstra;
        QVERIFY(3 * aimed < solved(problem).result.expanded);
    }

    void reachAgreesWithAFlood_data() { addKindRows(allKinds()); }
    void reachAgreesWithAFlood()
    {
        QFETCH(QString, kind);
        Random random(27);
        for (int round = 0; round < 24; ++round) {
            const GoalsCase each = randomGoalsCase(kind, random);
            const std::optional<double> budget =
                round % 3 == 0 ? std::optional(random.below(12)) : std::nullopt;
            const auto isWithin = [&](double cost) { return cost <= budget.value_or(1e99) + 1e-9; };
            const Reach reach = reachIn(each.problem, budget);
            const std::vector<Target> &targets = reach.targets->all;
            QCOMPARE(reach.reachedCount, std::ranges::count_if(each.costs, isWithin));
            QCOMPARE(reach.range.size(), budget ? reach.reachedCount : 0);
            for (const auto &[cell, cost] : reach.range)
                VERIFY_NEAR(cost, each.costs[cell], 1e-6);
            for (CellId cell = round % 4; cell < each.costs.size(); cell += 4) {
                const std::vector<double> onwards = each.reference.costsFrom(cell);
                const bool isReached = isWithin(each.costs[cell]);
                QCOMPARE(reach.reached[cell], isReached);
                QCOMPARE(reach.stranded[cell], isReached && std::isinf(onwards[each.start]));
                QCOMPARE(reach.traps[cell],
                         isReached && std::ranges::all_of(targets, [&](const Target &target) {
                             return std::isinf(each.costOf(target, onwards));
                         }));
            }
            for (std::size_t index = 0; index < targets.size(); ++index) {
                const Reach::Outcome &outcome = reach.outcomes[index];
                const double cost = each.costOf(targets[index], each.costs);
                QCOMPARE(outcome.cost.has_value(), isWithin(cost));
                QCOMPARE(outcome.returns,
                         std::isfinite(each.reference.costsFrom(outcome.cell)[each.start]));
                QVERIFY(outcome.cost || targets[index].cells.contains(outcome.cell));
                if (outcome.cost)
                    VERIFY_NEAR(std::abs(*outcome.cost - cost)
                                    + std::abs(each.costs[outcome.cell] - cost),
                                0, 1e-6);
            }
        }
    }

    void aBarrierIsEnoughAndNoFewerWouldDo_data()
    {
        addKindRows({"square", "triangle", "odd-rows", "diamond odd-rows", "mesh"});
    }
    void aBarrierIsEnoughAndNoFewerWouldDo()
    {
        QFETCH(QString, kind);
        Random random(28);
        int proved = 0;
        for (int round = 0; round < 120; ++round) {
            Problem problem = randomGoalsCase(kind, random, 0.4).problem;
            std::erase_if(problem.query.goals.entries,
                          [](const GoalEntry &entry) { return entry.index() != 0; });
            problem.query.recorded = false;
            const Solution solution = solved(problem);
            if (solution.result.hasPath())
                continue;
            Barrier all = {{}, {problem.map.fences.all().begin(), problem.map.fences.all().end()}};
            problem.map.shape->allCells().forEach([&](CellId cell) {
                if (problem.map.isBlocked(cell))
                    all.cells.push_back(cell);
            });
            const std::optional<Barrier> barrier = barrierOf(problem.query, solution, {});
            Problem after = problem;
            after.map = opened(problem.map, barrier.value_or(all));
            QCOMPARE(solved(after).result.hasPath(), barrier.has_value());
            const std::size_t size = barrier ? barrier->cells.size() + barrier->fences.size() : 0;
            if (size == 0 || problem.query.goals.need == Need::All
                || size > (all.cells.size() < 16 ? 3 : 2))
                continue;
            QVERIFY(!someOpeningServes(problem, all, size - 1));
            ++proved;
        }
        QVERIFY(proved > 5);
    }

    void aBarrierTakesNoNoticeOfTheRadius()
    {
        Problem problem = {
            mapOf("square", {"...#...", ".......", "...#..."}), {}, {{{0, 1}, {6, 1}}}};
        problem.settings.movement.agentRadius = 1;
        QVERIFY(barrierOf(problem.query, solved(problem), {}).value().isEmpty());
    }

    void markedPlacesMoveWithTheMap()
    {
        Project project = Project::of(mapOf("square", {"...", "..."}));
        Route &route = project.routes.emplace_back();
        route.stops = {Place{0, 0}};
        route.goals = {{Place{1, 1}, Place{2, 1}}, {"1,1", "class:key"}};
        project.intended = QStringList{"2,1", "#7@cellar"};
        Progress progress;
        const Project wider = resized(project, {5, 2}, {2, 0}, progress).project;
        QCOMPARE(wider.routes[0].goals.entries[0], GoalEntry(Place{3, 1}));
        QCOMPARE(wider.routes[0].goals.except, (QStringList{"3,1", "class:key"}));
        QCOMPARE(wider.intended, (QStringList{"4,1", "#7@cellar"}));
    }

    void viaPointsComeBeforeTheTargets()
    {
        Problem problem = {mapOf("square", {"......."}), {}, {{{1, 0}, {5, 0}}}};
        problem.query.goals.entries = {Place{0, 0}, Place{6, 0}};
        QCOMPARE(solved(problem).result.cost, 5);
        QCOMPARE(solved(problem).target()->name, "6,0");
        problem.query.goals.need = Need::All;
        QCOMPARE(solved(problem).result.cost, 9);
    }

    void nearestGoesTowardAMissedTarget()
    {
        Problem problem = {mapOf("square", {".#.....#."}), {}, {{{5, 0}}, true}};
        problem.query.goals.entries = {Place{0, 0}, Place{8, 0}};
        QCOMPARE(solved(problem).result.status, Status::Partial);
        QCOMPARE(solved(problem).result.path.back(), 6);
    }

    void theGuardKeepsEachTargetAndForbidsNewTraps()
    {
        Project before = Project::of(mapOf("square", {"~...~#~", "##.####"}));
        before.routes = {Route::between({2, 0}, {})};
        Route &route = before.routes[0];
        route.stops.pop_back();
        route.goals = {{QString("terrain:Water")}, {}, Need::All};
        route.expect.reachable = true;
        route.expect.traps = false;
        const auto cutBy = [&](const std::function<void(Project &)> &edit) {
            Project after = before;
            edit(after);
            PreparedData prepared;
            Progress progress;
            return firstCutRoute(before, after, prepared, progress);
        };
        QVERIFY(!cutBy([](Project &after) { after.map.cells[9] = standard::wall; }));
        QVERIFY(!cutBy(
            [](Project &after) { after.routes[0].goals.entries.emplace_back(Place{0, 1}); }));
        QVERIFY(!cutBy([](Project &after) { after.map.cells[3] = standard::wall; }).value().isTrap);
        QVERIFY(cutBy([](Project &after) {
                    after.map.fences = Fences::of({{9, after.map.shape->edgeBetween(9, 2)}});
                })
                    .value()
                    .isTrap);
    }

    void aChokePointCutsOffEveryGoal()
    {
        Problem problem = {mapOf("square", {"##.#", "....", "##.#", "##.#"}), {}, {{{0, 1}}}};
        problem.query.goals.entries = {Place{2, 3}};
        const auto chokes = [&] {
            const Solution solution = solved(problem);
            return chokePoints(solution.graph(), solution.stops, {}, solution.goals.get());
        };
        QCOMPARE(chokes(), (std::vector<CellId>{5, 6, 10}));
        problem.map.cells[2] = standard::water;
        problem.query.goals.entries.emplace_back(Place{2, 0});
        QCOMPARE(chokes(), (std::vector<CellId>{5, 6}));
    }
};

PATHSMITH_TEST(GoalsTest)

} // namespace pathsmith

#include "GoalsTest.moc"
