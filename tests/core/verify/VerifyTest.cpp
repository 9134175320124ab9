#include "core/explain/CellTrace.h"
#include "core/export/Reports.h"
#include "core/io/Files.h"
#include "core/map/Grid.h"
#include "core/verify/TrapMaps.h"
#include "core/verify/Verdict.h"
#include "tests/support/Maps.h"
#include "tests/support/Program.h"
#include "tests/support/Reference.h"
#include "tests/support/Registry.h"

#include <QtTest>

namespace pathsmith {

namespace {

Verdict verdictOn(const Problem &problem, const QByteArray &text, AnswerHints hints = {})
{
    Progress progress;
    return verifyAnswer(problem, text, hints, progress);
}

Problem roundTheWall(Diagonal diagonal = Diagonal::Never)
{
    return {mapOf("square", {"..#..", "..#..", "....."}),
            {{.diagonal = diagonal}, {}},
            {{{0, 0}, {4, 0}}}};
}

QByteArray printed(const Map &map, const std::vector<CellId> &cells)
{
    QByteArray text;
    for (const CellId cell : cells)
        text += '(' + map.shape->cellName(cell).toUtf8() + ") ";
    return text;
}

/// A student's A*, which shares no code with ours. It counts in float, scans a list for the best
/// cell, and breaks ties at random.
struct StudentSearch {
    StudentSearch(const Problem &problem, const QString &mistake, Random &random)
    {
        Map map = problem.map;
        Settings settings = problem.settings;
        if (!mistake.isEmpty())
            Mistake::parse(mistake).applyTo(map, settings);
        const Reference rules(map, settings.movement);
        const CellId start = map.shape->cellOf(problem.query.stops[0]);
        const CellId goal = map.shape->cellOf(problem.query.stops[1]);
        const Strategy &how = settings.search;
        std::map<CellId, float> g = {{start, 0.0F}};
        std::map<CellId, CellId> parents;
        std::vector<CellId> open = {start};
        const auto f = [&](CellId cell) {
            const QPointF rest = rules.centre(goal) - rules.centre(cell);
            const auto x = float(std::abs(rest.x()));
            const auto y = float(std::abs(rest.y()));
            float h = x + y + (float(settings.movement.diagonalCost) - 2) * std::min(x, y);
            h = how.heuristic == Heuristic::Manhattan
                        || settings.movement.diagonal == Diagonal::Never
                    ? x + y
                    : h;
            h = how.heuristic == Heuristic::Squared ? x * x + y * y : h;
            return how.algorithm == Algorithm::Greedy ? h : g[cell] + float(how.weight) * h;
        };
        while (!open.empty() && (how.stop != Stop::Seen || !g.contains(goal))) {
            std::swap(open.front(), open[std::size_t(random.below(int(open.size())))]);
            const CellId cell = explored.emplace_back(std::ranges::min(open, {}, f));
            if (cell == goal)
                break;
            std::erase(open, cell);
            for (const auto &[next, cost] : rules.movesFrom(cell)) {
                const bool isOpen = std::ranges::count(open, next) > 0;
                if (g.contains(next)
                    && (g[cell] + float(cost) >= g[next] || (!isOpen && how.reopen == Reopen::No)))
                    continue;
                g[next] = g[cell] + float(cost);
                parents[next] = cell;
                if (!isOpen)
                    open.push_back(next);
            }
        }
        for (CellId cell = goal; g.contains(goal) && (path.empty() || path.front() != start);
             cell = parents[cell])
            path.insert(path.begin(), cell);
    }

