#include "core/map/BoxIndex.h"

#include <bit>

namespace pathsmith {

void BoxIndex::Box::unite(const Box &other)
{
    for (std::size_t axis = 0; axis < 3; ++axis) {
        low[axis] = std::min(low[axis], other.low[axis]);
        high[axis] = std::max(high[axis], other.high[axis]);
    }
}

struct BoxIndex::Builder {
    /// It is small, since moving these about is most of the work.
    struct Item {
        std::array<float, 3> middle; ///< Measured from the first box.
        CellId index;
    };

    Box boxAt(CellId index) const
    {
        return Box::of(boxes[index], heights.empty() ? HeightRange{0, 0} : heights[index]);
    }

    /// `area` holds the items' middles.
    const Box &build(std::size_t node, std::size_t begin, std::size_t end, Box area)
    {
        Box &bounds = nodes[node];
        if (end - begin <= leafSize) {
            bounds = boxAt(items[begin].index);
            for (std::size_t item = begin + 1; item < end; ++item)
                bounds.unite(boxAt(items[item].index));
            // A rectangle keeps its width, not its right edge, so allow for the rounding.
            const double margin =
                1e-9 * (bounds.high[0] - bounds.low[0] + bounds.high[1] - bounds.low[1]);
            for (std::size_t axis = 0; axis < 2; ++axis) {
                bounds.low[axis] -= margin;
                bounds.high[axis] += margin;
            }
            return bounds;
        }
        const std::size_t axis = std::ranges::max(
            {0U, 1U, 2U}, {}, [&](unsigned each) { return area.high[each] - area.low[each]; });
        const std::size_t middle = (begin + end) / 2;
        Item *all = items.data();
        std::ranges::nth_element(all + begin, all + middle, all + end, {},
                                 [axis](const Item &item) { return item.middle[axis]; });
        Box rest = area;
        area.high[axis] = rest.low[axis] = all[middle].middle[axis];
        bounds = build(2 * node + 1, begin, middle, area);
        bounds.unite(build(2 * node + 2, middle, end, rest));
        return bounds;
    }

    const std::vector<QRectF> &boxes;
    std::span<const HeightRange> heights;
    std::vector<Box> &nodes;
    std::vector<Item> items;
};

BoxIndex::BoxIndex(const std::vector<QRectF> &boxes, std::span<const HeightRange> heights)
    : m_order(boxes.size()), m_nodes(2 * std::bit_ceil(boxes.size() / leafSize + 1))
{
    if (boxes.empty())
        return;
    Builder builder = {boxes, heights, m_nodes, std::vector<Builder::Item>(boxes.size())};
    const Box first = builder.boxAt(0);
    Box area = {};
    for (CellId index = 0; Builder::Item & item : builder.items) {
        const Box box = builder.boxAt(item.index = index++);
        Box point = {};
        for (std::size_t axis = 0; axis < 3; ++axis)
            point.low[axis] = point.high[axis] = item.middle[axis] =
                float((box.low[axis] + box.high[axis]) / 2 - first.low[axis]);
        area.unite(point);
    }
    builder.build(0, 0, boxes.size(), area);
    std::ranges::transform(builder.items, m_order.begin(), &Builder::Item::index);
}

} // namespace pathsmith
