#pragma once

#include "core/map/Map.h"

namespace pathsmith {

/// A way in which somebody's search may differ from ours, as a change of one setting.
struct Mistake {
    /// Unset for a search that takes no notice of the terrain.
    std::optional<Setting> setting;
    QString value = {};
    QString habit = {}; ///< Goes on from "Your code seems to".

    /// From such as "diagonal=always", or "terrain=ignored". Throws an Error for any other.
    static Mistake parse(const QString &text);
    QString name() const;
    /// The flags that stand for it on a map.
    QString flags(const Map &map) const;
    /// Whether it is only another rule, which a map could have as its own.
    bool isConvention() const;
    void applyTo(Map &map, Settings &settings) const;
};

/// The simplest come first.
const std::vector<Mistake> &usualMistakes();

} // namespace pathsmith