    std::vector<CellId> explored;
    std::vector<CellId> path;
};

/// The first cell of an order that was not an open cell of least f, by the rules' own wording.
std::optional<std::size_t> firstWrongStep(const Problem &problem, const std::vector<CellId> &order)
{
    const Reference rules(problem.map, problem.settings.movement);
    const Shape &shape = *problem.map.shape;
    const CellId goal = shape.cellOf(problem.query.stops[1]);
    std::map<CellId, double> g = {{shape.cellOf(problem.query.stops[0]), 0}};
    std::set<CellId> open = {g.begin()->first};
    const auto f = [&](CellId cell) {
        return g[cell]
               + problem.settings.search.weight
                     * shape.openDistance(cell, goal, true, std::numbers::sqrt2);
    };
    const auto isLeast = [&](CellId cell) {
        return open.contains(cell) && f(cell) < f(std::ranges::min(open, {}, f)) + 1e-4;
    };
    for (std::size_t index = 0; index < order.size(); ++index) {
        if (!isLeast(order[index]))
            return index;
        open.erase(order[index]);
        for (const auto &[next, cost] : rules.movesFrom(order[index])) {
            if (!g.contains(next) || g[order[index]] + cost < g[next] - 1e-9) {
                g[next] = g[order[index]] + cost;
                open.insert(next);
            }
        }
    }
    return order.back() == goal || isLeast(goal) ? std::nullopt : std::optional(order.size() - 1);
}

/// From corner to corner of a map whose cheapest terrain costs 1.
Problem studentProblem(Random &random)
{
    Map map = Map::blank(makeShape("square", {11, 9}));
    for (TerrainId &cell : map.cells)
        cell = std::array{standard::wall, standard::forest,
                          standard::grass}[std::min(random.below(5), 2)];
    map.cells.front() = standard::grass;
    map.cells.back() = random.below(2) == 0 ? standard::grass : standard::forest;
    return {map, {}, {{{0, 0}, {10, 8}}}};
}

} // namespace

class VerifyTest : public QObject {
    Q_OBJECT

private slots:
    void readsWhatProgramsPrint_data()
    {
        QTest::addColumn<QByteArray>("text");
        const auto row = [](const char *name, const QByteArray &text) {
            QTest::newRow(name) << text;
        };
        const QByteArray list =
            "[(0, 0), (1, 0), (1, 1), (1, 2), (2, 2), (3, 2), (3, 1), (3, 0), (4, 0)]";
        const auto each = [&](const QString &form) {
            QString text;
            for (const QString &pair : QString(list).mid(2).chopped(2).split("), ("))
                text += QString(form).replace("X", pair.left(1)).replace("Y", pair.right(1));
            return text.toUtf8();
        };
        row("chatter", "Map 5x3\nStart: (0, 0) Goal: (4, 0)\nShortest path, cost 8: " + list
                           + "\n12 nodes, 3 ms");
        row("both lists", "Visited: " + list.chopped(1) + ", (0, 1), (0, 2)]\nPath:\n" + list);
        row("lines", each("X Y\r\n"));
        row("steps", each("Step 7: move to (X,Y) g=1.5\n"));
        row("arrows", each("X,Y -> "));
        row("commas", each("X,Y, "));
        row("lists", '[' + each("[X,Y],") + ']');
        row("numpy", each("(np.int64(X), np.int64(Y)), "));
        row("matrix", '[' + each(" [X Y]\n") + ']');
        row("json", each(R"({"y": Y, "x": X},)"));
        row("java", each("java.awt.Point[x=X,y=Y], "));
        row("rows", each("Node(row=Y, col=X)\n"));
        row("table", "My path\n\"Step\";\"X\";\"Y\"\n" + each("7;X;Y\n"));
        row("printed map", "0,0,1,0,0\n0,0,1,0,0\n0,0,0,0,0\n" + list);
        row("our own", R"({"cost":8,"expanded":12,"path":)"
                           + QByteArray(list).replace('(', '[').replace(')', ']') + '}');
        row("named lists", R"({"start": {"x": 0, "y": 0}, "goal": {"x": 4, "y": 0}, "visited": [)"
                               + each(R"({"x": Y, "y": X},)").repeated(2) + R"(], "path": [)"
                               + each(R"({"x": X, "y": Y, "parent": {"x": 9, "y": 9}},)") + "]}");
        row("a heading with ends",
            "Searching from (0,0) to (4,0)\n" + each("(X,Y)\n") + "1,234 nodes");
        row("told in words",
            each("Move to (X,Y)\n").replace("Move to (4,0)", "Reached goal (4,0)"));
        row("no start", list.mid(8));
        row("words", "Set up done. Moves: right, down, down, right, right, up, up, right");
        row("letters", "RDDRRUUR");
        row("compass", "E S S E E N N E");
        row("numbered moves", "1. go East\n2. go South\n3. go South\n4. go East\n5. go East\n6. go "
                              "North\n7. go North\n8. go East");
        row("drawn", "Found:\nS x 1 x G\n0 x 1 x 0\n0 x x x 0\n");
        row("drawn arrows", "+-----+\n|>v#>G|\n| v#^ |\n| >>^ |\n+-----+\n");
        row("UTF-16",
            QStringEncoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom)(QString(list)));
    }
    void readsWhatProgramsPrint()
    {
        QFETCH(QByteArray, text);
        const Verdict verdict = verdictOn(roundTheWall(), text);
        QCOMPARE(verdict.cells, (std::vector<CellId>{0, 1, 6, 11, 12, 13, 8, 3, 4}));
        QCOMPARE(verdict.key(), "optimal");
    }

