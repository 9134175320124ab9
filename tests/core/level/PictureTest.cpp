#include "core/document/ProjectIo.h"
#include "core/formats/image/ImageMap.h"
#include "core/formats/image/PictureRules.h"
#include "core/formats/project/ProjectFile.h"
#include "core/io/Files.h"
#include "core/level/LevelUpdate.h"
#include "core/level/Rules.h"
#include "tests/support/Maps.h"
#include "tests/support/Registry.h"

#include <QBuffer>
#include <QPainter>
#include <QtTest>

namespace pathsmith {
namespace {

const QStringList mazeRows = {"########", "#..#...#", "#.##.#.#",
                              "#....#.#", "##.#...#", "########"};

QImage mazePicture(int cell, const QColor &wall, const QColor &lines = {})
{
    QImage image(8 * cell, 6 * cell, QImage::Format_RGB32);
    image.fill(QColor(0xfbfaf5));
    QPainter painter(&image);
    for (int line = 0; lines.isValid() && line < 8; ++line) {
        painter.fillRect(line * cell, 0, 1, image.height(), lines);
        painter.fillRect(0, line * cell, image.width(), 1, lines);
    }
    for (int index = 0; const QChar symbol : mazeRows.join(QString())) {
        if (symbol == u'#')
            painter.fillRect(index % 8 * cell, index / 8 * cell, cell, cell, wall);
        ++index;
    }
    return image;
}

QByteArray asJpeg(const QImage &image)
{
    QBuffer buffer;
    image.save(&buffer, "JPG", 60);
    return buffer.data();
}

Import readPictureAs(const QString &name, const QByteArray &bytes, const LevelRequest &request)
{
    const Folder folder;
    Progress progress;
    return importFile(folder.write(name, bytes), progress, {}, request);
}

/// Thin lines, with a margin and two gaps.
QImage lineMazePicture(const QColor &wall, const QColor &ground)
{
    QImage image(200, 160, QImage::Format_RGB32);
    image.fill(ground);
    QPainter painter(&image);
    for (const int y : {12, 144})
        painter.fillRect(12, y, 176, 4, wall);
    for (int line = 0; line < 5; ++line)
        painter.fillRect(12 + 43 * line, line % 2 == 0 ? 12 : 44, 4, 104, wall);
    return image;
}

/// As under a warm lamp at one corner, with noise.
QImage photographOf(QImage image, double darkest)
{
    Random random(1);
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x) {
            const double away = std::hypot(x, y) / std::hypot(image.width(), image.height());
            const double grey =
                qGray(image.pixel(x, y)) * std::lerp(0.95, darkest, away) + random.below(7);
            image.setPixel(x, y, qRgb(int(grey), int(0.92 * grey), int(0.78 * grey)));
        }
    }
    return image;
}

QString costsOfPicture(const QImage &image)
{
    return costsOf(readPictureAs("a.png", encodePng(image), {}).project.map);
}

QString mazeCosts()
{
    return costsOf(mapOf("square", mazeRows));
}

} // namespace

class PictureTest : public QObject {
    Q_OBJECT

private slots:
    void mazesOfEveryInk_data()
    {
        QTest::addColumn<QColor>("wall");
        QTest::addColumn<QColor>("lines");
        QTest::addColumn<bool>("jpeg");
        QTest::newRow("nearly black") << QColor(0x23202a) << QColor() << false;
        QTest::newRow("grey") << QColor(0x808080) << QColor() << false;
        QTest::newRow("light lines") << QColor(Qt::black) << QColor(0xc0c0c0) << false;
        QTest::newRow("grey with lines") << QColor(0x606060) << QColor(0xd0d0d0) << false;
        QTest::newRow("noise") << QColor(0x181818) << QColor() << true;
        QTest::newRow("noise, grey and lines") << QColor(0x555555) << QColor(0xcccccc) << true;
    }
    void mazesOfEveryInk()
    {
        QFETCH(QColor, wall);
        QFETCH(QColor, lines);
        QFETCH(bool, jpeg);
        const QImage image = mazePicture(13, wall, lines);
        const QByteArray bytes = jpeg ? asJpeg(image) : encodePng(image);
        const QString name = jpeg ? "a.jpg" : "a.png";
        QCOMPARE(costsOf(readPictureAs(name, bytes, {.guessesCellSize = true}).project.map),
                 mazeCosts());

        const Import plain = readPictureAs(name, bytes, {});
        VERIFY_CONTAINS(plain.notes.join(u' '), "--cell-size 13");
        const QString costs = costsOf(plain.project.map);
        VERIFY_NEAR(costs.count(u'#'), mazeCosts().count(u'#') * 13 * 13, jpeg ? 10 : 0);
        QCOMPARE(costs.count(u'#') + costs.count(u'1'), image.width() * image.height());
    }

