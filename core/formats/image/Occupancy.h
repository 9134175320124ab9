#pragma once

#include "core/map/Terrain.h"

namespace pathsmith {

/// A robot's occupancy runs from 0 for free to 100 for occupied, as in ROS.
namespace occupancy {
constexpr int clear = 0;
constexpr int occupied = 100;
constexpr int unknown = 101;
} // namespace occupancy

/// Free costs 1, a graded cell 1 plus a tenth of its occupancy, and the other two are blocked.
Terrain terrainOfOccupancy(int value);

/// The nearest occupancy. A terrain called "Unknown" is unknown, whether or not it is blocked.
int occupancyOfTerrain(const Terrain &terrain);

} // namespace pathsmith
