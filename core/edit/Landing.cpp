#include "core/edit/Landing.h"

#include "core/base/Limits.h"

namespace pathsmith {
namespace {

/// A pasted link may be for units that this project does not have yet.
void adoptUnits(Project &project, Traffic &traffic)
{
    for (auto &[link, ends] : traffic.spans) {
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

Landing land(Project project, const Clip &clip, const std::optional<Clip> &lifted,
             const Region &source, const Progress &progress)
{
    const Shape &shape = *project.map.shape;
    Patch patch = clip.patchOn(shape, progress);
    adoptTerrains(clip.map.terrains, project.map.terrains, patch.terrains);
    Traffic traffic = clip.traffic.mapped(clip.placement);
    Map &map = project.map;
    map.fences = map.fences.without(map.fences.touching(shape, source));
    // The clip replaces what lies wholly under it.
    std::vector<Passage> covered;
    for (const Passage passage : map.fences.all()) {
        if (patch.region.contains(passage.cell()) && patch.region.contains(passage.target(shape)))
            covered.push_back(passage);
    }
    map.fences = map.fences.without(Fences::of(std::move(covered)));
    if (lifted) {
        for (Route &route : project.routes) {
            for (Place &stop : route.stops)
                stop = clip.carried(stop, *lifted, shape).value_or(stop);
        }
        for (Link &link : map.links) {
            for (Place *end : {&link.from, &link.to})
                *end = clip.carried(*end, *lifted, shape).value_or(*end);
        }
        traffic.spans.clear();
    }
    adoptUnits(project, traffic);
    const QString loss = traffic.layOn(map, progress);
    return {std::move(project), std::move(patch), loss};
}

} // namespace pathsmith
