#include "core/formats/tiled/CostLayer.h"
#include "core/formats/tiled/LayerData.h"
#include "core/io/Files.h"
#include "tests/support/Levels.h"
#include "tests/support/Maps.h"
#include "tests/support/Registry.h"

#include <QtTest>

namespace pathsmith {
namespace {

Project linkedTo(const QString &path)
{
    Progress progress;
    return importFile(path, progress, {}, {.isLinked = true}).project;
}

void writeCostsOf(const Project &project)
{
    writeCostLayer(project, project.source->level->files, {});
}

Project paintedOver(const QString &path, int terrains = 1)
{
    Project project = linkedTo(path);
    for (int added = 0; added < terrains; ++added)
        project.map.cells[1] = addTerrain(
            project.map.terrains, Terrain::open(0, QStringLiteral("<\"Süd\" & 🌲>"), 2.5 + added));
    return project;
}

/// Whether all lines of `before`, but for that with the counter, are still there and in order.
bool onlyGained(const QByteArray &before, const QByteArray &after)
{
    const QByteArrayList lines = after.split('\n');
    qsizetype at = 0;
    return std::ranges::all_of(before.split('\n'), [&](const QByteArray &line) {
        if (!line.contains("nextlayerid"))
            at = lines.indexOf(line, at) + 1;
        return at > 0;
    });
}

QByteArray packedLevel(const QByteArray &compression)
{
    return tmx({3, 1}, " <!-- <layer name='Pathsmith costs'/> -->\n" + tileset()
                           + " <layer name='Walls'>\n  <data encoding='base64' compression='"
                           + compression + "'>" + tiled::packTiles({2, 0, 0}, compression)
                           + "</data>\n </layer>\n");
}

QByteArray jsonLevel(const QByteArray &layer, const QByteArray &more = {})
{
    return "{\n \"orientation\": \"isometric\", \"width\": 3, \"height\": 1, \"tilewidth\": 32, "
           "\"tileheight\": 16,"
           + more
           + "\n \"nextlayerid\": 2,\n \"layers\": [\n  {\n   \"type\": \"tilelayer\", \"name\": "
             "\"Ground\", \"id\": 1, \"width\": 3, \"height\": 1, \"opacity\": 1, \"visible\": "
             "true, "
           + layer
           + "\n  }\n ],\n \"tilesets\": [\n  {\n   \"firstgid\": 1, \"name\": \"y\", "
             "\"tilewidth\": 16, \"tileheight\": 16, \"image\": \""
           + fixture("faults/yard.png").toUtf8() + "\"\n  }\n ]\n}\n";
}

void addLevelRows()
{
    QTest::addColumn<QString>("name");
    QTest::addColumn<QByteArray>("level");
    QTest::addColumn<QByteArray>("mark");
    const auto row = [](const char *name, const QByteArray &level, const QByteArray &mark) {
        QTest::newRow(name) << name << level << mark;
    };
    const QByteArray plain = walledLevel("0,0,2,0,0,0,0,2,0,0,0,0,0,0,0");
    row("csv.tmx", plain, "<data encoding=\"csv\">\n5,");
    row("windows.tmx", "\xef\xbb\xbf" + QByteArray(plain).replace('\n', "\r\n"),
        "</layer>\r\n</map>\r\n");
    row("latin.tmx", QByteArray(plain).replace("UTF-8", "ISO-8859-1").replace("Marks", "M\xe4rks"),
        "M\xe4rks");
    for (const char *compression : {"zlib", "gzip", "zstd"})
        row(QByteArray(compression + QByteArray(".tmx")).constData(), packedLevel(compression),
            "compression=\"" + QByteArray(compression));
    row("elements.tmx",
        tmx({2, 1}, tileset() + " <layer name='L'><data><tile gid='1'/><tile/></data></layer>\n"),
        "<tile gid=\"");
    row("infinite.tmx",
        tmx({9, 9},
            tileset()
                + " <layer name='L'><data encoding='csv'><chunk x='-2' y='-1' width='3' "
                  "height='2'>1,1,1,1,0,1</chunk></data></layer>\n",
            "orientation='staggered' staggeraxis='y' staggerindex='odd' infinite='1'"),
        "<chunk x=\"-16\" y=\"-16\"");
    row("list.tmj", jsonLevel("\"data\": [1, 1, 0]"), "\"nextlayerid\": 3");
    row("windows.json", "\xef\xbb\xbf" + jsonLevel("\"data\": [1, 1, 0]").replace('\n', "\r\n"),
        "\"visible\": false,\r\n");
    row("packed.tmj",
        jsonLevel("\"encoding\": \"base64\", \"compression\": \"zlib\", \"data\": \""
                  + tiled::packTiles({1, 1, 0}, "zlib") + '"'),
        "\"compression\": \"zlib\",\n");
    row("infinite.tmj",
        jsonLevel(R"("chunks": [{"x": -2, "y": 20, "width": 3, "height": 1, "data": [1, 1, 1]}])",
                  R"( "infinite": true,)"),
        "\"starty\": 16");
}

} // namespace

class CostLayerTest : public QObject {
    Q_OBJECT

private slots:
    void costsGoOntoTheLevelAndNothingElseChanges_data() { addLevelRows(); }
    void costsGoOntoTheLevelAndNothingElseChanges()
    {
        QFETCH(QString, name);
        QFETCH(QByteArray, level);
        QFETCH(QByteArray, mark);
        const Folder folder;
        const QString path = folder.write(name, level);
        const QString own = costsOf(linkedTo(path).map);
        const Project project = paintedOver(path);
        writeCostsOf(project);
        const QByteArray written = readFile(path);
        QVERIFY2(onlyGained(level, written) && written.contains(mark), written);
        const QString image = QFileInfo(name).completeBaseName() + ".costs.png";
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files).size(), 2);
        QVERIFY(written.contains('"' + image.toUtf8() + '"'));
        const QImage sheet(folder.filePath(image));
        QCOMPARE(
            sheet
                .pixelColor(sheet.width() - sheet.width() / int(project.map.terrains.size()) / 2,
                            sheet.height() / 2)
                .rgb(),
            project.map.terrains.back().color.rgb());

