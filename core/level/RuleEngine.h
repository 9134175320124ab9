#pragma once

#include "core/base/Progress.h"
#include "core/level/Selector.h"

namespace pathsmith {

/// A rule's place in its list, from 1. 0 is no rule.
using RuleNumber = std::uint16_t;

/// For each cell of a single level, the last of the selectors that selects it. The time hardly
/// depends on how many there are: each layer is passed over once, and again for each selector with
/// exceptions. "near:" selects nothing here, since it depends on what the rules before it block.
std::vector<RuleNumber> lastSelecting(const Level &level, const QStringList &selectors,
                                      const Progress &progress);

/// For each cell, the last of the rules that selects it, "near:" included. None selects the cells
/// between a world's levels.
std::vector<RuleNumber> decidingRules(const Level &level, std::span<const Rule> rules,
                                      const Terrains &terrains, const Progress &progress);

/// What a "near:" selector selects: by the rules before its own, or by all if it is none of them.
Region cellsNearWalls(const Level &level, const QString &selector, std::vector<Rule> rules,
                      const Terrains &terrains, const Progress &progress);

Region selectedCells(const Level &level, const QString &selector, const Progress &progress);

/// The sum of the differences in red, green and blue.
inline int channelDistance(QRgb a, QRgb b)
{
    return std::abs(qRed(a) - qRed(b)) + std::abs(qGreen(a) - qGreen(b))
           + std::abs(qBlue(a) - qBlue(b));
}

inline int chromaOf(QRgb pixel)
{
    const auto [low, high] = std::minmax({qRed(pixel), qGreen(pixel), qBlue(pixel)});
    return high - low;
}

/// An index into `colors`, which must not be empty.
std::size_t nearestColor(const std::vector<QRgb> &colors, QRgb pixel);

inline bool isClear(QRgb pixel)
{
    return qAlpha(pixel) < 128;
}

inline std::span<const QRgb> pixelRow(const QImage &image, int y)
{
    return {reinterpret_cast<const QRgb *>(image.constScanLine(y)), std::size_t(image.width())};
}

} // namespace pathsmith
