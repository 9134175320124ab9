#pragma once

#include "core/map/Terrain.h"

#include <QStringList>

#include <map>
#include <variant>

namespace pathsmith {

/// What a cell of a typed grid says: a number, or a word in lower case. An empty cell says ".".
/// Numbers sort by value, ahead of words.
using CellValue = std::variant<double, QString>;

/// How a grid uses one value, apart from the marks of its start and goal.
struct ValueUse {
    qint64 count = 0;
    qint64 onBorder = 0;
    qint64 asEmptyCell = 0;
    bool isPriced = false; ///< The user has given it a cost.
};

using ValueUses = std::map<CellValue, ValueUse>;

/// The terrain of each value of a grid.
struct GridLegend {
    std::map<CellValue, Terrain> terrains;
    /// Where it cannot be told which value is the wall: those that may be, the likeliest first.
    std::vector<CellValue> wallCandidates;
    QStringList notes;
};

/// Works out from the whole grid whether its numbers are costs or occupancies, and which of its
/// characters is the wall.
GridLegend legendOf(const ValueUses &uses);

/// "%" is the wall, and food, capsules and ghosts stand on the ground.
GridLegend pacManLegendOf(const ValueUses &uses);

/// The terrain of empty cells, and of the start and the goal.
Terrain typedGround();

} // namespace pathsmith
