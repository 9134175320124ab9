#include "core/io/Files.h"
#include "core/level/AvailableSelectors.h"
#include "core/level/RuleEngine.h"
#include "tests/support/Levels.h"
#include "tests/support/Maps.h"
#include "tests/support/Registry.h"

#include <QtTest>

namespace pathsmith {
namespace {

Project readTmx(const QByteArray &text, const Folder &folder = {})
{
    return folder.import("a.tmx", text).project;
}

/// Rows of "x" for the cells that a selector selects, between slashes.
QString picked(const Project &project, const QString &selector)
{
    const Region cells = selectedCells(*project.source->level, selector, {});
    QString text;
    for (CellId cell = 0; cell < project.map.shape->cellCount(); ++cell)
        text +=
            QString(cell > 0 && cell % CellId(project.map.shape->grid()->width()) == 0 ? "/" : "")
            + (cells.contains(cell) ? 'x' : '.');
    return text;
}

QString covered(const QByteArray &object, const QByteArray &header = "orientation='orthogonal'")
{
    return picked(
        readTmx(
            tmx({4, 3}, tileset() + "<objectgroup name='O'>" + object + "</objectgroup>", header)),
        "layer:o");
}

} // namespace

class TiledLevelTest : public QObject {
    Q_OBJECT

private slots:
    void objectsCoverCentres()
    {
        QCOMPARE(covered("<object x='16' y='0' width='32' height='20'/>"), ".xx./..../....");
        QCOMPARE(covered("<object x='8' y='8' width='16' height='16'/>"), "x.../..../....");
        QCOMPARE(covered("<object x='0' y='0' width='64' height='48'><ellipse/></object>"),
                 ".xx./xxxx/.xx.");
        QCOMPARE(covered("<object x='0' y='0'><polygon points='0,0 50,0 0,50'/></object>"),
                 "xxx./xx../x...");
        QCOMPARE(covered("<object x='16' y='0' width='48' height='16' rotation='90'/>"),
                 "x.../x.../x...");
        QCOMPARE(covered("<object gid='1' x='16' y='48' width='32' height='16'/>"),
                 "..../..../.xx.");
        QCOMPARE(covered("<object x='50' y='20'><point/></object>"), "..../...x/....");
        QCOMPARE(covered("<object x='0' y='16'><polyline points='0,0 64,0'/></object>"),
                 "..../..../....");
        // An isometric object counts in tile heights along both axes.
        QCOMPARE(covered("<object x='32' y='16' width='32' height='16'/>",
                         "orientation='isometric' tilewidth='32' tileheight='16'"),
                 "..../..xx/....");
        QCOMPARE(covered("<object x='0' y='12' width='64' height='8'/>",
                         "orientation='staggered' staggeraxis='y' staggerindex='odd' "
                         "tilewidth='32' tileheight='16'"),
                 "..../x.../....");
        QCOMPARE(
            covered("<object x='0' y='10' width='64' height='10'/>",
                    "orientation='hexagonal' staggeraxis='x' staggerindex='odd' hexsidelength='8'"),
            ".x.x/..../....");
    }

    void shapesTurnWithTheirTiles()
    {
        // A tile of two cells by two, whose shape is its top left quarter.
        const auto under = [](std::uint32_t gid) {
            return picked(
                readTmx(tmx({2, 2}, "<tileset firstgid='1' tilewidth='32' tileheight='32'><tile "
                                    "id='0'><objectgroup><object width='16' "
                                    "height='16'/></objectgroup></tile></tileset>"
                                        + tileLayer("L", "0,0," + QByteArray::number(gid) + ",0"))),
                "shapes");
        };
        QCOMPARE(under(1), "x./..");
        QCOMPARE(under(1 | flips::across), ".x/..");
        QCOMPARE(under(1 | flips::down), "../x.");
        QCOMPARE(under(1 | flips::diagonal | flips::across), ".x/..");
        QCOMPARE(under(1 | flips::diagonal | flips::across | flips::down), "../.x");
    }

    void templatesTilesAndClassesAreInherited()
    {
        const Folder folder;
        folder.write("g.tiled-project", R"({"propertyTypes": [
            {"name": "Crate", "type": "class", "members": [{"name": "solid", "value": true}, {"name": "weight", "value": 50}]},
            {"name": "Soil", "type": "enum", "storageType": "int", "values": ["Sand", "Clay"]}]})");
        folder.write("t.tsx", "<tileset name='t' tilewidth='16' tileheight='16'><tile id='0' "
                              "type='Crate'/></tileset>");
        folder.write("c.tx", "<template><tileset firstgid='1' source='t.tsx'/><object name='Box' "
                             "gid='1' width='16' height='16'/></template>");
        const Project project =
            readTmx(tmx({3, 1}, R"(<group name='G' offsetx='16'><objectgroup name='O'>
            <object template='c.tx' x='-16' y='16'/>
            <object template='c.tx' x='0' y='16'><properties><property name='solid' value='false'/><property name='soil' propertytype='Soil' value='1'/></properties></object>
            </objectgroup></group>)"),
                    folder);
        QCOMPARE(costsOf(project.map), "# 1 1");
        QCOMPARE(picked(project, "CLASS:crate"), "xx.");
        QCOMPARE(picked(project, "tile:t/0"), "xx.");
        QCOMPARE(picked(project, "object:box"), "xx.");
        QCOMPARE(picked(project, "layer:G"), "xx.");
        QCOMPARE(picked(project, "property:soil=clay"), ".x.");

