#include "core/paint/Scene.h"

#include "core/anyangle/AnyAngleRecord.h"
#include "core/anyangle/NavMesh.h"
#include "core/paint/CellDetails.h"
#include "core/paint/CellFill.h"
#include "core/paint/Cones.h"
#include "core/paint/FenceLinkMarks.h"
#include "core/paint/LevelMarks.h"
#include "core/paint/ReachMarks.h"
#include "core/paint/Routes.h"
#include "core/paint/Rulers.h"
#include "core/paint/SearchMarks.h"
#include "core/paint/SearchTree.h"
#include "core/paint/WorldMarks.h"

#include <QPainter>

namespace pathsmith {

namespace {

std::vector<Step> stepsSeenAt(const Solution &solution)
{
    constexpr std::size_t mostBeams = 30'000;
    if (!solution.trace || !solution.trace->cones()
        || (solution.trace->cones()->intervals.size() <= mostBeams && solution.graph().isUniform())
        || solution.graph().movement().agentRadius > 0)
        return {};
    const ConvexPolygons &map = solution.prepared.navMesh->polygons();
    std::vector<Step> first(map.polygons.size(), AnyAngleRecord::never);
    for (const AnyAngleRecord::SeenInterval &interval : solution.trace->cones()->intervals)
        first[interval.polygon] = std::min(first[interval.polygon], interval.step);
    std::vector<Step> steps;
    steps.reserve(map.polygonOf.size());
    for (const int polygon : map.polygonOf)
        steps.push_back(polygon == ConvexPolygons::none ? AnyAngleRecord::never : first[polygon]);
    return steps;
}

} // namespace

DrawableSearch::DrawableSearch(Solution recorded, const Progress &progress)
    : solution(std::move(recorded)),
      stamps(hasCells() ? StampPyramid(trace(), progress) : StampPyramid()),
      seenAt(stepsSeenAt(solution)),
      parentSteps(hasCells() ? trace().parentSteps(progress) : std::vector<Step>()),
      centres(solution.graph().isAnyAngle() ? Polyline()
                                            : polylineOf(solution.graph().map(), solution.result)),
      line(solution.line ? polylineOf(solution.graph().map(), *solution.line) : Polyline())
{}

ArtSource ArtSource::of(const Project &project)
{
    const LevelPtr level = project.source ? project.source->level : nullptr;
    return {level && LevelArt::isInLevel(*level) ? std::make_shared<const LevelArt>(level)
                                                 : nullptr};
}

void paintScene(QPainter &painter, const Scene &scene, const Viewport &view, QImage &canvas)
{
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    if (scene.showsArt())
        paintArt(painter, scene, view);
    fillCells(painter, scene, view, canvas);
    const CellDetails details(painter, scene, view);
    const SearchTree tree(painter, scene, view, details.visible());
    paintScans(painter, scene, view);
    details.paintBelowPath();
    tree.paintBelowPath();
    paintMargin(painter, scene, view);
    if (scene.showsCones())
        paintCones(painter, scene, view);
    paintFences(painter, scene.map, view);
    paintLinks(painter, scene.map, view, scene.pointedLevel);
    paintReachLines(painter, scene, view);
    paintPaths(painter, scene, view);
    paintLinkCosts(painter, scene.map, view, scene.pointedLevel);
    tree.paintAbovePath();
    details.paintAbovePath();
    paintTargets(painter, scene, view);
    paintLevelNames(painter, scene, view);
    paintDoors(painter, scene, view);
    if (scene.options.namedObjects)
        paintNamedObjects(painter, scene, view);
    paintSearchMarks(painter, scene, view);
    paintWalkers(painter, scene, view);
    paintStops(painter, scene, view);
    for (const SecondaryPath &secondary : scene.secondaryPaths) {
        if (secondary.fault)
            drawFailureMark(painter, view.toScreen(*secondary.fault), 11);
    }
    paintRulers(painter, scene, view);
    painter.restore();
}

Step Scene::glowSteps() const
{
    return options.motion && (!isSearchOver() || pathShown < 1)
               ? std::max<Step>(4, search->solution.stepCount() / 32)
               : 0;
}

unsigned Scene::glowOf(Step explored) const
{
    const Step steps = glowSteps();
    if (step - explored >= steps)
        return 0;
    const double age = (step - explored + stepShown) / steps + (isSearchOver() ? pathShown : 0);
    return unsigned(200 * std::max(0.0, 1 - age));
}

Scene Scene::forExport() const
{
    Scene copy = *this;
    copy.pyramid.reset();
    copy.pathShown = 1;
    copy.stepShown = 1;
    copy.dimsUnexplored = true;
    copy.hidesSearch = false;
    copy.walkers.clear();
    copy.selection = nullptr;
    copy.preview = nullptr;
    copy.source = nullptr;
    copy.pointedLevel = nullptr;
    copy.art = {art.current};
    // The way to the inspected cell is drawn afresh for each frame, and an old path would pass for
    // the answer.
    std::erase_if(copy.secondaryPaths, [](const SecondaryPath &secondary) {
        return secondary.kind == SecondaryPath::Kind::Plain || secondary.isInterim();
    });
    return copy;
}

} // namespace pathsmith
