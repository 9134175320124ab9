#include "core/paint/Lighting.h"
#include "core/paint/Scene.h"
#include "tests/support/Maps.h"
#include "tests/support/Registry.h"

#include <QPainter>
#include <QtTest>

namespace pathsmith {

namespace {

double linearOf(int channel)
{
    const double value = channel / 255.0;
    return value < 0.04045 ? value / 12.92 : std::pow((value + 0.055) / 1.055, 2.4);
}

/// As WCAG defines it.
double contrastOf(QRgb a, QRgb b)
{
    const auto light = [](QRgb color) {
        return 0.05 + 0.2126 * linearOf(qRed(color)) + 0.7152 * linearOf(qGreen(color))
               + 0.0722 * linearOf(qBlue(color));
    };
    return std::max(light(a) / light(b), light(b) / light(a));
}

/// By the matrices of Machado, Oliveira and Fernandes (2009), for full protanopia, deuteranopia and
/// tritanopia.
QRgb seenWith(std::size_t blindness, QRgb color)
{
    constexpr std::array<std::array<double, 9>, 3> matrices = {
        {{0.152, 1.053, -0.205, 0.115, 0.786, 0.099, -0.004, -0.048, 1.052},
         {0.367, 0.861, -0.228, 0.280, 0.673, 0.047, -0.012, 0.043, 0.969},
         {1.256, -0.077, -0.179, -0.078, 0.931, 0.148, 0.005, 0.691, 0.304}}};
    const auto channel = [&](std::size_t row) {
        const double *by = &matrices[blindness][3 * row];
        return int(255
                   * (1.055
                          * std::pow(std::clamp(by[0] * linearOf(qRed(color))
                                                    + by[1] * linearOf(qGreen(color))
                                                    + by[2] * linearOf(qBlue(color)),
                                                0.004, 1.0),
                                     1 / 2.4)
                      - 0.055));
    };
    return qRgb(channel(0), channel(1), channel(2));
}

constexpr std::array bothThemes = {Backdrop(), Backdrop{0xff16181d, 0xff9fa8b6}};

/// A search that spreads evenly over ground of one colour, drawn one step before its end.
struct DrawnSearch {
    DrawnSearch(const QString &kind, const QColor &color, Settings settings, double cell,
                Backdrop backdrop)
    {
        Map map = Map::blank(makeShape(kind, {30, 20}));
        map.terrains[standard::grass].color = color;
        const QRectF bounds = map.shape->bounds();
        view = Viewport::upright(bounds.size() * cell / map.shape->cellSize(), bounds.topLeft(),
                                 cell / map.shape->cellSize());
        const auto cellAt = [&](double across, double down) {
            return map.shape->cellAt(bounds.topLeft()
                                     + QPointF(across * bounds.width(), down * bounds.height()));
        };
        const auto sampleOf = [&](CellId each) {
            // Clear of the lines of the tree, which run between centres, and of the cell's edges.
            return view
                .toScreen(map.shape->centre(each)
                          + QPointF(0.29, 0.1) * map.shape->innerWidth(each))
                .toPoint();
        };
        settings.search.heuristic = Heuristic::Zero;
        const auto search = std::make_shared<const DrawableSearch>(
            solved({map,
                    settings,
                    {.stops = {map.shape->placeOf(cellAt(0.18, 0.27)),
                               map.shape->placeOf(cellAt(0.58, 0.27))},
                     .recorded = true}}),
            Progress());
        QImage image(view.size().toSize(), QImage::Format_RGB32);
        QPainter painter(&image);
        QImage canvas;
        paintScene(painter,
                   {map,
                    std::make_shared<const TerrainPyramid>(map),
                    {.gridLines = false, .rulers = false},
                    backdrop,
                    search,
                    search->solution.stepCount() - 1},
                   view, canvas);
        const auto lightestAt = [&](CellId each) {
            QRgb lightest = 0;
            for (int around = 0; around < 9; ++around) {
                const QRgb pixel =
                    image.pixel(sampleOf(each) + QPoint(around % 3 - 1, around / 3 - 1));
                lightest = qGray(pixel) > qGray(lightest) ? pixel : lightest;
            }
            return lightest;
        };
        explored = lightestAt(cellAt(0.12, 0.32));
        nearGoal = lightestAt(cellAt(0.64, 0.32));
        unexplored = lightestAt(cellAt(0.95, 0.93));
    }

