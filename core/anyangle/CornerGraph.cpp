#include "core/anyangle/CornerGraph.h"

#include "core/search/Landmarks.h"

#include <numeric>
#include <optional>

namespace pathsmith {

CornerGraph::CornerGraph(const ConvexPolygons &map, double cost,
                         std::vector<std::pair<int, int>> pairs, const Progress &progress)
    : m_map(map), m_cost(cost), m_firstEdge(map.corners.size() + 1),
      m_landmarks(map.corners.size()), m_nodes(map.corners.size())
{
    for (auto &[from, to] : pairs) {
        if (from > to)
            std::swap(from, to);
    }
    std::ranges::sort(pairs, {},
                      [](const auto &pair) { return qint64(pair.first) << 32 | pair.second; });
    pairs.erase(std::ranges::unique(pairs).begin(), pairs.end());
    for (const auto &[from, to] : pairs) {
        ++m_firstEdge[from];
        ++m_firstEdge[to];
    }
    const auto busiest = int(std::ranges::max_element(m_firstEdge) - m_firstEdge.begin());
    std::partial_sum(m_firstEdge.begin(), m_firstEdge.end(), m_firstEdge.begin());
    m_edges.resize(2 * pairs.size());
    for (const auto &[from, to] : pairs) {
        const QPointF along = map.corners[to].point - map.corners[from].point;
        const double length = norm(along);
        const QPointF direction = length > 0 ? along / length : along;
        m_edges[--m_firstEdge[from]] = {direction, cost * length, to};
        m_edges[--m_firstEdge[to]] = {-direction, cost * length, from};
    }
    dropEdgesPastCorners(pairs);

    std::size_t placed = 0;
    chooseLandmarks(costsFrom(busiest), landmarkCount, [&](std::size_t corner) {
        progress.check();
        std::vector<double> costs = costsFrom(int(corner));
        // Any one number will do for all that the landmark does not reach.
        for (std::size_t other = 0; other < costs.size(); ++other)
            m_landmarks[other][placed] = costs[other] == unseen ? 0 : costs[other];
        ++placed;
        return costs;
    });
}

void CornerGraph::dropEdgesPastCorners(const std::vector<std::pair<int, int>> &pairs)
{
    const auto keyOfDirection = [](const Edge &edge) {
        return std::pair(edge.direction.x(), edge.direction.y());
    };
    int kept = 0;
    for (std::size_t corner = 0; corner + 1 < m_firstEdge.size(); ++corner) {
        const std::span edges(m_edges.begin() + std::exchange(m_firstEdge[corner], kept),
                              m_edges.begin() + m_firstEdge[corner + 1]);
        const auto level = std::ranges::partition(edges, [](const Edge &edge) {
            return edge.direction.x() != 0 && edge.direction.y() != 0;
        });
        std::ranges::sort(level, {}, [&](const Edge &edge) {
            return std::pair(keyOfDirection(edge), edge.cost);
        });
        for (std::optional<Edge> before; const Edge edge : edges) {
            if (!before || keyOfDirection(*before) != keyOfDirection(edge)
                || before->cost >= edge.cost
                || !std::ranges::binary_search(
                    pairs, std::pair<int, int>(std::minmax(before->corner, edge.corner))))
                m_edges[kept++] = edge;
            before = edge;
        }
    }
    m_firstEdge.back() = kept;
}

template <class Bound>
int CornerGraph::search(std::span<const Sighting> origins, const Bound &bound, bool onlyTaut,
                        Way &way)
{
    for (const int corner : m_touched)
        m_nodes[corner].g = unseen;
    m_touched.clear();
    m_open.clear();
    const auto offer = [&](int corner, double g, int parent) {
        Node &node = m_nodes[corner];
        if (g >= node.g * (1 - 1e-14))
            return;
        if (node.g == unseen) {
            m_touched.push_back(corner);
            node.h = bound(corner);
        }
        node.g = g;
        node.parent = parent;
        m_open.emplace_back(-(g + node.h), corner);
        std::ranges::push_heap(m_open, {}, &std::pair<double, int>::first);
    };
    for (const auto &[corner, cost] : origins)
        offer(corner, cost, -1);
    int last = -1;
    while (!m_open.empty() && -m_open.front().first < way.cost * (1 - 1e-14)) {
        const auto [minusF, corner] = m_open.front();
        std::ranges::pop_heap(m_open, {}, &std::pair<double, int>::first);
        m_open.pop_back();
        const Node node = m_nodes[corner];
        if (-minusF > node.g + node.h)
            continue;
        ++way.expanded;
        if (node.g + node.toGoal < way.cost) {
            way.cost = node.g + node.toGoal;
            last = corner;
        }
        // A line that bends away from the corner's walls could be pulled tighter.
        const ConvexPolygons::Corner &own = m_map.corners[corner];
        const QPointF in = onlyTaut && node.parent >= 0 && !own.isFree
                               ? own.point - m_map.corners[node.parent].point
                               : QPointF();
        const double side = cross(in, own.firstWall + own.lastWall);
        const double slack = 1e-7 * in.manhattanLength();
        const QPointF turned = std::abs(side) > slack ? (side > 0 ? in : -in) : QPointF();
        for (int index = m_firstEdge[corner]; index < m_firstEdge[corner + 1]; ++index) {
            if (const Edge &edge = m_edges[index]; cross(turned, edge.direction) >= -slack)
                offer(edge.corner, node.g + edge.cost, corner);
        }
    }
    return last;
}

std::vector<double> CornerGraph::costsFrom(int corner)
{
    Way way = {{}, unseen};
    search(std::array{Sighting{corner, 0}}, [](int /*corner*/) { return 0.0; }, false, way);
    std::vector<double> costs(m_nodes.size());
    std::ranges::transform(m_nodes, costs.begin(), &Node::g);
    return costs;
}

CornerGraph::Way CornerGraph::cheapest(std::span<const Sighting> fromStart,
                                       std::span<const Sighting> fromGoal, QPointF goal)
{
    Way way = {{}, unseen};
    if (fromGoal.empty())
        return way;
    // The goal is as far from a landmark as the first at most, and as the second at least.
    Costs most;
    Costs least;
    most.fill(unseen);
    least.fill(-unseen);
    for (const auto &[corner, cost] : fromGoal) {
        m_nodes[corner].toGoal = std::min(m_nodes[corner].toGoal, cost);
        for (std::size_t landmark = 0; landmark < landmarkCount; ++landmark) {
            most[landmark] = std::min(most[landmark], m_landmarks[corner][landmark] + cost);
            least[landmark] = std::max(least[landmark], m_landmarks[corner][landmark] - cost);
        }
    }
    const auto bound = [&](int corner) {
        double rest = m_cost * norm(goal - m_map.corners[corner].point);
        for (std::size_t landmark = 0; landmark < landmarkCount; ++landmark) {
            const double own = m_landmarks[corner][landmark];
            rest = std::max({rest, most[landmark] - own, own - least[landmark]});
        }
        return rest;
    };
    for (int corner = search(fromStart, bound, true, way); corner >= 0;
         corner = m_nodes[corner].parent)
        way.corners.push_back(corner);
    std::ranges::reverse(way.corners);
    for (const Sighting &sighting : fromGoal)
        m_nodes[sighting.corner].toGoal = unseen;
    return way;
}

} // namespace pathsmith
