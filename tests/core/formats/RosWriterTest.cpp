#include "core/formats/image/RosWriter.h"
#include "core/formats/LevelBackup.h"
#include "core/io/Files.h"
#include "core/map/Metres.h"
#include "tests/support/Maps.h"
#include "tests/support/Registry.h"

#include <numeric>

namespace pathsmith {

namespace {

/// A map of one row in raw mode, so that its bytes are its occupancies.
Project rawRosMap(const Folder &folder, const QByteArray &greys)
{
    folder.write("in.pgm", "P5\n" + QByteArray::number(greys.size()) + " 1\n255\n" + greys);
    return folder
        .import("in.yaml", "image: in.pgm\nmode: raw\nresolution: 0.025\norigin: [-1.5, 2, 0.3]\n"
                           "occupied_thresh: 0.65\nfree_thresh: 0.25\n")
        .project;
}

QStringList terrainNamesOf(const Map &map)
{
    QStringList names;
    for (CellId cell = 0; cell < map.shape->cellCount(); ++cell)
        names << map.terrainAt(cell).name;
    return names;
}

Project writtenAndRead(const Project &project, const QString &path)
{
    Progress progress;
    formatForWriting(path).write(project, path, progress);
    return imported(path).project;
}

} // namespace

class RosWriterTest : public QObject {
    Q_OBJECT

private slots:
    void everyStateSurvives_data()
    {
        QByteArray grades(101, 0);
        std::iota(grades.begin(), grades.end(), 0);
        QTest::addColumn<QByteArray>("greys");
        QTest::newRow("trinary") << QByteArray::fromHex("0064ff");
        QTest::newRow("scale") << grades;
        QTest::newRow("raw") << QByteArray(grades + '\xff');
    }
    void everyStateSurvives()
    {
        QFETCH(QByteArray, greys);
        const Folder folder;
        const Project before = rawRosMap(folder, greys);
        const QString path = folder.filePath("a #1: b.yaml");
        const Project after = writtenAndRead(before, path);
        QCOMPARE(terrainNamesOf(after.map), terrainNamesOf(before.map));
        QCOMPARE(after.frame, before.frame);
        VERIFY_CONTAINS(readFile(path), QStringLiteral("mode: ") + QTest::currentDataTag());
    }

    void theGreysAreThoseOfTheMapSaver()
    {
        const Folder folder;
        Project project = rawRosMap(folder, QByteArray::fromHex("0064ff"));
        QVERIFY(rosLosses(project).isEmpty());
        // To plan through unknown cells does not make them known.
        project.map.terrains[project.map.cells[2]].blocked = false;
        writtenAndRead(project, folder.filePath("a.yaml"));
        QVERIFY(readFile(folder.filePath("a.pgm")).endsWith(QByteArray::fromHex("0afe00cd")));
    }

    void whatIsAssumedOrRoundedIsSaid()
    {
        const Project project = Project::of(mapOf("square", {"=.f#"}));
        VERIFY_CONTAINS(rosLosses(project).join(u' '), "\"Road\" becomes 1.");
        VERIFY_CONTAINS(rosLosses(project).join(u' '), "0.05 m to a cell");
        const Folder folder;
        const Project read = writtenAndRead(project, folder.filePath("a.yml"));
        QCOMPARE(costsOf(read.map), "1 1 3 #");
        QCOMPARE(read.frame, (RobotFrame{0.05, {0, 0}, 0}));
    }

    void greyThatBecomesWhiteIsSaid()
    {
        const Folder folder;
        folder.write("in.pgm", "P2\n3 1\n255\n205 205 0\n");
        const auto losses = [&](const QByteArray &freeUpTo) {
            const QByteArray yaml = "image: in.pgm\nresolution: 1\norigin: [0, 0, "
                                    "0]\noccupied_thresh: 0.65\nfree_thresh: "
                                    + freeUpTo;
            return rosLosses(folder.import("in.yaml", yaml).project).join(u' ');
        };
        VERIFY_CONTAINS(losses("0.25"), "written as white: 2 cells.");
        QCOMPARE(losses("0.196"), QString());
    }

    void onlyFilesThatOthersWroteAreBackedUp()
    {
        const Folder folder;
        writtenAndRead(rawRosMap(folder, "ab"), folder.filePath("a.yaml"));
        QVERIFY(isForeignLevel(folder.filePath("in.pgm")));
        for (const char *name : {"a.yaml", "a.pgm"}) {
            QVERIFY(!isForeignLevel(folder.filePath(name)));
            QByteArray bytes = readFile(folder.filePath(name));
            ++bytes[bytes.size() - 2];
            QVERIFY(isForeignLevel(folder.write(name, bytes)));
        }
    }

    void aMaskHoldsOnlyThePaint()
    {
        const Folder folder;
        Project project = rawRosMap(folder, QByteArray::fromHex("0000006464ff"));
        const QString path = folder.filePath("mask.yaml");
        VERIFY_CONTAINS(errorOf([&] { keepOutMask(project, path); }), "there are none");
        Cells &cells = project.map.cells;
        cells[0] = cells[5];
        cells[1] = addTerrain(project.map.terrains, Terrain::open(U'm', "Mud", 4));
        cells[3] = cells[2];
        const Project mask = writtenAndRead(keepOutMask(project, path), path);
        QCOMPARE(terrainNamesOf(mask.map),
                 QStringList({"Occupied", "Occupancy 30", "Free", "Free", "Free", "Free"}));
        QCOMPARE(mask.frame, project.frame);
        for (const char *own : {"in.yaml", "in.yml"})
            VERIFY_CONTAINS(errorOf([&] { keepOutMask(project, folder.filePath(own)); }),
                            "would replace the map's own");
    }

    void metresNameTheCellThatHoldsThem()
    {
        Project project = Project::of(mapOf("square", {"....", "....", "...."}));
        VERIFY_CONTAINS(errorOf([&] { placeInMetres(project, "1,1 m"); }), "only a ROS map");
        project.frame = RobotFrame{0.05, {-1, 2}, 0};
        QCOMPARE(placeInMetres(project, "-0.85,2.1m"), (Place{3, 0}));
        QCOMPARE(placeInMetres(project, "-1 m, 2 m"), (Place{0, 2}));
        QCOMPARE(placeInMetres(project, "1,1"), std::nullopt);
        VERIFY_CONTAINS(errorOf([&] { placeInMetres(project, "1e300,0 m"); }),
                        "x runs from -1 to -0.8 m and y from 2 to 2.15 m");
        QVERIFY(cellsOfMetres(*project.frame, 0.15) >= 3);

        project.frame->yaw = 2.5;
        const Shape &shape = *project.map.shape;
        for (CellId cell = 0; cell < shape.cellCount(); ++cell) {
            const QPointF at = project.frame->toMetres(shape.centre(cell), shape);
            QCOMPARE(placeInMetres(project, QStringLiteral("%1,%2 m").arg(at.x()).arg(at.y())),
                     shape.placeOf(cell));
        }
    }
};

PATHSMITH_TEST(RosWriterTest)

} // namespace pathsmith

#include "RosWriterTest.moc"
