#include "core/fields/ChokePoints.h"

#include "core/search/Components.h"

#include <unordered_set>

namespace pathsmith {

namespace {

/// Any path from `start` to `goal` by connecting moves; empty if there is none.
std::vector<CellId> anyPath(const Graph &graph, CellId start, CellId goal, const Progress &progress)
{
    std::vector<CellId> onwards(graph.shape().cellCount(), noCell);
    flood(graph, goal, Direction::Backward, progress, [&](CellId cell, CellId from) {
        if (onwards[cell] != noCell || onwards[start] != noCell)
            return false;
        onwards[cell] = from;
        return true;
    });
    if (onwards[start] == noCell)
        return {};
    std::vector<CellId> path = {start};
    while (path.back() != goal)
        path.push_back(onwards[path.back()]);
    return path;
}

/// Every choke point lies on every path. A cell of this one is a choke point unless some detour
/// from an earlier cell rejoins the path beyond it. Each detour is explored once. One that
/// comes to another of the goals passes by all the rest.
std::vector<CellId> cutsAlong(const Graph &graph, const std::vector<CellId> &path,
                              const GoalCells *goals, const Progress &progress)
{
    constexpr std::int32_t unseen = -1;
    std::vector<std::int32_t> indexOf(graph.shape().cellCount(), unseen);
    for (std::size_t index = 0; index < path.size(); ++index)
        indexOf[path[index]] = std::int32_t(index);

    std::vector<CellId> cuts;
    std::int32_t furthest = 0;
    for (const CellId origin : path) {
        if (furthest <= indexOf[origin])
            cuts.push_back(origin);
        flood(graph, origin, Direction::Forward, progress, [&](CellId cell, CellId from) {
            furthest = std::max(furthest, indexOf[cell]);
            if (goals && goals->contains(cell) && (cell == from || indexOf[cell] == unseen))
                furthest = std::int32_t(path.size());
            if (indexOf[cell] != unseen)
                return cell == from;
            indexOf[cell] = 0;
            return true;
        });
    }
    return cuts;
}

} // namespace

std::vector<CellId> chokePoints(const Graph &graph, std::span<const CellId> stops,
                                const Progress &progress, const GoalCells *goals)
{
    std::vector<CellId> points;
    std::unordered_set<CellId> listed = {stops.front(), stops.back()};
    for (std::size_t leg = 1; leg < stops.size(); ++leg) {
        const std::vector<CellId> path = anyPath(graph, stops[leg - 1], stops[leg], progress);
        if (path.empty())
            return {};
        for (const CellId cell :
             cutsAlong(graph, path, leg + 1 == stops.size() ? goals : nullptr, progress)) {
            if (listed.insert(cell).second)
                points.push_back(cell);
        }
    }
    return points;
}

} // namespace pathsmith
