#include "core/edit/MeshDrawing.h"
#include "core/edit/Reshape.h"
#include "core/geometry/Erosion.h"
#include "core/geometry/GridMesh.h"
#include "core/solve/AnyAngleSolver.h"
#include "core/solve/Solver.h"
#include "tests/support/Maps.h"
#include "tests/support/Registry.h"

#include <QtTest>

namespace pathsmith {

namespace {

/// How many meshes of each shape are tried. PATHSMITH_MESHES asks for a longer run.
int meshCount()
{
    return std::max(qEnvironmentVariableIntValue("PATHSMITH_MESHES"), 6);
}

/// A mesh from a random grid. Its open terrains all cost 1, so that every answer is exact.
Map randomMesh(const QString &kind, Random &random)
{
    const bool hasTerrains = random.below(3) == 0;
    Map map = randomMap(kind, random, 0.12, hasTerrains);
    map.cells[0] = standard::grass;
    for (Terrain &terrain : map.terrains)
        terrain.cost = 1;
    Progress progress;
    return random.below(4) == 0 ? triangulated(map, progress)
                                : meshed(Project::of(map), progress).project.map;
}

Map transformedMesh(Map map, const QTransform &transform)
{
    MeshData data = map.shape->editableMesh()->data();
    for (QPointF &vertex : data.vertices)
        vertex = transform.map(vertex);
    map.shape = std::make_shared<Mesh>(std::move(data));
    return map;
}

/// The same mesh under a distant roof, which makes it one of several floors.
Map withRoof(Map map)
{
    MeshData data = map.shape->editableMesh()->data();
    const auto first = VertexId(data.vertices.size());
    data.heights.resize(first, 0);
    data.heights.resize(first + 3, 1e3 * map.shape->cellSize());
    for (const QPointF &corner : map.shape->outline(0))
        data.vertices.push_back(corner);
    data.triangles.push_back({first, first + 1, first + 2});
    map.shape = std::make_shared<Mesh>(std::move(data));
    map.cells.push_back(standard::wall);
    return map;
}

/// Turned, scaled, and at times far from the origin.
QTransform randomPlacement(Random &random, double scale)
{
    const double distance = std::array{0.0, 1e3, 1e6}[random.below(3)] * scale;
    const double angle = random.below(2) == 0 ? 30 * random.below(12) : random.between(0, 360);
    return QTransform::fromTranslate(distance, -0.7 * distance).rotate(angle).scale(scale, scale);
}

std::vector<QLineF> randomQueries(const Map &map, Random &random)
{
    const auto anywhere = [&] {
        const Outline triangle = map.shape->outline(CellId(random.below(int(map.cells.size()))));
        const QPointF onEdge = QLineF(triangle[0], triangle[1]).pointAt(random.between(0.2, 0.8));
        return QLineF(onEdge, triangle[2]).pointAt(random.between(0.1, 0.6));
    };
    std::vector<QLineF> queries(12);
    for (QLineF &query : queries)
        query = QLineF{anywhere(), anywhere()};
    return queries;
}

/// The cost of each query once the map, the queries and the radius have been moved, in the units
/// from before the move. It is infinite where there is no line.
std::vector<double> costsWithRadius(const Map &map, const std::vector<QLineF> &queries,
                                    double radius, const QTransform &move = {})
{
    const double scale = std::sqrt(move.determinant());
    const Map moved = transformedMesh(map, move);
    Movement movement;
    movement.agentRadius = radius * scale;
    Progress progress;
    AnyAngleSolver finder(std::make_shared<const Graph>(moved, movement, progress), {}, progress);
    std::vector<double> costs;
    for (const QLineF &query : queries) {
        const QLineF line = move.map(query);
        const SearchResult result =
            finder.solve({{{line.x1(), line.y1(), {}, 0}, {line.x2(), line.y2(), {}, 0}}}, progress)
                .result;
        costs.push_back(result.status == Status::Found ? result.cost / scale
                                                       : std::numeric_limits<double>::infinity());
    }
    return costs;
}

/// Describes the first query that costs less in `higher`. Empty if there is none.
QString firstFall(const std::vector<double> &lower, const std::vector<double> &higher)
{
    for (std::size_t query = 0; query < lower.size(); ++query) {
        if (higher[query] < lower[query] - 1e-5)
            return QStringLiteral("query %1 falls from %2 to %3")
                .arg(query)
                .arg(lower[query])
                .arg(higher[query]);
    }
    return {};
}

double clearanceAt(const Map &map, QPointF point)
{
    double least = std::numeric_limits<double>::infinity();
    for (CellId cell = 0; cell < map.shape->cellCount(); ++cell) {
        for (int edge = 0; edge < 3 && !map.isBlocked(cell); ++edge) {
            const CellId next = map.shape->neighbour(cell, edge);
            const QLineF line = DirectedEdge(cell, edge).line(*map.shape);
            if (next == noCell || map.isBlocked(next))
                least = std::min(least, distanceToSegment(point, line.p1(), line.p2()));
        }
    }
    return least;
}

} // namespace

class RadiusTest : public QObject {
    Q_OBJECT

private slots:
    void nearlyStraightWallsLeaveNoCrack_data()
    {
        QTest::addColumn<QString>("file");
        QTest::addColumn<double>("radius");
        QTest::newRow("no path") << "faults/radius-crack.pathsmith" << 0.45;
        QTest::newRow("detour") << "faults/radius-detour.pathsmith" << 0.44;
    }
    void nearlyStraightWallsLeaveNoCrack()
    {
        QFETCH(QString, file);
        QFETCH(double, radius);
        const Project project = imported(fixture(file)).project;
        const auto &stops = project.routes[0].stops;
        const std::vector<QLineF> query = {{stops[0].x, stops[0].y, stops[1].x, stops[1].y}};
        const double wider = costsWithRadius(project.map, query, radius + 0.001)[0];
        QVERIFY(std::isfinite(wider));
        VERIFY_NEAR(costsWithRadius(project.map, query, radius)[0], wider, 0.01);
    }

