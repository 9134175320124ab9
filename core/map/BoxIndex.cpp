#include "core/map/BoxIndex.h"

#include "core/map/Geometry.h"

#include <bit>
#include <numeric>

namespace pathsmith {

BoxIndex::BoxIndex(const std::vector<QRectF> &boxes)
    : m_order(boxes.size()), m_nodes(2 * std::bit_ceil(boxes.size() / leafSize + 1))
{
    std::iota(m_order.begin(), m_order.end(), 0);
    QRectF area;
    for (const QRectF &box : boxes)
        area |= box;
    build(0, 0, boxes.size(), boxes, area);
}

QRectF BoxIndex::build(std::size_t node, std::size_t begin, std::size_t end,
                       const std::vector<QRectF> &boxes, QRectF area)
{
    QRectF bounds;
    if (end - begin <= leafSize) {
        for (std::size_t index = begin; index < end; ++index)
            bounds |= boxes[m_order[index]];
    } else {
        const bool wide = area.width() > area.height();
        const auto along = [&](CellId box) {
            return wide ? boxes[box].center().x() : boxes[box].center().y();
        };
        const std::size_t middle = (begin + end) / 2;
        CellId *order = m_order.data();
        std::ranges::nth_element(order + begin, order + middle, order + end, {}, along);
        QRectF rest = area;
        if (wide) {
            area.setRight(along(order[middle]));
            rest.setLeft(area.right());
        } else {
            area.setBottom(along(order[middle]));
            rest.setTop(area.bottom());
        }
        bounds = build(2 * node + 1, begin, middle, boxes, area)
                 | build(2 * node + 2, middle, end, boxes, rest);
    }
    // A rectangle keeps its width, not its right edge, so allow for the rounding.
    m_nodes[node] = grown(bounds, 1e-9 * (bounds.width() + bounds.height()));
    return bounds;
}

} // namespace pathsmith
