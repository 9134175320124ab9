#include "core/edit/CellClip.h"
#include "core/edit/ClipData.h"
#include "core/edit/Generators.h"
#include "core/edit/MeshEdits.h"
#include "core/edit/Reshape.h"
#include "core/edit/Strokes.h"
#include "core/formats/project/ProjectFile.h"
#include "core/geometry/GridMesh.h"
#include "core/search/Components.h"
#include "tests/support/Maps.h"
#include "tests/support/Registry.h"

namespace pathsmith {

namespace {

std::uint32_t regionCount(const Map &map)
{
    return findComponents(Graph(map, {}, {}), {}).count;
}

Map withClip(Map map, const CellClip &clip)
{
    CellPatch patch = clip.patchOn(*map.shape, {});
    adoptTerrains(clip.map.terrains, map.terrains, patch.terrains);
    std::size_t next = 0;
    patch.region.forEach([&](CellId cell) { map.cells[cell] = patch.terrains[next++]; });
    return map;
}

double areaOf(const Map &map)
{
    const MeshData &data = dynamic_cast<const Mesh &>(*map.shape).data();
    double area = 0;
    for (const Triangle &triangle : data.triangles)
        area += std::abs(data.turn(triangle)) / 2;
    return area;
}

} // namespace

class EditTest : public QObject {
    Q_OBJECT

private slots:
    void wallsDoNotLeak_data() { addKindRows(allKinds()); }
    void wallsDoNotLeak()
    {
        QFETCH(QString, kind);
        Random random(20);
        const Map blank = Map::blank(makeShape(kind, {40, 40}));
        const Shape &shape = *blank.shape;
        const auto at = [&](double x, double y) {
            return QPointF(x * shape.bounds().width(), y * shape.bounds().height());
        };
        const auto separates = [&](const Region &wall, QPointF a, QPointF b) {
            Map map = blank;
            map.fill(wall, standard::wall);
            return solved({map, {}, {{shape.placeAt(a), shape.placeAt(b)}}}).result.status
                   == Status::NoPath;
        };
        for (int round = 0; round < 60; ++round) {
            const QPointF top = at(random.between(0.3, 0.7), -0.1);
            QVERIFY(
                separates(lineCells(shape, top, at(random.between(0.3, 0.7), 1.1), 1 + round % 3),
                          at(0.06, 0.5), at(0.94, 0.5)));
            const QPointF corner = at(random.between(0.15, 0.3), random.between(-0.2, 0.3));
            QVERIFY(separates(figureCells(shape, Figure(round % 2), corner,
                                          at(0.85, random.between(0.75, 1.2)), false),
                              at(0.55, 0.5), at(0.05, 0.5)));
        }
    }

    void aLineJoinsAcrossEdges_data() { addKindRows(allKinds()); }
    void aLineJoinsAcrossEdges()
    {
        QFETCH(QString, kind);
        Random random(21);
        for (int round = 0; round < 200; ++round) {
            Map map = Map::blank(makeShape(kind, {20, 20}));
            const auto inland = [&] {
                return map.shape->cellAt({random.between(2, 12), random.between(2, 12)});
            };
            const std::array ends = {inland(), inland()};
            const Region line =
                lineCells(*map.shape, map.shape->centre(ends[0]), map.shape->centre(ends[1]), 1);
            map.fill(line, standard::wall);
            Progress progress;
            QVERIFY(line.contains(ends[1]));
            QCOMPARE(floodCells(map, ends[0], progress), line);
        }
    }

    void clipsKeepTheirCellsTheSameWayUp_data() { addKindRows(gridKinds()); }
    void clipsKeepTheirCellsTheSameWayUp()
    {
        QFETCH(QString, kind);
        Random random(22);
        for (int round = 0; round < 40; ++round) {
            Map map = Map::blank(makeShape(kind, {30, 30}));
            const Grid &grid = *map.shape->grid();
            const Region box = grid.cellsOf(
                {10 + round % 2, 10 + round / 2 % 2, 1 + random.below(6), 1 + random.below(6)});
            box.forEach([&](CellId cell) { map.cells[cell] = TerrainId(2 + random.below(4)); });
            const CellClip clip = CellClip::lift(map, box);
            const Map blank = Map::blank(map.shape);
            QCOMPARE(withClip(blank, clip).cells, map.cells);

            const CellPatch moved =
                clip.moved({random.between(-6, 6), random.between(-6, 6)}, grid).patchOn(grid, {});
            QCOMPARE(moved.region.count(), box.count());
            QCOMPARE(grid.outline(moved.region.runs()[0].begin)[0]
                         - grid.centre(moved.region.runs()[0].begin),
                     grid.outline(box.runs()[0].begin)[0] - grid.centre(box.runs()[0].begin));
            for (const Qt::Orientation orientation : {Qt::Horizontal, Qt::Vertical}) {
                const Map flipped = withClip(blank, clip.flipped(orientation, grid));
                QVERIFY(std::ranges::is_permutation(flipped.cells, map.cells));
                const CellClip again = CellClip::lift(
                    flipped, clip.flipped(orientation, grid).patchOn(grid, {}).region);
                if (!kind.contains(u'-'))
                    QCOMPARE(withClip(blank, again.flipped(orientation, grid)).cells, map.cells);
            }
        }
    }

