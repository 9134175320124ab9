#pragma once

#include "core/formats/Format.h"

#include <optional>

namespace pathsmith {

/// Reads a maze whose walls are lines between its cells: "+--+" and "|", underscores and "|", or
/// box-drawing characters. The walls become fences. Nothing for any other text, and for a drawing
/// whose lines are not evenly spaced.
std::optional<Import> readLineMaze(const InputFile &source);

/// Whether a character is a piece of such a drawing.
bool isLineCharacter(QChar character);

} // namespace pathsmith
