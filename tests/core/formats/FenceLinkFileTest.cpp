#include "core/document/ProjectIo.h"
#include "core/edit/ClipData.h"
#include "core/edit/PasteResult.h"
#include "core/edit/Reshape.h"
#include "core/formats/project/ProjectFile.h"
#include "core/io/Files.h"
#include "core/level/LevelUpdate.h"
#include "core/level/Rules.h"
#include "tests/support/Levels.h"
#include "tests/support/Maps.h"
#include "tests/support/Registry.h"

#include <QtTest>

namespace pathsmith {
namespace {

Project projectFrom(const QByteArray &bytes)
{
    Progress progress;
    return readProject({{}, bytes, progress}).project;
}

/// The cost from one place to another across edges alone; -1 where there is no path.
double walked(const Project &project, Place from, Place to)
{
    const SearchResult result =
        solved({project.map, {{Diagonal::Never}, {}}, {{std::move(from), std::move(to)}}}).result;
    return result.hasPath() ? result.cost : -1;
}

/// Three by three cells, with a ledge that can be crossed rightwards after the first column.
Project ledged()
{
    Project project = Project::of(mapOf("square", {"...", "...", "..."}));
    project.map.fences = Fences::of({{1, 3}, {4, 3}, {7, 3}});
    return project;
}

Project levelWith(const QByteArray &tiles, const QByteArray &objects,
                  const QByteArray &ground = "1,1,3,1,1")
{
    return Folder()
        .import("a.tmx", tmx({5, 1}, tileset(tiles) + tileLayer("Ground", ground) + objects))
        .project;
}

} // namespace

class FenceLinkFileTest : public QObject {
    Q_OBJECT

private slots:
    void versionTwoOpensWhole()
    {
        const QByteArray bytes = readFile(fixture("v2-traffic.pathsmith"));
        const Project project = projectFrom(bytes);
        QCOMPARE(projectBytes(project), bytes);
        QCOMPARE(project.map.fences.count(*project.map.shape), 2);
        const Route &route = project.routes.at(0);
        QCOMPARE(solved(Problem::of(project, project.settings, route.stops, route.unit))
                     .result.links.size(),
                 1U);
    }

    void versionTwoOnlyWhenNeeded()
    {
        Project project = ledged();
        VERIFY_CONTAINS(projectBytes(project), "\"version\": 2");
        project.map.fences = {};
        VERIFY_CONTAINS(projectBytes(project), "\"version\": 1");

        project.unknown["links"] = QJsonArray{"mine"};
        project = projectFrom(projectBytes(project));
        VERIFY_CONTAINS(projectBytes(project), R"("links": ["mine"])");
        project.units = {{"Boat"}};
        QCOMPARE(projectFrom(projectBytes(project)).unknown.value("linksInVersion1"),
                 QJsonArray{"mine"});
    }

