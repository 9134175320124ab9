#include "core/formats/project/ProjectFile.h"
#include "core/io/Files.h"
#include "core/map/Mesh.h"
#include "tests/support/Maps.h"
#include "tests/support/Program.h"
#include "tests/support/Registry.h"

#include <QtTest>

namespace pathsmith {

namespace {

/// A square of side 2 as a strip of four vertices, in a file whose other members are `rest`. An
/// apostrophe stands for a double quote.
QByteArray gltfWith(const QByteArray &rest, const QByteArray &count = "4")
{
    const std::array<float, 12> points = {0, 0, 0, 0, 0, 2, 2, 0, 0, 2, 0, 2};
    return QByteArray(
               "{'asset': {'version': '2.0'}, 'bufferViews': [{'buffer': 0, 'byteLength': 48}], "
               "'meshes': [{'primitives': [{'attributes': {'POSITION': 0}, 'mode': 5}]}], "
               "'accessors': [{'bufferView': 0, 'componentType': 5126, 'type': 'VEC3', 'count': "
               + count
               + "}], 'buffers': [{'byteLength': 48, 'uri': 'data:application/octet-stream;base64,"
               + QByteArray(reinterpret_cast<const char *>(points.data()), 48).toBase64() + "'}], "
               + rest + "}")
        .replace('\'', '"');
}

QJsonObject anyAngleOn(const QString &path, const QStringList &more)
{
    return program(QStringList{"solve", path, "--travel=any-angle", "--json"} + more).json();
}

} // namespace

class MeshFileTest : public QObject {
    Q_OBJECT

private slots:
    void nodesPlaceTheirMeshes()
    {
        const Import import = Folder().import(
            "a.gltf",
            gltfWith("'nodes': [{'children': [1, 2], 'translation': [10, 1, 0]}, {'name': 'Yard', "
                     "'mesh': 0, 'scale': [2, 1, 1], 'rotation': [0, 0.70710678118, 0, "
                     "0.70710678118]}, {'name': 'Pond', 'mesh': 0, 'matrix': [1,0,0,0, 0,1,0,0, "
                     "0,0,1,0, 0,0,0,1]}], 'images': [{'uri': 'missing.png'}]"),
            {"Pond=4"});
        const Map &map = import.project.map;
        VERIFY_NEAR(norm(map.shape->bounds().topLeft() - QPointF(10, -4)), 0, 1e-6);
        VERIFY_NEAR(norm(map.shape->bounds().bottomRight() - QPointF(12, 2)), 0, 1e-6);
        QCOMPARE(map.terrainAt(map.shape->cellAt({11, 1.5})).cost, 4);
        QCOMPARE(map.shape->heightAt(0, map.shape->centre(0)), 1);
        QVERIFY(import.notes.isEmpty());
    }

    void badMeshesSayWhy_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("cause");
        const QByteArray square = "v 0 0 0\nv 2 0 0\nv 2 0 2\nv 0 0 2\nv 1.5 1 0.5\nf 1 2 3\n";
        const auto row = [](const char *name, const QByteArray &bytes, const char *cause) {
            QTest::newRow(cause) << name << bytes << cause;
        };
        row("a.gltf", gltfWith("'extensionsRequired': ['KHR_draco_mesh_compression']"),
            "compressed with");
        row("a.gltf", gltfWith("'scene': 0", "5"), "accessors[0]: It is empty, or runs past");
        row("a.gltf", gltfWith("'scenes': [{'nodes': [0]}], 'nodes': [{'children': [0]}]"),
            "is its own");
        row("a.gltf", gltfWith("'nodes': [{'mesh': 3}]"), "There is no meshes[3]");
        row("a.glb", QByteArray("glTF\2\0\0\0\0\0\0\0\xff\0\0\0JSON{}", 22), "ends too soon");
        row("a.obj", "v nan 0 0\n", "line 1: \"nan\" is not a number");
        row("a.obj", square + "f 1 3 9\n", "line 7: The face names a vertex that does not exist");
        row("a.obj", square + "f 3 2 1\n", "repeat another are left out: 1");
        row("a.obj", square + "f 1 3 5\n", "folds back");
        row("a.obj", square + "f 1 3 5\nf 1 3 4\n", "three or more faces");
    }
    void badMeshesSayWhy()
    {
        QFETCH(QString, name);
        QFETCH(QByteArray, bytes);
        QFETCH(QString, cause);
        QStringList notes;
        const QString error = errorOf([&] { notes = Folder().import(name, bytes).notes; });
        VERIFY_CONTAINS(error + notes.join(u' '), cause);
    }