    void aCostNeverFallsAsTheRadiusGrows_data() { addKindRows(gridKinds()); }
    void aCostNeverFallsAsTheRadiusGrows()
    {
        QFETCH(QString, kind);
        int found = 0;
        for (int seed = 0; seed < meshCount(); ++seed) {
            Random random(seed);
            const Map map = randomMesh(kind, random);
            const std::vector<QLineF> queries = randomQueries(map, random);
            const QTransform move = seed % 2 == 0 ? QTransform() : randomPlacement(random, 37.5);
            std::vector<double> last = costsWithRadius(map, queries, 0, move);
            for (int hundredths = 1 + seed % 10; hundredths < 70; hundredths += 10) {
                const std::vector<double> costs =
                    costsWithRadius(map, queries, hundredths / 100.0, move);
                const QString fall = firstFall(std::exchange(last, costs), costs);
                QVERIFY2(fall.isEmpty(), qPrintable(QStringLiteral("seed %1, radius %2%: %3")
                                                        .arg(seed)
                                                        .arg(hundredths)
                                                        .arg(fall)));
                found += std::isfinite(costs[0]) ? 1 : 0;
            }
        }
        QVERIFY(found > 0);
    }

    /// The straight pieces at a corner may fall differently, so the answer need only lie between
    /// those for radii that differ by that much.
    void anAnswerDoesNotDependOnWhereTheMeshIs_data() { addKindRows(gridKinds()); }
    void anAnswerDoesNotDependOnWhereTheMeshIs()
    {
        QFETCH(QString, kind);
        for (int seed = 0; seed < meshCount(); ++seed) {
            Random random(1'000'000 + seed);
            const Map map = randomMesh(kind, random);
            const std::vector<QLineF> queries = randomQueries(map, random);
            const double radius = random.below(50) / 100.0;
            const auto lower = costsWithRadius(map, queries, radius * (1 - 3 * erosionSlack));
            const auto higher = costsWithRadius(map, queries, radius * (1 + 3 * erosionSlack));
            for (const double scale : {1.0, 0.01, 300.0}) {
                const bool isRoofed = scale == 1 && seed % 3 == 0;
                const std::vector<double> costs =
                    costsWithRadius(isRoofed ? withRoof(map) : map, queries, radius,
                                    randomPlacement(random, scale));
                const QString fall = firstFall(lower, costs) + firstFall(costs, higher);
                QVERIFY2(
                    fall.isEmpty(),
                    qPrintable(
                        QStringLiteral("seed %1, scale %2: %3").arg(seed).arg(scale).arg(fall)));
            }
        }
    }

