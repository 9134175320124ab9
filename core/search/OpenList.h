#pragma once

#include "core/search/NodeTable.h"

#include <algorithm>
#include <array>
#include <utility>
#include <vector>

namespace pathsmith {

/// A cell on the open list. Entries order by f, then by the tie-break, then by cell.
class OpenEntry {
public:
    OpenEntry() = default;
    /// `f` must not be negative, so that its bits order as it does. `tie` must fit in 32 bits.
    OpenEntry(double f, std::uint64_t tie, CellId cell)
        : m_f(std::bit_cast<std::uint64_t>(f)), m_rest(tie << 32 | cell)
    {}

    double f() const { return std::bit_cast<double>(m_f); }
    CellId cell() const { return CellId(m_rest); }

    bool ranksAs(OpenEntry other) const
    {
        return m_f == other.m_f && m_rest >> 32 == other.m_rest >> 32;
    }

    /// Both words in one comparison, with no branch.
    bool isBefore(OpenEntry other) const
    {
        return m_f < other.m_f + (m_rest < other.m_rest ? 1 : 0);
    }

private:
    std::uint64_t m_f = 0;
    std::uint64_t m_rest = 0;
};

/// What decided between the cell that was taken and the next best.
enum class Tie : std::uint8_t { None, ByRule, ByNumber };

/// A priority queue in exact order, for any f.
///
/// Most entries land a little above the lowest f, so they wait unsorted in a ring of narrow
/// buckets, and a bucket is sorted only when its turn comes. What fits neither the ring nor the
/// front of the sorted bucket goes to a binary heap. An improved cell is pushed again, and its old
/// entry is skipped once the cell is closed.
class OpenList {
public:
    /// Empties the list. `step` is the cost of a cheap move, and sets the width of a bucket.
    void reset(double step);

    /// Entries go by value. A reference would put one in memory as two words and read it back as
    /// one, which stalls the processor.
    void push(OpenEntry entry)
    {
        const std::int64_t ahead = bucketOf(entry) - m_bucket;
        if (ahead <= 0) {
            pushSorted(entry);
        } else if (ahead < ringSize) {
            const auto slot = std::size_t(m_bucket + ahead) % ringSize;
            if (m_free == 0) [[unlikely]]
                growPool();
            const std::uint32_t link = std::exchange(m_free, m_pool[m_free].next);
            m_pool[link] = {entry, std::exchange(m_ring[slot], link)};
            m_occupied[slot / 64] |= std::uint64_t(1) << (slot % 64);
        } else {
            spill(entry);
        }
    }

    /// Brings the first entry whose cell is open to the top. False if there is none.
    bool settle(const NodeTable &nodes)
    {
        while (true) {
            if (m_sorted.empty() || (!m_heap.empty() && m_heap.front().isBefore(m_sorted.back()))) {
                if (!refill(nodes))
                    return false;
            }
            if (!nodes.isClosed(top().cell()))
                return true;
            pop();
        }
    }

    // These need a settle() that returned true.
    const OpenEntry &top() const { return m_sorted.back(); }
    void pop() { m_sorted.pop_back(); }

    /// How the entry that has just been popped, and closed, beat the rest.
    Tie tieWonBy(OpenEntry taken, const NodeTable &nodes) const;
    /// About the most entries that have waited in the ring at once.
    std::size_t mostWaiting() const { return m_pool.size(); }
    /// A cell that will be taken in a few turns, or else `fallback`.
    CellId upcoming(CellId fallback) const
    {
        constexpr std::size_t turns = 3;
        return m_sorted.size() < turns ? fallback : m_sorted[m_sorted.size() - turns].cell();
    }

private:
    static constexpr std::int64_t ringSize = 4096;

    struct Link {
        OpenEntry entry;
        std::uint32_t next = 0;
    };

    std::int64_t bucketOf(OpenEntry entry) const
    {
        return std::int64_t(std::min(entry.f() * m_bucketsPerCost, 4e18));
    }

    void pushSorted(OpenEntry entry)
    {
        constexpr std::size_t deepest = 24;
        std::size_t place = m_sorted.size();
        if (place > deepest && m_sorted[place - deepest].isBefore(entry)) {
            spill(entry);
            return;
        }
        m_sorted.emplace_back();
        for (; place > 0 && m_sorted[place - 1].isBefore(entry); --place)
            m_sorted[place] = m_sorted[place - 1];
        m_sorted[place] = entry;
    }

    void growPool();
    void spill(OpenEntry entry);
    /// Puts the first entry of all at the back of m_sorted.
    bool refill(const NodeTable &nodes);
    std::int64_t nextOccupiedBucket() const;
    void loadBucket(const NodeTable &nodes);

    std::vector<OpenEntry> m_sorted; ///< Entries up to the current bucket, the first at the back.
    std::vector<OpenEntry> m_heap;
    /// Each bucket is a chain through the pool. A freed link is the next to be used, so the pool
    /// stays in the processor's cache where a vector for each bucket would not.
    std::array<std::uint32_t, ringSize> m_ring = {};
    std::vector<Link> m_pool = std::vector<Link>(1); ///< Link 0 is the end of a chain.
    std::uint32_t m_free = 0;
    std::array<std::uint64_t, ringSize / 64> m_occupied = {};
    std::int64_t m_bucket = 0;
    double m_bucketsPerCost = 1;
};

} // namespace pathsmith
