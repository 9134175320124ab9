#include "tests/support/Oversize.h"

#include "core/io/Files.h"

#include <QFile>

namespace pathsmith {

namespace {

QByteArray projectWith(const QByteArray &grid, const QByteArray &rest)
{
    return R"({"format": "pathsmith", "version": 1, "grid": {"shape": )" + grid + "}, " + rest
           + '}';
}

QByteArray tmxWith(const QByteArray &contents, const QByteArray &side = "2")
{
    return "<map orientation='orthogonal' width='" + side + "' height='" + side + "'>" + contents
           + "</map>";
}

QByteArray packedLayer(qsizetype bytes)
{
    return "<layer><data encoding='base64' compression='zlib'>"
           + qCompress(QByteArray(bytes, 0), 1).mid(4).toBase64() + "</data></layer>";
}

template <class Row> void addClaims(const Row &row)
{
    const QByteArray one = R"("square", "width": 1, "height": 1)";
    const QByteArray ground = R"("terrains": [{"symbol": ".", "cost": 1}], "rows": ["."])";
    row("cells.pathsmith", projectWith(R"("hex", "width": 16384, "height": 4097)", ground),
        "67,108,864 cells");
    row("terrains.pathsmith",
        projectWith(one, R"("terrains": [)" + QByteArray("{},").repeated(255) + "{}]"),
        "255 terrains");
    row("routes.pathsmith",
        projectWith(one, ground + R"(, "routes": [)" + QByteArray("{},").repeated(100'000) + "{}]"),
        "100,000 routes");
    row("triangles.pathsmith",
        projectWith(R"("mesh", "triangles": [)" + QByteArray("[0,1,2],").repeated(2'000'000)
                        + "[]]",
                    ground),
        "2,000,000 triangles");
    row("deep.pathsmith", QByteArray("{\"a\":").repeated(100'000), "nested");
    row("side.map", "type octile\nheight 2\nwidth 4000000000\nmap\n", "16,384 cells a side");
    row("claim.map", "type octile\nheight 8192\nwidth 8192\nmap\n", "ends after 0 of 8192 rows");
    row("routes.scen", QByteArray("0 a.map 1 1 0 0 0 0 0\n").repeated(100'001), "100,000 routes");
    row("self.scen", "0 self.scen 1 1 0 0 0 0 0\n", "as its map");
    row("side.tmx", tmxWith({}, "99999"), "16,384 cells a side");
    row("deep.tmx", tmxWith(QByteArray("<group>").repeated(100'000)), "nesting");
    row("self.tmx", tmxWith("<tileset firstgid='1' source='self.tmx'/>"), "Expected a <tileset>");
    row("bomb.tmx", tmxWith(packedLayer(1 << 24)), "past its stated size");
    row("self.tmj",
        R"({"orientation": "orthogonal", "width": 1, "height": 1, "layers": [], "tilesets": [{"firstgid": 1, "source": "self.tmj"}]})",
        "not a tileset");
    row("far.tmj",
        R"({"orientation": "orthogonal", "infinite": true, "tilesets": [{}], "layers": [{"chunks": [{"x": -1e9, "width": 1, "height": 1, "data": [1]}, {"x": 1e9, "width": 1, "height": 1, "data": [1]}]}]})",
        "16,384 cells a side");
    const QByteArray small = R"(<map orientation="orthogonal" width="1" height="1">)";
    row("layers.tmx", small + QByteArray("<objectgroup/>").repeated(10'001) + "</map>",
        "10,000 layers");
    row("objects.tmx",
        small + "<objectgroup>" + QByteArray("<object/>").repeated(1'000'001)
            + "</objectgroup></map>",
        "1,000,000 objects");
    row("objects.tmj",
        R"({"layers": [{"objects": [)" + QByteArray("{},").repeated(1'000'000) + "{}]}]}",
        "1,000,000 objects");
    const auto ldtk = [](const QByteArray &size, const QByteArray &layers) {
        return R"({"defs": {}, "levels": [{"pxWid": )" + size + R"(, "pxHei": )" + size
               + R"(, "layerInstances": [)" + layers + "]}]}";
    };
    const QByteArray values = R"({"__type": "IntGrid", "__gridSize": 1})";
    row("side.ldtk", ldtk("20000", values), "16,384 cells a side");
    row("sum.ldtk", ldtk("8000", values + ',' + values + ',' + values), "512 MiB");
    row("layers.ldtk", ldtk("1", QByteArray("{},").repeated(10'000) + "{}"), "10,000 layers");
    row("entities.ldtk",
        ldtk("1", R"({"entityInstances": [)" + QByteArray("{},").repeated(1'000'000) + "{}]}"),
        "1,000,000 objects");
    row("self.yaml", readFile(fixture("yard.yaml")).replace("yard.pgm", "self.yaml"),
        "cannot be read");
    row("deep.yaml", QByteArray(100'000, '['), "not valid YAML");
    row("side.pgm", "P5 30000 30000 255\n", "16,384 cells a side");
    row("side.csv", QByteArray("2,").repeated(20'000), "16,384 cells a side");
    row("claim.mesh", "mesh 3 3 9000000", "2,000,000 triangles");
    row("triangles.obj", "v 0 0 0\n" + QByteArray("f 1 1 1 1 1 1\n").repeated(500'001),
        "2,000,000 triangles");
}

template <class Row> void addTrulyLarge(const Row &row)
{
    constexpr int side = 8193;
    const QByteArray dots(side, '.');
    const QByteArray ones = QByteArray("1,").repeated(side - 1) + '1';
    const char *cells = "67,108,864 cells";
    row("full.pathsmith",
        projectWith(R"("square", "width": 8193, "height": 8193)",
                    R"("rows": [)" + ('"' + dots + "\",\n").repeated(side - 1) + '"' + dots
                        + "\"]"),
        cells);
    row("full.txt", (dots + '\n').repeated(side), cells);
    row("full.csv", (ones + '\n').repeated(side), cells);
    row("full.tmx",
        tmxWith("<layer><data encoding='csv'>" + (ones + ",\n").repeated(side) + "</data></layer>",
                "8193"),
        cells);
    row("full.tmj",
        R"({"height": 8193, "layers": [{"data": [)" + (ones + ",\n").repeated(side)
            + R"(1]}], "orientation": "orthogonal", "width": 8193})",
        cells);
    const QByteArray layer = packedLayer(qsizetype(4) * 8192 * 8192 + 4);
    row("layers.tmx", tmxWith(layer.repeated(3), "8192"), "512 MiB");
    row("spill.tmx", tmxWith(layer, "8192"), "past its stated size");
    row("throng.pathsmith",
        projectWith(R"("square")",
                    R"("routes": [)"
                        + QByteArray(R"({"start": [0, 0], "goal": [0, 0]},)").repeated(3'000'000)
                        + "{}]"),
        "100,000 routes");
    row("quads.mesh",
        "mesh 3 1 1000001 0 0\n" + QByteArray("1 4 1 1 1 1 0 0 0 0\n").repeated(1'000'001),
        "2,000,000 triangles");
    row("vertices.obj", QByteArray("v 1 0 1\n").repeated(6'000'001), "6,000,000 vertices");
    QByteArray costs = "1";
    for (int cost = 2; cost <= 256; ++cost)
        costs += ',' + QByteArray::number(cost);
    row("terrains.csv", costs, "255 terrains");
    row("cost.csv", "1,2\n3,1000001\n", "0.001 to 1,000,000");
}

} // namespace

void forEachOversizeFile(const std::function<void(const QString &, const QString &)> &visit)
{
    const Folder folder;
    const auto row = [&](const QString &name, const QByteArray &bytes, const QString &refusal) {
        visit(folder.write(name, bytes), refusal);
        QFile::remove(folder.filePath(name));
    };
    addClaims(row);
    addTrulyLarge(row);
    QFile::resize(folder.write("bytes.txt", {}), (qint64(512) << 20) + 1);
    visit(folder.filePath("bytes.txt"), "512 MiB");
}

} // namespace pathsmith
