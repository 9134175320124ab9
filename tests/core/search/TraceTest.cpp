#include "core/explain/Narration.h"
#include "tests/support/Maps.h"
#include "tests/support/Reference.h"
#include "tests/support/Registry.h"

namespace pathsmith {

namespace {

Settings randomSettings(Random &random)
{
    return {randomMovement(random),
            {Algorithm(random.below(7)), Heuristic(random.below(7)), random.below(2) == 0 ? 1 : 2.5,
             TieBreak(random.below(3)), Reopen(random.below(2)), Stop(random.below(3) / 2)}};
}

/// The trace is read back from neighbours' bits; the open list comes from running the search again.
void verifyStep(const Solution &solution, Pathfinder &finder, Step step)
{
    const CellRecord &trace = *solution.trace->cells();
    Progress progress;
    const std::vector<OpenItem> open = finder.openListAt(solution.stops, step, progress);
    if (step < trace.stepCount())
        QCOMPARE(open.at(0).cell, trace.cellAt(step + 1));
    for (const OpenItem &entry : open) {
        const std::optional<CellEvent> state =
            trace.stateAt(entry.cell, step, std::uint32_t(entry.direction));
        QVERIFY(state && state->isOpen());
        VERIFY_NEAR(state->g, entry.g, 1e-9);
        VERIFY_NEAR(trace.f(*state), entry.f, 1e-7);
    }
    std::size_t openInTrace = 0;
    for (CellId cell = 0; cell < solution.graph().shape().cellCount(); ++cell) {
        for (const std::uint32_t sweep : {0, 1}) {
            const std::optional<CellEvent> state = trace.stateAt(cell, step, sweep);
            openInTrace += state && state->isOpen() ? 1 : 0;
        }
    }
    QCOMPARE(openInTrace, open.size());
}

} // namespace

class TraceTest : public QObject {
    Q_OBJECT

private slots:
    void everyStepIsWhatWasComputed_data()
    {
        addKindRows({"square", "triangle", "odd-columns", "mesh"});
    }
    void everyStepIsWhatWasComputed()
    {
        QFETCH(QString, kind);
        Random random(7);
        for (int round = 0; round < 80 && !QTest::currentTestFailed(); ++round) {
            const Map map = randomMap(kind, random, 0.15, round % 2 == 0);
            Settings settings = randomSettings(random);
            if (round % 8 == 1)
                settings = {{}, {.algorithm = Algorithm::JumpPoint}};
            Problem problem = randomProblem(map, settings, random);
            const Solution solution = solved(problem);
            problem.query.recorded = false;
            QCOMPARE(solved(problem).result.path, solution.result.path);
            QCOMPARE(solution.trace->stepCount(), solution.result.expanded);

            Progress progress;
            Pathfinder finder(solution.prepared.graph, solution.strategy, progress);
            for (Step left = std::min<Step>(solution.trace->stepCount() + 1, 60); left > 0; --left)
                verifyStep(solution, finder, left - 1);
            verifyStep(solution, finder, solution.trace->stepCount());
        }
    }

    void theWayToACellCostsItsG()
    {
        Random random(8);
        for (int round = 0; round < 30; ++round) {
            const Map map = randomMap("triangle", random, 0.1);
            const Problem problem = randomProblem(map, {randomMovement(random), {}}, random);
            const Reference reference(map, problem.settings.movement);
            const Solution solution = solved(problem);
            const Step step = solution.trace->stepCount() / 2;
            for (CellId cell = 0; cell < map.shape->cellCount(); ++cell) {
                if (const std::optional<CellEvent> state =
                        solution.trace->cells()->stateAt(cell, step))
                    VERIFY_NEAR(reference.costOf(solution.trace->cells()->pathTo(cell, step)),
                                state->g, 1e-9);
            }
        }
    }

    void aClosedCellIsReopened()
    {
        Random random(9);
        int reopened = 0;
        for (int round = 0; round < 40; ++round) {
            const Map map = randomMap("square", random, 0.2);
            const Solution solution = solved(randomProblem(map, {{}, {.weight = 9}}, random));
            for (CellId cell = 0; cell < map.shape->cellCount(); ++cell) {
                const CellHistory history = solution.trace->cells()->history(cell);
                for (qsizetype index = 1; index < history.size(); ++index) {
                    if (history[index].kind != CellEvent::Kind::Reopened)
                        continue;
                    ++reopened;
                    QCOMPARE(history[index - 1].kind, CellEvent::Kind::Explored);
                    QVERIFY(history[index].g < history[index - 1].g - 1e-6);
                }
            }
        }
        QVERIFY(reopened > 0);
    }

    void stepsAreToldInWords()
    {
        const Solution solution = solved({mapOf("square", {"...", "..."}),
                                          {{.diagonal = {}, .diagonalCost = 1.4}, {}},
                                          {{{0, 0}, {2, 1}}, false, false, true}});
        const auto sentence = [&](Step step, bool timesTen) {
            return solution.trace->story({step}, {timesTen}).replace(QChar::Nbsp, u' ');
        };
        QCOMPARE(sentence(0, false), "Only the start is open.");
        QCOMPARE(sentence(1, false),
                 "Took [0, 0] for the lowest f, 2.4: found [1, 0], [0, 1], and [1, 1].");
        QCOMPARE(sentence(3, true), "Took [2, 1] for the lowest f, 24, winning a tie by its larger "
                                    "g. It is the goal, so the search stops.");
    }
};

PATHSMITH_TEST(TraceTest)

} // namespace pathsmith

#include "TraceTest.moc"
