#include "core/anyangle/WeightedAnyAngle.h"

#include "core/anyangle/Tighten.h"

#include <queue>
#include <ranges>

namespace pathsmith {
namespace {

/// Which points a search puts on each side.
struct SidePoints {
    int even; ///< How many are evenly spaced, with the two ends.
    /// Whether there are two more, nearest to the start and to the goal.
    bool hasNearest = true;
    /// Only what is within this of the middle between the start and the goal gets any.
    double radius = 1e30;
};

/// One search. A node is a point on a side by which a polygon has been entered, or else a link's
/// exit, the start or a target.
///
/// The open list has one entry for all the nodes of a side. Taking it goes on from all that have
/// become cheaper, so a side may be taken again.
class EdgeSearch {
public:
    EdgeSearch(const NavMesh &navMesh, const MeshPoint &start, const MeshGoals &goals,
               const SidePoints &points)
        : m_navMesh(navMesh), m_map(navMesh.polygons()), m_start(start), m_goals(goals),
          m_goalsByPolygon(goals.byPolygon(m_map)), m_arrivals(goals.tally.size()),
          m_end(goals.onlyPoint() ? goals.onlyPoint()->point : start.point), m_points(points),
          m_perSide(points.even + (points.hasNearest ? 2 : 0)),
          m_firstLink(int(m_map.sides.size()) * m_perSide),
          m_startNode(m_firstLink + int(navMesh.offMeshLinks().size())),
          m_placesAt(m_map.sides.size(), -1),
          m_nodes(std::size_t(m_startNode) + 1 + m_arrivals.size()),
          m_keys(std::size_t(entryOf(int(m_nodes.size()))), infinity)
    {}

    /// Leaves out the points of each side that cost more than its ceiling to get to.
    void keepUnder(std::vector<double> ceilings) { m_ceilings = std::move(ceilings); }

    /// The least that it has cost to get to a side, from either polygon.
    double costAt(int side) const
    {
        double least = infinity;
        for (const int each : {side, m_map.sides[side].twin}) {
            for (int place = 0; each != ConvexPolygons::none && place < m_perSide; ++place) {
                if (const Node &node = m_nodes[each * m_perSide + place]; node.isReached)
                    least = std::min(least, node.g);
            }
        }
        return least;
    }

    /// What the line to the first target cost before it was pulled tight.
    double slackCost() const { return m_nodes[m_startNode + 1].g; }

