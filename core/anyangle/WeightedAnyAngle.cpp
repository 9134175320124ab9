#include "core/anyangle/WeightedAnyAngle.h"

#include <queue>
#include <ranges>

namespace pathsmith {
namespace {

/// A line crosses it somewhere between its two ends, and has come over ground of `cost`.
struct EdgeCrossing {
    QPointF from;
    QPointF to;
    double share;
    double cost;

    QPointF at(double where) const { return from + (to - from) * where; }
};

/// Finds the cheapest line through a few places near each crossing, again and again with the places
/// closer together. Moving one crossing at a time would stick wherever two meet at a vertex.
double tighten(std::vector<EdgeCrossing> &crossings, const Progress &progress)
{
    constexpr int places = 5;
    std::vector<std::array<std::uint8_t, places>> before(crossings.size());
    double longest = 0;
    for (const EdgeCrossing &crossing : crossings)
        longest = std::max(longest, norm(crossing.to - crossing.from));
    double total = 0;
    double spacing = longest / 8;
    for (int round = 0; round < 300 && (round == 0 || spacing > 1e-9 * longest); ++round) {
        progress.check();
        const auto shareOf = [&](const EdgeCrossing &crossing, int place) {
            const double length = norm(crossing.to - crossing.from);
            // The place where it is comes first, so that it wins a tie.
            return length > 0 ? std::clamp(crossing.share
                                               + std::array{0, 1, -1, 3, -3}[place]
                                                     * std::min(spacing / length, 0.25),
                                           0.0, 1.0)
                              : 0;
        };
        std::array<double, places> costs = {};
        std::array<QPointF, places> points;
        points.fill(crossings[0].from);
        for (std::size_t crossing = 1; crossing < crossings.size(); ++crossing) {
            const auto [lastCosts, lastPoints] = std::pair(costs, points);
            for (int place = 0; place < places; ++place) {
                points[place] = crossings[crossing].at(shareOf(crossings[crossing], place));
                costs[place] = std::numeric_limits<double>::infinity();
                for (std::uint8_t last = 0; last < places; ++last) {
                    if (const double cost =
                            lastCosts[last]
                            + crossings[crossing].cost * norm(points[place] - lastPoints[last]);
                        cost < costs[place]) {
                        costs[place] = cost;
                        before[crossing][place] = last;
                    }
                }
            }
        }
        for (std::size_t crossing = crossings.size() - 1, place = 0; crossing > 0;
             place = before[crossing--][place])
            crossings[crossing].share = shareOf(crossings[crossing], int(place));
        if (round > 0 && costs[0] > total * (1 - 1e-7))
            spacing /= 2;
        total = costs[0];
    }
    return total;
}

/// One search. A node is a point on a side by which a polygon has been entered, or else a link's
/// exit, the start or a target.
class EdgeSearch {
public:
    /// Only the parts of edges within `radius` of the middle between the two ends get points.
    EdgeSearch(const NavMesh &navMesh, const MeshPoint &start, const MeshGoals &goals, int points,
               double radius)
        : m_navMesh(navMesh), m_map(navMesh.polygons()), m_start(start), m_goals(goals),
          m_goalsByPolygon(goals.byPolygon(m_map)), m_arrivals(goals.tally.size()),
          m_end(goals.onlyPoint() ? goals.onlyPoint()->point : start.point), m_even(points),
          m_perSide(points + 2), m_firstLink(int(m_map.sides.size()) * m_perSide),
          m_startNode(m_firstLink + int(navMesh.offMeshLinks().size())), m_radius(radius),
          m_placesAt(m_map.sides.size(), -1),
          m_nodes(std::size_t(m_startNode) + 1 + m_arrivals.size())
    {}

