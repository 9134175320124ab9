#pragma once

#include "core/live/LiveSearch.h"
#include "core/live/SearchSession.h"

namespace pathsmith {

/// A unit's name for people, also where there is none.
QString unitText(const QString &unit);

/// What ran, such as "A*, Manhattan, weight 1.5".
QString searchText(const Solution &solution);
/// Such as "cost 41.6, 709 explored".
QString outcomeText(const Solution &solution, NumberStyle number);

/// What a side runs, such as "Boat · A*, Manhattan, weight 1.5".
QString sideText(const SearchSetup &setup, const LiveSearch &live, Side side);

/// Such as "68 moves · 709 explored · 0.1 ms".
QString effortText(const Solution &solution);

/// A session's state or outcome in a few words, for the heading of a comparison.
QString briefResultText(const SearchSession &session, NumberStyle number);

/// The same as of a step: until the search is over, only how much it has explored.
QString runningResultText(const SearchSession &session, Step step, NumberStyle number);

/// The sentences under a result: what happened, what is promised, and how it compares.
QStringList resultNotes(const SearchSession &session, const std::optional<RobotFrame> &frame,
                        NumberStyle number);

} // namespace pathsmith