    void theVerticalAxisIsYUnlessTheGroundLiesTheOtherWay()
    {
        const auto read = [](const QByteArray &text, std::optional<UpAxis> up = {}) {
            const Folder folder;
            Progress progress;
            return importFile(folder.write("a.obj", text), progress, {}, {.up = up});
        };
        const QByteArray slope = readFile(fixture("faults/z-up.obj"));
        QCOMPARE(read(slope).project.map.shape->bounds(), QRectF(0, 0, 12, 12));
        VERIFY_CONTAINS(read(slope).notes.join(u' '), "Z is taken to be up");
        QVERIFY(read(slope, UpAxis::Z).notes.isEmpty());
        QCOMPARE(read(slope, UpAxis::Y).project.map.shape->bounds(), QRectF(0, 0, 12, 1));
        // A ramp of 45 degrees, and a floor between two high walls.
        QCOMPARE(read("v 0 0 0\nv 4 0 0\nv 4 3 3\nv 0 3 3\nf 1 2 3 4").notes, QStringList());
        QCOMPARE(read("v 0 0 0\nv 9 0 0\nv 9 0 4\nv 0 0 4\nv 0 3.9 0\nv 9 3.9 0\nv 9 3.9 4\n"
                      "v 0 3.9 4\nf 1 2 3 4\nf 1 2 6 5\nf 4 3 7 8")
                     .project.map.shape->bounds(),
                 QRectF(0, 0, 9, 4));
    }

    void aFaceMayGoRoundHoles()
    {
        Random random(5);
        for (int round = 0; round < 60; ++round) {
            // Along the foot of a yard, a slit leads to each of three ponds and back.
            std::vector<QPoint> ring = {{0, 0}};
            int area = 30 * 12;
            for (const int left : {1, 11, 21}) {
                const QRect pond(left + random.below(3), 1 + random.below(4), 2 + random.below(4),
                                 2 + random.below(5));
                const QPoint foot(left + random.below(8), 0);
                ring.insert(ring.end(),
                            {foot, pond.topLeft(), pond.bottomLeft(), pond.bottomRight(),
                             pond.topRight(), pond.topLeft(), foot});
                area -= (pond.width() - 1) * (pond.height() - 1);
            }
            ring.insert(ring.end(), {{30, 0}, {30, 12}, {0, 12}});
            std::ranges::rotate(ring, ring.begin() + random.below(int(ring.size())));
            if (round % 2 == 0)
                std::ranges::reverse(ring);
            QString text;
            QString face = "f";
            for (int number = 0; const QPoint point : ring) {
                text += QStringLiteral("v %1 0 %2\n").arg(point.x()).arg(point.y());
                face += QStringLiteral(" %1").arg(++number);
            }
            const Import import = Folder().import("a.obj", (text + face).toUtf8());
            const MeshData &data = import.project.map.shape->editableMesh()->data();
            double covered = 0;
            for (const Triangle &triangle : data.triangles)
                covered += std::abs(data.turn(triangle)) / 2;
            QCOMPARE(covered, area);
            QCOMPARE(import.notes, QStringList());
        }
    }

    void groupsAreTerrainsUnlessThereIsOne()
    {
        const QByteArray points = "v 0 0 0\nv 2 0 0\nv 2 0 2\nv 0 0 2\n";
        QCOMPARE(Folder()
                     .import("a.obj", points + "g a\nf 1 2 3\nf 1 3 4\n")
                     .project.map.terrains[0]
                     .name,
                 "Ground");
        const Map map = Folder()
                            .import("a.obj", points + "g Lawn\nf 1 2 3\ng Mud\nf 1 3 4\n",
                                    {"Ground=2", "Mud=5"})
                            .project.map;
        QCOMPARE(map.terrainAt(0).cost, 2);
        QCOMPARE(map.terrainAt(1).cost, 5);
    }

