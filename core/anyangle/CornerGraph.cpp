#include "core/anyangle/CornerGraph.h"

#include "core/search/Landmarks.h"

#include <numeric>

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
        const double edgeCost = cost * norm(map.corners[to].point - map.corners[from].point);
        m_edges[--m_firstEdge[from]] = {to, edgeCost};
        m_edges[--m_firstEdge[to]] = {from, edgeCost};
    }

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

template <class Bound>
int CornerGraph::search(std::span<const Sighting> origins, const Bound &bound, Way &way)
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
        for (int edge = m_firstEdge[corner]; edge < m_firstEdge[corner + 1]; ++edge)
            offer(m_edges[edge].corner, node.g + m_edges[edge].cost, corner);
    }
    return last;
}

std::vector<double> CornerGraph::costsFrom(int corner)
{
    Way way = {{}, unseen};
    search(std::array{Sighting{corner, 0}}, [](int /*corner*/) { return 0.0; }, way);
    std::vector<double> costs(m_nodes.size());
    std::ranges::transform(m_nodes, costs.begin(), &Node::g);
    return costs;
}

CornerGraph::Way CornerGraph::cheapest(std::span<const Sighting> fromStart,
                                       std::span<const Sighting> fromGoal, QPointF goal,
                                       double limit)
{
    Way way = {{}, limit};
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
    for (int corner = search(fromStart, bound, way); corner >= 0; corner = m_nodes[corner].parent)
        way.corners.push_back(corner);
    std::ranges::reverse(way.corners);
    for (const Sighting &sighting : fromGoal)
        m_nodes[sighting.corner].toGoal = unseen;
    return way;
}

} // namespace pathsmith
