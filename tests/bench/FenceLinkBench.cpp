#include "core/edit/Generators.h"
#include "core/search/Pathfinder.h"
#include "tests/bench/Benchmarks.h"
#include "tests/support/Maps.h"

namespace pathsmith {

void benchFencesAndLinks()
{
    Progress progress;
    Random random(1);
    const Map plain = generate(makeShape("square", {512, 512}), {MapKind::Terrain}, progress).map;
    const Shape &shape = *plain.shape;
    const auto anywhere = [&] { return CellId(random.below(int(shape.cellCount()))); };
    Map fenced = plain;
    std::vector<DirectedEdge> barred;
    shape.allCells().forEach([&](CellId cell) {
        for (const DirectedEdge crossing : {DirectedEdge(cell, 1), DirectedEdge(cell, 2)}) {
            if (random.below(10) == 0 && crossing.target(shape) != noCell)
                barred.insert(barred.end(), {crossing, crossing.reversed(shape)});
        }
    });
    fenced.fences = Fences::of(std::move(barred));
    Map linked = plain;
    while (linked.links.size() < 16)
        linked.links << Link{shape.placeOf(anywhere()), shape.placeOf(anywhere())};
    std::vector<std::array<CellId, 2>> queries(150);
    std::ranges::generate(queries, [&] { return std::array{anywhere(), anywhere()}; });

    const auto measure = [&](const Map &map, Algorithm algorithm) {
        Pathfinder finder(std::make_shared<const Graph>(map, Movement(), progress),
                          {.algorithm = algorithm}, progress);
        double expanded = 0;
        const double time = bestMillisecondsOf(3, [&] {
            expanded = 0;
            for (const std::array<CellId, 2> &query : queries)
                expanded += double(finder.find(query, progress).expanded);
        });
        return std::pair(expanded, time / expanded);
    };
    const double plainTime = measure(plain, Algorithm::AStar).second;
    printHeading({"Terrain of 512 × 512", "Time for an expansion, against the plain map",
                  "Cells expanded, against Dijkstra"});
    for (const auto &[name, map] :
         {std::pair("Fences on a tenth of the edges", fenced), {"16 links of cost 1", linked}}) {
        const auto [expanded, time] = measure(map, Algorithm::AStar);
        printRow({name, figure(time / plainTime),
                  figure(expanded / measure(map, Algorithm::Dijkstra).first)});
    }
}

} // namespace pathsmith
