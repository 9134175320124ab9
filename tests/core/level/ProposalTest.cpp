#include "core/document/ProjectIo.h"
#include "core/formats/project/ProjectFile.h"
#include "core/io/Files.h"
#include "core/level/LevelUpdate.h"
#include "core/level/RuleTrail.h"
#include "core/level/Rules.h"
#include "core/level/UnusedSelectors.h"
#include "tests/support/Levels.h"
#include "tests/support/Maps.h"
#include "tests/support/Registry.h"

#include <QtTest>

namespace pathsmith {
namespace {

/// A row of four cells of ground, which is tile 3, under other layers.
Import rowWith(const QByteArray &tiles, const QByteArray &layers, const Folder &folder = {})
{
    return folder.import("a.tmx",
                         tmx({4, 1}, tileset(tiles) + tileLayer("Ground", "4,4,4,4") + layers));
}

QString rowCosts(const QByteArray &tiles, const QByteArray &layers)
{
    return costsOf(rowWith(tiles, layers).project.map);
}

QByteArray propertyOf(const QByteArray &name, const QByteArray &value)
{
    return "<property name='" + name + "' value='" + value + "'/>";
}

QByteArray boxAt(int column, const QByteArray &attributes, const QByteArray &properties = {})
{
    return "<object id='" + QByteArray::number(column + 1) + "' x='"
           + QByteArray::number(16 * column) + "' width='16' height='16' " + attributes
           + "><properties>" + properties + "</properties></object>";
}

QByteArray objectLayer(const QByteArray &name, const QByteArray &objects)
{
    return "<objectgroup name='" + name + "'>" + objects + "</objectgroup>";
}

QString ruleList(const Project &project)
{
    QStringList selectors;
    for (const Rule &rule : project.source->rules)
        selectors << rule.selector;
    return selectors.join(u"; ");
}

QString unusedList(const Project &project)
{
    QStringList names;
    for (const UnusedSelector &each : unusedSelectors(project, {}))
        names << each.selector + u' ' + QString::number(each.cells);
    return names.join(u"; ");
}

/// Such as "1>0" for a fence against going from cell 1 to cell 0.
QString barredCrossings(const Map &map)
{
    QStringList crossings;
    for (const DirectedEdge crossing : map.fences.all())
        crossings << QStringLiteral("%1>%2").arg(crossing.cell()).arg(crossing.target(*map.shape));
    crossings.sort();
    return crossings.join(u' ');
}

} // namespace

class ProposalTest : public QObject {
    Q_OBJECT

private slots:
    void aTilesOwnWordBeatsItsLayersName()
    {
        const QByteArray open = tileWith(1, "collides", "false");
        QCOMPARE(rowCosts(open, tileLayer("Walls", "1,2,0,1")), "# 1 1 #");
        // A bare false opens its own tile alone, and leaves the cost that is under it.
        QCOMPARE(rowCosts(open + tileWith(0, "collides", "true") + tileWith(2, "cost", "5"),
                          tileLayer("Low", "1,3,0,0") + tileLayer("Walls", "2,2,2,4")),
                 "# 5 1 #");
        QCOMPARE(rowCosts(open, tileLayer("Walls", "1,2,2,0") + tileLayer("Collision", "2,1,2,0")),
                 "# # 1 1");
    }

    void aWalkableTileOpensOnlyWhatIsUnderIt()
    {
        const QByteArray tiles = tileWith(0, "collides", "true") + tileWith(1, "walkable", "true")
                                 + tileWith(2, "cost", "0");
        Random random(5);
        for (int round = 0; round < 40; ++round) {
            QByteArray layers;
            QStringList expected(4, "1");
            for (int layer = 0; layer < 3; ++layer) {
                QByteArrayList cells;
                for (QString &cost : expected) {
                    const int gid = random.below(4);
                    cost = QStringList{cost, "#", "1", "#"}[gid];
                    cells << QByteArray::number(gid);
                }
                layers += tileLayer("L", cells.join(','));
            }
            QCOMPARE(rowCosts(tiles, layers), expected.join(u' '));
        }
        QCOMPARE(rowCosts(tiles, tileLayer("Collision", "4,4,0,0") + tileLayer("Floor", "2,2,2,2")),
                 "# # 1 1");
        QCOMPARE(rowCosts(tiles, tileLayer("River", "1,1,0,0")
                                     + objectLayer("Things",
                                                   boxAt(1, {}, propertyOf("passable", "true")))),
                 "# 1 1 1");
    }

