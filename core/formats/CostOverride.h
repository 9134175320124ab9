#pragma once

#include "core/formats/Format.h"

namespace pathsmith {

/// A cost given for a terrain from outside its file, as "Water=3" or "#=blocked".
struct CostOverride {
    QString terrain;            ///< A symbol, a name, or a token of the imported file.
    std::optional<double> cost; ///< Unset for blocked.

    /// `what` is the word for the left side, in an Error.
    static CostOverride parse(const QString &text, const QString &what = QStringLiteral("TERRAIN"));
};

/// Applies the overrides. Throws an Error for one that names no terrain, and for a grid
/// whose wall they leave undecided.
void applyCosts(Import &import, const std::vector<CostOverride> &overrides);

} // namespace pathsmith
