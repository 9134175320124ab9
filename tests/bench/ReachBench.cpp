#include "core/edit/Generators.h"
#include "core/search/CostField.h"
#include "core/solve/Solver.h"
#include "tests/bench/Benchmarks.h"
#include "tests/support/Maps.h"

namespace pathsmith {

namespace {

/// A query from `start` to some open cells that lie within an area.
Query scatteredGoals(const Graph &graph, const Place &start, int count, const QRect &area,
                     Random &random)
{
    Query query = {{start}};
    while (std::ssize(query.goals.entries) < count) {
        const Place place = {double(area.left() + random.below(area.width())),
                             double(area.top() + random.below(area.height()))};
        if (graph.isOpen(graph.shape().cellOf(place)))
            query.goals.entries.emplace_back(place);
    }
    return query;
}

} // namespace

void benchReach()
{
    printHeading({"1024 × 1024", "Full Dijkstra, ms", "Reach of 10,000 targets, against that",
                  "Any of 1,000 scattered goals, against Dijkstra to the same",
                  "Any of 1,000 goals in a far corner, against Dijkstra to the same"});
    for (const MapKind kind : {MapKind::Empty, MapKind::Caves, MapKind::Terrain}) {
        Progress progress;
        Random random(1);
        const Project project = generate(makeShape("square", {1024, 1024}), {kind}, progress);
        const auto graph = std::make_shared<const Graph>(project.map, Movement(), progress);
        const Place start = project.routes[0].stops[0];
        const QRect whole(0, 0, 1024, 1024);
        const QRect corner(start.x < 512 ? 824 : 0, start.y < 512 ? 824 : 0, 200, 200);
        const double full = bestMillisecondsOf(5, [&] {
            dijkstraField(*graph, std::array{graph->shape().cellOf(start)}, Direction::Forward,
                          progress);
        });
        const Query many = scatteredGoals(*graph, start, 10'000, whole, random);
        const double reach = bestMillisecondsOf(5, [&] {
            makeSolver(graph, {}, progress)
                ->reach(start, many.targetsOn(project.map, progress), std::nullopt, progress);
        });
        const auto againstDijkstra = [&](const QRect &area) {
            const Query query = scatteredGoals(*graph, start, 1000, area, random);
            const auto timeOf = [&](Algorithm algorithm) {
                return bestMillisecondsOf(9, [&] {
                    makeSolver(graph, {.algorithm = algorithm}, progress)->solve(query, progress);
                });
            };
            return figure(timeOf(Algorithm::AStar) / timeOf(Algorithm::Dijkstra));
        };
        printRow({labelOf(kind), figure(full), figure(reach / full), againstDijkstra(whole),
                  againstDijkstra(corner)});
    }
}

} // namespace pathsmith
