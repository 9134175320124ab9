#pragma once

#include "core/map/Region.h"

#include <QRectF>

#include <algorithm>
#include <array>
#include <span>
#include <vector>

namespace pathsmith {

/// Finds the boxes that touch a rectangle: a tree of bounding boxes, split at the median. Unlike a
/// grid of buckets, its size does not depend on how long and thin the boxes are.
class BoxIndex {
public:
    BoxIndex() = default;
    /// `heights` has a range for each box, or is empty where they do not matter.
    explicit BoxIndex(const std::vector<QRectF> &boxes, std::span<const HeightRange> heights = {});

    /// Calls `visit(index)` for every box that touches `rect`, and perhaps for a few more.
    template <class Visit>
    void forEachNear(const QRectF &rect, const Visit &visit, const HeightRange &heights = {}) const
    {
        if (!m_order.empty())
            search(0, 0, m_order.size(), Box::of(rect, heights), visit);
    }

private:
    static constexpr std::size_t leafSize = 8;

    struct Box {
        std::array<double, 3> low;
        std::array<double, 3> high;

        static Box of(const QRectF &rect, const HeightRange &heights)
        {
            return {{std::min(rect.left(), rect.right()), std::min(rect.top(), rect.bottom()),
                     heights.low},
                    {std::max(rect.left(), rect.right()), std::max(rect.top(), rect.bottom()),
                     heights.high}};
        }
        void unite(const Box &other);
    };
    struct Builder;

    template <class Visit>
    void search(std::size_t node, std::size_t begin, std::size_t end, const Box &sought,
                const Visit &visit) const
    {
        const Box &box = m_nodes[node];
        bool isInside = true;
        for (std::size_t axis = 0; axis < 3; ++axis) {
            if (box.low[axis] > sought.high[axis] || box.high[axis] < sought.low[axis])
                return;
            isInside = isInside && box.low[axis] >= sought.low[axis]
                       && box.high[axis] <= sought.high[axis];
        }
        if (end - begin <= leafSize || isInside) {
            for (std::size_t index = begin; index < end; ++index)
                visit(m_order[index]);
            return;
        }
        const std::size_t middle = (begin + end) / 2;
        search(2 * node + 1, begin, middle, sought, visit);
        search(2 * node + 2, middle, end, sought, visit);
    }

    std::vector<CellId> m_order;
    std::vector<Box> m_nodes; ///< Node n has the children 2n + 1 and 2n + 2.
};

} // namespace pathsmith
