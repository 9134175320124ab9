#include "core/explain/CellTrace.h"
#include "core/explain/Narration.h"
#include "core/export/Pictures.h"
#include "core/io/Files.h"
#include "core/search/CostField.h"
#include "tests/support/Maps.h"
#include "tests/support/Program.h"
#include "tests/support/Registry.h"

#include <QtTest>

#include <set>

namespace pathsmith {

namespace {

Solution lessonOn(const QStringList &rows, Strategy strategy, Place goal)
{
    return solved({mapOf("square", rows),
                   {{.diagonal = {}, .diagonalCost = 1.4}, strategy},
                   {{{0, 0}, goal}, false, false, true}});
}

double numberIn(const QString &text)
{
    return parseNumber(text).value();
}

} // namespace

class TeachingTest : public QObject {
    Q_OBJECT

private slots:
    void aStepIsToldNeighbourByNeighbour()
    {
        const Solution solution = lessonOn({"..f.", ".#..", "...."}, {}, {3, 2});
        const auto told = [&](Step step, int part) {
            return solution.trace->story({step, part}, {}).replace(QChar::Nbsp, u' ');
        };
        QCOMPARE(solution.trace->partsAfter(0), 4);
        QCOMPARE(told(0, 2), "Neighbour 1 of 3. [1, 0] is new, and is opened with g 0 + 1 = 1.");
        QCOMPARE(told(0, 4), "Neighbour 3 of 3. [1, 1] is a wall, so it is skipped.");
        QCOMPARE(told(1, 2),
                 "Neighbour 1 of 5. [2, 0] is new, and is opened with g 1 + 1 × 3 = 4.");
        QCOMPARE(told(1, 4),
                 "Neighbour 3 of 5. [0, 0] is not cheaper this way: 1 + 1 = 2, and its g is 0.");
        VERIFY_CONTAINS(told(1, 5), "barred by a corner");
        QCOMPARE(solution.trace->codePartAt({0, 4}), CodeLine::Part::Skip);
        QCOMPARE(NumberStyle().move(3.4, 1.4, 2), "3.4 + 1.4 × 2 = 6.2");
    }

    void looksAreWhatTheSearchDid_data() { addKindRows({"square", "triangle", "mesh"}); }
    void looksAreWhatTheSearchDid()
    {
        QFETCH(QString, kind);
        Random random(17);
        for (int round = 0; round < 36; ++round) {
            Map map = randomMap(kind, random, 0.1, round % 12 != 5);
            if (round % 7 == 0)
                addFencesAndLinks(map, random);
            const Strategy strategy = {Algorithm(round % 6),       Heuristic::Auto,
                                       round % 5 == 1 ? 3.0 : 1.0, TieBreak(round % 3),
                                       Reopen(round / 6 % 2),      Stop(round / 18)};
            const Solution solution = solved(randomProblem(map, {{}, strategy}, random));
            const std::vector<CodeLine> code = solution.trace->pseudocode();
            Progress progress;
            Pathfinder finder(solution.prepared.graph, solution.strategy, progress);
            std::set<std::pair<CellId, std::uint32_t>> closed;
            for (Step step = 0; step < solution.stepCount(); ++step) {
                const CellRecord &trace = *solution.trace->cells();
                closed.emplace(trace.cellAt(step + 1), trace.searchAt(step + 1));
                std::set<CellId> changed;
                for (const NeighbourCheck &look : solution.trace->cells()->checksAt(step + 1)) {
                    if (look.changes())
                        changed.insert(look.cell);
                }
                QCOMPARE(changed.size(), trace.changesAt(step + 1).size());
                for (int part = 0; part <= solution.trace->partsAfter(step); ++part)
                    QVERIFY(std::ranges::count(code, solution.trace->codePartAt({step, part}),
                                               &CodeLine::part)
                            > 0);
                const std::vector<OpenItem> open =
                    finder.openListAt(solution.stops, step, progress);
                const bool isTied = open.size() > 1 && open[1].direction == open[0].direction
                                    && open[1].f - open[0].f < 1e-9;
                QCOMPARE(solution.trace->story({step + 1}, {}).contains("winning a tie"), isTied);
            }
            QCOMPARE(solution.result.reopened, solution.stepCount() - closed.size());
            QVERIFY(strategy.reopen == Reopen::Yes || solution.result.reopened == 0);
        }
    }

    void aGuessIsJudgedWithItsReason()
    {
        const Solution solution = lessonOn({"...", "..#", "..."}, {}, {2, 0});
        QVERIFY(judgeGuess(*solution.trace->cells(), 1, 1, {}).isRight);
        for (const auto &[cell, reason] : {std::pair<CellId, const char *>(0, "explored already"),
                                           {3, "is 3.4, and another open cell has only 2"},
                                           {5, "Nothing can stand"},
                                           {8, "not been found"}}) {
            QVERIFY(!judgeGuess(*solution.trace->cells(), 1, cell, {}).isRight);
            VERIFY_CONTAINS(judgeGuess(*solution.trace->cells(), 1, cell, {}).reason, reason);
        }
        VERIFY_CONTAINS(
            judgeGuess(*lessonOn({"...", "..."}, {}, {2, 1}).trace->cells(), 1, 1, {}).reason,
            "wins the tie");
    }

    void theStoryOfTwoSidesAgreesWithItsList()
    {
        const Solution cut =
            lessonOn({"...#.", "...##"}, {.algorithm = Algorithm::Bidirectional}, {4, 0});
        VERIFY_CONTAINS(cut.trace->story({cut.stepCount()}, {}), "One side has nothing left open");
        const Solution met = lessonOn({"....."}, {.algorithm = Algorithm::Bidirectional}, {4, 0});
        const QString story = met.trace->story({met.stepCount()}, {}).replace(QChar::Nbsp, u' ');
        VERIFY_CONTAINS(story, "met at [2, 0]");
    }

