#pragma once

#include "core/level/ClassesAndProperties.h"

namespace pathsmith {

// The words by which levels usually speak of walking.

/// What the properties of a tile, an object or a layer say.
struct PropertyMeaning {
    std::optional<bool> blocks;
    QString blockSelector;      ///< For what blocks.
    QString openSelector;       ///< For what says that it does not block.
    QString walkableSelector;   ///< For what says that it can be walked on, whatever is under it.
    std::optional<double> cost; ///< 0 or less is meant to block.
    QString costSelector;
    bool greatestCostCounts = false; ///< Among layers, as in Grid Engine. Otherwise the topmost.
    QStringList notes;               ///< On values that make no sense.
};

/// Only a tile or a layer has a weight that is a cost, or a cost that blocks.
enum class PropertyOwner : std::uint8_t { Object, TileOrLayer };

PropertyMeaning meaningOf(const ClassesAndProperties &traits, PropertyOwner owner);

/// Whether a property is one that proposed rules go by, or that only names a thing.
bool isKnownProperty(const Property &property);

/// Whether a layer or a group is named like "Walls" or "collision".
bool isBlockingLayerName(const QString &name);
/// Whether it is named like "Wall shadows", and so does not block even in a group that does.
bool isHarmlessLayerName(const QString &name);
/// Whether a class, a value or an object is named like "StoneWall", but not like "WallTorch".
bool isBlockingName(const QString &name);
/// Whether it is named for collision alone, and so is no part of the art.
bool isCollisionName(const QString &name);
/// Whether a thing is named like "Houses" or "water", which block in most games.
bool isLikelyWallName(const QString &name);
/// Whether a thing is named like "player", "coin" or "trigger", which block in hardly any game.
bool isActorOrMarkerName(const QString &name);
/// Whether a layer is named like "Ground" or "Above player", which are walked on or under.
bool isFloorOrOverheadName(const QString &name);
/// Whether a value is named like "ladder", and so can be passed even in a collision layer.
bool isPassableName(const QString &name);

} // namespace pathsmith
