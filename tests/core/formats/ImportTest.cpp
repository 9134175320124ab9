#include "core/io/Files.h"
#include "core/search/Components.h"
#include "tests/support/Maps.h"
#include "tests/support/Registry.h"

#include <QImage>

namespace pathsmith {

namespace {

Import importImage(const QList<QRgb> &pixels, const QStringList &costs = {})
{
    QImage image(int(pixels.size()), 1, QImage::Format_ARGB32);
    for (int x = 0; x < image.width(); ++x)
        image.setPixel(x, 0, pixels[x]);
    return Folder().import("a.png", encodePng(image), costs);
}

Project exportedAndRead(const Project &project, const QString &name)
{
    const Folder folder;
    Progress progress;
    formatForWriting(name).write(project, folder.filePath(name), progress);
    return folder.import(name, readFile(folder.filePath(name))).project;
}

} // namespace

class ImportTest : public QObject {
    Q_OBJECT

private slots:
    void movingAi()
    {
        const Project project = imported(fixture("yard.scen")).project;
        QCOMPARE(costsOf(project.map), "1 1 # 1 1/1 # # 1 1/1 1 1 1 #");
        QCOMPARE(project.routes.size(), 2);
        VERIFY_NEAR(project.routes[0].expect.maxCost.value(), 7.41421356 + 0.01 + 0.0000741, 1e-6);
        VERIFY_CONTAINS(errorOf([] {
                            Folder().import("a.map",
                                            readFile(fixture("yard.map")).replace(".@@S.", ".@@S"));
                        }),
                        "a.map: line 6: The row has 4 cells");
        VERIFY_CONTAINS(
            errorOf([] { Folder().import("a.map", readFile(fixture("yard.map")).chopped(6)); }),
            "ends after 2 of 3 rows");
        VERIFY_CONTAINS(errorOf([] { Folder().import("a.scen", readFile(fixture("yard.scen"))); }),
                        "is not beside it");
    }

    void tiledLayersStack()
    {
        const Import import = imported(fixture("yard.tmx"));
        QCOMPARE(costsOf(import.project.map), "4 0.5 #/1 # #");
    }

    void tiledNamesPropertiesAndPrices()
    {
        const auto read = [](const QByteArray &layer, const QStringList &costs = {}) {
            const QByteArray solid =
                "<properties><property name='solid' value='true'/></properties>";
            return Folder().import(
                "a.tmx",
                "\n<?xml version='1.0' encoding='UTF-16'?>\n<map orientation='orthogonal' "
                "width='4' height='1'><tileset firstgid='1'><tile id='2'>"
                    + solid + "</tile><tile id='3'>" + solid
                    + "</tile></tileset><layer><data encoding='csv'>1,2,3,4</data></layer>\n<layer "
                    + layer + "<data encoding='csv'>2,0,0,0</data></layer></map>",
                costs);
        };
        const auto costs = [&](const QByteArray &layer, const QStringList &prices = {}) {
            return costsOf(read(layer, prices).project.map);
        };
        QCOMPARE(costs("name='Walls'>"), "# 1 # #");

        QCOMPARE(costs("name='Wall shadows'>"), "1 1 # #");
        QCOMPARE(
            costs(
                "name='Walls'><properties><property name='collides' value='false'/></properties>"),
            "1 1 # #");
        QCOMPARE(costs("name='Top'>", {"3=5"}), "1 1 5 #");
        QCOMPARE(costs("name='Walls' offsetx='16'>"), "1 # # #");
        VERIFY_CONTAINS(errorOf([&] { read("name='Top' width='3' height='1'>"); }),
                        "line 4: layer \"Top\": There are too many tiles");
    }

    void tiledInfiniteHexagons()
    {
        const Import import = imported(fixture("yard.tmj"));
        QCOMPARE(costsOf(import.project.map), "4 #/# 0.5");
        QCOMPARE(import.project.map.shape->toJson()["stagger"], "even-rows");
        VERIFY_CONTAINS(import.notes.join(u' '), "is -1,-1 in Tiled");
    }

