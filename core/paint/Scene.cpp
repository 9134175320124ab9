#include "core/paint/Scene.h"

#include "core/paint/CellDetails.h"
#include "core/paint/CellFill.h"
#include "core/paint/LevelMarks.h"
#include "core/paint/Routes.h"
#include "core/paint/Rulers.h"
#include "core/paint/SearchMarks.h"
#include "core/paint/Sights.h"
#include "core/paint/TrafficMarks.h"
#include "core/sight/Ground.h"
#include "core/sight/SightTrace.h"

#include <QPainter>

namespace pathsmith {

namespace {

std::vector<Step> stepsOfSight(const Solution &solution)
{
    constexpr std::size_t mostBeams = 30'000;
    if (!solution.sights
        || (solution.sights->beams.size() <= mostBeams && solution.graph().isUniform())
        || solution.graph().movement().agentRadius > 0)
        return {};
    const Polygons &map = solution.prepared.ground->polygons();
    std::vector<Step> first(map.polygons.size(), SightTrace::never);
    for (const SightTrace::Beam &beam : solution.sights->beams)
        first[beam.polygon] = std::min(first[beam.polygon], beam.step);
    std::vector<Step> steps;
    steps.reserve(map.polygonOf.size());
    for (const int polygon : map.polygonOf)
        steps.push_back(polygon == Polygons::none ? SightTrace::never : first[polygon]);
    return steps;
}

} // namespace

ShownSearch::ShownSearch(Solution recorded, const Progress &progress)
    : solution(std::move(recorded)),
      stamps(hasCells() ? StampPyramid(trace(), progress) : StampPyramid()),
      seenAt(stepsOfSight(solution)), pathCells(Region::of(solution.result.path)),
      centres(solution.isAnyAngle() ? Polyline()
                                    : trackOf(solution.graph().map(), solution.result)),
      line(solution.line ? trackOf(solution.graph().map(), *solution.line) : Polyline())
{}

ArtSource ArtSource::of(const Project &project)
{
    const LevelPtr level = project.link ? project.link->level : nullptr;
    return {level && Art::isInLevel(*level) ? std::make_shared<const Art>(level) : nullptr};
}

void paintScene(QPainter &painter, const Scene &scene, const Viewport &view, QImage &canvas)
{
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    if (scene.showsArt())
        paintArt(painter, scene, view);
    fillCells(painter, scene, view, canvas);
    const CellDetails details(painter, scene, view);
    paintScans(painter, scene, view);
    details.paintBelowPath();
    paintMargin(painter, scene, view);
    if (scene.showsSights())
        paintSights(painter, scene, view);
    paintFences(painter, scene.map, view);
    paintLinks(painter, scene.map, view);
    paintPaths(painter, scene, view);
    paintLinkCosts(painter, scene.map, view);
    details.paintAbovePath();
    if (scene.options.spots && scene.link && scene.link->level)
        paintSpots(painter, scene, view);
    paintSearchMarks(painter, scene, view);
    paintWalkers(painter, scene, view);
    paintStops(painter, scene, view);
    paintRulers(painter, scene, view);
    painter.restore();
}

} // namespace pathsmith
