#pragma once

#include "core/map/Cell.h"

#include <bit>
#include <span>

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

/// Puts `entries` into `sorted`, which is as long, with the first at the back. Spoils `entries`.
void sortEntries(std::span<OpenEntry> entries, std::span<OpenEntry> sorted);

} // namespace pathsmith
