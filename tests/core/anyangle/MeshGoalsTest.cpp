#include "core/edit/Reshape.h"
#include "core/solve/Solver.h"
#include "tests/support/Maps.h"
#include "tests/support/Registry.h"

#include <QtTest>

namespace pathsmith {

namespace {

Problem anyAngleProblem(Map map, const Place &start, double radius = 0)
{
    return {std::move(map),
            {{.diagonal = {}, .agentRadius = radius, .travel = Travel::AnyAngle}, {}},
            {{start}, false, false, true}};
}

Reach anyAngleReach(const Problem &problem, std::optional<double> budget = {})
{
    Progress progress;
    const auto graph =
        std::make_shared<const Graph>(problem.map, problem.settings.movement, progress);
    return makeSolver(graph, {}, progress)
        ->reach(problem.query.stops[0], problem.query.targetsOn(problem.map, progress), budget,
                progress);
}

/// Infinite where there is no line.
double lineCostTo(Problem problem, const Place &goal)
{
    problem.query = problem.query.endingAt(goal);
    const SearchResult result = solved(problem).result;
    return result.hasPath() ? result.cost : std::numeric_limits<double>::infinity();
}

} // namespace

class MeshGoalsTest : public QObject {
    Q_OBJECT

private slots:
    void oneSearchGivesWhatASearchForEachWould_data()
    {
        QTest::addColumn<bool>("isWeighted");
        QTest::addColumn<double>("radius");
        QTest::newRow("even") << false << 0.0;
        QTest::newRow("with a radius") << false << 0.1;
        QTest::newRow("weighted") << true << 0.0;
    }
    void oneSearchGivesWhatASearchForEachWould()
    {
        QFETCH(bool, isWeighted);
        QFETCH(double, radius);
        Random random(5);
        for (int round = 0; round < (isWeighted ? 4 : 16); ++round) {
            Map map = randomMap("mesh", random, 0.12, isWeighted);
            if (round % 2 == 1)
                addFencesAndLinks(map, random, 2);
            const auto anywhere = [&] {
                return map.shape->placeOf(CellId(random.below(int(map.shape->cellCount()))));
            };
            Problem problem = anyAngleProblem(map, anywhere(), radius);
            for (int count = 0; count < 4; ++count)
                problem.query.goals.entries.emplace_back(anywhere());
            const Reach reach = anyAngleReach(problem);
            std::vector<double> costs;
            const auto verifyCost = [&](std::optional<double> cost, double expected) {
                QCOMPARE(cost.has_value(), std::isfinite(expected));
                if (cost)
                    VERIFY_NEAR(*cost, expected, isWeighted ? 0.03 * expected : 1e-6);
            };
            for (const Target &target : reach.targets->all) {
                costs.push_back(lineCostTo(problem, *target.place));
                verifyCost(reach.outcomes[costs.size() - 1].cost, costs.back());
            }
            for (const Need need : {Need::Any, Need::All}) {
                problem.query.goals.need = need;
                const Solution solution = solved(problem);
                QCOMPARE(solution.stepCount(), solution.result.expanded);
                verifyCost(solution.result.hasPath() ? std::optional(solution.result.cost)
                                                     : std::nullopt,
                           need == Need::Any ? std::ranges::min(costs) : std::ranges::max(costs));
            }
        }
    }

    void noPointOfAPatchIsCheaperThanWhereItIsReached()
    {
        Random random(6);
        for (int round = 0; round < 30; ++round) {
            Map map = randomMap("mesh", random, 0.15, false);
            map.terrains[standard::forest].cost = 1;
            if (round % 2 == 1)
                addFencesAndLinks(map, random, 2);
            const auto anyCell = [&] { return CellId(random.below(int(map.shape->cellCount()))); };
            const std::array patches = {anyCell(), anyCell()};
            for (const CellId cell : patches)
                map.cells[cell] = standard::forest;
            Problem problem = anyAngleProblem(map, map.shape->placeOf(anyCell()));
            problem.query.goals.entries = {QString("terrain:Forest")};
            const Solution solution = solved(problem);
            const double cost = solution.result.hasPath() ? solution.result.cost
                                                          : std::numeric_limits<double>::infinity();
            for (const CellId cell : patches) {
                const QPointF middle = map.shape->centre(cell);
                for (const QPointF &corner : map.shape->outline(cell))
                    QVERIFY(cost <= lineCostTo(problem, map.shape->placeAt(
                                                            middle + (corner - middle) * 0.99))
                                        + 1e-9);
            }
            if (solution.result.hasPath()) {
                const QPointF end = solution.line->points.back();
                QVERIFY(std::ranges::any_of(patches, [&](CellId cell) {
                    return norm(map.shape->nearestIn(cell, end) - end) < 1e-4;
                }));
                QVERIFY(cost >= lineCostTo(problem, solution.end) - 1e-6);
            }
        }
    }

    void aWallIsReachedFromBesideIt()
    {
        Progress progress;
        Map map = meshed(Project::of(mapOf(
                             "square", {".......", ".......", ".....~.", ".......", "......."})),
                         progress)
                      .project.map;
        map.terrains[standard::water].blocked = true;
        for (const double radius : {0.0, 0.4}) {
            Problem problem = anyAngleProblem(map, {1, 2.5}, radius);
            problem.query.goals.entries = {QString("terrain:~")};
            QCOMPARE(solved(problem).result.status, Status::NoPath);
            problem.query.goals.beside = true;
            VERIFY_NEAR(solved(problem).result.cost, 4 - radius, 0.002);
            VERIFY_NEAR(anyAngleReach(problem).outcomes[0].cost.value_or(0), 4 - radius, 0.002);
        }
    }

    void aDitchIsReachedAtItsNearestPoint()
    {
        Progress progress;
        const Map map =
            meshed(Project::of(mapOf("square", {"....~", "....~", "....~", "....~"})), progress)
                .project.map;
        Problem problem = anyAngleProblem(map, {0.5, 1.3});
        problem.query.goals.entries = {QString("terrain:Water")};
        VERIFY_NEAR(solved(problem).result.cost, 3.5, 1e-6);
    }

    void aBudgetGoesByTrueLines()
    {
        Random random(8);
        for (int round = 0; round < 6; ++round) {
            const Map map = randomMap("mesh", random, 0.1, false);
            Problem problem = anyAngleProblem(map, map.shape->placeOf(0));
            problem.query.goals.entries = {map.shape->placeOf(0)};
            const Reach reach = anyAngleReach(problem, 4);
            for (CellId cell = 0; cell < map.shape->cellCount(); cell += 3)
                QCOMPARE(reach.reached[cell], lineCostTo(problem, map.shape->placeOf(cell)) <= 4);
        }
    }
};

PATHSMITH_TEST(MeshGoalsTest)

} // namespace pathsmith

#include "MeshGoalsTest.moc"
