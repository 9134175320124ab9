#include "core/document/ProjectIo.h"
#include "core/edit/Reshape.h"
#include "core/formats/project/ProjectFile.h"
#include "core/io/Files.h"
#include "core/level/LevelUpdate.h"
#include "core/level/Rules.h"
#include "core/level/TiedEnds.h"
#include "core/map/TerrainEdits.h"
#include "tests/support/Levels.h"
#include "tests/support/Maps.h"
#include "tests/support/Registry.h"

#include <QtTest>

namespace pathsmith {
/// A project that is linked to a level, which can be saved over.
struct Linked {
    explicit Linked(const QByteArray &level) : project(folder.import("a.tmx", level).project) {}

    QString change(const QByteArray &level, EndsOffMap endsOffMap = EndsOffMap::MoveInside)
    {
        folder.write("a.tmx", level);
        Progress progress;
        return updateToLevel(project, readLevelOf(project, progress), endsOffMap, progress)
            .join(u' ');
    }

    /// Leaves it as a file gives it, with no level read.
    void saveAndOpen()
    {
        Progress progress;
        writeProject(project, folder.filePath("a.pathsmith"), progress);
        project = imported(folder.filePath("a.pathsmith")).project;
    }

    TerrainId wall() const
    {
        return TerrainId(std::ranges::find(project.map.terrains, true, &Terrain::blocked)
                         - project.map.terrains.begin());
    }

    Folder folder;
    Project project;
};

namespace {

QByteArray pricedRow(const QByteArray &tiles, const QByteArray &layers = {})
{
    return tmx({3, 1}, tileset(tiles) + tileLayer("Ground", "1,2,3") + layers);
}

QByteArray noisyLevel(int left, int right)
{
    QByteArrayList cells;
    Random random(8);
    for (int y = 0; y < 20; ++y) {
        for (int x = -left; x < 20 + right; ++x)
            cells << (x >= 0 && x < 20 && random.below(3) == 0 ? "2" : "1");
    }
    return tmx({20 + left + right, 20},
               tileset(tileWith(1, "solid", "true")) + tileLayer("L", cells.join(',')));
}

} // namespace

class LinkedLevelTest : public QObject {
    Q_OBJECT

private slots:
    void paintOutlastsTheLevelAndTheFile()
    {
        Linked linked(walledLevel("0,0,2,0,0,0,0,0,0,0,0,0,0,0,0"));
        linked.project.map.cells[0] = linked.wall();
        // The level comes to agree with the paint, and then changes its mind.
        linked.change(walledLevel("2,0,0,2,0,0,0,0,0,0,0,0,0,0,0"));
        linked.saveAndOpen();
        QCOMPARE(linked.project.source->painted(linked.project.map.cells), Region::of({0}));
        linked.change(walledLevel("0,0,0,0,2,0,0,0,0,0,0,0,0,0,0"));
        QCOMPARE(rowsOf(linked.project.map).first(), "#...#");
        linked.saveAndOpen();
        QVERIFY(!linked.project.map.terrains[linked.project.source->reading[0]].blocked);
        VERIFY_CONTAINS(readFile(linked.folder.filePath("a.pathsmith")), "\"file\": \"a.tmx\"");
    }

    void proposalsFollowTheLevelAndTheUsersChoicesStay()
    {
        Linked linked(pricedRow(tileWith(0, "cost", "2") + tileWith(1, "cost", "4")));
        Project &project = linked.project;
        project.map.terrains[project.map.cells[0]].cost = 7;
        const std::size_t terrains = project.map.terrains.size();
        for (const char *cost : {"5", "6", "8"})
            linked.change(pricedRow(tileWith(0, "cost", "2") + tileWith(1, "cost", cost)));
        QCOMPARE(costsOf(project.map), "7 8 1");
        QCOMPARE(project.map.terrains.size(), terrains);

        addRule(project, "tile:yard/2", terrainForRule(project.map.terrains, "tile:yard/2", 9), {});
        removeRule(*project.source, 2);
        linked.saveAndOpen();
        linked.change(pricedRow(tileWith(0, "cost", "2") + tileWith(1, "cost", "8"),
                                tileLayer("Walls", "1,0,1")));
        QCOMPARE(costsOf(project.map), "# 1 9");
    }