    AnyAngleResult run(const DistanceBound &bound, AnyAngleRecord *trace, const Progress &progress)
    {
        m_bound = &bound;
        m_trace = trace;
        if (trace) {
            trace->beginLeg();
            m_entryOf.assign(
                m_map.sides.size() + m_navMesh.offMeshLinks().size() + 1 + m_arrivals.size(), -1);
        }
        std::vector<std::uint8_t> isCounted(m_map.sides.size());
        offer(m_startNode, m_start.point, 0, -1, 0);
        TargetTally tally = m_goals.tally;
        // A line gets a little cheaper when it is pulled tight, so the search goes past the limit.
        while (!m_open.empty() && m_open.top().f <= 1.1 * m_goals.limit) {
            progress.check();
            const auto [f, node, point] = m_open.top();
            m_open.pop();
            if (std::exchange(m_nodes[node].isClosed, true))
                continue;
            if (node > m_startNode) {
                const auto target = std::uint32_t(node - m_startNode - 1);
                m_arrivals[target].isFinal = true;
                AnyAnglePath line =
                    target < m_goals.firstRough ? tracedPath(node, progress) : AnyAnglePath();
                if (!tally.reach(target))
                    continue;
                count(node, f, trace);
                line.expanded = m_expanded;
                return {std::move(line), target, std::move(m_arrivals)};
            }
            if (node >= m_firstLink || std::exchange(isCounted[node / m_perSide], 1) == 0)
                count(node, f, trace);
            if (node < m_firstLink) {
                expand(node, point, m_map.sides[node / m_perSide].polygon);
                continue;
            }
            for (const CellId cell : (node == m_startNode ? m_start : linkOf(node).exit).cells)
                expand(node, point, m_map.polygonOf[cell]);
        }
        return {{{}, {}, m_expanded}, std::nullopt, std::move(m_arrivals)};
    }

private:
    struct Node {
        double g;
        int parent;
        int polygon; ///< The one that was crossed to get here.
        int root;    ///< In the trace, from 1.
        bool isReached;
        bool isClosed;
    };
    struct Entry {
        double f;
        int node;
        QPointF point;
        bool operator<(const Entry &other) const
        {
            return std::pair(f, node) > std::pair(other.f, other.node);
        }
    };

    const NavMesh::OffMeshLink &linkOf(int node) const
    {
        return m_navMesh.offMeshLinks()[node - m_firstLink];
    }

    /// Evenly spaced points, and then those nearest to the start and to the goal.
    const QPointF *placesOn(int side)
    {
        if (m_placesAt[side] < 0) {
            m_placesAt[side] = int(m_places.size());
            const QPointF a = m_map.sides[side].from;
            const QPointF b = m_map.sides[m_map.sides[side].next].from;
            const double middle =
                QPointF::dotProduct((m_start.point + m_end) / 2 - a, b - a) / squaredNorm(b - a);
            const double low = std::clamp(middle - m_radius / norm(b - a), 0.0, 1.0);
            const double high = std::clamp(middle + m_radius / norm(b - a), 0.0, 1.0);
            for (int place = 0; place < m_even; ++place)
                m_places.push_back(a
                                   + (b - a) * std::lerp(low, high, double(place) / (m_even - 1)));
            m_places.insert(m_places.end(),
                            {nearestOnSegment(m_start.point, a, b), nearestOnSegment(m_end, a, b)});
        }
        return &m_places[m_placesAt[side]];
    }

    QPointF pointOf(int node)
    {
        if (node < m_firstLink)
            return placesOn(node / m_perSide)[node % m_perSide];
        if (node > m_startNode)
            return arrivalOf(node).point;
        return (node < m_startNode ? linkOf(node).exit : m_start).point;
    }

    MeshArrival &arrivalOf(int node) { return m_arrivals[node - m_startNode - 1]; }

    void offer(int node, QPointF point, double g, int parent, int polygon)
    {
        if (Node &known = m_nodes[node];
            !known.isReached || (!known.isClosed && g < known.g * (1 - 1e-12))) {
            known = {.g = g,
                     .parent = parent,
                     .polygon = polygon,
                     .root = 0,
                     .isReached = true,
                     .isClosed = false};
            const double f = g + m_bound->from(point);
            m_open.push({f, node, point});
            if (m_trace)
                recordOpened(node, point, g, f);
        }
    }

    /// The record counts all the points of a side as one entry.
    int &entryOf(int node)
    {
        return m_entryOf[node < m_firstLink ? node / m_perSide
                                            : node - m_firstLink + int(m_map.sides.size())];
    }