    AnyAngleResult run(const DistanceBound &bound, AnyAngleRecord *trace, const Progress &progress)
    {
        m_bound = &bound;
        m_trace = trace;
        if (trace) {
            trace->beginLeg();
            m_recordedAs.assign(m_keys.size(), -1);
        }
        std::vector<std::uint8_t> isCounted(m_map.sides.size());
        offer(m_startNode, m_start.point, 0, -1, 0);
        TargetTally tally = m_goals.tally;
        // A line gets a little cheaper when it is pulled tight, so the search goes past the limit.
        while (!m_open.empty() && m_open.top().first <= 1.1 * m_goals.limit) {
            progress.check();
            const auto [f, node] = m_open.top();
            m_open.pop();
            if (m_keys[entryOf(node)] != f)
                continue;
            m_keys[entryOf(node)] = infinity;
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
            takeSources(node);
            if (node < m_firstLink) {
                expand(m_map.sides[node / m_perSide].polygon, node / m_perSide);
                continue;
            }
            for (const CellId cell : (node == m_startNode ? m_start : linkOf(node).exit).cells)
                expand(m_map.polygonOf[cell], ConvexPolygons::none);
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
        bool isPending; ///< It has become cheaper since the search last went on from it.
    };
    /// A node that the search is going on from.
    struct Source {
        QPointF point;
        double g;
        int node;
    };
    using Entry = std::pair<double, int>; ///< An f, and the node that has it.

    static constexpr double infinity = std::numeric_limits<double>::infinity();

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
            const double low = std::clamp(middle - m_points.radius / norm(b - a), 0.0, 1.0);
            const double high = std::clamp(middle + m_points.radius / norm(b - a), 0.0, 1.0);
            for (int place = 0; place < m_points.even; ++place)
                m_places.push_back(
                    a + (b - a) * std::lerp(low, high, double(place) / (m_points.even - 1)));
            if (m_points.hasNearest)
                m_places.insert(m_places.end(), {nearestOnSegment(m_start.point, a, b),
                                                 nearestOnSegment(m_end, a, b)});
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

    /// Its place in the open list, and in the record.
    int entryOf(int node) const
    {
        return node < m_firstLink ? node / m_perSide : node - m_firstLink + int(m_map.sides.size());
    }

    /// False where the node is known to cost no more.
    bool improve(int node, double g, int parent, int polygon)
    {
        Node &known = m_nodes[node];
        if (known.isReached && g >= known.g * (1 - 1e-12))
            return false;
        known = {g, parent, polygon, 0, true, true};
        return true;
    }

    void open(int node, QPointF point, double f)
    {
        if (f >= m_keys[entryOf(node)])
            return;
        m_keys[entryOf(node)] = f;
        m_open.emplace(f, node);
        if (m_trace)
            recordOpened(node, point, m_nodes[node].g, f);
    }

    void offer(int node, QPointF point, double g, int parent, int polygon)
    {
        if (improve(node, g, parent, polygon))
            open(node, point, g + m_bound->from(point));
    }

    void recordOpened(int node, QPointF point, double g, double f)
    {
        std::vector<AnyAngleRecord::Entry> &entries = m_trace->entries;
        int &entry = m_recordedAs[entryOf(node)];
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

    /// The pending nodes of an entry become the sources.
    void takeSources(int node)
    {
        const int first = node < m_firstLink ? node - node % m_perSide : node;
        m_sources.clear();
        for (int each = first; each < first + (node < m_firstLink ? m_perSide : 1); ++each) {
            if (m_nodes[each].isPending)
                m_sources.push_back({pointOf(each), m_nodes[each].g, each});
            m_nodes[each].isPending = false;
        }
    }

    /// Goes from the sources across a polygon, to the side by which the next is entered.
    void crossTo(int side, int polygon, double leastG)
    {
        const double ceiling = m_ceilings.empty() ? infinity : m_ceilings[side];
        if (leastG > ceiling)
            return;
        const double cost = m_map.polygons[polygon].cost;
        const QPointF *places = placesOn(side);
        Entry best = {infinity, 0};
        for (int place = 0, node = side * m_perSide; place < m_perSide; ++place, ++node) {
            if (m_nodes[node].isReached && m_nodes[node].g <= leastG)
                continue;
            double g = infinity;
            int parent = 0;
            for (const Source &source : m_sources) {
                const double through = source.g + cost * norm(places[place] - source.point);
                parent = through < g ? source.node : parent;
                g = std::min(g, through);
            }
            if (g <= ceiling && improve(node, g, parent, polygon))
                best = std::min(best, {g + m_bound->from(places[place]), node});
        }
        open(best.second, places[best.second % m_perSide], best.first);
    }

    /// `entered` is the side that the sources lie on, if any.
    void expand(int polygon, int entered)
    {
        const ConvexPolygons::Polygon &own = m_map.polygons[polygon];
        const double leastG = std::ranges::min(m_sources, {}, &Source::g).g;
        for (int side = own.first; side < own.end; ++side) {
            // Going straight back pays only after a walk along the border on cheaper ground.
            if (const int twin = m_map.sides[side].twin;
                twin != ConvexPolygons::none
                && (side != entered || m_map.polygons[m_map.sides[twin].polygon].cost > own.cost))
                crossTo(twin, polygon, leastG);
        }
        for (const Source &source : m_sources)
            offerGoalsAndLinks(source, polygon);
    }

    void offerGoalsAndLinks(const Source &source, int polygon)
    {
        const ConvexPolygons::Polygon &own = m_map.polygons[polygon];
        const auto [point, g, node] = source;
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
        trace->entries[m_recordedAs[entryOf(node)]].removed = trace->stepCount();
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
    std::vector<int> m_recordedAs; ///< For each entry, the record's latest.
    SidePoints m_points;
    int m_perSide;
    int m_firstLink;
    int m_startNode; ///< Those of the targets follow it.
    std::vector<int> m_placesAt;
    std::vector<QPointF> m_places;
    LazyArray<Node> m_nodes;
    std::vector<double> m_keys;     ///< For each entry, its f while it is open.
    std::vector<double> m_ceilings; ///< For each side, or empty.
    std::vector<Source> m_sources;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> m_open;
    std::uint64_t m_expanded = 0;
};

constexpr std::size_t manySides = 10'000;

/// A coarse search from the goal tells what is left from each side. The fine one then keeps to the
/// sides by which a line could be the cheapest, given how far the coarse costs are out. Every
/// crossing must be possible both ways. Nothing where it would not pay, or has left out too much.
std::optional<AnyAngleResult> searchInCorridor(const NavMesh &navMesh, const MeshPoint &start,
                                               const MeshGoals &goals, int points,
                                               AnyAngleRecord *trace, const Progress &progress)
{
    const MeshGoals back = MeshGoals::ofPoint(start);
    EdgeSearch coarse(navMesh, *goals.onlyPoint(), back, {.even = 3, .hasNearest = false});
    const AnyAngleResult first =
        coarse.run(back.bound(navMesh, Algorithm::AStar), nullptr, progress);
    // Over few crossings, the coarse errors do not even out, and the full search is quick.
    if (first.path.expanded < manySides)
        return std::nullopt;
    const MeshArrival &rough = first.arrivals[0];
    const double radius = rough.cost / navMesh.graph().cheapest() / 2;
    EdgeSearch fine(navMesh, start, goals,
                    rough.isFinal ? SidePoints{points, true, radius} : SidePoints{2});
    if (rough.isFinal) {
        const double excess = coarse.slackCost() / rough.cost;
        const ConvexPolygons &map = navMesh.polygons();
        std::vector<double> ceilings;
        ceilings.reserve(map.sides.size());
        for (const ConvexPolygons::Side &side : map.sides) {
            // On a long side, the best crossing may be far from any coarse point.
            const double slack =
                map.polygons[side.polygon].cost * norm(map.sides[side.next].from - side.from);
            ceilings.push_back(1.01 * coarse.slackCost() + slack / 2
                               - coarse.costAt(int(ceilings.size())) / excess);
        }
        fine.keepUnder(std::move(ceilings));
    }
    AnyAngleResult found = fine.run(goals.bound(navMesh, Algorithm::AStar), trace, progress);
    if (rough.isFinal && !found.target)
        return std::nullopt;
    return found;
}

} // namespace

AnyAngleResult weightedAnyAnglePath(const NavMesh &navMesh, const MeshPoint &start,
                                    const MeshGoals &goals, Algorithm algorithm,
                                    AnyAngleRecord *trace, const Progress &progress)
{
    const DistanceBound bound = goals.bound(navMesh, algorithm);
    const int points =
        int(std::clamp(2000 / std::sqrt(double(navMesh.polygons().sides.size())), 7.0, 40.0));
    if (!goals.onlyPoint())
        return EdgeSearch(navMesh, start, goals, {points}).run(bound, trace, progress);
    if (navMesh.polygons().sides.size() > manySides && algorithm == Algorithm::AStar
        && navMesh.offMeshLinks().empty() && !navMesh.graph().isDirected()
        && std::isinf(goals.limit)) {
        if (std::optional<AnyAngleResult> found =
                searchInCorridor(navMesh, start, goals, points, trace, progress))
            return std::move(*found);
    }
    // A rough line bounds how far a better one can stray, and the points then go only where they
    // count.
    AnyAngleResult rough = EdgeSearch(navMesh, start, goals, {4}).run(bound, nullptr, progress);
    const std::uint32_t target = goals.goals[0].target;
    const bool isSeen = rough.arrivals[target].isFinal;
    const double roughCost = rough.arrivals[target].cost;
    SidePoints finePoints = {isSeen ? points : 2};
    if (navMesh.offMeshLinks().empty() && isSeen)
        finePoints.radius = roughCost / navMesh.graph().cheapest() / 2;
    AnyAngleResult fine = EdgeSearch(navMesh, start, goals, finePoints).run(bound, trace, progress);
    rough.path.expanded = fine.path.expanded;
    return fine.arrivals[target].isFinal && fine.arrivals[target].cost <= roughCost ? fine : rough;
}

} // namespace pathsmith
