#pragma once

#include "core/base/LazyArray.h"
#include "core/map/Cell.h"

#include <algorithm>
#include <bit>

namespace pathsmith {

/// Asks the processor to load memory that is about to be needed.
inline void fetchEarly([[maybe_unused]] const void *address)
{
#ifdef __GNUC__
    __builtin_prefetch(address);
    // GCC finds that a function which only prefetches has no effect, and drops the calls to it.
    asm volatile("");
#endif
}

/// What one search knows of each cell. It is reused from search to search, and clears only the
/// cells that the last one reached.
class NodeTable {
public:
    /// Says that searches will mostly reach only a small part of the map.
    void expectFew() { m_isSparse = true; }

    /// Forgets everything, and makes room for a map of `cellCount` cells.
    void reset(CellId cellCount)
    {
        if (m_costs.size() != cellCount || !m_links.data()) {
            m_costs = {};
            m_reachedCount = 0;
            m_links = LazyArray<CellId>(cellCount, m_isSparse);
            m_reached = LazyArray<CellId>(std::bit_ceil(cellCount / 16 + 1), m_isSparse);
            m_costs = LazyArray<std::uint64_t>(cellCount, m_isSparse);
        }
        if (m_reachedCount >= m_reached.size())
            std::fill_n(m_costs.data(), m_costs.size(), 0);
        else {
            for (std::size_t index = 0; index < m_reachedCount; ++index)
                m_costs[m_reached[index]] = 0;
        }
        m_reachedCount = 0;
    }

    void prefetch(CellId cell) const
    {
        fetchEarly(&m_costs[cell]);
        fetchEarly(&m_links[cell]);
    }

    bool isReached(CellId cell) const { return m_costs[cell] != 0; }
    /// Whether `g` is below the cell's; anything is, until it has been reached.
    bool wouldImprove(CellId cell, double g) const { return encode(g) > m_costs[cell]; }

    // These hold only for a cell that has been reached.
    double g(CellId cell) const { return std::bit_cast<double>(~m_costs[cell]); }
    /// The origin is its own parent.
    CellId parent(CellId cell) const { return m_links[cell] & (reopenedFlag - 1); }
    bool isClosed(CellId cell) const { return (m_links[cell] & closedFlag) != 0; }
    bool wasClosedBefore(CellId cell) const { return (m_links[cell] & reopenedFlag) != 0; }
    void close(CellId cell) { m_links[cell] |= closedFlag; }

    /// Records a better way to a cell, and opens it.
    void link(CellId cell, CellId parent, double g)
    {
        const CellId isNew = isReached(cell) ? 0 : 1;
        const CellId flags = m_links[cell] & (isNew - 1);
        m_reached[m_reachedCount & (m_reached.size() - 1)] = cell;
        m_reachedCount += isNew;
        m_costs[cell] = encode(g);
        m_links[cell] = parent | ((flags | flags >> 1) & reopenedFlag);
    }

    /// Frees all but the costs. What is left is a field, which can be read and set, or reset().
    void keepOnlyCosts()
    {
        m_links = {};
        m_reached = {};
    }
    void setG(CellId cell, double g) { m_costs[cell] = encode(g); }
    void prefetchG(CellId cell) const { fetchEarly(&m_costs[cell]); }

private:
    static constexpr CellId closedFlag = CellId(1) << 31;
    static constexpr CellId reopenedFlag = closedFlag >> 1;

    /// With its bits inverted, a cheaper cost is a larger number and zeroed memory is "unreached",
    /// so one comparison with no branch tests a neighbour.
    static std::uint64_t encode(double g) { return ~std::bit_cast<std::uint64_t>(g); }

    LazyArray<std::uint64_t> m_costs;
    LazyArray<CellId> m_links;
    LazyArray<CellId> m_reached; ///< Once it overflows, clearing everything is quicker.
    std::size_t m_reachedCount = 0;
    bool m_isSparse = false;
};

} // namespace pathsmith
