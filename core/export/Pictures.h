#pragma once

#include "core/paint/Scene.h"

#include <QImage>

namespace pathsmith {

/// What to make of a scene. The whole map is shown, with its legend.
struct PictureOptions {
    static constexpr int narrowest = 16;
    static constexpr int widest = 16'384;
    static constexpr double shortest = 1;
    static constexpr double longest = 120;

    int width = 1200;
    double seconds = 6; ///< The length of a GIF.
};

/// The picture's size for a width. Throws an Error where it would be too large to make.
QSize pictureSize(const QRectF &bounds, int width, bool withLegend);

QImage renderImage(const Scene &scene, int width);

/// Writes a scene by the path's extension: .png, .svg, .gif, .trace.json, or the path as .csv or
/// .json.
void exportScene(const Scene &scene, const std::optional<WorldFrame> &world, const QString &path,
                 const PictureOptions &options, Progress &progress);

/// What such a file leaves out of a map. Empty for a picture, which draws it all.
QString exportLoss(const Map &map, const QString &path);

} // namespace pathsmith
