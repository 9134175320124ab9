#pragma once

#include "core/map/Cell.h"

#include <QColor>
#include <QJsonObject>

#include <span>
#include <vector>

namespace pathsmith {

struct Terrain {
    char32_t symbol = U'.';
    QString name;    ///< May be empty.
    double cost = 1; ///< Kept while blocked, for when it opens again.
    bool blocked = false;
    QColor color;
    QJsonObject unknown; ///< Keys of the file that this version does not know.

    QString symbolText() const { return QStringView(QChar::fromUcs4(symbol)).toString(); }
    /// The name, or the symbol where there is none.
    QString title() const { return name.isEmpty() ? symbolText() : name; }

    static Terrain open(char32_t symbol, const QString &name, double cost, QColor color = {});
    static Terrain wall(char32_t symbol, const QString &name, QColor color = {});

    bool operator==(const Terrain &) const = default;
};

using Terrains = std::vector<Terrain>;

/// Road, Grass, Forest, Swamp, Water and Wall.
Terrains defaultTerrains();

/// The places of the default terrains in their list.
namespace standard {
constexpr TerrainId road = 0;
constexpr TerrainId grass = 1;
constexpr TerrainId forest = 2;
constexpr TerrainId swamp = 3;
constexpr TerrainId water = 4;
constexpr TerrainId wall = 5;
} // namespace standard

/// A colour for a terrain that came without one: the dearer, the deeper.
QColor colorForCost(double cost);

/// A soft colour that differs from those of nearby indices.
QColor distinctColor(int index);

/// What erasing leaves: the open terrain whose cost is nearest to 1.
TerrainId groundTerrain(const Terrains &terrains);

/// What the cells between a world's levels are.
Terrain gapTerrain();
/// noTerrain where the list does not have it.
TerrainId findGapTerrain(const Terrains &terrains);

/// Appends a terrain, under another symbol if its own is taken or cannot be printed.
/// Throws an Error past the limit.
TerrainId addTerrain(Terrains &terrains, Terrain terrain);

/// Turns ids of `foreign` into ids of `terrains`, adding any terrain that has no twin there.
void adoptTerrains(const Terrains &foreign, Terrains &terrains, std::span<TerrainId> ids);

} // namespace pathsmith
