#pragma once

#include "core/search/Graph.h"

namespace pathsmith {

enum class Guarantee : std::uint8_t { Optimal, Bounded, None };
template <> std::span<const Choice> choices<Guarantee>();

/// What a search can promise before it runs, and why.
struct GuaranteeWithReason {
    Guarantee level = Guarantee::Optimal;
    QString reason;
};

GuaranteeWithReason guaranteeOf(const Graph &graph, const Strategy &strategy);

} // namespace pathsmith
