#include "core/level/world/World.h"
#include "core/check/Findings.h"
#include "core/document/ProjectIo.h"
#include "core/formats/project/ProjectFile.h"
#include "core/formats/tiled/CostLayer.h"
#include "core/io/Files.h"
#include "core/level/LevelUpdate.h"
#include "core/level/RuleEngine.h"
#include "core/level/Rules.h"
#include "core/level/TiedEnds.h"
#include "core/level/UnusedSelectors.h"
#include "core/level/world/DoorLinks.h"
#include "core/search/Barrier.h"
#include "tests/support/Levels.h"
#include "tests/support/Maps.h"
#include "tests/support/Reference.h"
#include "tests/support/Registry.h"

#include <QtTest>

namespace pathsmith {

/// A folder of maps, and the project that is linked to it.
struct Game : Folder {
    void open(const QString &name = {}, const LevelRequest &request = {})
    {
        Progress progress;
        const Import import = importFile(filePath(name), progress, {}, request);
        project = import.project;
        project.settings.movement.diagonal = Diagonal::Never;
        notes = import.notes.join(u' ');
    }

    QString reload()
    {
        Progress progress;
        return updateToLevel(project, readLevelOf(project, progress), EndsOffMap::MoveInside,
                             progress)
            .join(u' ');
    }

    CellId cell(const QString &place) const
    {
        return project.map.shape->cellOf(placeCalled(project, place));
    }

    /// Infinite where there is no path.
    double cost(const QString &from, const QString &to) const
    {
        const Solution solution =
            solved({project.map,
                    project.settings,
                    {{placeCalled(project, from), placeCalled(project, to)}, false, false, true}});
        return solution.result.hasPath() ? solution.result.cost : INFINITY;
    }

    /// Each door's arrival or fault.
    QString doors() const
    {
        QStringList all;
        for (const Door &door : doorsOf(project)) {
            const std::optional<DoorFault> fault = faultOf(project, door);
            const Shape &shape = *project.map.shape;
            all << (fault ? keyOf(*fault)
                          : placeText(shape, shape.placeOf(arrivalOf(project, door))));
        }
        return all.join(u' ');
    }

    const std::vector<LevelArea> &levels() const { return project.map.shape->levels()->all(); }

    Project project;
    QString notes;
};

namespace {

QStringList randomRows(Random &random, int side)
{
    QStringList rows(side);
    for (int cell = 0; cell < side * side; ++cell)
        rows[cell / side] += QChar(u"....,,#"[random.below(7)]);
    return rows;
}

QStringList partOfRows(const QStringList &rows, const QRect &part)
{
    QStringList cut;
    for (const QString &row : rows.mid(part.y(), part.height()))
        cut << row.mid(part.x(), part.width());
    return cut;
}

QString placeIn(const QString &level, QPoint cell)
{
    return QStringLiteral("%1,%2@%3").arg(cell.x()).arg(cell.y()).arg(level);
}

/// Compares the costs from one open cell to all others with those on the uncut map.
void compareWithUncut(const Game &game, const QStringList &rows, const std::vector<QRect> &parts)
{
    const Map uncut = Folder().import("uncut.tmx", room(rows)).project.map;
    const auto placeOf = [&](CellId cell) {
        const QPoint at = uncut.shape->grid()->position(cell);
        const auto part =
            std::ranges::find_if(parts, [&](const QRect &each) { return each.contains(at); });
        return placeIn(QString::number(part - parts.begin()), at - part->topLeft());
    };
    const auto start = CellId(rows.join(QString()).indexOf(u'.', 30));
    const std::vector<double> costs =
        Reference(uncut, game.project.settings.movement).costsFrom(start);
    for (CellId goal = 0; goal < costs.size(); goal += 3)
        QCOMPARE(game.cost(placeOf(start), placeOf(goal)), costs[goal]);
}

} // namespace

class WorldTest : public QObject {
    Q_OBJECT

private slots:
    void aMapCutAtBordersKeepsItsCosts()
    {
        for (std::uint64_t seed = 1; seed <= 8; ++seed) {
            Random random(seed);
            const QStringList rows = randomRows(random, 12);
            const int x = 1 + int(random.below(10));
            const int y = 1 + int(random.below(10));
            const std::vector<QRect> parts = {
                {0, 0, x, y}, {x, 0, 12 - x, y}, {0, y, x, 12 - y}, {x, y, 12 - x, 12 - y}};
            Game game;
            std::vector<std::pair<QString, QPoint>> maps;
            for (const QRect &part : parts) {
                maps.emplace_back(QString::number(maps.size()) + ".tmx",
                                  part.topLeft() - QPoint(500, 7));
                game.write(maps.back().first, room(partOfRows(rows, part)));
            }
            game.write("a.world", worldFile(maps));
            game.open("a.world");
            game.project.settings.movement.diagonal = Diagonal(seed % 4);
            compareWithUncut(game, rows, parts);
        }
    }

