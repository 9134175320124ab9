#include "core/anyangle/Tighten.h"

#include <algorithm>
#include <array>

namespace pathsmith {

double tighten(std::vector<EdgeCrossing> &crossings, const Progress &progress)
{
    constexpr int places = 5;
    std::vector<std::array<std::uint8_t, places>> before(crossings.size());
    double longest = 0;
    for (const EdgeCrossing &crossing : crossings)
        longest = std::max(longest, norm(crossing.to - crossing.from));
    double total = 0;
    double spacing = longest / 8;
    for (int round = 0; round < 300 && (round == 0 || spacing > 1e-9 * longest); ++round) {
        progress.check();
        const auto shareOf = [&](const EdgeCrossing &crossing, int place) {
            const double length = norm(crossing.to - crossing.from);
            // The place where it is comes first, so that it wins a tie.
            return length > 0 ? std::clamp(crossing.share
                                               + std::array{0, 1, -1, 3, -3}[place]
                                                     * std::min(spacing / length, 0.25),
                                           0.0, 1.0)
                              : 0;
        };
        std::array<double, places> costs = {};
        std::array<QPointF, places> points;
        points.fill(crossings[0].from);
        for (std::size_t crossing = 1; crossing < crossings.size(); ++crossing) {
            const auto [lastCosts, lastPoints] = std::pair(costs, points);
            for (int place = 0; place < places; ++place) {
                points[place] = crossings[crossing].at(shareOf(crossings[crossing], place));
                costs[place] = std::numeric_limits<double>::infinity();
                for (std::uint8_t last = 0; last < places; ++last) {
                    if (const double cost =
                            lastCosts[last]
                            + crossings[crossing].cost * norm(points[place] - lastPoints[last]);
                        cost < costs[place]) {
                        costs[place] = cost;
                        before[crossing][place] = last;
                    }
                }
            }
        }
        for (std::size_t crossing = crossings.size() - 1, place = 0; crossing > 0;
             place = before[crossing--][place])
            crossings[crossing].share = shareOf(crossings[crossing], int(place));
        if (round > 0 && costs[0] > total * (1 - 1e-7))
            spacing /= 2;
        total = costs[0];
    }
    return total;
}

} // namespace pathsmith
