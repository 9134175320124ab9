#pragma once

#include <QPointF>
#include <QString>

#include <cstdint>
#include <limits>
#include <optional>

namespace pathsmith {

/// A cell's index in its map: row by row on a grid, the triangle's number on a mesh.
using CellId = std::uint32_t;
constexpr CellId noCell = std::numeric_limits<CellId>::max();

/// An index into a map's terrains.
using TerrainId = std::uint8_t;
/// Stands where there is no terrain, such as around the cells of a stamp.
constexpr TerrainId noTerrain = 255;

/// Bit i is set where a cell's move i is meant.
using MoveMask = std::uint16_t;

/// The floors that are on show: the cells whose middles lie between two heights.
struct HeightRange {
    double low = -std::numeric_limits<double>::infinity();
    double high = std::numeric_limits<double>::infinity();

    bool operator==(const HeightRange &) const = default;
};

/// Where a route end is, as files and flags give it: column and row on a grid, a point on a mesh.
struct Place {
    double x = 0;
    double y = 0;
    /// The object of a linked level that it follows; empty for most.
    QString tiedTo = {};
    /// Chooses between floors. Without it, a point means the highest.
    std::optional<double> height = {};

    bool operator==(const Place &) const = default;
};

} // namespace pathsmith
