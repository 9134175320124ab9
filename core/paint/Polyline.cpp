#include "core/paint/Polyline.h"

#include <limits>

namespace pathsmith {
namespace {

Polyline withArcs(const Map &map, Polyline points, const std::vector<TakenLink> &links)
{
    if (links.empty())
        return points;
    Polyline polyline;
    auto done = points.begin();
    for (const TakenLink &taken : links) {
        const auto arrival = points.begin() + std::ptrdiff_t(taken.arrival);
        polyline.insert(polyline.end(), std::exchange(done, arrival), arrival);
        const LinkArc arc = LinkArc::of(*map.shape, map.links[taken.link]);
        const bool onwards = norm(*arrival - arc.to) + norm(polyline.back() - arc.from)
                             <= norm(*arrival - arc.from) + norm(polyline.back() - arc.to);
        const int dashes =
            int(std::clamp(norm(arc.to - arc.from) / map.shape->cellSize(), 3.0, 24.0));
        for (int dash = 0; dash <= dashes; ++dash) {
            if (dash > 0)
                polyline.emplace_back(std::numeric_limits<double>::quiet_NaN(), 0);
            for (const double part : {-0.17, 0.17}) {
                const double share = std::clamp((dash + part) / dashes, 0.0, 1.0);
                polyline.push_back(arc.at(onwards ? share : 1 - share));
            }
        }
    }
    polyline.insert(polyline.end(), done, points.end());
    return polyline;
}

} // namespace

Polyline LinkArc::points() const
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

Polyline polylineOf(const Map &map, const SearchResult &result)
{
    return withArcs(map, centresOf(*map.shape, result.path), result.links);
}

Polyline polylineOf(const Map &map, const PathLine &line)
{
    return withArcs(map, line.points, line.links);
}

} // namespace pathsmith
