#pragma once

#include "core/io/TextInput.h"

#include <string_view>
#include <vector>

namespace pathsmith {

/// What stands between the cells of a typed grid: a tab, a semicolon, a comma, a space, or 0 where
/// each character is a cell.
char detectSeparator(LineReader lines);

/// A drawing that has a space between each two cells, and spaces for ground too, with the first
/// kind taken out. Nothing for any other text.
std::optional<QByteArray> withoutSpacing(const QByteArray &bytes);

/// A line's cells, trimmed and out of their quotes. Stops after `most`.
void splitCells(std::string_view line, char separator, std::size_t most,
                std::vector<std::string_view> &cells);

} // namespace pathsmith
