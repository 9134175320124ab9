#include "core/edit/Generators.h"
#include "core/paint/WallHatching.h"
#include "tests/support/Driver.h"
#include "tests/support/Registry.h"

#include <QPainter>

namespace pathsmith {

/// What the canvas shows of a map, and of a search as it plays.
class CanvasTest : public QObject {
    Q_OBJECT

private slots:
    void everyPixelShowsItsOwnCell_data() { addKindRows(allKinds()); }
    void everyPixelShowsItsOwnCell()
    {
        QFETCH(QString, kind);
        Random random(50);
        Map map = Map::blank(makeShape(kind, {70, 50}));
        for (TerrainId &cell : map.cells)
            cell = TerrainId(random.below(6));
        const auto pyramid = std::make_shared<const TerrainPyramid>(map);
        for (const auto &[scale, ratio] :
             {std::pair(7.3, 1.0), {5.1, 1.25}, {19.7, 1.5}, {61.0, 2.0}}) {
            const Viewport view = Viewport::upright({320, 200}, {-1.3, -0.7}, scale, ratio);
            QImage image((view.size() * ratio).toSize(), QImage::Format_RGB32);
            image.setDevicePixelRatio(ratio);
            QImage canvas;
            QPainter painter(&image);
            paintScene(painter, {map, pyramid, {.gridLines = false, .rulers = false}}, view,
                       canvas);
            const auto colorAt = [&](QPointF pixel) {
                const CellId cell = map.shape->cellAt(view.toMap(pixel / ratio));
                return cell == noCell ? Backdrop().fill : map.terrainAt(cell).color.rgb();
            };
            for (int sample = 0; sample < 4000; ++sample) {
                const int x = random.below(image.width());
                const QPoint pixel(x, random.below(image.height()));
                // A seam would show where everything around a pixel has one colour.
                bool plain = true;
                for (int around = 0; around < 49; ++around)
                    plain = plain
                            && colorAt(QPointF(pixel)
                                       + QPointF(around % 7 - 2.4, std::floor(around / 7.0) - 2.4)
                                             * 0.8)
                                   == colorAt(pixel);
                const QColor actual = image.pixelColor(pixel);
                const bool hatched = colorAt(pixel) == map.terrains[standard::wall].color.rgb()
                                     && qGray(actual.rgb()) > qGray(colorAt(pixel)) + 8;
                const QColor expected(hatched ? WallHatching::inkOn(colorAt(pixel))
                                              : colorAt(pixel));
                const int error = std::abs(actual.red() - expected.red())
                                  + std::abs(actual.blue() - expected.blue());
                QVERIFY2(!plain || error <= 4,
                         qPrintable(QStringLiteral("Off by %1 at scale %2").arg(error).arg(scale)));
            }
        }
    }

    void aThinWallShowsFromAfar()
    {
        Driver user;
        Project project = Project::of(Map::blank(makeShape("square", {3000, 3000})));
        user.load(project);
        user.drag(user.cellAt(0.503, 0.1), user.cellAt(0.503, 0.9));
        user.move({0, 0});
        const QImage picture = user.picture();
        int darkest = 255;
        for (int x = -3; x <= 3; ++x)
            darkest = std::min(darkest, qGray(picture.pixel(user.screenOf(user.cellAt(0.503, 0.5))
                                                            + QPoint(x, 0))));
        QVERIFY2(darkest < 190, qPrintable(QString::number(darkest)));
    }

    void aBlockedTerrainIsMarkedByMoreThanItsColour_data()
    {
        addKindRows({"square", "triangle", "odd-rows", "mesh"});
    }
    void aBlockedTerrainIsMarkedByMoreThanItsColour()
    {
        QFETCH(QString, kind);
        Driver user(kind);
        user.load(Project::of(user.map()));
        user.trigger("gridLines");
        const auto colorsInTheMiddle = [&] {
            const QImage picture = user.picture();
            QSet<QRgb> colors;
            for (int x = 0; x < 20; ++x)
                colors << picture.pixel(picture.rect().center() + QPoint(x, 0));
            return colors.size();
        };
        QCOMPARE(colorsInTheMiddle(), 1);
        user.key(Qt::Key_2);
        user.trigger("terrainBlocked");
        QVERIFY(colorsInTheMiddle() > 1);
    }

