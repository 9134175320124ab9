#include "core/search/OpenList.h"

namespace pathsmith {

namespace {

constexpr double bucketsPerStep = 64;
constexpr std::int64_t noBucket = std::numeric_limits<std::int64_t>::max();

constexpr auto isAfter = [](const OpenEntry &a, const OpenEntry &b) { return b.isBefore(a); };

} // namespace

void OpenList::reset(double step)
{
    m_ring = {};
    m_occupied = {};
    m_pool.resize(1);
    m_free = 0;
    m_sorted.clear();
    m_heap.clear();
    m_bucket = 0;
    m_bucketsPerCost = bucketsPerStep / step;
}

void OpenList::growPool()
{
    for (int count = 0; count < 64; ++count)
        m_pool.push_back({{}, std::exchange(m_free, std::uint32_t(m_pool.size()))});
}

void OpenList::spill(OpenEntry entry)
{
    m_heap.push_back(entry);
    std::ranges::push_heap(m_heap, isAfter);
}

bool OpenList::refill(const NodeTable &nodes)
{
    while (m_sorted.empty()) {
        const std::int64_t heapBucket = m_heap.empty() ? noBucket : bucketOf(m_heap.front());
        if (heapBucket <= m_bucket)
            break;
        const std::int64_t next = std::min(heapBucket, nextOccupiedBucket());
        if (next == noBucket)
            return false;
        m_bucket = next;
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
    for (std::int64_t bucket = m_bucket + 1; bucket < m_bucket + ringSize;) {
        const auto slot = std::size_t(bucket) % ringSize;
        if (const std::uint64_t bits = m_occupied[slot / 64] >> (slot % 64))
            return bucket + std::countr_zero(bits);
        bucket += std::int64_t(64 - slot % 64);
    }
    return noBucket;
}

void OpenList::loadBucket(const NodeTable &nodes)
{
    const auto slot = std::size_t(m_bucket) % ringSize;
    m_occupied[slot / 64] &= ~(std::uint64_t(1) << (slot % 64));
    for (std::uint32_t link = std::exchange(m_ring[slot], 0); link != 0;) {
        m_sorted.push_back(m_pool[link].entry);
        nodes.prefetch(m_pool[link].entry.cell());
        link = std::exchange(m_pool[link].next, std::exchange(m_free, link));
    }
    // In a pass of its own and with no branch, so that on a large map the cache misses overlap.
    std::size_t kept = 0;
    for (const OpenEntry entry : m_sorted) {
        m_sorted[kept] = entry;
        kept += nodes.isClosed(entry.cell()) ? 0 : 1;
    }
    m_sorted.resize(kept);
    std::ranges::sort(m_sorted, isAfter);
}

Tie OpenList::tieWonBy(OpenEntry taken, const NodeTable &nodes) const
{
    const auto tieWith = [&](OpenEntry rival) {
        if (rival.f() != taken.f() || nodes.isClosed(rival.cell()))
            return Tie::None;
        return rival.ranksAs(taken) ? Tie::ByNumber : Tie::ByRule;
    };
    Tie tie = Tie::None;
    for (auto rival = m_sorted.rbegin();
         tie == Tie::None && rival != m_sorted.rend() && rival->f() == taken.f(); ++rival)
        tie = tieWith(*rival);
    return m_heap.empty() ? tie : std::max(tie, tieWith(m_heap.front()));
}

} // namespace pathsmith
