#pragma once

#include "core/base/Progress.h"
#include "core/edit/Clip.h"

namespace pathsmith {

/// The clipboard's type for clipBytes().
constexpr const char *clipMimeType = "application/x-pathsmith-cells";

/// A clip, with its shape and terrains, for another window.
QByteArray clipBytes(const Clip &clip, const Progress &progress);
Clip readClip(const QByteArray &bytes, Progress &progress);

/// Reads rows of a map's own symbols, as Clip::toText() writes them. Nothing for any other text.
std::optional<Clip> clipFromRows(const QString &text, const Map &map);

/// A typed grid as a clip whose cells match those of `target` one for one.
Clip clipFromGrid(const Map &typed, const Shape &target);

} // namespace pathsmith