    void blackGridLinesAreNoWallsButThinWallsAre()
    {
        QCOMPARE(costsOf(readPictureAs("a.png", encodePng(mazePicture(20, Qt::black, Qt::black)),
                                       {.guessesCellSize = true})
                             .project.map),
                 mazeCosts());

        QImage thin(128, 128, QImage::Format_RGB32);
        thin.fill(Qt::white);
        QPainter painter(&thin);
        for (int wall = 1; wall < 8; ++wall)
            painter.fillRect(wall * 16, wall % 2 * 32, 2, 96, Qt::black);
        painter.end();
        QCOMPARE(readPictureAs("a.png", encodePng(thin), {.guessesCellSize = true})
                     .project.source->cellSize,
                 2);
    }

    void thinLightLinesOnDarkGroundAreWalls()
    {
        const QString expected = costsOfPicture(lineMazePicture(Qt::black, Qt::white));
        QCOMPARE(costsOfPicture(lineMazePicture(Qt::white, Qt::black)), expected);
        QCOMPARE(costsOfPicture(lineMazePicture(0x2121ff, Qt::black)), expected);
        QImage blueprint = lineMazePicture(0xe0e8f0, 0x102060);
        blueprint.setPixel(30, 30, 0xffffe000);
        QCOMPARE(costsOfPicture(blueprint), expected);

        const Import guessed = readPictureAs("a.png", readFile(fixture("faults/white-walls.png")),
                                             {.guessesCellSize = true});
        QCOMPARE(guessed.project.source->cellSize, 1);
        VERIFY_CONTAINS(guessed.notes.join(u' '), "thin light walls on dark ground");
    }

    void lightPassagesInRockStayGroundUntilTheyAreSwapped()
    {
        QImage cave(40, 40, QImage::Format_RGB32);
        cave.fill(Qt::black);
        QPainter painter(&cave);
        painter.fillRect(4, 18, 32, 3, Qt::white);
        painter.fillRect(18, 4, 3, 32, Qt::white);
        painter.end();
        Import import = readPictureAs("a.png", encodePng(cave), {});
        VERIFY_CONTAINS(import.notes.join(u' '), "--rule all=blocked --rule darker:128=1");
        QCOMPARE(blocksLightPixels(import.project), false);
        QCOMPARE(costsOf(import.project.map).count(u'1'), 183);
        swapWallsAndGround(import.project, {});
        QCOMPARE(blocksLightPixels(import.project), true);
        QCOMPARE(costsOf(import.project.map).count(u'#'), 183);
    }

    void unevenLightIsTakenOutOfAPhotograph()
    {
        const QString expected = costsOfPicture(lineMazePicture(Qt::black, Qt::white));
        for (const double darkest : {0.3, 0.5, 0.7})
            QCOMPARE(costsOfPicture(photographOf(lineMazePicture(0x606060, Qt::white), darkest)),
                     expected);
    }

    void aProjectMadeOnUnevenLightKeepsItsReading()
    {
        const Folder folder;
        Progress progress;
        const QImage photograph = photographOf(lineMazePicture(0x606060, Qt::white), 0.3);
        const LevelPtr even = folder.import("a.png", encodePng(photograph)).project.source->level;
        QStringList readings;
        for (const LevelPtr &level : {even, withUnevenLight(*even, progress)}) {
            Project project = projectOf(level, progress);
            addPricedRule(project, "darker:128", std::nullopt, progress);
            applyRules(project, progress);
            writeProject(project, folder.filePath("a.pathsmith"), progress);
            const Import opened = readWithDigest(folder.filePath("a.pathsmith"), progress).import;
            QCOMPARE(opened.notes, QStringList());
            QCOMPARE(costsOf(opened.project.map), costsOf(project.map));
            readings << costsOf(project.map);
        }
        QVERIFY(readings[0] != readings[1]);
    }

