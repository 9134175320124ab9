#include "core/level/world/Packing.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <map>
#include <numeric>

namespace pathsmith {

std::vector<QPoint> packRectangles(const std::vector<QSize> &sizes, double aspect, int mostWidth)
{
    double area = 0;
    int width = 0;
    for (const QSize size : sizes) {
        area += double(size.width()) * size.height();
        width = std::max(width, size.width());
    }
    width = std::max(width, int(std::min<double>(std::sqrt(area * aspect) * 1.1, mostWidth)));
    std::vector<std::size_t> order(sizes.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater(),
                             [&](std::size_t index) { return sizes[index].height(); });

    // The skyline method: the tallest first, each as high up as it will go.
    std::map<int, int> skyline = {{0, 0}}; // From each column on, the first free row.
    std::vector<QPoint> corners(sizes.size());
    for (const std::size_t index : order) {
        const QSize size = sizes[index];
        QPoint best(0, std::numeric_limits<int>::max());
        for (auto step = skyline.begin();
             step != skyline.end() && step->first + size.width() <= width; ++step) {
            int row = 0;
            for (auto under = step; under != skyline.end()
                                    && under->first < step->first + size.width() && row < best.y();
                 ++under)
                row = std::max(row, under->second);
            if (row < best.y())
                best = {step->first, row};
        }
        corners[index] = best;
        const int right = best.x() + size.width();
        skyline.try_emplace(right, std::prev(skyline.upper_bound(right))->second);
        skyline.erase(skyline.find(best.x()), skyline.find(right));
        skyline[best.x()] = best.y() + size.height();
    }
    return corners;
}

} // namespace pathsmith