    void recordOpened(int node, QPointF point, double g, double f)
    {
        std::vector<AnyAngleRecord::Entry> &entries = m_trace->entries;
        int &entry = entryOf(node);
        const Step step = m_trace->stepCount();
        if (entry >= 0
            && (entries[entry].removed != AnyAngleRecord::never || entries[entry].f <= f))
            return;
        if (entry >= 0 && entries[entry].opened == step) {
            entries[entry].g = g;
            entries[entry].f = f;
            return;
        }
        if (entry >= 0)
            entries[entry].removed = step;
        const ConvexPolygons::Side *side =
            node < m_firstLink ? &m_map.sides[node / m_perSide] : nullptr;
        entry = int(entries.size());
        entries.push_back(
            {side ? QLineF(side->from, m_map.sides[side->next].from) : QLineF(point, point), g, f,
             step});
    }

    void expand(int node, QPointF point, int polygon)
    {
        const ConvexPolygons::Polygon &own = m_map.polygons[polygon];
        const double g = m_nodes[node].g;
        for (int side = own.first; side < own.end; ++side) {
            const int twin = m_map.sides[side].twin;
            // Going straight back pays only after a walk along the border on cheaper ground.
            if (twin == ConvexPolygons::none
                || (side == node / m_perSide
                    && m_map.polygons[m_map.sides[twin].polygon].cost <= own.cost))
                continue;
            const QPointF *places = placesOn(twin);
            for (int place = 0; place < m_perSide; ++place)
                offer(twin * m_perSide + place, places[place],
                      g + own.cost * norm(places[place] - point), node, polygon);
        }
        for (const auto &[where, index] :
             std::ranges::equal_range(m_goalsByPolygon, polygon, {}, &std::pair<int, int>::first)) {
            const MeshGoal &goal = m_goals.goals[index];
            const QLineF edge = goal.edgeNearest(point);
            const QPointF end = nearestOnSegment(point, edge.p1(), edge.p2());
            const double cost = g + own.cost * norm(end - point);
            if (MeshArrival &arrival = m_arrivals[goal.target];
                !arrival.isFinal && cost < arrival.cost * (1 - 1e-12)) {
                arrival = {cost, index, end};
                offer(m_startNode + 1 + int(goal.target), end, cost, node, polygon);
            }
        }
        for (const auto &[where, index] : m_navMesh.linksIn(polygon)) {
            const NavMesh::OffMeshLink &offMeshLink = m_navMesh.offMeshLinks()[index];
            offer(m_firstLink + index, offMeshLink.exit.point,
                  g + own.cost * norm(offMeshLink.entry.point - point) + offMeshLink.cost, node,
                  polygon);
        }
    }

    int rootOf(int node, AnyAngleRecord &trace)
    {
        const auto isLink = [&](int each) { return each >= m_firstLink && each < m_startNode; };
        std::vector<int> chain;
        for (int at = node; at >= 0 && m_nodes[at].root == 0;
             at = isLink(at) ? -1 : m_nodes[at].parent)
            chain.push_back(at);
        for (const auto &at : std::views::reverse(chain)) {
            const int parent = isLink(at) ? -1 : m_nodes[at].parent;
            trace.roots.push_back(
                {pointOf(at), parent < 0 ? -1 : m_nodes[parent].root - 1, m_nodes[at].g});
            m_nodes[at].root = int(trace.roots.size());
        }
        return m_nodes[node].root - 1;
    }

    void count(int node, double f, AnyAngleRecord *trace)
    {
        using Kind = AnyAngleRecord::Expansion::Kind;
        ++m_expanded;
        if (!trace)
            return;
        const Kind kind =
            node < m_firstLink
                ? Kind::Edge
                : (node < m_startNode ? Kind::Link
                                      : (node == m_startNode ? Kind::Start : Kind::Goal));
        trace->expansions.push_back({kind, rootOf(node, *trace), f});
        trace->entries[entryOf(node)].removed = trace->stepCount();
        if (kind != Kind::Edge)
            return;
        const ConvexPolygons::Side &side = m_map.sides[node / m_perSide];
        trace->intervals.push_back({trace->stepCount(), rootOf(m_nodes[node].parent, *trace),
                                    m_map.sides[side.next].from, side.from, trace->stepCount(),
                                    side.polygon});
    }

