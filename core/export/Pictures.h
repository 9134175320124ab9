#pragma once

#include "core/export/Worksheet.h"
#include "core/map/Project.h"
#include "core/paint/Scene.h"

namespace pathsmith {

/// What to make of a scene. The whole map is shown.
struct PictureOptions {
    static constexpr int narrowest = 16;
    static constexpr int widest = 16'384;
    static constexpr double shortest = 1;
    static constexpr double longest = 120;

    int width = 1200;
    double seconds = 6; ///< The length of a GIF.
    bool legend = true;
    bool story = false;                        ///< The step's number and its sentence.
    AnswerKey answerKey = AnswerKey::Included; ///< Of a worksheet.
};

/// One side of a picture.
struct PicturePane {
    Scene scene;
    QString heading = {};   ///< Written only where there are two.
    CellId pinned = noCell; ///< The best way to it at the scene's step is drawn.
};
using PicturePanes = std::vector<PicturePane>;

/// The picture's size, for so many panes of a map with these bounds. Throws an Error where it would
/// be too large to make.
QSize pictureSize(const QRectF &bounds, int panes, const PictureOptions &options);
QImage renderImage(const PicturePanes &panes, const PictureOptions &options);

/// Writes by the path's extension: .png, .svg or .gif of all the panes; or of the first, a
/// worksheet as .pdf, a .trace.json, or the path as .csv or .json. The scenes need no pyramids.
void exportPanes(PicturePanes panes, const std::optional<RobotFrame> &frame, const QString &path,
                 const PictureOptions &options, Progress &progress);

/// What such a file leaves out of a map. Empty for a picture, which draws it all.
QString exportLoss(const Map &map, const QString &path);

} // namespace pathsmith
