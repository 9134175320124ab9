#pragma once

#include "core/base/Progress.h"
#include "core/level/Level.h"

namespace pathsmith {

// What a user can choose from when making a rule, and what they are told of the rules.

/// Whether a property's value is short enough to stand in a selector.
bool isOffered(const Property &property);

/// The selectors that a level has something for, the most telling first. Single tiles come last.
QStringList offeredSelectors(const Level &level);

/// A few of those, in a sentence.
QString offerText(const Level &level);

/// What selects the things on a cell, from the topmost down.
QStringList selectorsAt(const Level &level, CellId cell);

/// A picture of something that a selector selects. Null where there is nothing to show.
QImage thumbnailOf(const Level &level, const QString &selector);

/// Such as "3 fences" or "1 door", for what a rule has made.
QString madeText(const Rule &rule, qint64 count);
/// How many levels and doors a world has, and how they are joined.
QString describeWorld(const Project &project);

/// Says which rule blocked how many cells, or that none did, and what no rule uses.
QStringList describeRules(const Project &project);

/// A cell's place as the level's own editor gives it, or in metres. Empty where that is the same.
QString editorPlace(const Project &project, CellId cell);

} // namespace pathsmith