    void playbackFollowsTheKeys_data() { addKindRows({"square", "triangle", "mesh"}); }
    void playbackFollowsTheKeys()
    {
        QFETCH(QString, kind);
        Driver user(kind);
        user.choose("algorithm", "dijkstra");
        user.wheel(user.screenOf(user.cellAt(0.1, 0.9)), 4);
        user.key(Qt::Key_F9);
        const QImage result = user.picture();
        Player &player = user.player();
        user.key(Qt::Key_Home);
        QList<QImage> forwards;
        for (int step = 0; step < 12; ++step) {
            forwards << user.picture();
            user.key(Qt::Key_Right);
        }
        QCOMPARE(user.text("stepText"), QStringLiteral("Step 12 of %1").arg(player.stepCount()));
        for (int step = 11; step >= 0; --step) {
            user.key(Qt::Key_Left);
            QCOMPARE(user.picture(), forwards[step]);
            QVERIFY(step == 0 || forwards[step] != forwards[step - 1]);
        }
        user.key(Qt::Key_Space);
        QTRY_VERIFY(player.step() > 0);
        user.key(Qt::Key_Space);
        QVERIFY(!player.isPlaying());
        QTest::mouseClick(&user.find("stepSlider"), Qt::LeftButton);
        VERIFY_NEAR(double(player.step()), player.stepCount() / 2.0, 3);
        user.key(Qt::Key_R);
        QVERIFY(player.isPlaying() && player.step() == 0);
        user.key(Qt::Key_End);
        QCOMPARE(user.picture(), result);
    }

    void paintingPutsTheLightOutUntilTheSearchIsWatched()
    {
        Driver user("square");
        user.trigger("gridLines");
        const auto ground = [&] {
            return user.picture().pixel(user.screenOf(user.cellAt(0.1, 0.1)));
        };
        const QRgb grass = user.map().terrains[standard::grass].color.rgb();
        const QRgb dimmed = ground();
        QVERIFY(qGray(dimmed) < 0.7 * qGray(grass));
        user.press(user.screenOf(user.cellAt(0.5, 0.5)));
        QCOMPARE(ground(), grass);
        user.release();
        QCOMPARE(ground(), grass);
        QVERIFY(user.scene().forExport().isDimmed());
        for (const char *command : {"first", "overlay-search", "searchAgain"}) {
            user.trigger(command);
            QCOMPARE(ground(), dimmed);
            user.click(user.cellAt(0.5, 0.5),
                       user.count(standard::wall) > 0 ? Qt::RightButton : Qt::LeftButton);
            QCOMPARE(ground(), grass);
        }
    }

    void aStepEasesInUnlessMotionIsOff()
    {
        Driver user("square");
        user.key(Qt::Key_Home);
        user.player().seek(1);
        user.player().advance(0.1);
        QVERIFY(user.scene().stepShown > 0 && user.scene().stepShown < 1);
        const QImage halfway = user.canvas().grab().toImage();
        QVERIFY(user.picture() != halfway);
        user.trigger("motion");
        user.player().seek(2);
        QCOMPARE(user.scene().stepShown, 1.0);
    }

    void playbackKeepsItsSpeedAndOutlastsAnEdit()
    {
        Driver user("square");
        user.choose("algorithm", "dijkstra");
        user.trigger("speed0");
        user.settle();
        user.key(Qt::Key_Space);
        user.player().advance(20);
        VERIFY_NEAR(double(user.player().step()), 20, 10);
        user.click(0);
        user.settle();
        QVERIFY(user.player().isPlaying());
        VERIFY_NEAR(double(user.player().step()), 20, 10);
    }
};

PATHSMITH_TEST(CanvasTest)

} // namespace pathsmith

#include "CanvasTest.moc"