    void exportsKeepHeightsAndTerrains()
    {
        Project project = imported(fixture("faults/two-floors.obj")).project;
        project.map.cells[1] =
            addTerrain(project.map.terrains, Terrain::open(U'm', "Mud", 2.5, QColor(0x806040)));
        project.map.cells[2] = addTerrain(project.map.terrains, Terrain::wall(U'#', "Rock"));
        const Folder folder;
        Progress progress;
        for (const QString &path :
             {folder.filePath("a.glb"), folder.filePath("a.gltf"), folder.filePath("a.obj")}) {
            formatForWriting(path).write(project, path, progress);
            const Map map = imported(path).project.map;
            QCOMPARE(map.cells.size(), project.map.cells.size());
            for (CellId cell = 0; cell < project.map.shape->cellCount(); ++cell) {
                const Terrain &read =
                    map.terrainAt(map.shape->cellOf(project.map.shape->placeOf(cell)));
                const Terrain &own = project.map.terrainAt(cell);
                QCOMPARE(std::tuple(read.name, read.cost, read.blocked, read.color),
                         std::tuple(own.name, own.cost, own.blocked, own.color));
            }
        }
    }

    void aFenceOnALowerFloorSurvivesSaving()
    {
        Project project = imported(fixture("faults/two-floors.obj")).project;
        const Shape &shape = *project.map.shape;
        const CellId below = shape.cellOf({5, 3, {}, 0});
        const DirectedEdge crossing(below, shape.neighbour(below, 0) == noCell
                                               ? (shape.neighbour(below, 1) == noCell ? 2 : 1)
                                               : 0);
        project.map.fences = Fences::of({crossing});
        QCOMPARE(Folder().import("a.pathsmith", projectBytes(project)).project.map.fences,
                 project.map.fences);
    }

    void realGapsStayApart()
    {
        const auto quad = [](const QRectF &box, double height) {
            QByteArray text;
            for (const QPointF &corner :
                 {box.topLeft(), box.topRight(), box.bottomRight(), box.bottomLeft()})
                text += QStringLiteral("v %1 %2 %3\n")
                            .arg(corner.x())
                            .arg(height)
                            .arg(corner.y())
                            .toUtf8();
            return text + "f -4 -3 -2 -1\n";
        };
        const Folder folder;
        const auto costOn = [&](const QByteArray &obj, const QStringList &ends) {
            return anyAngleOn(folder.write("a.obj", obj), ends)["cost"].toDouble(-1);
        };
        QCOMPARE(costOn(quad({0, 0, 10, 10}, 0) + quad({0, 0, 10, 10}, 0.05),
                        {"--from=1,2,0", "--to=8,3,1"}),
                 -1);
        QCOMPARE(costOn(quad({0, 0, 150, 300}, 0) + quad({150, 0, 150, 300}, 3),
                        {"--from=10,20", "--to=200,100"}),
                 -1);
        QVERIFY(costOn(quad({0, 0, 50, 90}, 0) + quad({50.1, 0, 49.9, 90}, 0)
                           + quad({0, 90, 100, 10}, 0),
                       {"--from=49,10", "--to=51,10"})
                > 160);
    }

    void joiningFollowsItsFlag()
    {
        const QStringList ends = {"--from=9,2", "--to=11,2"};
        QCOMPARE(
            anyAngleOn(fixture("faults/hairline.obj"), ends + QStringList{"--join=0"})["status"],
            "no-path");
        QCOMPARE(
            anyAngleOn(fixture("faults/real-gap.obj"), ends + QStringList{"--join=1"})["status"],
            "found");
        const QString notes =
            program(QStringList{"solve", fixture("faults/hairline.obj")} + ends).errors;
        VERIFY_CONTAINS(notes, "1 seam was joined, and 1 island is left");
        VERIFY_CONTAINS(notes, "--travel any-angle");
    }

    void publicExportsOpen()
    {
        SKIP_WITHOUT_PUBLIC_DATA();
        VERIFY_NEAR(anyAngleOn(publicFile("mesh/exported/tiled-seams.obj"),
                               {"--from=24,-40", "--to=26,-40"})["lineLength"]
                        .toDouble(),
                    2, 1e-6);
        const Map glb =
            imported(publicFile("mesh/exported/three-pathfinding-level.nav.glb")).project.map;
        const Map obj =
            imported(publicFile("mesh/obj/three-pathfinding-level.nav.obj")).project.map;
        VERIFY_NEAR(norm(glb.shape->bounds().bottomRight() - obj.shape->bounds().bottomRight()), 0,
                    1e-4);
        for (const char *name :
             {"mesh/exported/yuka-complex.glb", "mesh/exported/yuka-basic/navmesh.gltf"})
            QVERIFY(imported(publicFile(name)).project.map.cells.size() > 10);
        QVERIFY(imported(publicFile("mesh/v3/cube.mesh")).project.map.shape->projection().m22()
                < 0);
    }
};

PATHSMITH_TEST(MeshFileTest)

} // namespace pathsmith

#include "MeshFileTest.moc"
