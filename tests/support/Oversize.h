#pragma once

#include "tests/support/Maps.h"

#include <functional>

namespace pathsmith {

/// Writes files that are past a limit, one at a time, and calls `visit` with each one's path and
/// with words that its refusal must hold. Some only claim a size, and others truly have it.
void forEachOversizeFile(
    const std::function<void(const QString &path, const QString &refusal)> &visit);

} // namespace pathsmith
