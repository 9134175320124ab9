#pragma once

#include "core/search/CostToGoalField.h"
#include "core/search/Landmarks.h"
#include "core/search/NearestGoalBound.h"

namespace pathsmith {

/// The length that a geometric heuristic gives to a vector.
inline double heuristicLength(Heuristic heuristic, QPointF vector, double diagonalCost)
{
    const double across = std::abs(vector.x());
    const double down = std::abs(vector.y());
    switch (heuristic) {
    case Heuristic::Manhattan:
        return across + down;
    case Heuristic::Euclidean:
        return norm(vector);
    case Heuristic::Octile:
        return across + down + (diagonalCost - 2) * std::min(across, down);
    case Heuristic::Chebyshev:
        return std::max(across, down);
    case Heuristic::Squared:
        return squaredNorm(vector);
    default:
        return 0;
    }
}

/// The diagonal that heuristics assume: the priced one where the shape has it, otherwise √2.
inline double assumedDiagonal(const Shape &shape, const Movement &movement)
{
    return shape.supports(Setting::DiagonalCost) ? movement.diagonalCost : std::numbers::sqrt2;
}

/// h: what one search expects a cell still to cost, before the weight.
class Estimate {
public:
    /// Zero everywhere.
    Estimate() = default;
    /// `landmarks` is needed for that heuristic only.
    Estimate(const Graph &graph, const Strategy &strategy, CellId start, CellId goal,
             Direction direction, std::shared_ptr<const Landmarks> landmarks);

    /// For a lone forward search to the nearest of some goals.
    Estimate(const Graph &graph, const Strategy &strategy, CellId start,
             std::span<const CellId> goals, std::shared_ptr<const Landmarks> landmarks);

    /// The goal, or of many the one that looks nearest to the start.
    CellId goal() const { return m_goal; }

    /// Tightens a lone forward search's estimate. The field must outlive this.
    void guideBy(const CostToGoalField &field)
    {
        m_guide = &field;
        m_isPlain = false;
        m_guideAtGoal = field.at(m_goal);
    }
    const CostToGoalField *guide() const { return m_guide; }

    /// Pass the shape as its own class where speed matters.
    template <class Tiling> double at(const Tiling &shape, CellId cell) const
    {
        if (m_isPlain) [[likely]]
            return m_scale * shape.openDistance(cell, m_goal, m_corners, m_diagonalCost);
        if (m_nearestGoal)
            return toNearestGoal(shape, cell);
        const double toGoal = between(shape, cell, m_goal, m_shortcutsToGoal, cell);
        if (m_guide)
            return std::max(toGoal, m_guide->at(cell) - m_guideAtGoal);
        if (m_balance == 0)
            return toGoal;
        // Two searches can only stop early if they agree on every move's reduced cost. Each takes
        // the mean of "what is left" and "the whole, less what is behind".
        const double fromStart = between(shape, m_start, cell, m_shortcutsFromStart, cell);
        return std::clamp(m_span / 2 + m_balance * (toGoal - fromStart), 0.0, m_span);
    }

    /// The estimate from start to goal.
    double span() const { return m_span; }

private:
    /// A way to one end of the route through links: walk to the cluster, and pay at least `rest`
    /// more.
    struct Shortcut {
        LinkTable::LinkCluster cluster;
        double rest;
    };

    Estimate(const Graph &graph, const Strategy &strategy, CellId start, CellId goal);

    /// Those that can beat walking, the cheapest first. Forward, they lead to the end of the route;
    /// backward, from it. `toEnd` bounds the distance between a cell and that end.
    std::vector<Shortcut> shortcutsFor(const Graph &graph, Direction direction,
                                       const std::function<double(CellId)> &toEnd) const;
    void choosePotentials(std::shared_ptr<const Landmarks> landmarks);

    bool isGeometric() const
    {
        return m_heuristic != Heuristic::Auto && m_heuristic != Heuristic::Landmarks;
    }

    /// The heuristic's own measure. The squared distance is left unsquared, to keep the triangle
    /// inequality.
    template <class Tiling> double distance(const Tiling &shape, CellId from, CellId to) const
    {
        if (!isGeometric())
            return shape.openDistance(from, to, m_corners, m_diagonalCost);
        return heuristicLength(
            m_heuristic == Heuristic::Squared ? Heuristic::Euclidean : m_heuristic,
            shape.alongAxes(shape.centre(to) - shape.centre(from)), m_diagonalCost);
    }

    template <class Tiling> double nearestDistance(const Tiling &shape, CellId cell) const
    {
        return m_nearestGoal->at(cell,
                                 [&](CellId from, CellId to) { return distance(shape, from, to); });
    }

    template <class Tiling> double toNearestGoal(const Tiling &shape, CellId cell) const
    {
        const double length = nearestDistance(shape, cell);
        if (m_heuristic == Heuristic::Squared)
            return m_scale * length * length;
        double bound = byShortcuts(shape, cell, m_shortcutsToGoal, m_scale * length);
        for (std::size_t table = 0; table < m_potentials.size(); ++table)
            bound = std::max(bound, m_potentials[table][cell] - m_potentialsAtGoals[table]);
        return bound;
    }

    /// Lowers the cost of walking from a cell to what links could make of it.
    template <class Tiling>
    double byShortcuts(const Tiling &shape, CellId cell, const std::vector<Shortcut> &shortcuts,
                       double bound) const
    {
        for (const Shortcut &shortcut : shortcuts) {
            if (shortcut.rest >= bound)
                break;
            const double away =
                shape.openDistance(cell, shortcut.cluster.cell, m_corners, m_diagonalCost);
            bound = std::min(bound, m_scale * std::max(0.0, away - shortcut.cluster.radius)
                                        + shortcut.rest);
        }
        return bound;
    }

    /// `loose` is whichever of `from` and `to` the shortcuts were not made for.
    template <class Tiling>
    double between(const Tiling &shape, CellId from, CellId to,
                   const std::vector<Shortcut> &shortcuts, CellId loose) const
    {
        if (m_heuristic == Heuristic::Zero)
            return 0;
        if (isGeometric())
            return m_scale
                   * heuristicLength(m_heuristic,
                                     shape.alongAxes(shape.centre(to) - shape.centre(from)),
                                     m_diagonalCost);
        double bound =
            byShortcuts(shape, loose, shortcuts,
                        m_scale * shape.openDistance(from, to, m_corners, m_diagonalCost));
        for (const double *potential : m_potentials)
            bound = std::max(bound, potential[from] - potential[to]);
        return bound;
    }

    Heuristic m_heuristic = Heuristic::Zero;
    bool m_isPlain = false; ///< It is only the distance over open ground.
    bool m_corners = false;
    CellId m_start = 0;
    CellId m_goal = 0;
    double m_scale = 1;
    double m_diagonalCost = 1;
    double m_balance = 0; ///< A half forwards and minus a half backwards; 0 for a lone search.
    double m_span = 0;
    const CostToGoalField *m_guide = nullptr;
    double m_guideAtGoal = 0;
    std::vector<Shortcut> m_shortcutsToGoal;
    std::vector<Shortcut> m_shortcutsFromStart;
    std::vector<const double *> m_potentials;
    std::vector<double> m_potentialsAtGoals; ///< With many goals, the highest in each table.
    std::optional<NearestGoalBound> m_nearestGoal;
    std::shared_ptr<const Landmarks> m_landmarks; ///< Keeps m_potentials alive.
};

} // namespace pathsmith