    void anObjectsOwnWordBeatsItsLayersName()
    {
        const auto costs = [](const QByteArray &layer, const QByteArrayList &names) {
            QByteArray objects;
            for (int column = 0; const QByteArray &name : names)
                objects += boxAt(column++, "name='" + name + '\'');
            return rowCosts({}, objectLayer(layer, objects));
        };
        QCOMPARE(costs("Obstacles", {"wall", "zombie", "tree", ""}), "# 1 # #");
        QCOMPARE(costs("Obstacles", {"Player", "piano", "spawnPoint"}), "1 # 1 1");
        QCOMPARE(costs("Collision", {"wall", "piano", "player_house"}), "# # # 1");

        QByteArray many = boxAt(0, "name='player'");
        for (int count = 0; count < 20; ++count)
            many += boxAt(2, {});
        QCOMPARE(ruleList(rowWith({}, objectLayer("Walls", many)).project),
                 "all; layer:Walls except object:player");
    }

    void aReferenceIsNeitherAYesNorANo()
    {
        for (const char *id : {"0", "1"}) {
            const QByteArray reference =
                "<property name='collider' type='object' value='" + QByteArray(id) + "'/>";
            QCOMPARE(rowCosts({}, objectLayer("Walls", boxAt(0, {}) + boxAt(1, {}, reference))
                                      + objectLayer("Things", boxAt(2, {}, reference))),
                     "# # 1 1");
        }
    }

    void aNameThatReadsAsAnExceptionGivesWayToTheId()
    {
        const Project project = rowWith({}, "<objectgroup id='7' name='Walls except sides'>"
                                                + boxAt(0, {}) + "</objectgroup>")
                                    .project;
        QCOMPARE(ruleList(project), "all; layer:#7");
        QCOMPARE(costsOf(project.map), "# 1 1 1");
    }

    void objectsAreExceptedByNameOrIdInAnyOrder()
    {
        Project project =
            rowWith({}, objectLayer("O", boxAt(0, "name='Zed'") + boxAt(1, "type='Door'")
                                             + boxAt(2, "name='bob'") + boxAt(3, {})))
                .project;
        addPricedRule(
            project,
            "layer:O except object:zed except class:Door except object:Al except object:#4", 5, {});
        applyRules(project, {});
        QCOMPARE(costsOf(project.map), "1 1 5 1");
    }

    void everyUnusedLayerIsNamed()
    {
        QByteArray objects;
        for (int kind = 0; kind < 200; ++kind)
            objects += boxAt(0, "type='Tree" + QByteArray::number(kind) + '\'');
        VERIFY_CONTAINS(
            unusedList(
                rowWith({}, objectLayer("O", objects) + tileLayer("Misc", "0,0,2,0")).project),
            "layer:Misc 1");
    }

    void aRemovedWallStaysOutWhenItsLayerIsProposedWhole()
    {
        QByteArray objects = boxAt(0, "name='player'") + boxAt(1, {});
        for (int count = 0; count < 20; ++count)
            objects += boxAt(2, {});
        Project project = rowWith({}, objectLayer("Walls", objects)).project;
        project.source->declined << "object:#2";
        updateToLevel(project, LevelPtr(project.source->level), EndsOffMap::Leave, {});
        QCOMPARE(costsOf(project.map), "1 1 # 1");
        restoreProposals(project);
        applyRules(project, {});
        QCOMPARE(costsOf(project.map), "1 # # 1");
    }

    void nearTakesNoFenceAway()
    {
        Project project =
            rowWith({}, objectLayer("Walls",
                                    boxAt(3, {}) + "<object id='1' x='15' width='2' height='16'/>"))
                .project;
        addPricedRule(project, "near:3", 2, {});
        applyRules(project, {});
        QCOMPARE(costsOf(project.map), "2 2 2 #");
        QCOMPARE(barredCrossings(project.map), "0>1 1>0");
    }

    void fencesThatNewProposalsMakeAreTold()
    {
        Project project =
            rowWith({}, objectLayer("Walls", "<object id='1' x='15' width='2' height='16'/>"))
                .project;
        QCOMPARE(barredCrossings(project.map), "0>1 1>0");
        project.source->rules.pop_back();
        applyRules(project, {});
        const LevelPtr level = std::exchange(project.source->level, nullptr);
        VERIFY_CONTAINS(updateToLevel(project, level, EndsOffMap::Leave, {}).join(u' '),
                        "that changes 1 fence. New: layer:Walls.");
    }

