#pragma once

#include "core/solution/Reach.h"

namespace pathsmith {

/// How much of one of a world's levels the start can reach.
struct LevelReach {
    CellId cells = 0;
    CellId stranded = 0; ///< Those among them with no way back to the start.
};

/// One for each level; none where the shape is not a world's.
std::vector<LevelReach> reachOfLevels(const Shape &shape, const Reach &reach);

/// Something that is wrong with a world.
struct Finding {
    enum class Kind : std::uint8_t { Unreadable, BrokenDoor, Unreached, NoWayBack };

    Kind kind;
    QString title;    ///< Such as "Door #12 in cellar".
    QString outcome;  ///< A few words.
    QString sentence; ///< It begins with the place.
    QString level;
    CellId cell = noCell; ///< noCell where it is of a whole level.
    QString mark = {};    ///< What stands for it in the project's `intended`. Empty if nothing can.
    bool isIntended = false;

    /// Whether it makes `reach` and `check` fail.
    bool fails() const { return kind <= Kind::BrokenDoor && !isIntended; }
};

/// In the order of their kinds, with the intended ones last. Without `levels`, only the files and
/// the doors are checked. Empty except in a world that has been read.
std::vector<Finding> findingsOf(const Project &project, std::span<const LevelReach> levels = {});

/// Such as "3 broken doors, 1 level not reached", without the intended ones. Empty for none.
QString findingsSummary(std::span<const Finding> findings);

void setIntended(Project &project, const Finding &finding, bool isIntended);

} // namespace pathsmith
