#include "core/level/LevelUpdate.h"

#include "core/level/CellMoves.h"
#include "core/level/LevelFencesAndLinks.h"
#include "core/level/RuleEngine.h"
#include "core/level/Rules.h"
#include "core/level/TargetMarks.h"
#include "core/level/TiedEnds.h"
#include "core/level/world/DoorLinks.h"
#include "core/level/world/Doors.h"
#include "core/map/Comparison.h"
#include "core/map/LevelAreas.h"

#include <QSet>

namespace pathsmith {
namespace {

/// Lays the painted cells of `old` on the new reading. Returns how many fell off the map.
qint64 carryPaint(const Project &old, Project &project, const CellMoves &moves)
{
    const Grid &from = requireGrid(*old.map.shape);
    const Grid &to = requireGrid(*project.map.shape);
    LevelSource &source = *project.source;
    source.agreed = {};
    qint64 lost = 0;
    old.source->painted(old.map.cells).forEach([&](CellId cell) {
        const CellId target = to.cellIdOrNone(moves.moved(from.position(cell)));
        if (target == noCell)
            ++lost;
        else if (old.map.cells[cell] == source.reading.at(target))
            source.agreed.append(target);
        else
            project.map.cells[target] = old.map.cells[cell];
    });
    return lost;
}

QStringList carryRoutes(const Project &old, Project &project, const CellMoves &moves,
                        EndsOffMap endsOffMap)
{
    const Level &level = *project.source->level;
    const Grid &grid = level.grid();
    QStringList notes;
    QStringList moved;
    moveMarkedPlaces(project, *old.map.shape,
                     [&](const Place &place) { return moves.moved(place); });
    for (std::size_t index = 0; index < project.routes.size(); ++index) {
        Route &route = project.routes[index];
        for (Place &stop : route.places()) {
            const Place inside = moves.movedInside(stop);
            if (const QString gone = moves.goneLevelOf(stop); !gone.isEmpty())
                notes << tr("The route %1 has an end in the level %2, which is gone.")
                             .arg(quoted(route.title(index)), quoted(gone));
            stop = moves.moved(stop);
            const std::optional<NamedObject> named =
                stop.tiedTo.isEmpty() ? std::nullopt : objectOf(level, stop);
            if (named) {
                const Place place = grid.placeAt(named->point);
                stop = {place.x, place.y, stop.tiedTo};
            }
            if (grid.cellOf(stop) != noCell)
                continue;
            if (endsOffMap == EndsOffMap::Leave) {
                notes << tr("The route %1 has an end that the level has left behind.")
                             .arg(quoted(route.title(index)));
                continue;
            }
            stop = named ? Place{std::clamp<double>(stop.x, 0, grid.width() - 1),
                                 std::clamp<double>(stop.y, 0, grid.height() - 1), stop.tiedTo}
                         : inside;
            moved << quoted(route.title(index));
        }
        if (const QString broken = missingObjectNote(project, route);
            !broken.isEmpty() && notes.size() < 3)
            notes << tr("An end of %1 stays where it was: %2.")
                         .arg(quoted(route.title(index)), broken);
    }
    moved.removeDuplicates();
    if (!moved.isEmpty())
        notes << tr("Ends of %1 fell outside the map, and moved to the nearest cell.")
                     .arg(listText(moved, 3));
    return notes;
}

/// What a project's rules, just as they are, make of a level.
Cells readingOf(Project project, const Level &level, const Progress &progress)
{
    project.source->level = LevelPtr(LevelPtr(), &level);
    return readByRules(project, progress);
}

/// The selectors of the proposed rules that `a` has and `b` has not.
QStringList proposalsOnlyIn(const Project &a, const Project &b)
{
    QSet<QString> others;
    for (const Rule &rule : b.source->rules)
        others << rule.selector;
    QStringList selectors;
    for (const Rule &rule : a.source->rules) {
        if (!rule.proposedAs.isEmpty() && !others.contains(rule.selector))
            selectors << rule.selector;
    }
    return selectors;
}

/// Tells of the cells and fences that differ only because the rules are not those that were saved.
QStringList newProposalNotes(const Project &saved, const Project &project, const Progress &progress)
{
    if (saved.source->rules == project.source->rules)
        return {};
    Project bySavedRules = saved;
    bySavedRules.source->level = project.source->level;
    bySavedRules.map.shape = project.map.shape;
    const Cells before = readByRules(bySavedRules, progress);
    qint64 cells = 0;
    for (qsizetype cell = 0; cell < before.size(); ++cell)
        cells += walkAlike(bySavedRules.map.terrains[before[cell]],
                           project.map.terrains[project.source->reading[cell]])
                     ? 0
                     : 1;
    const qint64 fences = symmetricDifference(bySavedRules.source->fences, project.source->fences)
                              .count(*project.map.shape);
    if (cells + fences == 0)
        return {};
    QString changed = cells > 0 ? cellsText(cells) : fencesText(fences);
    if (cells > 0 && fences > 0)
        changed = tr("%1 and %2").arg(changed, fencesText(fences));
    QString note = tr("The proposed rules are not those that this project was saved with, and that "
                      "changes %1.")
                       .arg(changed);
    if (const QStringList added = proposalsOnlyIn(project, saved); !added.isEmpty())
        note += tr(" New: %1.").arg(listText(added, 3));
    if (const QStringList gone = proposalsOnlyIn(saved, project); !gone.isEmpty())
        note += tr(" Gone: %1.").arg(listText(gone, 3));
    return {note};
}

/// Leaves the project with the level's shape and its bare reading.
void takeLevel(Project &project, const LevelPtr &level, const Progress &progress)
{
    LevelSource &source = *project.source;
    source.level = level;
    source.file = level->files.front().path;
    source.levelName = level->name;
    source.cellSize = level->cellSize;
    source.origin = level->origin;
    source.isWorld = level->world != nullptr;
    // Doors whose levels are all gone no longer look like doors, and must not pass for that.
    for (Rule &rule : source.rules) {
        if (level->world && !doorPropertiesOf(std::span(&rule, 1)).isEmpty()
            && std::ranges::count(level->proposals, rule.selector, &ProposedRule::selector) == 0)
            rule.proposedAs.clear();
    }
    adoptProposals(project);
    // On the very same shape, the selection and the pinned cell stay.
    const auto areasOn = [](const Shape &shape) {
        return shape.levels() ? shape.levels()->all() : std::vector<LevelArea>();
    };
    if (!project.map.shape || project.map.shape->toJson() != level->shape->toJson()
        || areasOn(*project.map.shape) != areasOn(*level->shape))
        project.map.shape = level->shape;
    project.map.cells = source.reading = readByRules(project, progress);
    project.map.fences = source.fences;
    project.frame = level->frame;
}

} // namespace

Project projectOf(const LevelPtr &level, const Progress &progress)
{
    Project project;
    project.source.emplace();
    takeLevel(project, level, progress);
    project.map.links = linksWithDoors(project);
    return project;
}

bool readsAsSaved(const Project &saved, const Level &level, const Progress &progress)
{
    return readingOf(saved, level, progress) == saved.source->reading;
}

QStringList updateToLevel(Project &project, const LevelPtr &level, EndsOffMap endsOffMap,
                          const Progress &progress)
{
    const Project old = project;
    takeLevel(project, level, progress);

    QStringList notes =
        old.source->level ? QStringList() : newProposalNotes(old, project, progress);
    const CellMoves moves(old, project, notes, progress);
    project.source->drift += moves.drift();
    if (const qint64 lost = carryPaint(old, project, moves); lost > 0)
        notes << countText(lost, tr("%1 painted cell fell outside the map."),
                           tr("%1 painted cells fell outside the map."));
    for (std::size_t index = 0; const Rule &rule : project.source->rules) {
        const bool isIdle = project.source->counts[index] + project.source->made[index] == 0;
        if (isIdle && rule.proposedAs.isEmpty() && !selectsAny(project, rule.selector, progress))
            notes
                << tr("Your rule %1 selects nothing in the level as it is now.").arg(rule.selector);
        ++index;
    }
    notes += carryFencesAndLinks(old, project, moves);
    project.map.links = linksWithDoors(project);
    return notes + carryRoutes(old, project, moves, endsOffMap);
}

} // namespace pathsmith
