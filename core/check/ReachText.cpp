#include "core/check/ReachText.h"

#include "core/level/AvailableSelectors.h"
#include "core/level/LevelFencesAndLinks.h"
#include "core/level/RuleEngine.h"

namespace pathsmith {

namespace {

QString byRule(const Rule &rule)
{
    return tr("by the rule %1").arg(rule.selector);
}

QStringList blockedCellLines(const Project &project, const std::vector<CellId> &cells,
                             const Progress &progress)
{
    const LevelSource *source =
        project.source && project.source->level ? &*project.source : nullptr;
    std::vector<RuleNumber> last;
    Region painted;
    if (source && !cells.empty()) {
        last = decidingRules(*source->level, source->rules, project.map.terrains, progress);
        painted = source->painted(project.map.cells);
    }
    QStringList lines;
    for (const CellId cell : cells) {
        QString line = placeInEditor(project, cell) + QStringLiteral(": ")
                       + project.map.terrainAt(cell).title();
        if (painted.contains(cell))
            line += QStringLiteral(", ") + tr("painted over the level");
        else if (source && last[cell] > 0)
            line += QStringLiteral(", ") + byRule(source->rules[last[cell] - 1]);
        lines << line;
    }
    return lines;
}

QStringList fenceLines(const Project &project, const std::vector<DirectedEdge> &fences,
                       const Progress &progress)
{
    const LevelSource *source =
        project.source && project.source->level ? &*project.source : nullptr;
    std::vector<Fences> ofRule;
    if (source && !fences.empty()) {
        QStringList selectors;
        for (const Rule &rule : source->rules)
            selectors << (project.map.terrains[rule.terrain].blocked ? rule.selector : QString());
        ofRule = fencesSelected(*source->level, selectors, progress);
    }
    QStringList lines;
    for (const DirectedEdge fence : fences) {
        QString line = tr("%1: a fence toward %2")
                           .arg(placeInEditor(project, fence.cell()),
                                placeInEditor(project, fence.target(*project.map.shape)));
        const auto rule = std::find_if(ofRule.rbegin(), ofRule.rend(),
                                       [&](const Fences &own) { return own.bars(fence); });
        if (source && source->fences.bars(fence) && rule != ofRule.rend())
            line +=
                QStringLiteral(", ") + byRule(source->rules[std::size_t(ofRule.rend() - rule - 1)]);
        else if (source && !source->fences.bars(fence))
            line += QStringLiteral(", ") + tr("drawn over the level");
        lines << line;
    }
    return lines;
}

} // namespace

QString placeInEditor(const Project &project, CellId cell)
{
    if (cell == noCell)
        return tr("off the map");
    const QString own = editorPlace(project, cell);
    return own.isEmpty() ? project.map.shape->cellName(cell) : own;
}

QString titleOf(const Target &target)
{
    const QString id = u'#' + target.objectId;
    if (target.objectId.isEmpty() || target.name.endsWith(id))
        return target.name.simplified();
    return QStringLiteral("%1 (%2)")
        .arg(target.name, (target.objectClass + u' ' + id).trimmed())
        .simplified();
}

QStringList unreachedLines(const Project &project, const Targets &targets,
                           std::span<const std::uint32_t> indices)
{
    QStringList lines;
    for (const std::uint32_t index : indices) {
        const Target &target = targets.all[index];
        const bool isBarePlace = target.place && target.place->tiedTo.isEmpty();
        const QString place = isBarePlace && project.map.shape->placesArePoints()
                                  ? target.name
                                  : placeInEditor(project, target.firstCell());
        lines << (target.isIntended ? tr("%1: %2 cannot be reached, as intended")
                                    : tr("%1: %2 cannot be reached"))
                     .arg(place, isBarePlace ? tr("this goal") : titleOf(target));
    }
    return lines;
}

std::optional<Barrier> barrierOf(const Query &query, const Solution &solution,
                                 const Progress &progress)
{
    const Graph &graph = solution.graph();
    std::vector<CellId> stops;
    for (const Place &stop : query.stopsBeforeGoal())
        stops.push_back(graph.shape().cellOf(stop));
    if (std::ranges::count(stops, noCell) > 0)
        return std::nullopt;
    const TargetsPtr targets =
        solution.targets ? solution.targets : query.targetsOn(graph.map(), progress);
    return findBarrier(graph, stops, *targets, progress);
}

QString barrierSummary(const std::optional<Barrier> &barrier)
{
    if (!barrier)
        return tr("Opening cells or fences would give no path.");
    if (barrier->isEmpty())
        return tr("Nothing is in the way, but the agent is too wide.");
    const QString cells = cellsText(std::ssize(barrier->cells));
    const QString fences = fencesText(std::ssize(barrier->fences));
    if (barrier->cells.empty() || barrier->fences.empty())
        return tr("In the way: %1.").arg(barrier->cells.empty() ? fences : cells);
    return tr("In the way: %1 and %2.").arg(cells, fences);
}

QStringList barrierLines(const Project &project, const Barrier &barrier, const Progress &progress)
{
    return blockedCellLines(project, barrier.cells, progress)
           + fenceLines(project, barrier.fences, progress);
}

} // namespace pathsmith
