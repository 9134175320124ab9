#pragma once

#include "core/base/Progress.h"
#include "core/edit/CellClip.h"

namespace pathsmith {

/// The clipboard's type for clipBytes().
constexpr const char *clipMimeType = "application/x-pathsmith-cells";

/// A clip, with its shape and terrains, for another window.
QByteArray clipBytes(const CellClip &clip, const Progress &progress);
CellClip readClip(const QByteArray &bytes, Progress &progress);

/// Reads rows of a map's own symbols, as CellClip::toText() writes them. Nothing for any other
/// text.
std::optional<CellClip> clipFromRows(const QString &text, const Map &map);

/// A typed grid as a clip whose cells match those of `target` one for one.
CellClip clipFromGrid(const Map &typed, const Shape &target);

} // namespace pathsmith