    void plainTilesTakeTheirMeanColour()
    {
        const QByteArray map =
            R"(<map orientation="isometric" width="2" height="1"><tileset firstgid="1" tilewidth="1" tileheight="2"><image source="yard.pgm"/></tileset><layer><data encoding="csv">1,3</data></layer></map>)";
        const Folder folder;
        VERIFY_CONTAINS(folder.import("a.tmx", map).notes.join(u' '),
                        "\"yard.pgm\": There is no such file");
        folder.write("yard.pgm", readFile(fixture("yard.pgm")));
        const Map read = folder.import("a.tmx", map, {"3=7"}).project.map;
        QCOMPARE(read.terrainAt(0).color, QColor(177, 177, 177));
        QCOMPARE(costsOf(read), "1 7");
        VERIFY_CONTAINS(errorOf([&] {
                            folder.import("a.tmx", QByteArray(map).replace("isometric", "spiral"));
                        }),
                        "\"spiral\" is not supported");
        VERIFY_CONTAINS(errorOf([&] { folder.import("a.tmx", readFile(fixture("yard.tmx"))); }),
                        "yard.tsx: There is no such file");
    }

    void rosFollowsNav2()
    {
        const Folder folder;
        folder.write("yard.pgm", readFile(fixture("yard.pgm")));
        const auto read = [&](const char *from, const char *to) {
            return folder.import("a.yaml", readFile(fixture("yard.yaml")).replace(from, to))
                .project;
        };
        const Project plain = imported(fixture("yard.yaml")).project;
        QCOMPARE(rowsOf(plain.map), QStringList({".?#", "?#."}));
        QCOMPARE(plain.frame.value().toMetres(plain.map.shape->centre(0), *plain.map.shape),
                 QPointF(-0.75, 2.75));
        QCOMPARE(rowsOf(read("0.196", "0.25").map), QStringList({"..#", "?#."}));
        QCOMPARE(rowsOf(read("negate: 0", "negate: true").map), QStringList({"##.", "??#"}));
        QCOMPARE(costsOf(read("negate: 0", "mode: scale").map), "1 1.1 #/10.1 # 1");
        QCOMPARE(costsOf(read("negate: 0", "mode: raw").map), "# # 1/# 6 #");
        const QByteArray unturned = QString(readFile(fixture("yard.yaml")))
                                        .replace(QRegularExpression(R"(,[^,]*\])"), ", -nan]")
                                        .toUtf8();
        QCOMPARE(folder.import("a.yaml", unturned).project.frame, plain.frame);
        VERIFY_CONTAINS(errorOf([&] { read("0.5", "fine"); }),
                        "line 2, resolution: \"fine\" is not a number");
    }

    void images()
    {
        QCOMPARE(costsOf(importImage({0xff000000, 0xffffffff}).project.map), "# 1");
        QCOMPARE(costsOf(importImage({0xffffffff, 0xffc0c0c0, 0xff404040, 0xff050505}).project.map),
                 "1 3 8 #");
        QCOMPARE(
            costsOf(importImage({0xffff0000, 0xff0000ff, 0xff000000, 0xffffffff, 0}, {"#0000FF=8"})
                        .project.map),
            "1 8 # 1 1");
    }

    void objIsWeldedAndTriangulated()
    {
        const Import import = imported(fixture("yard.obj"));
        const Map &map = import.project.map;
        QCOMPARE(map.shape->cellCount(), 7);
        QCOMPARE(map.shape->cellAt({1.5, 1.5}), noCell);
        QCOMPARE(map.terrainAt(0).name, "Stone floor");
        QCOMPARE(findComponents(Graph(map, {}, {}), {}).count, 2);
        VERIFY_CONTAINS(import.notes.join(u' '), "left out: 1, the first on line 16");
        VERIFY_CONTAINS(import.notes.join(u' '), "overlap");
        const QByteArray fan =
            "v 0 0 0\nv 1 0 0\nv 0 0 1\nv 0 0 -1\nv 1 1 1\nf 1 2 3\nf 1 2 4\nf 1 2 5\n";
        VERIFY_CONTAINS(Folder().import("a.obj", fan).notes.join(u' '),
                        "three or more faces cannot be crossed: 1");
        VERIFY_CONTAINS(errorOf([&] { Folder().import("a.obj", fan + "f 1 2 9"); }),
                        "line 9: The face names a vertex that does not exist");
    }

