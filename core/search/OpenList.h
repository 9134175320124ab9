#pragma once

#include "core/search/NodeTable.h"
#include "core/search/OpenEntry.h"

#include <algorithm>
#include <array>
#include <vector>

namespace pathsmith {

/// What decided between the cell that was taken and the next best.
enum class TieOutcome : std::uint8_t { None, ByRule, ByNumber };

/// A priority queue in exact order, for any f. It follows Dial's buckets (1969).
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
        if (entry.f() < m_bucketEnd)
            pushSorted(entry);
        else
            pushLater(entry);
    }

    /// The lowest f that is past the sorted bucket.
    double bucketEnd() const { return m_bucketEnd; }
    /// For an entry whose f is known to be at least bucketEnd().
    void pushLater(OpenEntry entry)
    {
        m_later[m_laterCount++] = entry;
        if (m_laterCount == batchSize) [[unlikely]]
            fileLater();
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
    TieOutcome tieWonBy(OpenEntry taken, const NodeTable &nodes) const;
    /// Whether the frontier has grown too long for the cache, so that cells are best sent for
    /// early.
    bool isLong() const { return m_pool.size() > 4096; }
    /// A cell that will be taken in a few turns, or else `fallback`.
    CellId upcoming(CellId fallback) const
    {
        constexpr std::size_t turns = 3;
        return m_sorted.size() < turns ? fallback : m_sorted[m_sorted.size() - turns].cell();
    }

private:
    static constexpr std::int64_t ringSize = 1024;
    static constexpr std::int64_t lastBucket = std::int64_t(1) << 52;
    static constexpr std::uint32_t batchSize = 256;

    struct Link {
        OpenEntry entry;
        std::uint32_t next = 0;
    };

    std::int64_t bucketOf(OpenEntry entry) const
    {
        return std::int64_t(std::min(entry.f() * m_bucketsPerCost, double(lastBucket)));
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

    void turnTo(std::int64_t bucket);
    void growPool();
    void fileLater();
    void spill(OpenEntry entry);
    /// Puts the first entry of all at the back of m_sorted.
    bool refill(const NodeTable &nodes);
    std::int64_t nextOccupiedBucket() const;
    void loadBucket(const NodeTable &nodes);

    std::vector<OpenEntry> m_sorted; ///< Entries up to the current bucket, the first at the back.
    std::vector<OpenEntry> m_heap;
    /// On their way to the ring. They go in batches, since one entry's way there is a long chain of
    /// instructions, and those of several can overlap.
    std::array<OpenEntry, batchSize> m_later;
    std::uint32_t m_laterCount = 0;
    /// Each bucket is a chain through the pool. A freed link is the next to be used, so the pool
    /// stays in the processor's cache where a vector for each bucket would not.
    std::array<std::uint32_t, ringSize> m_ring = {};
    std::vector<Link> m_pool = std::vector<Link>(1); ///< Link 0 is the end of a chain.
    std::vector<std::uint32_t> m_free; ///< A stack of the pool's links, with room for all.
    std::size_t m_freeCount = 0;
    std::vector<OpenEntry> m_unsorted; ///< Room for the bucket that is being loaded.
    std::array<bool, ringSize> m_occupied = {};
    std::int64_t m_bucket = 0;
    double m_bucketEnd = 0;
    double m_bucketsPerCost = 1; ///< A power of two, so that a bucket's end is exact.
};

} // namespace pathsmith