    void rulesAndReadingFollowTheirTerrains()
    {
        Linked linked(pricedRow(tileWith(0, "cost", "2") + tileWith(1, "solid", "1")));
        moveTerrain(linked.project, 0, 2);
        removeTerrain(linked.project, linked.project.map.cells[0], linked.wall());
        QVERIFY(linked.project.source->painted(linked.project.map.cells).isEmpty());
        applyRules(linked.project, {});
        QCOMPARE(costsOf(linked.project.map), "# # 1");
    }

    void tiedEndsFollowTheirObjects()
    {
        const QByteArray open = "0,0,0,0,0,0,0,0,0,0,0,0,0,0,0";
        Linked linked(walledLevel(open));
        linked.project.routes = {Route::between({1, 1}, placeCalled(linked.project, "exit"))};
        linked.saveAndOpen();
        linked.change(walledLevel(open, 2));
        QCOMPARE(linked.project.routes[0].stops, std::vector<Place>({{1, 1}, {2, 0, "Exit"}}));
        VERIFY_CONTAINS(linked.change(walledLevel(open).replace("Exit", "Gone")),
                        "no longer has the object \"Exit\"");
        VERIFY_CONTAINS(linked.change(walledLevel(open, 7), EndsOffMap::Leave),
                        "an end that the level has left behind");

        const Project ldtk = imported(fixture("yard.ldtk")).project;
        QCOMPARE(placeCalled(ldtk, "Player"), Place({0, 0, "Player"}));
        VERIFY_CONTAINS(errorOf([&] { placeCalled(ldtk, "door"); }),
                        "Door#bbbb0001 at 4,0, Door#bbbb0002 at 4,2");
        QCOMPARE(placeCalled(ldtk, "door#bbbb0002").y, 2);
    }

    void routesAndPaintKeepTheirGroundWhenTheLevelIsResized()
    {
        Linked linked(noisyLevel(0, 0));
        Project &project = linked.project;
        project.routes = {Route::between({2, 3}, {19, 19})};
        project.map.cells[0] = addTerrain(project.map.terrains, Terrain::open(U'x', "Mud", 4));
        VERIFY_CONTAINS(linked.change(noisyLevel(0, 5)), "stay in their columns and rows");
        QCOMPARE(project.routes[0].stops[0], Place({2, 3}));
        VERIFY_CONTAINS(linked.change(noisyLevel(3, 5)), "moved by 3, 0");
        QCOMPARE(project.routes[0].stops[0], Place({5, 3}));
        QCOMPARE(project.source->painted(project.map.cells), Region::of({3}));

        const QString notes = linked.change(tmx({2, 1}, tileset() + tileLayer("L", "1,1")));
        VERIFY_CONTAINS(notes, "1 painted cell fell outside");
        QCOMPARE(project.routes[0].stops[1], Place({1, 0}));
    }

    void anInfiniteMapKeepsItsEditorsPlaces()
    {
        const auto level = [](const QByteArray &tiles) {
            return tmx({9, 9},
                       tileset()
                           + "<layer name='L'><data encoding='csv'><chunk x='-4' y='0' width='4' "
                             "height='1'>"
                           + tiles + "</chunk></data></layer>",
                       "orientation='orthogonal' infinite='1'");
        };
        Linked linked(level("0,0,1,1"));
        linked.project.routes = {Route::between({0, 0}, {1, 0})};
        linked.saveAndOpen();
        linked.change(level("1,1,1,1"));
        QCOMPARE(linked.project.routes[0].stops[0], Place({2, 0}));
    }

    void anotherProgramsSourceKeyIsKept()
    {
        for (const char *source :
             {R"("a.tmx")", R"({"file": "a.tmx"})", R"({"file": "a.tmx", "rules": ["mine"]})"}) {
            const QByteArray member = R"("source": )" + QByteArray(source);
            const Project project =
                Folder()
                    .import("a.pathsmith", readFile(fixture("v1-hex.pathsmith"))
                                               .replace(R"("version")", member + R"(, "version")"))
                    .project;
            QVERIFY(!project.source);
            VERIFY_CONTAINS(projectBytes(project), member);
        }
    }

    void diamondsAloneNeedVersionTwo()
    {
        VERIFY_CONTAINS(projectBytes(Linked(pricedRow({})).project), "\"version\": 1");
        const Project project = imported(fixture("v2-diamond.pathsmith")).project;
        QCOMPARE(projectBytes(project), readFile(fixture("v2-diamond.pathsmith")));
        QCOMPARE(project.map.shape->key(), "diamond");
    }
};

PATHSMITH_TEST(LinkedLevelTest)

} // namespace pathsmith

#include "LinkedLevelTest.moc"