    void clipsBringTheirTerrains()
    {
        Map source = mapOf("square", {"f~", "#."});
        source.terrains[standard::water].name = "Lava";
        Progress progress;
        const CellClip clip =
            readClip(clipBytes(CellClip::lift(source, Region::of({0, 1, 2})), progress), progress);
        QCOMPARE(clip.toText(), "f~\n# \n");
        const Map target = withClip(mapOf("square", {"ss", "ss"}), clip);
        QCOMPARE(target.terrains.size(), 7);
        QCOMPARE(target.terrainAt(1).name, "Lava");
        QCOMPARE(rowsOf(target), QStringList({"fa", "#s"}));
        QCOMPARE(clipFromRows("f~\r\n# \r\n", source).value().toText(), "f~\n# \n");
        QVERIFY(!clipFromRows("1\t2", source));
    }

    void routeEndsFollowAResize()
    {
        Project project = Project::of(mapOf("square", {"#f", "~s"}));
        project.routes = {Route::between({1, 0}, {0, 1}, "Out")};
        Progress progress;
        const EditResult grown = resized(project, {4, 3}, {1, 2}, progress);
        QCOMPARE(rowsOf(grown.project.map), QStringList({"....", ".#f.", ".~s."}));
        QCOMPARE(grown.project.routes[0].stops, (std::vector<Place>{{2, 1}, {1, 2}}));
        QCOMPARE(grown.note, "");
        const EditResult cut = cropped(project, Region::of({1, 3}), progress);
        QCOMPARE(rowsOf(cut.project.map), QStringList({"f", "s"}));
        QCOMPARE(cut.project.routes[0].stops, (std::vector<Place>{{0, 0}, {0, 1}}));
        VERIFY_CONTAINS(cut.note, "\"Out\"");
        project.map.fill(Region::of({3}), standard::wall);
        QCOMPARE(cropped(project, Region::of({1, 3}), progress).project.routes[0].stops[1],
                 Place());
        // One column would turn the triangles over, so they stay.
        QCOMPARE(rowsOf(resized(Project::of(mapOf("triangle", {"#f"})), {3, 1}, {2, 0}, progress)
                            .project.map),
                 QStringList{"#f."});
    }

    void convertingKeepsThePicture_data() { addKindRows(gridKinds()); }
    void convertingKeepsThePicture()
    {
        QFETCH(QString, kind);
        Project project = Project::of(Map::blank(makeShape("square", {30, 20})));
        project.map.fill(project.map.shape->grid()->cellsOf({13, 0, 4, 20}), standard::wall);
        project.routes = {Route::between({0, 0}, {29, 19})};
        Progress progress;
        const Project grid =
            resampled(
                project,
                makeShape(kind, matchingSize(*project.map.shape, *makeShape(kind, {1, 1})->grid())),
                progress)
                .project;
        const Project mesh = meshed(grid, progress).project;
        QCOMPARE(regionCount(triangulated(grid.map, progress)), 2);
        for (const Project &each :
             {grid, mesh, resampled(mesh, makeShape("square", {40, 40}), progress).project}) {
            QCOMPARE(regionCount(each.map), 2);
            QVERIFY(each.map.shape->pointOf(each.routes[0].stops[1]).x()
                    > 0.9 * each.map.shape->bounds().width());
        }
    }

