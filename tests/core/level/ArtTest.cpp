#include "core/io/Files.h"
#include "core/level/RuleEngine.h"
#include "core/paint/ArtPainter.h"
#include "core/paint/LevelArt.h"
#include "tests/support/Levels.h"
#include "tests/support/Maps.h"
#include "tests/support/Registry.h"

#include <QPainter>
#include <QtTest>

namespace pathsmith {
namespace {

QImage onGrey(const QImage &image)
{
    QImage flat(image.size(), QImage::Format_RGB32);
    flat.fill(Qt::gray);
    QPainter(&flat).drawImage(0, 0, image);
    return flat;
}

/// The share of pixels in which our art differs from Tiled's own picture of a map.
double unlikeTiled(const QString &path)
{
    const Folder folder;
    const LevelPtr level = imported(path).project.source->level;
    // Shapes are an editor's marks, and no part of the art. We cut pictures off at the map's edge.
    QStringList arguments = {"--no-smoothing"};
    for (const LevelLayer &layer : level->layers) {
        if (std::ranges::count(layer.objects, 0U, &LevelObject::tile) > 0
            || layer.kind == LevelLayer::Kind::Picture)
            arguments << "--hide-layer" << layer.name;
    }
    if (!runTiled("tmxrasterizer", arguments << path << folder.filePath("a.png")))
        return 1;
    const QImage theirs(folder.filePath("a.png"));

    Level shown = *level;
    shown.background = QColor();

    std::erase_if(shown.layers,
                  [&](const LevelLayer &layer) { return arguments.contains(layer.name); });
    const QRect cells =
        grown(level->toMap.inverted().mapRect(level->shape->bounds()), -0.01).toAlignedRect();
    // Tiled's picture begins at the map's corner; an infinite map's, at that of its first chunk.
    QRect area(cells.topLeft(), theirs.size());
    if (readFile(path).contains("infinite=\"1\"")) {
        const QPoint first(level->origin.x() & -16, level->origin.y() & -16);
        area.moveTopLeft((level->toMap.inverted().map(level->grid().centreAt(first - level->origin))
                          - QRectF({}, level->tileSize).center())
                             .toPoint());
    }
    QPointF margin;
    for (const LevelLayer &layer : level->layers)
        margin = {std::min(margin.x(), layer.offset.x()), std::min(margin.y(), layer.offset.y())};
    area.translate(floorToInt(margin.x()), floorToInt(margin.y()));
    const QImage ours = onGrey(ArtPainter(shown).paint(area, 0));
    const QImage wanted = onGrey(theirs);

    double unlike = 0;
    for (int y = 0; y < wanted.height(); ++y) {
        for (int x = 0; x < wanted.width(); ++x)
            unlike += channelDistance(wanted.pixel(x, y), ours.pixel(x, y)) > 24 ? 1 : 0;
    }
    return unlike / wanted.width() / wanted.height();
}

} // namespace

class ArtTest : public QObject {
    Q_OBJECT

private slots:
    void everyFlipAndOrientationIsDrawnAsTiledDrawsIt_data()
    {
        QTest::addColumn<QByteArray>("header");
        for (const char *header :
             {"orientation='orthogonal' renderorder='left-up' tilewidth='12' tileheight='10'",
              "orientation='isometric' tilewidth='16' tileheight='8'",
              ("orientation='staggered' staggeraxis='y' staggerindex='even' tilewidth='16' "
               "tileheight='8'"),
              "orientation='staggered' staggeraxis='x' staggerindex='odd'",
              "orientation='hexagonal' staggeraxis='x' staggerindex='even' hexsidelength='8'"})
            QTest::newRow(header) << QByteArray(header);
    }
    void everyFlipAndOrientationIsDrawnAsTiledDrawsIt()
    {
        SKIP_WITHOUT_TILED();
        QFETCH(QByteArray, header);
        const Folder folder;
        QImage sheet(32, 24, QImage::Format_RGB32);
        Random random(5);
        QPainter painter(&sheet);
        for (int block = 0; block < 48; ++block)
            painter.fillRect(block % 8 * 4, block / 8 * 4, 4, 4, QColor(QRgb(random.next())));
        painter.end();
        folder.write("s.png", encodePng(sheet));
        QByteArrayList tiles;
        // Hexagons turn by the third flag, which no two programs round alike.
        for (TileRef cell = 0; cell < 36; ++cell)
            tiles << QByteArray::number(
                (cell % 5 == 0 ? 0 : 1 + cell % 2)
                | (cell % 8 << 29 & (header.contains("hex") ? ~flips::diagonal : ~0U)));
        const QByteArray contents =
            "<tileset firstgid='1' name='s' tilewidth='16' tileheight='24'><tileoffset x='2' "
            "y='4'/><image source='s.png'/></tileset>"
            + tileLayer("A", tiles.join(','))
            + tileLayer("B", QByteArray("1,").repeated(35) + '2',
                        "opacity='0.5' tintcolor='#ff8040'")
            + "<objectgroup name='O'><object gid='2147483650' x='24' y='40' width='32' "
              "height='24'/><object gid='1' x='16' y='16' width='16' height='24' "
              "rotation='90'/></objectgroup>";
        const double unlike = unlikeTiled(folder.write("a.tmx", tmx({6, 6}, contents, header)));
        QVERIFY2(unlike < 0.005, QByteArray::number(unlike));
    }

    void publicLevelsAreDrawnAsTiledDrawsThem()
    {
        SKIP_WITHOUT_PUBLIC_DATA();
        SKIP_WITHOUT_TILED();
        // A whole game's levels are all drawn alike, so only some of them are compared.
        const bool comparesAll = qEnvironmentVariableIsSet("PATHSMITH_ALL_LEVELS");
        int compared = 0;
        for (QDirIterator files(publicFile({}), {"*.tmx", "map.json"}, QDir::Files,
                                QDirIterator::Subdirectories);
             files.hasNext();) {
            const QString path = files.next();
            if (!comparesAll && QDir(files.fileInfo().path()).count() > 100
                && qChecksum(files.fileName().toUtf8()) % 20 != 0)
                continue;
            if (!std::ranges::all_of(imported(path).project.source->level->files,
                                     &LevelFile::isUsable))
                continue;
            const double unlike = unlikeTiled(path);
            // The rasteriser of Tiled 1.8 leaves out the objects that come from templates.
            QVERIFY2(unlike < (path.endsWith(u"sandbox.tmx") ? 0.015 : 0.001),
                     qPrintable(path + u' ' + QString::number(unlike)));
            ++compared;
        }
        QVERIFY(compared > 15);
    }

    void aPatchIsTheSameAtEveryZoomAndAfterAPause()
    {
        const Folder folder;
        QImage image(1100, 700, QImage::Format_RGB32);
        image.fill(Qt::white);
        QPainter(&image).fillRect(800, 400, 160, 160, Qt::black);
        const LevelArt art(folder.import("a.png", encodePng(image)).project.source->level);
        QCOMPARE(art.whole().zoom, 3);
        QVERIFY(art.make(art.whole(), QDeadlineTimer(0)).isNull());
        const QImage whole = art.make(art.whole());
        QCOMPARE(whole.pixel(110, 60), qRgb(0, 0, 0));
        QCOMPARE(whole.pixel(98, 60), qRgb(255, 255, 255));
        QCOMPARE(qAlpha(whole.pixel(140, 60)), 0);
    }
};

PATHSMITH_TEST(ArtTest)

} // namespace pathsmith

#include "ArtTest.moc"
