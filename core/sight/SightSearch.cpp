#include "core/sight/SightSearch.h"

#include "core/search/Components.h"

namespace pathsmith {
namespace {

constexpr double unseen = std::numeric_limits<double>::infinity();

/// An angle far above rounding, and far below anything that changes a length.
constexpr double hairAngle = 1e-9;

} // namespace

SightSearch::SightSearch(const Ground &ground)
    : m_ground(ground), m_map(ground.polygons()), m_cost(ground.graph().cheapest()),
      m_noise(m_cost * ground.graph().shape().editableMesh()->noise() / 8),
      m_best(m_map.corners.size() + 2 + ground.portals().size(), unseen),
      m_marks(m_map.polygons.size())
{}

void SightSearch::reset(bool entersDeadEnds)
{
    for (const std::size_t slot : m_touched)
        m_best[slot] = unseen;
    m_touched.clear();
    m_roots.clear();
    m_cones.clear();
    m_open.clear();
    m_found.clear();
    m_entersDeadEnds = entersDeadEnds;
    m_query += 2;
}

void SightSearch::placeLandmarks(const Progress &progress)
{
    constexpr std::size_t fewestPolygons = 64;
    // The bounds need a line to be as long one way as the other.
    const Graph &graph = m_ground.graph();
    if (!m_ground.portals().empty() || graph.hasOneWayFences()
        || m_map.polygons.size() < fewestPolygons || m_map.corners.empty())
        return;
    const CellId cell = findComponents(graph, progress).cellOfLargest;
    const Site seed = {graph.shape().centre(cell), {cell}};
    m_start = &seed;
    m_trace = nullptr;
    m_goalLengths.reset();
    m_aim.emplace(m_ground, seed.point, false);
    reset(true);
    reach(Root::start, seed.point, 0, -1);
    run(progress);
    std::vector<double> nearest(m_best.begin(), m_best.begin() + std::ssize(m_map.corners));
    std::ranges::replace(nearest, unseen, -1.0);
    std::vector<Lengths> landmarks(nearest.size());
    for (std::size_t landmark = 0; landmark < landmarkCount; ++landmark) {
        const int corner = int(std::ranges::max_element(nearest) - nearest.begin());
        reset(true);
        improves(corner, 0);
        reach(corner, m_map.corners[corner].point, 0, -1);
        run(progress);
        for (std::size_t other = 0; other < nearest.size(); ++other) {
            landmarks[other][landmark] = m_best[other] == unseen ? 0 : m_best[other];
            nearest[other] = std::min(
                landmark == 0 && nearest[other] >= 0 ? unseen : nearest[other], m_best[other]);
        }
    }
    m_landmarks = std::move(landmarks);
}

void SightSearch::locateGoal()
{
    reset(true);
    m_start = m_goal;
    m_roots.push_back({m_goal->point, 0, -1, Root::start});
    spreadFrom(0);
    while (!m_found.empty()) {
        Cone cone = m_found.back();
        m_found.pop_back();
        cone.side = m_map.sides[cone.side].twin;
        sweep(cone, m_map.sides[cone.side].polygon);
    }
    if (m_touched.empty())
        return;
    m_goalLengths.emplace().fill(unseen);
    for (const std::size_t corner : m_touched) {
        for (std::size_t landmark = 0; landmark < landmarkCount; ++landmark)
            (*m_goalLengths)[landmark] = std::min((*m_goalLengths)[landmark],
                                                  m_landmarks[corner][landmark] + m_best[corner]);
    }
    // On an island that has no landmark, they bound nothing.
    if (m_landmarks[m_touched[0]] == Lengths())
        m_goalLengths.reset();
}

double SightSearch::landmarkBound(int corner) const
{
    double bound = 0;
    if (corner >= 0 && m_goalLengths) {
        for (std::size_t landmark = 0; landmark < landmarkCount; ++landmark)
            bound = std::max(bound,
                             std::abs(m_landmarks[corner][landmark] - (*m_goalLengths)[landmark]));
    }
    return bound;
}

Course SightSearch::find(const Site &start, const Site &goal, bool estimates, SightTrace *trace,
                         const Progress &progress)
{
    m_goal = &goal;
    m_aim.emplace(m_ground, goal.point, estimates);
    m_trace = nullptr;
    m_goalLengths.reset();
    if (estimates && !m_landmarks.empty())
        locateGoal();
    reset(false);
    m_start = &start;
    m_trace = trace;
    m_firstTraced = trace ? int(trace->roots.size()) : 0;
    for (const CellId cell : goal.cells) {
        for (int polygon = m_map.polygonOf[cell]; polygon != Polygons::none;
             polygon = m_map.polygons[polygon].exit)
            m_marks[polygon] = std::max(m_marks[polygon], m_query);
        m_marks[m_map.polygonOf[cell]] = m_query + 1;
    }

    reach(Root::start, start.point, 0, -1);
    return run(progress);
}

Course SightSearch::run(const Progress &progress)
{
    std::uint64_t expanded = 0;
    while (!m_open.empty()) {
        std::pop_heap(m_open.begin(), m_open.end());
        const Entry entry = m_open.back();
        m_open.pop_back();
        Cone cone = m_cones[entry.cone];
        const Root root = m_roots[cone.root];
        if (root.g > m_best[slotOf(root.corner)] + m_noise) {
            if (cone.beam >= 0)
                m_trace->beams[cone.beam].taken = m_trace->stepCount();
            continue;
        }
        if (++expanded % 1024 == 0)
            progress.check();
        if (m_trace)
            note(entry);
        if (root.corner == Root::goal) {
            Course course = courseTo(cone.root);
            course.expanded = expanded;
            return course;
        }
        if (cone.side != Polygons::none)
            sweep(cone, m_map.sides[cone.side].polygon);
        else if (root.corner >= 0)
            turnAt(cone.root);
        else
            spreadFrom(cone.root);
        // Where there is no choice to make, the open list is passed by.
        while (m_found.size() == 1) {
            progress.check();
            cone = m_found.back();
            m_found.clear();
            if (const int beam = record(cone, cone.side); beam >= 0)
                m_trace->beams[beam].goesOn = true;
            cone.side = m_map.sides[cone.side].twin;
            sweep(cone, m_map.sides[cone.side].polygon);
        }
        pushCones();
    }
    return {{}, {}, expanded};
}

void SightSearch::push(double f, const Cone &cone)
{
    m_open.push_back({f, int(m_cones.size())});
    m_cones.push_back(cone);
    std::push_heap(m_open.begin(), m_open.end());
}

bool SightSearch::improves(int corner, double g)
{
    double &best = m_best[slotOf(corner)];
    if (g >= best - m_noise)
        return false;
    if (best == unseen)
        m_touched.push_back(slotOf(corner));
    best = g;
    return true;
}

void SightSearch::reach(int corner, QPointF point, double g, int parent)
{
    if (corner < 0 && !improves(corner, g))
        return;
    push(g + std::max(m_aim->from(point), landmarkBound(corner)),
         {{}, {}, int(m_roots.size()), Polygons::none});
    m_roots.push_back({point, g, parent, corner});
    if (m_trace)
        m_trace->roots.push_back(
            {point, parent < 0 || corner <= Root::firstPortal ? -1 : m_firstTraced + parent, g});
}

/// Whether a line from a point can bend round a corner anticlockwise, and clockwise. Both walls
/// must lie on that side of it.
std::array<bool, 2> SightSearch::turnsAt(const Polygons::Corner &corner, QPointF from) const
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

void SightSearch::see(int corner, int parent)
{
    const Polygons::Corner &seen = m_map.corners[corner];
    const Root &root = m_roots[parent];
    const double g = root.g + m_cost * norm(seen.point - root.point);
    if (!improves(corner, g))
        return;
    if (const auto [back, onwards] = turnsAt(seen, root.point); back || onwards || seen.isFree)
        reach(corner, seen.point, g, parent);
}

void SightSearch::spreadFrom(int root)
{
    const int corner = m_roots[root].corner;
    const Site &site =
        corner == Root::start ? *m_start : m_ground.portals()[Root::firstPortal - corner].exit;
    QVarLengthArray<int, 8> done;
    for (const CellId cell : site.cells) {
        if (!done.contains(m_map.polygonOf[cell]))
            sweep({{}, {}, root, Polygons::none}, done.emplace_back(m_map.polygonOf[cell]));
    }
}

void SightSearch::turnAt(int root)
{
    const Polygons::Corner &corner = m_map.corners[m_roots[root].corner];
    const std::span<const int> fan(&m_map.fans[corner.firstFan],
                                   std::size_t(corner.endFan - corner.firstFan));
    if (corner.isFree || m_roots[root].parent < 0) {
        for (const int side : fan)
            sweep({{}, {}, root, Polygons::none}, m_map.sides[side].polygon);
        for (const int beyond : corner.beyond) {
            if (beyond != Polygons::none)
                see(beyond, root);
        }
        return;
    }
    // The shadow runs from the wall back to straight on, and a hair past it.
    const QPointF from = m_roots[m_roots[root].parent].point;
    const bool clockwise = turnsAt(corner, from)[1];
    const QPointF way = corner.point - from;
    const QPointF ray =
        way + QPointF(way.y(), -way.x()) * (clockwise ? 4 * hairAngle : -4 * hairAngle);
    for (std::size_t index = 0; index < fan.size(); ++index) {
        const int side = fan[clockwise ? fan.size() - 1 - index : index];
        const QPointF edge =
            m_map.sides[clockwise ? m_map.sides[side].next : m_map.previous(side)].from
            - corner.point;
        const bool isLast = clockwise ? cross(ray, edge) < 0 : cross(edge, ray) < 0;
        sweep({isLast && clockwise ? ray : QPointF(), isLast && !clockwise ? ray : QPointF(), root,
               Polygons::none},
              m_map.sides[side].polygon);
        if (isLast)
            break;
    }
}

void SightSearch::seeTargets(const Cone &cone, int polygon)
{
    const Root root = m_roots[cone.root];
    const auto costTo = [&](QPointF point) {
        const QPointF way = point - root.point;
        const double slack = -hairAngle * way.manhattanLength();
        const bool isSeen = cross(cone.first, way) >= slack * cone.first.manhattanLength()
                            && cross(way, cone.last) >= slack * cone.last.manhattanLength();
        return isSeen ? root.g + m_cost * norm(way) : unseen;
    };
    if (m_marks[polygon] == m_query + 1)
        reach(Root::goal, m_goal->point, costTo(m_goal->point), cone.root);
    for (const auto &[where, index] : m_ground.portalsIn(polygon)) {
        const Ground::Portal &portal = m_ground.portals()[index];
        reach(Root::firstPortal - index, portal.exit.point,
              costTo(portal.entry.point) + portal.cost, cone.root);
    }
}

/// Finds what a cone meets in a polygon: corners, targets, and the parts of sides to go on through.
void SightSearch::sweep(const Cone &cone, int polygon)
{
    if (m_marks[polygon] == m_query + 1 || !m_ground.portals().empty())
        seeTargets(cone, polygon);
    const QPointF root = m_roots[cone.root].point;
    const double firstBias = cone.first.x() == 0 && cone.first.y() == 0 ? 1 : 0;
    const double lastBias = cone.last.x() == 0 && cone.last.y() == 0 ? 1 : 0;
    const Polygons::Polygon &own = m_map.polygons[polygon];
    const bool isInside = cone.side == Polygons::none;
    int index = isInside ? own.first : m_map.sides[cone.side].next;
    QPointF a = m_map.sides[index].from - root;
    for (int left = own.end - own.first - (isInside ? 0 : 1); left > 0; --left) {
        const Polygons::Side &side = m_map.sides[index];
        const Polygons::Side &next = m_map.sides[side.next];
        const QPointF b = next.from - root;
        const double pastFirst = cross(cone.first, b) + firstBias;
        const double shortOfLast = cross(b, cone.last) + lastBias;
        if (next.corner != Polygons::none && pastFirst >= 0 && shortOfLast >= 0)
            see(next.corner, cone.root);
        if (pastFirst > 0 && (side.twin != Polygons::none || m_trace)
            && cross(a, cone.last) + lastBias > 0 && cross(a, b) > 0) {
            const Cone part = {cross(cone.first, a) + firstBias >= 0 ? a : cone.first,
                               shortOfLast >= 0 ? b : cone.last, cone.root, index};
            const int beyond =
                side.twin == Polygons::none ? polygon : m_map.sides[side.twin].polygon;
            if (beyond != polygon
                && (m_map.polygons[beyond].exit != polygon || m_marks[beyond] >= m_query
                    || m_entersDeadEnds))
                m_found.push_back(part);
            else
                record(part, index);
        }
        a = b;
        index = side.next;
    }
}

/// Relative to the root.
std::pair<QPointF, QPointF> SightSearch::endsOf(const Cone &cone, int side) const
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

void SightSearch::pushCones()
{
    for (Cone &cone : m_found) {
        const Root &root = m_roots[cone.root];
        const auto [a, b] = endsOf(cone, cone.side);
        cone.beam = record(cone, cone.side);
        if (m_trace)
            m_trace->beams.back().taken = SightTrace::never;
        cone.side = m_map.sides[cone.side].twin;
        push(root.g + m_aim->through(root.point, a, b), cone);
    }
    m_found.clear();
}

int SightSearch::record(const Cone &cone, int side)
{
    if (!m_trace)
        return -1;
    const auto [a, b] = endsOf(cone, side);
    const QPointF root = m_roots[cone.root].point;
    m_trace->beams.push_back({m_trace->stepCount(), m_firstTraced + cone.root, root + a, root + b,
                              m_trace->stepCount(), m_map.sides[side].polygon});
    return int(m_trace->beams.size()) - 1;
}

void SightSearch::note(const Entry &entry)
{
    using Kind = SightTrace::Turn::Kind;
    const Cone &cone = m_cones[entry.cone];
    const int corner = m_roots[cone.root].corner;
    if (cone.beam >= 0)
        m_trace->beams[cone.beam].goesOn = true;
    constexpr std::array kinds = {Kind::Corner, Kind::Start, Kind::Goal, Kind::Link};
    m_trace->turns.push_back(
        {cone.beam >= 0 ? Kind::Cone : kinds[std::size_t(std::clamp(-corner, 0, 3))],
         m_firstTraced + cone.root, entry.f});
    (cone.beam >= 0 ? m_trace->beams[cone.beam].taken
                    : m_trace->roots[m_firstTraced + cone.root].taken) = m_trace->stepCount();
}

Course SightSearch::courseTo(int root) const
{
    Course course = {{{}}, {}};
    for (; root >= 0; root = m_roots[root].parent) {
        course.runs.back().push_back(m_roots[root].point);
        if (const int portal = Root::firstPortal - m_roots[root].corner; portal >= 0) {
            course.portals.push_back(portal);
            course.runs.push_back({m_ground.portals()[portal].entry.point});
        }
    }
    for (std::vector<QPointF> &run : course.runs)
        std::ranges::reverse(run);
    std::ranges::reverse(course.runs);
    std::ranges::reverse(course.portals);
    return course;
}

} // namespace pathsmith