    void aWrongPathGetsItsFirstFault()
    {
        Problem fenced = roundTheWall(Diagonal::Clear);
        fenced.map.fences = Fences::of({DirectedEdge(0, fenced.map.shape->edgeBetween(0, 5))});
        for (const auto &[text, kind, index] :
             {std::tuple("0,0 1,0 1,-1 4,0", FaultKind::OffMap, 2U),
              {"0,0 1,0 2,0 3,0 4,0", FaultKind::Wall, 2},
              {"0,0 0,1 0,2 4,0", FaultKind::Fence, 1},
              {"0,0 1,0 1,1 2,2 3,1 4,0", FaultKind::Corner, 3},
              {"0,0 1,0 3,0 4,0", FaultKind::Jump, 2},
              {"0,0 1,0 1,1", FaultKind::Ends, 2},
              {"3,2 3,1 4,0", FaultKind::Ends, 0}}) {
            const Verdict verdict = verdictOn(fenced, text);
            QVERIFY2(verdict.fault && verdict.fault->kind == kind && verdict.fault->index == index,
                     text);
        }
        const Verdict cutting =
            verdictOn(roundTheWall(Diagonal::Clear), "0,0 -> 1,1 -> 2,2 -> 3,1 -> 4,0");
        QCOMPARE(cutting.finding(), "Step 3 cuts the corner of the wall at 2,1.");
        QVERIFY(
            cutting.diagnosis().startsWith("Your code seems to allow diagonal moves past walls."));
    }

    void whatElseAnAnswerSaysIsJudged()
    {
        const Settings straight = {{.diagonal = Diagonal::Never}, {}};
        const Problem shut = {mapOf("square", {".#.", "##.", "..."}), straight, {{{0, 0}, {2, 2}}}};
        for (const char *text : {"None", "[]", "No path from (0, 0) to (2, 2)", "path = -1\n"})
            QCOMPARE(verdictOn(shut, text).finding(), "That is right: there is no path.");

        const Problem open = {mapOf("square", {".#.", "...", "..."}), straight, shut.query};
        const Verdict verdict = verdictOn(open, "0,0 0,1 0,2 1,2 2,2\nCost: 5");
        QVERIFY(verdict.isRight());
        VERIFY_CONTAINS(verdict.finding(), "its cost as 5, but its steps add up to 4");
        VERIFY_CONTAINS(verdict.readingText(), "Step 2 goes into the wall at 1,0");
        QCOMPARE(verdictOn(open, "0,0 0,1 0,2 1,2 2,2\nCost: 40").wrongNumber, "");
        VERIFY_CONTAINS(verdictOn(roundTheWall(), "S***G\n..#..\n.....").finding(),
                        "into the wall");
        VERIFY_CONTAINS(errorOf([&] {
                            verdictOn(open, "Traceback (most recent call last):\nKeyError: (0, 0)");
                        }),
                        "holds no cells");
    }

