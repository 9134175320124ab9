#pragma once

#include "core/formats/Format.h"

#include <optional>

namespace pathsmith {

/// Reads a maze with a row for each cell: its "(row, column)", and a 1 under E, W, N and S where
/// that side is open. Nothing for a file with no such heading.
std::optional<Import> readMazeTable(const InputFile &source);

} // namespace pathsmith
