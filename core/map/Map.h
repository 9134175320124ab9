#pragma once

#include "core/map/Fences.h"
#include "core/map/Link.h"
#include "core/map/Shape.h"
#include "core/map/Terrain.h"

#include <QList>

#include <array>

namespace pathsmith {

/// One terrain for each cell. Copies share their memory until one of them is written to, so a
/// snapshot costs nothing.
using Cells = QList<TerrainId>;

struct Map {
    ShapePtr shape;
    Terrains terrains;
    Cells cells;
    Fences fences = {};
    Links links = {};
    /// Whose costs the terrains have, and so which links are open. Empty in a project's own map.
    QString unit = {};

    /// A map that is all ground.
    static Map blank(ShapePtr shape, Terrains terrains = defaultTerrains());

    const Terrain &terrainAt(CellId cell) const { return terrains[cells[cell]]; }
    bool isBlocked(CellId cell) const { return terrainAt(cell).blocked; }

    /// For each terrain, whether any cell has it.
    std::array<bool, 256> terrainsInUse() const;

    /// The cells, for writing. They are copied first if a snapshot shares them.
    TerrainId *ownCells();
    void fill(const Region &region, TerrainId terrain);

    bool hasSameFencesAndLinks(const Map &other) const
    {
        return fences == other.fences && links == other.links && unit == other.unit;
    }
    /// The cells that are not as in another map of the same shape. Nothing if there are more than
    /// `most`.
    std::optional<Region> cellsUnlike(const Map &other, CellId most) const;
    /// Whether the two hold the very same cells in memory, which proves them equal at no cost.
    bool sharesCellsWith(const Map &other) const
    {
        return shape == other.shape && cells.constData() == other.cells.constData();
    }
};

} // namespace pathsmith
