#pragma once

#include "core/base/Progress.h"
#include "core/level/Level.h"

namespace pathsmith {

/// A layer, class, tag, value or property that lies on open cells, and that no rule uses.
struct UnusedSelector {
    QString selector;
    CellId cells = 0; ///< The open ones that it lies on.

    bool operator==(const UnusedSelector &) const = default;
};

/// Those of a project's level, the likeliest walls first, without those that the user has declined.
std::vector<UnusedSelector> unusedSelectors(const Project &project, const Progress &progress);

/// Names the first few in a sentence. Empty where there are none.
QString unusedNote(const std::vector<UnusedSelector> &unused);

} // namespace pathsmith
