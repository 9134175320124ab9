#pragma once

#include "core/check/Findings.h"
#include "core/check/ReachText.h"
#include "core/paint/Colors.h"
#include "core/paint/Polyline.h"
#include "core/solution/Reach.h"

#include <QSet>

namespace pathsmith {

/// What is in the way, with its words.
struct ExplainedBarrier {
    Barrier barrier;
    QString text; ///< A few lines, which name the first cells and fences and their causes.

    static ExplainedBarrier of(const Project &project, std::optional<Barrier> found,
                               const Progress &progress);
};

/// What a route's start can reach, with what is worked out once for drawing and listing it.
struct DrawableReach {
    enum class CellReach : std::uint8_t { Unreached, Reached, Stranded, Trap };

    /// The edges between the cells that cost at most `cost` and those that cost more.
    struct CostLine {
        double cost;
        std::vector<QLineF> edges;
    };

    /// Whether a route has anything to show beyond its path.
    static bool isWanted(const Route &route, const Solution &solution,
                         std::optional<double> budget);
    /// `solution` is the route's.
    static std::shared_ptr<const DrawableReach> of(const Project &project, const Route &route,
                                                   const Solution &solution,
                                                   std::optional<double> budget,
                                                   Progress &progress);

    /// The colour of ground that is stranded or a trap.
    static QRgb tinted(QRgb color, CellReach ground)
    {
        return mix(color, ink::trapped, ground == CellReach::Trap ? 150 : 70);
    }

    /// Whether its targets are more than a plain goal, and so are marked and listed.
    bool hasTargets() const { return !order.empty(); }
    const Target &target(std::size_t index) const { return reach.targets->all[index]; }

    ShapePtr shape;
    Reach reach; ///< Without what it has for each cell.
    std::optional<double> budget = {};
    std::vector<CellReach> ground = {};     ///< For each cell.
    bool hasStranded = false;               ///< Some cell of `ground` is so.
    bool hasTraps = false;                  ///< They are marked only where the route forbids them.
    std::vector<QLineF> noReturnEdges = {}; ///< Round the cells of those two kinds.
    std::vector<CostLine> costLines = {};   ///< The last is the budget's.
    /// The targets: the unreached first, then those intended to be, and then the rest by cost.
    std::vector<std::uint32_t> order = {};
    std::vector<QPointF> points =
        {}; ///< For each target, where it is marked. A gap if off the map.
    QSet<QString> objectIds = {};
    std::optional<ExplainedBarrier> barrier = {};
    std::vector<LevelReach> levels = {}; ///< Empty except in a world, and with a budget.
};

/// One target that the user has picked out: its path, or else what is in its way.
struct ChosenTarget {
    std::uint32_t index;
    std::vector<QLineF> outline = {};
    std::shared_ptr<const Polyline> path = {};
    std::optional<ExplainedBarrier> barrier = {};

    static ChosenTarget of(const Project &project, const Place &start, const PreparedData &prepared,
                           const DrawableReach &reach, std::uint32_t index, Progress &progress);
};

} // namespace pathsmith
