#pragma once

#include "core/search/Graph.h"
#include "core/search/SearchResult.h"

namespace pathsmith {

/// What has become cheaper from one graph to a later one. Whatever else has changed can only have
/// made paths dearer.
struct GraphChange {
    /// Nothing where too much has changed to tell.
    static std::optional<GraphChange> between(const Graph &before, const Graph &after);

    /// Whether a result that was optimal before, or had no path, must be so on `after` too.
    bool spares(const SearchResult &result, std::span<const CellId> stops,
                const Graph &after) const;

    /// The cells with a move or a link that is new, or cheaper by what was painted.
    std::vector<CellId> cheaper;
    /// No terrain's cost has fallen below this share of what it was.
    double share = 1;
    /// Over open ground, all of `cheaper` lie within this distance of their first.
    double spread = 0;
};

} // namespace pathsmith
