#pragma once

#include "core/base/Progress.h"
#include "core/level/Level.h"

namespace pathsmith {

/// The doors that the "door:" rules make of a world, level by level. Each rule's number of doors
/// goes into `counts`. Where several rules make one door, the last counts.
DoorsPtr findDoors(const Level &world, std::span<const Rule> rules, std::span<qint64> counts,
                   const Progress &progress);

/// Whether the numbers of the doors of these properties only make sense as pixels.
bool doorsAreInPixels(const World &world, const QStringList &properties);

/// The properties that a list has "door:" rules for.
QStringList doorPropertiesOf(std::span<const Rule> rules);
QString doorSelector(const QString &property);

} // namespace pathsmith