    void aMapCutAtDoorsKeepsItsCosts()
    {
        for (std::uint64_t seed = 1; seed <= 8; ++seed) {
            Random random(seed);
            QStringList rows = randomRows(random, 12);
            const int x = 1 + int(random.below(10));
            std::array<QByteArray, 2> doors;
            for (int y = 0; y < 12; ++y) {
                // A door costs 1, and so must the step that it stands for.
                rows[y].replace(x - 1, 2, rows[y].mid(x - 1, 2).replace(u',', u'.'));
                if (rows[y].mid(x - 1, 2) != u"..")
                    continue;
                doors[0] += objectAt(y + 1, {x - 1, y}, {QString("do=go 1.tmx,0,%1").arg(y)});
                doors[1] +=
                    objectAt(y + 1, {0, y}, {QString("do=go 0.tmx,%1,%2").arg(x - 1).arg(y)});
            }
            const std::vector<QRect> parts = {{0, 0, x, 12}, {x, 0, 12 - x, 12}};
            Game game;
            game.write("0.tmx", room(partOfRows(rows, parts[0]), doors[0]));
            game.write("1.tmx", room(partOfRows(rows, parts[1]), doors[1]));
            game.open();
            compareWithUncut(game, rows, parts);
        }
    }

    void doorsAreReadInEveryForm_data()
    {
        QTest::addColumn<QStringList>("properties");
        QTest::addColumn<QString>("outcome");
        const auto row = [](const char *properties, const char *outcome) {
            QTest::newRow(properties) << QString(properties).split(u';') << outcome;
        };
        row("action=teleport cellar.tmx,2,1", "2,1@cellar");
        row("warp=Cellar 2 1", "2,1@cellar");
        row("dest_map=cellar;dest_x=2;dest_y=1", "2,1@cellar");
        row("dest_map=maps/cellar.tmx;destX=40;destY=24", "2,1@cellar");
        row("target=cellar.tmx#Stairs", "3,0@cellar");
        row("map=cellar.tmx;spawn=stairs", "3,0@cellar");
        row("target=cellar.tmx#Lift", "no-object");
        row("action=teleport mill.tmx,2,1", "no-level");
        row("action=teleport cellar.tmx,1,0", "in-wall");
        row("action=teleport cellar.tmx,-1,0", "off-level");
        row("action=teleport cellar.tmx,8,0", "off-level");
        row("action=teleport cellar.tmx,2.1", "no-object");
        row("action=warp to=mill.tmx x=1 y=1", "no-level");
        row("map=cellar.tmx;spawn=stairs;offset_x=0;offset_y=0", "3,0@cellar");
        row("music=theme.ogg", "");
    }
    void doorsAreReadInEveryForm()
    {
        QFETCH(QStringList, properties);
        QFETCH(QString, outcome);
        Game game;
        game.write("hall.tmx", room({"..."}, objectAt(1, {2, 0}, properties)));
        game.write("cellar.tmx", room({".#..", "...."}, objectAt(1, {3, 0}, {}, "Stairs")));
        game.open();
        QCOMPARE(game.doors(), outcome);
        QCOMPARE(game.project.map.links.size(), outcome.contains(u'@') ? 1 : 0);
        if (outcome.contains(u'@'))
            QCOMPARE(game.cost("0,0@hall", outcome), 3);
        for (const UnusedSelector &unused : unusedSelectors(game.project, {}))
            QVERIFY(outcome.isEmpty() || !unused.selector.startsWith(u"property:"));
    }

    void aDoorInAWallIsTakenFromBesideIt()
    {
        Game game;
        game.write("a.tmx", room({"..#"}, objectAt(1, {2, 0}, {"to=b.tmx,0,0"})));
        game.write("b.tmx", room({"."}));
        game.open();
        QCOMPARE(game.cost("0,0@a", "0,0@b"), 2);
        QCOMPARE(game.cost("0,0@b", "0,0@a"), INFINITY);
        // No wall stands between them that could be knocked through.
        const Graph graph(game.project.map, game.project.settings.movement, {});
        QVERIFY(!findBarrier(graph, std::array{game.cell("0,0@b")},
                             {{{{}, Region::of({game.cell("0,0@a")})}}}, {}));
    }

