#include "core/edit/Generators.h"
#include "core/formats/movingai/MovingAi.h"
#include "core/io/Files.h"
#include "core/search/Components.h"
#include "tests/bench/Benchmarks.h"
#include "tests/support/Maps.h"

#include <boost/graph/astar_search.hpp>
#include <boost/graph/compressed_sparse_row_graph.hpp>

namespace pathsmith {

namespace {

using Query = std::array<CellId, 2>;
constexpr std::size_t queryCount = 150;
constexpr int runs = 3;

/// Boost's A* on a prebuilt graph of the open cells, with our heuristic and memory that is kept
/// between queries.
class Peer {
public:
    explicit Peer(const Graph &graph) : m_source(graph), m_vertexOf(graph.shape().cellCount())
    {
        for (CellId cell = 0; cell < m_vertexOf.size(); ++cell) {
            m_vertexOf[cell] = CellId(m_cellOf.size());
            if (graph.isOpen(cell))
                m_cellOf.push_back(cell);
        }
        std::vector<std::pair<CellId, CellId>> edges;
        std::vector<Edge> costs;
        for (const CellId cell : m_cellOf) {
            graph.forEachStep(cell, Direction::Forward, [&](CellId next, double cost) {
                edges.emplace_back(m_vertexOf[cell], m_vertexOf[next]);
                costs.push_back({cost});
            });
        }
        m_graph = Csr(boost::edges_are_sorted, edges.begin(), edges.end(), costs.begin(),
                      CellId(m_cellOf.size()));
        m_parents.resize(m_cellOf.size());
        m_distances.resize(m_cellOf.size());
        m_ranks.resize(m_cellOf.size());
        m_colors.resize(m_cellOf.size());
    }

    double cost(const Query &query)
    {
        visitShape(m_source.shape(), [&](const auto &shape) {
            const auto heuristic = [&, scale = m_source.cheapest(),
                                    corners = m_source.hasCornerMoves()](CellId vertex) {
                return scale
                       * shape.openDistance(m_cellOf[vertex], query[1], corners,
                                            std::numbers::sqrt2);
            };
            try {
                boost::astar_search(m_graph, m_vertexOf[query[0]], heuristic,
                                    boost::predecessor_map(m_parents.data())
                                        .distance_map(m_distances.data())
                                        .rank_map(m_ranks.data())
                                        .color_map(m_colors.data())
                                        .weight_map(boost::get(&Edge::cost, m_graph))
                                        .visitor(StopAtGoal{{}, m_vertexOf[query[1]]}));
            } catch (const Arrived &) {
                return;
            }
        });
        return m_distances[m_vertexOf[query[1]]];
    }

private:
    struct Edge {
        double cost;
    };
    using Csr = boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, Edge,
                                                   boost::no_property, CellId, CellId>;
    struct Arrived : std::exception {};
    struct StopAtGoal : boost::default_astar_visitor {
        CellId goal;

        // NOLINTNEXTLINE(readability-identifier-naming): the name is Boost's.
        void examine_vertex(CellId vertex, const Csr & /*graph*/) const
        {
            if (vertex == goal)
                throw Arrived();
        }
    };

    const Graph &m_source;
    std::vector<CellId> m_vertexOf;
    std::vector<CellId> m_cellOf;
    Csr m_graph;
    std::vector<CellId> m_parents;
    std::vector<double> m_distances;
    std::vector<double> m_ranks;
    std::vector<boost::default_color_type> m_colors;
};

/// Prints a set's rows, and its geometric means.
class Table {
public:
    Table(const QString &name, const QString &rivalName, const Strategy &rival)
        : m_strategies{Strategy(), rival}
    {
        printHeading({name, "Boost, ms a query", "A*, times faster", rivalName + ", times faster"});
    }

