#include "core/anyangle/IntervalSearch.h"

namespace pathsmith {
namespace {

constexpr double unseen = std::numeric_limits<double>::infinity();

/// An angle far above rounding, and far below anything that changes a length.
constexpr double hairAngle = 1e-9;

} // namespace

IntervalSearch::IntervalSearch(const NavMesh &navMesh)
    : m_navMesh(navMesh), m_map(navMesh.polygons()), m_cost(navMesh.graph().cheapest()),
      m_noise(m_cost * navMesh.graph().shape().editableMesh()->noise() / 8),
      m_best(m_map.corners.size() + 2 + navMesh.offMeshLinks().size(), unseen),
      m_marks(m_map.polygons.size())
{}

void IntervalSearch::reset(DeadEnds deadEnds)
{
    for (const std::size_t slot : m_touched)
        m_best[slot] = unseen;
    m_touched.clear();
    m_roots.clear();
    m_cones.clear();
    m_open.clear();
    m_found.clear();
    m_sightings.reset();
    m_entersDeadEnds = deadEnds == DeadEnds::Enter;
    m_query += 2;
}

void IntervalSearch::followCones()
{
    while (!m_found.empty()) {
        Cone cone = m_found.back();
        m_found.pop_back();
        cone.side = m_map.sides[cone.side].twin;
        projectCone(cone, m_map.sides[cone.side].polygon);
    }
}

void IntervalSearch::joinCorners(const Progress &progress)
{
    constexpr std::size_t fewestPolygons = 64;
    // Among many small things in the open, nearly every corner sees every other.
    constexpr std::size_t mostPairs = 5'000'000;
    // A line must be as long one way as the other.
    if (!m_navMesh.offMeshLinks().empty() || m_navMesh.graph().hasOneWayFences()
        || m_map.polygons.size() < fewestPolygons || m_map.corners.empty())
        return;
    m_trace = nullptr;
    std::vector<std::pair<int, int>> pairs;
    for (int index = 0; const ConvexPolygons::Corner &corner : m_map.corners) {
        progress.check();
        reset(DeadEnds::Enter);
        m_sightings.emplace();
        m_roots.push_back({corner.point, 0, -1, index});
        improves(index, 0);
        if (corner.isFree) {
            turnAt(0);
        } else {
            lookIntoShadow(0, -corner.firstWall, true);
            lookIntoShadow(0, -corner.lastWall, false);
        }
        followCones();
        for (const CornerGraph::Sighting &sighting : *m_sightings)
            pairs.emplace_back(index, sighting.corner);
        if (pairs.size() > std::min(mostPairs, 500 * (std::size_t(++index) + 100)))
            return;
    }
    m_corners.emplace(m_map, m_cost, std::move(pairs), progress);
}

std::vector<CornerGraph::Sighting> IntervalSearch::lookRoundFrom(const MeshPoint &point)
{
    for (const std::size_t slot : m_touched)
        m_best[slot] = unseen;
    m_touched.clear();
    m_sightings.emplace();
    m_start = &point;
    m_roots.push_back({point.point, 0, -1, Root::start});
    spreadFrom(int(m_roots.size()) - 1);
    followCones();
    return std::move(*m_sightings);
}

AnyAngleResult IntervalSearch::findAmongCorners(const MeshPoint &start, const MeshPoint &goal)
{
    MeshArrival &arrival = m_arrivals[m_goals->goals[0].target];
    const std::vector<CornerGraph::Sighting> fromStart = lookRoundFrom(start);
    std::vector<QPointF> points = {start.point};
    std::uint64_t expanded = 1;
    if (arrival.goal < 0) {
        const CornerGraph::Way way =
            m_corners->cheapest(fromStart, lookRoundFrom(goal), goal.point);
        expanded += way.expanded;
        arrival = {};
        if (way.corners.empty())
            return {{{}, {}, expanded}, std::nullopt, std::move(m_arrivals)};
        arrival = {way.cost, 0, goal.point};
        for (const int corner : way.corners)
            points.push_back(m_map.corners[corner].point);
    }
    points.push_back(goal.point);
    arrival.isFinal = true;
    return {{{std::move(points)}, {}, expanded}, m_goals->goals[0].target, std::move(m_arrivals)};
}

AnyAngleResult IntervalSearch::find(const MeshPoint &start, const MeshGoals &goals,
                                    Algorithm algorithm, AnyAngleRecord *trace,
                                    const Progress &progress)
{
    m_goals = &goals;
    m_goalsByPolygon = goals.byPolygon(m_map);
    m_tally = goals.tally;
    m_arrivals.assign(m_tally.size(), {});
    m_limit = goals.limit + m_noise;
    m_bound = goals.bound(m_navMesh, algorithm);
    reset(DeadEnds::Skip);
    m_start = &start;
    m_trace = trace;
    m_firstTraced = trace ? int(trace->roots.size()) : 0;
    m_firstEntry = trace ? int(trace->beginLeg()) : 0;
    for (const auto &[own, goal] : m_goalsByPolygon) {
        markWayInto(own);
        m_marks[own] = m_query + 1;
    }

    if (m_corners && !trace && algorithm == Algorithm::AStar && goals.isAimed && goals.onlyPoint()
        && m_limit == unseen) {
        // The goal looks for the corners in the start's dead end too.
        for (const CellId cell : start.cells)
            markWayInto(m_map.polygonOf[cell]);
        return findAmongCorners(start, *goals.onlyPoint());
    }
    reach(Root::start, start.point, 0, -1);
    return run(progress);
}

void IntervalSearch::markWayInto(int polygon)
{
    for (; polygon != ConvexPolygons::none && m_marks[polygon] < m_query;
         polygon = m_map.polygons[polygon].exit)
        m_marks[polygon] = m_query;
}

bool IntervalSearch::isLastTarget(std::uint32_t target)
{
    m_arrivals[target].isFinal = true;
    return m_tally.reach(target);
}

AnyAngleResult IntervalSearch::run(const Progress &progress)
{
    std::uint64_t expanded = 0;
    while (!m_open.empty() && m_open.front().f <= m_limit) {
        std::pop_heap(m_open.begin(), m_open.end());
        const Entry entry = m_open.back();
        m_open.pop_back();
        Cone cone = m_cones[entry.cone];
        const Root root = m_roots[cone.root];
        if (m_trace)
            m_trace->entries[m_firstEntry + entry.cone].removed = m_trace->stepCount() + 1;
        if (root.g > m_best[slotOf(root.corner)] + m_noise) {
            if (cone.interval >= 0)
                m_trace->intervals[cone.interval].taken = m_trace->stepCount();
            continue;
        }
        if (root.corner == Root::goal && !isLastTarget(root.target))
            continue;
        if (++expanded % 1024 == 0)
            progress.check();
        if (m_trace)
            recordStep(entry);
        if (root.corner == Root::goal) {
            AnyAnglePath line = pathTo(cone.root);
            line.expanded = expanded;
            return {std::move(line), root.target, std::move(m_arrivals)};
        }
        if (cone.side != ConvexPolygons::none)
            projectCone(cone, m_map.sides[cone.side].polygon);
        else if (root.corner >= 0)
            turnAt(cone.root);
        else
            spreadFrom(cone.root);
        // Where there is no choice to make, the open list is passed by.
        while (m_found.size() == 1) {
            progress.check();
            cone = m_found.back();
            m_found.clear();
            if (const int interval = recordCone(cone, cone.side); interval >= 0)
                m_trace->intervals[interval].goesOn = true;
            cone.side = m_map.sides[cone.side].twin;
            projectCone(cone, m_map.sides[cone.side].polygon);
        }
        pushCones();
    }
    return {{{}, {}, expanded}, std::nullopt, std::move(m_arrivals)};
}

void IntervalSearch::push(double f, const Cone &cone)
{
    m_open.push_back({f, int(m_cones.size())});
    m_cones.push_back(cone);
    std::push_heap(m_open.begin(), m_open.end());
    if (!m_trace)
        return;
    const Root &root = m_roots[cone.root];
    const QLineF span = cone.interval < 0 ? QLineF(root.point, root.point)
                                          : QLineF(m_trace->intervals[cone.interval].left,
                                                   m_trace->intervals[cone.interval].right);
    m_trace->entries.push_back({span, root.g, f, m_trace->stepCount()});
}

bool IntervalSearch::improves(int corner, double g)
{
    double &best = m_best[slotOf(corner)];
    if (g >= best - m_noise)
        return false;
    if (best == unseen)
        m_touched.push_back(slotOf(corner));
    best = g;
    return true;
}

void IntervalSearch::reach(int corner, QPointF point, double g, int parent)
{
    if (corner >= 0 || improves(corner, g))
        addRoot({point, g, parent, corner});
}

void IntervalSearch::addRoot(const Root &root)
{
    const auto [point, g, parent, corner, target] = root;
    m_roots.push_back(root);
    push(g + m_bound->from(point), {{}, {}, int(m_roots.size()) - 1, ConvexPolygons::none});
    if (m_trace)
        m_trace->roots.push_back(
            {point, parent < 0 || corner <= Root::firstLink ? -1 : m_firstTraced + parent, g});
}

/// Whether a line from a point can bend round a corner anticlockwise, and clockwise. Both walls
/// must lie on that side of it.
std::array<bool, 2> IntervalSearch::turnsAt(const ConvexPolygons::Corner &corner,
                                            QPointF from) const
{
    const QPointF way = corner.point - from;
    const double slack = hairAngle * way.manhattanLength();
    const double first = cross(way, corner.firstWall);
    const double last = cross(way, corner.lastWall);
    return {std::max(first, last) <= slack
                && (first < -slack || QPointF::dotProduct(way, corner.firstWall) > 0),
            std::min(first, last) >= -slack
                && (last > slack || QPointF::dotProduct(way, corner.lastWall) > 0)};
}

void IntervalSearch::see(int corner, int parent)
{
    const ConvexPolygons::Corner &seen = m_map.corners[corner];
    const Root &root = m_roots[parent];
    const double g = root.g + m_cost * norm(seen.point - root.point);
    if (!improves(corner, g))
        return;
    if (const auto [back, onwards] = turnsAt(seen, root.point); !back && !onwards && !seen.isFree)
        return;
    if (m_sightings)
        m_sightings->push_back({corner, g});
    else
        reach(corner, seen.point, g, parent);
}

void IntervalSearch::spreadFrom(int root)
{
    const int corner = m_roots[root].corner;
    const MeshPoint &located =
        corner == Root::start ? *m_start : m_navMesh.offMeshLinks()[Root::firstLink - corner].exit;
    QVarLengthArray<int, 8> done;
    for (const CellId cell : located.cells) {
        if (!done.contains(m_map.polygonOf[cell]))
            projectCone({{}, {}, root, ConvexPolygons::none},
                        done.emplace_back(m_map.polygonOf[cell]));
    }
}

std::span<const int> IntervalSearch::fanOf(int root) const
{
    const ConvexPolygons::Corner &corner = m_map.corners[m_roots[root].corner];
    return {&m_map.fans[corner.firstFan], std::size_t(corner.endFan - corner.firstFan)};
}

void IntervalSearch::turnAt(int root)
{
    const ConvexPolygons::Corner &corner = m_map.corners[m_roots[root].corner];
    if (corner.isFree) {
        for (const int side : fanOf(root))
            projectCone({{}, {}, root, ConvexPolygons::none}, m_map.sides[side].polygon);
        for (const int beyond : corner.beyond) {
            if (beyond != ConvexPolygons::none)
                see(beyond, root);
        }
        return;
    }
    const QPointF from = m_roots[m_roots[root].parent].point;
    lookIntoShadow(root, corner.point - from, turnsAt(corner, from)[1]);
}

void IntervalSearch::lookIntoShadow(int root, QPointF way, bool clockwise)
{
    const ConvexPolygons::Corner &corner = m_map.corners[m_roots[root].corner];
    const std::span<const int> fan = fanOf(root);
    // The shadow runs from the wall back to straight on, and a hair past it.
    const QPointF ray =
        way + QPointF(way.y(), -way.x()) * (clockwise ? 4 * hairAngle : -4 * hairAngle);
    for (std::size_t index = 0; index < fan.size(); ++index) {
        const int side = fan[clockwise ? fan.size() - 1 - index : index];
        const QPointF edge =
            m_map.sides[clockwise ? m_map.sides[side].next : m_map.previous(side)].from
            - corner.point;
        const bool isLast = clockwise ? cross(ray, edge) < 0 : cross(edge, ray) < 0;
        projectCone({isLast && clockwise ? ray : QPointF(), isLast && !clockwise ? ray : QPointF(),
                     root, ConvexPolygons::none},
                    m_map.sides[side].polygon);
        if (isLast)
            break;
    }
}

void IntervalSearch::seeGoals(const Cone &cone, int polygon)
{
    const Root root = m_roots[cone.root];
    for (const auto &[where, index] :
         std::ranges::equal_range(m_goalsByPolygon, polygon, {}, &std::pair<int, int>::first)) {
        const MeshGoal &goal = m_goals->goals[index];
        const std::optional<QPointF> point =
            goal.nearestBetween(root.point, cone.first, cone.last, hairAngle);
        if (!point)
            continue;
        MeshArrival &arrival = m_arrivals[goal.target];
        if (const double g = root.g + m_cost * norm(*point - root.point);
            g < arrival.cost - m_noise) {
            arrival = {g, index, *point, arrival.isFinal};
            addRoot({*point, g, cone.root, Root::goal, goal.target});
        }
    }
}

void IntervalSearch::seeLinks(const Cone &cone, int polygon)
{
    const Root root = m_roots[cone.root];
    const auto costTo = [&](QPointF point) {
        const QPointF way = point - root.point;
        const double slack = -hairAngle * way.manhattanLength();
        const bool isSeen = cross(cone.first, way) >= slack * cone.first.manhattanLength()
                            && cross(way, cone.last) >= slack * cone.last.manhattanLength();
        return isSeen ? root.g + m_cost * norm(way) : unseen;
    };
    for (const auto &[where, index] : m_navMesh.linksIn(polygon)) {
        const NavMesh::OffMeshLink &offMeshLink = m_navMesh.offMeshLinks()[index];
        reach(Root::firstLink - index, offMeshLink.exit.point,
              costTo(offMeshLink.entry.point) + offMeshLink.cost, cone.root);
    }
}

/// Finds what a cone meets in a polygon: corners, targets, and the parts of sides to go on through.
void IntervalSearch::projectCone(const Cone &cone, int polygon)
{
    if (m_marks[polygon] == m_query + 1)
        seeGoals(cone, polygon);
    if (!m_navMesh.offMeshLinks().empty())
        seeLinks(cone, polygon);
    const QPointF root = m_roots[cone.root].point;
    const double firstBias = cone.first.x() == 0 && cone.first.y() == 0 ? 1 : 0;
    const double lastBias = cone.last.x() == 0 && cone.last.y() == 0 ? 1 : 0;
    const ConvexPolygons::Polygon &own = m_map.polygons[polygon];
    const bool isInside = cone.side == ConvexPolygons::none;
    int index = isInside ? own.first : m_map.sides[cone.side].next;
    QPointF a = m_map.sides[index].from - root;
    for (int left = own.end - own.first - (isInside ? 0 : 1); left > 0; --left) {
        const ConvexPolygons::Side &side = m_map.sides[index];
        const ConvexPolygons::Side &next = m_map.sides[side.next];
        const QPointF b = next.from - root;
        const double pastFirst = cross(cone.first, b) + firstBias;
        const double shortOfLast = cross(b, cone.last) + lastBias;
        if (next.corner != ConvexPolygons::none && pastFirst >= 0 && shortOfLast >= 0)
            see(next.corner, cone.root);
        if (pastFirst > 0 && (side.twin != ConvexPolygons::none || m_trace)
            && cross(a, cone.last) + lastBias > 0 && cross(a, b) > 0) {
            const Cone part = {cross(cone.first, a) + firstBias >= 0 ? a : cone.first,
                               shortOfLast >= 0 ? b : cone.last, cone.root, index};
            const int beyond =
                side.twin == ConvexPolygons::none ? polygon : m_map.sides[side.twin].polygon;
            if (beyond != polygon
                && (m_map.polygons[beyond].exit != polygon || m_marks[beyond] >= m_query
                    || m_entersDeadEnds))
                m_found.push_back(part);
            else
                recordCone(part, index);
        }
        a = b;
        index = side.next;
    }
}

/// Relative to the root.
std::pair<QPointF, QPointF> IntervalSearch::endsOf(const Cone &cone, int side) const
{
    const QPointF root = m_roots[cone.root].point;
    const QPointF a = m_map.sides[side].from - root;
    const QPointF along = m_map.sides[m_map.sides[side].next].from - root - a;
    const auto meets = [&](QPointF ray, double otherwise) {
        const double across = cross(ray, along);
        return a + along * (across > 0 ? std::clamp(cross(a, ray) / across, 0.0, 1.0) : otherwise);
    };
    return {meets(cone.first, 0), meets(cone.last, 1)};
}

void IntervalSearch::pushCones()
{
    for (Cone &cone : m_found) {
        const Root &root = m_roots[cone.root];
        const auto [a, b] = endsOf(cone, cone.side);
        cone.interval = recordCone(cone, cone.side);
        if (m_trace)
            m_trace->intervals.back().taken = AnyAngleRecord::never;
        cone.side = m_map.sides[cone.side].twin;
        push(root.g + m_bound->through(root.point, a, b), cone);
    }
    m_found.clear();
}

int IntervalSearch::recordCone(const Cone &cone, int side)
{
    if (!m_trace)
        return -1;
    const auto [a, b] = endsOf(cone, side);
    const QPointF root = m_roots[cone.root].point;
    m_trace->intervals.push_back({m_trace->stepCount(), m_firstTraced + cone.root, root + a,
                                  root + b, m_trace->stepCount(), m_map.sides[side].polygon});
    return int(m_trace->intervals.size()) - 1;
}

void IntervalSearch::recordStep(const Entry &entry)
{
    using Kind = AnyAngleRecord::Expansion::Kind;
    const Cone &cone = m_cones[entry.cone];
    const int corner = m_roots[cone.root].corner;
    if (cone.interval >= 0)
        m_trace->intervals[cone.interval].goesOn = true;
    constexpr std::array kinds = {Kind::Corner, Kind::Start, Kind::Goal, Kind::Link};
    m_trace->expansions.push_back(
        {cone.interval >= 0 ? Kind::Cone : kinds[std::size_t(std::clamp(-corner, 0, 3))],
         m_firstTraced + cone.root, entry.f});
    (cone.interval >= 0 ? m_trace->intervals[cone.interval].taken
                        : m_trace->roots[m_firstTraced + cone.root].taken) = m_trace->stepCount();
}

AnyAnglePath IntervalSearch::pathTo(int root) const
{
    AnyAnglePath line = {{{}}, {}};
    for (; root >= 0; root = m_roots[root].parent) {
        line.runs.back().push_back(m_roots[root].point);
        if (const int offMeshLink = Root::firstLink - m_roots[root].corner; offMeshLink >= 0) {
            line.offMeshLinks.push_back(offMeshLink);
            line.runs.push_back({m_navMesh.offMeshLinks()[offMeshLink].entry.point});
        }
    }
    for (std::vector<QPointF> &run : line.runs)
        std::ranges::reverse(run);
    std::ranges::reverse(line.runs);
    std::ranges::reverse(line.offMeshLinks);
    return line;
}

} // namespace pathsmith
