#pragma once

#include <QByteArray>

#include <optional>

namespace pathsmith {

/// Finds an array of arrays, or of strings, in source code such as Java's, C's or Python's, and
/// gives it as a typed grid. Each row stays on its own line of the text, unless it shares that
/// line.
std::optional<QByteArray> gridInSourceCode(const QByteArray &bytes);

} // namespace pathsmith
