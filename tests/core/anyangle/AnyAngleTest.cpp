#include "core/anyangle/AnyAngleRecord.h"
#include "core/edit/Generators.h"
#include "core/edit/MeshDrawing.h"
#include "core/edit/MeshEdits.h"
#include "core/edit/Reshape.h"
#include "core/search/CostField.h"
#include "core/solve/AnyAngleSolver.h"
#include "core/solve/Solver.h"
#include "tests/support/Maps.h"
#include "tests/support/Program.h"
#include "tests/support/Registry.h"

#include <QtTest>

#include <queue>

namespace pathsmith {

namespace {

Map meshField(const QRectF &area)
{
    return Map::blank(std::make_shared<Mesh>(
        MeshData{{area.topLeft(), area.topRight(), area.bottomRight(), area.bottomLeft()},
                 {},
                 {{0, 1, 2}, {0, 2, 3}},
                 {}}));
}

Map withBox(const Map &map, const QRectF &box, TerrainId terrain)
{
    return drawnOn(
        map,
        {{Area::of(QPolygonF({box.topLeft(), box.topRight(), box.bottomRight(), box.bottomLeft()})),
          terrain}});
}

Solution lineOn(const Map &map, QPointF from, QPointF to, double radius = 0)
{
    Problem problem = {map, {}, {{{from.x(), from.y()}, {to.x(), to.y()}}}};
    problem.settings.movement.travel = Travel::AnyAngle;
    problem.settings.movement.agentRadius = radius;
    problem.query.recorded = true;
    return solved(problem);
}

/// Dijkstra over points, for any cost between two.
double cheapestAmong(std::size_t count, const std::function<double(std::size_t, std::size_t)> &cost)
{
    std::vector<double> best(count, unreachable);
    std::vector<bool> done(count);
    best[0] = 0;
    for (std::size_t at = 0; at < count && at != 1;) {
        done[at] = true;
        std::size_t next = count;
        for (std::size_t other = 0; other < count; ++other) {
            if (done[other])
                continue;
            best[other] = std::min(best[other], best[at] + cost(at, other));
            next = best[other] < (next == count ? unreachable : best[next]) ? other : next;
        }
        at = next;
    }
    return best[1];
}

bool passesThrough(const QRectF &box, QPointF a, QPointF b)
{
    const QRectF inner = grown(box, -1e-7);
    double enter = 0;
    double leave = 1;
    for (const auto &[from, span, low, high] :
         {std::tuple(a.x(), b.x() - a.x(), inner.left(), inner.right()),
          {a.y(), b.y() - a.y(), inner.top(), inner.bottom()}}) {
        enter = std::max(enter, std::min((low - from) / span, (high - from) / span));
        leave = std::min(leave, std::max((low - from) / span, (high - from) / span));
    }
    return enter < leave;
}

/// The shortest line among boxes that do not touch, by a visibility graph.
double lengthAmong(const std::vector<QRectF> &boxes, QPointF from, QPointF to)
{
    std::vector<QPointF> points = {from, to};
    for (const QRectF &box : boxes)
        points.insert(points.end(),
                      {box.topLeft(), box.topRight(), box.bottomRight(), box.bottomLeft()});
    return cheapestAmong(points.size(), [&](std::size_t a, std::size_t b) {
        return std::ranges::any_of(
                   boxes,
                   [&](const QRectF &box) { return passesThrough(box, points[a], points[b]); })
                   ? unreachable
                   : norm(points[a] - points[b]);
    });
}

/// The cheapest line through 24 points on every edge.
double costByFineSteps(const Map &map, QPointF from, QPointF to)
{
    const Shape &shape = *map.shape;
    struct Point {
        QPointF at;
        std::array<CellId, 2> cells;
    };
    std::vector<Point> points = {{from, {shape.cellAt(from), noCell}},
                                 {to, {shape.cellAt(to), noCell}}};
    for (CellId cell = 0; cell < shape.cellCount(); ++cell) {
        for (int edge = 0; edge < 3; ++edge) {
            for (int part = 0; part <= 24 && shape.neighbour(cell, edge) < cell; ++part)
                points.push_back({DirectedEdge(cell, edge).line(shape).pointAt(part / 24.0),
                                  {cell, shape.neighbour(cell, edge)}});
        }
    }
    return cheapestAmong(points.size(), [&](std::size_t a, std::size_t b) {
        double cost = unreachable;
        for (const CellId cell : points[a].cells) {
            if (cell != noCell && (cell == points[b].cells[0] || cell == points[b].cells[1]))
                cost = std::min(cost, norm(points[a].at - points[b].at) * map.terrainAt(cell).cost);
        }
        return cost;
    });
}

double areaOf(const Map &map, TerrainId terrain)
{
    const MeshData &data = map.shape->editableMesh()->data();
    double area = 0;
    for (CellId cell = 0; cell < data.triangles.size(); ++cell)
        area += map.cells[cell] == terrain ? std::abs(data.turn(data.triangles[cell])) / 2 : 0;
    return area;
}

} // namespace

class AnyAngleTest : public QObject {
    Q_OBJECT

private slots:
    /// Whole coordinates put ends on vertices and edges, and many corners in line.
    void linesAreThoseOfAVisibilityGraph()
    {
        Random random(16);
        for (int trial = 0; trial < 30; ++trial) {
            const QPointF origin = trial % 3 == 0 ? QPointF(3e6, -7e6) : QPointF();
            const auto anywhere = [&](int span) {
                const int x = random.below(span);
                return origin + QPointF(x, random.below(span));
            };
            Map map = meshField({origin - QPointF(1, 1), QSizeF(28, 28)});
            std::vector<QRectF> boxes;
            for (int tries = 0; tries < 25; ++tries) {
                const QRectF box(anywhere(20),
                                 QSizeF(1 + tries % 5, tries % 4 == 0 ? 0.001 : 1 + tries % 3));
                if (std::ranges::none_of(boxes, [&](const QRectF &other) {
                        return grown(other, 0.5).intersects(box);
                    }))
                    map = withBox(map, boxes.emplace_back(box),
                                  tries % 2 == 0 ? noTerrain : standard::wall);
            }
            Map dearer = map;
            dearer.terrains[standard::road].cost = 1.001;
            *std::ranges::find(dearer.cells, standard::grass) = standard::road;
            Progress progress;
            AnyAngleSolver prepared(std::make_shared<const Graph>(map, Movement(), progress), {},
                                    progress);
            prepared.prepareFor(1000, progress);
            for (int query = 0; query < 25; ++query) {
                const QPointF from = anywhere(26);
                const QPointF to = query % 2 == 0
                                       ? anywhere(26)
                                       : boxes[random.below(int(boxes.size()))].topRight();
                if (std::ranges::any_of(boxes, [&](const QRectF &box) {
                        return grown(box, -1e-5).contains(from) || grown(box, -1e-5).contains(to);
                    }))
                    continue;
                const Solution solution = lineOn(map, from, to);
                QCOMPARE(solution.result.status, Status::Found);
                QCOMPARE(solution.guarantee.level, Guarantee::Optimal);
                VERIFY_NEAR(solution.result.cost, lengthAmong(boxes, from, to), 1e-5);
                QCOMPARE(solution.stepCount(), solution.result.expanded);
                if (query % 5 == 0) {
                    const double cost = lineOn(dearer, from, to).result.cost;
                    QVERIFY(cost > solution.result.cost - 1e-5
                            && cost < 1.011 * solution.result.cost + 1e-5);
                }
                VERIFY_NEAR(prepared.solve({{{from.x(), from.y()}, {to.x(), to.y()}}}, progress)
                                .result.cost,
                            solution.result.cost, 1e-6);
            }
        }
    }

