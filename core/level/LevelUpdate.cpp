#include "core/level/LevelUpdate.h"

#include "core/base/Random.h"
#include "core/level/LevelFencesAndLinks.h"
#include "core/level/LevelShift.h"
#include "core/level/RuleEngine.h"
#include "core/level/Rules.h"
#include "core/level/Targets.h"
#include "core/level/TiedEnds.h"
#include "core/map/Comparison.h"

#include <QSet>

namespace pathsmith {
namespace {

/// A level file does not say on which side it was resized. Where the old reading is plainly found
/// elsewhere in the new one, this is by how much it moved; otherwise nothing.
QPoint findShift(const Grid &from, const Cells &before, const Grid &to, const Cells &after)
{
    constexpr int samples = 2000;
    static constexpr int mostSteps = 64;
    const CellId fewest = std::min(from.cellCount(), to.cellCount());
    if (fewest < 36)
        return {};
    const auto unlikeness = [&](QPoint shift) {
        const QRect both = QRect(QPoint(), from.size()) & QRect(-shift, to.size());
        Random random(1);
        int unlike = 0;
        for (int sample = 0; sample < samples; ++sample) {
            const int x = both.left() + random.below(both.width());
            const int y = both.top() + random.below(both.height());
            unlike +=
                before[from.cellId(x, y)] != after[to.cellId(x + shift.x(), y + shift.y())] ? 1 : 0;
        }
        return unlike;
    };
    const auto shiftsFor = [](int growth) {
        std::vector<int> shifts = {growth, growth / 2};
        for (int step = 0; step < std::min(std::abs(growth), mostSteps); ++step)
            shifts.push_back(growth < 0 ? -step : step);
        return shifts;
    };
    const int unmoved = unlikeness({});
    int least = unmoved < samples / 20 ? 0 : (fewest < 200 ? 1 : unmoved / 10);
    QPoint best;
    for (const int y : shiftsFor(to.height() - from.height())) {
        for (const int x : shiftsFor(to.width() - from.width())) {
            if (const int unlike = least > 0 ? unlikeness({x, y}) : 0; unlike < least) {
                least = unlike;
                best = {x, y};
            }
        }
    }
    return best;
}

/// How the cells of `old` have moved in the new reading of `project`. Adds a note where that is not
/// what the user would expect.
CellShift shiftBetween(const Project &old, const Project &project, QStringList &notes,
                       const Progress &progress)
{
    const Grid &from = requireGrid(*old.map.shape);
    const Level &level = *project.source->level;
    const Cells &before = old.source->reading;
    const Cells &after = project.source->reading;
    const QPoint unmoved = old.source->origin - level.origin;
    std::optional<FoundShift> found;
    if (from.size() == level.grid().size()) {
        found = findShiftAtSameSize(level, before, after, unmoved, progress);
    } else if (unmoved.isNull()) {
        if (const QPoint by = findShift(from, before, level.grid(), after); !by.isNull())
            found = FoundShift{.shift = {by}, .isPlain = true};
    }
    if (!found) {
        if (unmoved.isNull() && from.bounds() != level.shape->bounds())
            notes << tr("The level has another size. Routes and painted cells stay in their "
                        "columns and rows.");
        return {unmoved};
    }
    const QPoint inEditor = found->shift.by - unmoved;
    notes << (found->isPlain
                  ? tr("The level's contents have moved by %1, %2. Routes and painted "
                       "cells went along.")
                  : tr("The level's contents may have been shifted by %1, %2. Routes and "
                       "painted cells stay in their columns and rows."))
                 .arg(inEditor.x())
                 .arg(inEditor.y());
    return found->isPlain ? found->shift : CellShift{unmoved};
}

/// Lays the painted cells of `old` on the new reading. Returns how many fell off the map.
qint64 carryPaint(const Project &old, Project &project, const CellShift &shift)
{
    const Grid &from = requireGrid(*old.map.shape);
    const Grid &to = requireGrid(*project.map.shape);
    LevelSource &source = *project.source;
    source.agreed = {};
    qint64 lost = 0;
    old.source->painted(old.map.cells).forEach([&](CellId cell) {
        const CellId target = to.cellIdOrNone(shift.moved(from.position(cell)));
        if (target == noCell)
            ++lost;
        else if (old.map.cells[cell] == source.reading.at(target))
            source.agreed.append(target);
        else
            project.map.cells[target] = old.map.cells[cell];
    });
    return lost;
}

QStringList carryRoutes(Project &project, const CellShift &shift, EndsOffMap endsOffMap)
{
    const Level &level = *project.source->level;
    const Grid &grid = level.grid();
    QStringList notes;
    QStringList moved;
    moveMarkedPlaces(project, [&](const Place &place) { return shift.moved(place); });
    for (std::size_t index = 0; index < project.routes.size(); ++index) {
        Route &route = project.routes[index];
        for (Place &stop : route.places()) {
            stop = shift.moved(stop);
            if (const NamedObject *named =
                    stop.tiedTo.isEmpty() ? nullptr : objectOf(level, stop)) {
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
            stop = {std::clamp<double>(stop.x, 0, grid.width() - 1),
                    std::clamp<double>(stop.y, 0, grid.height() - 1), stop.tiedTo};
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
Cells readingOf(const Project &project, const Level &level, const Progress &progress)
{
    const std::vector<Rule> &rules = project.source->rules;
    const std::vector<RuleNumber> last =
        decidingRules(level, rules, project.map.terrains, progress);
    Cells cells(std::ssize(last));
    std::ranges::transform(last, cells.begin(),
                           [&, ground = groundTerrain(project.map.terrains)](RuleNumber rule) {
                               return rule == 0 ? ground : rules[rule - 1].terrain;
                           });
    return cells;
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
        cells += walkAlike(saved.map.terrains[before[cell]],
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
    adoptProposals(project);
    // On the very same shape, the selection and the pinned cell stay.
    if (!project.map.shape || project.map.shape->toJson() != level->shape->toJson())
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
    const CellShift shift = shiftBetween(old, project, notes, progress);
    project.source->drift += shift.by;
    if (const qint64 lost = carryPaint(old, project, shift); lost > 0)
        notes << countText(lost, tr("%1 painted cell fell outside the map."),
                           tr("%1 painted cells fell outside the map."));
    for (std::size_t index = 0; const Rule &rule : project.source->rules) {
        const bool isIdle = project.source->counts[index] + project.source->made[index] == 0;
        if (isIdle && rule.proposedAs.isEmpty() && !selectsAny(project, rule.selector, progress))
            notes
                << tr("Your rule %1 selects nothing in the level as it is now.").arg(rule.selector);
        ++index;
    }
    return notes + carryFencesAndLinks(old, project, shift)
           + carryRoutes(project, shift, endsOffMap);
}

} // namespace pathsmith