    void eachNumberIsRoundedByItself()
    {
        // Cell 1,1 on the way from 0,0 to 7,4.
        const double root = std::numbers::sqrt2;
        QCOMPARE(NumberStyle().terms(root, 3 * root + 3, 4 * root + 3),
                 (std::array<QString, 3>{"1.41", "7.24", "8.7"}));
        Random random(2);
        for (int round = 0; round < 500; ++round) {
            const NumberStyle number = {round % 2 == 0};
            const std::array costs = {random.between(0, 30), random.between(0, 30)};
            const std::array values = {costs[0], costs[1], costs[0] + costs[1]};
            const std::array shown = number.terms(values[0], values[1], values[2]);
            for (std::size_t term = 0; term < shown.size(); ++term)
                VERIFY_NEAR(numberIn(shown[term]), values[term] * (number.timesTen ? 10 : 1),
                            0.5001 * std::pow(0.1, shown[term].section(u'.', 1).size()));
            VERIFY_NEAR(numberIn(shown[0]) + numberIn(shown[1]), numberIn(shown[2]),
                        number.timesTen ? 0.5101 : 0.05101);
            const QStringList move = number.move(costs[0], std::numbers::sqrt2, 8).split(u' ');
            VERIFY_NEAR(numberIn(move[0]) + numberIn(move[2]) * 8, numberIn(move[6]),
                        number.timesTen ? 0.5001 : 0.05001);
        }
    }

    void aGridIsFoundInSourceCode_data()
    {
        QTest::addColumn<QByteArray>("code");
        QTest::newRow("Java") << QByteArray(
            "// maze {a}\nstatic final int[][] GRID = new int[][] {\n {2, 3, -1}, // one\n new "
            "int[]{4, /* {{ */ 5, 6},\n};");
        QTest::newRow("C") << QByteArray(
            "#include <x.h>\r\nfloat g[2][3] = {{2.0f,3.0f,-1},{4,5,6}};");
        QTest::newRow("Python") << QByteArray(
            "grid = [[2, 3, '#'],  # it's [a]\n        [4, 5, 6]]");
        QTest::newRow("strings") << QByteArray("const char *rows[] = {\"23#\",\n  \"456\"};");
    }
    void aGridIsFoundInSourceCode()
    {
        QFETCH(QByteArray, code);
        QCOMPARE(costsOf(Folder().import("a.txt", code).project.map), "2 3 #/4 5 6");
    }

    void unclearSourceCodeIsRefused()
    {
        const Folder folder;
        const auto errorOfCode = [&](const QByteArray &code) {
            return errorOf([&] { folder.import("a.txt", code); });
        };
        VERIFY_CONTAINS(errorOfCode("int d[][] = {{0,1},{1,0}};\nint m[][] = {{2,3},{4,5}};"),
                        "line 2: A second table");
        VERIFY_CONTAINS(errorOfCode("int m[][] = {{2,3},\n{4,-(1)}};"),
                        "line 2: The table may hold only");
        QCOMPARE(costsOf(folder.import("a.txt", "m = {\"   #\", \"# # \"};").project.map),
                 "1 1 1 #/# 1 # 1");
    }

    void aWeightedSumAddsUpToo()
    {
        const double h = 5 * std::numbers::sqrt2;
        QCOMPARE(NumberStyle{true}.terms(0, h, 2 * h),
                 (std::array<QString, 3>{"0", "70.7", "141"}));
        QCOMPARE(NumberStyle{true}.terms(1, 4, 9), (std::array<QString, 3>{"10", "40", "90"}));
    }

    void picturesCarryTheStoryAndBothSides()
    {
        const Folder folder;
        const QString samples = QStringLiteral(PROJECT_ROOT "/resources/samples/");
        QCOMPARE(program({"render", samples + "first-steps.pathsmith", folder.filePath("a.svg"),
                          "--step=3", "--story", "--compare=algorithm=dijkstra", "--no-legend"})
                     .status,
                 0);
        const QString svg = readFile(folder.filePath("a.svg"));
        QCOMPARE(svg.count("Step 3 of"), 2);
        QVERIFY(svg.contains("Dijkstra: cost") && svg.contains("Took")
                && !svg.contains("Explored"));
        QCOMPARE(
            program({"render", samples + "first-steps.pathsmith", folder.filePath("a.pdf")}).status,
            0);
        QVERIFY(readFile(folder.filePath("a.pdf")).count("/Type /Page\n") >= 2);
        const Outcome refused =
            program({"render", samples + "valley-road.pathsmith", folder.filePath("b.pdf")});
        QCOMPARE(refused.status, 2);
        VERIFY_CONTAINS(refused.errors, "a worksheet has room for 80");
        QVERIFY(!QFileInfo::exists(folder.filePath("b.pdf")));
    }

    void aPinnedCellsTrailFollowsTheStep()
    {
        const auto search = std::make_shared<const DrawableSearch>(
            lessonOn({".....", "....."}, {.algorithm = Algorithm::Dijkstra}, {4, 0}), Progress());
        const Map &map = search->solution.graph().map();
        const auto pyramid = std::make_shared<const TerrainPyramid>(map);
        const auto showsTrail = [&](Step step) {
            const Scene scene = {map, pyramid, {}, {}, search, step};
            return renderImage({{scene, {}, 8}}, {}) != renderImage({{scene}}, {});
        };
        QVERIFY(!showsTrail(2) && showsTrail(search->solution.stepCount() - 1));
    }
};

PATHSMITH_TEST(TeachingTest)

} // namespace pathsmith

#include "TeachingTest.moc"
