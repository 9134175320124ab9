#pragma once

#include "core/map/Cell.h"

#include <algorithm>
#include <functional>
#include <span>
#include <vector>

namespace pathsmith {

/// A lower bound on the distance from any cell to the nearest of many goals, in a time that does
/// not grow with their number. It is 0 at each goal, and changes from cell to cell by no more than
/// the distance between them, so it is as consistent as that distance is.
///
/// A few goals are measured exactly. Goals that all lie far off are covered by a few discs. Of
/// goals that lie both near and far, the nearest are measured exactly, and the rest are known to
/// lie outside a circle round the start.
class NearestGoalBound {
public:
    /// `distance` must obey the triangle inequality. There must be at least one goal.
    NearestGoalBound(std::span<const CellId> goals, CellId start,
                     const std::function<double(CellId, CellId)> &distance);

    /// The goal that is nearest to the start.
    CellId nearest() const { return m_discs.front().centre; }

    /// `distance` is the constructor's.
    template <class Distance> double at(CellId cell, const Distance &distance) const
    {
        double bound = m_circle < none ? m_circle - distance(m_start, cell) : none;
        for (const Disc &disc : m_discs)
            bound = std::min(bound, distance(cell, disc.centre) - disc.radius);
        return std::max(bound, 0.0);
    }

private:
    static constexpr std::size_t mostDiscs = 8;
    static constexpr double none = std::numeric_limits<double>::infinity();

    struct Disc {
        CellId centre;
        double radius = 0;
    };

    void coverWithDiscs(std::span<const CellId> goals, CellId first, double smallEnough,
                        const std::function<double(CellId, CellId)> &distance);

    CellId m_start;
    std::vector<Disc> m_discs;
    double m_circle = none; ///< The goals that are in no disc are at least this far from the start.
};

} // namespace pathsmith