    void aShadowIsNoWall()
    {
        QImage image = lineMazePicture(0x505050, 0xf0f0f0);
        Random random(2);
        for (int y = 0; y < image.height(); ++y) {
            for (int x = 0; x < image.width(); ++x) {
                const double light = std::clamp(0.5 + (x - 70) / 60.0, 0.5, 1.0);
                const int grey = int(qGray(image.pixel(x, y)) * light) + random.below(5);
                image.setPixel(x, y, qRgb(grey, grey, grey));
            }
        }
        QCOMPARE(costsOfPicture(image), costsOfPicture(lineMazePicture(Qt::black, Qt::white)));
    }

    void roughHillsKeepTheirCosts()
    {
        QImage hills(200, 160, QImage::Format_RGB32);
        Random random(3);
        for (int y = 0; y < hills.height(); ++y) {
            for (int x = 0; x < hills.width(); ++x) {
                const int grey = 3 + x * x / 180 + random.below(12);
                hills.setPixel(x, y, qRgb(grey, grey, grey));
            }
        }
        VERIFY_CONTAINS(readPictureAs("a.png", encodePng(hills), {}).notes.join(u' '), "in bands");
    }

    void aSlopeOfGreyKeepsItsCosts()
    {
        QImage slope(200, 160, QImage::Format_RGB32);
        const QImage walls = lineMazePicture(Qt::black, Qt::white);
        for (int y = 0; y < slope.height(); ++y) {
            for (int x = 0; x < slope.width(); ++x)
                slope.setPixel(x, y, walls.pixel(x, y) & qRgb(255 - x, 255 - x, 255 - x));
        }
        VERIFY_CONTAINS(costsOfPicture(slope), "7 7 8 8");
    }

    void aMarkInColourIsNoWall()
    {
        QImage image = mazePicture(1, Qt::black);
        image.setPixel(1, 1, 0xffc00000);
        QCOMPARE(costsOf(readPictureAs("a.png", encodePng(image), {}).project.map), mazeCosts());
    }

    void aChunkThatClaimsMoreThanTheFileHoldsIsRefused()
    {
        const QByteArray whole = encodePng(mazePicture(1, Qt::black));
        const QByteArray claim = QByteArray::fromHex("70000000") + "tEXt";
        VERIFY_CONTAINS(
            errorOf([&] { readPictureAs("a.png", QByteArray(whole).insert(33, claim), {}); }),
            "a.png: The image is damaged or cut short: the chunk at byte 33");
        // What follows the last chunk is not part of the picture.
        QCOMPARE(costsOf(readPictureAs("a.png", whole + claim, {}).project.map), mazeCosts());
    }

    void aPhotographIsTurnedUpright()
    {
        // Orientation 6: the camera was on its side, and the picture needs a quarter turn
        // clockwise.
        const QByteArray exif = QByteArray::fromHex(
            "ffe100224578696600004d4d002a00000008000101120003000000010006000000000000");
        const QByteArray bytes =
            asJpeg(mazePicture(16, Qt::black).transformed(QTransform().rotate(-90)))
                .insert(2, exif);
        QCOMPARE(costsOf(readPictureAs("a.jpg", bytes, {.cellSize = 16}).project.map), mazeCosts());
    }

    void rosIgnoresAlphaWhenRawAndWarnsOfGrey()
    {
        const Folder folder;
        QImage image(2, 1, QImage::Format_ARGB32);
        image.setPixel(0, 0, qRgba(50, 50, 50, 100));
        image.setPixel(1, 0, qRgb(205, 205, 205));
        folder.write("m.png", encodePng(image));
        const auto read = [&](const QByteArray &more) {
            return folder.import(
                "a.yaml",
                "image: C:\\maps\\m.png\nresolution: 1\norigin: [0, 0, 0]\noccupied_thresh: 0.65\n"
                    + more);
        };
        QCOMPARE(costsOf(read("free_thresh: 0.196\nmode: raw").project.map), "6 #");
        QCOMPARE(costsOf(read("free_thresh: 0.25\nnegate: Off").project.map), "# 1");
        VERIFY_CONTAINS(read("free_thresh: 0.25").notes.join(u' '), "Grey 205");
        QVERIFY(!read("free_thresh: 0.196").notes.join(u' ').contains(u"Grey 205"));
    }
};

PATHSMITH_TEST(PictureTest)

} // namespace pathsmith

#include "PictureTest.moc"
