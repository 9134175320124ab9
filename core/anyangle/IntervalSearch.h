#pragma once

#include "core/anyangle/CornerGraph.h"
#include "core/anyangle/MeshGoals.h"

namespace pathsmith {

/// The shortest line over ground of one cost, after Cui, Harabor and Grastien's Polyanya (IJCAI
/// 2017).
///
/// It is A* over cones of sight: a root, and the part of an edge that it sees. Unlike in the paper,
/// a corner that comes into sight is a node of its own, which looks into its shadow when it is
/// taken. Collinear points then need no cases of their own. A cone is kept as two rays through
/// vertices, so that no rounding builds up along it.
class IntervalSearch {
public:
    explicit IntervalSearch(const NavMesh &navMesh);

    /// `trace` may be null. Memory is reused from query to query.
    AnyAngleResult find(const MeshPoint &start, const MeshGoals &goals, Algorithm algorithm,
                        AnyAngleRecord *trace, const Progress &progress);
    /// Finds which corners see each other. A query that
    /// is not recorded then looks round only from its two ends.
    void joinCorners(const Progress &progress);

private:
    struct Root {
        QPointF point;
        double g;
        int parent;
        int corner; ///< Or else one of these.
        static constexpr int start = -1, goal = -2, firstLink = -3;
        std::uint32_t target = 0; ///< Of a goal.
    };
    /// What a root sees from one ray clockwise to another. A null ray is no bound.
    struct Cone {
        QPointF first;
        QPointF last;
        int root;
        int side; ///< By which it enters its polygon; none for the root itself.
        int interval = -1;
    };
    struct Entry {
        double f;
        int cone;
        bool operator<(const Entry &other) const
        {
            return f > other.f || (f == other.f && cone < other.cone);
        }
    };

    std::size_t slotOf(int corner) const
    {
        return std::size_t(corner >= 0 ? corner : int(m_map.corners.size()) - 1 - corner);
    }
    enum class DeadEnds : std::uint8_t { Skip, Enter };
    void reset(DeadEnds deadEnds);
    AnyAngleResult run(const Progress &progress);
    /// Takes note that a target is reached, and says whether it was the last one needed.
    bool isLastTarget(std::uint32_t target);
    /// Lets cones into the dead end that a polygon lies in.
    void markWayInto(int polygon);
    /// Follows the cones that have been found to their ends, with no open list.
    void followCones();
    /// The corners at which a line from a point could bend.
    std::vector<CornerGraph::Sighting> lookRoundFrom(const MeshPoint &point);
    AnyAngleResult findAmongCorners(const MeshPoint &start, const MeshPoint &goal);
    void push(double f, const Cone &cone);
    bool improves(int corner, double g);
    void reach(int corner, QPointF point, double g, int parent);
    void addRoot(const Root &root);
    void see(int corner, int parent);
    std::array<bool, 2> turnsAt(const ConvexPolygons::Corner &corner, QPointF from) const;
    void spreadFrom(int root);
    void turnAt(int root);
    std::span<const int> fanOf(int root) const;
    /// Looks from a corner into what it hides from a line that arrives along `way`.
    void lookIntoShadow(int root, QPointF way, bool clockwise);
    void seeGoals(const Cone &cone, int polygon);
    void seeLinks(const Cone &cone, int polygon);
    void projectCone(const Cone &cone, int polygon);
    void pushCones();
    std::pair<QPointF, QPointF> endsOf(const Cone &cone, int side) const;
    int recordCone(const Cone &cone, int side);
    void recordStep(const Entry &entry);
    AnyAnglePath pathTo(int root) const;

    const NavMesh &m_navMesh;
    const ConvexPolygons &m_map;
    double m_cost;
    double m_noise;
    const MeshPoint *m_start = nullptr;
    const MeshGoals *m_goals = nullptr;
    std::vector<std::pair<int, int>> m_goalsByPolygon;
    TargetTally m_tally{0};
    std::vector<MeshArrival> m_arrivals;
    double m_limit = std::numeric_limits<double>::infinity();
    std::optional<DistanceBound> m_bound;
    AnyAngleRecord *m_trace = nullptr;
    int m_firstTraced = 0; ///< The trace's number for this query's first root.
    int m_firstEntry = 0;  ///< The same for its first open entry.

    std::vector<Root> m_roots;
    std::vector<Cone> m_cones;
    std::vector<Entry> m_open;
    std::vector<Cone>
        m_found; ///< By the step under way. Here `side` is the one by which each leaves.
    std::vector<double> m_best; ///< The least g at each corner, the start and each link.
    std::vector<std::size_t> m_touched;
    /// For each polygon, twice the last query whose goal lay beyond it, plus 1 if it lay in it.
    std::vector<std::uint32_t> m_marks;
    std::uint32_t m_query = 0;
    bool m_entersDeadEnds = false;

    std::optional<CornerGraph> m_corners;
    /// While it is set, corners that come into sight are noted here, and not opened.
    std::optional<std::vector<CornerGraph::Sighting>> m_sightings;
};

} // namespace pathsmith
