#include "core/edit/Generators.h"
#include "tests/bench/Benchmarks.h"
#include "tests/support/Driver.h"

#include <QDialog>
#include <QFileDialog>
#include <QMenu>
#include <QMenuBar>
#include <QPainter>
#include <QStandardPaths>
#include <QTest>

namespace pathsmith {

namespace {

constexpr QSize screenSize(1920, 1080);

/// The median time of `change` and the painting that follows it, until the display has the pixels.
template <class Change> double frameTime(const Change &change)
{
    std::array<double, 31> times = {};
    for (std::size_t frame = 0; frame < times.size(); ++frame) {
        times[frame] = millisecondsOf([&] {
            change(int(frame));
            QCoreApplication::sendPostedEvents();
            // A question to the display server waits for all that was sent before it.
            QCursor::pos();
        });
        QCoreApplication::processEvents();
    }
    std::ranges::sort(times);
    return times[times.size() / 2];
}

class Blitter : public QWidget {
public:
    Blitter() { m_image.fill(Qt::gray); }

protected:
    void paintEvent(QPaintEvent * /*event*/) override { QPainter(this).drawImage(0, 0, m_image); }

private:
    QImage m_image{screenSize, QImage::Format_RGB32};
};

double blitTime()
{
    Blitter blitter;
    blitter.setAttribute(Qt::WA_OpaquePaintEvent);
    blitter.resize(screenSize);
    blitter.show();
    if (!QTest::qWaitForWindowExposed(&blitter))
        qFatal("The window does not show.");
    return frameTime([&](int /*frame*/) { blitter.update(); });
}

/// The slowest of playing, scrubbing, panning and zooming. `cell` is in pixels, or 0 for the whole
/// map. With `atRest`, the search is over, and only the view moves.
double slowestFrame(Driver &driver, double cell, bool atRest = false)
{
    Camera &camera = driver.camera();
    Player &player = driver.player();
    camera.fit();
    if (cell > 0) {
        camera.setZoom(cell / Camera::normalCell);
        const Solution &solution = driver.solution();
        camera.centreOn(
            solution.trace && solution.trace->cells()
                ? driver.shape().centre(solution.trace->cells()->cellAt(player.stepCount() / 2))
                : driver.shape().bounds().center());
    }
    driver.settle();
    const qint64 count = player.stepCount();
    const double playing = frameTime(
        [&](int frame) { player.seek(atRest ? count : count / 2 + frame * count / 2400); });
    const double scrubbing = frameTime(
        [&](int frame) { player.seek(atRest ? count : count - frame * 11 % 31 * count / 64); });
    player.seek(atRest ? count : count - 1);
    const double panning =
        frameTime([&](int frame) { camera.panBy(QPointF(7, 5) * (frame % 8 < 4 ? 1 : -1)); });
    const double zooming = frameTime(
        [&](int frame) { camera.setZoom(camera.zoom() * (frame % 2 == 0 ? 1.02 : 1 / 1.02)); });
    return std::max({playing, scrubbing, panning, zooming});
}

/// The longest gap between turns of the event loop, from `act` until `done`.
double longestStall(const std::function<void()> &act, const std::function<bool()> &done)
{
    double longest = 0;
    QElapsedTimer clock;
    QEventLoop loop;
    QTimer pulse;
    bool acted = false;
    QObject::connect(&pulse, &QTimer::timeout, [&] {
        longest = std::max(longest, double(clock.nsecsElapsed()) / 1e6);
        clock.start();
        if (acted && done())
            loop.quit();
    });
    QTimer::singleShot(0, &loop, [&] {
        act();
        acted = true;
    });
    pulse.start(1);
    clock.start();
    loop.exec();
    return longest;
}

std::vector<std::pair<QString, double>> stallsOn(const QString &kind)
{
    const Folder folder;
    const QString path = folder.filePath("map.pathsmith");
    Driver driver(screenSize);
    Project project = coveringProject(kind, 4096);
    driver.document().reset(project, {.path = path});
    driver.settle();
    std::vector<std::pair<QString, double>> stalls;
    const auto measure = [&](const QString &name, const std::function<void()> &act) {
        stalls.emplace_back(name, longestStall(act, [&] { return !driver.live().isBusy(); }));
    };
    measure("Painting", [&] {
        driver.press(driver.screenOf(driver.cellAt(0.2, 0.2)));
        for (int move = 1; move <= 30; ++move) {
            QTest::qWait(8);
            driver.move(driver.screenOf(driver.cellAt(0.2 + move * 0.02, 0.2 + move * 0.01)));
        }
        QTest::qWait(8);
        driver.release();
    });
    measure("Searching", [&] { driver.trigger("searchAgain"); });
    measure("Saving", [&] { driver.trigger("save"); });
    measure("Opening", [&] { driver.open(path); });

    const QDir copies(QStandardPaths::writableLocation(QStandardPaths::AppDataLocation)
                      + "/recovery");
    stalls.emplace_back(
        "Autosaving",
        longestStall([&] { driver.document().setFileIntact(false); },
                     [&] { return !QDir(copies.path()).entryList({"*.pathsmith"}).isEmpty(); }));

    project.map.cells.fill(standard::grass);
    driver.load(project);
    driver.key(Qt::Key_F);
    driver.key(Qt::Key_3);
    measure("Filling every cell", [&] { driver.click(driver.cellAt(0.5, 0.5)); });
    measure("Undoing that", [&] { driver.trigger("undo"); });
    return stalls;
}

} // namespace

void benchFrames()
{
    const double blit = blitTime();
    // A frame is dearest just past the zoom at which a further detail appears.
    constexpr std::array cells = {0.0, 1.0, 2.5, 4.6, 8.1, 15.6, 24.1, 56.1};
    std::map<std::pair<QString, int>, std::vector<double>> times;
    for (const char *kind : {"square", "triangle", "odd-rows"}) {
        for (const int side : {256, 4096}) {
            Driver driver(screenSize);
            driver.load(coveringProject(kind, side));
            for (const double cell : cells)
                times[{kind, side}].push_back(slowestFrame(driver, cell));
        }
    }
    printHeading({QStringLiteral("Frame at 4096 × 4096, in blits of %1 ms (and against 256 × 256)")
                      .arg(figure(blit)),
                  "Squares", "Triangles", "Hexagons"});
    for (std::size_t zoom = 0; zoom < cells.size(); ++zoom) {
        QStringList row = {zoom == 0 ? "Whole map"
                                     : QStringLiteral("Cells of %1 px").arg(cells[zoom])};
        for (const char *kind : {"square", "triangle", "odd-rows"}) {
            const double time = times[{kind, 4096}][zoom];
            row << QStringLiteral("%1 (%2)").arg(figure(time / blit),
                                                 figure(time / times[{kind, 256}][zoom]));
        }
        printRow(row);
    }
}

void benchMeshFrames()
{
    const double blit = blitTime();
    Driver driver(screenSize);
    Project project = coveringProject("mesh", 317);
    printHeading({QStringLiteral("%1: frame in blits of %2 ms")
                      .arg(project.map.shape->description(), figure(blit)),
                  "Whole map", "Cells of 8 px", "Cells of 26 px"});
    for (const Travel travel : {Travel::Centres, Travel::AnyAngle}) {
        project.settings.movement.travel = travel;
        driver.load(project);
        printRow({labelOf(travel), figure(slowestFrame(driver, 0) / blit),
                  figure(slowestFrame(driver, 8) / blit), figure(slowestFrame(driver, 26) / blit)});
        // Any-angle search is exact only on ground of one cost.
        for (Terrain &terrain : project.map.terrains)
            terrain.cost = 1;
    }
}

void benchArt()
{
    const double blit = blitTime();
    constexpr std::array cells = {0.0, 2.5, 4.6, 8.1, 15.6, 24.1, 56.1};
    std::vector<QStringList> rows;
    rows.reserve(cells.size() + 1);
    for (const double cell : cells)
        rows.push_back({cell == 0 ? "Whole level" : QStringLiteral("Cells of %1 px").arg(cell)});
    rows.push_back({"Longest stall of a reload"});
    for (const char *header :
         {"orientation='orthogonal'", "orientation='isometric' tilewidth='16' tileheight='8'"}) {
        const Folder folder;
        Project project = folder.import("a.tmx", largeLevel(header, true, 1)).project;
        project.routes = {Route::between({0, 0}, {1023, 1023})};
        const QByteArray next = largeLevel(header, true, 2);
        Driver driver(screenSize);
        driver.load(project);
        for (const bool designs : {true, false}) {
            driver.trigger(designs ? "layout-design" : "layout-explain");
            for (std::size_t zoom = 0; zoom < cells.size(); ++zoom)
                rows[zoom] << figure(slowestFrame(driver, cells[zoom], designs) / blit);
            const int steps = driver.undoSteps();
            const QByteArray level = next + (designs ? "" : "\n");
            driver.camera().fit();
            driver.settle();
            folder.write("a.tmx", level);
            rows.back() << figure(
                longestStall([] {}, [&] { return driver.undoSteps() > steps && !driver.isBusy(); })
                / blit);
        }
    }
    printHeading({QStringLiteral("Frame with art, in blits of %1 ms").arg(figure(blit)),
                  "Squares, path only", "With the search", "Isometric, path only",
                  "With the search"});
    for (const QStringList &row : rows)
        printRow(row);
}

void benchWorldFrames()
{
    const QString game = publicFile("levels/tuxemon");
    if (!QFileInfo::exists(game))
        return;
    const double blit = blitTime();
    Driver driver(screenSize);
    const double stall = longestStall([&] { driver.open(game); }, [&] { return !driver.isBusy(); });
    printHeading({QStringLiteral("Tuxemon, in blits of %1 ms").arg(figure(blit)), "Path only",
                  "With the search"});
    for (const double cell : {0.0, 2.5, 4.6, 8.1, 15.6, 56.1}) {
        QStringList row = {cell == 0 ? "Whole game" : QStringLiteral("Cells of %1 px").arg(cell)};
        for (const bool designs : {true, false}) {
            driver.trigger(designs ? "layout-design" : "layout-explain");
            row << figure(slowestFrame(driver, cell, designs) / blit);
        }
        printRow(row);
    }
    printRow({"Longest stall of opening", figure(stall / blit)});
}

void benchActions()
{
    const double blit = blitTime();
    Progress progress;
    const Project project =
        generate(makeShape("square", {4096, 4096}), {MapKind::Terrain}, progress);
    const Folder folder;
    Driver driver(screenSize);
    driver.expectAnyDialogs([](QDialog &dialog) {
        if (qobject_cast<QFileDialog *>(&dialog))
            dialog.reject();
        else
            dialog.accept();
    });
    std::multimap<double, QString, std::greater<>> stalls;
    const auto measure = [&](const QString &name, const std::function<void()> &act) {
        driver.trigger("layout-design");
        driver.setup().change([](SearchOptions &options) { options = {}; });
        driver.viewSettings().change(
            [](ViewOptions &options) { options = {.overlay = OverlayKind::PathOnly}; });
        driver.document().reset(project, {.path = folder.filePath(name + ".pathsmith")});
        driver.key(Qt::Key_B);
        driver.document().select(
            driver.shape().cellsWithin(Figure::Rectangle, {0, 0}, {4000, 4000}));
        QTest::qWait(120);
        QDeadlineTimer rest(QDeadlineTimer::Forever);
        stalls.emplace(longestStall(act,
                                    [&] {
                                        rest = driver.jobs().isBusy() || rest.isForever()
                                                   ? QDeadlineTimer(150)
                                                   : rest;
                                        return rest.hasExpired();
                                    })
                           / blit,
                       name);
        if (driver.find<QAction>("present").isChecked())
            driver.trigger("present");
    };
    for (const QMenu *menu : driver.window().findChildren<QMenu *>()) {
        for (QAction *action : menu->actions()) {
            const QString name = action->objectName();
            if (name.isEmpty() || action->menu()
                || QStringList{"closeWindow", "quit", "newWindow"}.contains(name))
                continue;
            measure(name, [&] {
                action->trigger();
                if (action->actionGroup() && action->isChecked()) {
                    driver.press(driver.screenOf(driver.cellAt(0.2, 0.2)));
                    QTest::qWait(60);
                    driver.move(driver.screenOf(driver.cellAt(0.8, 0.7)));
                    QTest::qWait(60);
                    driver.release();
                }
            });
        }
    }
    printHeading({QStringLiteral("Of %1 actions and tools at 4096 × 4096, those that stall longest")
                      .arg(stalls.size()),
                  QStringLiteral("Blits of %1 ms").arg(figure(blit))});
    for (int row = 0; const auto &[stall, name] : stalls) {
        if (row++ < 5 || stall > 20)
            printRow({name, figure(stall)});
    }
}

void benchStalls()
{
    const double blit = blitTime();
    const auto squares = stallsOn("square");
    const auto triangles = stallsOn("triangle");
    printHeading(
        {QStringLiteral("Longest stall at 4096 × 4096, in blits of %1 ms").arg(figure(blit)),
         "Squares", "Triangles"});
    for (std::size_t row = 0; row < squares.size(); ++row)
        printRow({squares[row].first, figure(squares[row].second / blit),
                  figure(triangles[row].second / blit)});
}

} // namespace pathsmith
