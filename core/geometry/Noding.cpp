#include "core/geometry/Noding.h"

#include "core/base/Text.h"
#include "core/geometry/Outlines.h"
#include "core/map/BoxIndex.h"

#include <map>

namespace pathsmith {
namespace {

class Noder {
public:
    Noder(const Segments &segments, double snap) : m_snap(snap)
    {
        m_buckets.reserve(segments.size());
        for (const QLineF &segment : segments) {
            const int from = pointAt(segment.p1());
            addEdge(from, pointAt(segment.p2()));
        }
    }

    /// A cut bends an edge a little, and it may then meet something else. So cutting is repeated
    /// until nothing is left to cut.
    PlanarGraph run(const Progress &progress)
    {
        constexpr int mostRounds = 32;
        for (int round = 0;; ++round) {
            std::ranges::sort(m_edges);
            m_edges.erase(std::unique(m_edges.begin(), m_edges.end()), m_edges.end());
            findCuts(progress);
            if (m_cuts.empty())
                return {std::move(m_points), std::move(m_edges)};
            if (round == mostRounds)
                failToCut(m_points[m_cuts.begin()->second[0]]);
            applyCuts();
        }
    }

private:
    using Edge = std::pair<int, int>;
    using Bucket = std::pair<double, double>;

    Bucket bucketOf(QPointF point) const
    {
        return {std::floor(point.x() / (64 * m_snap)), std::floor(point.y() / (64 * m_snap))};
    }

    /// The earliest point that is near enough, or else a new one.
    int pointAt(QPointF point)
    {
        const Bucket low = bucketOf(point - QPointF(m_snap, m_snap));
        const Bucket high = bucketOf(point + QPointF(m_snap, m_snap));
        int found = int(m_points.size());
        for (const Bucket &bucket :
             {low, Bucket(low.first, high.second), Bucket(high.first, low.second), high}) {
            for (auto [entry, end] = m_buckets.equal_range(bucket); entry != end; ++entry) {
                if (norm(m_points[entry->second] - point) <= m_snap)
                    found = std::min(found, entry->second);
            }
            if (low == high)
                break;
        }
        if (found == std::ssize(m_points)) {
            m_points.push_back(point);
            m_buckets.emplace(bucketOf(point), found);
        }
        return found;
    }

    void addEdge(int from, int to)
    {
        if (from != to)
            m_edges.emplace_back(std::minmax(from, to));
    }

    void findCuts(const Progress &progress)
    {
        std::vector<QRectF> boxes;
        boxes.reserve(m_edges.size());
        for (const auto &[from, to] : m_edges)
            boxes.push_back(grown(QRectF(m_points[from], m_points[to]).normalized(), m_snap));
        const BoxIndex index(boxes);
        for (std::size_t edge = 0; edge < m_edges.size(); ++edge) {
            progress.check();
            index.forEachNear(boxes[edge], [&](std::size_t other) {
                if (other > edge && boxes[edge].intersects(boxes[other]))
                    cutPair(m_edges[edge], m_edges[other]);
            });
        }
    }

    /// Returns whether an end of `other` lies on the edge.
    bool cutAtEndsOf(Edge edge, Edge other)
    {
        bool isCut = false;
        for (const int end : {other.first, other.second}) {
            if (end != edge.first && end != edge.second
                && distanceToSegment(m_points[end], m_points[edge.first], m_points[edge.second])
                       <= m_snap / 2) {
                m_cuts[edge].push_back(end);
                isCut = true;
            }
        }
        return isCut;
    }

    void cutPair(Edge edge, Edge other)
    {
        const bool isCut = cutAtEndsOf(edge, other);
        if (cutAtEndsOf(other, edge) || isCut || edge.first == other.first
            || edge.first == other.second || edge.second == other.first
            || edge.second == other.second)
            return;
        const QPointF a = m_points[edge.first];
        const QPointF b = m_points[edge.second];
        const QPointF c = m_points[other.first];
        const QPointF d = m_points[other.second];
        if (orientation(a, b, c) * orientation(a, b, d) >= 0
            || orientation(c, d, a) * orientation(c, d, b) >= 0)
            return;
        const double before = std::abs(cross(d - c, a - c));
        const double after = std::abs(cross(d - c, b - c));
        QPointF point = a + (b - a) * (before / (before + after));
        // An upright or level edge stays exactly so.
        if (c.x() == d.x())
            point.setX(c.x());
        if (c.y() == d.y())
            point.setY(c.y());
        const int crossing = pointAt(point);
        m_cuts[edge].push_back(crossing);
        m_cuts[other].push_back(crossing);
    }

    void applyCuts()
    {
        std::erase_if(m_edges, [&](Edge edge) { return m_cuts.contains(edge); });
        for (auto &[edge, cuts] : m_cuts) {
            const QPointF start = m_points[edge.first];
            const QPointF along = m_points[edge.second] - start;
            std::ranges::sort(cuts, {}, [&](int point) {
                return std::pair(QPointF::dotProduct(m_points[point] - start, along), point);
            });
            int from = edge.first;
            for (const int point : cuts)
                addEdge(std::exchange(from, point), point);
            addEdge(from, edge.second);
        }
        m_cuts.clear();
    }

    double m_snap;
    std::vector<QPointF> m_points;
    std::vector<Edge> m_edges;
    std::unordered_multimap<Bucket, int, PointHash> m_buckets;
    std::map<Edge, std::vector<int>> m_cuts; ///< The points at which each edge is to be cut.
};

} // namespace

double snapDistance(const QRectF &bounds)
{
    return std::max(2e-9, 1e-10 * (bounds.width() + bounds.height())
                              + 4e-15 * bounds.center().manhattanLength());
}

PlanarGraph noded(const Segments &segments, double snap, const Progress &progress)
{
    return Noder(segments, snap).run(progress);
}

void failToCut(QPointF where)
{
    throw Error(tr("The ground near %1,%2 could not be cut into triangles that match its outline. "
                   "A slightly different radius or outline may avoid this.")
                    .arg(where.x())
                    .arg(where.y()));
}

} // namespace pathsmith