    void anOrderNeedsNoLabel()
    {
        const Problem line = {mapOf("square", {"....."}),
                              {{}, {.algorithm = Algorithm::Dijkstra}},
                              {{{1, 0}, {3, 0}}}};
        QCOMPARE(verdictOn(line, "1,0 0,0 2,0 3,0").key(), "consistent");
        QCOMPARE(verdictOn(line, "Visited: [Node(x=1,y=0), Node(x=2,y=0), Node(x=0,y=0)]").key(),
                 "consistent");
        QCOMPARE(verdictOn(line, "1,0 3,0").key(), "illegal");
    }

    void aWrongOrderGetsItsFirstFault()
    {
        const Problem line = {mapOf("square", {"....."}), {}, {{{1, 0}, {3, 0}}}};
        for (const auto &[text, kind, index] : {std::tuple("1,0 3,0", FaultKind::NotOpen, 1U),
                                                {"1,0 0,0 2,0 3,0", FaultKind::NotLeast, 1},
                                                {"1,0 2,0 2,0 3,0", FaultKind::Again, 2},
                                                {"1,0", FaultKind::StoppedEarly, 0},
                                                {"1,0 2,0 3,0 4,0", FaultKind::WentOn, 3}}) {
            const Verdict verdict = verdictOn(line, text, {AnswerKind::Explored});
            QVERIFY2(verdict.fault && verdict.fault->kind == kind && verdict.fault->index == index,
                     text);
        }
        QCOMPARE(
            verdictOn(line, "x,y,g,h\n1,0,0,20\n2,0,10,20\n", {AnswerKind::Explored}).wrongNumber,
            "At step 2, 2,0 has h = 20, where it should be 10.");
    }

    void textWithoutFittingCellsIsAnError()
    {
        VERIFY_CONTAINS(errorOf([] { verdictOn(roundTheWall(), "No path found"); }),
                        "begins with \"No path found\"");
        VERIFY_CONTAINS(errorOf([] { verdictOn(roundTheWall(), "(7, 7) (8, 8)"); }),
                        "run from 7,7 to 8,8");
        Problem bare = roundTheWall();
        bare.query.stops.clear();
        QCOMPARE(verdictOn(bare, "(1, 1) (1, 2) (2, 2)").stops, (std::vector<CellId>{6, 12}));
        VERIFY_CONTAINS(errorOf([&] { verdictOn(bare, "up up"); }), "need a route");
    }

    void ourOwnAnswersAreRight_data() { addKindRows(gridKinds()); }
    void ourOwnAnswersAreRight()
    {
        QFETCH(QString, kind);
        Random random(28);
        constexpr std::array algorithms = {Algorithm::AStar, Algorithm::Dijkstra, Algorithm::Greedy,
                                           Algorithm::BreadthFirst, Algorithm::DepthFirst};
        for (int round = 0; round < 15; ++round) {
            Map map = randomMap(kind, random, 0.1);
            addFencesAndLinks(map, random);
            const Strategy strategy = {.algorithm = algorithms[round % 5],
                                       .tieBreak = TieBreak(round % 3)};
            Problem problem = randomProblem(map, {randomMovement(random), strategy}, random);
            problem.query.stops.resize(2);
            const Solution solution = solved(problem);
            if (solution.result.path.size() < 2)
                continue;
            QBuffer trace;
            trace.open(QIODevice::WriteOnly);
            Progress progress;
            writePosthocTrace(solution, trace, progress);
            const Verdict order = verdictOn(problem, trace.data());
            QCOMPARE(order.key() + order.wrongNumber, "consistent");
            const Verdict path = verdictOn(problem, pathTable(solution, {}).toUtf8());
            VERIFY_NEAR(path.cost.value(), solution.result.cost, 1e-9);
            QVERIFY(path.isRight() || solution.guarantee.level != Guarantee::Optimal);
        }
    }

