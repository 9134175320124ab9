#pragma once

#include "core/base/Choice.h"
#include "core/map/Cell.h"

#include <variant>
#include <vector>

namespace pathsmith {

/// How many of its targets a route must reach.
enum class Need : std::uint8_t { Any, All };
template <> inline std::span<const Choice> choices<Need>()
{
    static constexpr auto all = std::to_array<Choice>({
        {"any", "Any one", "The path goes to the cheapest target."},
        {"all", "All of them", "Each target is tried, and the path goes to the most costly."},
    });
    return all;
}

/// A place, or text that selects targets: an object's name, a selector or "terrain:NAME".
using GoalEntry = std::variant<Place, QString>;

/// The entry that stands for all of a level's objects other than walls.
constexpr QStringView allObjectsEntry = u"objects";

/// Where a route may end, if that is more than one cell. The entries are read afresh against the
/// map and its level for each search.
struct Goals {
    /// Empty where the route's last stop is its goal.
    std::vector<GoalEntry> entries = {};
    QStringList except = {}; ///< Entries whose targets are left out.
    Need need = Need::Any;
    /// A target is also reached from a cell that shares an edge with it.
    bool beside = false;

    /// Whether the route simply ends on its last stop.
    bool isPlain() const { return entries.empty() && !beside; }
    bool operator==(const Goals &) const = default;
};

} // namespace pathsmith
