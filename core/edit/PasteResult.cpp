#include "core/edit/PasteResult.h"

#include "core/base/Limits.h"
#include "core/level/TargetMarks.h"

namespace pathsmith {
namespace {

/// A pasted link may be for units that this project does not have yet.
void adoptUnits(Project &project, DetachedFencesAndLinks &fencesAndLinks)
{
    for (auto &[link, ends] : fencesAndLinks.spans) {
        link.madeBy.clear();
        for (QString &name : link.units ? std::span(*link.units) : std::span<QString>()) {
            if (!findUnit(project.units, name))
                project.units.push_back({name});
            name = findUnit(project.units, name)->name;
        }
    }
    limits::checkUnits(std::ssize(project.units));
}

} // namespace

PasteResult pasted(Project project, const CellClip &clip, const std::optional<CellClip> &lifted,
                   const Region &source, const Progress &progress)
{
    const Shape &shape = *project.map.shape;
    CellPatch patch = clip.patchOn(shape, progress);
    adoptTerrains(clip.map.terrains, project.map.terrains, patch.terrains);
    DetachedFencesAndLinks fencesAndLinks = clip.fencesAndLinks.mapped(clip.placement);
    Map &map = project.map;
    map.fences = map.fences.without(map.fences.touching(shape, source));
    // The clip replaces what lies wholly under it.
    std::vector<DirectedEdge> covered;
    for (const DirectedEdge crossing : map.fences.all()) {
        if (patch.region.contains(crossing.cell()) && patch.region.contains(crossing.target(shape)))
            covered.push_back(crossing);
    }
    map.fences = map.fences.without(Fences::of(std::move(covered)));
    if (lifted) {
        for (Route &route : project.routes) {
            for (Place &stop : route.places())
                stop = clip.carried(stop, *lifted, shape).value_or(stop);
        }
        moveMarkedPlaces(project, shape, [&](const Place &place) {
            return clip.carried(place, *lifted, shape).value_or(place);
        });
        for (Link &link : map.links) {
            for (Place *end : {&link.from, &link.to})
                *end = clip.carried(*end, *lifted, shape).value_or(*end);
        }
        fencesAndLinks.spans.clear();
    }
    adoptUnits(project, fencesAndLinks);
    const QString loss = fencesAndLinks.layOn(map, progress);
    return {std::move(project), std::move(patch), loss};
}

} // namespace pathsmith
