#pragma once

#include "core/level/world/World.h"

namespace pathsmith {

/// Where a level lies in its editor.
struct EditorPlace {
    QString plane; ///< Levels lie beside each other only if this is the same: a file, and a depth.
    QPointF pixels;
    bool opensBorders = false;
};

/// Gives each part its place on one grid of the tiling of `model`, and returns that grid's size.
/// Levels keep their editor's places where those do not overlap, with wide gaps made narrow. The
/// others are packed beside them, and touch nothing.
QSize layOutLevels(std::vector<LevelPart> &parts,
                   const std::vector<std::optional<EditorPlace>> &places, const Grid &model,
                   QStringList &notes);

/// The fences that keep touching levels apart. `opens` has a flag for each of the grid's levels.
Fences bordersOf(const Grid &grid, const std::vector<bool> &opens);

} // namespace pathsmith