    Viewport view;
    QRgb explored = 0;
    QRgb nearGoal = 0;
    QRgb unexplored = 0;
};

} // namespace

class LightingTest : public QObject {
    Q_OBJECT

private slots:
    void exploredGroundHasItsOwnColourAndStandsOut_data()
    {
        addKindRows({"square", "triangle", "odd-rows", "mesh"});
    }
    void exploredGroundHasItsOwnColourAndStandsOut()
    {
        QFETCH(QString, kind);
        for (const Backdrop &theme : bothThemes) {
            for (const double cell : {4.0, 12.0, 32.0}) {
                for (const Terrain &terrain : defaultTerrains()) {
                    if (terrain.blocked)
                        continue;
                    const DrawnSearch drawn(kind, terrain.color, {}, cell, theme);
                    QVERIFY(contrastOf(drawn.explored, drawn.unexplored) >= 2.4);
                    QVERIFY(theme.isDark() || drawn.explored == terrain.color.rgb());
                    for (std::size_t blindness = 0; blindness < 3; ++blindness)
                        QVERIFY(contrastOf(seenWith(blindness, drawn.explored),
                                           seenWith(blindness, drawn.unexplored))
                                >= 2.2);
                }
            }
        }
    }

    void darkGroundIsLifted()
    {
        for (const Backdrop &theme : bothThemes) {
            for (const QRgb color : {0x000000U, 0x203040U, 0x605020U}) {
                const DrawnSearch drawn("square", QColor(color), {}, 4, theme);
                QVERIFY(contrastOf(drawn.explored, drawn.unexplored) >= 2.4);
            }
        }
    }

    void theSidesOfASearchDiffer()
    {
        const DrawnSearch drawn("square", defaultTerrains()[standard::grass].color,
                                {{}, {.algorithm = Algorithm::Bidirectional}}, 4, {});
        QVERIFY(colorDistance(drawn.explored, drawn.nearGoal) > 0.02);
        QVERIFY(contrastOf(drawn.nearGoal, drawn.unexplored) >= 2.4);
    }

    void terrainsAndMarksDifferForTheColourBlind()
    {
        const Lighting lighting({});
        const Terrains terrains = defaultTerrains();
        for (std::size_t blindness = 0; blindness < 3; ++blindness) {
            const auto distance = [&](QRgb a, QRgb b) {
                return colorDistance(seenWith(blindness, a), seenWith(blindness, b));
            };
            for (TerrainId first = 0; first < standard::wall; ++first) {
                const QRgb color = terrains[first].color.rgb();
                QVERIFY(distance(ink::open, lighting.dimmed(color)) > 0.1);
                QVERIFY(qGray(lighting.dimmed(terrains[standard::wall].color.rgb()))
                        < qGray(lighting.dimmed(color)));
                for (TerrainId second = 0; second < first; ++second)
                    QVERIFY(distance(color, terrains[second].color.rgb()) > 0.075);
            }
            QVERIFY(distance(ink::open, ink::openBackward) > 0.1);
            QVERIFY(distance(ink::path, ink::tree) > 0.1);
        }
    }

    void theTreeIsThatOfTheSearch_data() { addKindRows({"square", "triangle", "mesh"}); }
    void theTreeIsThatOfTheSearch()
    {
        QFETCH(QString, kind);
        Random random(24);
        for (int round = 0; round < 24; ++round) {
            Map map = randomMap(kind, random, 0.1, round % 12 != 5);
            if (round % 7 == 0)
                addFencesAndLinks(map, random);
            const Strategy strategy = {.algorithm = Algorithm(round % 6),
                                       .weight = round % 4 == 0 ? 3.0 : 1.0};
            const DrawableSearch search(solved(randomProblem(map, {{}, strategy}, random)),
                                        Progress());
            const CellRecord &trace = search.trace();
            for (Step step = 1; step <= trace.stepCount(); ++step) {
                const Step parent = search.parentSteps[step];
                QVERIFY(parent < step);
                QCOMPARE(parent == 0 ? noCell : trace.cellAt(parent),
                         trace.stateAt(trace.cellAt(step), step, trace.searchAt(step))->parent);
            }
        }
    }
};

PATHSMITH_TEST(LightingTest)

} // namespace pathsmith

#include "LightingTest.moc"
