#pragma once

#include "core/formats/Format.h"

namespace pathsmith {

/// Costs with commas between them. It reads whatever typedGridFormat() reads.
Format csvFormat();
Format typedGridFormat();

/// Reads a grid that somebody typed, or copied out of a spreadsheet.
Import readTypedGrid(const InputFile &source);

} // namespace pathsmith