    void knownWordsAreFoundInOthers()
    {
        for (const char *name : {"COLLISIONBOX", "mapcollider", "invisiblewall", "solidtile"})
            QCOMPARE(rowCosts({}, objectLayer("O", boxAt(0, "type='" + QByteArray(name) + '\''))),
                     "# 1 1 1");
        for (const char *name : {"wallpaper", "unblocked", "nocollision"})
            QCOMPARE(rowCosts({}, objectLayer("O", boxAt(0, "type='" + QByteArray(name) + '\''))),
                     "1 1 1 1");
        QCOMPARE(rowCosts({}, tileLayer("walllayer", "1,0,0,0")), "# 1 1 1");
        QCOMPARE(rowCosts(tileWith(0, "rm_solid", "1") + tileWith(1, "no_collide", "1")
                              + tileWith(2, "mp_cost", "4"),
                          tileLayer("L", "1,2,3,0")),
                 "# 1 1 1");
    }

    void onlyTheTopmostOpenSidesCount()
    {
        const QByteArray tiles = tileWith(0, "enter_from", "") + tileWith(1, "enter_from", "left")
                                 + tileWith(2, "enter_from", "right");
        const auto read = [&](const QByteArray &layers) {
            return rowWith(tiles, layers).project.map;
        };
        QCOMPARE(barredCrossings(read(tileLayer("A", "0,2,0,0") + tileLayer("B", "0,3,0,0"))),
                 "0>1");
        const Map stairs = read(tileLayer("A", "0,1,0,2") + tileLayer("B", "0,2,0,1"));
        QCOMPARE(costsOf(stairs), "1 1 1 #");
        QCOMPARE(barredCrossings(stairs), "2>1");
        QCOMPARE(costsOf(read(objectLayer("O", boxAt(1, "type='collision'"))
                              + tileLayer("B", "0,2,0,0"))),
                 "1 # 1 1");
    }

    void gridEngineIsReadByItsOwnRules()
    {
        QCOMPARE(rowCosts(tileWith(0, "ge_cost", "9") + tileWith(1, "ge_cost", "3")
                              + tileWith(2, "ge_cost", "0"),
                          tileLayer("A", "1,2,3,2") + tileLayer("B", "2,1,0,3")),
                 "9 9 1 3");
        const QString notes =
            rowWith(tileWith(0, "ge_cost_down", "4") + tileWith(1, "ge_collide_up-left", "true")
                        + tileWith(2, "ge_collide_left", "true"),
                    "<layer name='B'><properties>" + propertyOf("ge_charLayer", "roof")
                        + "</properties><data encoding='csv'>1,2,3,0</data></layer>")
                .notes.join(u' ');
        VERIFY_CONTAINS(notes, "one cost: ge_cost_down.");
        VERIFY_CONTAINS(notes, "on an edge: ge_collide_up-left.");
        VERIFY_CONTAINS(notes, "character layers");

        const QByteArray layers = tileLayer("Ground", "1,1,0") + tileLayer("Collision", "2,0,0");
        QCOMPARE(costsOf(Folder()
                             .import("a.tmx", tmx({3, 1}, tileset(tileWith(1, "ge_collide", "true"))
                                                              + layers))
                             .project.map),
                 "# 1 #");
    }

    void whatSelectsNothingIsNotProposed()
    {
        const Project project = rowWith("<tile id='0'><objectgroup><object width='2' height='2' "
                                        "x='1' y='1'/></objectgroup></tile>",
                                        tileLayer("Walls", "0,0,0,0") + objectLayer("Collision", {})
                                            + tileLayer("L", "1,0,0,0"))
                                    .project;
        QCOMPARE(ruleList(project), "all; top:yard/0; top:yard/3");
        QCOMPARE(project.map.terrains.size(), 2);
        // Tiled shows a tile's id within its tileset, from 0.
        QCOMPARE(project.map.terrainAt(0).name, "Tile 0");
        QCOMPARE(project.map.terrainAt(1).name, "Tile 3");
    }

    void whatNoRuleUsesIsNamedWithTheLikeliestWallsFirst()
    {
        Project project =
            rowWith(tileWith(1, "lava", "true") + tileWith(2, "cost", "3"),
                    tileLayer("Collision", "1,0,0,0") + tileLayer("Above", "0,2,0,0")
                        + tileLayer("Mud", "0,0,3,0")
                        + objectLayer("Objects", boxAt(0, {}) + boxAt(1, {})
                                                     + boxAt(2, "type='Thing'") + boxAt(2, {})))
                .project;
        QCOMPARE(unusedList(project),
                 "layer:Objects 2; property:lava 1; class:Thing 1; layer:Above 1; layer:Ground 3");
        project.source->declined << "layer:above";
        addPricedRule(project, "layer:Objects", std::nullopt, {});
        applyRules(project, {});
        QCOMPARE(unusedList(project), "layer:Ground 1");
        restoreProposals(project);
        VERIFY_CONTAINS(ruleList(project), "layer:Objects");
        VERIFY_CONTAINS(unusedList(imported(fixture("yard.ldtk")).project), "class:Ice 1");
    }

