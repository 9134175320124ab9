#include "tests/support/Reference.h"

#include "core/map/Shapes.h"

#include <queue>

namespace pathsmith {

namespace {

constexpr double root3 = std::numbers::sqrt3;
constexpr double infinity = std::numeric_limits<double>::infinity();

std::vector<QPointF> regularPolygon(QPointF centre, int sides, double firstAngle)
{
    const double radius = 0.5 / std::cos(std::numbers::pi / sides);
    std::vector<QPointF> corners;
    for (int corner = 0; corner < sides; ++corner) {
        const double angle = (firstAngle + 360.0 * corner / sides) * std::numbers::pi / 180;
        corners.push_back(centre + radius * QPointF(std::cos(angle), std::sin(angle)));
    }
    return corners;
}

std::vector<QPointF> cornersOf(const Shape &shape, CellId cell)
{
    if (const auto *mesh = dynamic_cast<const Mesh *>(&shape)) {
        const auto [a, b, c] = mesh->data().triangles[cell];
        return {mesh->data().vertices[a], mesh->data().vertices[b], mesh->data().vertices[c]};
    }
    const int x = int(cell) % shape.grid()->width();
    const int y = int(cell) / shape.grid()->width();
    if (shape.key() == u"square")
        return regularPolygon({x + 0.5, y + 0.5}, 4, 45);
    if (shape.key() == u"triangle") {
        const bool up = (x + y) % 2 == 0;
        return regularPolygon({(x + 1) * root3 / 2, 1.5 * y + (up ? 1 : 0.5)}, 3, up ? -90 : 90);
    }
    const QString stagger = shape.toJson()["stagger"].toString();
    const int shifted = stagger.startsWith(u"odd") ? 1 : 0;
    if (shape.key() == u"diamond") {
        const QPointF halves = stagger.endsWith(u"rows")
                                   ? QPointF(2 * x + (y % 2 == shifted ? 2 : 1), y + 1)
                                   : QPointF(x + 1, 2 * y + (x % 2 == shifted ? 2 : 1));
        return regularPolygon(halves / std::numbers::sqrt2, 4, 0);
    }
    if (stagger.endsWith(u"rows"))
        return regularPolygon({x + (y % 2 == shifted ? 1 : 0.5), y * root3 / 2 + 1 / root3}, 6, 30);
    return regularPolygon({x * root3 / 2 + 1 / root3, y + (x % 2 == shifted ? 1 : 0.5)}, 6, 0);
}

} // namespace

Reference::Reference(const Map &map, const Movement &movement) : m_moves(map.shape->cellCount())
{
    placeCells(*map.shape);
    const CellId count = map.shape->cellCount();
    const bool squares = map.shape->key() == u"square" || map.shape->key() == u"diamond";
    for (CellId cell = 0; cell < count; ++cell) {
        bool open = !map.isBlocked(cell);
        for (CellId wall = 0; wall < count && movement.agentRadius > 0; ++wall)
            open = open
                   && (!map.isBlocked(wall)
                       || norm(centre(wall) - centre(cell)) > movement.agentRadius + 1e-9);
        m_open.push_back(open);
    }
    for (const DirectedEdge crossing : map.fences.all())
        m_barred.emplace(crossing.cell(), crossing.target(*map.shape));
    const Diagonal rule =
        map.shape->grid() ? movement.diagonal.value_or(squares ? Diagonal::Clear : Diagonal::Never)
                          : Diagonal::Never;
    for (CellId from = 0; from < count; ++from) {
        for (CellId to = 0; to < count; ++to) {
            if (from == to || !m_open[from] || !m_open[to]
                || squaredNorm(centre(to) - centre(from)) > 16)
                continue;
            const std::vector<QPointF> shared = sharedCorners(from, to);
            if (shared.empty() || m_barred.contains({from, to})
                || (shared.size() == 1 && !mayPassCorner(from, to, shared[0], rule)))
                continue;
            const double length = squares && shared.size() == 1 ? movement.diagonalCost
                                                                : norm(centre(to) - centre(from));
            const double entered = map.terrainAt(to).cost;
            m_moves[from][to] =
                length
                * (movement.stepCost == StepCost::Enter ? entered
                                                        : (entered + map.terrainAt(from).cost) / 2);
        }
    }
    for (const Link &link : map.links) {
        const auto add = [&](CellId from, CellId to) {
            if (from != to && m_open[from] && m_open[to]
                && (!link.units || link.units->contains(map.unit)))
                m_moves[from][to] =
                    std::min(link.cost, m_moves[from].contains(to) ? m_moves[from][to] : infinity);
        };
        add(map.shape->cellOf(link.from), map.shape->cellOf(link.to));
        if (!link.oneWay)
            add(map.shape->cellOf(link.to), map.shape->cellOf(link.from));
    }
}

void Reference::placeCells(const Shape &shape)
{
    for (CellId cell = 0; cell < shape.cellCount(); ++cell) {
        const std::vector<QPointF> &corners = m_corners.emplace_back(cornersOf(shape, cell));
        m_centres.push_back(std::accumulate(corners.begin(), corners.end(), QPointF())
                            / double(corners.size()));
    }
}

std::vector<QPointF> Reference::sharedCorners(CellId a, CellId b) const
{
    std::vector<QPointF> shared;
    for (const QPointF &corner : m_corners[a]) {
        if (std::ranges::any_of(m_corners[b],
                                [&](QPointF other) { return squaredNorm(other - corner) < 1e-12; }))
            shared.push_back(corner);
    }
    return shared;
}

bool Reference::mayPassCorner(CellId from, CellId to, QPointF corner, Diagonal rule) const
{
    if (rule == Diagonal::Never)
        return false;
    // The cells at a vertex are one cell turned about it. Where there is none, the map has ended.
    const int cells = m_corners[from].size() == 4 ? 4 : 6;
    const QPointF arm = centre(from) - corner;
    const auto sideIsOpen = [&](int direction) {
        CellId last = from;
        for (int turn = 1;; ++turn) {
            const double angle = direction * turn * 2 * std::numbers::pi / cells;
            const QPointF at =
                corner + arm * std::cos(angle) + QPointF(-arm.y(), arm.x()) * std::sin(angle);
            const auto cell = CellId(
                std::ranges::find_if(m_centres,
                                     [&](QPointF other) { return squaredNorm(other - at) < 1e-12; })
                - m_centres.begin());
            if (m_barred.contains({std::exchange(last, cell), cell}))
                return false;
            if (cell == to
                || (rule != Diagonal::Always && (cell == m_centres.size() || !m_open[cell])))
                return cell == to;
        }
    };
    return rule == Diagonal::Clear ? sideIsOpen(1) && sideIsOpen(-1)
                                   : sideIsOpen(1) || sideIsOpen(-1);
}

std::vector<double> Reference::costsFrom(CellId start) const
{
    std::vector<double> costs(m_moves.size(), infinity);
    std::priority_queue<std::pair<double, CellId>, std::vector<std::pair<double, CellId>>,
                        std::greater<>>
        queue;
    if (m_open[start])
        queue.emplace(0, start);
    while (!queue.empty()) {
        const auto [cost, cell] = queue.top();
        queue.pop();
        if (cost >= costs[cell])
            continue;
        costs[cell] = cost;
        for (const auto &[next, step] : m_moves[cell])
            queue.emplace(cost + step, next);
    }
    return costs;
}

double Reference::costOf(const std::vector<CellId> &path) const
{
    double cost = 0;
    for (std::size_t index = 1; index < path.size(); ++index) {
        const auto move = m_moves[path[index - 1]].find(path[index]);
        cost += move == m_moves[path[index - 1]].end() ? infinity : move->second;
    }
    return cost;
}

} // namespace pathsmith
