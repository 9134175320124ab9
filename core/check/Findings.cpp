#include "core/check/Findings.h"

#include "core/level/world/DoorLinks.h"
#include "core/level/world/World.h"

#include <QFileInfo>
#include <QSet>

namespace pathsmith {

namespace {

QString causeOf(const Map &world, const Door &door, DoorFault fault)
{
    const LevelArea *target = world.shape->levels()->named(door.to);
    const QString place = atLevel(door.arrival, door.to);
    if (fault == DoorFault::NoLevel)
        return (target ? tr("leads to the level %1, which cannot be read")
                       : tr("leads to the level %1, which is not there"))
            .arg(quoted(door.to));
    if (fault == DoorFault::NoObject)
        return door.arrival.isEmpty()
                   ? tr("leads to %1, but nothing there says where it arrives").arg(door.to)
                   : tr("leads to %1, which has nothing called %2")
                         .arg(door.to, quoted(door.arrival));
    if (fault == DoorFault::OffLevel)
        return tr("leads to %1, outside that level of %2 × %3 cells")
            .arg(door.arrival.isEmpty() ? door.to : place, QString::number(target->cells.width()),
                 QString::number(target->cells.height()));
    return tr("leads to %1, which is blocked by %2")
        .arg(world.shape->cellName(door.arrivals.front()),
             world.terrainAt(door.arrivals.front()).title());
}

Finding findingOfDoor(const Map &world, const Door &door, DoorFault fault)
{
    const CellId cell = door.cells.isEmpty() ? noCell : door.cells.runs().front().begin;
    const QString id = u'#' + door.id;
    return {Finding::Kind::BrokenDoor,
            tr("%1, door %2").arg(door.level, id),
            labelOf(fault),
            tr("%1: The door %2 %3.")
                .arg(cell == noCell ? door.level : world.shape->cellName(cell),
                     door.name.isEmpty() ? id : tr("%1 (%2)").arg(id, quoted(door.name)),
                     causeOf(world, door, fault)),
            door.level,
            cell,
            atLevel(id, door.level)};
}

std::optional<Finding> findingOfLevel(const LevelPart &part, const LevelReach *reach)
{
    const QString &name = part.name;
    if (!part.failure.isEmpty())
        return Finding{Finding::Kind::Unreadable, name, tr("cannot be read"),
                       tr("%1: The level cannot be read. %2: %3")
                           .arg(name, QFileInfo(part.file).fileName(), part.failure),
                       name};
    if (reach && reach->cells == 0)
        return Finding{Finding::Kind::Unreached,
                       name,
                       tr("not reached"),
                       tr("%1: No way leads into this level from the start.").arg(name),
                       name,
                       noCell,
                       QStringLiteral("level:") + name};
    if (reach && reach->stranded == reach->cells)
        return Finding{
            Finding::Kind::NoWayBack,
            name,
            tr("no way back"),
            tr("%1: This level can be entered, but no way leads from it back to the start.")
                .arg(name),
            name,
            noCell,
            QStringLiteral("no-way-back:") + name};
    return std::nullopt;
}

} // namespace

std::vector<LevelReach> reachOfLevels(const Shape &shape, const Reach &reach)
{
    std::vector<LevelReach> levels;
    for (std::size_t index = 0; shape.levels() && index < shape.levels()->all().size(); ++index) {
        LevelReach &level = levels.emplace_back();
        shape.grid()->cellsOf(shape.levels()->all()[index].cells).forEach([&](CellId cell) {
            level.cells += reach.reached[cell] ? 1 : 0;
            level.stranded += reach.stranded[cell] ? 1 : 0;
        });
    }
    return levels;
}

std::vector<Finding> findingsOf(const Project &project, std::span<const LevelReach> levels)
{
    std::vector<Finding> findings;
    if (!project.source || !project.source->doors)
        return findings;
    const Level &world = *project.source->level;
    const std::vector<LevelPart> &parts = world.world->parts;
    // From a start that is blocked, nothing is learnt of any level.
    const bool hasStart =
        levels.size() == parts.size() && std::ranges::any_of(levels, &LevelReach::cells);
    for (std::size_t index = 0; index < parts.size(); ++index) {
        if (const std::optional<Finding> finding =
                findingOfLevel(parts[index], hasStart ? &levels[index] : nullptr))
            findings.push_back(*finding);
    }
    for (const Door &door : doorsOf(project)) {
        if (const std::optional<DoorFault> fault = faultOf(project, door))
            findings.push_back(findingOfDoor(project.map, door, *fault));
    }
    QSet<QString> intended;
    for (const QString &item : project.intended)
        intended << item.trimmed().toCaseFolded();
    for (Finding &finding : findings) {
        finding.isIntended =
            !finding.mark.isEmpty() && intended.contains(finding.mark.toCaseFolded());
        finding.sentence = finding.sentence.simplified()
                           + (finding.isIntended ? u' ' + tr("That is intended.") : QString());
    }
    std::ranges::stable_sort(findings, {}, [](const Finding &finding) {
        return std::pair(finding.isIntended, finding.kind);
    });
    return findings;
}

QString findingsSummary(std::span<const Finding> findings)
{
    const std::array<std::pair<QString, QString>, 4> words = {
        {{tr("%1 level cannot be read"), tr("%1 levels cannot be read")},
         {tr("%1 broken door"), tr("%1 broken doors")},
         {tr("%1 level not reached"), tr("%1 levels not reached")},
         {tr("%1 level with no way back"), tr("%1 levels with no way back")}}};
    QStringList parts;
    for (std::size_t kind = 0; kind < words.size(); ++kind) {
        if (const auto count = std::ranges::count_if(findings, [&](const Finding &each) {
                return std::size_t(each.kind) == kind && !each.isIntended;
            }))
            parts << countText(count, words[kind].first, words[kind].second);
    }
    return parts.join(u", ");
}

void setIntended(Project &project, const Finding &finding, bool isIntended)
{
    project.intended.removeIf(
        [&](const QString &item) { return isSameName(item.trimmed(), finding.mark); });
    if (isIntended && !finding.mark.isEmpty())
        project.intended << finding.mark;
}

} // namespace pathsmith
