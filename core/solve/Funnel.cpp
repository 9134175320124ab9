#include "core/solve/Smoothing.h"

namespace pathsmith {

namespace {

/// An edge that the line must pass through, as seen when walking through it.
struct FunnelPortal {
    QPointF left;
    QPointF right;
};

/// A point of the line, and the portal that it lies on.
struct Bend {
    QPointF point;
    std::size_t portal;
};

/// Portal i leads into cell i of the path. The first and last are the ends themselves.
std::vector<FunnelPortal> portalsOf(const Shape &shape, std::span<const CellId> path, QPointF start,
                                    QPointF goal)
{
    std::vector<FunnelPortal> portals = {{start, start}};
    for (std::size_t index = 1; index < path.size(); ++index) {
        const Outline outline = shape.outline(path[index - 1]);
        const int edge = shape.edgeBetween(path[index - 1], path[index]);
        portals.push_back({outline[edge], outline[(edge + 1) % outline.size()]});
    }
    portals.push_back({goal, goal});
    return portals;
}

/// Narrows the funnel from `apex` portal by portal, until one side would cross the other.
Bend nextBend(const std::vector<FunnelPortal> &portals, const Bend &apex)
{
    Bend left = apex;
    Bend right = apex;
    const auto turn = [&](const Bend &side, QPointF point) {
        return cross(side.point - apex.point, point - apex.point);
    };
    for (std::size_t index = apex.portal + 1; index < portals.size(); ++index) {
        const FunnelPortal &portal = portals[index];
        if (turn(right, portal.right) <= 0) {
            if (turn(left, portal.right) < 0)
                return left;
            right = {portal.right, index};
        }
        if (turn(left, portal.left) >= 0) {
            if (turn(right, portal.left) > 0)
                return right;
            left = {portal.left, index};
        }
    }
    return {portals.back().left, portals.size() - 1};
}

} // namespace

PathLine tautLine(const Graph &graph, std::span<const CellId> path, QPointF start, QPointF goal)
{
    const std::vector<FunnelPortal> portals = portalsOf(graph.shape(), path, start, goal);
    PathLine line = {{start}};
    for (Bend apex = {start, 0}; apex.portal + 1 < portals.size();) {
        const Bend bend = nextBend(portals, apex);
        const QPointF direction = bend.point - apex.point;
        double paidUntil = 0;
        for (std::size_t index = apex.portal + 1; index <= bend.portal; ++index) {
            const QPointF along = portals[index].right - portals[index].left;
            const double across = cross(direction, along);
            const double meets =
                across == 0 ? paidUntil : cross(portals[index].left - apex.point, along) / across;
            const double until = index == bend.portal ? 1 : std::clamp(meets, paidUntil, 1.0);
            line.cost +=
                (until - paidUntil) * norm(direction) * graph.map().terrainAt(path[index - 1]).cost;
            paidUntil = until;
        }
        line.length += norm(direction);
        if (squaredNorm(direction) > 0)
            line.points.push_back(bend.point);
        apex = bend;
    }
    return line;
}

} // namespace pathsmith