    void aStudentsMistakeIsFoundAndNamed()
    {
        Random random(7);
        int wrong = 0;
        int namedFirst = 0;
        for (const QString mistake :
             {"", "diagonal=never", "diagonal=always", "diagonal-cost=1", "step-cost=average",
              "terrain=ignored", "heuristic=manhattan", "heuristic=squared", "weight=2",
              "algorithm=greedy", "stop=seen", "reopen=no"}) {
            for (int round = 0; round < 12; ++round) {
                Problem problem = studentProblem(random);
                const bool isWeighted = mistake == u"reopen=no";
                problem.settings.search.weight = isWeighted ? 2 : 1;
                const StudentSearch student(problem, mistake, random);
                if (student.path.empty())
                    continue;
                const Reference rules(problem.map, {});
                const Verdict path = verdictOn(problem, printed(problem.map, student.path),
                                               {AnswerKind::Path, PairOrder::Xy});
                const Verdict order = verdictOn(problem, printed(problem.map, student.explored),
                                                {AnswerKind::Explored, PairOrder::Xy});
                QCOMPARE(path.isRight(),
                         rules.costOf(student.path) < rules.costsFrom(0).back() + 1e-6
                             && std::isfinite(rules.costOf(student.path)));
                if (mistake.isEmpty())
                    QVERIFY(path.isRight() && order.isRight());
                else if (!order.fault || order.fault->kind != FaultKind::Again)
                    QCOMPARE(order.fault ? std::optional(order.fault->index) : std::nullopt,
                             firstWrongStep(problem, student.explored));
                for (const Verdict &verdict : {path, order}) {
                    if (verdict.isRight() || (isWeighted && verdict.kind == AnswerKind::Path))
                        continue;
                    const auto cause = std::ranges::find(
                        verdict.causes, mistake, [](const Cause &each) { return each[0].name(); });
                    QVERIFY2(cause != verdict.causes.end(),
                             qPrintable(mistake + u' ' + verdict.finding()));
                    ++wrong;
                    namedFirst += cause == verdict.causes.begin() ? 1 : 0;
                }
            }
        }
        qInfo("The true cause comes first for %d of %d wrong answers.", namedFirst, wrong);
        QVERIFY(wrong > 50);
    }

    void bothWaysOfWritingDepthFirstAreRight()
    {
        const Problem problem = {
            mapOf("square", {"...", "..."}),
            {{.diagonal = Diagonal::Never}, {.algorithm = Algorithm::DepthFirst}},
            {{{0, 0}, {2, 1}}}};
        QVERIFY(verdictOn(problem, "0,0 0,1 1,1 1,0 2,0 2,1", {AnswerKind::Explored}).isRight());
        QVERIFY(verdictOn(problem, "0,0 0,1 1,1 2,1", {AnswerKind::Explored}).isRight());
        QVERIFY(!verdictOn(problem, "0,0 0,1 1,0 2,0 2,1", {AnswerKind::Explored, PairOrder::Xy})
                     .isRight());
    }

    void aGivenOrderIsPlayed()
    {
        Problem problem = roundTheWall();
        problem.query.order =
            std::make_shared<const GivenOrder>(GivenOrder{{0, 1, 6, 11}, "Wrong."});
        const Solution theirs = solved(problem);
        QCOMPARE(theirs.stepCount(), 4U);
        QCOMPARE(theirs.trace->cells()->cellAt(4), 11U);
        QCOMPARE(theirs.trace->story({4}, {}), "Wrong.");
        problem.query.order = std::make_shared<const GivenOrder>(GivenOrder{{0, 1, 6}});
        const Solution ours = solved(problem);
        Progress progress;
        QCOMPARE(ours.trace->cells()->cellAt(3), 6U);
        QCOMPARE(ours.trace->openList(3, progress).at(0).cell, ours.trace->cells()->cellAt(4));
        QCOMPARE(ours.result.cost, 8.0);
    }