    void meshKeepsBlockedFacesAndBarriers()
    {
        const Map map = imported(fixture("yard.mesh")).project.map;
        QCOMPARE(costsOf(map), "1 1 1 1 #");
        QCOMPARE(solved({map, {}, {{{1, 0.5}, {3, 0.5}}}}).result.status, Status::NoPath);
        const Map old =
            Folder()
                .import("a.mesh", "mesh 2 3 1  0 0 1 0  1 0 1 0  0 1 2 0 -1  3 2 1 0 -1 -1 -1")
                .project.map;
        QCOMPARE(old.shape->centre(0), QPointF(1, 1) / 3);
    }

    void costsAndWallsSurviveExport_data() { addKindRows(gridKinds()); }
    void costsAndWallsSurviveExport()
    {
        QFETCH(QString, kind);
        Random random(41);
        for (int round = 0; round < 12; ++round) {
            Project project =
                Project::of(round == 0 ? mapOf(kind, {"~", "#"})
                                       : randomMap(kind, random, 0.3, round % 2 == 0));
            project.map.terrains[standard::water] =
                Terrain::open(U'~', "<a href=\"x\">&", 123.456789012);
            QCOMPARE(costsOf(exportedAndRead(project, "a.csv").map), costsOf(project.map));
            const Map tiled = exportedAndRead(project, "a b.tmx").map;
            QCOMPARE(costsOf(tiled), costsOf(project.map));
            QCOMPARE(tiled.terrainAt(0).name, project.map.terrainAt(0).name);
            QCOMPARE(tiled.shape->toJson() == project.map.shape->toJson(), kind != u"triangle");
            QCOMPARE(formatForWriting("a.tmx").losses(project).isEmpty(), kind != u"triangle");
        }
    }

    void meshesSurviveExport()
    {
        const Project project = imported(fixture("v1-mesh.pathsmith")).project;
        const Map back = exportedAndRead(project, "a.obj").map;
        QCOMPARE(costsOf(back), costsOf(project.map));
        QCOMPARE(back.shape->toJson()["heights"], project.map.shape->toJson()["heights"]);
        QCOMPARE(back.shape->toJson()["vertices"], project.map.shape->toJson()["vertices"]);
        VERIFY_CONTAINS(errorOf([&] { formatForWriting("a.csv").losses(project); }),
                        "a mesh has none");
    }

    void everyPublicFileOpens()
    {
        SKIP_WITHOUT_PUBLIC_DATA();
        int count = 0;
        for (QDirIterator files(publicFile({}),
                                {"*.map", "*.scen", "*.tmx", "*.ldtk", "map.json", "*.yaml",
                                 "*.csv", "board*", "*.obj", "*.mesh"},
                                QDir::Files, QDirIterator::Subdirectories);
             files.hasNext(); ++count) {
            const QString error = errorOf([&] { imported(files.next()); });
            QVERIFY2(error.isEmpty(), qPrintable(error));
        }
        QVERIFY(count > 50);
    }

    void publicEncodingsAgree()
    {
        SKIP_WITHOUT_PUBLIC_DATA();
        const auto rows = [](const QString &name) {
            return rowsOf(imported(publicFile(name)).project.map);
        };
        for (const char *name :
             {"base64_external", "base64_gzip", "base64_zlib", "base64_zstandard"})
            QCOMPARE(rows(QStringLiteral("tiled/rs-tiled/tiled_%1.tmx").arg(name)),
                     rows("tiled/rs-tiled/tiled_csv.tmx"));
        QCOMPARE(rows("tiled/easystar-tutorial/map.json"), rows("tiled/easystar-tutorial/map.tmx"));
        QCOMPARE(rows("movingai/variants/crlf/Berlin_0_256.map"),
                 rows("movingai/cities/Berlin_0_256.map"));
    }
};

PATHSMITH_TEST(ImportTest)

} // namespace pathsmith

#include "ImportTest.moc"
