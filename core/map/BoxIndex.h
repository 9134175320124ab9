#pragma once

#include "core/map/Region.h"

#include <QRectF>

#include <vector>

namespace pathsmith {

/// Finds the boxes that touch a rectangle: a tree of bounding boxes, split at the median. Unlike a
/// grid of buckets, its size does not depend on how long and thin the boxes are.
class BoxIndex {
public:
    BoxIndex() = default;
    explicit BoxIndex(const std::vector<QRectF> &boxes);

    /// Calls `visit(index)` for every box that touches `rect`, and perhaps for a few more.
    template <class Visit> void forEachNear(const QRectF &rect, const Visit &visit) const
    {
        if (!m_order.empty())
            search(0, 0, m_order.size(), rect, visit);
    }

private:
    static constexpr std::size_t leafSize = 8;

    QRectF build(std::size_t node, std::size_t begin, std::size_t end,
                 const std::vector<QRectF> &boxes, QRectF area);

    template <class Visit>
    void search(std::size_t node, std::size_t begin, std::size_t end, const QRectF &rect,
                const Visit &visit) const
    {
        const QRectF &box = m_nodes[node];
        if (box.left() > rect.right() || box.right() < rect.left() || box.top() > rect.bottom()
            || box.bottom() < rect.top())
            return;
        if (end - begin <= leafSize || rect.contains(box)) {
            for (std::size_t index = begin; index < end; ++index)
                visit(m_order[index]);
            return;
        }
        const std::size_t middle = (begin + end) / 2;
        search(2 * node + 1, begin, middle, rect, visit);
        search(2 * node + 2, middle, end, rect, visit);
    }

    std::vector<CellId> m_order;
    std::vector<QRectF> m_nodes; ///< Node n has the children 2n + 1 and 2n + 2.
};

} // namespace pathsmith
