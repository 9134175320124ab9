#pragma once

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <vector>

namespace pathsmith {

/// Sets of the numbers below a count, which can be united. The lowest stands for each.
class DisjointSets {
public:
    explicit DisjointSets(std::size_t count) : m_parents(count)
    {
        std::iota(m_parents.begin(), m_parents.end(), 0);
    }
    std::uint32_t find(std::uint32_t member)
    {
        while (m_parents[member] != member)
            member = m_parents[member] = m_parents[m_parents[member]];
        return member;
    }
    void unite(std::uint32_t a, std::uint32_t b)
    {
        const auto [low, high] = std::minmax({find(a), find(b)});
        m_parents[high] = low;
    }

private:
    std::vector<std::uint32_t> m_parents;
};

} // namespace pathsmith