        const Map plain = imported(path).project.map;
        QCOMPARE(costsOf(plain), costsOf(project.map));
        QCOMPARE(plain.terrainAt(1).name, project.map.terrainAt(1).name);
        QCOMPARE(plain.terrainAt(1).color, project.map.terrainAt(1).color);
        QCOMPARE(costsOf(linkedTo(path).map), own);
        writeCostsOf(paintedOver(path, 3));
        writeCostsOf(paintedOver(path));
        QCOMPARE(readFile(path), written);
    }

    void whatTheUserGaveTheLayerIsKept_data() { addLevelRows(); }
    void whatTheUserGaveTheLayerIsKept()
    {
        QFETCH(QString, name);
        QFETCH(QByteArray, level);
        const Folder folder;
        const QString path = folder.write(name, level);
        const auto edited = [&] {
            return readFile(path)
                .replace(R"( visible="0">)",
                         " class='Nav' locked='1' offsetx='32'><properties><property name='by'>"
                         "Zo\xc3\xab\n\tand me</property></properties><!-- mine -->")
                .replace(R"("visible": false)",
                         "\"class\": \"Nav\", \"locked\": true, \"offsetx\": 32.0, \"properties\": "
                         "[\n{\"name\": \"data\", \"value\": \"Zo\xc3\xab\"}], \"visible\": true");
        };
        const Project project = paintedOver(path, 3);
        writeCostsOf(project);
        const QByteArray expected = edited();
        QVERIFY(expected.contains("Nav"));

        folder.write(name, level);
        writeCostsOf(paintedOver(path));
        folder.write(name, edited());
        writeCostsOf(paintedOver(path, 3));
        QCOMPARE(readFile(path), expected);
        QCOMPARE(costsOf(imported(path).project.map), costsOf(project.map));
    }

    void aLayerOfAnotherFormGetsItsTiles_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QByteArray>("level");
        const auto xml = [](const QByteArray &layer) {
            return packedLevel("zlib").replace("</map>", "<layer name='Pathsmith costs' class='Nav'"
                                                             + layer + "\n</map>");
        };
        const auto json = [](const QByteArray &members) {
            return jsonLevel(R"("data": [1, 1, 0]}, {)" + members);
        };
        QTest::newRow("empty") << "a.tmx" << xml("/>");
        QTest::newRow("no data") << "a.tmx" << xml("><properties/></layer>");
        QTest::newRow("another size")
            << "a.tmx" << xml(" width='1' height='1'><data encoding='csv'>1</data></layer>");
        QTest::newRow("packed")
            << "a.tmj"
            << json(R"("compression": "zlib", "data": "x", "encoding": "base64", "width": 9, )"
                    R"("type": "tilelayer", "class": "Nav", "name": "Pathsmith costs")");
        QTest::newRow("chunks")
            << "a.tmj"
            << json(R"("class": "Nav", "type": "tilelayer", "name": "Pathsmith costs", )"
                    R"("startx": 0, "chunks": [{"x": 0, "y": 0, "data": [1, 1, 1]}])");
    }
    void aLayerOfAnotherFormGetsItsTiles()
    {
        QFETCH(QString, name);
        QFETCH(QByteArray, level);
        const Folder folder;
        const QString path = folder.write(name, level);
        const Project project = paintedOver(path);
        writeCostsOf(project);
        VERIFY_CONTAINS(readFile(path), "Nav");
        QCOMPARE(costsOf(imported(path).project.map), costsOf(project.map));
    }

    void tiledOpensTheResult_data() { addLevelRows(); }
    void tiledOpensTheResult()
    {
        SKIP_WITHOUT_TILED();
        QFETCH(QString, name);
        QFETCH(QByteArray, level);
        const Folder folder;
        // Tiled 1.8 does not read JSON that has a byte-order mark, with or without costs.
        const QString path =
            folder.write(name, level.startsWith("\xef\xbb\xbf{") ? level.sliced(3) : level);
        const Project project = paintedOver(path);
        writeCostsOf(project);
        QVERIFY(runTiled("tiled", {"--export-map", "tmx", path, folder.filePath("again.tmx")}));
        const Import again = imported(folder.filePath("again.tmx"));
        QCOMPARE(costsOf(again.project.map), costsOf(project.map));
        QVERIFY(!again.notes.join(u' ').contains(u"has changed"));
    }

    void theVoidGetsNoTile()
    {
        const Folder folder;
        const QString path =
            folder.write("a.tmx", tmx({5, 1}, tileset() + tileLayer("Ground", "1,0,0,0,1")));
        const Project project = paintedOver(path);
        QCOMPARE(costsOf(project.map), "1 2.5 # # 1");
        VERIFY_CONTAINS(writeCostLayer(project, project.source->level->files, {}).notes.join(u' '),
                        "The terrain of 1 cell");
        VERIFY_CONTAINS(readFile(path), "\n5,0,0,0,5\n");
        QCOMPARE(costsOf(imported(path).project.map), "1 2.5 # # 1");
    }

    void aPlainImportKeepsTheFences()
    {
        const Folder folder;
        const QString path =
            folder.write("a.tmx", tmx({4, 1}, tileset(tileWith(1, "ge_collide_left", "true"))
                                                  + tileLayer("Ground", "1,1,1,2")));
        Project project = linkedTo(path);
        const Fences ofLevel = project.map.fences;
        project.map.fences =
            ofLevel.united(Fences::of({{0, project.map.shape->edgeBetween(0, 1)}}));
        QCOMPARE(project.map.fences.all().size(), 2);
        writeCostsOf(project);
        QVERIFY(imported(path).project.map.fences == project.map.fences);

        // The release before wrote no properties on the tileset.
        folder.write("a.tmx", readFile(path).replace("levelDigest", "other"));
        QVERIFY(imported(path).project.map.fences == ofLevel);
    }

    void aStaleLayerIsNoticed()
    {
        const Folder folder;
        Progress progress;
        const QString path = folder.write("a.tmx", walledLevel("0,0,2,0,0,0,0,0,0,0,0,0,0,0,0"));
        const auto stale = [&] {
            return staleCostsNote(readCostLayer(linkedTo(path), progress), linkedTo(path).map);
        };
        writeCostsOf(linkedTo(path));
        QCOMPARE(stale(), "");
        QVERIFY(!imported(path).notes.join(u' ').contains(u"has changed"));
        folder.write("a.tmx", readFile(path).replace(">0,0,2,0", ">0,0,0,2"));
        VERIFY_CONTAINS(stale(), "no longer matches: 2 cells differ.");
        VERIFY_CONTAINS(imported(path).notes.join(u' '), "The level has changed since the layer");
        writeCostsOf(linkedTo(path));
        QCOMPARE(stale(), "");
    }

    void anotherImageOfThatNameIsKept()
    {
        const Folder folder;
        const QByteArray picture = readFile(fixture("faults/yard.png"));
        const QString image = folder.write("a.costs.png", picture);
        writeCostsOf(paintedOver(folder.write("a.tmx", packedLevel("zlib"))));
        QCOMPARE(readFile(image + ".bak"), picture);
    }

    void wideTextStaysWide()
    {
        const Folder folder;
        const QByteArray wide =
            QStringEncoder(QStringConverter::Utf16BE, QStringConverter::Flag::WriteBom)
                .encode(QString(packedLevel("zlib")));
        const QString path = folder.write("a.tmx", wide);
        writeCostsOf(paintedOver(path));
        QVERIFY(readFile(path).startsWith(wide.first(60))
                && readFile(path).endsWith(wide.last(14)));
        QCOMPARE(costsOf(imported(path).project.map), "# 2.5 1");
    }

    void aTilesetThatOutgrowsItsNumbersMovesToTheEnd()
    {
        const Folder folder;
        const QString path = folder.write("a.tmx", packedLevel("zlib"));
        writeCostsOf(paintedOver(path));
        folder.write("a.tmx",
                     readFile(path).replace(
                         "\n <layer width",
                         "\n <tileset firstgid='8' name='later' tilecount='10'/>\n <layer width"));
        writeCostsOf(paintedOver(path, 4));
        VERIFY_CONTAINS(readFile(path), "tilecount='10'/>\n <tileset firstgid=\"18\"");
        QCOMPARE(readFile(path).count("<tileset"), 3);
        QCOMPARE(costsOf(imported(path).project.map), "# 5.5 1");
    }

    void aLevelThatChangedIsNotWritten()
    {
        const Folder folder;
        const QString path = folder.write("a.tmx", packedLevel("zlib"));
        const Project project = paintedOver(path);
        folder.write("a.tmx", packedLevel("gzip"));
        VERIFY_CONTAINS(errorOf([&] { writeCostsOf(project); }), "has changed since it was read");
        QCOMPARE(readFile(path), packedLevel("gzip"));
    }
};

PATHSMITH_TEST(CostLayerTest)

} // namespace pathsmith

#include "CostLayerTest.moc"
