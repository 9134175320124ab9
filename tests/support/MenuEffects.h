#pragma once

#include "tests/support/Driver.h"
#include "tests/support/Maps.h"

namespace pathsmith {

/// What choosing a menu entry must bring about. `holds` is false before and true afterwards.
struct Effect {
    std::function<bool()> holds;
    /// Runs first, and expects any dialogs.
    std::function<void()> prepare = [] {};
};

/// A map with one wall near its top left, and two routes; the first has a via point.
Project menuTrialProject(const QString &kind);

/// Each entry's effect by its name, in a window that holds menuTrialProject(), with the top left
/// quarter selected, a cell pinned and another hovered, and playback at step 5.
std::map<QString, Effect> menuEffects(Driver &user, const Folder &folder);

} // namespace pathsmith
