#pragma once

#include "core/analysis/Solution.h"

#include <QLineF>
#include <QRgb>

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

/// A colour scale of a legend.
struct Ramp {
    QString title;
    QRgb (*color)(double share);
    double low;
    double high;
};

/// A value for each cell, ready to be laid over the terrain.
struct Overlay {
    static constexpr std::uint8_t noFlow = 255;
    /// In the Error overlay, shades from this one up are overestimates.
    static constexpr std::uint8_t firstOverestimate = 128;

    OverlayKind kind = OverlayKind::Search;
    /// For each cell an index into `palette`, or 0 to leave it clear. May be empty.
    std::vector<std::uint8_t> shades;
    std::array<QRgb, 256> palette = {};
    /// Whether a cell is shaded only once the search has explored it.
    bool followsSearch = false;
    /// For each cell, the move towards the goal. May be empty.
    std::vector<std::uint8_t> flow;
    /// The number to write in each cell when zoomed in; not finite where there is none.
    std::vector<float> values;
    /// Cells that stay marked at any zoom.
    std::vector<CellId> marks;
    std::vector<QLineF> lines;
    std::vector<Ramp> ramps;
    QString summary;
};

/// Whether a kind has anything to work out beyond the search itself.
inline bool needsComputing(OverlayKind kind)
{
    return kind != OverlayKind::Search && kind != OverlayKind::PathOnly;
}

/// `solution` must be recorded.
Overlay makeOverlay(OverlayKind kind, const Solution &solution, Progress &progress);

} // namespace pathsmith
