#include "core/formats/project/ProjectFile.h"
#include "core/paint/Scene.h"
#include "tests/bench/Benchmarks.h"
#include "tests/support/Driver.h"

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace pathsmith {

namespace {

/// Nanoseconds for each cell.
struct Times {
    double opening;
    double saving;
    double searching;
    double recording;
};

Times timesAt(const QString &kind, int side)
{
    const Project project = coveringProject(kind, side);
    const Folder folder;
    const QString path = folder.filePath("map.pathsmith");
    Problem problem = {project.map, {}, {project.routes[0].stops}};
    Progress progress;
    const auto perCell = [&](const auto &work) {
        return bestMillisecondsOf(side < 2000 ? 5 : 2, work) * 1e6 / project.map.shape->cellCount();
    };
    Times times = {};
    times.saving = perCell([&] { projectFormat().write(project, path, progress); });
    times.opening = perCell([&] { imported(path); });
    times.searching = perCell([&] { solved(problem); });
    problem.query.recorded = true;
    times.recording = perCell([&] { const DrawableSearch shown(solved(problem), progress); });
    return times;
}

double kilobytesOf(const char *field)
{
    QFile status("/proc/self/status");
    const QString text = status.open(QIODevice::ReadOnly) ? status.readAll() : QString();
    return text.section(field, 1).section("kB", 0, 0).toDouble();
}

double peakBytesPerCell(const std::function<void()> &work)
{
    return peakBytesOf(work) / 4096 / 4096;
}

/// Of a recorded search, of the preparation for repairs, and of a window that has both.
std::array<double, 3> peaksOn(const QString &kind)
{
    const Project project = coveringProject(kind, 4096);
    Progress progress;
    const auto graph = std::make_shared<const Graph>(project.map, Movement(), progress);
    return {peakBytesPerCell([&] {
                const DrawableSearch shown(
                    solved({project.map, {}, {project.routes[0].stops, false, false, true}}),
                    progress);
            }),
            peakBytesPerCell([&] {
                const CostToGoalField potential(
                    graph, graph->shape().cellOf(project.routes[0].stops[0]), progress);
            }),
            peakBytesPerCell([&] {
                Driver driver(QSize(1920, 1080));
                driver.load(project);
                driver.drag(driver.cellAt(0.5, 0.5), driver.cellAt(0.51, 0.5));
                driver.settle();
            })};
}

} // namespace

double peakBytesOf(const std::function<void()> &work)
{
#ifdef __GLIBC__
    malloc_trim(0);
#endif
    if (QFile reset("/proc/self/clear_refs"); reset.open(QIODevice::WriteOnly))
        reset.write("5");
    const double before = kilobytesOf("VmRSS:");
    work();
    return (kilobytesOf("VmHWM:") - before) * 1024;
}

void benchScale()
{
    const std::array peaks = {peaksOn("square"), peaksOn("triangle")};
    const std::array smaller = {timesAt("square", 1024), timesAt("triangle", 1024)};
    const std::array large = {timesAt("square", 4096), timesAt("triangle", 4096)};
    printHeading({"4096 × 4096", "Squares", "Triangles"});
    const auto row = [](const QString &name, const auto &value) {
        printRow({name, figure(value(0)), figure(value(1))});
    };
    row("Bare search, ns a cell", [&](int shape) { return large[shape].searching; });
    row("Recorded search, times the bare one",
        [&](int shape) { return large[shape].recording / large[shape].searching; });
    row("Peak memory of a recorded search, bytes a cell",
        [&](int shape) { return peaks[shape][0]; });
    row("Peak memory of preparing for repairs, bytes a cell",
        [&](int shape) { return peaks[shape][1]; });
    row("Peak memory of a window across an edit, bytes a cell",
        [&](int shape) { return peaks[shape][2]; });
    row("Opening, time a cell against 1024 × 1024",
        [&](int shape) { return large[shape].opening / smaller[shape].opening; });
    row("Saving, time a cell against 1024 × 1024",
        [&](int shape) { return large[shape].saving / smaller[shape].saving; });
    row("Searching, time a cell against 1024 × 1024",
        [&](int shape) { return large[shape].searching / smaller[shape].searching; });
}

} // namespace pathsmith
