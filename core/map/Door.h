#pragma once

#include "core/base/Choice.h"
#include "core/map/Region.h"

#include <memory>

namespace pathsmith {

enum class DoorFault : std::uint8_t { NoLevel, NoObject, OffLevel, InWall };
template <> inline std::span<const Choice> choices<DoorFault>()
{
    static constexpr auto all = std::to_array<Choice>({
        {"no-level", "no such level", "It leads to a level that is not there."},
        {"no-object", "no such object", "Its level has nothing of that name to arrive at."},
        {"off-level", "off the edge", "It arrives outside its level."},
        {"in-wall", "into a wall", "It arrives on a blocked cell."},
    });
    return all;
}

/// An object of a world that names another place.
struct Door {
    QString level; ///< The one that it stands in.
    QString id;
    QString name = {};
    QString to = {};      ///< The level that it names.
    QString arrival = {}; ///< As it gives it, such as "4,7" or "stairs". Empty where it gives none.
    double cost = 1;
    Region cells = {};
    /// It arrives at the first of these that is open. Empty where it has a fault.
    std::vector<CellId> arrivals = {};
    /// Never InWall, which depends on the map as it is painted. See faultOf().
    std::optional<DoorFault> fault = {};
};

using DoorsPtr = std::shared_ptr<const std::vector<Door>>;

/// Whether levels that touch in their editor can be walked between.
enum class Borders : std::uint8_t { Open, Closed };
template <> inline std::span<const Choice> choices<Borders>()
{
    static constexpr auto all = std::to_array<Choice>({
        {"open", "Open", "Levels that touch in their editor can be walked between."},
        {"closed", "Closed", "Only doors join the levels."},
    });
    return all;
}

} // namespace pathsmith
