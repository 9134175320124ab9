#pragma once

#include "core/map/Map.h"

#include <span>
#include <vector>

namespace pathsmith {

/// Which way a search runs. Costs differ by direction, since a move pays for the cell it enters,
/// and fences and links may be one-way.
enum class Direction : std::uint8_t { Forward, Backward };

/// One way of taking a link, as a search that is at `from` meets it.
struct DirectedLink {
    CellId from;
    CellId to;
    double cost;
    int link; ///< Its index in the map.
};

/// The links that one unit can take on a map. Of several between the same cells, the cheapest.
class LinkTable {
public:
    /// The ends of links that lie near each other. Up to 64 ends, each has its own.
    struct LinkCluster {
        CellId cell;
        double radius = 0; ///< No end is further from the cell, over open ground.
    };

    LinkTable() = default;
    /// `distance(a, b)` is the length of the way between two cells over open ground.
    LinkTable(const Map &map, std::span<const std::uint8_t> open,
              const std::function<double(CellId, CellId)> &distance);

    bool isEmpty() const { return m_directedLinks[0].empty(); }
    bool hasOneWays() const { return m_hasOneWays; }
    /// In order of `from`, and then of `to`.
    const std::vector<DirectedLink> &all(Direction direction = Direction::Forward) const
    {
        return m_directedLinks[std::size_t(direction)];
    }
    std::span<const DirectedLink> from(CellId cell, Direction direction) const
    {
        return std::ranges::equal_range(all(direction), cell, {}, &DirectedLink::from);
    }
    /// Null where there is none.
    const DirectedLink *between(CellId from, CellId to) const;

    const std::vector<LinkCluster> &clusters() const { return m_clusters; }
    /// The cheapest link from one cluster to another; infinite where there is none.
    double costBetweenClusters(std::size_t from, std::size_t to) const
    {
        return m_clusterCosts[from * m_clusters.size() + to];
    }

private:
    void findClusters(const std::function<double(CellId, CellId)> &distance);

    std::array<std::vector<DirectedLink>, 2> m_directedLinks; ///< For each Direction.
    bool m_hasOneWays = false;
    std::vector<LinkCluster> m_clusters;
    std::vector<double> m_clusterCosts;
};

} // namespace pathsmith