    void oddWorldFilesOpenWithNotes()
    {
        Game game;
        for (const char *name : {"a.tmx", "over.tmx", "away.tmx"})
            game.write(name, room({"...", "..."}));
        game.write("a.world", worldFile({{"a.tmx", {}},
                                         {"over.tmx", {1, 1}},
                                         {"gone.tmx", {}},
                                         {"away.tmx", {50'000'000, 0}}}));
        game.open("a.world");
        VERIFY_CONTAINS(game.notes, "gone.tmx");
        VERIFY_CONTAINS(game.notes, "overlap");
        QCOMPARE(game.levels().size(), 3U);
        QVERIFY(game.project.map.cells.size() < 2000);
        QCOMPARE(game.cost("0,0@a", "0,0@over"), INFINITY);
        QCOMPARE(game.cost("0,0@a", "0,0@away"), INFINITY);
    }

    void aMapThatCannotBeReadIsNeverAPass()
    {
        Game game;
        game.write("a.tmx", room({"."}));
        game.write("b.tmx", room({"."}).left(90));
        game.open();
        const std::vector<Finding> findings = findingsOf(game.project);
        QCOMPARE(findings.size(), 1U);
        QVERIFY(findings[0].fails() && findings[0].mark.isEmpty());
        VERIFY_CONTAINS(findings[0].sentence, "b.tmx");
    }

    void doorsStayDoorsWhenTheirLevelsAreGone()
    {
        Game game;
        const auto doorTo = [](int id, const QString &level) {
            return objectAt(id, {}, {"dest_map=" + level, "dest_x=0", "dest_y=0"});
        };
        game.write("a.tmx", room({"."}, doorTo(1, "b") + doorTo(2, "c") + doorTo(3, "d")));
        game.write("b.tmx", room({"."}));
        game.open();
        QCOMPARE(game.doors(), "0,0@b no-level no-level");
        game.project.routes = {
            Route::between(placeCalled(game.project, "0,0@a"), placeCalled(game.project, "0,0@b"))};
        QFile::remove(game.filePath("b.tmx"));
        VERIFY_CONTAINS(game.reload(), "in the level \"b\", which is gone");
        QCOMPARE(game.doors(), "no-level no-level no-level");
    }

    void aCopyOfAMapDoesNotTakeItsRoutes()
    {
        Game game;
        for (const char *folder : {"maps", "backup"})
            QDir(game.path()).mkdir(folder);
        game.write("maps/a.tmx", room({".."}));
        game.write("maps/b.tmx", room({".."}));
        game.open();
        game.project.routes = {
            Route::between(placeCalled(game.project, "0,0@a"), placeCalled(game.project, "1,0@b"))};
        const auto goal = [&] {
            game.reload();
            return placeText(*game.project.map.shape, game.project.routes[0].stops[1]);
        };
        game.write("backup/b.tmx", room({".."}));
        QCOMPARE(goal(), "1,0@maps/b");
        QFile::remove(game.filePath("backup/b.tmx"));
        QCOMPARE(goal(), "1,0@b");
    }

    void anLdtkProjectThatIsDamagedBetweenItsLevelsIsRefused()
    {
        Game game;
        const QByteArray text = readFile(fixture("yard.ldtk"));
        game.write("a.ldtk", text);
        game.open("a.ldtk", {.isWorld = true});
        QVERIFY(!game.levels().empty());
        game.write("a.ldtk", "{\n<<<<<<< HEAD\n" + text.mid(text.indexOf('{') + 1));
        VERIFY_CONTAINS(errorOf([&] { game.open("a.ldtk", {.isWorld = true}); }), "line 2");
    }

    void aRuleCanBeKeptToALevel()
    {
        Game game;
        game.write("a.tmx", room({".,"}));
        game.write("b.tmx", room({".,"}));
        game.open();
        addPricedRule(game.project, "tile:yard/2 in level:B", 7, {});
        applyRules(game.project, {});
        QCOMPARE(game.cost("0,0@a", "1,0@a"), 3);
        QCOMPARE(game.cost("0,0@b", "1,0@b"), 7);
        addPricedRule(game.project, "level:a", 2, {});
        applyRules(game.project, {});
        QCOMPARE(game.cost("0,0@a", "1,0@a"), 2);
    }

