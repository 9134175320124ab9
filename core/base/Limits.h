#pragma once

#include <QtGlobal>

namespace pathsmith {

/// What any file may hold. Each check throws an Error that names the limit.
namespace limits {

constexpr int side = 16'384;
constexpr qint64 cells = qint64(1) << 26;
constexpr qint64 meshTriangles = 2'000'000;
constexpr int terrains = 255;
constexpr double minCost = 0.001;
constexpr double maxCost = 1'000'000;
constexpr qint64 routes = 100'000;
constexpr qint64 targets = 1'000'000; ///< Of one route.
constexpr qint64 units = 64;
constexpr qint64 links = 100'000;
constexpr qint64 fileBytes = qint64(512) << 20;
constexpr double meshCoordinate = 1e9;
/// Past this, a window forgets its oldest undo steps.
constexpr std::size_t undoBytes = std::size_t(256) << 20;
// Of one level.
constexpr qint64 layers = 10'000;
constexpr qint64 objects = 1'000'000;
constexpr qint64 kindsOfTile = 250'000;
constexpr qint64 rules = 10'000;
constexpr int nesting = 64;
// Of one world.
constexpr qint64 levels = 10'000;
constexpr qint64 doors = 100'000;
constexpr qint64 worldBytes = qint64(2) << 30;

/// Takes doubles, so that a header may claim any size without overflow.
void checkGridSize(double width, double height);
void checkMeshTriangles(double count);
void checkTerrains(qint64 count);
void checkCost(double cost);
void checkRoutes(qint64 count);
void checkTargets(qint64 count);
void checkUnits(qint64 count);
void checkLinks(qint64 count);
void checkLinkCost(double cost);
void checkFileBytes(qint64 size);
void checkLayers(qint64 count);
void checkObjects(qint64 count);
void checkKindsOfTile(qint64 count);
void checkRules(qint64 count);
void checkNesting(int depth);
void checkLevels(qint64 count);
void checkDoors(qint64 count);
/// Of all of a world's levels together, with their layers unpacked.
void checkWorldSize(qint64 cellCount, qint64 bytes);

} // namespace limits

} // namespace pathsmith
