#include "core/formats/project/ProjectFile.h"
#include "core/io/Files.h"
#include "tests/support/Maps.h"
#include "tests/support/Registry.h"

namespace pathsmith {

class ProjectFileTest : public QObject {
    Q_OBJECT

private slots:
    /// These files are never edited: they stand for what users have saved.
    void versionOneOpensWhole()
    {
        for (const char *shape : {"square", "triangle", "hex", "mesh"}) {
            const QString path = fixture(QStringLiteral("v1-%1.pathsmith").arg(shape));
            QCOMPARE(QString(projectBytes(imported(path).project)), QString(readFile(path)));
        }
        const Project project = imported(fixture("v1-square.pathsmith")).project;
        QCOMPARE(costsOf(project.map), "1 1 # 1 1/1 0.001 0.001 1000000 1/1 1 1 1 1");
        QCOMPARE(project.settings, (Settings{{Diagonal::OneSide, 1.4, StepCost::Average, 0.5},
                                             {Algorithm::Bidirectional, Heuristic::Octile, 0.9,
                                              TieBreak::Straight}}));
        QCOMPARE(project.routes[0].stops, (std::vector<Place>{{0, 0}, {1, 1}, {2, 2}, {4, 0}}));
        QCOMPARE(project.routes[0].expect.maxCost, 12.5);
        QCOMPARE(project.frame, (RobotFrame{0.05, {-2, 3.5}, 0.25}));
        QVERIFY(project.guardRoutes);
        const Project mesh = imported(fixture("v1-mesh.pathsmith")).project;
        QCOMPARE(solved({mesh.map, {}, {{{2, 0.5}, {3.5, 2}}}}).result.path,
                 (std::vector<CellId>{0, 3, 2, 1}));
    }

    void randomProjectsComeBack_data() { addKindRows(allKinds()); }
    void randomProjectsComeBack()
    {
        QFETCH(QString, kind);
        Random random(40);
        Project project = Project::of(randomMap(kind, random));
        while (project.map.terrains.size() < 255)
            project.map.cells.back() = addTerrain(
                project.map.terrains, Terrain::open(U'\\', "a\n\"b", random.between(0.001, 9)));
        project.settings.movement = randomMovement(random);
        const Project back = Folder().import("地图 ü.PATHSMITH", projectBytes(project)).project;
        QCOMPARE(back.map.cells, project.map.cells);
        QCOMPARE(back.map.terrains, project.map.terrains);
        QCOMPARE(back.map.shape->toJson(), project.map.shape->toJson());
        QCOMPARE(back.settings, project.settings);
    }

    void errorsNameThePlaceAndTheCause_data()
    {
        QTest::addColumn<QByteArray>("from");
        QTest::addColumn<QByteArray>("to");
        QTest::addColumn<QString>("message");
        const auto row = [](const char *from, const char *to, const char *message) {
            QTest::newRow(message) << QByteArray(from) << QByteArray(to) << message;
        };
        row(R"("version": 1)", R"("version": 4)", "version: The file is of version 4");
        row(R"("version": 1,)", R"("version": 1)", "line 4, column");
        row(R"("pathsmith")", R"("other")", "format: Expected");
        row("triangle", "pentagon",
            R"(grid: The shape "pentagon" is not one of: square, triangle, hex, diamond, mesh)");
        row(R"("width": 5)", R"("width": 1e12)", "limit of 16,384 cells a side");
        row(R"("width": 5)", R"("width": 4.5)", "grid: width: Expected a whole number");
        row(R"("height": 2)", R"("height": 3)", "rows: There are 2 rows, but the height is 3");
        row("\".f#..\"", "7", "rows[0]: Expected text in quotes");
        row("\".f#..\",", "\".f#..\", ?", "column 14: This is not valid JSON");
        row(".f#..", ".f#.", "rows[0]: The row has 4 cells");
        row(".f#..", ".f?..", R"(rows[0], column 2: No terrain has the symbol "?")");
        row(R"("cost": 3)", R"("cost": 0)", "terrains[1].cost: The cost 0 is outside the limits");
        row(R"("cost": 3)", R"("cost": "3")", "terrains[1].cost: Expected a number");
        row(R"("symbol": "f")", R"("symbol": ".")", "terrains[1].symbol: An earlier terrain");
        row(R"("symbol": "f")", R"("symbol": "ff")", "is not one character");
        row("#a0c396", "greenish", "terrains[1].color");
        row("always", "often", R"(movement.diagonal: "often" is not one of: never, clear)");
        row("1.5", "101", R"(search.weight: "101" is not a number from 0 to 100)");
        row("[[2, 1]]", "[[2, 2]]", "routes[0].via[0]: 2,2 is outside the map");
        row("[4, 0]", "[3.5, 0]", "routes[0].goal: 3.5,0 is not a cell");
    }

    void errorsNameThePlaceAndTheCause()
    {
        QFETCH(QByteArray, from);
        QFETCH(QByteArray, to);
        QFETCH(QString, message);
        const QString error = errorOf([&] {
            Folder().import("bad.pathsmith",
                            readFile(fixture("v1-triangle.pathsmith")).replace(from, to));
        });
        VERIFY_CONTAINS(error, "bad.pathsmith: ");
        VERIFY_CONTAINS(error, message);
    }

    void anotherSpellingReadsTheSame()
    {
        const QByteArray clean = readFile(fixture("v1-triangle.pathsmith"));
        const QByteArray respelt =
            "\xef\xbb\xbf\xef\xbb\xbf"
            + QByteArray(clean).replace(".f#..", ".\\u0066#..").replace('\n', ' ');
        QCOMPARE(projectBytes(Folder().import("a.json", respelt).project), clean);
    }

    void textThatStartsLikeAByteOrderMarkIsKept()
    {
        Project project = Project::of(mapOf("square", {"#."}));
        const QString odd = QChar(QChar::ByteOrderMark) + QStringLiteral("weight");
        project.map.terrains[standard::wall].symbol = QChar::ByteOrderMark;
        project.unknown["search"] = QJsonObject{{odd, odd}};
        const Project read = Folder().import("a.pathsmith", projectBytes(project)).project;
        QCOMPARE(read.map.terrains, project.map.terrains);
        QCOMPARE(read.map.cells, project.map.cells);
        QCOMPARE(read.unknown, project.unknown);
    }

    void aWriteThatStopsLeavesTheOldFile()
    {
        const Folder folder;
        const QString path = folder.write("map", "old");
        const auto stopHalfway = [&](QIODevice &file) {
            file.write(QByteArray(1 << 20, 'x'));
            throw Error("Stopped.");
        };
        QCOMPARE(errorOf([&] { writeFile(path, stopHalfway); }), path + ": Stopped.");
        QCOMPARE(readFile(path), "old");
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files).size(), 1);
    }
};

PATHSMITH_TEST(ProjectFileTest)

} // namespace pathsmith

#include "ProjectFileTest.moc"
