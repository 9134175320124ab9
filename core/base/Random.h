#pragma once

#include <cstdint>

namespace pathsmith {

/// SplitMix64. Unlike the standard distributions, it gives the same numbers on every platform.
class Random {
public:
    explicit Random(std::uint64_t seed) : m_state(seed) {}

    std::uint64_t next()
    {
        m_state += 0x9e3779b97f4a7c15U;
        std::uint64_t bits = m_state;
        bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9U;
        bits = (bits ^ (bits >> 27)) * 0x94d049bb133111ebU;
        return bits ^ (bits >> 31);
    }

    /// A whole number from 0 up to, but not including, `bound`.
    int below(int bound) { return int(((next() >> 32) * std::uint64_t(bound)) >> 32); }

    /// A number from 0 up to, but not including, 1.
    double unit() { return double(next() >> 11) * 0x1p-53; }

    double between(double low, double high) { return low + (high - low) * unit(); }

private:
    std::uint64_t m_state;
};

} // namespace pathsmith
