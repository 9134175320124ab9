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
    /// That of side B. A lesson without one has a single search.
    std::optional<Strategy> rival = {};
    const char *output = nullptr; ///< Of somebody's program. It is checked as the answer is given.
};

const std::vector<Lesson> &lessons();

} // namespace pathsmith