    void theSuggestedSizeKeepsThinWallsAndGaps_data() { addKindRows(gridKinds()); }
    void theSuggestedSizeKeepsThinWallsAndGaps()
    {
        QFETCH(QString, kind);
        Project project =
            Project::of(mapOf("square", {"..#...#..", "..#.#.#..", "....#.#..", "..#.#.#.."}));
        project.routes = {Route::between({0, 0}, {5, 3}), Route::between({0, 0}, {8, 0})};
        Progress progress;
        const Project converted =
            resampled(
                project,
                makeShape(kind, matchingSize(*project.map.shape, *makeShape(kind, {1, 1})->grid())),
                progress)
                .project;
        QCOMPARE(solved({converted.map, {}, {converted.routes[0].stops}}).result.status,
                 Status::Found);
        QCOMPARE(solved({converted.map, {}, {converted.routes[1].stops}}).result.status,
                 Status::NoPath);
    }

    void generatedMapsCanBeWalked_data() { addKindRows(allKinds()); }
    void generatedMapsCanBeWalked()
    {
        QFETCH(QString, kind);
        for (std::size_t contents = 0; contents < choices<MapKind>().size(); ++contents) {
            for (const QSize size : {QSize(1, 1), QSize(2, 2), QSize(9, 1), QSize(3, 30),
                                     QSize(41, 27), QSize(64, 64)}) {
                Progress progress;
                const Project project = generate(makeShape(kind, size),
                                                 {MapKind(contents), std::uint64_t(size.width()),
                                                  size.width() == 41 ? 0.9 : 0.25},
                                                 progress);
                const SearchResult result =
                    solved({project.map, {}, {project.routes.at(0).stops}}).result;
                QCOMPARE(result.status, Status::Found);
                QVERIFY(size.width() < 41 || result.path.size() > 20);
                if (size.width() == 64 && MapKind(contents) >= MapKind::Maze
                    && MapKind(contents) <= MapKind::Rooms)
                    QCOMPARE(regionCount(project.map), 1);
            }
        }
    }

    void aSeedAlwaysGivesTheSameMap()
    {
        QCryptographicHash hash(QCryptographicHash::Sha1);
        for (const QString &kind : allKinds().filter(QRegularExpression("^(?!diamond)"))) {
            for (std::size_t contents = 0; contents < choices<MapKind>().size(); ++contents) {
                Progress progress;
                hash.addData(projectBytes(
                    generate(makeShape(kind, {33, 21}), {MapKind(contents), 7}, progress)));
            }
        }
        QCOMPARE(hash.result().toHex(), "3651ddc708ac343500c8177768b5aa2c309e2ed3");
    }

    void meshEditsKeepItWhole()
    {
        Random random(23);
        Map map = Map::blank(makeShape("mesh", {3, 3}));
        int refused = 0;
        for (int round = 0; round < 200; ++round) {
            const MeshSide side = {CellId(random.below(int(map.shape->cellCount()))),
                                   random.below(3)};
            const QPointF middle = map.shape->centre(side.cell);
            const std::array<std::function<Map()>, 3> edits = {
                [&] { return splitTriangle(map, side.cell, middle); },
                [&] { return splitEdge(map, side, middle); }, [&] { return flipEdge(map, side); }};
            refused += errorOf([&] { map = edits[round % 3](); }).isEmpty() ? 0 : 1;
            VERIFY_NEAR(areaOf(map), 36, 1e-9);
            QCOMPARE(map.cells.size(), map.shape->cellCount());
            QCOMPARE(regionCount(map), 1);
        }
        QVERIFY(refused > 0 && refused < 70);
    }

    void meshEditsNeverFoldOrOverlap()
    {
        const Map map = Map::blank(makeShape("mesh", {2, 2}));
        const auto &mesh = dynamic_cast<const Mesh &>(*map.shape);
        VERIFY_CONTAINS(errorOf([&] { moveVertex(map, 4, {9, 2}); }), "fold");
        VERIFY_NEAR(areaOf(moveVertex(map, 4, reachOfVertex(mesh, 4, {9, 2}))), 16, 1e-9);
        QCOMPARE(extendEdge(map, {0, 0}, {1, -1}, {}, standard::wall).cells.back(), standard::wall);
        VERIFY_CONTAINS(errorOf([&] { extendEdge(map, {0, 0}, {1, 1}, {}, 0); }), "fold");
        const Map grown = extendEdge(map, {0, 0}, {3, -1}, {}, 0);
        VERIFY_CONTAINS(errorOf([&] { extendEdge(grown, {2, 0}, {1, -2}, {}, 0); }), "overlap");
        QCOMPARE(deleteTriangle(map, 0).shape->cellCount(), 7);
    }
};

PATHSMITH_TEST(EditTest)

} // namespace pathsmith

#include "EditTest.moc"