    bool addMap(const QString &name, const Map &map, const std::vector<Query> &queries)
    {
        Progress progress;
        const auto graph = std::make_shared<const Graph>(map, Movement(), progress);
        Peer peer(*graph);
        std::array finders = {Pathfinder(graph, m_strategies[0], progress),
                              Pathfinder(graph, m_strategies[1], progress)};
        std::vector<double> expected(queries.size());
        std::vector<double> found(queries.size());
        bool agree = true;
        // The three take turns, so that a slow spell of the machine falls on all alike.
        std::array<double, 3> best = {1e300, 1e300, 1e300};
        for (int run = 0; run < runs; ++run) {
            best[2] = std::min(best[2], millisecondsOf([&] {
                                   std::ranges::transform(
                                       queries, expected.begin(),
                                       [&](const Query &query) { return peer.cost(query); });
                               }));
            for (std::size_t finder = 0; finder < 2; ++finder) {
                best[finder] = std::min(
                    best[finder], millisecondsOf([&] {
                        std::ranges::transform(queries, found.begin(), [&](const Query &query) {
                            return finders[finder].find(query, progress).cost;
                        });
                    }));
                const auto [ours, theirs] = std::ranges::mismatch(
                    found, expected, [](double a, double b) { return std::abs(a - b) < 1e-6; });
                if (ours != found.end()) {
                    qWarning("Search %zu costs %.9g where Boost's costs %.9g.", finder, *ours,
                             *theirs);
                    agree = false;
                }
            }
        }
        printRow({agree ? name : name + " (COSTS DIFFER)", figure(best[2] / double(queries.size())),
                  figure(best[2] / best[0]), figure(best[2] / best[1])});
        m_logSums = {m_logSums[0] + std::log(best[2] / best[0]),
                     m_logSums[1] + std::log(best[2] / best[1])};
        ++m_maps;
        return agree;
    }

    void finish() const
    {
        printRow({"**Geometric mean**", "", figure(std::exp(m_logSums[0] / m_maps)),
                  figure(std::exp(m_logSums[1] / m_maps))});
    }

private:
    std::array<Strategy, 2> m_strategies;
    std::array<double, 2> m_logSums = {};
    int m_maps = 0;
};

bool benchPublicSet(const QString &folder)
{
    Table table("Public set", "Jump points", {.algorithm = Algorithm::JumpPoint});
    bool agree = true;
    for (const char *name :
         {"dao/brc202d", "dao/den520d", "sc1/Aurora", "cities/Paris_0_1024", "mazes/maze512-32-9",
          "random/random512-10-0", "rooms/16room_000", "bg512/AR0011SR"}) {
        const QString path = QStringLiteral("%1/%2.map").arg(folder, name);
        const Map map = imported(path).project.map;
        Progress progress;
        const std::vector<ScenarioQuery> all =
            readScenario({{}, readFile(path + ".scen"), progress});
        std::vector<Query> queries;
        for (std::size_t index = 0; index < queryCount; ++index) {
            const ScenarioQuery &query = all[(2 * index + 1) * all.size() / (2 * queryCount)];
            queries.push_back({map.shape->cellOf(query.start), map.shape->cellOf(query.goal)});
        }
        agree = table.addMap(QFileInfo(path).baseName(), map, queries) && agree;
    }
    table.finish();
    return agree;
}

/// Between random cells of the map's largest region.
std::vector<Query> randomQueries(const Map &map, std::size_t count)
{
    Progress progress;
    const Components regions = findComponents(Graph(map, {}, progress), progress);
    const int cells = int(map.shape->cellCount());
    Random random(1);
    std::vector<Query> queries;
    while (queries.size() < count) {
        const Query query = {CellId(random.below(cells)), CellId(random.below(cells))};
        if (std::ranges::all_of(query, [&](CellId cell) {
                return regions.labels[cell] == regions.labels[regions.cellOfLargest];
            }))
            queries.push_back(query);
    }
    return queries;
}

bool benchOtherPublicMaps(const QString &folder)
{
    Table table("Other public maps", "Jump points", {.algorithm = Algorithm::JumpPoint});
    bool agree = true;
    for (const char *name : {"cities/Berlin_0_256", "wc3maps512/icecrown",
                             "variants/lorr/warehouse_long_corridor_large"}) {
        const QString path = QStringLiteral("%1/%2.map").arg(folder, name);
        const Map map = imported(path).project.map;
        agree =
            table.addMap(QFileInfo(path).baseName(), map, randomQueries(map, queryCount)) && agree;
    }
    table.finish();
    return agree;
}

bool benchWeightedSet(const QString &name, int side, std::size_t queries)
{
    Table table(name, "Landmarks", {.heuristic = Heuristic::Landmarks});
    bool agree = true;
    for (const char *kind : {"square", "triangle"}) {
        Progress progress;
        const Map map = generate(makeShape(kind, {side, side}), {MapKind::Terrain}, progress).map;
        agree = table.addMap(map.shape->description(), map, randomQueries(map, queries)) && agree;
    }
    table.finish();
    return agree;
}

} // namespace

bool benchSearches(const QString &folder)
{
    const bool hasPublicSet = QFileInfo::exists(folder);
    if (!hasPublicSet)
        qWarning(
            "The public set is skipped: set PATHSMITH_MOVINGAI to a folder of the Moving AI maps.");
    return (!hasPublicSet || (benchPublicSet(folder) && benchOtherPublicMaps(folder)))
           && benchWeightedSet("Weighted set", 512, queryCount)
           && benchWeightedSet("Too large for the cache", 2048, 20);
}

} // namespace pathsmith