    void paintAndRoutesStayWithTheirLevel()
    {
        Game game;
        game.write("m.tmx", room({"...", "..#"}));
        game.write("z.tmx", room({"..", ".."}));
        game.open({}, {.isLinked = true});
        Project &project = game.project;
        project.map.cells[game.cell("1,1@z")] = project.map.cells[game.cell("2,1@m")];
        project.routes = {
            Route::between(placeCalled(project, "0,1@z"), placeCalled(project, "2,0@m"))};
        const LevelPtr unchanged = project.source->level->world->parts[1].level;
        const auto verify = [&] {
            const Shape &shape = *project.map.shape;
            QCOMPARE(project.source->painted(project.map.cells), Region::of({game.cell("1,1@z")}));
            QCOMPARE(placeText(shape, project.routes[0].stops[0]), "0,1@z");
            QCOMPARE(placeText(shape, project.routes[0].stops[1]), "2,0@m");
        };
        game.write("a.tmx", room(QStringList(9, ".........")));
        game.write("m.tmx", room({".....", "..#..", "....."}));
        game.reload();
        verify();
        QCOMPARE(project.source->level->world->parts[2].level, unchanged);

        Progress progress;
        writeProject(project, game.filePath("a.pathsmith"), progress);
        QFile::remove(game.filePath("a.tmx"));
        game.write("a.world", worldFile({{"z.tmx", {}}, {"m.tmx", {2, 0}}}));
        project = readWithDigest(game.filePath("a.pathsmith"), progress).import.project;
        QCOMPARE(game.levels().size(), 2U);
        verify();
    }

    void aSavedWorldOpensWithoutItsMaps()
    {
        Game game;
        game.write("alone.pathsmith", readFile(fixture("v3-world.pathsmith")));
        game.open("alone.pathsmith");
        QCOMPARE(game.cost("0,0@square", "0,2@inn"), 5);
        QCOMPARE(game.project.intended, QStringList{"#2@square"});
    }

    void aFailureNamesTheMapsThatWereNotWritten()
    {
        Game game;
        game.write("a.tmx", room({".,"}));
        game.write("b.tmx", room({",."}));
        game.open({}, {.isLinked = true});
        const QByteArray newer = room({"##"});
        game.write("b.tmx", newer);
        const WrittenCosts written =
            writeCostLayer(game.project, game.project.source->level->files, {});
        VERIFY_CONTAINS(written.failure, "not written to: b. They were written to: a.");
        QCOMPARE(written.files.size(), 1U);
        QCOMPARE(readFile(game.filePath("b.tmx")), newer);
        VERIFY_CONTAINS(readFile(game.filePath("a.tmx")), "Pathsmith");
        QCOMPARE(costsOf(imported(game.filePath("a.tmx")).project.map), "1 3");
    }

    void ringsAndEndlessPatternsFinish()
    {
        Game game;
        game.write("a.tmx", room({".."}, objectAt(1, {}, {"to=b.tmx,1,0"})));
        game.write("b.tmx", room({".."}, objectAt(1, {}, {"to=a.tmx,1,0"})
                                             + objectAt(2, {}, {"to=secret.txt,0,0"})));
        game.write("secret.txt", room({"."}));
        QVERIFY(QFile::link(game.path(), game.filePath("again")));
        game.open("a.tmx", {.isWorld = true});
        QCOMPARE(game.levels().size(), 2U);
        QVERIFY(!pathsOf(game.project.source->level->files).contains(game.filePath("secret.txt")));
        game.open();
        QCOMPARE(game.levels().size(), 2U);

        game.write(QString(60, u'a') + ".tmx", room({"."}));
        game.write("map_1_2.tmx", room({"."}));
        game.write("a.world", "{\"patterns\": [{\"regexp\": \"^(a|aa)+(a*)*[0-9]\"},"
                              "{\"regexp\": \"map_([0-9]+)_([0-9]+)\"}]}");
        game.open("a.world");
        VERIFY_CONTAINS(game.notes, "patterns[0] is left out");
        QCOMPARE(game.levels().size(), 1U);
    }

    void limitsAreRefusedByName()
    {
        Game game;
        game.write("a.world", worldFile({10'001, {"a.tmx", {}}}));
        VERIFY_CONTAINS(errorOf([&] { game.open("a.world"); }), "10,000");
        QByteArray doors;
        for (int id = 1; id <= 100'001; ++id)
            doors += "<object x='0' y='0'><properties><property name='to' value='a.tmx,0,0'/>"
                     "</properties></object>";
        game.write("a.tmx", room({"."}, doors));
        VERIFY_CONTAINS(errorOf([&] { game.open("a.tmx", {.isWorld = true}); }), "100,000");
    }

    void aPublishedGameHasSevenBrokenDoors()
    {
        SKIP_WITHOUT_PUBLIC_DATA();
        Game game;
        game.project = imported(publicFile("levels/tuxemon")).project;
        QCOMPARE(doorsOf(game.project).size(), 786U);
        QCOMPARE(game.doors().count("in-wall"), 5);
        QCOMPARE(game.doors().count("off-level"), 2);
        QCOMPARE(findingsOf(game.project).size(), 7U);
    }
};

PATHSMITH_TEST(WorldTest)

} // namespace pathsmith

#include "WorldTest.moc"
