#pragma once

#include "core/map/Settings.h"

#include <optional>
#include <vector>

namespace pathsmith {

/// A part of docs/tour.md.
struct Lesson {
    const char *key;
    QString title;
    const char *sample;
    QString question;
    QString answer;
    /// That of side B. A lesson without one has a single search, which is for stepping through.
    std::optional<Strategy> rival = {};
};

const std::vector<Lesson> &lessons();

} // namespace pathsmith
