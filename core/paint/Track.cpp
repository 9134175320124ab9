#include "core/paint/Track.h"

#include <limits>

namespace pathsmith {
namespace {

Polyline withArcs(const Map &map, Polyline points, const std::vector<TakenLink> &links)
{
    if (links.empty())
        return points;
    Polyline track;
    auto done = points.begin();
    for (const TakenLink &taken : links) {
        const auto arrival = points.begin() + std::ptrdiff_t(taken.arrival);
        track.insert(track.end(), std::exchange(done, arrival), arrival);
        const Arc arc = Arc::of(*map.shape, map.links[taken.link]);
        const bool onwards = norm(*arrival - arc.to) + norm(track.back() - arc.from)
                             <= norm(*arrival - arc.from) + norm(track.back() - arc.to);
        const int dashes =
            int(std::clamp(norm(arc.to - arc.from) / map.shape->cellSize(), 3.0, 24.0));
        for (int dash = 0; dash <= dashes; ++dash) {
            if (dash > 0)
                track.emplace_back(std::numeric_limits<double>::quiet_NaN(), 0);
            for (const double part : {-0.17, 0.17}) {
                const double share = std::clamp((dash + part) / dashes, 0.0, 1.0);
                track.push_back(arc.at(onwards ? share : 1 - share));
            }
        }
    }
    track.insert(track.end(), done, points.end());
    return track;
}

} // namespace

Polyline Arc::points() const
{
    constexpr int pieces = 24;
    Polyline points;
    for (int piece = 0; piece <= pieces; ++piece)
        points.push_back(at(double(piece) / pieces));
    return points;
}

Polyline centresOf(const Shape &shape, std::span<const CellId> cells)
{
    Polyline points;
    points.reserve(cells.size());
    for (const CellId cell : cells)
        points.push_back(shape.centre(cell));
    return points;
}

Polyline trackOf(const Map &map, const SearchResult &result)
{
    return withArcs(map, centresOf(*map.shape, result.path), result.links);
}

Polyline trackOf(const Map &map, const Line &line)
{
    return withArcs(map, line.points, line.links);
}

} // namespace pathsmith
