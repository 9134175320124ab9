#pragma once

#include "core/formats/Format.h"
#include "core/map/SquareGrid.h"

#include <QImage>

namespace pathsmith {

/// A picture, one cell to a pixel.
Format imageFormat();

/// A ROS occupancy map: a YAML file that describes a picture.
Format rosFormat();

/// A map of squares from a picture. `classify(pixel)` gives a number below 256, and
/// `terrainOf(number)` its terrain. The terrains in use are listed in the order of their numbers.
template <class Classify, class TerrainOf>
Map mapFromPixels(const QImage &image, Progress &progress, const Classify &classify,
                  const TerrainOf &terrainOf)
{
    Map map = {std::make_shared<SquareGrid>(image.size()),
               {},
               Cells(qsizetype(image.width()) * image.height())};
    TerrainId *cell = map.cells.data();
    for (int y = 0; y < image.height(); ++y) {
        progress.report(y, image.height());
        const auto *pixels = reinterpret_cast<const QRgb *>(image.constScanLine(y));
        cell = std::transform(pixels, pixels + image.width(), cell,
                              [&](QRgb pixel) { return TerrainId(classify(pixel)); });
    }
    const std::array<bool, 256> used = map.terrainsInUse();
    std::array<TerrainId, 256> idOf = {};
    for (int number = 0; number < 256; ++number) {
        if (used[number])
            idOf[number] = addTerrain(map.terrains, terrainOf(number));
    }
    for (TerrainId &each : map.cells)
        each = idOf[each];
    return map;
}

} // namespace pathsmith
