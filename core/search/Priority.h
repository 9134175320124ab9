#pragma once

#include "core/search/Estimate.h"
#include "core/search/OpenList.h"

namespace pathsmith {

/// Decides the order in which one search takes cells: f, and the tie-break.
class Priority {
public:
    Priority(const Graph &graph, const Strategy &strategy, Estimate estimate, CellId origin,
             CellId target)
        : m_estimate(std::move(estimate)),
          m_gWeight(strategy.algorithm == Algorithm::Greedy
                            || strategy.algorithm == Algorithm::DepthFirst
                        ? 0
                        : 1),
          m_hWeight(strategy.usesWeight() ? strategy.weight : 1),
          m_step(strategy.countsMoves() ? 1 : graph.cheapest() * graph.shape().cellSize()),
          m_grain(std::exp2(std::floor(std::log2(m_step)) - 26)), m_rounder(m_grain * 0x1p52),
          m_tieBreak(strategy.countsMoves() ? TieBreak::Fifo : strategy.tieBreak),
          m_isDepthFirst(strategy.algorithm == Algorithm::DepthFirst),
          m_reopens(strategy.reopens()), m_target(graph.shape().centre(target)),
          m_line(graph.shape().centre(origin) - m_target)
    {}

    const Estimate &estimate() const { return m_estimate; }
    bool reopens() const { return m_reopens; }
    /// The cost of a cheap move.
    double step() const { return m_step; }
    double f(double g, double h) const { return m_gWeight * g + m_hWeight * h; }

    /// Costs near `value` that differ by less than this differ only by rounding.
    double noiseAt(double value) const { return 4 * m_grain + value * 0x1p-49; }

    /// What a cell is ranked by, before rounding.
    struct Rank {
        double f;
        std::uint64_t tie;
    };

    /// `order` counts the entries made so far.
    template <class Tiling>
    Rank rankOf(const Tiling &shape, CellId cell, double g, std::uint32_t order) const
    {
        const double h = m_estimate.at(shape, cell);
        if (m_isUsual) [[likely]]
            return {g + h, bitsOf(h)};
        return {f(g, h), tieOf(shape, cell, g, h, order)};
    }

    /// Sums of the same moves in another order differ in their last bits. Rounding to the grain
    /// makes them ties again.
    double rounded(double f) const { return (f + m_rounder) - m_rounder; }
    /// What rounds the other way is caught by the f of the cell being expanded.
    double rounded(double f, double currentF) const
    {
        return std::abs(rounded(f) - currentF) <= noiseAt(currentF) ? currentF : rounded(f);
    }

private:
    /// A 32-bit value in 64 bits: a narrower one is spilled as half a word and read back as a
    /// whole one, which stalls the processor for a fifth of a search's time.
    static std::uint64_t bitsOf(double value) { return std::bit_cast<std::uint32_t>(float(value)); }

    template <class Tiling>
    std::uint64_t tieOf(const Tiling &shape, CellId cell, double g, double h,
                        std::uint32_t order) const
    {
        if (m_tieBreak == TieBreak::LargerG) {
            // At equal f a larger g is a smaller h, and h is the more precise near the goal.
            return m_gWeight == 0 ? 0xffffffff - bitsOf(g) : bitsOf(m_hWeight * h);
        }
        if (m_tieBreak == TieBreak::Fifo)
            return m_isDepthFirst ? ~order : order;
        return bitsOf(std::abs(cross(shape.centre(cell) - m_target, m_line)));
    }

    Estimate m_estimate;
    double m_gWeight;
    double m_hWeight;
    double m_step;
    double m_grain;
    double m_rounder; ///< Adding this pushes everything finer than the grain out of a double.
    TieBreak m_tieBreak;
    bool m_isUsual = m_gWeight == 1 && m_hWeight == 1 && m_tieBreak == TieBreak::LargerG;
    bool m_isDepthFirst; ///< Every f is 0, and the newest entry wins the tie.
    bool m_reopens;
    QPointF m_target;
    QPointF m_line;
};

} // namespace pathsmith