    void aTrapCatchesItsMistake()
    {
        const Folder folder;
        for (const QString mistake :
             {"diagonal=always", "diagonal-cost=1", "step-cost=average", "heuristic=manhattan",
              "algorithm=greedy", "stop=seen", "reopen=no"}) {
            QSet<QByteArray> maps;
            for (const char *seed : {"1", "2"}) {
                const QString path = folder.filePath("trap.pathsmith");
                QCOMPARE(
                    program({"generate", path, "--kind=trap", "--mistake", mistake, "--seed", seed})
                        .status,
                    0);
                maps << readFile(path);
                const Project trap = imported(path).project;
                for (const TieBreak tie : {TieBreak::LargerG, TieBreak::Fifo, TieBreak::Straight}) {
                    Problem problem = Problem::ofRoute(trap, trap.settings, trap.routes[0], {});
                    problem.settings.search.tieBreak = tie;
                    const double right = solved(problem).result.cost;
                    Mistake::parse(mistake).applyTo(problem.map, problem.settings);
                    QVERIFY(std::abs(solved(problem).result.cost - right) > 0.005);
                }
            }
            QCOMPARE(maps.size(), 2);
        }
        Progress progress;
        for (const Diagonal rule : {Diagonal::Never, Diagonal::Clear}) {
            const QJsonArray maps =
                QJsonDocument::fromJson(trapSetJson({.diagonal = rule}, 1, progress))["maps"]
                    .toArray();
            QVERIFY(maps.size() >= 6);
            for (const auto &each : maps) {
                const QJsonObject trap = each.toObject();
                const Map map = mapOf("square", trap["rows"].toVariant().toStringList());
                const auto cellOf = [&](const char *key) {
                    return CellId(trap[key][1].toInt() * 8 + trap[key][0].toInt());
                };
                VERIFY_NEAR(
                    Reference(map, {.diagonal = rule}).costsFrom(cellOf("start"))[cellOf("goal")],
                    trap["cost"].toDouble(), 1e-9);
            }
        }
    }

    void theVerbGivesItsKeys()
    {
        for (const QJsonArray rows =
                 QJsonDocument::fromJson(readFile(fixture("faults/answers.json"))).array();
             const QJsonValue row : rows) {
            QStringList arguments = row["arguments"].toVariant().toStringList();
            arguments[0] = fixture("faults/" + arguments[0]);
            const Outcome outcome =
                program(QStringList{"verify", fixture("faults/" + row["file"].toString()), "--json"}
                        + arguments);
            QJsonObject given = outcome.json();
            given["exit"] = outcome.status;
            const QJsonObject expected = row["expect"].toObject();
            for (const QString &key : expected.keys()) {
                if (expected[key].isDouble())
                    VERIFY_NEAR(given.value(key).toDouble(-1), expected[key].toDouble(), 1e-6);
                else
                    QCOMPARE(given.value(key), expected[key]);
            }
        }
    }

    void severalAnswersGiveATable()
    {
        const QString folder = fixture("faults/answers/");
        const Outcome marked = program({"verify", folder + "map.txt", folder + "corner.txt",
                                        folder + "long.json", folder + "map.txt"});
        QCOMPARE(marked.status, 2);
        const QStringList lines = marked.output.split(u'\n', Qt::SkipEmptyParts);
        QCOMPARE(lines.size(), 4);
        VERIFY_CONTAINS(lines[1], "corner at step 3");
        VERIFY_CONTAINS(lines[2], "--diagonal=never");
        VERIFY_CONTAINS(marked.errors, "map.txt: It holds no cells");
    }
};

PATHSMITH_TEST(VerifyTest)

} // namespace pathsmith

#include "VerifyTest.moc"
