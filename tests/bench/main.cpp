#include "core/edit/Generators.h"
#include "core/edit/Strokes.h"
#include "tests/bench/Benchmarks.h"
#include "tests/support/Maps.h"
#include "tests/support/Registry.h"

#include <QApplication>

#include <cstdio>

namespace pathsmith {

Project coveringProject(const QString &kind, int side)
{
    Progress progress;
    Project project = generate(makeShape(kind, {side, side}), {MapKind::Terrain}, progress);
    const Shape &shape = *project.map.shape;
    const QPointF goal = shape.pointOf(project.routes[0].stops[1]);
    project.map.fill(brushCells(shape, goal, 7).without(brushCells(shape, goal, 1)),
                     standard::wall);
    return project;
}

void printRow(const QStringList &cells)
{
    std::printf("| %s |\n", cells.join(u" | ").toUtf8().constData());
    std::fflush(stdout);
}

void printHeading(const QStringList &cells)
{
    std::puts("");
    printRow(cells);
    printRow(QStringList(cells.size(), "---"));
}

QString figure(double value)
{
    return shortNumber(value, value < 10 ? 2 : 3, QLocale::c());
}

} // namespace pathsmith

/// The arguments name the parts to run. With none, all run.
int main(int argc, char **argv)
{
    using namespace pathsmith;
    const QTemporaryDir home;
    isolate(home.path(), qEnvironmentVariableIsEmpty("DISPLAY") ? "offscreen" : "xcb");
    const QApplication application(argc, argv);
    const auto wanted = [&](const char *part) {
        return argc == 1 || QApplication::arguments().contains(part);
    };
    if (wanted("search")
        && !benchSearches(qEnvironmentVariable("PATHSMITH_MOVINGAI", publicFile("movingai"))))
        return 1;
    if (wanted("traffic"))
        benchFencesAndLinks();
    if (wanted("reach"))
        benchReach();
    if (wanted("meshes")) {
        benchMeshes();
        benchMeshFrames();
    }
    if (wanted("repairs") && !benchRepairs())
        return 1;
    if (wanted("verify") && !benchVerify())
        return 1;
    if (wanted("actions"))
        benchActions();
    if (wanted("scale"))
        benchScale();
    if (wanted("frames"))
        benchFrames();
    if (wanted("stalls"))
        benchStalls();
    if (wanted("levels")) {
        benchReloads();
        benchArt();
    }
    if (wanted("waits"))
        benchWaits();
    if (wanted("worlds")) {
        benchWorlds();
        benchWorldFrames();
    }
    if (wanted("limits"))
        benchLimits();
    return 0;
}