    void noLinePassesAGapOfNoWidth()
    {
        const Map map = withBox(withBox(meshField({0, 0, 4, 4}), {0, 0, 2, 2}, standard::wall),
                                {2, 2, 2, 2}, noTerrain);
        QCOMPARE(lineOn(map, {1, 3}, {3, 1}).result.status, Status::NoPath);
        const Settings settings = {{.diagonal = {}, .travel = Travel::AnyAngle}, {}};
        QCOMPARE(solved({map, settings, {{{1, 3}, {2, 2}, {3, 1}}}}).result.status, Status::NoPath);
        VERIFY_NEAR(
            solved({meshField({0, 0, 4, 4}), settings, {{{-1, -1}, {0, 3}}, true}}).result.cost, 3,
            1e-9);
    }

    void aLineBendsAsLightDoes()
    {
        const Map map = withBox(meshField({0, 0, 40, 20}), {0, 10, 40, 10}, standard::forest);
        double least = unreachable;
        for (int step = 0; step <= 40'000; ++step)
            least = std::min(least, std::hypot(step / 1000.0 - 2, 8)
                                        + 3 * std::hypot(35 - step / 1000.0, 8));
        VERIFY_NEAR(lineOn(map, {2, 2}, {35, 18}).result.cost, least, 1e-4);
        // Both ends are in the forest, and the cheapest way runs along its border.
        VERIFY_NEAR(lineOn(map, {2, 12}, {38, 13}).result.cost, 36 + 5 * std::sqrt(8), 1e-3);
        QCOMPARE(lineOn(map, {2, 2}, {35, 18}).guarantee.level, Guarantee::None);
    }

    void weightedLinesAreWithinAHundredth()
    {
        Random random(3);
        for (int trial = 0; trial < 25; ++trial) {
            Map map = Map::blank(makeShape("mesh", {4, 4}));
            for (TerrainId &cell : map.cells)
                cell = TerrainId(random.below(5));
            const QPointF from = {random.between(0, 3), random.between(0, 8)};
            const QPointF to = {random.between(5, 8), random.between(0, 8)};
            const double fine = costByFineSteps(map, from, to);
            const double cost = lineOn(map, from, to).result.cost;
            QVERIFY2(cost <= 1.01 * fine && cost > 0.9 * fine,
                     qPrintable(QStringLiteral("%1 for %2").arg(cost).arg(fine)));
        }
    }

    void theCorridorLosesNothingOnALargeMesh()
    {
        for (const std::uint64_t seed : {1, 2}) {
            Progress progress;
            const Project project =
                generate(makeShape("mesh", {110, 110}), {MapKind::Terrain, seed}, progress);
            Problem problem = {project.map, {}, {project.routes[0].stops}};
            problem.settings.movement.travel = Travel::AnyAngle;
            const SearchResult narrow = solved(problem).result;
            // Dijkstra's search is not kept to a corridor.
            problem.settings.search.algorithm = Algorithm::Dijkstra;
            const SearchResult wide = solved(problem).result;
            QVERIFY(narrow.hasPath() && double(narrow.expanded) < 0.7 * double(wide.expanded));
            VERIFY_NEAR(narrow.cost, wide.cost, 0.002 * wide.cost);
        }
    }

    void shortRoutesAmongLongSidesLoseNothingEither()
    {
        Progress progress;
        Project project =
            meshed(generate(makeShape("square", {400, 400}), {MapKind::Terrain, 7}, progress),
                   progress)
                .project;
        project.map.terrains[standard::forest].cost = 20;
        const auto graph =
            std::make_shared<const Graph>(project.map, project.settings.movement, progress);
        AnyAngleSolver aimed(graph, {}, progress);
        AnyAngleSolver spreading(graph, {Algorithm::Dijkstra}, progress);
        Random random(3);
        for (int trial = 0; trial < 150; ++trial) {
            const Place from = {random.between(20, 380), random.between(20, 380)};
            const Query query = {
                {from, {from.x + random.between(-15, 15), from.y + random.between(-15, 15)}}};
            if (graph->shape().cellOf(from) == noCell
                || graph->shape().cellOf(query.stops[1]) == noCell)
                continue;
            const double best = spreading.solve(query, progress).result.cost;
            VERIFY_NEAR(aimed.solve(query, progress).result.cost, best, 0.002 * best);
        }
    }

    void joinedCornersGiveTheSameLines_data() { addKindRows(gridKinds()); }
    void joinedCornersGiveTheSameLines()
    {
        QFETCH(QString, kind);
        Random random(21);
        Progress progress;
        for (int trial = 0; trial < 4; ++trial) {
            Map grid = Map::blank(makeShape(kind, {26, 22}));
            std::vector<DirectedEdge> fences;
            for (CellId cell = 0; cell < grid.shape->cellCount(); ++cell) {
                if (random.below(6) == 0)
                    grid.cells[cell] = standard::wall;
                if (const DirectedEdge edge(cell, 1);
                    trial % 2 == 1 && random.below(20) == 0 && edge.target(*grid.shape) != noCell)
                    fences.insert(fences.end(), {edge, edge.reversed(*grid.shape)});
            }
            grid.fences = Fences::of(fences);
            const Map map = meshed(Project::of(grid), progress).project.map;
            const auto graph = std::make_shared<const Graph>(map, Movement(), progress);
            AnyAngleSolver plain(graph, {}, progress);
            AnyAngleSolver prepared(graph, {}, progress);
            prepared.prepareFor(1000, progress);
            std::array<std::uint64_t, 2> steps = {};
            for (int query = 0; query < 60; ++query) {
                const auto anywhere = [&]() -> Place {
                    const auto cell = CellId(random.below(int(map.shape->cellCount())));
                    const QPointF point =
                        query % 3 == 0 ? map.shape->outline(cell)[0] : map.shape->centre(cell);
                    return {point.x(), point.y()};
                };
                const Query asked = {{anywhere(), anywhere()}};
                const SearchResult expected = plain.solve(asked, progress).result;
                const SearchResult found = prepared.solve(asked, progress).result;
                QCOMPARE(found.status, expected.status);
                VERIFY_NEAR(found.cost, expected.cost, 1e-7);
                steps = {steps[0] + found.expanded, steps[1] + expected.expanded};
            }
            QVERIFY(steps[0] < steps[1]);
        }
    }

    void aRadiusKeepsClearOfWalls()
    {
        const Map map = withBox(meshField({0, 0, 20, 20}), {9, 3, 2, 17}, standard::wall);
        // Two quarter circles round the wall's corners, and straight runs between.
        VERIFY_NEAR(lineOn(map, {8, 15}, {12, 15}, 0.998).result.cost, 26 + std::numbers::pi, 0.02);
        QCOMPARE(lineOn(map, {5, 15}, {15, 15}, 1.49).result.status, Status::Found);
        QCOMPARE(lineOn(map, {5, 15}, {15, 15}, 1.51).result.status, Status::NoPath);
        QCOMPARE(lineOn(map, {8.5, 15}, {15, 15}, 1).result.status, Status::StartBlocked);
    }

    void fencesAndLinksHold()
    {
        Map map = withBox(meshField({0, 0, 20, 20}), {10, 4, 5, 16}, standard::road);
        map.terrains[standard::road].cost = 1;
        map.fences = fencesAlong(*map.shape, {10, 4, 10, 20});
        VERIFY_NEAR(lineOn(map, {7, 8}, {13, 8}).result.cost, 10, 1e-6);
        std::vector<DirectedEdge> rightwards;
        std::ranges::copy_if(
            map.fences.all(), std::back_inserter(rightwards),
            [&](DirectedEdge crossing) { return map.shape->centre(crossing.cell()).x() < 10; });
        map.fences = Fences::of(rightwards);
        VERIFY_NEAR(lineOn(map, {7, 8}, {13, 8}).result.cost, 10, 1e-6);
        VERIFY_NEAR(lineOn(map, {13, 8}, {7, 8}).result.cost, 6, 1e-6);
        map.links << Link{{7, 9}, {13, 10}, 0.5, true};
        VERIFY_NEAR(lineOn(map, {7, 8}, {13, 8}).result.cost, 3.5, 1e-6);
    }

    void drawingKeepsAreasAndDistantTriangles()
    {
        const Map before = Map::blank(makeShape("mesh", {20, 20}));
        const Map drawn =
            withBox(withBox(before, {3.3, 4.1, 5, 2}, standard::water), {10, 10, 3, 3}, noTerrain);
        VERIFY_NEAR(areaOf(drawn, standard::water), 10, 1e-6);
        VERIFY_NEAR(areaOf(drawn, standard::grass), 1600 - 19, 1e-6);
        QCOMPARE(drawn.shape->outline(400 + 39), before.shape->outline(400 + 39));
        const Map moved = moveObstacle(drawn, obstacleAt(drawn, noCell, {11, 11}).value(), {1, 15});
        VERIFY_NEAR(areaOf(moved, standard::grass), 1600 - 19, 1e-6);
        QVERIFY(moved.shape->cellAt({11, 11}) != noCell && moved.shape->cellAt({12, 26}) == noCell);
        VERIFY_NEAR(areaOf(withBox(drawn, {38, 0, 6, 1}, standard::grass), standard::grass),
                    1600 - 15, 1e-6);
    }

    void aMeshedGridHasTheSameGround_data() { addKindRows(gridKinds()); }
    void aMeshedGridHasTheSameGround()
    {
        QFETCH(QString, kind);
        Random random(8);
        Progress progress;
        const Map grid = randomMap(kind, random);
        const Map mesh = meshed(Project::of(grid), progress).project.map;
        for (CellId cell = 0; cell < grid.shape->cellCount(); ++cell) {
            const CellId triangle = mesh.shape->cellAt(grid.shape->centre(cell));
            QCOMPARE(triangle == noCell ? standard::wall : mesh.cells[triangle], grid.cells[cell]);
        }
    }

    void theNearestPointMayLieOnALedge()
    {
        const Folder folder;
        const QString terraces =
            folder.write("a.obj", "v 0 0 0\nv 10 0 0\nv 10 0 10\nv 0 0 10\nf 1 2 3 4\n"
                                  "v 10 2 0\nv 20 2 0\nv 20 2 10\nv 10 2 10\nf 5 6 7 8\n");
        for (const auto &[from, to] :
             {std::pair("--from=2,4", "--to=17,4"), {"--from=18,4", "--to=3,4"}}) {
            const QJsonObject answer =
                program({"solve", terraces, from, to, "--travel=any-angle", "--nearest", "--json"})
                    .json();
            QCOMPARE(answer["status"], "partial");
            VERIFY_NEAR(answer["cost"].toDouble(), 8, 1e-9);
        }
    }

    void aRadiusKeepsFloorsApartWhereOnlyTheirRimsOverlap()
    {
        const Folder folder;
        const QString floors =
            folder.write("a.obj", "v 0 3 0\nv 10 3 0\nv 10 3 10\nv 0 3 10\nf 1 2 3 4\n"
                                  "v 8 0 0\nv 20 0 0\nv 20 0 10\nv 8 0 10\nf 5 6 7 8\n");
        const QJsonObject answer =
            program({"solve", floors, "--from=2,4", "--to=17,4", "--travel=any-angle", "--nearest",
                     "--agent-radius=0.5", "--json"})
                .json();
        VERIFY_NEAR(answer["cost"].toDouble(), 7.5, 0.001);
    }

    void aRadiusLeavesThinTrianglesOpenUnderAnotherFloor()
    {
        const Folder folder;
        for (const char *end : {"4.0001", "4.003", "4.01"}) {
            const QString floors = folder.write(
                "a.obj",
                QByteArray(
                    "v 0 0 0\nv 0 0 4\nv 4 0 0\nv 4 0 4\nv X 0 0\nv X 0 4\nv 8 0 0\nv 8 0 4\n"
                    "f 1 3 4 2\nf 3 5 6 4\nf 5 7 8 6\nv 0 5 0\nv 4 5 0\nv 4 5 4\nf 9 10 11\n")
                    .replace("X", end));
            for (const char *radius : {"0.001", "0.05", "0.4"}) {
                const QJsonObject answer =
                    program({"solve", floors, "--from=1,3,0", "--to=7,2,0", "--travel=any-angle",
                             "--json", "--agent-radius", radius})
                        .json();
                VERIFY_NEAR(answer["cost"].toDouble(), std::sqrt(37.0), 1e-6);
            }
        }
    }

    void aRadiusLeavesOtherFloorsAlone()
    {
        SKIP_WITHOUT_PUBLIC_DATA();
        const auto costWith = [](const QString &radius) {
            return program({"solve", publicFile("mesh/exported/yuka-complex.glb"),
                            "--from=4.476,6.715,-6.994", "--to=43.654,0.132,-10.977",
                            "--travel=any-angle", "--json", "--agent-radius", radius})
                .json()["cost"]
                .toDouble();
        };
        // The line passes under and over other floors, whose walls would otherwise cut it.
        const double slim = costWith("0.001");
        QVERIFY(slim >= costWith("0"));
        VERIFY_NEAR(slim, costWith("0"), 0.1);
        QVERIFY(costWith("0.2") > slim + 0.1);
    }

    void thePublicScenarioMatches()
    {
        SKIP_WITHOUT_PUBLIC_DATA();
        const QJsonObject totals = program({"bench", publicFile("mesh/v3/scene_mp_2p_01.mesh.scen"),
                                            "--travel=any-angle", "--json"})
                                       .json();
        QCOMPARE(totals["queries"], 2000);
        QCOMPARE(totals["mismatches"], 0);
        VERIFY_NEAR(totals["meanExcess"].toDouble(1), 0, 1e-6);
        const Folder folder;
        QCOMPARE(program({"convert", publicFile("movingai/dao/den520d.map"),
                          folder.filePath("a.pathsmith"), "--shape=mesh"})
                     .status,
                 0);
        QVERIFY(imported(folder.filePath("a.pathsmith")).project.map.cells.size() < 4000);
    }
};

PATHSMITH_TEST(AnyAngleTest)

} // namespace pathsmith

#include "AnyAngleTest.moc"
