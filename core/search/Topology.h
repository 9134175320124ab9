#pragma once

#include "core/base/Progress.h"
#include "core/map/Map.h"
#include "core/search/LinkTable.h"

#include <mutex>

namespace pathsmith {

/// Is set among a cell's legal moves where a link leaves it.
constexpr unsigned linkBit = 1U << 15;

/// Where an agent may stand on a map, and which moves are legal. It is immutable once it is made.
class Topology {
public:
    /// What there is for every cell.
    struct Tables {
        std::vector<std::uint8_t> open;
        std::vector<MoveMask> legal;
        std::vector<MoveMask> legalBack; ///< Empty where it would be the same.
    };

    /// Where two maps differ, as far as moves go.
    struct Difference {
        Region painted;
        std::vector<QRect> areas; ///< Only cells in these, and the ends of links, have other moves.
    };

    Topology(const Map &map, const Movement &movement, const Progress &progress);
    Topology(const Topology &) = delete;
    Topology &operator=(const Topology &) = delete;
    ~Topology();

    /// Nothing where they differ too widely for that to be of use, or are not grids.
    static std::optional<Difference> differenceOf(const Map &before, const Map &after,
                                                  const Movement &movement);
    /// That of `after`, in a time that grows with the difference and not with the map. Null where
    /// it must be made afresh.
    std::shared_ptr<const Topology> updatedTo(const Map &before, const Map &after,
                                              const Movement &movement,
                                              const Difference &difference) const;
    /// The cells whose moves may differ from those of `earlier`, if this one followed from that.
    const Region *changedSince(const Topology &earlier) const
    {
        return m_parentsRecycled == earlier.m_recycled ? &m_changed : nullptr;
    }
    /// The same for any two, from their maps' difference.
    Region reachOf(const Grid &grid, const Difference &difference, const Topology &earlier) const;

    Tables tables;
    LinkTable links;
    bool hasOneWayFences = false;
    std::vector<Move> moves;
    std::array<CellId, 256> terrainCounts = {};
    CellId openCount = 0;

private:
    /// Where a topology leaves its tables when it ends. The next but one takes them over, and then
    /// has only two edits to catch up with.
    struct RecycledTables {
        std::mutex mutex;
        Tables tables;
    };

    Topology() = default;
    Tables copyOfTables() const;
    void renew(const QRect &area, const Map &map, const Movement &movement);
    void addLinks(const Map &map, const Movement &movement);

    std::shared_ptr<RecycledTables> m_recycled = std::make_shared<RecycledTables>();
    std::shared_ptr<RecycledTables> m_parentsRecycled;
    Region m_changed;
};

} // namespace pathsmith
