#pragma once

#include "core/base/Progress.h"
#include "core/map/Project.h"

namespace pathsmith {

/// One thing that a route may go to: a place, an object of the level, or a patch of cells.
struct Target {
    QString name;                    ///< Never empty: an unnamed object goes by its class and id.
    Region cells;                    ///< Empty for an object that lies off the map.
    std::optional<Place> place = {}; ///< Set where it was given as one.
    QString objectId = {};
    QString objectClass = {};
    QString objectLevel = {}; ///< Empty except in a world.
    bool isIntended = false;  ///< It is meant to be out of reach.

    /// noCell where it has none.
    CellId firstCell() const { return cells.isEmpty() ? noCell : cells.runs().front().begin; }
    /// Its own place, or that of its first cell. It means nothing where it has no cell.
    Place placeOn(const Shape &shape) const
    {
        return place.value_or(cells.isEmpty() ? Place() : shape.placeOf(firstCell()));
    }
};

/// What a route's goals come to on one map.
struct Targets {
    std::vector<Target> all;
    Need need = Need::Any;
    bool beside = false;
    /// A sentence that names the entries which gave no target. Empty where there are none.
    QString fault = {};
};

using TargetsPtr = std::shared_ptr<const Targets>;

/// What goals are read against, beside the map. It is a snapshot, safe to hand to another thread.
struct TargetSource {
    LevelPtr level = {};
    std::vector<Rule> rules = {};
    Terrains terrains = {}; ///< Those that the rules give, as no unit sees them.
    QStringList intended = {};

    static TargetSource of(const Project &project);
    bool operator==(const TargetSource &) const = default;
};

/// Each target comes once, however many entries give it.
TargetsPtr findTargets(const Map &map, const Goals &goals, const TargetSource &source,
                       const Progress &progress);
/// Whether the project has a level with any object that is no wall.
bool hasObjectTargets(const Project &project);

/// An entry as a flag or a field gives it. Throws an Error for a place outside the map.
GoalEntry parseGoalEntry(const Shape &shape, const QString &text);
QString goalEntryText(const Shape &shape, const GoalEntry &entry);
/// Whether an entry can only be read against a level.
bool needsLevel(const GoalEntry &entry);
QString terrainEntry(const Terrain &terrain);

/// Whether an entry gives this very target, or is a place in it.
bool entryGives(const Project &project, const QString &entry, const Target &target);

} // namespace pathsmith
