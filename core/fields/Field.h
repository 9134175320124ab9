#pragma once

#include "core/solution/Solution.h"

namespace pathsmith {

enum class OverlayKind : std::uint8_t {
    Search,
    PathOnly,
    G,
    H,
    F,
    TrueCost,
    Error,
    Regions,
    ChokePoints,
    NoReturn
};

template <> std::span<const Choice> choices<OverlayKind>();

/// Whether a kind has anything to work out beyond the search itself.
inline bool needsComputing(OverlayKind kind)
{
    return kind != OverlayKind::Search && kind != OverlayKind::PathOnly;
}

/// Something that is worked out for every cell of a map.
struct Field {
    /// What the values are, which decides their colours.
    enum class Scale : std::uint8_t {
        Amount,
        Error,    ///< Above 0 is too high, and below 0 too low.
        Category, ///< Whole numbers from 1, which are only names.
        Alarm,    ///< The cells that have a value are at fault.
    };

    static constexpr float noValue = std::numeric_limits<float>::infinity();
    static constexpr std::uint8_t noFlow = 255;

    OverlayKind kind = OverlayKind::Search;
    Scale scale = Scale::Amount;
    QString title = {};             ///< Of the values.
    std::vector<float> values = {}; ///< One for each cell, or none at all.
    /// Whether a cell's value is shown only once the search has explored it.
    bool isRevealedBySearch = false;
    std::vector<std::uint8_t> flow =
        {};                         ///< For each cell, the move towards the goal. May be empty.
    std::vector<CellId> marks = {}; ///< Cells that stay marked at any zoom.
    std::vector<QLineF> lines = {};
    QString summary = {};
};

/// Which field to make of a solution's graph and stops.
struct FieldParameters {
    OverlayKind kind = OverlayKind::Search;

    /// Only g and f are read from a recorded search.
    bool needsTrace() const { return kind == OverlayKind::G || kind == OverlayKind::F; }

    bool operator==(const FieldParameters &) const = default;
};

Field makeField(const FieldParameters &parameters, const Solution &solution, Progress &progress);

} // namespace pathsmith