    void theGroundThatIsLeftIsThatFarFromTheWalls_data() { addKindRows(gridKinds()); }
    void theGroundThatIsLeftIsThatFarFromTheWalls()
    {
        QFETCH(QString, kind);
        for (int seed = 0; seed < meshCount(); ++seed) {
            Random random(2'000'000 + seed);
            const Map mesh = randomMesh(kind, random);
            const Map map = transformedMesh(mesh, randomPlacement(random, 1));
            const double radius = (1 + random.below(120)) / 100.0;
            const std::optional<Map> left = eroded(map, radius, {});
            for (CellId cell = 0; cell < map.shape->cellCount(); ++cell) {
                const QPointF point = map.shape->centre(cell);
                const double clearance = map.isBlocked(cell) ? 0 : clearanceAt(map, point);
                const bool isLeft = left && left->shape->cellAt(point) != noCell;
                QVERIFY2(isLeft ? clearance >= radius
                                : clearance <= radius * (1 + 1.01 * erosionSlack),
                         qPrintable(QStringLiteral("seed %1, triangle %2").arg(seed).arg(cell)));
            }
        }
    }

    /// The corners are those of the mesh, or lie a hair from them, so many lines nearly coincide.
    void drawingATerrainOfTheSameCostChangesNoAnswer_data() { addKindRows(gridKinds()); }
    void drawingATerrainOfTheSameCostChangesNoAnswer()
    {
        QFETCH(QString, kind);
        for (int seed = 0; seed < meshCount(); ++seed) {
            Random random(3'000'000 + seed);
            Progress progress;
            Map grid = Map::blank(makeShape(kind, {7, 6}));
            grid.terrains[standard::road].cost = 1;
            const Map field = triangulated(grid, progress);
            const Map before = transformedMesh(field, randomPlacement(random, 1));
            std::vector<QPointF> inner = before.shape->editableMesh()->data().vertices;
            const QPointF middle = before.shape->bounds().center();
            std::ranges::sort(inner, {}, [&](QPointF point) { return norm(point - middle); });
            Map after = before;
            for (int stroke = 0; stroke < 6; ++stroke) {
                QPolygonF polygon(4);
                for (QPointF &corner : polygon) {
                    const double hair = std::pow(10, -5 - random.below(14));
                    corner = inner[random.below(10)] + QPointF(hair, -0.6 * hair);
                }
                after = drawnOn(after, {{Area::of(polygon),
                                         stroke % 3 == 2 ? standard::grass : standard::road}});
            }
            const std::vector<QLineF> queries = randomQueries(before, random);
            for (const double radius : {0.0, 0.1}) {
                const std::vector<double> expected = costsWithRadius(before, queries, radius);
                const std::vector<double> costs = costsWithRadius(after, queries, radius);
                const QString fall = firstFall(expected, costs) + firstFall(costs, expected);
                QVERIFY2(
                    fall.isEmpty(),
                    qPrintable(
                        QStringLiteral("seed %1, radius %2: %3").arg(seed).arg(radius).arg(fall)));
            }
        }
    }

    void facesThatMissTheirAreaAreAnError()
    {
        const std::vector<Face> faces =
            facesBetween({{0, 0, 4, 0}, {4, 0, 4, 3}, {4, 3, 0, 0}, {2, -1, 2, 5}}, {});
        QCOMPARE(faces.size(), 2);
        AreaCheck check;
        check.add(faces[0]);
        VERIFY_CONTAINS(errorOf([&] { check.require(6, 1e-9); }), "could not be cut");
        check.add(faces[1]);
        QCOMPARE(errorOf([&] { check.require(6, 1e-9); }), "");
    }
};

PATHSMITH_TEST(RadiusTest)

} // namespace pathsmith

#include "RadiusTest.moc"
