#include "core/search/OpenList.h"

#include "core/base/Assert.h"

#include <cmath>
#include <cstring>
#include <limits>
#include <utility>

namespace pathsmith {

namespace {

constexpr double bucketsPerStep = 8;
constexpr std::int64_t noBucket = std::numeric_limits<std::int64_t>::max();

constexpr auto isAfter = [](const OpenEntry &a, const OpenEntry &b) { return b.isBefore(a); };

} // namespace

void OpenList::reset(double step)
{
    m_ring = {};
    m_occupied = {};
    m_pool.resize(1);
    m_freeCount = 0;
    m_laterCount = 0;
    m_sorted.clear();
    m_heap.clear();
    m_bucketsPerCost = std::exp2(std::round(std::log2(bucketsPerStep / step)));
    turnTo(0);
}

void OpenList::turnTo(std::int64_t bucket)
{
    m_bucket = bucket;
    m_bucketEnd = bucket == lastBucket ? std::numeric_limits<double>::infinity()
                                       : double(bucket + 1) / m_bucketsPerCost;
}

void OpenList::growPool()
{
    const std::size_t size = m_pool.size() + batchSize;
    if (m_unsorted.size() < size) {
        m_free.resize(size);
        m_unsorted.resize(size);
    }
    m_pool.resize(size);
    for (std::size_t count = 1; count <= batchSize; ++count)
        m_free[m_freeCount++] = std::uint32_t(size - count);
}

void OpenList::fileLater()
{
    const std::uint32_t count = std::exchange(m_laterCount, 0);
    if (m_freeCount < count)
        growPool();
    std::array<std::int64_t, batchSize> buckets;
    for (std::uint32_t index = 0; index < count; ++index)
        buckets[index] = bucketOf(m_later[index]);
    const std::int64_t ringEnd = m_bucket + ringSize;
    std::size_t freeCount = m_freeCount;
    for (std::uint32_t index = 0; index < count; ++index) {
        if (buckets[index] >= ringEnd) [[unlikely]] {
            spill(m_later[index]);
            continue;
        }
        const auto slot = std::size_t(buckets[index]) % ringSize;
        const std::uint32_t link = m_free[--freeCount];
        m_pool[link] = {m_later[index], std::exchange(m_ring[slot], link)};
        m_occupied[slot] = true;
    }
    m_freeCount = freeCount;
}

void OpenList::spill(OpenEntry entry)
{
    m_heap.push_back(entry);
    std::ranges::push_heap(m_heap, isAfter);
}

bool OpenList::refill(const NodeTable &nodes)
{
    while (m_sorted.empty()) {
        fileLater();
        const std::int64_t heapBucket = m_heap.empty() ? noBucket : bucketOf(m_heap.front());
        if (heapBucket <= m_bucket)
            break;
        const std::int64_t next = std::min(heapBucket, nextOccupiedBucket());
        if (next == noBucket)
            return false;
        turnTo(next);
        loadBucket(nodes);
    }
    if (!m_heap.empty() && (m_sorted.empty() || m_heap.front().isBefore(m_sorted.back()))) {
        m_sorted.push_back(m_heap.front());
        std::ranges::pop_heap(m_heap, isAfter);
        m_heap.pop_back();
    }
    return true;
}

std::int64_t OpenList::nextOccupiedBucket() const
{
    const auto slot = std::size_t(m_bucket + 1) % ringSize;
    if (m_occupied[slot])
        return m_bucket + 1;
    if (m_freeCount + 1 == m_pool.size())
        return noBucket;
    // Jumps and dear ground leave long gaps, which memchr crosses many slots at a time.
    const void *found = std::memchr(&m_occupied[slot], 1, ringSize - slot);
    if (!found)
        found = std::memchr(m_occupied.data(), 1, slot);
    const auto next = std::size_t(static_cast<const bool *>(found) - m_occupied.data());
    return m_bucket + 1 + std::int64_t((next - slot) % ringSize);
}

void OpenList::loadBucket(const NodeTable &nodes)
{
    const auto slot = std::size_t(m_bucket) % ringSize;
    m_occupied[slot] = false;
    const bool prefetches = isLong();
    std::size_t kept = 0;
    std::size_t freeCount = m_freeCount;
    for (std::uint32_t link = std::exchange(m_ring[slot], 0); link != 0; link = m_pool[link].next) {
        // With no branch, so that on a large map the cache misses overlap.
        const OpenEntry entry = m_pool[link].entry;
        if (prefetches)
            nodes.prefetchG(entry.cell());
        m_unsorted[kept] = entry;
        kept += nodes.isClosed(entry.cell()) ? 0 : 1;
        m_free[freeCount++] = link;
    }
    m_freeCount = freeCount;
    m_sorted.resize(kept);
    sortEntries({m_unsorted.data(), kept}, m_sorted);
    // A bucket holds only its own entries, the first at the back, and no link of the pool is lost.
    PATHSMITH_ASSERT(std::ranges::is_sorted(m_sorted, isAfter));
    PATHSMITH_ASSERT(std::ranges::all_of(
        m_sorted, [&](OpenEntry entry) { return bucketOf(entry) == m_bucket; }));
    PATHSMITH_ASSERT(m_freeCount < m_pool.size());
}

TieOutcome OpenList::tieWonBy(OpenEntry taken, const NodeTable &nodes) const
{
    const auto tieWith = [&](OpenEntry rival) {
        if (rival.f() != taken.f() || nodes.isClosed(rival.cell()))
            return TieOutcome::None;
        return rival.ranksAs(taken) ? TieOutcome::ByNumber : TieOutcome::ByRule;
    };
    TieOutcome tie = TieOutcome::None;
    for (auto rival = m_sorted.rbegin();
         tie == TieOutcome::None && rival != m_sorted.rend() && rival->f() == taken.f(); ++rival)
        tie = tieWith(*rival);
    return m_heap.empty() ? tie : std::max(tie, tieWith(m_heap.front()));
}

} // namespace pathsmith