        folder.write("c.tx", "<template><object template='c.tx'/></template>");
        VERIFY_CONTAINS(errorOf([&] { readTmx(readFile(folder.filePath("a.tmx")), folder); }),
                        "limit of 64 levels");
        QFile::remove(folder.filePath("c.tx"));
        VERIFY_CONTAINS(imported(folder.filePath("a.tmx")).notes.join(u' '),
                        "Template \"c.tx\": There is no such file");
    }

    void listsAndMembersReadTheSameInXmlAndJson()
    {
        const Folder folder;
        folder.write("g.tiled-project", R"({"propertyTypes": [
            {"name": "Soil", "type": "enum", "storageType": "int", "values": ["Sand", "Clay"]},
            {"name": "Info", "type": "class", "members": [
                {"name": "soil", "type": "int", "propertyType": "Soil", "value": 0},
                {"name": "to", "type": "object", "value": 0}]}]})");
        const Project xml = readTmx(tmx({1, 1}, R"(<objectgroup name='O'><object id='1'><properties>
            <property name='info' type='class' propertytype='Info'><properties>
                <property name='soil' type='int' propertytype='Soil' value='1'/><property name='to' type='object' value='1'/>
            </properties></property>
            <property name='tags' type='list'><item value='wet'/><item type='list'><item type='int' propertytype='Soil' value='1'/></item>
                <item type='class' propertytype='Info'/></property>
            <property name='doors' type='list'><item type='object' value='1'/><item type='object' value='2'/></property>
            </properties></object></objectgroup>)"),
                                    folder);
        const Project json =
            folder
                .import(
                    "a.tmj",
                    R"({"orientation": "orthogonal", "width": 1, "height": 1, "tilewidth": 16, "tileheight": 16,
            "layers": [{"type": "objectgroup", "objects": [{"id": 1, "properties": [
                {"name": "info", "type": "class", "propertytype": "Info", "value": {"soil": 1, "to": 1}},
                {"name": "tags", "type": "list", "value": [{"type": "string", "value": "wet"},
                    {"type": "list", "value": [{"type": "int", "propertytype": "Soil", "value": 1}]},
                    {"type": "class", "propertytype": "Info", "value": {}}]},
                {"name": "doors", "type": "list", "value": [{"type": "object", "value": 1}, {"type": "object", "value": 2}]}]}]}]})")
                .project;
        const QList<Property> expected = {
            {"info.soil", "Clay"},         {"info.to", "1", false, true},
            {"tags.2.soil", "Sand", true}, {"tags.2.to", "0", true, true},
            {"tags", "wet,Clay"},          {"doors", "1,2", false, true}};
        QCOMPARE(xml.source->level->layers[0].objects[0].traits.properties, expected);
        QCOMPARE(json.source->level->layers[0].objects[0].traits.properties, expected);
        QCOMPARE(picked(xml, "property:tags=wet"), "x");
    }

    void objectTypesGiveTheirDefaults()
    {
        const Folder folder;
        folder.write("g.tiled-project", R"({"objectTypesFile": "types"})");
        const QByteArray level =
            tmx({2, 1}, tileset("<tile id='0' type='Crate'/>") + tileLayer("L", "1,2"));
        VERIFY_CONTAINS(folder.import("a.tmx", level).notes.join(u' '),
                        "\"types\": There is no such file");
        for (
            const char *types :
            {"<objecttypes><objecttype name='Crate'><property name='solid' type='bool' "
             "default='true'/></objecttype></objecttypes>",
             R"([{"name": "Crate", "properties": [{"name": "solid", "type": "bool", "value": true}]}])"}) {
            folder.write("types", types);
            QCOMPARE(costsOf(readTmx(level, folder).map), "# 1");
        }
    }

    void aNegativeOffsetKeepsTheLastColumn()
    {
        const Project project =
            Folder()
                .import(
                    "a.ldtk",
                    R"({"defs": {}, "levels": [{"identifier": "A", "pxWid": 48, "pxHei": 16, "layerInstances": [
            {"__identifier": "Walls", "__type": "IntGrid", "__gridSize": 16, "__cWid": 4, "__cHei": 2,
             "__pxTotalOffsetX": -16, "__pxTotalOffsetY": -16, "intGridCsv": [1, 1, 1, 0, 0, 1, 0, 1]}]}]})")
                .project;
        QCOMPARE(costsOf(project.map), "# 1 #");
    }

    void theTopmostCostCountsInAnyOrder()
    {
        const QByteArray tiles =
            tileset(tileWith(0, "cost", "2") + tileWith(1, "cost", "3") + tileWith(2, "cost", "0"));
        Random random(3);
        for (int round = 0; round < 30; ++round) {
            QByteArray layers = tileLayer("Floor", "4,4,4,4,4,4");
            QStringList expected(6, "1");
            for (int layer = 0; layer < 3; ++layer) {
                QByteArrayList cells;
                for (QString &cost : expected) {
                    const int gid =
                        random.below(round % 2 == 0 ? 4 : 2) * (1 + layer % 2 * (round % 2));
                    cost = QStringList{cost, "2", "3", "#"}[gid];
                    cells << QByteArray::number(gid);
                }
                layers += tileLayer("Same", cells.join(','));
            }
            QCOMPARE(costsOf(readTmx(tmx({6, 1}, tiles + layers)).map), expected.join(u' '));
        }
    }

    void wordsForWalls()
    {
        const auto costs = [](const QByteArray &tile) {
            return costsOf(readTmx(tmx({2, 1}, tileset(tile) + tileLayer("L", "1,2"))).map);
        };
        QCOMPARE(costs(tileWith(0, "isSolid", "yes")), "# 1");
        QCOMPARE(costs(tileWith(0, "walkable", "0")), "# 1");
        QCOMPARE(costs(tileWith(0, "collision", "full")), "# 1");
        QCOMPARE(costs(tileWith(0, "type", "wall")), "# 1");
        QCOMPARE(costs("<tile id='0' class='StoneWall'/>"), "# 1");
        QCOMPARE(costs("<tile id='0' class='WallTorch'/>"), "1 1");
        QCOMPARE(costs(tileWith(0, "cost", "2,5")), "2.5 1");
        QCOMPARE(costs(tileWith(0, "cost", "1e9")), "1 1");
        VERIFY_CONTAINS(Folder()
                            .import("a.tmx", tmx({1, 1}, tileset(tileWith(0, "cost", "two"))
                                                             + tileLayer("L", "1")))
                            .notes.join(u' '),
                        "\"two\", which is not a cost");
    }

    void aPlaceIsGivenAsItsEditorGivesIt()
    {
        QCOMPARE(editorPlace(imported(fixture("yard.tmj")).project, 0), "-1, -1 in Tiled");
        QCOMPARE(editorPlace(imported(fixture("yard.yaml")).project, 0), "-0.75 m, 2.75 m");
        QCOMPARE(editorPlace(imported(fixture("yard.tmx")).project, 0), "");
    }

    void ldtk()
    {
        const Import import = imported(fixture("yard.ldtk"));
        const Project &project = import.project;
        QCOMPARE(costsOf(project.map), "1 1 # 1 1/1 1 1 # 1/1 1 1 1 1");
        VERIFY_CONTAINS(import.notes.join(u' '), "first level of 2: Cellar, Roof");
        QCOMPARE(picked(project, "value:zones/mud"), "...../...../..xx.");
        QCOMPARE(picked(project, "value:Collisions/2"), "...../..x../.....");
        QCOMPARE(picked(project, "class:Ice"), "...../...../.x...");
        QCOMPARE(picked(project, "class:actor"), "x..../...../.....");
        QCOMPARE(picked(project, "property:locked"), "....x/...../.....");

        Progress progress;
        QCOMPARE(
            costsOf(importFile(fixture("yard.ldtk"), progress, {}, {"above/roof"}).project.map),
            "# 1");
        QCOMPARE(costsOf(imported(fixture("yard/Roof.ldtkl")).project.map), "# 1");
        VERIFY_CONTAINS(errorOf([&] { importFile(fixture("yard.ldtk"), progress, {}, {"Attic"}); }),
                        "The project has: Cellar, Roof");
        VERIFY_CONTAINS(errorOf([] {
                            Folder().import(
                                "a.ldtk",
                                readFile(fixture("yard.ldtk")).replace("[0, 0, 1, 0,", "[0,"));
                        }),
                        "level \"Cellar\": layer \"Collisions\": intGridCsv: There are 12 values");
    }

    void tiledsOwnJsonReadsTheSame()
    {
        SKIP_WITHOUT_PUBLIC_DATA();
        SKIP_WITHOUT_TILED();
        const Folder folder;
        for (const char *name : {"levels/tuxemon/maps/spyder_dojo2.tmx",
                                 "levels/tiled-examples/sticker-knight/map/sandbox.tmx",
                                 "levels/tiled-examples/orthogonal-outside.tmx",
                                 "tiled/tiled-examples/isometric_staggered_grass_and_water.tmx"}) {
            QVERIFY(runTiled(
                "tiled", {"--export-map", "json", publicFile(name), folder.filePath("a.json")}));
            QCOMPARE(costsOf(imported(folder.filePath("a.json")).project.map),
                     costsOf(imported(publicFile(name)).project.map));
        }
    }
};

PATHSMITH_TEST(TiledLevelTest)

} // namespace pathsmith

#include "TiledLevelTest.moc"