    void faultsAreNamed_data()
    {
        QTest::addColumn<QByteArray>("right");
        QTest::addColumn<QByteArray>("wrong");
        QTest::addColumn<QString>("message");
        const auto add = [](const QByteArray &right, const QByteArray &wrong, const char *message) {
            QTest::newRow(message) << right << wrong << message;
        };
        add("\"to\": [3, 0]", "\"to\": [3, 1]",
            "fences[0]: The cells at 2,0 and 3,1 share no edge");
        add("\"to\": [5, 2]", "\"to\": [6, 2]", "links[0].to: 6,2 is outside the map");
        add("\"cost\": 3,", "\"cost\": -3,", "links[0].cost: A link's cost of -3");
        add("[\"Boat\"]", "[\"Cart\"]", "links[0].units[0]: No unit is called \"Cart\"");
        add("\"unit\": \"Boat\"", "\"unit\": \"Cart\"", "routes[0].unit: No unit is called");
        add("\"~\": 1", "\"?\": 1", "units[0].costs: No terrain has the symbol");
        add("\"~\": 1", "\"~\": \"dear\"", "units[0].costs.~: Expected a number or");
        add("\"units\": [\n", "\"units\": [" + QByteArray("0,").repeated(64), "limit of 64 units");
        add("\"links\": [", "\"links\": [" + QByteArray("0,").repeated(100'000),
            "limit of 100,000 links");
        add("\"fences\": [", "\"fences\": [" + QByteArray("0,").repeated(200),
            "one each way on every edge");
    }
    void faultsAreNamed()
    {
        QFETCH(QByteArray, right);
        QFETCH(QByteArray, wrong);
        QFETCH(QString, message);
        VERIFY_CONTAINS(errorOf([&] {
                            projectFrom(
                                readFile(fixture("v2-traffic.pathsmith")).replace(right, wrong));
                        }),
                        message);
    }

    void everyShapeSavesAndMovesThem_data() { addKindRows(allKinds()); }
    void everyShapeSavesAndMovesThem()
    {
        QFETCH(QString, kind);
        Random random(3);
        Project project = Project::of(Map::blank(makeShape(kind, {9, 8})));
        project.units = {{"Boat"}};
        addFencesAndLinks(project.map, random);
        QVERIFY(projectFrom(projectBytes(project)).map.hasSameFencesAndLinks(project.map));

        Progress progress;
        const CellClip clip = readClip(
            clipBytes(CellClip::lift(project.map, project.map.shape->allCells()), progress),
            progress);
        const PasteResult result =
            pasted(Project::of(Map::blank(project.map.shape)), clip, {}, {}, progress);
        QCOMPARE(result.loss, "");
        QVERIFY(result.project.map.hasSameFencesAndLinks(project.map));
    }

    void aLedgeTurnsWithAFlip()
    {
        const Project project = ledged();
        const Region all = project.map.shape->allCells();
        const CellClip lifted = CellClip::lift(project.map, all);
        const Project flipped =
            pasted(project, lifted.flipped(Qt::Horizontal, *project.map.shape), lifted, all, {})
                .project;
        QCOMPARE(walked(flipped, {2, 0}, {0, 0}), 2);
        QCOMPARE(walked(flipped, {1, 0}, {2, 0}), -1);
    }

    void aLedgeSurvivesAConversion_data() { addKindRows(allKinds()); }
    void aLedgeSurvivesAConversion()
    {
        QFETCH(QString, kind);
        Project project = ledged();
        project.routes = {Route::between({0, 1}, {2, 1})};
        Progress progress;
        const EditResult result = resampled(project, makeShape(kind, {13, 11}), progress);
        const std::vector<Place> &stops = result.project.routes[0].stops;
        QCOMPARE(result.loss, "");
        QVERIFY(walked(result.project, stops[0], stops[1]) > 0);
        QCOMPARE(walked(result.project, stops[1], stops[0]), -1);
    }

    void whatIsCutOffIsNamed()
    {
        Project project = ledged();
        project.map.links = {{{0, 0}, {2, 2}}, {{0, 0}, {2, 0}}};
        Progress progress;
        const EditResult result = resized(project, {3, 2}, {0, 0}, progress);
        QCOMPARE(result.loss, "1 fence and 1 link cannot go along, and will be dropped.");
        QCOMPARE(result.project.map.links.size(), 1);
        for (const Format &format : formats())
            QVERIFY(!format.losses
                    || format.losses(project)
                               .filter(QRegularExpression("The (fences|links) are not written"))
                               .size()
                           == 2);
    }

    void sidesFollowTheirEngines()
    {
        const Project engine = levelWith(tileWith(2, "ge_collide_left", "true"), {});
        QCOMPARE(walked(engine, {0, 0}, {4, 0}), -1);
        QCOMPARE(walked(engine, {4, 0}, {0, 0}), 4);
        const Project doorway = levelWith(tileWith(2, "enter_from", "left,up"), {});
        QCOMPARE(walked(doorway, {0, 0}, {4, 0}), 4);
        QCOMPARE(walked(doorway, {4, 0}, {2, 0}), -1);
        QCOMPARE(walked(levelWith(tileWith(2, "exit_from", "left"), {}), {2, 0}, {4, 0}), -1);
        QCOMPARE(costsOf(levelWith(tileWith(2, "enter_from", ""), {}).map), "1 1 # 1 1");
    }

    void thinThingsAreFences()
    {
        Project line = levelWith({}, "<objectgroup name='Collisions'><object id='1' x='32' "
                                     "y='0'><polyline points='0,0 0,16'/></object></objectgroup>");
        QCOMPARE(walked(line, {2, 0}, {1, 0}), -1);
        addPricedRule(line, "all", 1, {});
        applyRules(line, {});
        QCOMPARE(walked(line, {2, 0}, {1, 0}), 1);
        const Project rail = levelWith("<tile id='2'><objectgroup><object x='13' y='0' width='3' "
                                       "height='16'/></objectgroup></tile>",
                                       {});
        QCOMPARE(walked(rail, {0, 0}, {2, 0}), 2);
        QCOMPARE(walked(rail, {2, 0}, {3, 0}), -1);
    }

    void aReferenceBecomesALinkAndOwnFencesStay()
    {
        const auto level = [](const QByteArray &x) {
            return tmx({5, 1}, tileset() + tileLayer("Ground", "1,1,1,1,1")
                                   + "<objectgroup name='Things'><object id='1' x='8' "
                                     "y='8'><properties><property name='to' type='object' "
                                     "value='2'/></properties><point/></object><object id='2' x='"
                                   + x + "' y='8'><point/></object></objectgroup>");
        };
        const Folder folder;
        Progress progress;
        Project project = folder.import("a.tmx", level("72")).project;
        addPricedRule(project, "link:to", 0.5, progress);
        applyRules(project, progress);
        QCOMPARE(walked(project, {0, 0}, {4, 0}), 0.5);
        QCOMPARE(walked(project, {4, 0}, {0, 0}), 4);

        project.map.links[0].cost = 0.25;
        project.map.fences = Fences::of({{4, 3}});
        writeProject(project, folder.filePath("a.pathsmith"), progress);
        project = imported(folder.filePath("a.pathsmith")).project;
        folder.write("a.tmx", level("56"));
        updateToLevel(project, readLevelOf(project, progress), EndsOffMap::MoveInside, progress);
        QCOMPARE(walked(project, {0, 0}, {4, 0}), 1.25);
        QCOMPARE(walked(project, {4, 0}, {0, 0}), -1);
    }

    void aMazeTableInAnyDress()
    {
        const Folder folder;
        const Project maze =
            folder
                .import("a.csv",
                        "My maze\r\nRow;Col;N;S;E;W\r\n0;0;0;0;1;0\r\n;;;;;\r\n0;1;0;0;0;0\r\n")
                .project;
        QCOMPARE(walked(maze, {0, 0}, {1, 0}), 1);
        QCOMPARE(walked(maze, {1, 0}, {0, 0}), -1);
        VERIFY_CONTAINS(
            errorOf([&] { folder.import("a.csv", "cell,E,W,N,S\n\"(1, 1)\",0,2,0,0\n"); }),
            "line 2: \"2\" is neither");
        VERIFY_CONTAINS(
            errorOf([&] { folder.import("a.csv", "cell,E,W,N,S\n\"(1, 99999)\",0,0,0,0\n"); }),
            "limit");
    }

    void whatIsSaidBeatsAGuess()
    {
        const auto named = [](int id, const QByteArray &name, const QByteArray &more) {
            return "<tile id='" + QByteArray::number(id)
                   + "' type='Wall'><properties><property name='name' value='" + name + "'/>" + more
                   + "</properties></tile>";
        };
        QCOMPARE(
            costsOf(levelWith(named(0, "Rock", {})
                                  + named(1, "Rock, small", "<property name='cost' value='4'/>")
                                  + named(2, "Gap", "<property name='collides' value='false'/>"),
                              {}, "1,2,3,4,4")
                        .map),
            "# 4 1 1 1");
        QCOMPARE(costsOf(levelWith(tileWith(2, "cost", "5"),
                                   "<objectgroup name='Collisions'><object id='1' x='8' "
                                   "y='8'><properties><property name='cost' "
                                   "value='5'/></properties><point/></object><object id='2' x='64' "
                                   "width='16' height='16'/></objectgroup>")
                             .map),
                 "1 1 5 1 #");
    }

    void aPriceOutlivesItsProposal()
    {
        const Folder folder;
        Progress progress;
        Project project =
            folder
                .import("a.tmx", tmx({3, 1}, tileset() + tileLayer("Ground", "1,2,3")),
                        {"Tile 1=blocked"})
                .project;
        folder.write("a.tmx",
                     tmx({3, 1}, tileset(tileWith(2, "cost", "4")) + tileLayer("Ground", "1,2,3")));
        updateToLevel(project, readLevelOf(project, progress), EndsOffMap::MoveInside, progress);
        QCOMPARE(costsOf(project.map), "1 # 4");
        folder.write("a.tmx", tmx({3, 1}, tileset() + tileLayer("Ground", "1,1,1")));
        VERIFY_CONTAINS(
            updateToLevel(project, readLevelOf(project, progress), EndsOffMap::MoveInside, progress)
                .join(u' '),
            "top:yard/1 selects nothing");
    }
};

PATHSMITH_TEST(FenceLinkFileTest)

} // namespace pathsmith

#include "FenceLinkFileTest.moc"
