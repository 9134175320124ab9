#include "core/document/ProjectIo.h"
#include "core/formats/tiled/LayerData.h"
#include "core/io/Files.h"
#include "core/level/LevelUpdate.h"
#include "core/solution/Solution.h"
#include "core/solve/Solver.h"
#include "tests/bench/Benchmarks.h"
#include "tests/support/Levels.h"

#include <QJsonArray>

namespace pathsmith {

QByteArray largeLevel(const QByteArray &header, bool packed, std::uint64_t seed)
{
    constexpr int side = 1024;
    QByteArray contents =
        " <tileset firstgid='1' name='village' tilewidth='16' tileheight='16'><image "
        "source='" PROJECT_ROOT "/resources/samples/mill-village.png'/>"
        + tileWith(3, "cost", "0.5") + tileWith(6, "cost", "3") + tileWith(7, "cost", "5")
        + tileWith(9, "collides", "true") + "</tileset>\n";
    for (int layer = 0; layer < 5; ++layer) {
        Random random(layer == 4 ? seed : std::uint64_t(layer));
        QList<tiled::Gid> tiles;
        QByteArray text;
        for (int cell = 0; cell < side * side; ++cell) {
            const bool isCorner = cell % side < 4 || cell % side >= side - 4;
            tiles << tiled::Gid(
                layer == 0 ? 1 + random.below(8)
                           : (random.below(5) == 0 && !isCorner ? 10 + random.below(14) : 0));
            text += QByteArray::number(tiles.back()) + (cell % side == side - 1 ? ",\n" : ",");
        }
        contents += packed ? "<layer name='L'><data encoding='base64' compression='zlib'>"
                                 + tiled::packTiles(tiles, "zlib") + "</data></layer>"
                           : tileLayer("L", text.chopped(2));
    }
    return tmx({side, side}, contents, header);
}

void benchReloads()
{
    printHeading({"Level of 1024 × 1024 and 5 layers", "Parsing, ms",
                  "Reloading and re-routing, times that"});
    for (const bool packed : {false, true}) {
        const Folder folder;
        Project project =
            folder.import("a.tmx", largeLevel("orientation='orthogonal'", packed, 1)).project;
        const QString path =
            folder.write("a.tmx", largeLevel("orientation='orthogonal'", packed, 2));
        double parsing = std::numeric_limits<double>::max();
        double reloading = parsing;
        for (int pass = 0; pass < 3; ++pass) {
            parsing = std::min(
                parsing, millisecondsOf([&] {
                    for (const QJsonArray layers =
                             tiled::parseFile(readFile(path), u"map").value("layers").toArray();
                         const QJsonValue layer : layers)
                        tiled::unpackTiles(layer["data"], layer["encoding"].toString(),
                                           layer["compression"].toString(), {1024, 1024});
                }));
            reloading = std::min(reloading, millisecondsOf([&] {
                                     Progress progress;
                                     Project next = project;
                                     updateToLevel(next, readLevelOf(next, progress),
                                                   EndsOffMap::Leave, progress);
                                     if (!solve({next.map,
                                                 next.settings,
                                                 {{{0, 0}, {1023, 1023}}, false, false, true}},
                                                progress)
                                              .result.hasPath())
                                         qFatal("The level has no path.");
                                 }));
        }
        printRow({packed ? "Zlib" : "CSV", figure(parsing), figure(reloading / parsing)});
    }
}

} // namespace pathsmith
