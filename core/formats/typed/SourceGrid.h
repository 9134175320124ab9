#pragma once

#include <QByteArray>
#include <QStringList>

#include <optional>

namespace pathsmith {

/// Finds an array of arrays, or of strings, in source code such as Java's, C's or Python's, and
/// gives it as a typed grid. Each row stays on its own line of the text, unless it shares that
/// line.
std::optional<QByteArray> gridInSourceCode(const QByteArray &bytes);

/// JSON that is a list, or else the list of rows that it has under a key such as "grid" or "maze".
/// The lines keep their numbers, and a note names the keys that are left out.
std::optional<QByteArray> rowsInJson(const QByteArray &bytes, QStringList &notes);

} // namespace pathsmith
