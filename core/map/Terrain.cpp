#include "core/map/Terrain.h"

#include "core/base/Limits.h"
#include "core/base/Text.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <string_view>

namespace pathsmith {

Terrain Terrain::open(char32_t symbol, const QString &name, double cost, QColor color)
{
    return {.symbol = symbol,
            .name = name,
            .cost = cost,
            .color = color.isValid() ? QColor(color.rgb()) : colorForCost(cost),
            .unknown = {}};
}

Terrain Terrain::wall(char32_t symbol, const QString &name, QColor color)
{
    return {.symbol = symbol,
            .name = name,
            .blocked = true,
            .color = QColor(color.isValid() ? color.rgb() : 0x39404a),
            .unknown = {}};
}

/// They differ in lightness as well as in hue, so that colour-blind people can tell them apart.
Terrains defaultTerrains()
{
    return {
        Terrain::open(U'=', tr("Road"), 0.5, QColor(0xfff7e8)),
        Terrain::open(U'.', tr("Grass"), 1, QColor(0xd6e4b4)),
        Terrain::open(U'f', tr("Forest"), 3, QColor(0x8cbc86)),
        Terrain::open(U's', tr("Swamp"), 5, QColor(0xb38a5a)),
        Terrain::open(U'~', tr("Water"), 8, QColor(0xa6c8fa)),
        Terrain::wall(U'#', tr("Wall")),
    };
}

QColor colorForCost(double cost)
{
    // Stops at the costs 0.25, 1, 4, 16, 64 and 256.
    static constexpr std::array<QRgb, 6> stops = {0xfbf5e6, 0xd6e4b4, 0x8cbc86,
                                                  0xb9a06c, 0xb08368, 0x8d6670};
    const double at = std::clamp(std::log2(cost) / 2 + 1, 0.0, 4.999);
    const QColor low(stops[std::size_t(at)]);
    const QColor high(stops[std::size_t(at) + 1]);
    const auto mix = [&](int a, int b) {
        return int(std::lround(std::lerp(a, b, at - std::floor(at))));
    };
    return {mix(low.red(), high.red()), mix(low.green(), high.green()),
            mix(low.blue(), high.blue())};
}

QColor distinctColor(int index)
{
    return QColor::fromHsl((25 + index * 137) % 360, 105, 195 - index % 3 * 15).rgb();
}

TerrainId groundTerrain(const Terrains &terrains)
{
    const auto best = std::ranges::min_element(terrains, {}, [](const Terrain &terrain) {
        return std::pair(terrain.blocked, std::abs(std::log(terrain.cost)));
    });
    return TerrainId(best - terrains.begin());
}

TerrainId addTerrain(Terrains &terrains, Terrain terrain)
{
    limits::checkTerrains(qint64(terrains.size()) + 1);
    const auto usable = [&](char32_t symbol) {
        return QChar::isPrint(symbol) && !QChar::isSpace(symbol)
               && std::ranges::find(terrains, symbol, &Terrain::symbol) == terrains.end();
    };
    constexpr std::u32string_view spare =
        U"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";
    constexpr char32_t firstAccented = U'Ā';
    for (std::size_t next = 0; !usable(terrain.symbol); ++next)
        terrain.symbol =
            next < spare.size() ? spare[next] : char32_t(firstAccented + next - spare.size());
    terrains.push_back(std::move(terrain));
    return TerrainId(terrains.size() - 1);
}

void adoptTerrains(const Terrains &foreign, Terrains &terrains, std::span<TerrainId> ids)
{
    const auto adopt = [&](const Terrain &terrain) {
        auto twin = std::ranges::find(terrains, terrain);
        if (twin == terrains.end()) {
            twin = std::ranges::find_if(terrains, [&](const Terrain &other) {
                return other.title() == terrain.title() && other.blocked == terrain.blocked
                       && other.cost == terrain.cost;
            });
        }
        return twin == terrains.end() ? addTerrain(terrains, terrain)
                                      : TerrainId(twin - terrains.begin());
    };
    std::array<TerrainId, 256> adopted = {};
    adopted.fill(noTerrain);
    for (TerrainId &id : ids) {
        if (adopted[id] == noTerrain)
            adopted[id] = adopt(foreign[id]);
        id = adopted[id];
    }
}

Terrain gapTerrain()
{
    return Terrain::wall(U'`', tr("Between levels"), QColor(0xd9dde3));
}

TerrainId findGapTerrain(const Terrains &terrains)
{
    const auto found =
        std::ranges::find_if(terrains, [name = gapTerrain().name](const Terrain &each) {
            return each.blocked && each.name == name;
        });
    return found == terrains.end() ? noTerrain : TerrainId(found - terrains.begin());
}

} // namespace pathsmith
