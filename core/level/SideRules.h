#pragma once

#include "core/level/ClassesAndProperties.h"

#include <QList>
#include <QPoint>

#include <optional>

namespace pathsmith {

/// What a tile's or an object's properties say of its sides. A side is a direction, such as (-1, 0)
/// for the left and (1, 1) for down and right.
struct SideRules {
    QList<QPoint> noEntry;
    std::optional<QList<QPoint>> onlyEntries;
    std::optional<QList<QPoint>> onlyExits;

    static SideRules of(const ClassesAndProperties &traits);

    bool listsOpenSides() const { return onlyEntries || onlyExits; }
    bool closesAny() const { return !noEntry.isEmpty() || listsOpenSides(); }
    bool admits(QPoint side) const
    {
        return !noEntry.contains(side) && (!onlyEntries || onlyEntries->contains(side));
    }
    bool releases(QPoint side) const { return !onlyExits || onlyExits->contains(side); }
};

} // namespace pathsmith