    void aCellTellsWhichRulesSelectIt()
    {
        Project project = rowWith(tileWith(0, "cost", "3"),
                                  tileLayer("Mud", "1,1,0,0") + tileLayer("Walls", "2,0,0,0"))
                              .project;
        addPricedRule(project, "near:1", 9, {});
        QCOMPARE(ruleList(project), "all; property:cost=3; layer:Walls; near:1");
        RuleTrail trail(project);
        QCOMPARE(trail.rulesAt(0, {}), std::vector<std::size_t>({2, 1, 0}));
        QCOMPARE(trail.rulesAt(1, {}), std::vector<std::size_t>({3, 1, 0}));
        QCOMPARE(trail.rulesAt(2, {}), std::vector<std::size_t>({0}));
    }

    void nearGoesByTheWallsBeforeIt()
    {
        Random random(2);
        for (const char *header :
             {"orientation='orthogonal'", "orientation='staggered' staggeraxis='y'",
              "orientation='hexagonal' staggeraxis='x' hexsidelength='8'"}) {
            for (const double distance : {1.0, 1.5, 2.0, 3.7, 1000.0}) {
                QByteArrayList walls;
                QByteArrayList later;
                for (int cell = 0; cell < 140; ++cell) {
                    walls << (cell == 9 || random.below(30) == 0 ? "1" : "0");
                    later << (cell == 70 ? "1" : "0");
                }
                Project project =
                    Folder()
                        .import("a.tmx", tmx({14, 10},
                                             tileset() + tileLayer("Walls", walls.join(','))
                                                 + tileLayer("Later", later.join(',')),
                                             header))
                        .project;
                const Map before = project.map;
                addPricedRule(project, "near:" + exactNumber(distance), 7, {});
                addPricedRule(project, "layer:Later", std::nullopt, {});
                applyRules(project, {});
                for (CellId cell = 0; cell < 140; ++cell) {
                    const bool isClose = !before.shape->allCells()
                                              .filtered([&](CellId wall) {
                                                  return before.isBlocked(wall)
                                                         && norm(before.shape->centre(wall)
                                                                 - before.shape->centre(cell))
                                                                < distance + 1e-9;
                                              })
                                              .isEmpty();
                    QCOMPARE(project.map.isBlocked(cell), before.isBlocked(cell) || cell == 70);
                    QVERIFY(project.map.isBlocked(cell)
                            || project.map.terrainAt(cell).cost == (isClose ? 7 : 1));
                }
                VERIFY_CONTAINS(projectBytes(project), "\"version\": 3");
            }
        }
        Project open = rowWith({}, {}).project;
        VERIFY_CONTAINS(errorOf([&] { addPricedRule(open, "near:2", 3, {}); }), "selects no cell");
        VERIFY_CONTAINS(errorOf([&] { addPricedRule(open, "near:-1", 3, {}); }),
                        "is not a selector");
    }

    void savedRulesKeepTheirMeaningAndBetterProposalsAreTold()
    {
        const Folder folder;
        Project project =
            rowWith(tileWith(1, "collides", "false"),
                    tileLayer("Walls", "1,2,0,0") + tileLayer("All except roofs", "0,0,3,0"),
                    folder)
                .project;
        VERIFY_CONTAINS(projectBytes(project), "\"version\": 3");
        const auto reopened = [&] {
            Progress progress;
            applyRules(project, progress);
            writeProject(project, folder.filePath("a.pathsmith"), progress);
            return readWithDigest(folder.filePath("a.pathsmith"), progress).import;
        };
        QVERIFY(reopened().notes.isEmpty());

        // This is what the release before proposed.
        project.source->rules.back().selector = "layer:Walls";
        addPricedRule(project, "layer:All except roofs", 4, {});
        const Import better = reopened();
        QCOMPARE(costsOf(project.map), "# # 4 1");
        QCOMPARE(costsOf(better.project.map), "# 1 4 1");
        QCOMPARE(better.notes.size(), 1);
        VERIFY_CONTAINS(better.notes[0],
                        "that changes 1 cell. New: layer:Walls except property:collides=false.");

        ownRule(*project.source, 1);
        const Import own = reopened();
        QCOMPARE(costsOf(own.project.map), "# # 4 1");
        QVERIFY(own.notes.isEmpty());
        VERIFY_CONTAINS(projectBytes(own.project), "\"version\": 1");
    }
};

PATHSMITH_TEST(ProposalTest)

} // namespace pathsmith

#include "ProposalTest.moc"
