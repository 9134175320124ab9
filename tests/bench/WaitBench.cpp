#include "core/edit/Generators.h"
#include "core/edit/Reshape.h"
#include "core/solve/Solver.h"
#include "tests/bench/Benchmarks.h"
#include "tests/support/Driver.h"
#include "tests/support/Maps.h"

#include <QtTest>

namespace pathsmith {

namespace {

Problem problemOf(const Project &project)
{
    return {project.map, project.settings, {project.routes[0].stops}};
}

void benchWeightedMesh()
{
    Progress progress;
    Problem problem = problemOf(
        generate(makeShape("mesh", {316, 316}), {.kind = MapKind::Terrain, .seed = 3}, progress));
    std::array<SearchResult, 2> best;
    for (int pass = 0; pass < 6; ++pass) {
        problem.settings.movement.travel = pass % 2 == 0 ? Travel::Centres : Travel::AnyAngle;
        if (SearchResult result = solved(problem).result;
            pass < 2 || result.milliseconds < best[pass % 2].milliseconds)
            best[pass % 2] = std::move(result);
    }
    printHeading({"Weighted mesh", "Through centres, ms", "At any angle, times that", "Cost"});
    printRow({problem.map.shape->description(), figure(best[0].milliseconds),
              figure(best[1].milliseconds / best[0].milliseconds), shortNumber(best[1].cost, 5)});
}

void benchRadius()
{
    printHeading({"Caves as a mesh", "No radius, ms", "With a radius of 0.3, ms", "Memory, MB"});
    for (const int side : {200, 632}) {
        Progress progress;
        Problem problem = problemOf(
            meshed(generate(makeShape("square", {side, side}), {MapKind::Caves}, progress),
                   progress)
                .project);
        const auto work = [&] { solved(problem); };
        const double plain = bestMillisecondsOf(3, work);
        problem.settings.movement.agentRadius = 0.3;
        const double bytes = peakBytesOf(work);
        printRow({problem.map.shape->description(), figure(plain),
                  figure(bestMillisecondsOf(3, work)), figure(bytes / 1e6)});
    }
}

/// From an edit or a new project until the window has a path that can be walked.
void benchRoughPaths()
{
    Progress progress;
    const Project project =
        generate(makeShape("square", {4096, 4096}), {MapKind::Terrain}, progress);
    Driver driver;
    printHeading({"Terrain of 4096 × 4096", "A fresh search, ms", "A rough path, times sooner",
                  "It costs more by"});
    const auto measure = [&](const QString &title, const std::function<void()> &act) {
        const SearchSession &session = driver.live().session(Side::A);
        double cost = 0;
        act();
        const double wait = millisecondsOf([&] {
            while (session.isSearching() && cost == 0) {
                QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
                const SearchSession::InterimPath *path = session.interimPath();
                cost = path && path->isRough ? path->cost : 0;
            }
        });
        driver.settle();
        const SearchResult fresh = solved(problemOf(driver.project())).result;
        const double search = fresh.prepareMilliseconds + fresh.milliseconds;
        printRow({title, figure(search), figure(search / wait),
                  figure(100 * (cost / fresh.cost - 1)) + u'%'});
    };
    measure("The first answer", [&] { driver.document().reset(project, {}); });
    measure("After a wall across most of it", [&] {
        Edit(driver.document(), "Wall")
            .paint(project.map.shape->grid()->cellsOf({0, 2000, 3900, 2}), standard::wall)
            .commit();
    });
}

void benchDrag()
{
    Progress progress;
    Project project = generate(makeShape("mesh", {317, 317}), {MapKind::Empty}, progress);
    project.settings.movement.travel = Travel::AnyAngle;
    Driver driver;
    driver.load(project);
    const QPointF vertex = driver.shape().outline(driver.cellAt(0.5, 0.5))[0];
    driver.camera().setZoom(4);
    driver.camera().centreOn(vertex);
    driver.trigger("mesh");
    driver.settle();
    int shown = 0;
    const QMetaObject::Connection counter =
        QObject::connect(&driver.document(), &Document::changed, [&] { ++shown; });
    driver.press(driver.screenOf(vertex));
    const double time = millisecondsOf([&] {
        for (int move = 0; move < 200; ++move) {
            driver.move(driver.screenOf(vertex) + QPoint(8 + move % 10, move % 7));
            QTest::qWait(10);
        }
    });
    QObject::disconnect(counter);
    driver.release();
    printHeading({"Dragging a vertex", "New meshes a second"});
    printRow({project.map.shape->description(), figure(shown * 1000 / time)});
}

} // namespace

void benchWaits()
{
    benchWeightedMesh();
    benchRadius();
    benchRoughPaths();
    benchDrag();
}

} // namespace pathsmith