    /// The line to a target's node, pulled tight. The target's arrival becomes that line's.
    AnyAnglePath tracedPath(int last, const Progress &progress)
    {
        MeshArrival &arrival = arrivalOf(last);
        arrival.cost = 0;
        std::vector<int> nodes;
        for (int node = last; node != m_startNode; node = m_nodes[node].parent)
            nodes.push_back(node);
        AnyAnglePath line;
        std::vector<EdgeCrossing> crossings = {{m_start.point, m_start.point, 0, 0}};
        for (const auto &node : std::views::reverse(nodes)) {
            const double cost = m_map.polygons[m_nodes[node].polygon].cost;
            if (node < m_firstLink) {
                const ConvexPolygons::Side &side = m_map.sides[node / m_perSide];
                const QPointF to = m_map.sides[side.next].from;
                crossings.push_back(
                    {side.from, to, norm(pointOf(node) - side.from) / norm(to - side.from), cost});
                continue;
            }
            const QPointF end = node < m_startNode ? linkOf(node).entry.point : arrival.point;
            const QLineF edge =
                node < m_startNode
                    ? QLineF(end, end)
                    : m_goals.goals[arrival.goal].edgeNearest(pointOf(m_nodes[node].parent));
            crossings.push_back({edge.p1(), edge.p2(),
                                 edge.length() > 0 ? norm(end - edge.p1()) / edge.length() : 0,
                                 cost});
            // The last crossing stays where it is, so an end that may slide is followed by a free
            // one.
            crossings.push_back({end, end, 0, 0});
            arrival.cost += tighten(crossings, progress);
            crossings.pop_back();
            std::vector<QPointF> &run = line.runs.emplace_back();
            for (const EdgeCrossing &crossing : crossings)
                run.push_back(crossing.at(crossing.share));
            if (node < m_startNode) {
                arrival.cost += linkOf(node).cost;
                line.offMeshLinks.push_back(node - m_firstLink);
                crossings = {{pointOf(node), pointOf(node), 0, 0}};
            }
        }
        arrival.point = line.runs.back().back();
        return line;
    }

    const NavMesh &m_navMesh;
    const ConvexPolygons &m_map;
    const MeshPoint &m_start;
    const MeshGoals &m_goals;
    std::vector<std::pair<int, int>> m_goalsByPolygon;
    std::vector<MeshArrival> m_arrivals;
    QPointF m_end; ///< The goal where that is one point, and otherwise the start.
    const DistanceBound *m_bound = nullptr;
    AnyAngleRecord *m_trace = nullptr;
    std::vector<int> m_entryOf;
    int m_even;
    int m_perSide;
    int m_firstLink;
    int m_startNode; ///< Those of the targets follow it.
    double m_radius;
    std::vector<int> m_placesAt;
    std::vector<QPointF> m_places;
    LazyArray<Node> m_nodes;
    std::priority_queue<Entry> m_open;
    std::uint64_t m_expanded = 0;
};

} // namespace

AnyAngleResult weightedAnyAnglePath(const NavMesh &navMesh, const MeshPoint &start,
                                    const MeshGoals &goals, Algorithm algorithm,
                                    AnyAngleRecord *trace, const Progress &progress)
{
    constexpr double anywhere = 1e30;
    const DistanceBound bound = goals.bound(navMesh, algorithm);
    const int points =
        int(std::clamp(2000 / std::sqrt(double(navMesh.polygons().sides.size())), 7.0, 40.0));
    if (!goals.onlyPoint())
        return EdgeSearch(navMesh, start, goals, points, anywhere).run(bound, trace, progress);
    // A rough line bounds how far a better one can stray, and the points then go only where they
    // count.
    AnyAngleResult rough =
        EdgeSearch(navMesh, start, goals, 4, anywhere).run(bound, nullptr, progress);
    const std::uint32_t target = goals.goals[0].target;
    const bool isSeen = rough.arrivals[target].isFinal;
    const double roughCost = rough.arrivals[target].cost;
    const bool isBounded = navMesh.offMeshLinks().empty() && isSeen;
    AnyAngleResult fine =
        EdgeSearch(navMesh, start, goals, isSeen ? points : 2,
                   isBounded ? roughCost / navMesh.graph().cheapest() / 2 : anywhere)
            .run(bound, trace, progress);
    rough.path.expanded = fine.path.expanded;
    return fine.arrivals[target].isFinal && fine.arrivals[target].cost <= roughCost ? fine : rough;
}

} // namespace pathsmith
