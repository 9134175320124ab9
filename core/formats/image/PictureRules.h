#pragma once

#include "core/base/Progress.h"
#include "core/formats/image/Tones.h"
#include "core/level/Level.h"

namespace pathsmith {

/// Fills the palette and the proposals of a level that has its pixels, and adds to its notes.
///
/// A picture of walls and ground gets a threshold: between `tones`, where those are known already.
/// One of a few colours gets a terrain for each, and any other is read in bands of lightness.
void proposePictureRules(Level &level, std::optional<Tones> tones, const Progress &progress);

/// For a project whose rules part a picture into dark and light, one of them blocked: whether that
/// is the light. Nothing for any other project.
std::optional<bool> blocksLightPixels(const Project &project);

/// Swaps the terrains of the dark and the light in such a project, by rules of the user's own.
void swapWallsAndGround(Project &project, const Progress &progress);

} // namespace pathsmith
